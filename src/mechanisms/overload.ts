// Overloading: the compiler picks by static types. TypeScript has none, so each overload gets a name of its own.
import type { Code } from "../codegen/code";
import type { TypeName } from "../types/expression";
import { listed, withArticle } from "../types/wording";
import type { Call, EmittedOperation, Mechanism, Selection } from "./mechanism";
import { callLabel } from "./operation";
import { selectMostSpecific } from "./specificity";
import type { OperationWriter } from "./writer";

function select(call: Call): Selection {
  return selectMostSpecific(call, call.staticTypes);
}

function refuse(call: Call): Selection | undefined {
  const selection = select(call);
  return selection.outcome.kind === "method" ? undefined : selection;
}

function emit(writer: OperationWriter): EmittedOperation {
  const { operation, hierarchy } = writer;

  function call(args: readonly string[], staticTypes: readonly TypeName[]): { code: Code; note?: string } {
    const chain = writer.chain(
      writer.methods.filter((method) => hierarchy.allSubtypes(staticTypes, writer.on(method))),
    );
    const [first] = chain;
    const declared = listed(args.map((arg, position) => `${arg} is ${withArticle(staticTypes[position]!)}`));
    const note =
      first?.kind === "method"
        ? `To the compiler ${declared}, so it picks ${callLabel(operation, writer.on(first.method))}.`
        : undefined;
    return { code: writer.invoke(chain, () => args), note };
  }

  return {
    declarations: [...writer.methods.map((method) => writer.methodFunction(method)), ...writer.entriesForBodies(call)],
    call,
  };
}

export const overload: Mechanism = {
  summary: "The most specific method for the static types, picked before the run",
  asIn: "Java static methods",
  goesBy: "static",
  select,
  refuse,
  emit,
};
