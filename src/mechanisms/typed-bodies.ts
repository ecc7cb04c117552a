// The body of a method or a node, checked in its place among the playground's operations.
import { Body, NEXT } from "../bodies/body";
import type { BodyFault } from "../bodies/body";
import { checkBody } from "../bodies/check-body";
import type { Signature, TypedBody } from "../bodies/typed-body";
import { quote } from "../codegen/quote";
import { nonNull } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import { operationsFor } from "./binding";
import type { Callables } from "./binding";
import { mechanismOf } from "./index";
import { ownResult } from "./lowered-operation";
import type { Operation } from "./operation";

export function methodSignature(operation: Operation, method: number, outer: Hierarchy): Signature {
  const { on } = operation.methods[method]!;
  const hasReceiver = mechanismOf(operation).goesBy === "receiver";
  const params = operation.params.map(({ name, type: declared }, at) => {
    const type = on[at] ?? declared;
    return { name, type: hasReceiver && at === 0 ? nonNull(type) : type };
  });
  return {
    params,
    returns: ownResult(operation, method, mechanismOf(operation), outer) ?? operation.returns,
    hierarchy: outer.withVariables(operation.typeParams),
    place: { operation: operation.name, method },
  };
}

function assignmentFault(
  body: Body,
  { params }: Signature,
  { operations }: Callables,
): BodyFault | undefined {
  const isCallable = (name: string): boolean =>
    (name === NEXT || operations.has(name)) && !params.some((param) => param.name === name);
  const target = body.tree.names.find(
    ({ name, local, isAssigned }) => isAssigned && !local && isCallable(name),
  );
  return (
    target && {
      line: body.lineAt(target.start),
      message: `${target.name} is not a variable, so nothing can be assigned to it.`,
    }
  );
}

/**
 * Parses and checks a body. An invalid one is replaced by one that throws its fault, so that the
 * rest of the program still runs.
 */
export function typedBody(text: string, signature: Signature, callables: Callables): TypedBody {
  const { params, place } = signature;
  const body = Body.of(text);
  const names = params.map(({ name }) => name);
  const isMethod = place.operation !== undefined;
  const fault = body.faultWith(names, isMethod) ?? assignmentFault(body, signature, callables);
  if (!fault) return checkBody(body, signature, operationsFor(signature, callables));
  const thrown = `This body has an error on line ${fault.line}: ${fault.message}`;
  return {
    ...typedBody(`throw ${quote(thrown)};`, signature, callables),
    problems: [error("syntax", fault.message, { ...place, line: fault.line })],
  };
}
