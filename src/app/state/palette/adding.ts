// Putting things into the playground: palette entries, and new types and operations.
import { inTurn } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import { addMethod } from "../../../document/method-edits";
import { addOperation } from "../../../document/operation-edits";
import type { Edit } from "../../../document/schema";
import { addTypes, freeName } from "../../../document/type-edits";
import {
  addElement,
  dropItemsOn,
  dropTypeOn,
  elementId,
  operationElement,
} from "../../../library/elements";
import { OBJECT } from "../../../types/expression";
import { intoWire } from "../canvas/rewiring";
import { shownSubflow } from "../canvas/shown-subflow";
import { reveal } from "../canvas/viewport";
import { edit, useEditor } from "../editor";
import { requestFocus } from "../focus-requests";
import { dismissPaletteSheet, useView } from "../view";
import type { Entry } from "./entries";

/** The edit that a type makes when it is dropped on a node, such as one more item in a source. */
function dropOn(id: string | undefined, { element, type }: Entry): Edit | undefined {
  const { playground, compiled } = useEditor.getState();
  const target = playground.nodes.find((node) => node.id === id);
  if (!type || !target) return undefined;
  const isJava = compiled.definitions.hierarchy.get(type.name)?.java !== undefined;
  return isJava ? dropItemsOn(target, element) : dropTypeOn(target, type.name);
}

interface DropPlace {
  position?: Point;
  /** The node and the wire under the pointer, if any. */
  onto?: string;
  wire?: number;
}

/** On the class diagram a new type is added without a node. */
export function addEntry(entry: Entry, { position, onto, wire }: DropPlace = {}): void {
  const { element, type } = entry;
  const { playground } = useEditor.getState();
  dismissPaletteSheet();
  const isDiagram = useView.getState().stageTab === "types";
  const isKnown = playground.types.some(({ name }) => name === type?.name);
  if (isDiagram && type && element.prepare && (position || !isKnown))
    return edit(element.prepare, { select: { type: type.name } });
  const drop = dropOn(onto, entry);
  if (drop) return edit(drop, { select: { node: onto } });
  const id = elementId(element, playground);
  useView.setState({ stageTab: "flow" });
  const add = addElement(element, id, isDiagram ? undefined : position, shownSubflow());
  const added = add(playground);
  edit(() => (wire === undefined ? added : intoWire(added, wire, id)), { select: { node: id } });
  if (!position) reveal(id);
}

export function createType(): void {
  dismissPaletteSheet();
  const { playground } = useEditor.getState();
  const name = freeName(playground, "NewType");
  useView.setState({
    showsGeneratedClasses: false,
    ...(playground.nodes.length === 0 && { stageTab: "types" }),
  });
  edit(addTypes([{ name, kind: "class", parents: [], fields: [] }]), { select: { type: name } });
  requestFocus("name");
}

export function createOperation(): void {
  const { playground, compiled } = useEditor.getState();
  const name = freeName(playground, "newOperation");
  const { hierarchy } = compiled.definitions;
  const latest = hierarchy.types.findLast((type) => type.kind !== "interface");
  const type = latest ? hierarchy.classChain(latest.name).at(-1)! : OBJECT;
  const element = operationElement(name);
  const id = elementId(element, playground);
  const operation = {
    name,
    params: [{ name: "item", type }],
    returns: "string",
    mechanism: "multimethod",
    methods: [],
  };
  dismissPaletteSheet();
  useView.setState({ stageTab: "flow" });
  const addCall = addElement(element, id, undefined, shownSubflow());
  edit(inTurn(addOperation(operation), addMethod(name, [type]), addCall), {
    select: { node: id, operation: name },
  });
  reveal(id);
  requestFocus("name");
}
