// A tap sends the host every value that reaches a mark, as a row of plain cells.
import { tagOf } from "../../codegen/runtime/run-time-types";

const TAP_BATCH = 1_000;
const LONGEST_CELL = 300;

type TapRow = Record<string, unknown>;

function listCell(list: unknown[]): string {
  const isShort = list.length <= 6 && list.every((part) => Object(part) !== part);
  if (isShort) return `[${list.join(", ").slice(0, LONGEST_CELL)}]`;
  return `${list.length} ${list.length === 1 ? "item" : "items"}`;
}

function cellOf(value: unknown): unknown {
  switch (typeof value) {
    case "string":
      return value.length > LONGEST_CELL ? `${value.slice(0, LONGEST_CELL)}…` : value;
    case "function":
      return value.name;
    case "bigint":
      return String(value);
    case "object":
      if (value === null) return null;
      return Array.isArray(value) ? listCell(value) : tagOf(value);
    default:
      return value ?? null;
  }
}

/** An item's fields get a column each, and so do theirs. A deeper object shows as its class. */
function putCells(row: TapRow, name: string, value: unknown, depth: number): void {
  if (typeof value !== "object" || value === null || depth >= 2 || Array.isArray(value)) {
    row[name] = cellOf(value);
    return;
  }
  for (const key of Object.keys(value))
    putCells(row, depth === 0 ? key : `${name}.${key}`, (value as TapRow)[key], depth + 1);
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
    putCells(row, "(value)", value, 0);
    if (!waiting.has(mark)) waiting.set(mark, []);
    if (waiting.get(mark)!.push(row) >= TAP_BATCH) flush();
  }
  return { take, flush };
}
