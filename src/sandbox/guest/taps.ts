// A tap sends the host every value that reaches a mark, as a row of plain cells.
import { tagOf } from "../../codegen/runtime/run-time-types";

const TAP_BATCH = 1_000;
const LONGEST_CELL = 300;

type TapRow = Record<string, unknown>;

/** Objects inside an item get columns of their own, two deep. Below that a word stands for them. */
function putCell(row: TapRow, name: string, value: unknown, depth: number): void {
  if (typeof value === "string")
    row[name] = value.length > LONGEST_CELL ? `${value.slice(0, LONGEST_CELL)}…` : value;
  else if (typeof value === "function") row[name] = value.name;
  else if (typeof value !== "object" || value === null)
    row[name] = typeof value === "bigint" ? String(value) : (value ?? null);
  else if (Array.isArray(value)) {
    const isShort = value.length <= 6 && value.every((part) => Object(part) !== part);
    row[name] = isShort
      ? `[${value.join(", ").slice(0, LONGEST_CELL)}]`
      : `${value.length} ${value.length === 1 ? "item" : "items"}`;
  } else if (depth >= 2) row[name] = tagOf(value);
  else
    for (const key of Object.keys(value))
      putCell(row, depth === 0 ? key : `${name}.${key}`, (value as TapRow)[key], depth + 1);
}

export interface Taps {
  take(mark: number, value: unknown): void;
  flush(): void;
}

/** `send` answers whether there is room for more. */
export function makeTaps(send: (mark: number, rows: string) => boolean): Taps {
  const waiting = new Map<number, TapRow[]>();
  let hasRoom = true;
  function flush(): void {
    for (const [mark, rows] of waiting) hasRoom = send(mark, JSON.stringify(rows));
    waiting.clear();
  }
  function take(mark: number, value: unknown): void {
    if (!hasRoom) return;
    const row: TapRow = { "(class)": tagOf(value) };
    putCell(row, "(value)", value, 0);
    if (!waiting.has(mark)) waiting.set(mark, []);
    if (waiting.get(mark)!.push(row) >= TAP_BATCH) flush();
  }
  return { take, flush };
}
