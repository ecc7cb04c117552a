// The one method that would fill a gap or settle a tie.
import type { TypeName } from "../types/expression";
import type { Fix } from "../types/problem";
import { mechanismOf } from "./index";
import type { Call, Selection } from "./mechanism";
import { onOf } from "./operation";

/** The fix that adds a method to fill this gap or settle this tie, if one method can. */
export function settlingFix(call: Call, selection: Selection): Fix | undefined {
  const { operation, hierarchy } = call;
  const { outcome } = selection;
  const isFromJava = operation.javaMechanism || operation.methods[0]?.label;
  const isPastLastMethod = outcome.kind === "none" && call.running.length > 0;
  if (isFromJava || isPastLastMethod || outcome.kind === "method") return undefined;

  const on = settlingTypes(call, selection);
  const isTaken = operation.methods.some((method) => method.on.join() === on.join());
  if (isTaken || on.some((type) => hierarchy.typeFault(type))) return undefined;

  const mechanism = mechanismOf(operation);
  const mended = { ...operation, methods: [...operation.methods, { on, body: "" }] };
  if (mechanism.obstacle?.(mended, hierarchy)) return undefined;
  const settles = mechanism.select({ ...call, operation: mended }).outcome.kind === "method";
  return settles ? { kind: "add-method", operation: operation.name, on } : undefined;
}

/** At each position, the most specific of the rivals' types, or else the argument's own. */
function settlingTypes({ operation, hierarchy }: Call, { outcome, seen }: Selection): TypeName[] {
  const rivals = outcome.kind === "ambiguous" ? outcome.rivals : [];
  return seen.map((type, at) => {
    const lowest = hierarchy.lowest(rivals.map((method) => onOf(operation, method)[at]!));
    return lowest.length === 1 ? lowest[0]! : type;
  });
}
