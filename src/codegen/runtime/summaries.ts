// Helpers for generated programs: sorting, grouping and joining.
import { timesOf } from "./dates";
import { show } from "./show";

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || value === "" || value !== value;
}

/** Text goes by its letters before its case and accents. Numbers come before text. */
export function sortKey(value: unknown): string | number | undefined {
  if (isBlank(value)) return undefined;
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const text = typeof value === "string" ? value : show(value);
  const letters = /^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return `${letters.toLowerCase()}\0${text}`;
}

/** Stable, with blanks last in either direction. */
export function sortedBy<T>(
  items: readonly T[],
  ...orders: [key: (item: T) => unknown, "ascending" | "descending"][]
): T[] {
  let sorted = [...items];
  for (const [read, direction] of orders.reverse()) {
    const keys = sorted.map((item) => sortKey(read(item)));
    const sign = direction === "descending" ? -1 : 1;
    const places = (type: string): number[] => [...keys.keys()].filter((at) => typeof keys[at] === type);
    const inOrder = (type: string): number[] =>
      places(type).sort((a, b) => (keys[a]! < keys[b]! ? -sign : sign * Number(keys[a]! > keys[b]!)));
    const [first, second] = sign > 0 ? ["number", "string"] : ["string", "number"];
    sorted = [...inOrder(first!), ...inOrder(second!), ...places("undefined")].map((at) => sorted[at]!);
  }
  return sorted;
}

/** The key of a text field: its date if the field holds dates such as "Sep 1 2009", and else the text. */
export function textOrDate<T>(items: readonly T[], read: (item: T) => unknown): (item: T) => unknown {
  const times = timesOf(items.map(read));
  const byItem = new Map(times?.map((time, at) => [items[at], time]));
  return times ? (item) => byItem.get(item) : read;
}

/** One key for a Map or a Set, the same for equal values. */
export function keyOf(...values: unknown[]): string {
  return values.map((value) => (typeof value === "string" ? JSON.stringify(value) : show(value))).join();
}

export function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

/** Whether the key is new. It is known from then on. */
export function isFirst<K>(seen: Set<K>, key: K): boolean {
  return seen.size < seen.add(key).size;
}

/** Items by their key. A blank key matches nothing. */
export function indexBy<T>(items: readonly T[], key: (item: T) => unknown): Map<unknown, T[]> {
  const index = new Map<unknown, T[]>();
  for (const item of items) if (!isBlank(key(item))) entryOf(index, key(item), () => []).push(item);
  return index;
}

/** What is known of some numbers. Only a median needs them all kept. */
export interface Summary {
  count: number;
  sum: number;
  min: number | null;
  max: number | null;
  kept?: number[];
}

export function newSummary(kept?: number[]): Summary {
  return { count: 0, sum: 0, min: null, max: null, kept };
}

export function addTo(summary: Summary, value: number | null): void {
  if (value === null || value !== value) return;
  summary.count++;
  summary.sum += value;
  if (summary.min === null || value < summary.min) summary.min = value;
  if (summary.max === null || value > summary.max) summary.max = value;
  summary.kept?.push(value);
}

export function meanOf({ count, sum }: Summary): number | null {
  return count === 0 ? null : sum / count;
}

export function medianOf({ count, kept = [] }: Summary): number | null {
  const sorted = kept.sort((a, b) => a - b);
  return count === 0 ? null : (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2;
}

/** About Sturges' number of bins, of a round width. A bin has its `from`, and not its `to`. */
export function binsOf(values: readonly (number | null)[]): { from: number; to: number; count: number }[] {
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  const summary = newSummary();
  for (const value of numbers) addTo(summary, value);
  if (summary.min === null || summary.max === null) return [];
  const rough = (summary.max - summary.min) / (Math.log2(numbers.length) + 1) || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const width = unit * [1, 2, 5, 10].find((times) => unit * times * 1.4 >= rough)!;
  const round = (value: number): number => Number(value.toPrecision(13));
  const binOf = (value: number): number => Math.floor(round(value / width));
  const first = binOf(summary.min);
  const bins = Array.from({ length: binOf(summary.max) - first + 1 }, (_, at) => ({
    from: round((first + at) * width),
    to: round((first + at + 1) * width),
    count: 0,
  }));
  for (const value of numbers) bins[binOf(value) - first]!.count++;
  return bins;
}
