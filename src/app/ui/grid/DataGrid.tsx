// Rows in a grid that sorts by any column. Only those in sight are drawn.
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import type { TappedRow } from "../../../sandbox/trace";
import { withCommas } from "../../../types/wording";
import { cellText, columnsOf, inOrder } from "./columns";
import type { GridColumn, GridOrder } from "./columns";
import "./grid.css";

const ROW_HEIGHT = 22;

/** Clicks on a heading sort ascending, then descending, and then restore the original order. */
function nextOrder(order: GridOrder | undefined, column: string): GridOrder | undefined {
  if (order?.column !== column) return { column, direction: "ascending" };
  return order.direction === "ascending" ? { column, direction: "descending" } : undefined;
}

function Heading({
  column,
  order,
  onSort,
}: {
  column: GridColumn;
  order: GridOrder | undefined;
  onSort(): void;
}): ReactNode {
  const direction = order?.column === column.name ? order.direction : undefined;
  return (
    <div role="columnheader" aria-sort={direction} data-numeric={column.isNumeric}>
      <button onClick={onSort} title={`Sort by ${column.name}`}>
        <strong translate="no">
          {column.name}
          {direction && (direction === "ascending" ? <ArrowUp /> : <ArrowDown />)}
        </strong>
        <span className="muted">
          {column.blanks > 0 ? `${withCommas(column.blanks)} blank` : "\u00a0"}
        </span>
      </button>
    </div>
  );
}

export default function DataGrid({
  label,
  rows,
}: {
  label: string;
  rows: readonly TappedRow[];
}): ReactNode {
  const [order, setOrder] = useState<GridOrder>();
  const columns = useMemo(() => columnsOf(rows), [rows]);
  const sorted = useMemo(() => inOrder(rows, order), [rows, order]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const widths = {
    gridTemplateColumns: columns.map(({ width }) => `calc(${width} * 0.61em + 14px)`).join(" "),
  };
  return (
    <div
      className="data-grid nokey"
      ref={scroller}
      role="table"
      aria-label={label}
      aria-rowcount={rows.length + 1}
      tabIndex={0}
    >
      <div role="row" className="grid-head" aria-rowindex={1} style={widths}>
        {columns.map((column) => (
          <Heading
            key={column.name}
            column={column}
            order={order}
            onSort={() => setOrder(nextOrder(order, column.name))}
          />
        ))}
      </div>
      <div role="rowgroup" translate="no" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            role="row"
            aria-rowindex={index + 2}
            style={{ ...widths, top: start, height: ROW_HEIGHT }}
          >
            {columns.map(({ name, isNumeric }) => {
              const text = cellText(sorted[index]![name]);
              return (
                <div
                  key={name}
                  role="cell"
                  title={text}
                  data-numeric={isNumeric}
                  data-blank={text === ""}
                >
                  {text}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
