// Pipe text to a graph.
import { compile } from "../../compiler";
import type { Compiled } from "../../compiler";
import { checkDefinitions } from "../../compiler/definitions";
import { resolveGraph } from "../../compiler/graph";
import { remove } from "../../document/flow-edits";
import { limitPassed } from "../../document/limits";
import type { Playground, Wire } from "../../document/schema";
import type { FlowNode } from "../../nodes";
import { firstFree, isIdentifier } from "../../types/identifiers";
import type { Problem } from "../../types/problem";
import { didYouMean, shortened } from "../../types/wording";
import { parseStatements, pipeError } from "./syntax";
import type { Stage, Word } from "./syntax";
import { ArgumentError } from "./vocabulary";
import type { Vocabulary } from "./vocabulary";

/** The text replaces the main flow of `base`. The problems that come of the text, `ofText`, say their line and column. */
export function readPipe(
  text: string,
  base: Playground,
  vocabulary: Vocabulary,
): Compiled & { ofText: Problem[] } {
  const statements = parseStatements(text);
  let playground = remove(
    base.nodes.filter((node) => node.in === undefined && node.kind !== "note").map(({ id }) => id),
  )(base);
  const elements = vocabulary.names(playground);
  const isElement = ({ text: name, isQuoted }: Word): boolean =>
    !isQuoted && elements.includes(name);
  const inUse = new Set(playground.nodes.map(({ id }) => id));
  const mentioned = new Set(
    statements.flat().flatMap(({ words }) => words.slice(1).map((word) => word.text)),
  );
  const named = new Map<string, string>();
  const ids = new Map<Stage, string>();
  const nodes = [...playground.nodes];
  /** Where each node, by its id, and each wire, by its index, was written. */
  const places = new Map<string | number | undefined, Word>();

  for (const stage of statements.flat().filter(({ words }) => isElement(words[0]))) {
    const [head, ...args] = stage.words;
    let made;
    try {
      made = vocabulary.read(head.text, args, playground);
    } catch (thrown) {
      throw thrown instanceof ArgumentError ? pipeError(args[0] ?? head, thrown.message) : thrown;
    }
    const [name, extra] = args;
    const unexpected = name && (name.isQuoted || !isIdentifier(name.text)) ? name : extra;
    if (unexpected)
      throw pipeError(
        unexpected,
        `${head.text} has no use for “${shortened(unexpected.text, 40)}”. Is a | missing before it?`,
      );
    if (name && isElement(name))
      throw pipeError(
        name,
        `${name.text} is an element, so it cannot be a name. Is a | missing before it?`,
      );
    if (name && named.has(name.text))
      throw pipeError(name, `the name ${name.text} is in use already.`);
    const preferred =
      name?.text ?? `${head.text.charAt(0).toLowerCase()}${head.text.slice(1)}${nodes.length + 1}`;
    const id = firstFree(preferred, (each) => inUse.has(each) || (!name && mentioned.has(each)));
    inUse.add(id);
    if (name) named.set(name.text, id);
    ids.set(stage, id);
    places.set(id, head);
    nodes.push({ id, ...made.settings } as FlowNode);
    playground = made.playground;
    const limit = limitPassed({ ...playground, nodes });
    if (limit !== undefined) throw pipeError(head, limit);
  }

  /** `name` or `name.port` as the end of a wire. */
  function endpoint(word: Word, known: readonly string[]): string {
    const [name = "", ...port] = word.text.split(".");
    if (named.has(name)) return [named.get(name), ...port].join(".");
    throw pipeError(
      word,
      `there is nothing called “${shortened(name, 40)}”.${didYouMean(name, [...known, ...named.keys()])}`,
    );
  }

  playground = { ...playground, nodes };
  const graph = resolveGraph({ nodes, wires: [] }, checkDefinitions(playground));
  const wires: Wire[] = [...playground.wires];
  for (const stages of statements) {
    let previous: string | undefined;
    for (const stage of stages) {
      const [head, extra] = stage.words;
      const own = ids.get(stage) ?? endpoint(head, elements);
      if (!ids.has(stage) && extra)
        throw pipeError(
          extra,
          `${head.text} has been set up already, so it takes no arguments here.`,
        );
      const feeders = [
        ...(previous === undefined ? [] : [previous]),
        ...stage.inputs.map((word) => endpoint(word, [])),
      ];
      const ports = graph.nodes.get(own)?.inputs ?? [];
      for (const [at, from] of feeders.entries()) {
        places.set(wires.length, head);
        wires.push({ from, to: ports.length > 1 && ports[at] ? `${own}.${ports[at].name}` : own });
      }
      previous = feeders.length > 0 ? own.split(".")[0] : own;
    }
  }

  const compiled = compile({ ...playground, wires });
  const located = (problem: Problem): Problem => {
    const word = places.get(problem.wire) ?? places.get(problem.node);
    return word ? { ...problem, message: pipeError(word, problem.message).message } : problem;
  };
  const problems = compiled.problems.map(located);
  return {
    ...compiled,
    problems,
    ofText: problems.filter((problem, at) => problem !== compiled.problems[at]),
  };
}
