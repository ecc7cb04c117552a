// Reads pipe text as a flow.
import { compile } from "../../compiler";
import type { Compiled } from "../../compiler";
import { checkDefinitions } from "../../compiler/definitions";
import { resolveGraph } from "../../compiler/resolve-graph";
import { removeNodesAndWires } from "../../document/flow-edits";
import { limitPassed } from "../../document/limit-checks";
import type { Playground, Wire } from "../../document/schema";
import type { FlowNode } from "../../nodes";
import { firstFree, isIdentifier } from "../../types/identifiers";
import type { Problem } from "../../types/problem";
import { didYouMean, shortened, uncapitalized } from "../../types/wording";
import { parseStatements, pipeError } from "./syntax";
import type { Stage, Word } from "./syntax";
import { ArgumentError, isInPipeText } from "./vocabulary";
import type { Settings, Vocabulary } from "./vocabulary";

/** The nodes that the text declares, before they are wired. */
interface Declared {
  /** The base with the new nodes, and with the types and operations that they need. */
  playground: Playground;
  /** The id of the node that each stage declares. A stage that only refers to a node has none. */
  idByStage: Map<Stage, string>;
  idByName: Map<string, string>;
}

/** A wire, and the first word of the stage that it leads to. */
interface WrittenWire {
  wire: Wire;
  word: Word;
}

function withoutMainFlow(playground: Playground): Playground {
  return removeNodesAndWires(playground.nodes.filter(isInPipeText).map(({ id }) => id))(playground);
}

function isElement({ text, isQuoted }: Word, elements: readonly string[]): boolean {
  return !isQuoted && elements.includes(text);
}

/** Reads an element and its arguments. `rest` holds the words that it had no use for. */
function readElement(
  [head, ...rest]: Stage["words"],
  playground: Playground,
  vocabulary: Vocabulary,
): { playground: Playground; settings: Settings; rest: Word[] } {
  try {
    return { ...vocabulary.read(head.text, rest, playground), rest };
  } catch (thrown) {
    throw thrown instanceof ArgumentError ? pipeError(rest[0] ?? head, thrown.message) : thrown;
  }
}

/** Only the node's name may follow an element's arguments. */
function nameIn([name, extra]: Word[], head: Word, elements: readonly string[]): Word | undefined {
  const unexpected = name && (name.isQuoted || !isIdentifier(name.text)) ? name : extra;
  if (unexpected)
    throw pipeError(
      unexpected,
      `${head.text} has no use for “${shortened(unexpected.text, 40)}”. Is a | missing before it?`,
    );
  if (name && isElement(name, elements))
    throw pipeError(
      name,
      `${name.text} is an element, so it cannot be a name. Is a | missing before it?`,
    );
  return name;
}

function madeUpId({ text }: Word, number: number): string {
  return `${uncapitalized(text)}${number}`;
}

function declareNodes(
  stages: readonly Stage[],
  base: Playground,
  vocabulary: Vocabulary,
  elements: readonly string[],
): Declared {
  const usedIds = new Set(base.nodes.map(({ id }) => id));
  // An id that is made up must not take a name that a later stage gives to its node.
  const mentioned = new Set(stages.flatMap(({ words }) => words.slice(1).map(({ text }) => text)));
  const idByStage = new Map<Stage, string>();
  const idByName = new Map<string, string>();
  const nodes = [...base.nodes];
  let playground = base;
  for (const stage of stages.filter(({ words }) => isElement(words[0], elements))) {
    const [head] = stage.words;
    const element = readElement(stage.words, playground, vocabulary);
    const name = nameIn(element.rest, head, elements);
    if (name && idByName.has(name.text))
      throw pipeError(name, `the name ${name.text} is in use already.`);
    const preferred = name?.text ?? madeUpId(head, nodes.length + 1);
    const id = firstFree(preferred, (each) => usedIds.has(each) || (!name && mentioned.has(each)));
    usedIds.add(id);
    idByStage.set(stage, id);
    if (name) idByName.set(name.text, id);
    nodes.push({ id, ...element.settings } as FlowNode);
    playground = element.playground;
    const limit = limitPassed({ ...playground, nodes });
    if (limit !== undefined) throw pipeError(head, limit);
  }
  return { playground: { ...playground, nodes }, idByStage, idByName };
}

/** Turns `name` or `name.port` into the end of a wire. For a typo, `elements` are suggested too. */
function endpoint(word: Word, { idByName }: Declared, elements: readonly string[] = []): string {
  const [name = "", ...port] = word.text.split(".");
  if (idByName.has(name)) return [idByName.get(name), ...port].join(".");
  const guess = didYouMean(name, [...elements, ...idByName.keys()]);
  throw pipeError(word, `there is nothing called “${shortened(name, 40)}”.${guess}`);
}

function readWires(
  statements: readonly Stage[][],
  declared: Declared,
  elements: readonly string[],
): WrittenWire[] {
  const { playground, idByStage } = declared;
  const graph = resolveGraph({ nodes: playground.nodes, wires: [] }, checkDefinitions(playground));
  const wires: WrittenWire[] = [];
  for (const stages of statements) {
    let previous: string | undefined;
    for (const stage of stages) {
      const [head, extra] = stage.words;
      const own = idByStage.get(stage) ?? endpoint(head, declared, elements);
      if (!idByStage.has(stage) && extra)
        throw pipeError(
          extra,
          `${head.text} has been set up already, so it takes no arguments here.`,
        );
      const senders = [
        ...(previous === undefined ? [] : [previous]),
        ...stage.inputs.map((word) => endpoint(word, declared)),
      ];
      const ports = graph.nodes.get(own)?.inputs ?? [];
      for (const [at, from] of senders.entries()) {
        const to = ports.length > 1 && ports[at] ? `${own}.${ports[at].name}` : own;
        wires.push({ wire: { from, to }, word: head });
      }
      // In a stage that is fed, `name.port` is an input, so the next stage reads from the node.
      previous = senders.length > 0 ? own.split(".")[0] : own;
    }
  }
  return wires;
}

/**
 * The text replaces the main flow of `base`. A problem of a node or a wire in the text says its
 * line and column, and is listed in `ofText` too.
 */
export function readPipe(
  text: string,
  base: Playground,
  vocabulary: Vocabulary,
): Compiled & { ofText: Problem[] } {
  const statements = parseStatements(text);
  const kept = withoutMainFlow(base);
  const elements = vocabulary.names(kept);
  const declared = declareNodes(statements.flat(), kept, vocabulary, elements);
  const added = readWires(statements, declared, elements);
  const { playground, idByStage } = declared;
  const wires = [...playground.wires, ...added.map(({ wire }) => wire)];
  const compiled = compile({ ...playground, wires });

  // Where each node, by its id, and each wire, by its index, was written.
  const places = new Map<string | number | undefined, Word>();
  for (const [stage, id] of idByStage) places.set(id, stage.words[0]);
  for (const [at, { word }] of added.entries()) places.set(playground.wires.length + at, word);
  const problems = compiled.problems.map((problem) => {
    const word = places.get(problem.wire) ?? places.get(problem.node);
    return word ? { ...problem, message: pipeError(word, problem.message).message } : problem;
  });
  const ofText = problems.filter((problem, at) => problem !== compiled.problems[at]);
  return { ...compiled, problems, ofText };
}
