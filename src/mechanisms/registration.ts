// The code of the mechanisms that register their methods while the program runs: in a map keyed by
// class, or with a generic function.
import { block, call, indented, lines } from "../codegen/code";
import type { Code } from "../codegen/code";
import { quote } from "../codegen/quote";
import { isNullable } from "../types/expression";
import type { EmittedOperation } from "./mechanism";
import { callLabel, paramTypes } from "./operation";
import type { OperationWriter } from "./writer";

/** The map, and a `set` for each method. */
export function emitRegistry(writer: OperationWriter): { name: string; code: Code } {
  const { module } = writer;
  const name = module.names.claim(`${writer.operation.name}ByClass`);
  const entries = writer.methods.map((method) => registration(writer, method, `${name}.set`, ";"));
  const map = `const ${name} = ${module.helpers.use("classMap")}${typeArguments(writer)}();`;
  return { name, code: lines(writer.declare(name, map), ...entries) };
}

/**
 * `export const collide = maker<...>("collide", ...more).when(...).when(...)`. `type` is the helper
 * that names the type of what `maker` returns.
 */
export function emitGenericFunction(
  writer: OperationWriter,
  maker: string,
  type: string,
  ...more: string[]
): EmittedOperation {
  const { name } = writer.operation;
  // Without the annotation, TypeScript cannot type a constant that its own bodies mention.
  const annotation =
    writer.isCalledFromBodies && `: ${writer.module.helpers.use(type)}${typeArguments(writer)}`;
  const start = `${maker}${typeArguments(writer)}(${[quote(name), ...more].join(", ")})`;
  const methods = writer.methods.map((method) => ["\n", registration(writer, method, ".when")]);
  const head = writer.declare(name, [`export const ${name}`, annotation, " = ", start]);
  return writer.calledByName([[head, indented(methods), ";"]]);
}

/** Registering a method changes no other code, so each counts as a declaration of its own. */
function registration(writer: OperationWriter, method: number, callee: string, end?: string): Code {
  const code = call(callee, [witnesses(writer, method), arrow(writer, method)]);
  return writer.declare(callLabel(writer.operation, writer.on(method)), [code, end], method);
}

/** `[Circle, Shape]`: the method's types as run-time values. */
function witnesses(writer: OperationWriter, method: number): string {
  const { module } = writer;
  const values = writer
    .on(method)
    .map((type) =>
      isNullable(type)
        ? `${module.helpers.use("anyOf")}<${module.type(type)}>()`
        : module.token(type),
    );
  return `[${values.join(", ")}]`;
}

/** The method as an arrow function whose parameter types come from its context. */
function arrow(writer: OperationWriter, method: number): Code {
  const hasOwnResult = writer.operation.methods[method]!.returns !== undefined;
  const result = hasOwnResult ? `: ${writer.returnsOf(method)}` : "";
  const params = writer.usesNext(method) ? [...writer.params, "next"] : writer.params;
  const head = `(${params.join(", ")})${result} =>`;
  const expression = writer.expression(method);
  return expression ? [head, " ", expression] : block(head, writer.statements(method));
}

/** `<[Shape, Shape], string>`. */
function typeArguments({ operation, module, returns }: OperationWriter): string {
  const types = paramTypes(operation).map((type) => module.type(type));
  return `<[${types.join(", ")}], ${returns}>`;
}
