// Generic operations as mechanisms see them. Type variables become their bounds, and erased types
// lose their arguments.
import { erased, hasArguments, nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { atBounds } from "../types/type-variables";
import type { Mechanism } from "./mechanism";
import { filledIn } from "./operation";
import type { Lowered, Operation } from "./operation";

export function isReified({ generics }: { generics?: string }): boolean {
  return generics === "reified";
}

/** Whether the mechanism goes by this argument's run-time type, without its type arguments. */
export function erasesAt(operation: Operation, mechanism: Mechanism, position: number): boolean {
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

/** The traits of a mechanism that decide how an operation is lowered for it. */
type LoweringTraits = Pick<Mechanism, "goesBy" | "reifies">;

const loweredCache = new WeakMap<
  Operation,
  LoweringTraits & { hierarchy: Hierarchy; result: Lowered }
>();

/**
 * The operation that the mechanism works on. One with nothing generic is returned as it is. The
 * result is cached, since every selection needs it, and `membersOf` goes by its identity.
 */
export function lowered(operation: Operation, mechanism: Mechanism, hierarchy: Hierarchy): Lowered {
  const { goesBy, reifies } = mechanism;
  const cached = loweredCache.get(operation);
  if (cached?.hierarchy === hierarchy && cached.goesBy === goesBy && cached.reifies === reifies)
    return cached.result;
  const result = lowerOperation(operation, mechanism, hierarchy);
  loweredCache.set(operation, { hierarchy, goesBy, reifies, result });
  return result;
}

function lowerOperation(operation: Operation, mechanism: Mechanism, hierarchy: Hierarchy): Lowered {
  const { typeParams, params, methods } = operation;
  const lower = (type: TypeName, position: number): TypeName => {
    const isReceiver = mechanism.goesBy === "receiver" && position === 0;
    const bounded = atBounds(isReceiver ? nonNull(type) : type, typeParams);
    return erasesAt(operation, mechanism, position) ? erased(bounded) : bounded;
  };
  const signatures = [params.map(({ type }) => type), ...methods.map(({ on }) => on)];
  const isPlain =
    !typeParams?.length &&
    signatures.every((types) => types.every((type, at) => lower(type, at) === type));
  if (isPlain) return operation;
  return {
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
