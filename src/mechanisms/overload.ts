// Overloading: the compiler picks by static types. TypeScript has none, so each overload gets a name of its own.
import type { TypeName } from "../types/expression";
import type { Call, EmittedCall, EmittedOperation, Mechanism, Selection } from "./mechanism";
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
  const { hierarchy } = writer;

  function call(args: readonly string[], staticTypes: readonly TypeName[]): EmittedCall {
    const chain = writer.chain(
      writer.methods.filter((method) => hierarchy.allSubtypes(staticTypes, writer.on(method))),
    );
    const [first] = chain;
    const note = first?.kind === "method" ? writer.pickNote(args, staticTypes, writer.on(first.method)) : undefined;
    return { code: writer.invoke(chain, () => args), note };
  }

  return {
    declarations: [...writer.methodFunctions(), ...writer.entriesForBodies(call)],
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
