// Draws its items. The program only works out the chart's data and prints that as a table; the app does the drawing.
import * as z from "zod/mini";
import { markEach } from "../../codegen/marks";
import { quote } from "../../codegen/quote";
import type { Callables } from "../../mechanisms/binding";
import { nonNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { error } from "../../types/problem";
import type { Problem } from "../../types/problem";
import { INPUT_PORT, nodeShape } from "../kind";
import type { Accumulator, Arriving, FlowWriter, NodeKind } from "../kind";
import { printTable } from "../table";
import { findPath, pathCode, pathProblems, renamedPath } from "./paths";

export const CHART_MARKS = ["bar", "line", "dot", "histogram"] as const;

export const chartSchema = z.strictObject({
  ...nodeShape("chart"),
  mark: z._default(z.enum(CHART_MARKS), "bar"),
  x: z.string(),
  /** A histogram has none. */
  y: z.optional(z.string()),
  color: z.optional(z.string()),
});

type ChartNode = z.output<typeof chartSchema>;

/** The heading of each channel in the chart's data. */
export function chartHeadings({ mark, x, y = "", color }: ChartNode): {
  x: string;
  y: string;
  color?: string | undefined;
} {
  return mark === "histogram"
    ? { x: "from", y: "count" }
    : { x: x || "value", y: y || "value", color };
}

function check(
  { id, mark, x, y, color }: ChartNode,
  { hierarchy }: Callables,
  [type]: Arriving,
): Problem[] {
  const isUnset = (path = ""): boolean =>
    path === "" && type !== undefined && hierarchy.fields(nonNull(type)).length > 0;
  if (isUnset(x) || (mark !== "histogram" && isUnset(y)))
    return [error("bad-field", "Choose the fields to draw.", { node: id })];
  if (mark === "histogram") return pathProblems(id, type, [x], hierarchy, "A histogram");
  return [
    ...pathProblems(id, type, [x, color ?? x], hierarchy).slice(0, 1),
    ...pathProblems(id, type, [y ?? ""], hierarchy, `A ${mark} chart`),
  ];
}

function accumulate(node: ChartNode, type: TypeName, flow: FlowWriter): Accumulator {
  const { module } = flow;
  const { hierarchy } = module;
  const isBinned = node.mark === "histogram";
  const paths = [...new Set([node.x, node.y ?? "", node.color ?? node.x])];
  const key = (path: string): string => (path.includes(".") ? quote(path) : path || "value");
  const members = paths.map(
    (path) => `${key(path)}: ${module.type(findPath(type, path, hierarchy)!.type)}`,
  );
  const point = `{ ${isBinned ? "from: number; to: number; count: number" : members.join("; ")} }`;
  const points = flow.state(
    "points",
    (name) => `const ${name}: ${isBinned ? "(number | null)" : point}[] = [];`,
  );
  return {
    add(item) {
      const name = flow.named(item);
      const entries = paths.map((path) => `${key(path)}: ${pathCode(name, type, path, hierarchy)}`);
      flow.statement(
        `${points}.push(${isBinned ? pathCode(name, type, node.x, hierarchy) : `{ ${entries.join(", ")} }`});`,
      );
    },
    finish() {
      const data = isBinned ? flow.variable("bins") : points;
      if (isBinned) flow.statement(`const ${data} = ${module.helpers.use("binsOf")}(${points});`);
      printTable(node, markEach({ kind: "point", node: node.id }, data), point, flow);
    },
  };
}

export const chart: NodeKind<ChartNode> = {
  title: (node) => node.label || "Chart",
  inputs: () => [{ ...INPUT_PORT, seesNull: true }],
  outputs: () => [],
  check,
  accumulate,
  renamed(node, renamer) {
    const renamed = (path: string): string =>
      renamedPath(path, renamer.arriving(node.id)[0], renamer);
    return {
      ...node,
      x: renamed(node.x),
      ...(node.y && { y: renamed(node.y) }),
      ...(node.color && { color: renamed(node.color) }),
    };
  },
};
