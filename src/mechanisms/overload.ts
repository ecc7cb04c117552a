// Overloading: the compiler picks by static types. TypeScript cannot do that, so each overload gets
// a name of its own.
import type { Target } from "../bodies/write-calls";
import type { Code } from "../codegen/code";
import type { TypeName } from "../types/expression";
import { exactCall } from "./mechanism";
import type {
  Call,
  EmittedCall,
  EmittedOperation,
  Mechanism,
  Outcome,
  Selection,
} from "./mechanism";
import { invokeChain } from "./next-chain";
import { nullableTwinObstacle } from "./obstacles";
import { onOf, resultOf } from "./operation";
import { pickNote } from "./pick-note";
import { applicableMethods, bestOverloads, javaFit, misfits, outcomeAmong } from "./specificity";
import type { OperationWriter } from "./writer";

function select(call: Call): Selection {
  const { operation, hierarchy, staticTypes: seen } = call;
  const fit = javaFit(hierarchy);
  const on = (method: number): TypeName[] => onOf(operation, method);
  const { applicable, verdicts } = applicableMethods(call, (types) => misfits(seen, types, fit));
  const best = bestOverloads(applicable, on, seen, hierarchy);
  for (const method of applicable) {
    const to = best.find((other) => fit.allSubtypes(on(other), on(method)));
    if (!best.includes(method))
      verdicts[method] = to === undefined ? { kind: "boxes" } : { kind: "less-specific", to };
    else if (best.length > 1) verdicts[method] = { kind: "tied" };
  }
  return { outcome: outcomeAmong(best), verdicts, seen };
}

function failedBinding(call: Call): Selection | undefined {
  const selection = select(call);
  return selection.outcome.kind === "method" ? undefined : selection;
}

/** The winner, and then each next one for as long as `next()` may be called. */
function chainFor(
  writer: OperationWriter,
  staticTypes: readonly TypeName[],
  running: number[] = [],
): Outcome[] {
  const { operation, hierarchy } = writer;
  const { outcome } = select(exactCall(operation, hierarchy, staticTypes, running));
  const goesOn = outcome.kind === "method" && writer.usesNext(outcome.method);
  return goesOn
    ? [outcome, ...chainFor(writer, staticTypes, [...running, outcome.method])]
    : [outcome];
}

function boundTarget(
  writer: OperationWriter,
  staticTypes: readonly TypeName[],
): Target | undefined {
  const [first, next] = chainFor(writer, staticTypes);
  if (first?.kind !== "method" || next) return undefined;
  const { method } = first;
  return {
    kind: "function",
    name: writer.functionName(method),
    params: writer.on(method),
    result: resultOf(writer.operation, method),
  };
}

function emit(writer: OperationWriter): EmittedOperation {
  function call(args: readonly string[], staticTypes: readonly TypeName[]): EmittedCall {
    const chain = chainFor(writer, staticTypes);
    const passed = (method?: number): readonly Code[] =>
      method === undefined
        ? args
        : writer.passed(args, staticTypes, writer.on(method)).map(({ code }) => code);
    const code = invokeChain(writer, chain, passed);
    const [first] = chain;
    if (first?.kind !== "method") return { code };
    const picked = writer.on(first.method);
    const note =
      args.length > 0 ? pickNote(writer.operation, args, staticTypes, picked) : undefined;
    return { code, note, result: resultOf(writer.operation, first.method) };
  }

  return { declarations: writer.methodFunctions(), call };
}

export const overload: Mechanism = {
  summary: "The most specific method for the static types, picked before the run",
  asIn: "Java static methods",
  goesBy: "static",
  rule: "most-specific",
  select,
  failedBinding,
  obstacle: nullableTwinObstacle,
  emit,
  boundTarget,
};
