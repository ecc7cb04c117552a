// Which calls the Compare tab puts side by side.
import { combinations } from "../../../../mechanisms/coverage";
import { runTimeTypesFor } from "../../../../mechanisms/lowered-operation";
import type { Call } from "../../../../mechanisms/mechanism";
import type { Run } from "../../../../replay/steps";
import type { Problem } from "../../../../types/problem";
import type { Subject } from "../subject";

export type CallTypes = Pick<Call, "staticTypes" | "runTimeTypes">;

export const MOST_CALLS = 200;

function keyOf({ staticTypes, runTimeTypes }: CallTypes): string {
  return JSON.stringify([staticTypes, runTimeTypes]);
}

/** The run's distinct calls of the operation, apart from those by `next` or `super`. */
export function callsMade(run: Run | undefined, { operation }: Subject): CallTypes[] {
  const distinct = new Map<string, CallTypes>();
  for (const { frame } of run?.steps ?? []) {
    const call = frame?.call;
    if (call?.operation.name !== operation.name) continue;
    const isOnward = call.running.length > 0 || call.isSuper;
    if (isOnward || call.runTimeTypes.length !== operation.params.length) continue;
    distinct.set(keyOf(call), {
      staticTypes: call.staticTypes,
      runTimeTypes: call.runTimeTypes,
    });
  }
  return [...distinct.values()];
}

/** Stops one past `MOST_CALLS`, which tells that there are more. */
export function possibleCalls({ operation, staticTypes, hierarchy }: Subject): CallTypes[] {
  const calls: CallTypes[] = [];
  const classes = staticTypes.map((type) => runTimeTypesFor(operation, hierarchy, type));
  for (const runTimeTypes of combinations(classes)) {
    calls.push({ staticTypes, runTimeTypes });
    if (calls.length > MOST_CALLS) break;
  }
  return calls;
}

export function callUnder(
  mechanism: string,
  types: CallTypes,
  { operation, hierarchy }: Subject,
): Call {
  return { operation: { ...operation, mechanism }, hierarchy, ...types, running: [] };
}

export interface Column {
  mechanism: string;
  /** Why the mechanism cannot have this operation, if it cannot. */
  error: Problem | undefined;
}

export interface PickedCell {
  mechanism: string;
  types: CallTypes;
}

/** An edit or a toggle may have taken a cell's row or column away since it was picked. */
export function isInTable(
  picked: PickedCell,
  columns: readonly Column[],
  calls: readonly CallTypes[],
): boolean {
  return (
    columns.some(({ mechanism, error }) => mechanism === picked.mechanism && !error) &&
    calls.some((types) => keyOf(types) === keyOf(picked.types))
  );
}
