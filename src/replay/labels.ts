// Short names for a call, its objects and its result, shared by the diagrams and by `explain`.
import { mechanismOf } from "../mechanisms";
import { callLabel } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { snapshotText } from "../sandbox/trace";
import type { Snapshot } from "../sandbox/trace";
import { ANY_LIST, OBJECT, signature, VOID } from "../types/expression";
import type { Frame } from "./steps";

const PLAIN_WORDS = new Map([
  [ANY_LIST, "list"],
  [OBJECT, "object"],
]);

/** "Circle #2": the number tells objects apart, and is the same wherever one is shown. */
export function objectLabel({ type, id }: Pick<Snapshot, "type" | "id">): string {
  const name = PLAIN_WORDS.get(type) ?? type;
  return id === undefined ? name : `${name} #${id}`;
}

export function valueLabel(value: Snapshot): string {
  return value.id === undefined ? snapshotText(value, 28) : objectLabel(value);
}

/** The overload that the compiler bound the call to, or the static types where it binds none. */
export function boundLabel({ call, selection }: Frame): string {
  const { operation, staticTypes, running, isSuper } = call;
  if (running.length > 0) return "next()";
  const { picked, outcome, words } = selection;
  if (words) return words.bound;
  const { goesBy } = mechanismOf(operation);
  if (goesBy === "receiver") {
    const receiver = isSuper ? "super" : staticTypes[0];
    return `${receiver}.${callLabel(operation, picked ?? staticTypes.slice(1))}`;
  }
  const isBound = goesBy === "static" && outcome.kind === "method";
  return callLabel(operation, isBound ? operation.methods[outcome.method]!.on : staticTypes);
}

export function methodLabel(operation: Operation, method: number): string {
  const { label, on } = operation.methods[method]!;
  return label ?? callLabel(operation, on);
}

/** Whether the call's visitor has one overloaded `visit`, and not a name for each type. */
export function hasOverloadedVisit({ call }: Frame): boolean {
  return call.operation.visitor?.names === "overloaded";
}

/** The method that ran, or why none did. */
export function ranLabel({ call: { operation }, method, selection }: Frame): string {
  if (method === undefined)
    return selection.outcome.kind === "ambiguous" ? "ambiguous" : "no method";
  const { on, label } = operation.methods[method]!;
  if (label) return `runs ${label}`;
  const isMember = mechanismOf(operation).goesBy === "receiver";
  return `runs ${isMember ? `${on[0]}.${callLabel(operation, on.slice(1))}` : signature(on)}`;
}

/** What the call returned, or that it threw. It is empty for a call that returns nothing. */
export function resultLabel({ result, call }: Frame): string {
  if (!result) return "throws";
  return call.operation.returns === VOID ? "" : valueLabel(result);
}
