// Writes a flow as pipe text, where the notation can express it.
import type { Compiled } from "../../compiler";
import type { GraphNode, GraphWire } from "../../compiler/graph";
import { waits } from "../../compiler/schedule";
import { canonicalJson } from "../../document/canonical-json";
import type { Playground } from "../../document/schema";
import { titleOf } from "../../nodes";
import type { FlowNode } from "../../nodes";
import { FAILED, MAIN_OUTPUT } from "../../nodes/kind";
import { firstFree, isIdentifier } from "../../types/identifiers";
import { written } from "./syntax";
import { ArgumentError, isInPipeText } from "./vocabulary";
import type { Vocabulary } from "./vocabulary";

type WrittenPipe = { text: string; obstacle?: undefined } | { text?: undefined; obstacle: string };

/** A node with one of these for a name would be read back as an argument. */
const KEYWORDS = ["all", "pre", "post", "replace", "first", "true", "false", "null"];

/** A stage either declares a node, or is the text that refers to one that is declared. */
type Stage = GraphNode | string;

/** Gives a node its name when a statement first refers to it. The other nodes stay nameless. */
class NodeNames {
  readonly given = new Map<GraphNode, string>();
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved);
  }

  of(target: GraphNode): string {
    const preferred = isIdentifier(target.node.id) ? target.node.id : "node";
    const name = this.given.get(target) ?? firstFree(preferred, (each) => this.taken.has(each));
    this.given.set(target, name);
    this.taken.add(name);
    return name;
  }
}

/** The first of the node's spellings that reads back as the same settings. */
function spelling(
  node: FlowNode,
  playground: Playground,
  vocabulary: Vocabulary,
): string | undefined {
  const wanted = canonicalJson({ ...node, id: undefined, position: undefined });
  for (const [name, ...args] of vocabulary.spellings(node, playground)) {
    try {
      const unread = [...args];
      const { settings } = vocabulary.read(name, unread, playground);
      if (canonicalJson(settings) === wanted && unread.length === 0)
        return [name, ...args.map(written)].join(" ");
    } catch (thrown) {
      if (!(thrown instanceof ArgumentError)) throw thrown;
    }
  }
  return undefined;
}

function canWriteWires({ playground, graph }: Compiled): boolean {
  const isUnusual = ({ wire, from, fromPort }: GraphWire): boolean =>
    from.node.in === undefined && (wire.as !== undefined || !isIdentifier(fromPort));
  const hasLooseWires = graph.wires.length < playground.wires.length;
  return !hasLooseWires && !graph.wires.some(isUnusual);
}

/** `.port`, or nothing where the sender's name alone means that port. */
function outputSuffix({ from, fromPort }: GraphWire): string {
  const isOnlyOutput = from.outputs.length === 1 && fromPort !== FAILED.name;
  return fromPort === MAIN_OUTPUT || isOnlyOutput ? "" : `.${fromPort}`;
}

/** Follows the wires depth first from the sources, so that a chain becomes one statement. */
function statementsFor(
  nodes: readonly GraphNode[],
  declaredFirst: readonly GraphNode[],
  names: NodeNames,
): Stage[][] {
  const statements: Stage[][] = declaredFirst.map((each) => [each]);
  const declared = new Set(declaredFirst);
  const followed = new Set<GraphNode>();
  const sources = nodes.filter(({ inputs }) => inputs.length === 0);
  for (const start of [...sources, ...nodes]) {
    if (!declared.has(start)) statements.push([start]);
    declared.add(start);
    const pending = followed.has(start) ? [] : start.outgoing.toReversed();
    followed.add(start);
    while (pending.length > 0) {
      const wire = pending.pop()!;
      const { from, to, toPort } = wire;
      const hasSeveralInputs = to.inputs.length > 1;
      if (hasSeveralInputs && !declared.has(to)) statements.push([to]);
      const isDeclaredHere = to.inputs.length === 1 && !declared.has(to);
      declared.add(to);
      const output = outputSuffix(wire);
      const continuesChain = output === "" && statements.at(-1)?.at(-1) === from;
      if (!continuesChain) statements.push([names.of(from) + output]);
      const input = hasSeveralInputs ? `.${toPort}` : "";
      statements.at(-1)!.push(isDeclaredHere ? to : names.of(to) + input);
      if (!followed.has(to)) pending.push(...to.outgoing.toReversed());
      followed.add(to);
    }
  }
  return statements;
}

/**
 * Waiting nodes that become ready together run in the order in which they are listed. Where the
 * wires would declare them in another order, they are declared ahead of all else.
 */
function statementsInRunOrder(
  nodes: readonly GraphNode[],
  definitions: Compiled["definitions"],
  names: NodeNames,
): Stage[][] {
  const waiting = nodes.filter(
    (each) => each.inputs.length > 0 && each.node.kind !== "save" && waits(each, definitions),
  );
  const byWires = statementsFor(nodes, [], names);
  const keepsOrder = byWires
    .flat()
    .filter((stage) => typeof stage !== "string" && waiting.includes(stage))
    .every((stage, at) => stage === waiting[at]);
  return keepsOrder ? byWires : statementsFor(nodes, waiting, names);
}

export function writePipe(compiled: Compiled, vocabulary: Vocabulary): WrittenPipe {
  const { playground, graph, definitions } = compiled;
  const nodes = [...graph.nodes.values()].filter(({ node }) => isInPipeText(node));
  const spellings = new Map(
    nodes.map((each) => [each, spelling(each.node, playground, vocabulary)]),
  );
  const unspelt = nodes.find((each) => spellings.get(each) === undefined);
  if (unspelt)
    return { obstacle: `${titleOf(unspelt.node)} has settings that pipe text has no words for.` };
  if (!canWriteWires(compiled))
    return {
      obstacle:
        "A wire is widened, loose or on a port with an unusual name, " +
        "and pipe text has no words for that.",
    };

  const names = new NodeNames([...vocabulary.names(playground), ...KEYWORDS]);
  const statements = statementsInRunOrder(nodes, definitions, names);
  const stageText = (stage: Stage): string =>
    typeof stage === "string"
      ? stage
      : [spellings.get(stage), names.given.get(stage)].filter(Boolean).join(" ");
  return { text: statements.map((stages) => `${stages.map(stageText).join(" | ")}\n`).join("") };
}
