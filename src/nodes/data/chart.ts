// Draws its items. The program only works out the chart's data and prints it as a table. The app
// does the drawing.
import * as z from "zod/mini";
import { markEach } from "../../codegen/marks";
import { quote } from "../../codegen/quote";
import type { Callables } from "../../mechanisms/binding";
import type { TypeName } from "../../types/expression";
import { error } from "../../types/problem";
import type { Problem } from "../../types/problem";
import { nodeShape, NULLABLE_INPUT_PORT } from "../kind";
import type { Accumulator, Arriving, FlowWriter, NodeKind } from "../kind";
import { printTable } from "../table";
import { findPath, hasFields, pathCode, pathProblems, pathRenamer } from "./paths";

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
  const isUnset = (path = ""): boolean => path === "" && hasFields(type, hierarchy);
  if (isUnset(x) || (mark !== "histogram" && isUnset(y)))
    return [error("bad-field", "Choose the fields to draw.", { node: id })];
  if (mark === "histogram") return pathProblems(id, type, [x], hierarchy, "A histogram");
  return [
    ...pathProblems(id, type, [x, color ?? x], hierarchy).slice(0, 1),
    ...pathProblems(id, type, [y ?? ""], hierarchy, `A ${mark} chart`),
  ];
}

/** A histogram reads only `x`. It keeps the values, and sorts them into bins at the end. */
function accumulateBins(node: ChartNode, type: TypeName, flow: FlowWriter): Accumulator {
  const { hierarchy, helpers } = flow.module;
  const points = flow.state("points", (name) => `const ${name}: (number | null)[] = [];`);
  return {
    add: (item) =>
      flow.statement(`${points}.push(${pathCode(flow.named(item), type, node.x, hierarchy)});`),
    finish() {
      const bins = flow.variable("bins");
      flow.statement(`const ${bins} = ${helpers.use("binsOf")}(${points});`);
      printPoints(node, bins, "{ from: number; to: number; count: number }", flow);
    },
  };
}

function accumulatePoints(node: ChartNode, type: TypeName, flow: FlowWriter): Accumulator {
  const { module } = flow;
  const { hierarchy } = module;
  const paths = [...new Set([node.x, node.y ?? "", node.color ?? node.x])];
  const key = (path: string): string => (path.includes(".") ? quote(path) : path || "value");
  const members = paths.map(
    (path) => `${key(path)}: ${module.type(findPath(type, path, hierarchy)!.type)}`,
  );
  const pointType = `{ ${members.join("; ")} }`;
  const points = flow.state("points", (name) => `const ${name}: ${pointType}[] = [];`);
  return {
    add(item) {
      const name = flow.named(item);
      const entries = paths.map((path) => `${key(path)}: ${pathCode(name, type, path, hierarchy)}`);
      flow.statement(`${points}.push({ ${entries.join(", ")} });`);
    },
    finish: () => printPoints(node, points, pointType, flow),
  };
}

function printPoints(node: ChartNode, list: string, pointType: string, flow: FlowWriter): void {
  printTable(node, markEach({ kind: "point", node: node.id }, list), pointType, flow);
}

export const chart: NodeKind<ChartNode> = {
  title: (node) => node.label || "Chart",
  inputs: () => [NULLABLE_INPUT_PORT],
  outputs: () => [],
  prints: true,
  check,
  accumulate: (node, type, flow) =>
    (node.mark === "histogram" ? accumulateBins : accumulatePoints)(node, type, flow),
  renamed(node, renamer) {
    const renamed = pathRenamer(node, renamer);
    return {
      ...node,
      x: renamed(node.x),
      ...(node.y && { y: renamed(node.y) }),
      ...(node.color && { color: renamed(node.color) }),
    };
  },
};
