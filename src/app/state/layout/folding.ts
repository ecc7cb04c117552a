// Fits a flow that is laid out as one strip into the room there is: spread out where it is roomy,
// folded into rows where it is narrow.
import type { Point } from "../../../document/flow-edits";
import { clamp } from "../../../types/numbers";
import type { Size } from "./measure";

/** The nodes that stand one above another in the strip. */
export interface Rank {
  nodes: { id: string; y: number; size: Size }[];
  width: number;
  /** What the wires that arrive here need for their labels. */
  lead: number;
}

/** At these zooms the smallest text on a node is 12 px, and 11 px. */
export const ZOOMS = { comfortable: 0.925, least: 0.85 };

const ROW_GAP = 52;
/** For a wire to turn around at the end of a row. */
const TURN = 30;
/** Of the spare room, how much may go between two ranks, and how much into a row's descent. */
const MOST_SPREAD = 60;
const MOST_DESCENT = 110;
/** Each rank doubles the number of foldings to compare. */
const MOST_RANKS_TO_FOLD = 10;
/** Left free under a single row, for the panel that explains a call. */
const KEPT_FREE = 170;

function verticalSpanOf(row: readonly Rank[]): { top: number; height: number } {
  const nodes = row.flatMap((rank) => rank.nodes);
  const top = Math.min(...nodes.map(({ y }) => y));
  return { top, height: Math.max(...nodes.map(({ y, size }) => y + size.height)) - top };
}

/** The width of the row at `at`, with the turns of the wires that join it to its neighbours. */
function widthOf(row: readonly Rank[], at: number, rows: readonly Rank[][]): number {
  const own = row.reduce((sum, { width, lead }) => sum + width + lead, 0);
  return own - (at === 0 ? row[0]!.lead : TURN) + (at < rows.length - 1 ? TURN : 0);
}

function sizeOfRows(rows: readonly Rank[][]): Size {
  return {
    width: Math.max(...rows.map(widthOf)),
    height: rows.reduce((sum, row) => sum + verticalSpanOf(row).height + ROW_GAP, -ROW_GAP),
  };
}

/** Every way to break the ranks into rows. */
function foldings(ranks: readonly Rank[]): Rank[][][] {
  if (ranks.length === 0) return [[]];
  return ranks.flatMap((_, at) =>
    foldings(ranks.slice(at + 1)).map((rest) => [ranks.slice(0, at + 1), ...rest]),
  );
}

function bestFolding(ranks: readonly Rank[], room: Size): Rank[][] {
  const candidates = ranks.length > MOST_RANKS_TO_FOLD ? [[[...ranks]]] : foldings(ranks);
  const options = candidates.map((rows) => {
    const { width, height } = sizeOfRows(rows);
    return { rows, width, height, zoom: Math.min(room.width / width, room.height / height) };
  });
  const readable = options.filter(({ zoom }) => zoom >= ZOOMS.comfortable);
  if (readable.length > 0)
    return readable.sort((a, b) => a.rows.length - b.rows.length || b.zoom - a.zoom)[0]!.rows;
  const [closest] = options.toSorted((a, b) => b.zoom - a.zoom);
  if (closest!.zoom >= ZOOMS.least) return closest!.rows;
  // It cannot all be seen at once, so the view will follow the action, and should have to move one
  // way only.
  const narrow = options
    .filter(({ width }) => width * ZOOMS.least <= room.width)
    .sort((a, b) => a.height - b.height);
  return (narrow[0] ?? options.sort((a, b) => a.width - b.width || a.height - b.height)[0]!).rows;
}

/** An equal share of the spare length for each gap, up to `most`. */
function shareOfSpare(spare: number, gaps: number, most: number): number {
  return clamp(spare / (gaps || 1), 0, most);
}

/** The position of each node, by id. */
export function foldedInto(room: Size, ranks: readonly Rank[]): Map<string, Point> {
  const rows = bestFolding(ranks, room);
  const whole = sizeOfRows(rows);
  // Spare room goes into the wires, so that an item has a way to go.
  const spareHeight = room.height - KEPT_FREE - whole.height;
  const descent = rows.length > 1 ? 0 : clamp(spareHeight, 0, MOST_DESCENT);
  const positions = new Map<string, Point>();
  let y = 0;
  for (const [at, row] of rows.entries()) {
    const width = widthOf(row, at, rows);
    const spread = shareOfSpare(room.width - width, row.length - 1, MOST_SPREAD);
    const { top, height } = verticalSpanOf(row);
    const isChain = row.slice(1).every(({ nodes }) => nodes.length === 1);
    let x = -(width + spread * (row.length - 1)) / 2 - (at === 0 ? row[0]!.lead : TURN);
    for (const [column, rank] of row.entries()) {
      x += rank.lead;
      const own = verticalSpanOf([rank]);
      const along = row.length > 1 ? column / (row.length - 1) : 0;
      // A chain runs down the diagonal. Where ranks hold several nodes, they stay level with those
      // that they feed.
      const shift = isChain
        ? along * (height + descent - own.height) - own.top
        : along * descent - top;
      for (const node of rank.nodes) positions.set(node.id, { x, y: y + node.y + shift });
      x += rank.width + spread;
    }
    y += height + ROW_GAP;
  }
  return positions;
}
