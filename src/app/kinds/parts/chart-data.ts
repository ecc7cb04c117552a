// Turns the rows that reach a chart into the points to draw.
import { timesOf } from "../../../codegen/runtime/dates";
import { entryOf, isBlank } from "../../../codegen/runtime/summaries";
import type { NodeOf } from "../../../nodes";
import { chartHeadings } from "../../../nodes/data/chart";
import type { TappedRow } from "../../../sandbox/trace";
import { counted, withCommas } from "../../../types/wording";
import { cellText } from "../../ui/grid/columns";

const MOST_BARS = 40;
const MOST_POINTS = 4_000;
/** Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for black. */
export const SERIES_COLOURS = [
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

export interface Point {
  x: string | number | Date;
  y: number;
  /** The end of a histogram's bin. */
  to?: number;
  series: string;
}

export interface ChartData {
  points: Point[];
  /** Sentences that say what is left out or added up. Empty if nothing is. */
  caveat: string;
}

type Cell = TappedRow[string] | undefined;

function labelOf(cell: Cell): string {
  return cellText(cell) || "(blank)";
}

/** The pattern alone would take a season such as 2012-13 for a month. */
function isIsoDate(cell: Cell): boolean {
  return ISO_DATE.test(String(cell)) && !Number.isNaN(Date.parse(String(cell)));
}

/** The cells as places on the axis: dates if all are dates, and otherwise numbers or labels. */
function positionsOf(cells: Cell[]): Point["x"][] {
  const times = timesOf(cells);
  if (times) return cells.map((_, at) => new Date(times[at]!));
  if (cells.every(isIsoDate)) return cells.map((cell) => new Date(String(cell)));
  return cells.map((cell) => (typeof cell === "number" ? cell : labelOf(cell)));
}

/** The series of each cell. If there are more than colours, the last colour is for all others. */
function seriesOf(cells: Cell[]): string[] {
  const all = [...new Set(cells.map((cell) => cellText(cell)))];
  const most = SERIES_COLOURS.length;
  const named = new Set(all.length > most ? all.slice(0, most - 1) : all);
  return cells.map((cell) => (named.has(cellText(cell)) ? labelOf(cell) : "(others)"));
}

/** Adds up the points of each label and series, for the first `MOST_BARS` labels. */
function summedBars(all: readonly Point[]): Point[] {
  const bars = new Map<Point["x"], Map<string, Point>>();
  for (const point of all) {
    if (!bars.has(point.x) && bars.size >= MOST_BARS) continue;
    const parts = entryOf(bars, point.x, () => new Map<string, Point>());
    entryOf(parts, point.series, () => ({ ...point, y: 0 })).y += point.y;
  }
  return [...bars.values()].flatMap((parts) => [...parts.values()]);
}

/** Keeps one point in `stride`. Each series is counted by itself, so that none is skipped whole. */
function sampled(all: readonly Point[], stride: number): Point[] {
  const counts = new Map<string, number>();
  return all.filter(({ series }) => {
    const earlier = counts.get(series) ?? 0;
    counts.set(series, earlier + 1);
    return earlier % stride === 0;
  });
}

export function chartData(node: NodeOf<"chart">, rows: readonly TappedRow[]): ChartData {
  const { x, y, color } = chartHeadings(node);
  const isBars = node.mark === "bar";
  const drawable = rows.filter((row) => typeof row[y] === "number" && (isBars || !isBlank(row[x])));
  const cells = drawable.map((row) => row[x]);
  const positions = isBars ? cells.map(labelOf) : positionsOf(cells);
  const series = seriesOf(drawable.map((row) => row[color!]));
  const all = drawable.map((row, at) => ({
    x: positions[at]!,
    y: row[y] as number,
    to: row.to as number,
    series: series[at]!,
  }));
  const stride = Math.ceil(all.length / MOST_POINTS);
  const points = isBars ? summedBars(all) : sampled(all, stride);
  const categories = new Set(isBars ? all.map((point) => point.x) : []).size;
  const caveats = [
    drawable.length < rows.length &&
      `${counted(rows.length - drawable.length, "item")} with a blank left out.`,
    categories > MOST_BARS && `The first ${MOST_BARS} of ${withCommas(categories)} bars.`,
    isBars && categories < all.length && !color && "Items with one label are added up.",
    !isBars && stride > 1 && `One point in ${stride} is drawn.`,
  ];
  return { points, caveat: caveats.filter(Boolean).join(" ") };
}
