// Checks the types and operations: all that a flow refers to.
import type { TypedBody } from "../bodies/typed-body";
import type { Playground } from "../document/schema";
import type { JavaProgram } from "../java/api";
import type { Callables } from "../mechanisms/binding";
import { callablesOf } from "../mechanisms/callables";
import { gapsAndTies, limitSearches } from "../mechanisms/coverage";
import { callLabel, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { methodSignature, typedBody } from "../mechanisms/typed-bodies";
import { kindOf } from "../nodes";
import { typedInlineBody } from "../nodes/inline-body";
import type { Definitions } from "../nodes/kind";
import { checkTypes } from "../types/declaration-problems";
import { isError } from "../types/problem";
import type { Problem } from "../types/problem";
import type { TypeDeclaration } from "../types/schema";
import { inheritanceClashes, instantiationsIn } from "./erasure";
import { javaOf } from "./java";
import { findSubflows } from "./subflows";

export interface CheckedDefinitions extends Definitions {
  /** The typed body of each method of each well-typed operation. */
  methodBodies: ReadonlyMap<string, readonly TypedBody[]>;
  /** The operations that some body names as a function, and not only after a dot. */
  namedInBodies: ReadonlySet<string>;
  java: JavaProgram | undefined;
  problems: Problem[];
}

export function checkDefinitions(
  playground: Playground,
  limitsSearch = false,
  derivedTypes: readonly TypeDeclaration[] = [],
): CheckedDefinitions {
  const java = javaOf(playground);
  const javaTypes = java?.classes.map(({ type }) => type) ?? [];
  const { hierarchy: declared, problems: typeProblems } = checkTypes([
    ...javaTypes,
    ...playground.types,
    ...derivedTypes,
  ]);
  const hierarchy = declared.withInstantiations(instantiationsIn(playground, declared));
  if (limitsSearch) limitSearches(hierarchy);
  const { callables, problems: found } = callablesOf(playground.operations, hierarchy);
  const { operations, wellTyped, writable } = callables;
  const clashes = inheritanceClashes(playground, hierarchy);
  const problems = [
    ...(java?.problems ?? []),
    ...typeProblems,
    ...found,
    ...clashes.map(({ problem }) => problem),
  ];

  const methodBodies = new Map(
    [...wellTyped].map((name) => [name, typedMethods(operations.get(name)!, callables)]),
  );
  const soundOperations = new Set<string>();
  for (const [name, bodies] of methodBodies) {
    const own = bodies.flatMap((typed, method) =>
      labelled(typed.problems, operations.get(name)!, method),
    );
    for (const problem of own) problems.push(problem);
    const hasClash = clashes.some(({ affected }) => affected.includes(name));
    if (!own.some(isError) && writable.has(name) && !hasClash) soundOperations.add(name);
  }

  const inNodes = playground.nodes.flatMap((node) => {
    const inline = kindOf(node).body?.(node, []);
    return inline ? typedInlineBody(node.id, inline, callables) : [];
  });
  const bodyCalls = [...methodBodies.values(), inNodes]
    .flat()
    .flatMap(({ calls }) => [...calls.values()]);
  const calledFromBodies = new Set(
    bodyCalls.filter(({ goesOn }) => !goesOn).map(({ operation }) => operation),
  );
  const namedInBodies = new Set(
    bodyCalls.flatMap(({ form, operation }) =>
      form === "plain" || form === "value" ? operation : [],
    ),
  );

  // A call node reports the gaps and ties for the types on its wires. Other calls can bring whatever the parameters allow.
  const calledFromFlow = new Set(
    playground.nodes.flatMap((node) => kindOf(node).needs?.(node) ?? []),
  );
  for (const name of soundOperations) {
    const operation = operations.get(name)!;
    if (calledFromFlow.has(name) && !calledFromBodies.has(name)) continue;
    problems.push(...gapsAndTies(operation, hierarchy, paramTypes(operation), { operation: name }));
  }
  for (const { name } of java?.isSound ? java.operations : []) soundOperations.add(name);
  const all = new Map([
    ...operations,
    ...(java?.operations ?? []).map((each) => [each.name, each] as const),
  ]);
  const derived = new Map(derivedTypes.map((type) => [type.derived!.node, type.name]));
  const known = { ...callables, derived, operations: all, soundOperations, calledFromBodies };
  return {
    ...known,
    subflows: findSubflows(playground.nodes, known),
    methodBodies,
    namedInBodies,
    java,
    problems,
  };
}

function typedMethods(operation: Operation, callables: Callables): TypedBody[] {
  return operation.methods.map(({ body }, method) =>
    typedBody(body, methodSignature(operation, method, callables.hierarchy), callables),
  );
}

function labelled(problems: readonly Problem[], operation: Operation, method: number): Problem[] {
  const label = callLabel(operation, operation.methods[method]!.on);
  return problems.map((problem) => ({
    ...problem,
    message: `${label}, line ${problem.line}: ${problem.message}`,
  }));
}
