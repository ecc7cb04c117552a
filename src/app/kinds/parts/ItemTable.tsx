// Items from the trace as a table.
import type { ReactNode } from "react";
import { snapshotText } from "../../../sandbox/trace";
import type { Snapshot } from "../../../sandbox/trace";
import { ANY_LIST } from "../../../types/expression";
import { Picture } from "../../ui/pictures/TypeLabels";

const MOST_COLUMNS = 4;

/** An item that has no fields, or is a list, fills one column. */
function cellsOf(item: Snapshot): [string, Snapshot][] {
  return item.parts && item.type !== ANY_LIST ? item.parts : [["value", item]];
}

/** A string shows without its quotes. */
function cellText(cell: Snapshot): string {
  return cell.type === "string" ? snapshotText(cell).slice(1, -1) : snapshotText(cell, 60);
}

export function ItemTable({ items }: { items: readonly Snapshot[] }): ReactNode {
  const names = items.flatMap((item) => cellsOf(item).map(([name]) => name));
  const columns = [...new Set(names)].slice(0, MOST_COLUMNS);
  return (
    <table className="item-table" translate="no">
      <thead>
        <tr>
          <td />
          {columns.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, row) => (
          <tr key={row}>
            <td title={item.type}>
              <Picture type={item.type} />
            </td>
            {columns.map((name) => {
              const cell = cellsOf(item).find(([own]) => own === name)?.[1];
              return <td key={name}>{cell && cellText(cell)}</td>;
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
