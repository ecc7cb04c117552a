// Making and changing types and operations from one typed line.
import {
  withField,
  withOperation,
  withSignature,
  withType,
} from "../../document/declaration-edits";
import type { Attempt, OperationLine } from "../../document/declaration-edits";
import { readDeclarationLine } from "../../document/declaration-lines";
import type { DeclarationLine } from "../../document/declaration-lines";
import type { Playground } from "../../document/schema";
import { changeType, newNameFault } from "../../document/type-edits";
import { addElement, elementId, operationElement } from "../../library/elements";
import type { Operation } from "../../mechanisms/operation";
import type { Place } from "../../types/problem";
import type { TypeDeclaration } from "../../types/type-schemas";
import { shownSubflow } from "./canvas/shown-subflow";
import { reveal } from "./canvas/viewport";
import { edit, typesArrivingAt, useEditor } from "./editor";
import { requestFocus } from "./focus-requests";
import type { FocusTarget } from "./focus-requests";
import { useView } from "./view";

/** Why a line is refused, or what it would do. */
export type Plan = string | { playground: Playground; select: Place; focus?: FocusTarget };

function readLine(text: string, { types }: Playground): DeclarationLine | undefined {
  return readDeclarationLine(text, (name) => types.some((type) => type.name === name));
}

function planned(attempt: Attempt, select: Place, focus?: FocusTarget): Plan {
  return typeof attempt === "string" ? attempt : { playground: attempt, select, focus };
}

export function faultOf(plan: Plan): string | undefined {
  return typeof plan === "string" ? plan : undefined;
}

export function carryOut(plan: Plan): void {
  if (typeof plan === "string") return;
  const { node } = plan.select;
  const isNewNode =
    node !== undefined &&
    plan.playground.nodes.length > useEditor.getState().playground.nodes.length;
  if (isNewNode) useView.setState({ stageTab: "flow" });
  edit(() => plan.playground, { select: plan.select });
  if (isNewNode) reveal(node);
  if (plan.focus) requestFocus(plan.focus);
}

/** For the line under a type: a field of it, another type, an operation, or a method. */
export function planLine(text: string, owner: string): Plan {
  const { playground } = useEditor.getState();
  const line = readLine(text, playground);
  if (line?.kind === "field")
    return planned(withField(playground, owner, line.field), { type: owner }, "line");
  if (line?.kind === "type" && /^\p{Ll}\S*$/u.test(text.trim()))
    return `Give the field a type, as in ${line.name}: number.`;
  if (line?.kind === "type")
    return planned(withType(playground, line), { type: line.name }, "line");
  if (!line)
    return "Write a field as seats: number, a type as Bus extends Vehicle, or an operation as toll(v: Vehicle): number.";
  return planMethod(playground, line);
}

/** Adds a method. If its operation is new too, a node that calls it comes with it. */
function planMethod(playground: Playground, line: OperationLine): Plan {
  const changed = withOperation(playground, line);
  if (typeof changed === "string") return changed;
  const operation = line.name;
  const on = line.params.map(({ type }) => type).join();
  const method = changed.operations
    .find(({ name }) => name === operation)!
    .methods.findIndex((each) => each.on.join() === on);
  if (changed.operations.length === playground.operations.length)
    return planned(changed, { operation, method }, "body");
  const element = operationElement(operation);
  const node = elementId(element, changed);
  return planned(
    addElement(element, node, undefined, shownSubflow())(changed),
    { node, operation, method },
    "body",
  );
}

/** For a type's name field. `picture` gives the picture to keep under a new name, if any. */
export function planType(
  text: string,
  old: TypeDeclaration,
  picture: (name: string) => string | undefined,
): Plan {
  const { playground } = useEditor.getState();
  const line = readLine(text, playground);
  if (line?.kind !== "type")
    return /\s/.test(text.trim())
      ? "Write a name, or a line such as Car extends Vehicle."
      : (newNameFault(playground, text, "type") ?? "");
  const changed = withType(playground, line, old);
  if (typeof changed === "string") return changed;
  const kept = picture(line.name);
  const keepPicture = changeType(line.name, (type) => {
    if (kept !== undefined) type.picture = kept;
  });
  return planned(keepPicture(changed), { type: line.name });
}

/** For an operation's name field. */
export function planOperation(text: string, old: Operation): Plan {
  const { playground, selection } = useEditor.getState();
  const found = text.includes("(") ? readLine(text, playground) : undefined;
  const line = found?.kind === "operation" ? found : undefined;
  if (!line && text.includes("("))
    return "Write a name, or a line such as toll(v: Vehicle): number.";
  const name = line?.name ?? text.trim();
  const changed = withSignature(playground, old, { name, line }, typesArrivingAt);
  if (typeof changed === "string") return changed;
  // The selected node may have been renamed with its operation, so it is found by its index.
  const selectedAt = playground.nodes.findIndex(({ id }) => id === selection.place.node);
  const node = changed.nodes[selectedAt]?.id;
  return planned(changed, { ...selection.place, node, operation: name });
}
