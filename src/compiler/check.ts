// From a playground to its problems and its wire types: all that the canvas needs.
import { derivedTypes, untilSettled } from "../document/derived-types";
import type { Playground } from "../document/schema";
import { kindOf } from "../nodes";
import { isError } from "../types/problem";
import type { Problem } from "../types/problem";
import { checkDefinitions } from "./definitions";
import type { CheckedDefinitions } from "./definitions";
import { arrivingIn } from "./graph";
import type { Graph } from "./graph";
import { resolveGraph } from "./resolve-graph";

export interface Checked {
  playground: Playground;
  definitions: CheckedDefinitions;
  graph: Graph;
  /** Errors first. */
  problems: Problem[];
}

/** `limitsSearch` cuts long searches for gaps and ties short, which can only lose warnings. */
export function check(playground: Playground, { limitsSearch = false } = {}): Checked {
  const { definitions, graph } = untilSettled(playground, (derived) => {
    const known = checkDefinitions(playground, limitsSearch, derived);
    const resolved = resolveGraph(playground, known);
    return [
      { definitions: known, graph: resolved },
      derivedTypes(playground, arrivingIn(resolved), known),
    ];
  });
  return { playground, definitions, graph, problems: allProblems(playground, definitions, graph) };
}

/** An operation's problem goes to the first node that calls it, unless a node reports it too. */
function allProblems(
  playground: Playground,
  definitions: CheckedDefinitions,
  graph: Graph,
): Problem[] {
  const firstCallers = new Map<string | undefined, string>();
  for (const node of playground.nodes.toReversed()) {
    for (const name of kindOf(node).needs?.(node) ?? []) firstCallers.set(name, node.id);
  }
  const keyOf = ({ operation, message }: Problem): string => `${operation} ${message}`;
  const saidAtNodes = new Set(graph.problems.map(keyOf));
  const atFirstCaller = (problem: Problem): Problem =>
    firstCallers.has(problem.operation)
      ? { ...problem, node: firstCallers.get(problem.operation) }
      : problem;
  const problems = withoutEchoes(definitions.problems)
    .filter((problem) => !saidAtNodes.has(keyOf(problem)))
    .map(atFirstCaller)
    .concat(graph.problems);
  return [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))];
}

/** Every signature that names a type with an error echoes it. One for each operation is enough. */
function withoutEchoes(problems: readonly Problem[]): Problem[] {
  const echoed = new Set<string | undefined>();
  return problems.filter(({ isEcho, operation }) => {
    if (!isEcho) return true;
    const isFirst = !echoed.has(operation);
    echoed.add(operation);
    return isFirst;
  });
}

/** Whether two playgrounds differ in nothing but where their nodes stand, and so compile alike. */
export function compilesAlike(a: Playground, b: Playground): boolean {
  const sameBut = (ignored: string, one: object, other: object): boolean =>
    one === other ||
    Object.keys({ ...one, ...other }).every(
      (key) => key === ignored || Reflect.get(one, key) === Reflect.get(other, key),
    );
  return (
    sameBut("nodes", a, b) &&
    a.nodes.length === b.nodes.length &&
    a.nodes.every((node, at) => sameBut("position", node, b.nodes[at]!))
  );
}
