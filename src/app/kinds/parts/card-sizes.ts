// Estimates of the sizes of a card's parts, in pixels. The heights are those of cards.css.
import type { Size } from "../../state/layout/measure";

export const MOST_ROWS = 8;
export const ROW = 25;
const LIST_FRAME = 9;

export const textWidth = (text: string): number => text.length * 6.9;
export const codeWidth = (text: string): number => text.length * 7.8;

/** A list with a row for each width. An empty or a long list has one more row, to say so. */
export function rowsSize(widths: readonly number[], rowHeight = ROW): Size {
  const shown = widths.slice(0, MOST_ROWS);
  const extra = widths.length === 0 || widths.length > MOST_ROWS ? ROW : 0;
  return { width: Math.max(0, ...shown), height: LIST_FRAME + shown.length * rowHeight + extra };
}

/** The size of parts that lie one under another. `false` stands for a part that is absent. */
export function stacked(...parts: (Size | false)[]): Size {
  const present = parts.filter((part) => part !== false);
  return {
    width: Math.max(...present.map(({ width }) => width)),
    height: present.reduce((sum, { height }) => sum + height, 0),
  };
}
