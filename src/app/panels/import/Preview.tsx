// The items as they will be read, each with its line in the file.
import { useMemo } from "react";
import type { ReactNode } from "react";
import { firstOf, linesIn } from "../../../codegen/runtime/delimited";
import type { ReadItems } from "../../../formats/data/read-items";
import type { TappedRow } from "../../../sandbox/trace";
import type { Value } from "../../../types/type-schemas";
import { fieldEntries, isObjectValue, runTimeTypeOf } from "../../../types/values";
import { counted } from "../../../types/wording";
import { CLASS_COLUMN } from "../../ui/grid/columns";
import DataGrid from "../../ui/grid/DataGrid";

const MOST_ROWS = 100_000;

/** An object gets a cell for each field, two levels deep. A list only shows its length. */
function putCells(row: TappedRow, name: string, value: Value, depth: number): void {
  if (Array.isArray(value)) row[name] = counted(value.length, "item");
  else if (!isObjectValue(value)) row[name] = value;
  else if (depth >= 2) row[name] = value.$type;
  else
    for (const [key, part] of fieldEntries(value))
      putCells(row, depth === 0 ? key : `${name}.${key}`, part, depth + 1);
}

export function Preview({ items: { values, lines } }: { items: ReadItems }): ReactNode {
  const rows = useMemo(
    () =>
      values.slice(0, MOST_ROWS).map((value, at) => {
        const row: TappedRow = {
          ...(lines[0] !== lines.at(-1) && { "(line)": lines[at]! }),
          [CLASS_COLUMN]: runTimeTypeOf(value),
        };
        putCells(row, "(value)", value, 0);
        return row;
      }),
    [values, lines],
  );
  return (
    <DataGrid
      label={values.length > MOST_ROWS ? `The first ${MOST_ROWS} items` : "The items"}
      rows={rows}
    />
  );
}

/** The file's first lines, numbered. They stand in while it cannot be read with its settings. */
export function FirstLines({ text }: { text: string }): ReactNode {
  const lines = firstOf(linesIn([text.slice(0, 20_000)]), 30);
  return (
    <pre
      className="mono data-lines"
      translate="no"
      tabIndex={0}
      role="region"
      aria-label="The first lines"
    >
      {lines.map((line, at) => `${String(at + 1).padStart(2)}  ${line.trimEnd().slice(0, 300)}\n`)}
    </pre>
  );
}
