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
    const methods = [...new Set(reachableMethods(operation, hierarchy, staticTypes))].sort(
      (a, b) => a - b,
    );
    const among = listed(
      methods.map((method) => methodLabel(operation, method)),
      "or",
      5,
    );
    return `Under ${operation.mechanism} the compiler binds nothing: the run-time types choose${among && ` ${among}`}.`;
  }
  const selection = mechanism.select(call);
  const { outcome, picked } = selection;
  const hasNoRun = running.length > 0 || isSuper || mechanism.goesBy === "static";
  if (hasNoRun && outcome.kind === "method")
    return `It is bound to ${callLabel(operation, onOf(operation, outcome.method))}, which always runs.`;
  if (hasNoRun || !picked) return explainOutcome(call, selection);
  const owner = outcome.kind === "method" ? ` of ${onOf(operation, outcome.method)[0]}` : "";
  return `It is bound to the overload ${callLabel(operation, picked)}${owner}. In the run, the receiver's class picks the override.`;
}

/** What an argument turns out to be, where that is not what its static type says. */
export function explainRunTimeType(
  { hierarchy, staticTypes, runTimeTypes, isSuper }: Call,
  position: number,
): string | undefined {
  const [declared, actual] = [staticTypes[position]!, runTimeTypes[position]!];
  const isOwn = (type: TypeName): boolean => hierarchy.get(type) !== undefined;
  if (
    erased(declared) === erased(actual) ||
    (!isOwn(actual) && actual !== NULL && declared !== OBJECT)
  )
    return undefined;
  const fact = `In the run it is ${withArticle(actual)}`;
  const isFalse = isOwn(actual) && !isSuper && !hierarchy.fits(erased(actual), erased(declared));
  return isFalse
    ? `${fact}, which is no ${declared}: casts are not checked here, and Java would have thrown a ClassCastException.`
    : `${fact}.`;
}
