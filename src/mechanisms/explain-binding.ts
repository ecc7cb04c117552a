// What can be said of a call before the run, and of its arguments during it.
import { erased, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { listed, withArticle } from "../types/wording";
import { reachableMethods } from "./coverage";
import { explainOutcome } from "./explain";
import { mechanismOf } from "./index";
import type { Call } from "./mechanism";
import { callLabel, methodLabel, onOf } from "./operation";

/** Says which overload the call is bound to, or what the run decides. Only static types count. */
export function explainBinding(call: Call): string {
  const { operation, hierarchy, staticTypes, running, isSuper } = call;
  const mechanism = mechanismOf(operation);
  if (running.length > 0 && mechanism.goesBy !== "receiver")
    return `It runs the method of ${operation.name} that would have been chosen without this one.`;
  if (mechanism.goesBy === "run-time") {
    const methods = [...new Set(reachableMethods(operation, hierarchy, staticTypes))];
    const labels = methods.sort((a, b) => a - b).map((method) => methodLabel(operation, method));
    const among = labels.length > 0 ? ` ${listed(labels, "or", 5)}` : "";
    return `Under ${operation.mechanism} the compiler binds nothing: the run-time types choose${among}.`;
  }
  const selection = mechanism.select(call);
  const { outcome, picked } = selection;
  const isFullyBound = running.length > 0 || isSuper || mechanism.goesBy === "static";
  const on = outcome.kind === "method" ? onOf(operation, outcome.method) : undefined;
  if (isFullyBound && on) return `It is bound to ${callLabel(operation, on)}, which always runs.`;
  if (isFullyBound || !picked) return explainOutcome(call, selection);
  const overload = callLabel(operation, picked) + (on ? ` of ${on[0]}` : "");
  return `It is bound to the overload ${overload}. In the run, the receiver's class picks the override.`;
}

/** What an argument turns out to be, where that is not what its static type says. */
export function explainRunTimeType(
  { hierarchy, staticTypes, runTimeTypes, isSuper }: Call,
  position: number,
): string | undefined {
  const [declared, actual] = [staticTypes[position]!, runTimeTypes[position]!];
  const isOwn = (type: TypeName): boolean => hierarchy.get(type) !== undefined;
  const isWorthSaying = isOwn(actual) || actual === NULL || declared === OBJECT;
  if (erased(declared) === erased(actual) || !isWorthSaying) return undefined;
  const fact = `In the run it is ${withArticle(actual)}`;
  const isBadCast = isOwn(actual) && !isSuper && !hierarchy.fits(erased(actual), erased(declared));
  return isBadCast
    ? `${fact}, which is no ${declared}: casts are not checked here, and Java would have thrown a ClassCastException.`
    : `${fact}.`;
}
