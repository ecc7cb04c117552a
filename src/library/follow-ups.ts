// Adds a data node after another, with fields picked from what that one sends.
import type { Checked } from "../compiler/check";
import type { GraphNode } from "../compiler/graph";
import { addNode, addWire, freeNodeId, inTurn } from "../document/flow-edits";
import type { Edit, Playground } from "../document/schema";
import type { Settings } from "../formats/pipe/vocabulary";
import type { FlowNode } from "../nodes";
import { holdsCell, holdsNumber, pathsIn } from "../nodes/data/paths";
import { MAIN_OUTPUT } from "../nodes/kind";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";

export const FOLLOW_UPS = ["filter", "sort", "group", "select", "take", "unique", "chart"] as const;

export type FollowUp = (typeof FOLLOW_UPS)[number];

const PRINTING_SINKS: readonly FlowNode["kind"][] = ["table", "monitor"];
const SINKS: readonly FlowNode["kind"][] = [...PRINTING_SINKS, "chart"];
const MOST_SELECTED = 4;

/** `isCategory` says whether a field is known to have few different values. */
function settingsFor(
  kind: FollowUp,
  type: TypeName,
  hierarchy: Hierarchy,
  isCategory: (path: string) => boolean,
): Settings {
  const cells = pathsIn(type, hierarchy).filter(holdsCell);
  const numbers = cells.filter(holdsNumber).map(({ path }) => path);
  const texts = cells.filter((each) => !holdsNumber(each)).map(({ path }) => path);
  const category = texts.find(isCategory) ?? texts[0];
  const number = numbers.at(-1);
  const isDerived = hierarchy.get(type)?.derived;
  switch (kind) {
    case "filter":
      return { kind, body: "return true;" };
    case "sort":
      if (number !== undefined) return { kind, by: [{ field: number, descending: true }] };
      return { kind, by: cells.slice(0, 1).map(({ path }) => ({ field: path })) };
    case "group":
      return {
        kind,
        by: category === undefined ? [] : [category],
        measures: [{ name: "count", of: "count" }],
      };
    case "select":
      return {
        kind,
        fields: cells
          .filter(({ path }) => !path.includes("."))
          .slice(0, MOST_SELECTED)
          .map(({ path }) => ({ field: path })),
      };
    case "take":
      return { kind, count: 10 };
    case "unique":
      return { kind, ...(category && { by: [category] }) };
    case "chart":
      if (category !== undefined && (isDerived || number === undefined))
        return { kind, mark: "bar", x: category, y: number ?? "" };
      return numbers.length > 1 && isDerived
        ? { kind, mark: "line", x: numbers[0]!, y: number! }
        : { kind, mark: "histogram", x: number ?? "" };
  }
}

/** The node that a new one would follow: this one, or for a sink the one that feeds it. */
export function senderAt(target: GraphNode): GraphNode | undefined {
  if (target.outputs[0]?.name === MAIN_OUTPUT)
    return target.outputs[0].types.length > 0 ? target : undefined;
  const [wire, another] = target.incoming;
  return SINKS.includes(target.node.kind) && !another && wire?.fromPort === MAIN_OUTPUT
    ? senderAt(wire.from)
    : undefined;
}

/**
 * The new node goes between the sender and its tables and monitors, so that they show the new
 * result. A chart goes beside them.
 */
export function addFollowUp(
  kind: FollowUp,
  from: GraphNode,
  { playground, definitions }: Checked,
  isCategory: (path: string) => boolean,
): { edit: Edit; id: string } {
  const id = freeNodeId(playground, kind);
  const settings = settingsFor(kind, from.outputs[0]!.types[0]!, definitions.hierarchy, isCategory);
  const shown = from.outgoing.filter(
    ({ fromPort, to }) =>
      kind !== "chart" && fromPort === MAIN_OUTPUT && PRINTING_SINKS.includes(to.node.kind),
  );
  const rewire = (before: Playground): Playground => ({
    ...before,
    wires: before.wires.map((wire, at) =>
      shown.some(({ index }) => index === at) ? { from: id, to: wire.to } : wire,
    ),
  });
  const node = {
    id,
    ...settings,
    ...(from.node.in !== undefined && { in: from.node.in }),
  } as FlowNode;
  return { id, edit: inTurn(addNode(node), rewire, addWire({ from: from.node.id, to: id })) };
}
