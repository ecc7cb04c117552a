// Draws a chart's points as SVG, with Observable Plot.
import * as Plot from "@observablehq/plot";
import type { NodeOf } from "../../../nodes";
import { chartHeadings } from "../../../nodes/data/chart";
import { shortened } from "../../../types/wording";
import { cellText } from "../../ui/grid/columns";
import { SERIES_COLOURS } from "./chart-data";
import type { ChartData, Point } from "./chart-data";

const LONGEST_LABEL = 18;
const LETTER_WIDTH = 7;
const LINE_HEIGHT = 13;

export interface ChartLook {
  width: number;
  height: number;
  ink: string;
  accent: string;
}

/** How the points' `x` values are laid out along their axis. */
interface Layout {
  /** The different values, in the order in which they come. */
  labels: Point["x"][];
  /** The values are words, and not numbers or dates. */
  isOrdinal: boolean;
  /** How many letters show of the longest word. It is 0 for numbers and dates. */
  longest: number;
  /** Bars lie on their side where their labels would not fit beneath them. */
  isHorizontal: boolean;
}

/** How many words of `letters` letters fit side by side under the chart. */
function labelsAcross(node: NodeOf<"chart">, letters: number, width: number): number {
  const margins = chartHeadings(node).color ? 150 : 60;
  return (width - margins) / (letters * LETTER_WIDTH + 6);
}

function layoutOf(node: NodeOf<"chart">, points: readonly Point[], width: number): Layout {
  const labels = [...new Set(points.map((point) => point.x))];
  const isOrdinal = typeof labels[0] === "string";
  const longest = isOrdinal
    ? Math.min(LONGEST_LABEL, Math.max(...labels.map((label) => String(label).length)))
    : 0;
  const isHorizontal =
    node.mark === "bar" && isOrdinal && labels.length > labelsAcross(node, longest, width);
  return { labels, isOrdinal, longest, isHorizontal };
}

function dataMarks(
  node: NodeOf<"chart">,
  points: Point[],
  { isOrdinal, isHorizontal }: Layout,
  accent: string,
): Plot.Markish[] {
  const { color } = chartHeadings(node);
  const fill = color ? "series" : accent;
  switch (node.mark) {
    case "bar":
      return isHorizontal
        ? [Plot.barX(points, { y: "x", x: "y", fill }), Plot.ruleX([0])]
        : [Plot.barY(points, { x: "x", y: "y", fill }), Plot.ruleY([0])];
    case "line":
      return [
        Plot.line(points, { x: "x", y: "y", stroke: fill, ...(!isOrdinal && { sort: "x" }) }),
      ];
    case "dot": {
      const symbols = color && { symbol: "series" };
      return [Plot.dot(points, { x: "x", y: "y", r: 2.6, fill, fillOpacity: 0.75, ...symbols })];
    }
    case "histogram":
      return [
        Plot.rectY(points, { x1: "x", x2: "to", y: "y", fill, insetLeft: 0.5, insetRight: 0.5 }),
        Plot.ruleY([0]),
      ];
  }
}

/** The scale of the `x` values. Where words do not all fit, only every so many get a tick. */
function labelScale(
  node: NodeOf<"chart">,
  { labels, isOrdinal, longest, isHorizontal }: Layout,
  { width, height }: ChartLook,
): Plot.ScaleOptions {
  const { x } = chartHeadings(node);
  const mostTicks = isHorizontal ? (height - 60) / LINE_HEIGHT : labelsAcross(node, longest, width);
  return {
    label: node.mark === "histogram" ? node.x : x,
    ...(isOrdinal && {
      type: node.mark === "bar" ? "band" : "point",
      domain: labels,
      ticks: labels.filter((_, at) => at % Math.ceil(labels.length / mostTicks) === 0),
      tickFormat: (label: string) => shortened(label, LONGEST_LABEL),
    }),
    ...(typeof labels[0] === "number" && { tickFormat: cellText }),
  };
}

function valueScale(label: string, points: readonly Point[]): Plot.ScaleOptions {
  const notation = points.some((point) => Math.abs(point.y) >= 1e5) ? "compact" : "standard";
  return {
    label,
    grid: true,
    nice: true,
    tickFormat: (value: number) =>
      value.toLocaleString("en", { notation, maximumSignificantDigits: 6 }),
  };
}

/** Plot's own legend is HTML. This one is made of marks, so that the picture is one SVG. */
function legend(series: readonly string[], hasSymbols: boolean): Plot.Markish[] {
  return series.flatMap((name, at) => [
    Plot.dot([name], {
      frameAnchor: "top-right",
      dx: 12,
      dy: 16 * at,
      r: 4,
      fill: Plot.identity,
      ...(hasSymbols && { symbol: Plot.identity }),
    }),
    Plot.text([shortened(name, 12)], {
      frameAnchor: "top-right",
      dx: 21,
      dy: 16 * at,
      textAnchor: "start",
      lineAnchor: "middle",
    }),
  ]);
}

export function plot(node: NodeOf<"chart">, { points }: ChartData, look: ChartLook): Element {
  const { y, color } = chartHeadings(node);
  const layout = layoutOf(node, points, look.width);
  const { isHorizontal, longest } = layout;
  const labels = labelScale(node, layout, look);
  const values = valueScale(y, points);
  const series = color ? [...new Set(points.map((point) => point.series))] : [];
  return Plot.plot({
    width: look.width,
    height: look.height,
    marginTop: 26,
    marginBottom: 38,
    marginLeft: isHorizontal ? longest * 6.6 + 16 : 52,
    marginRight: color ? 104 : 18,
    style: {
      color: look.ink,
      background: "transparent",
      fontSize: "12px",
      fontFamily: "Inter Variable, Inter, system-ui, sans-serif",
    },
    x: isHorizontal ? values : labels,
    y: isHorizontal ? { ...labels, label: null } : values,
    color: { domain: series, range: SERIES_COLOURS },
    marks: [
      ...dataMarks(node, points, layout, look.accent),
      ...legend(series, node.mark === "dot"),
    ],
  });
}
