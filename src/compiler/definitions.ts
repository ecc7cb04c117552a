// Checks the types and operations: all that a flow refers to.
import type { TypedBody } from "../bodies/typed-body";
import type { Playground } from "../document/schema";
import type { JavaProgram } from "../java/api";
import type { Callables } from "../mechanisms/binding";
import { callablesOf } from "../mechanisms/callables";
import { GapSearch } from "../mechanisms/gap-search";
import { callLabel, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { methodSignature, typedBody } from "../mechanisms/typed-bodies";
import { kindOf } from "../nodes";
import { typedInlineBody } from "../nodes/inline-body";
import type { Definitions } from "../nodes/kind";
import { checkTypes } from "../types/declaration-problems";
import { isError } from "../types/problem";
import type { Problem } from "../types/problem";
import type { TypeDeclaration } from "../types/type-schemas";
import { inheritanceClashes, instantiationsIn } from "./erasure";
import { javaOf } from "./load-java";
import { findSubflows } from "./subflows";

type MethodBodies = ReadonlyMap<string, readonly TypedBody[]>;

export interface CheckedDefinitions extends Definitions {
  /** The typed body of each method of each well-typed operation. */
  methodBodies: MethodBodies;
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
  const types = checkTypes([...javaTypes, ...playground.types, ...derivedTypes]);
  const hierarchy = types.hierarchy.withInstantiations(
    instantiationsIn(playground, types.hierarchy),
  );

  const { callables, problems: operationProblems } = callablesOf(playground.operations, hierarchy);
  const clashes = inheritanceClashes(playground, hierarchy);
  const methods = checkMethods(callables);
  const sound = methods.withoutErrors.filter(
    (name) =>
      callables.writable.has(name) && !clashes.some(({ affected }) => affected.includes(name)),
  );
  const { calledFromBodies, namedInBodies } = callsInBodies(playground, methods.bodies, callables);

  const javaOperations = java?.operations ?? [];
  const soundInJava = java?.isSound ? javaOperations.map(({ name }) => name) : [];
  const known = {
    ...callables,
    derived: new Map(derivedTypes.map((type) => [type.derived!.node, type.name])),
    operations: new Map([
      ...callables.operations,
      ...javaOperations.map((each) => [each.name, each] as const),
    ]),
    soundOperations: new Set([...sound, ...soundInJava]),
    gapSearch: new GapSearch(hierarchy, limitsSearch),
    calledFromBodies,
  };
  return {
    ...known,
    subflows: findSubflows(playground.nodes, known),
    methodBodies: methods.bodies,
    namedInBodies,
    java,
    problems: [
      ...(java?.problems ?? []),
      ...types.problems,
      ...operationProblems,
      ...clashes.map(({ problem }) => problem),
      ...methods.problems,
      ...coverageProblems(playground, sound, known),
    ],
  };
}

/** Types the methods of the well-typed operations, and says which of those have no error there. */
function checkMethods(callables: Callables): {
  bodies: MethodBodies;
  problems: Problem[];
  withoutErrors: string[];
} {
  const checked = [...callables.wellTyped].map((name) => {
    const operation = callables.operations.get(name)!;
    const bodies = typedMethods(operation, callables);
    const problems = bodies.flatMap((typed, method) => labelled(typed.problems, operation, method));
    return { name, bodies, problems };
  });
  return {
    bodies: new Map(checked.map(({ name, bodies }) => [name, bodies])),
    problems: checked.flatMap(({ problems }) => problems),
    withoutErrors: checked
      .filter(({ problems }) => !problems.some(isError))
      .map(({ name }) => name),
  };
}

function callsInBodies(
  { nodes }: Playground,
  methodBodies: MethodBodies,
  callables: Callables,
): Pick<CheckedDefinitions, "calledFromBodies" | "namedInBodies"> {
  const inNodes = nodes.flatMap((node) => {
    const inline = kindOf(node).body?.(node, []);
    return inline ? typedInlineBody(node.id, inline, callables) : [];
  });
  const all = [...methodBodies.values(), inNodes]
    .flat()
    .flatMap(({ calls }) => [...calls.values()]);
  const called = all.filter(({ goesOn }) => !goesOn);
  const named = all.filter(({ form }) => form === "plain" || form === "value");
  return {
    calledFromBodies: new Set(called.map(({ operation }) => operation)),
    namedInBodies: new Set(named.map(({ operation }) => operation)),
  };
}

/**
 * The gaps and ties among all the types that an operation's parameters allow. An operation that
 * only nodes call is skipped, because each such node reports those for the types on its wires.
 */
function coverageProblems(
  { nodes }: Playground,
  sound: readonly string[],
  { operations, calledFromBodies, gapSearch }: Omit<Definitions, "subflows">,
): Problem[] {
  const calledFromNodes = new Set(nodes.flatMap((node) => kindOf(node).needs?.(node) ?? []));
  return sound
    .filter((name) => calledFromBodies.has(name) || !calledFromNodes.has(name))
    .flatMap((name) => {
      const operation = operations.get(name)!;
      return gapSearch.gapsAndTies(operation, paramTypes(operation), { operation: name });
    });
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
