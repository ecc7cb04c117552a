// How far to pan along one axis, so that the right part of a diagram is in its pane.
import { clamp } from "../../../types/numbers";

/** In pixels of the screen. */
export interface Span {
  start: number;
  length: number;
}

export const PADDING = 16;

/**
 * The offset that centres `all`, if that fits in the pane. Otherwise it is the offset nearest to
 * `now` that shows `wanted`, or at least its start, and leaves no empty strip at either end.
 */
export function panAlong(pane: number, now: number, all: Span, wanted: Span): number {
  if (all.length <= pane - 2 * PADDING + 1) return (pane - all.length) / 2 - all.start;
  const toStartOf = ({ start }: Span): number => PADDING - start;
  const toEndOf = ({ start, length }: Span): number => pane - PADDING - start - length;
  return clamp(clamp(now, toStartOf(wanted), toEndOf(wanted)), toEndOf(all), toStartOf(all));
}
