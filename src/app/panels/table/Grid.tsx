// The cells of the table. A row is drawn again only when its own cells change, which keeps a table
// of 50 by 50 quick during playback.
import { memo } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Outcome } from "../../../mechanisms/mechanism";
import type { Operation } from "../../../mechanisms/operation";
import type { TypeName as Type } from "../../../types/expression";
import { TypeLabel } from "../../ui/pictures/TypeLabels";
import { NO_ARGUMENTS } from "./cells";
import type { Cell } from "./cells";
import { OutcomeLabel, outcomeLook, outcomeWords } from "./OutcomeLabel";

/** A dense table has room only for the methods' numbers, which a legend explains. */
export function isDense(columns: readonly Type[]): boolean {
  return columns.length > 3;
}

interface GridProps {
  operation: Operation;
  rows: readonly Type[];
  /** Empty for an operation with one parameter, whose table is a list. */
  columns: readonly Type[];
  outcomes: readonly (readonly Outcome[])[];
  running: Cell | undefined;
  picked: Cell | undefined;
  /** For each row, the columns that the run has reached. They are text, for `memo` to compare. */
  reached: readonly string[];
  onPick(cell: Cell): void;
}

interface RowProps extends Pick<GridProps, "operation" | "columns"> {
  type: Type;
  outcomes: readonly Outcome[];
  running: number | undefined;
  picked: number | undefined;
  focusable: number | undefined;
  reached: string;
}

const Row = memo(function Row({
  operation,
  type,
  columns,
  outcomes,
  running,
  picked,
  focusable,
  reached,
}: RowProps): ReactNode {
  const reachedColumns = reached.split(",");
  return (
    <tr>
      <th scope="row">{type === NO_ARGUMENTS ? type : <TypeLabel type={type} />}</th>
      {outcomes.map((outcome, column) => {
        const types = [type, ...columns.slice(column, column + 1)];
        const words = `${types.join(", ")}: ${outcomeWords(outcome, operation)}`;
        return (
          <td
            key={column}
            {...outcomeLook(outcome)}
            role="gridcell"
            title={words}
            aria-label={words}
            aria-selected={column === picked}
            aria-current={column === running || undefined}
            data-reached={reachedColumns.includes(String(column)) || undefined}
            tabIndex={column === focusable ? 0 : -1}
          >
            <OutcomeLabel outcome={outcome} operation={operation} isBrief={isDense(columns)} />
          </td>
        );
      })}
    </tr>
  );
});

const MOVES = new Map<string, Cell>(
  Object.entries({
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    Enter: [0, 0],
    " ": [0, 0],
  }),
);

function cellOf(target: EventTarget): Cell | undefined {
  const cell = (target as Element).closest("tbody td") as HTMLTableCellElement | null;
  return cell
    ? [(cell.parentElement as HTMLTableRowElement).sectionRowIndex, cell.cellIndex - 1]
    : undefined;
}

function pickAt(target: EventTarget, onPick: GridProps["onPick"]): void {
  const cell = cellOf(target);
  if (cell) onPick(cell);
}

function pickByKey(event: KeyboardEvent<HTMLTableElement>, onPick: GridProps["onPick"]): void {
  const from = cellOf(event.target);
  const move = MOVES.get(event.key);
  if (!from || !move) return;
  const [row, column] = [from[0] + move[0], Math.max(0, from[1] + move[1])];
  // A row's first cell is its heading.
  const to = event.currentTarget.tBodies[0]!.rows[row]?.cells[column + 1];
  if (!to) return;
  event.preventDefault();
  to.focus();
  pickAt(to, onPick);
}

export function Grid({
  operation,
  rows,
  columns,
  outcomes,
  running,
  picked,
  reached,
  onPick,
}: GridProps): ReactNode {
  const [first, second] = operation.params;
  const inRow = (cell: Cell | undefined, row: number): number | undefined =>
    cell?.[0] === row ? cell[1] : undefined;
  return (
    <table
      className="dispatch-table"
      role="grid"
      aria-label={`Methods of ${operation.name} by run-time class`}
      data-dense={isDense(columns)}
      onClick={({ target }) => pickAt(target, onPick)}
      onKeyDown={(event) => pickByKey(event, onPick)}
    >
      <thead>
        <tr>
          <th className="mono muted" translate="no">
            {second ? `${first!.name} ↓ ${second.name} →` : (first?.name ?? "no parameters")}
          </th>
          {columns.map((type) => (
            <th key={type} scope="col">
              <TypeLabel type={type} />
            </th>
          ))}
          {columns.length === 0 && <th className="muted">runs</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((type, row) => (
          <Row
            key={type}
            {...{ operation, type, columns }}
            outcomes={outcomes[row]!}
            running={inRow(running, row)}
            picked={inRow(picked, row)}
            focusable={inRow(picked ?? [0, 0], row)}
            reached={reached[row] ?? ""}
          />
        ))}
      </tbody>
    </table>
  );
}
