// Makes a type inherit, from the inspector or from the class diagram.
import { addParent } from "../../document/type-edits";
import { parentFault } from "../../types/declaration-problems";
import type { TypeDeclaration } from "../../types/type-schemas";
import { edit, useEditor } from "./editor";
import { notify } from "./view";

/** Adds the parent, or says why it cannot be one. */
export function inherit(type: TypeDeclaration, parent: string): void {
  const fault = parentFault(type, parent, useEditor.getState().compiled.definitions.hierarchy);
  notify(fault === undefined ? undefined : { tone: "error", message: fault });
  if (fault === undefined) edit(addParent(type.name, parent), { select: { type: type.name } });
}
