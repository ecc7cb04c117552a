// Checks the types and operations: all that a flow refers to.
import { Body } from "../codegen/body";
import type { Playground } from "../document/schema";
import { bodyCalls } from "../mechanisms/body-calls";
import { bodyProblems, mechanismProblems, signatureProblems } from "../mechanisms/check";
import { gapsAndTies, hurrySearches, refusal } from "../mechanisms/coverage";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { kindOf } from "../nodes";
import { inlineCalls } from "../nodes/inline-body";
import type { Definitions } from "../nodes/kind";
import { checkTypes } from "../types/check";
import type { TypeName } from "../types/expression";
import { nameFault } from "../types/identifiers";
import { error, isError } from "../types/problem";
import type { Problem } from "../types/problem";
import { inlineBodies } from "./bodies";
import { inheritanceClashes, instantiationsIn } from "./generics";
import { findSubflows } from "./subflows";

export interface CheckedDefinitions extends Definitions {
  /** The operations that their mechanisms can write out. One of these may still have an error in a body. */
  writable: ReadonlySet<string>;
  /** The operations whose types are in order, so that any mechanism can be asked to choose for them. */
  wellTyped: ReadonlySet<string>;
  /** The operations that bodies call, each with the static types of those calls. */
  calledFromBodies: ReadonlyMap<string, TypeName[][]>;
  problems: Problem[];
}

export function checkDefinitions(playground: Playground, isHurried = false): CheckedDefinitions {
  const { hierarchy: declared, problems } = checkTypes(playground.types);
  const hierarchy = declared.withInstantiations(instantiationsIn(playground, declared));
  if (isHurried) hurrySearches(hierarchy);
  const operations = new Map<string, Operation>();
  const wellTyped = new Set<string>();
  const writable = new Set<string>();
  /** Keeps the problems, and answers whether none is an error. */
  const passes = (found: Problem[]): boolean => {
    for (const problem of found) problems.push(problem);
    return !found.some(isError);
  };

  for (const operation of playground.operations) {
    const { name } = operation;
    const place = { operation: name };
    const fault = nameFault(name, "operation");
    if (operations.has(name) || hierarchy.get(name)) {
      problems.push(error("duplicate-name", `There is already a type or an operation called ${name}.`, place));
      continue;
    }
    operations.set(name, operation);
    if (!passes(fault === undefined ? signatureProblems(operation, hierarchy) : [error("bad-name", fault, place)]))
      continue;
    wellTyped.add(name);
    if (passes(mechanismProblems(operation, hierarchy))) writable.add(name);
  }

  const calledFromBodies = new Map<string, TypeName[][]>();
  const noteCall = ({ name }: Operation, staticTypes: TypeName[]): void => {
    const known = calledFromBodies.get(name) ?? [];
    if (!known.some((types) => types.join() === staticTypes.join()))
      calledFromBodies.set(name, [...known, staticTypes]);
  };
  for (const body of inlineBodies(playground.nodes)) {
    for (const { called } of inlineCalls(body, operations)) noteCall(called, paramTypes(called));
  }

  /** Notes the calls in a method's body, and gives the first that a compiler would refuse. */
  function checkCalls(operation: Operation, method: number): Problem[] {
    const body = Body.of(operation.methods[method]!.body);
    let refused: Problem | undefined;
    for (const { token, called, staticTypes } of bodyCalls(body, operation, method, operations, hierarchy)) {
      noteCall(called, staticTypes);
      const place = { operation: operation.name, method, line: body.lineAt(token.start) };
      if (writable.has(called.name)) refused ??= refusal(called, hierarchy, staticTypes, place);
    }
    return refused ? [refused] : [];
  }

  const clashes = inheritanceClashes(playground, hierarchy);
  problems.push(...clashes.map(({ problem }) => problem));
  const soundOperations = new Set<string>();
  for (const name of wellTyped) {
    const operation = operations.get(name)!;
    const refused = operation.methods.flatMap((_, method) => checkCalls(operation, method));
    const isSpoilt = clashes.some(({ spoils }) => spoils.includes(name));
    if (passes([...bodyProblems(operation), ...refused]) && writable.has(name) && !isSpoilt) soundOperations.add(name);
  }

  // A call node reports the gaps and ties for the types on its wires. Other calls can bring whatever the parameters allow.
  const calledFromFlow = new Set(playground.nodes.flatMap((node) => kindOf(node).needs?.(node) ?? []));
  for (const name of soundOperations) {
    const operation = operations.get(name)!;
    if (calledFromFlow.has(name) && !calledFromBodies.has(name)) continue;
    problems.push(...gapsAndTies(operation, hierarchy, paramTypes(operation), { operation: name }));
  }
  const subflows = findSubflows(playground.nodes, { hierarchy, operations, soundOperations });
  return { hierarchy, operations, soundOperations, subflows, writable, wellTyped, calledFromBodies, problems };
}
