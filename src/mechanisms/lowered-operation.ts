// Generic operations as mechanisms see them. Type variables become their bounds, and erased types
// lose their arguments.
import { atBounds } from "../types/type-variables";
import { erased, hasArguments, nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { withArticle } from "../types/wording";
import type { Call, Mechanism, Obstacle } from "./mechanism";
import { callLabel, filledIn, paramTypes } from "./operation";
import type { Lowered, Operation } from "./operation";

export function isReified({ generics }: { generics?: string }): boolean {
  return generics === "reified";
}

/** Whether the mechanism goes by this argument's run-time type, without its type arguments. */
function erasesAt(operation: Operation, mechanism: Mechanism, position: number): boolean {
  const isDynamic =
    mechanism.goesBy === "run-time" || (mechanism.goesBy === "receiver" && position === 0);
  return isDynamic && !(isReified(operation) && mechanism.reifies);
}

/**
 * A method's own result: the one that it declares, or the operation's generic result as the
 * receiver's class fills that in. Undefined if it has none.
 */
export function ownResult(
  operation: Operation,
  method: number,
  mechanism: Mechanism,
  hierarchy: Hierarchy,
): TypeName | undefined {
  const { params, typeParams = [], returns } = operation;
  const { on, returns: own } = operation.methods[method]!;
  const [declared, receiver] = [params[0]?.type, on[0]];
  if (own !== undefined || mechanism.goesBy !== "receiver" || !declared || !receiver) return own;
  if (erased(declared) === erased(receiver) || hierarchy.typeParams(receiver).length > 0)
    return undefined;
  const filled = filledIn(returns, declared, receiver, typeParams, hierarchy);
  return filled === atBounds(returns, typeParams) ? undefined : filled;
}

const loweredOperations = new WeakMap<Operation, { hierarchy: Hierarchy; result: Lowered }>();

/** The operation that the mechanism works on. One with nothing generic is returned as it is. */
export function lowered(operation: Operation, mechanism: Mechanism, hierarchy: Hierarchy): Lowered {
  const known = loweredOperations.get(operation);
  if (known?.hierarchy === hierarchy && known.result.mechanism === operation.mechanism)
    return known.result;
  const { typeParams, params, methods } = operation;
  const lower = (type: TypeName, position: number): TypeName => {
    const bounded = atBounds(
      mechanism.goesBy === "receiver" && position === 0 ? nonNull(type) : type,
      typeParams,
    );
    return erasesAt(operation, mechanism, position) ? erased(bounded) : bounded;
  };
  const signatures = [params.map(({ type }) => type), ...methods.map(({ on }) => on)];
  const isPlain =
    !typeParams?.length &&
    signatures.every((types) => types.every((type, at) => lower(type, at) === type));
  const result = isPlain
    ? operation
    : {
        ...operation,
        declared: operation,
        typeParams: [],
        params: params.map((param, at) => ({ ...param, type: lower(param.type, at) })),
        returns: atBounds(operation.returns, typeParams),
        methods: methods.map(({ on, body }, method) => {
          const own = ownResult(operation, method, mechanism, hierarchy);
          return { on: on.map(lower), body, returns: own && atBounds(own, typeParams) };
        }),
      };
  loweredOperations.set(operation, { hierarchy, result });
  return result;
}

function reificationObstacle(operation: Operation, mechanism: Mechanism): Obstacle | undefined {
  if (!isReified(operation)) return undefined;
  const declared = paramTypes(operation);
  const needed = operation.methods
    .flatMap(({ on }) =>
      on
        .map((type) => atBounds(type, operation.typeParams))
        .filter((type, at) => erasesAt(operation, mechanism, at) && type !== declared[at]),
    )
    .find((type) => hasArguments(type));
  return needed === undefined
    ? undefined
    : {
        reason: `it works through code written once inside ${erased(needed)}, which cannot single out ${needed}`,
      };
}

/** Wraps a mechanism, so that callers can pass it operations that are not lowered. */
export function withGenerics(mechanism: Mechanism): Mechanism {
  const lower = (operation: Operation, hierarchy: Hierarchy): Operation =>
    lowered(operation, mechanism, hierarchy);
  const lowerCall = (call: Call): Call => ({
    ...call,
    operation: lower(call.operation, call.hierarchy),
    runTimeTypes: call.runTimeTypes.map((type, at) =>
      erasesAt(call.operation, mechanism, at) ? erased(type) : type,
    ),
  });
  const { failedBinding, passesFor, check } = mechanism;
  return {
    ...mechanism,
    select: (call) => mechanism.select(lowerCall(call)),
    failedBinding: failedBinding && ((call) => failedBinding(lowerCall(call))),
    passesFor:
      passesFor &&
      ((operation, hierarchy, at, type) =>
        passesFor(lower(operation, hierarchy), hierarchy, at, erased(type))),
    obstacle: (operation, hierarchy) =>
      reificationObstacle(operation, mechanism) ??
      mechanism.obstacle?.(lower(operation, hierarchy), hierarchy),
    check: (operation, hierarchy) => [
      ...uncheckedWarnings(operation, mechanism),
      ...(check?.(lower(operation, hierarchy), hierarchy) ?? []),
    ],
  };
}

/** The run-time types that an operation can tell apart, for an argument of a static type. */
export function runTimeTypesFor(
  operation: Operation,
  hierarchy: Hierarchy,
  staticType: TypeName,
): TypeName[] {
  const types = hierarchy.runTimeTypes(staticType);
  if (!isReified(operation)) return types.map((type) => (hasArguments(type) ? erased(type) : type));
  return types.flatMap((type) => {
    const known = hierarchy.instantiations.filter(
      (each) => erased(each) === erased(type) && hierarchy.isSubtype(each, staticType),
    );
    return known.length > 0 ? known : [type];
  });
}

function reifying({ name }: Operation): Fix[] {
  return [{ kind: "reify", operation: name }];
}

function uncheckedWarnings(operation: Operation, mechanism: Mechanism): Problem[] {
  const declared = paramTypes(operation);
  return operation.methods.flatMap(({ on }, method) => {
    const type = on
      .map((each) => atBounds(each, operation.typeParams))
      .find(
        (each, at) =>
          hasArguments(each) && erasesAt(operation, mechanism, at) && !hasArguments(declared[at]!),
      );
    if (type === undefined) return [];
    const message = `${callLabel(operation, on)} is unchecked: type arguments are erased, so every ${erased(type)} passes for ${withArticle(type)}, and reading the wrong one fails.`;
    return [
      warning("unchecked", message, { operation: operation.name, method }, reifying(operation)),
    ];
  });
}

/** Java's rule: methods that differ only in what erasure removes cannot stand side by side. */
export function erasureClashes(
  operation: Operation,
  mechanism: Mechanism,
  hierarchy: Hierarchy,
): Problem[] {
  const { methods, typeParams } = operation;
  const after = methods.map(({ on }) =>
    on.map((type) =>
      isReified(operation) ? atBounds(type, typeParams) : erased(atBounds(type, typeParams)),
    ),
  );
  if (after.every((on, method) => on.join() === methods[method]!.on.join())) return [];
  const rest = (types: readonly TypeName[]): string => types.slice(1).join();
  const related = (a: TypeName, b: TypeName): boolean =>
    hierarchy.isSubtype(a, b) || hierarchy.isSubtype(b, a);

  function clash(a: number, b: number): boolean {
    const [one, other] = [methods[a]!.on, methods[b]!.on];
    const [oneAfter, otherAfter] = [after[a]!, after[b]!];
    if (rest(oneAfter) !== rest(otherAfter)) return false;
    if (oneAfter[0] === otherAfter[0]) return one.join() !== other.join();
    // Instance methods also clash between a class and its subclass, where erasure would turn an
    // overload into an override.
    const bothLoseArguments = rest(one) !== rest(oneAfter) && rest(other) !== rest(otherAfter);
    return (
      mechanism.goesBy === "receiver" &&
      rest(one) !== rest(other) &&
      bothLoseArguments &&
      related(oneAfter[0]!, otherAfter[0]!)
    );
  }

  return methods.flatMap(({ on }, method) => {
    const earlier = methods.slice(0, method).find((_, other) => clash(other, method));
    if (!earlier) return [];
    const message = `${callLabel(operation, earlier.on)} and ${callLabel(operation, on)} have the same erasure, ${callLabel(operation, after[method]!)}. Java's rule: such methods clash.`;
    const fixes = isReified(operation) ? [] : reifying(operation);
    return [error("erasure-clash", message, { operation: operation.name, method }, fixes)];
  });
}
