// Multiple dispatch: the most specific method for the run-time types of all arguments.
import { indented } from "../codegen/code";
import type { Code } from "../codegen/code";
import { quote } from "../codegen/quote";
import type { Call, EmittedOperation, Mechanism, Selection } from "./mechanism";
import { listObstacle, seenAtRunTime, selectMostSpecific } from "./specificity";
import type { OperationWriter } from "./writer";

export function selectByRunTimeTypes(call: Call): Selection {
  return selectMostSpecific(call, seenAtRunTime(call));
}

/** `export const collide = maker<...>("collide", ...more).when(...).when(...)`. */
export function emitMethodChain(writer: OperationWriter, maker: string, ...more: string[]): EmittedOperation {
  const { name } = writer.operation;
  const { helpers } = writer.module;
  // Without the annotation, TypeScript cannot type a constant that its own bodies mention.
  const annotation = writer.isCalledFromBodies && `: ${helpers.use("Multimethod")}${writer.typeArguments}`;
  const start = `${helpers.use(maker)}${writer.typeArguments}(${[quote(name), ...more].join(", ")})`;
  const methods = writer.methods.map((method): Code => [
    "\n",
    writer.declareRegistration(method, [`.when(${writer.witnesses(method)}, `, writer.arrow(method), ")"]),
  ]);
  return writer.calledByName([
    [writer.declare(name, [`export const ${name}`, annotation, " = ", start]), indented(methods), ";"],
  ]);
}

export const multimethod: Mechanism = {
  summary: "The most specific method for the run-time types of all arguments",
  asIn: "Julia",
  goesBy: "run-time",
  reifies: true,
  select: selectByRunTimeTypes,
  obstacle: listObstacle,
  emit: (writer) => emitMethodChain(writer, "multimethod"),
};
