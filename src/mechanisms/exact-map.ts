// A map keyed by class. It knows nothing of inheritance, so a subclass misses.
import { call, lines, returning } from "../codegen/code";
import { isNullable } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { warning } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { isReified } from "./lowered-operation";
import type { Call, EmittedOperation, Mechanism, Obstacle, Selection } from "./mechanism";
import { classObstacle } from "./obstacles";
import { callLabel, onOf } from "./operation";
import type { Operation } from "./operation";
import { emitRegistry } from "./registration";
import { applicableMethods, misfits, outcomeAmong, seenAtRunTime } from "./specificity";
import type { OperationWriter } from "./writer";

function select(call: Call): Selection {
  const seen = seenAtRunTime(call);
  const { applicable, verdicts } = applicableMethods(call, (on) =>
    misfits(seen, on, call.hierarchy),
  );
  const exact = applicable.filter((method) => {
    const on = onOf(call.operation, method);
    const positions = [...seen.keys()].filter((at) => seen[at] !== on[at] && !isNullable(on[at]!));
    if (positions.length > 0) verdicts[method] = { kind: "not-exact", positions };
    return positions.length === 0;
  });
  return { outcome: outcomeAmong(exact), verdicts, seen };
}

/** Whether the methods take null at a position. Such an argument is no part of the key. */
function takesNullAt({ methods }: Operation, position: number): boolean {
  return methods.some(({ on }) => isNullable(on[position]!));
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  const isMixed = (at: number): boolean =>
    takesNullAt(operation, at) && operation.methods.some(({ on }) => !isNullable(on[at]!));
  const mixed = operation.params.find((_, at) => isMixed(at));
  if (!mixed) return classObstacle(operation, hierarchy);
  return {
    reason: `null has no class to be a key, so ${mixed.name} cannot both take null and be chosen by`,
  };
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  return operation.methods.flatMap(({ on }, method) => {
    const type = on.find((each) => hierarchy.get(each) && !hierarchy.isConcrete(each));
    if (type === undefined) return [];
    const message = `${callLabel(operation, on)} can never run: an exact map looks up a value's own class, and no value's class is ${type}.`;
    const fix: Fix = { kind: "use-mechanism", operation: operation.name, mechanism: "walking-map" };
    return [warning("dead-method", message, { operation: operation.name, method }, [fix])];
  });
}

function emit(writer: OperationWriter): EmittedOperation {
  const { module, params } = writer;
  const registry = emitRegistry(writer);
  const handler = module.names.nested(params).claim("handler");
  const classOf = (param: string): string =>
    `${module.classOf(isReified(writer.operation))}(${param})`;
  const key = params
    .map((param, at) => (takesNullAt(writer.operation, at) ? "Object" : classOf(param)))
    .join(", ");
  const next = writer.anyUsesNext && ["() => ", writer.failure()];
  const lookUp = lines(
    `const ${handler} = ${registry.name}.get([${key}]);`,
    returning([`${handler} ? `, call(handler, [...params, next]), " : ", writer.failure()]),
  );
  return writer.calledByName([registry.code, writer.entry(lookUp)]);
}

export const exactMap: Mechanism = {
  summary: "The method registered for exactly these classes; a subclass misses",
  asIn: "a map keyed by class",
  goesBy: "run-time",
  rule: "exact",
  reifies: true,
  select,
  climb: (type) => [type],
  obstacle,
  check,
  emit,
};
