// Multiple dispatch: the most specific method for the run-time types of all arguments.
import { innermost, isPrimitive, namesIn, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { warning } from "../types/problem";
import type { Problem } from "../types/problem";
import type { Call, EmittedOperation, Mechanism, Selection } from "./mechanism";
import { classObstacle } from "./obstacles";
import { callLabel } from "./operation";
import type { Lowered } from "./operation";
import { emitGenericFunction } from "./registration";
import { seenAtRunTime, selectMostSpecific } from "./specificity";
import type { OperationWriter } from "./writer";

export function selectByRunTimeTypes(call: Call): Selection {
  return selectMostSpecific(call, seenAtRunTime(call));
}

/** Warns of a repeated type variable, because Julia takes `(T, T)` to mean one run-time type. */
function check({ declared }: Lowered): Problem[] {
  if (!declared) return [];
  const { name, typeParams = [], params, methods } = declared;
  const repeatedIn = (types: readonly TypeName[]): string | undefined =>
    typeParams.find(
      (variable) => types.filter((type) => namesIn(type).includes(variable.name)).length > 1,
    )?.name;
  const signatures = [...methods.map(({ on }) => on), params.map(({ type }) => type)];
  const at = signatures.findIndex(repeatedIn);
  if (at < 0) return [];
  const variable = repeatedIn(signatures[at]!);
  const message = [
    `${callLabel(declared, signatures[at]!)} repeats ${variable}.`,
    `Julia would apply it only where ${variable} is the same run-time type each time;`,
    `here ${variable} goes by its bound, so they may differ.`,
  ].join(" ");
  const place = at < methods.length ? { operation: name, method: at } : { operation: name };
  return [warning("repeated-variable", message, place)];
}

/** Whether plain classes are all that its methods go by, and none goes on to the next. */
function isPlain({ anyUsesNext, operation, hierarchy }: OperationWriter): boolean {
  const isClass = (type: TypeName): boolean =>
    type === OBJECT ||
    isPrimitive(type) ||
    (type === innermost(type) && hierarchy.get(type) !== undefined && !hierarchy.isInterface(type));
  return (
    !anyUsesNext &&
    hierarchy.instantiations.length === 0 &&
    operation.methods.every(({ on }) => on.every(isClass))
  );
}

/** A program gets the short helper if that serves all of its multimethods. */
function emit(writer: OperationWriter): EmittedOperation {
  const { module, writers } = writer;
  const areAllPlain = module.once("plain multimethods", () =>
    [...writers.values()].every((each) => each.mechanism !== writer.mechanism || isPlain(each)),
  );
  const [maker, type] = areAllPlain
    ? ["multimethod", "Multimethod"]
    : ["fullMultimethod", "GenericFunction"];
  return emitGenericFunction(writer, module.helpers.use(maker, "multimethod"), type);
}

export const multimethod: Mechanism = {
  summary: "The most specific method for the run-time types of all arguments",
  asIn: "Julia",
  goesBy: "run-time",
  rule: "most-specific",
  reifies: true,
  select: selectByRunTimeTypes,
  obstacle: classObstacle,
  check,
  emit,
};
