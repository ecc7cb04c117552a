// Checks the types and operations: all that a flow refers to.
import { Body, isFree } from "../codegen/body";
import type { Playground } from "../document/schema";
import { bodyProblems, mechanismProblems, signatureProblems } from "../mechanisms/check";
import { gapsAndTies, refusal } from "../mechanisms/coverage";
import { paramNames, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { kindOf } from "../nodes";
import type { Definitions } from "../nodes/kind";
import { checkTypes } from "../types/check";
import { nameFault } from "../types/identifiers";
import { error, isError } from "../types/problem";
import type { Problem } from "../types/problem";
import { findSubflows } from "./subflows";

export interface CheckedDefinitions extends Definitions {
  /** The operations that their mechanisms can write out. One of these may still have an error in a body. */
  writable: ReadonlySet<string>;
  /** The operations whose types are in order, so that any mechanism can be asked to choose for them. */
  wellTyped: ReadonlySet<string>;
  calledFromBodies: ReadonlySet<string>;
  problems: Problem[];
}

export function checkDefinitions(playground: Playground): CheckedDefinitions {
  const { hierarchy, problems } = checkTypes(playground.types);
  const operations = new Map<string, Operation>();
  const wellTyped = new Set<string>();
  const writable = new Set<string>();
  const isClean = (found: Problem[]): boolean => {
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
    if (!isClean(fault === undefined ? signatureProblems(operation, hierarchy) : [error("bad-name", fault, place)]))
      continue;
    wellTyped.add(name);
    if (isClean(mechanismProblems(operation, hierarchy))) writable.add(name);
  }

  const inNodes = playground.nodes.flatMap((node) =>
    Body.of(kindOf(node).body?.(node, []).text ?? "").tokens.filter(isFree),
  );
  const calledFromBodies = new Set(inNodes.map((token) => token.text).filter((name) => operations.has(name)));
  const soundOperations = new Set<string>();
  for (const name of wellTyped) {
    const operation = operations.get(name)!;
    const refused = callsInBodies(operation, operations).flatMap(({ called, method, line }) => {
      calledFromBodies.add(called.name);
      return (
        (writable.has(called.name) &&
          refusal(called, hierarchy, paramTypes(called), { operation: name, method, line })) ||
        []
      );
    });
    if (isClean([...bodyProblems(operation), ...refused]) && writable.has(name)) soundOperations.add(name);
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

/** The first mention of each operation in each body. */
function callsInBodies(
  operation: Operation,
  operations: ReadonlyMap<string, Operation>,
): { called: Operation; method: number; line: number }[] {
  const params = paramNames(operation);
  return operation.methods.flatMap((each, method) => {
    const body = Body.of(each.body);
    const mentions = body.tokens.filter(
      (token) => isFree(token) && operations.has(token.text) && !params.includes(token.text),
    );
    return [...new Set(mentions.map((token) => token.text))].map((name) => ({
      called: operations.get(name)!,
      method,
      line: body.lineAt(mentions.find((token) => token.text === name)!.start),
    }));
  });
}
