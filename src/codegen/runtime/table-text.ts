// Helpers for generated programs: the table monitor.
import { show } from "./show";
import { classOf, tagOf } from "./run-time-types";

export function cellText(value: unknown): string {
  const isPlain = typeof value === "string" || (typeof value === "number" && value !== 0);
  const text = isPlain ? `${value}` : show(value);
  return text.includes("\n") ? text.replace(/\r?\n/g, "\\n") : text;
}

/** A line for each item and a column for each field, under a line of headings. */
export function* tableLines(items: readonly unknown[]): Generator<string> {
  const cellsOf = (item: unknown): Record<string, unknown> =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? (item as Record<string, unknown>)
      : { "(value)": item };
  const widths = new Map<string, number>();
  for (const item of items) {
    const cells = cellsOf(item);
    for (const name of Object.keys(cells)) {
      const known = widths.get(name) ?? 0;
      const width = known < 40 ? cellText(cells[name]).length : 0;
      if (width > known || known === 0) widths.set(name, Math.min(40, Math.max(width, name.length)));
    }
  }
  const [names, sizes] = [[...widths.keys()], [...widths.values()]];
  const showsClass =
    names.length === 0 || items.some((item) => classOf(item) !== classOf(items[0]) && tagOf(item) !== tagOf(items[0]));
  const classWidth = showsClass
    ? items.reduce((most: number, item) => Math.min(40, Math.max(most, tagOf(item).length)), 7)
    : 0;
  const start = (name: string): string => `${name.padEnd(classWidth)}  `;
  const headings = names.map((name, at) => name.padEnd(sizes[at]!)).join("  ");
  if (items.length > 0) yield ((showsClass ? start("(class)") : "") + headings).trimEnd();
  for (const item of items) {
    const cells = cellsOf(item);
    let line = showsClass ? start(tagOf(item)) : "";
    for (let at = 0; at < names.length; at++)
      line += `${(Object.hasOwn(cells, names[at]!) ? cellText(cells[names[at]!]) : "").padEnd(sizes[at]!)}  `;
    yield line.trimEnd();
  }
}
