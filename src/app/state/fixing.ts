// Applies a fix, and leads to what it made.
import { fixEdit } from "../../document/fixes";
import { paramTypes } from "../../mechanisms/operation";
import type { Operation } from "../../mechanisms/operation";
import { unusedSignature } from "../../mechanisms/unused-signature";
import { kindOf } from "../../nodes";
import type { Definitions } from "../../nodes/kind";
import type { TypeName } from "../../types/expression";
import type { Fix } from "../../types/problem";
import { edit, useEditor } from "./editor";
import { requestFocus } from "./focus-requests";

export function applyFix(fix: Fix): void {
  if (fix.kind !== "add-method") return edit(fixEdit(fix));
  const { playground, selection } = useEditor.getState();
  const changed = fixEdit(fix)(playground);
  const methods = changed.operations.find(({ name }) => name === fix.operation)?.methods ?? [];
  const callers = changed.nodes
    .filter((node) => kindOf(node).needs?.(node).includes(fix.operation))
    .map(({ id }) => id);
  const node = callers.find((id) => id === selection.place.node) ?? callers[0];
  edit(() => changed, {
    select: {
      node,
      operation: fix.operation,
      method: methods.findLastIndex(({ on }) => on.join() === fix.on.join()),
    },
  });
  requestFocus("body");
}

/** Adds a method on types that have none yet. `first` is its first parameter's type. */
export function addNextMethod(operation: Operation, first?: TypeName): void {
  const on = unusedSignature(operation, useEditor.getState().compiled.definitions.hierarchy, first);
  applyFix({
    kind: "add-method",
    operation: operation.name,
    on: on ?? operation.params.map(({ type }) => type),
  });
}

/** The operations to which a method on this type could be added. */
export function operationsOpenTo(
  type: TypeName,
  { operations, wellTyped, hierarchy }: Definitions,
): Operation[] {
  if (!hierarchy.get(type)) return [];
  return [...wellTyped]
    .map((name) => operations.get(name)!)
    .filter((each) => each.params.length > 0 && hierarchy.fits(type, paramTypes(each)[0]!))
    .filter((each) => unusedSignature(each, hierarchy, type));
}
