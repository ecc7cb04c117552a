// A chart's points as SVG, by Observable Plot.
import * as Plot from "@observablehq/plot";
import { timesOf } from "../../../codegen/runtime/dates";
import { entryOf, isBlank } from "../../../codegen/runtime/summaries";
import type { NodeOf } from "../../../nodes";
import { chartHeadings } from "../../../nodes/data/chart";
import type { TappedRow } from "../../../sandbox/trace";
import { counted, shortened, withCommas } from "../../../types/wording";
import { cellText } from "../../ui/grid/columns";

const MOST_BARS = 40;
const MOST_MARKS = 4_000;
/** Okabe and Ito's colours, which those who are colour-blind can tell apart, without their black. */
const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#999999",
  "#b8a900",
];
const ISO_DATE = /^\d{4}-\d\d(-\d\d([T ].*)?)?$/;

export interface ChartLook {
  width: number;
  height: number;
  ink: string;
  accent: string;
}

interface Point {
  x: string | number | Date;
  y: number;
  /** The end of a histogram's bin. */
  to?: number;
  series: string;
}

export interface ChartData {
  points: Point[];
  /** What is not drawn, if anything. */
  caveat: string;
}

export function chartData(node: NodeOf<"chart">, rows: readonly TappedRow[]): ChartData {
  const { x, y, color } = chartHeadings(node);
  const isBars = node.mark === "bar";
  const whole = rows.filter((row) => typeof row[y] === "number" && (isBars || !isBlank(row[x])));
  const areDates = !isBars && whole.every((row) => ISO_DATE.test(String(row[x])));
  const times = isBars ? undefined : timesOf(whole.map((row) => row[x]));
  const xOf = (cell: TappedRow[string] | undefined): Point["x"] =>
    areDates
      ? new Date(String(cell))
      : typeof cell === "number" && !isBars
        ? cell
        : cellText(cell) || "(blank)";
  const series = [...new Set(whole.map((row) => cellText(row[color!])))];
  const named = new Set(
    series.length > COLOURS.length ? series.slice(0, COLOURS.length - 1) : series,
  );
  const all = whole.map((row, at) => ({
    x: times ? new Date(times[at]!) : xOf(row[x]),
    y: row[y] as number,
    to: row.to as number,
    series: named.has(cellText(row[color!])) ? cellText(row[color!]) || "(blank)" : "(others)",
  }));
  const stride = Math.ceil(all.length / MOST_MARKS);
  const points = isBars ? stacked(all) : all.filter((_, at) => at % stride === 0);
  const categories = new Set(isBars ? all.map((point) => point.x) : []).size;
  const caveats = [
    whole.length < rows.length &&
      `${counted(rows.length - whole.length, "item")} with a blank left out.`,
    categories > MOST_BARS && `The first ${MOST_BARS} of ${withCommas(categories)} bars.`,
    isBars && categories < all.length && !color && "Items with one label are added up.",
    !isBars && stride > 1 && `One point in ${stride} is drawn.`,
  ];
  return { points, caveat: caveats.filter(Boolean).join(" ") };
}

function stacked(all: readonly Point[]): Point[] {
  const bars = new Map<Point["x"], Map<string, Point>>();
  for (const point of all)
    if (bars.has(point.x) || bars.size < MOST_BARS)
      entryOf(
        entryOf(bars, point.x, () => new Map<string, Point>()),
        point.series,
        () => ({ ...point, y: 0 }),
      ).y += point.y;
  return [...bars.values()].flatMap((parts) => [...parts.values()]);
}

/** As marks, so that the picture is one SVG. */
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

export function plot(
  node: NodeOf<"chart">,
  { points }: ChartData,
  { width, height, ink, accent }: ChartLook,
): Element {
  const { x, y, color } = chartHeadings(node);
  const paint = color ? "series" : accent;
  const labels = [...new Set(points.map((point) => point.x))];
  const isOrdinal = typeof labels[0] === "string";
  const longest = isOrdinal
    ? Math.min(18, Math.max(...labels.map((label) => String(label).length)))
    : 0;
  const liesDown = node.mark === "bar" && longest * 7 * labels.length > width - 60;
  const series = color ? [...new Set(points.map((point) => point.series))] : [];
  const marks = {
    bar: () =>
      liesDown
        ? [Plot.barX(points, { y: "x", x: "y", fill: paint }), Plot.ruleX([0])]
        : [Plot.barY(points, { x: "x", y: "y", fill: paint }), Plot.ruleY([0])],
    line: () => [
      Plot.line(points, { x: "x", y: "y", stroke: paint, ...(!isOrdinal && { sort: "x" }) }),
    ],
    dot: () => [
      Plot.dot(points, {
        x: "x",
        y: "y",
        r: 2.6,
        fill: paint,
        fillOpacity: 0.75,
        ...(color && { symbol: "series" }),
      }),
    ],
    histogram: () => [
      Plot.rectY(points, {
        x1: "x",
        x2: "to",
        y: "y",
        fill: paint,
        insetLeft: 0.5,
        insetRight: 0.5,
      }),
      Plot.ruleY([0]),
    ],
  };
  const room = liesDown ? (height - 60) / 13 : (width - (color ? 150 : 60)) / (longest * 7 + 6);
  const along: Plot.ScaleOptions = {
    label: node.mark === "histogram" ? node.x : x,
    ...(isOrdinal && {
      type: node.mark === "bar" ? "band" : "point",
      domain: labels,
      ticks: labels.filter((_, at) => at % Math.ceil(labels.length / room) === 0),
      tickFormat: (label: string) => shortened(label, 18),
    }),
    ...(typeof labels[0] === "number" && { tickFormat: cellText }),
  };
  const isLarge = points.some((point) => Math.abs(point.y) >= 1e5);
  const values: Plot.ScaleOptions = {
    label: y,
    grid: true,
    nice: true,
    tickFormat: (value: number) =>
      value.toLocaleString("en", {
        notation: isLarge ? "compact" : "standard",
        maximumSignificantDigits: 6,
      }),
  };
  return Plot.plot({
    ...{
      width,
      height,
      marginTop: 26,
      marginBottom: 38,
      marginLeft: liesDown ? longest * 6.6 + 16 : 52,
      marginRight: color ? 104 : 18,
    },
    style: {
      color: ink,
      background: "transparent",
      fontSize: "12px",
      fontFamily: "Inter Variable, Inter, system-ui, sans-serif",
    },
    x: liesDown ? values : along,
    y: liesDown ? { ...along, label: null } : values,
    color: { domain: series, range: COLOURS },
    marks: [...marks[node.mark](), ...legend(series, node.mark === "dot")],
  });
}
