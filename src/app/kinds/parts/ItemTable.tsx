// Items from the trace as a table.
import type { ReactNode } from "react";
import { snapshotText } from "../../../sandbox/trace";
import type { Snapshot } from "../../../sandbox/trace";
import { Picture } from "../../ui/pictures/TypeChip";

export function ItemTable({
  items,
  mostColumns,
}: {
  items: readonly Snapshot[];
  mostColumns: number;
}): ReactNode {
  const cellsOf = (item: Snapshot): [string, Snapshot][] =>
    item.parts && item.type !== "Object[]" ? item.parts : [["value", item]];
  const columns = [...new Set(items.flatMap((item) => cellsOf(item).map(([name]) => name)))].slice(
    0,
    mostColumns,
  );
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
              return (
                <td key={name}>
                  {cell &&
                    (cell.type === "string"
                      ? snapshotText(cell).slice(1, -1)
                      : snapshotText(cell, 60))}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
