// A graph as pipe text, where the notation can express it.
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
import { ArgumentError } from "./vocabulary";
import type { Vocabulary } from "./vocabulary";

export type WrittenPipe =
  { text: string; obstacle?: undefined } | { text?: undefined; obstacle: string };

/** A node with one of these for a name would be read back as an argument. */
const KEYWORDS = ["all", "pre", "post", "replace", "first", "true", "false", "null"];

function spelling(
  node: FlowNode,
  playground: Playground,
  vocabulary: Vocabulary,
): string | undefined {
  const wanted = canonicalJson({ ...node, id: undefined, position: undefined });
  for (const [name, ...args] of vocabulary.spellings(node, playground)) {
    try {
      const left = [...args];
      if (
        canonicalJson(vocabulary.read(name, left, playground).settings) === wanted &&
        left.length === 0
      )
        return [name, ...args.map(written)].join(" ");
    } catch (thrown) {
      if (!(thrown instanceof ArgumentError)) throw thrown;
    }
  }
  return undefined;
}

export function writePipe(
  { playground, graph, definitions }: Compiled,
  vocabulary: Vocabulary,
): WrittenPipe {
  const nodes = [...graph.nodes.values()].filter(
    ({ node }) => node.in === undefined && node.kind !== "note",
  );
  const spellings = new Map(
    nodes.map((each) => [each, spelling(each.node, playground, vocabulary)]),
  );
  const unspelt = nodes.find((each) => spellings.get(each) === undefined);
  if (unspelt)
    return { obstacle: `${titleOf(unspelt.node)} has settings that pipe text has no words for.` };
  const isOdd = ({ wire, from, fromPort }: GraphWire): boolean =>
    from.node.in === undefined && (wire.as !== undefined || !isIdentifier(fromPort));
  if (graph.wires.some(isOdd) || graph.wires.length < playground.wires.length) {
    return {
      obstacle:
        "A wire is widened, loose or on a port with an unusual name, and pipe text has no words for that.",
    };
  }

  const taken = new Set([...vocabulary.names(playground), ...KEYWORDS]);
  const names = new Map<GraphNode, string>();
  function nameOf(target: GraphNode): string {
    const preferred = isIdentifier(target.node.id) ? target.node.id : "node";
    const name = names.get(target) ?? firstFree(preferred, (each) => taken.has(each));
    names.set(target, name);
    taken.add(name);
    return name;
  }

  /** A node stands for its own declaration; text refers to one that is declared. */
  function statementsAfter(declaredFirst: readonly GraphNode[]): (GraphNode | string)[][] {
    const statements: (GraphNode | string)[][] = declaredFirst.map((each) => [each]);
    const declared = new Set(declaredFirst);
    const followed = new Set<GraphNode>();
    for (const start of [...nodes.filter(({ inputs }) => inputs.length === 0), ...nodes]) {
      if (!declared.has(start)) statements.push([start]);
      declared.add(start);
      const pending = followed.has(start) ? [] : start.outgoing.toReversed();
      followed.add(start);
      while (pending.length > 0) {
        const { from, fromPort, to, toPort } = pending.pop()!;
        if (to.inputs.length > 1 && !declared.has(to)) statements.push([to]);
        const isInline = to.inputs.length === 1 && !declared.has(to);
        declared.add(to);
        const port =
          fromPort === MAIN_OUTPUT || (from.outputs.length === 1 && fromPort !== FAILED.name)
            ? ""
            : `.${fromPort}`;
        if (port !== "" || statements.at(-1)?.at(-1) !== from)
          statements.push([nameOf(from) + port]);
        statements
          .at(-1)!
          .push(isInline ? to : nameOf(to) + (to.inputs.length > 1 ? `.${toPort}` : ""));
        if (!followed.has(to)) pending.push(...to.outgoing.toReversed());
        followed.add(to);
      }
    }
    return statements;
  }

  // Waiting nodes that become ready together run in listed order, so that order must survive.
  const waiting = nodes.filter(
    (each) => each.inputs.length > 0 && each.node.kind !== "save" && waits(each, definitions),
  );
  const natural = statementsAfter([]);
  const keepsOrder = natural
    .flat()
    .filter((each) => waiting.includes(each as GraphNode))
    .every((each, at) => each === waiting[at]);
  const stage = (each: GraphNode | string): string =>
    typeof each === "string"
      ? each
      : [spellings.get(each), names.get(each)].filter(Boolean).join(" ");
  return {
    text: (keepsOrder ? natural : statementsAfter(waiting))
      .map((stages) => `${stages.map(stage).join(" | ")}\n`)
      .join(""),
  };
}
