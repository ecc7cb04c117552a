// How large a node is drawn. The layout needs this before anything is on screen.
import type { GraphNode } from "../../compiler/graph";
import { titleOf } from "../../nodes";
import { rowLabel } from "../../nodes/factory/table";
import type { Definitions } from "../../nodes/kind";
import { VOID } from "../../types/expression";
import { scriptLines, summaryLines } from "./summaries";
import { valueSummary } from "./value-summary";

export interface Size {
  width: number;
  height: number;
}

export const MOST_ROWS = 8;
export const MONITOR_LINES = 5;

/** The rows that a node's printed lines take, where it has others too. */
const PRINTED_ROWS = Array<number>(4).fill(204);

const HEADING = 38;
const PORT_ROW = 26;
const ROW = 25;
const LETTER = 6.8;

/** A node with at most one port on each side has them on its heading. */
export function hasPortRows({ node, inputs, outputs }: GraphNode): boolean {
  return inputs.length > 1 || outputs.length > 1 || node.kind === "call" || node.kind === "subflow";
}

/** How far below the node's top a port lies. */
export function portOffset(target: GraphNode, row: number): number {
  return hasPortRows(target) ? HEADING + (row + 0.5) * PORT_ROW : HEADING / 2;
}

/** The body's rows, as the width that each needs. */
function rowWidths({ node, runs }: GraphNode, { operations, hierarchy }: Definitions): number[] {
  const width = (text: string, extra: number): number => text.length * LETTER + extra;
  const methodRows = (name: string): number[] => {
    const operation = operations.get(name);
    const methods =
      operation?.methods.slice(0, MOST_ROWS + 1).map(({ on }) => width(on.join(", "), 86 + on.length * 20)) ?? [];
    const hops = operation?.mechanism === "visitor" ? operation.params.map(() => 0) : [];
    return [...methods, ...hops, ...(operation?.returns === VOID && runs ? PRINTED_ROWS : [])];
  };
  switch (node.kind) {
    case "source":
      return node.items
        .slice(0, MOST_ROWS + 1)
        .map((item) => Math.min(200, width(valueSummary(item, hierarchy).join(" "), 58)));
    case "call":
      return methodRows(node.operation);
    case "walk":
      return [...methodRows(node.operation), ...summaryLines(node, hierarchy).map(({ text }) => width(text, 26)), 0];
    case "factory":
      return [...node.rows.slice(0, MOST_ROWS + 1).map((row) => width(rowLabel(row, node) + row.make, 130)), 180];
    case "packets":
      return node.rows.slice(0, MOST_ROWS + 1).map((row) => width(row.make, 140));
    case "monitor":
      return Array<number>(MONITOR_LINES + 1).fill(204);
    case "script":
      return [...scriptLines(node.body).map((line) => width(line, 28) + line.length * 0.5), ...PRINTED_ROWS];
    case "table":
      return Array<number>(MONITOR_LINES + 1).fill(260);
    case "cast":
      return [width(node.type, 100), 150];
    case "note":
      return Array<number>(Math.min(40, Math.ceil((node.text.length / 34 + node.text.split("\n").length) * 0.76))).fill(
        240,
      );
    case "subflow":
      return [150, 0];
    default:
      return [
        ...summaryLines(node, hierarchy).map(({ text, type, isCode }) =>
          Math.min(240, width(text, type ? 52 : 26) + (isCode ? text.length * 0.5 : 0)),
        ),
        140,
      ];
  }
}

export function sizeOf(target: GraphNode, definitions: Definitions): Size {
  const { node, inputs, outputs } = target;
  const rows = rowWidths(target, definitions);
  const inRows = hasPortRows(target);
  const heading = titleOf(node).length * 8 + (node.kind === "call" ? 170 : 52);
  const ports = inRows
    ? inputs.map(
        ({ name, type, bounds }) =>
          (name.length +
            (bounds !== undefined ? bounds.length + 6 : type === "Object" && node.kind !== "call" ? 2 : type.length)) *
            7.2 +
          (node.kind === "call" ? 180 : Math.max(6, ...outputs.map((port) => port.name.length)) * 6.5 + 56),
      )
    : [];
  return {
    width: Math.ceil(Math.min(380, Math.max(120, heading, ...ports, ...rows))),
    height:
      HEADING +
      (inRows ? 5 + Math.max(inputs.length, outputs.length) * PORT_ROW : 0) +
      9 +
      Math.max(1, rows.length) * ROW,
  };
}
