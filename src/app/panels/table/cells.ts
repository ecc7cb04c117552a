// Which calls the table shows, and in which cells.
import { mechanismOf } from "../../../mechanisms";
import { runTimeTypesFor } from "../../../mechanisms/lowered-operation";
import type { Call, Outcome } from "../../../mechanisms/mechanism";
import { paramTypes } from "../../../mechanisms/operation";
import type { Operation } from "../../../mechanisms/operation";
import { erased, nonNull, NULL, OBJECT } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";

export type Cell = readonly [row: number, column: number];

/** What the viewer has chosen, by argument position. A later edit may make any of it impossible. */
export interface Choices {
  staticTypes: Record<number, TypeName>;
  /** The classes of the arguments after the second. */
  fixed: Record<number, TypeName>;
  pages: Record<number, number>;
}

export interface Layout {
  staticTypes: TypeName[];
  /** For each argument, every run-time type that it may have. */
  classes: TypeName[][];
  /** For each argument, which page of its classes is showing. */
  pages: number[];
  rows: TypeName[];
  /** Empty for an operation with one parameter. */
  columns: TypeName[];
  /** The run-time types of the arguments after the second. */
  rest: TypeName[];
  outcomes: Outcome[][];
  callAt(cell: Cell): Call;
  cellFor(call: Call | undefined): Cell | undefined;
}

/** The one row of an operation without parameters. */
export const NO_ARGUMENTS = "()";

/** More classes than this along one side are shown a page at a time. */
const PAGE = 60;

export function pageNames(classes: readonly TypeName[]): string[] {
  return classes.filter((_, at) => at % PAGE === 0).map((first) => `from ${first}`);
}

/** Where static types take part in the choice, a call with other ones is not in the table. */
function bindsAlike(
  operation: Operation,
  ours: readonly TypeName[],
  theirs: readonly TypeName[],
): boolean {
  const { goesBy } = mechanismOf(operation);
  const first = goesBy === "receiver" ? 1 : 0;
  const chosenBy = (types: readonly TypeName[]): string =>
    types
      .slice(first)
      .map((type) => erased(nonNull(type)))
      .join();
  return goesBy === "run-time" || chosenBy(ours) === chosenBy(theirs);
}

/** `wired` are the static types to show where the viewer has chosen none. */
export function layOut(
  operation: Operation,
  hierarchy: Hierarchy,
  wired: readonly TypeName[],
  choices: Choices,
): Layout {
  const staticTypes = paramTypes(operation).map((declared, at) => {
    const chosen = choices.staticTypes[at];
    const isUsable =
      chosen !== undefined && !hierarchy.typeFault(chosen) && hierarchy.fits(chosen, declared);
    return isUsable ? chosen : wired[at]!;
  });
  const classes = staticTypes.map((type) => runTimeTypesFor(operation, hierarchy, type));
  const pages = classes.map((all, at) => {
    const page = choices.pages[at] ?? 0;
    return page * PAGE < all.length ? page : 0;
  });
  const [rows = [NO_ARGUMENTS], columns = []] = classes.map((all, at) =>
    all.slice(pages[at]! * PAGE).slice(0, PAGE),
  );
  const rest = classes
    .map((all, at) => all.find((type) => type === choices.fixed[at]) ?? all[0] ?? staticTypes[at]!)
    .slice(2);
  const hasOneColumn = classes.length < 2;

  function callAt([row, column]: Cell): Call {
    const runTimeTypes = [rows[row]!, columns[column]!, ...rest].slice(0, classes.length);
    return { operation, hierarchy, staticTypes, runTimeTypes, running: [] };
  }

  function cellFor(call: Call | undefined): Cell | undefined {
    if (call?.operation.name !== operation.name) return undefined;
    if (!bindsAlike(operation, staticTypes, call.staticTypes)) return undefined;
    const shown = call.runTimeTypes.map((type, at) =>
      type === NULL && !classes[at]?.includes(NULL) ? OBJECT : type,
    );
    const [first = NO_ARGUMENTS, second, ...others] = shown;
    const cell: Cell = [rows.indexOf(first), hasOneColumn ? 0 : columns.indexOf(second!)];
    return cell.includes(-1) || others.join() !== rest.join() ? undefined : cell;
  }

  const columnIndexes = hasOneColumn ? [0] : [...columns.keys()];
  const outcomes = rows.map((_, row) =>
    columnIndexes.map((column) => mechanismOf(operation).select(callAt([row, column])).outcome),
  );
  return { staticTypes, classes, pages, rows, columns, rest, outcomes, callAt, cellFor };
}
