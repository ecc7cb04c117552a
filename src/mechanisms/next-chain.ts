// For idioms that settle `next()` before the run: which methods follow one another, and the call
// that strings them together.
import { call } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Outcome } from "./mechanism";
import { paramTypes } from "./operation";
import { mostSpecific, outcomeAmong } from "./specificity";
import type { OperationWriter } from "./writer";

/** The winner among `applicable`, then the winner among the rest, as long as they call `next`. */
export function chainOf(writer: OperationWriter, applicable: readonly number[]): Outcome[] {
  const outcomes: Outcome[] = [];
  let left = applicable;
  for (;;) {
    const outcome = outcomeAmong(mostSpecific(left, writer.operation, writer.hierarchy));
    outcomes.push(outcome);
    if (outcome.kind !== "method" || !writer.usesNext(outcome.method)) return outcomes;
    left = left.filter((method) => method !== outcome.method);
  }
}

/**
 * Calls the first method of a chain, handing it the rest as `next`. `args` writes the arguments for
 * a method, or without one for the failure.
 */
export function invokeChain(
  writer: OperationWriter,
  chain: readonly Outcome[],
  args: (method?: number) => readonly Code[],
): Code {
  const { params, passesArguments } = writer;
  const handedOn = (method?: number): readonly Code[] =>
    method === undefined
      ? params
      : writer
          .passed(params, paramTypes(writer.operation), writer.on(method))
          .map(({ code }) => code);
  const head = `(${passesArguments ? params.join(", ") : ""}) => `;
  return chain.reduceRight((next: Code, outcome, at) => {
    const given = passesArguments && at > 0 ? handedOn : args;
    if (outcome.kind !== "method") return writer.failure(outcome, given());
    return call(writer.functionName(outcome.method), [
      ...given(outcome.method),
      next && [head, next],
    ]);
  }, undefined);
}
