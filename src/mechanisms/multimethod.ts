// Multiple dispatch: the most specific method for the run-time types of all arguments.
import { indented } from "../codegen/code";
import type { Code } from "../codegen/code";
import { quote } from "../codegen/quote";
import { namesIn } from "../types/expression";
import type { TypeName } from "../types/expression";
import { warning } from "../types/problem";
import type { Problem } from "../types/problem";
import type { Call, EmittedOperation, Mechanism, Selection } from "./mechanism";
import { callLabel } from "./operation";
import type { Lowered } from "./operation";
import { classObstacle, seenAtRunTime, selectMostSpecific } from "./specificity";
import type { OperationWriter } from "./writer";

export function selectByRunTimeTypes(call: Call): Selection {
  return selectMostSpecific(call, seenAtRunTime(call));
}

/** Julia would take `(T, T)` to mean that the two run-time types are one. */
function check({ declared }: Lowered): Problem[] {
  if (!declared) return [];
  const { name, typeParams = [], params, methods } = declared;
  const repeatedIn = (types: readonly TypeName[]): string | undefined =>
    typeParams.find((variable) => types.filter((type) => namesIn(type).includes(variable.name)).length > 1)?.name;
  const signatures = [...methods.map(({ on }) => on), params.map(({ type }) => type)];
  const at = signatures.findIndex(repeatedIn);
  if (at < 0) return [];
  const variable = repeatedIn(signatures[at]!);
  const message = `${callLabel(declared, signatures[at]!)} repeats ${variable}. Julia would apply it only where ${variable} is the same run-time type each time; here ${variable} goes by its bound, so they may differ.`;
  return [warning("repeated-variable", message, { operation: name, ...(at < methods.length && { method: at }) })];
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
  obstacle: classObstacle,
  check,
  emit: (writer) => emitMethodChain(writer, "multimethod"),
};
