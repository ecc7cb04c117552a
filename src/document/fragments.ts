// A fragment is some nodes and all that they need, as a playground of its own. It is what gets
// copied, pasted and duplicated.
import type { FlowNode } from "../nodes";
import { firstFree } from "../types/identifiers";
import { canonicalJson } from "./canonical-json";
import { endpointParser } from "./endpoints";
import { inTurn } from "./flow-edits";
import type { Point } from "./flow-edits";
import { addOperation } from "./operation-edits";
import { emptyPlayground } from "./schema";
import type { Playground, Wire } from "./schema";
import { subflowNames } from "./subflow-edits";
import { addTypes } from "./type-edits";

/** Text under these keys is a part's own name or kind, and refers to nothing. */
const NAMING_KEYS = ["id", "label", "title", "name", "kind"];

/**
 * Every word in a part's settings and bodies. A word that only looks like a reference brings a
 * needless type along, which does no harm.
 */
function wordsIn(part: unknown): string[] {
  if (typeof part === "string") return part.match(/[\p{ID_Continue}$]+/gu) ?? [];
  if (typeof part !== "object" || part === null) return [];
  return Object.entries(part).flatMap(([key, value]) =>
    typeof value === "string" && NAMING_KEYS.includes(key) ? [] : wordsIn(value),
  );
}

export function fragmentOf(playground: Playground, ids: readonly string[]): Playground {
  const chosen = playground.nodes.filter(({ id }) => ids.includes(id));
  const needed = new Set<object>(chosen);
  // The loop also reaches what it adds to the set.
  for (const part of needed) {
    const words = new Set(wordsIn({ ...part, in: undefined }));
    for (const each of [...playground.types, ...playground.operations])
      if (words.has(each.name)) needed.add(each);
    for (const node of playground.nodes)
      if ("subflow" in part && node.in === part.subflow) needed.add(node);
  }
  const nodes = playground.nodes
    .filter((node) => needed.has(node))
    .map((node) => (chosen.includes(node) ? { ...node, in: undefined } : node));
  const parse = endpointParser(playground.nodes);
  const isKept = (end: string): boolean => nodes.some(({ id }) => id === parse(end).node);
  return {
    ...emptyPlayground(""),
    types: playground.types.filter((type) => needed.has(type)),
    operations: playground.operations.filter((operation) => needed.has(operation)),
    nodes,
    wires: playground.wires.filter(({ from, to }) => isKept(from) && isKept(to)),
  };
}

export interface Pasted {
  playground: Playground;
  /** The new nodes of the flow that was pasted into. */
  ids: string[];
  /** The types and operations that the playground defines differently. It keeps its own. */
  differing: string[];
}

/** For each of `nodes`, an id that neither the playground nor another of them has. */
function freeIds(playground: Playground, nodes: readonly FlowNode[]): Map<string, string> {
  const taken = new Set(playground.nodes.map(({ id }) => id));
  const newIds = new Map<string, string>();
  for (const { id } of nodes) {
    const free = firstFree(id, (each) => taken.has(each));
    taken.add(free);
    newIds.set(id, free);
  }
  return newIds;
}

/** A node of the fragment's main flow moves by `offset`. One inside a subflow keeps its place. */
function placed(
  { position, in: ownSubflow, ...node }: FlowNode,
  offset: Point,
  inside: string | undefined,
): FlowNode {
  const subflow = ownSubflow ?? inside;
  const shift = ownSubflow === undefined ? offset : { x: 0, y: 0 };
  return {
    ...node,
    ...(subflow !== undefined && { in: subflow }),
    ...(position && { position: { x: position.x + shift.x, y: position.y + shift.y } }),
  };
}

/** The wires between the nodes that are added, with their ends on the new ids. */
function wiresAmong(fragment: Playground, newIds: ReadonlyMap<string, string>): Wire[] {
  const parse = endpointParser(fragment.nodes);
  const moved = (end: string): string =>
    [newIds.get(parse(end).node), parse(end).port].filter(Boolean).join(".");
  return fragment.wires
    .filter(({ from, to }) => newIds.has(parse(from).node) && newIds.has(parse(to).node))
    .map((wire) => ({ ...wire, from: moved(wire.from), to: moved(wire.to) }));
}

function differingNames(playground: Playground, fragment: Playground): string[] {
  const own = [...playground.types, ...playground.operations];
  const differs = (part: { name: string }): boolean =>
    own.some((other) => other.name === part.name && canonicalJson(other) !== canonicalJson(part));
  return [...fragment.types, ...fragment.operations].filter(differs).map(({ name }) => name);
}

/** Pastes into the subflow `inside`, or the main flow. A subflow that exists is not added again. */
export function pasted(
  playground: Playground,
  fragment: Playground,
  offset: Point,
  inside: string | undefined,
): Pasted {
  const known = subflowNames(playground);
  const added = fragment.nodes.filter((node) => node.in === undefined || !known.includes(node.in));
  const newIds = freeIds(playground, added);
  const nodes = added.map((node) => placed({ ...node, id: newIds.get(node.id)! }, offset, inside));
  const withDefinitions = inTurn(
    addTypes(fragment.types),
    ...fragment.operations.map(addOperation),
  )(playground);
  return {
    playground: {
      ...withDefinitions,
      nodes: [...playground.nodes, ...nodes],
      wires: [...playground.wires, ...wiresAmong(fragment, newIds)],
    },
    ids: nodes.filter((node) => node.in === inside).map(({ id }) => id),
    differing: differingNames(playground, fragment),
  };
}
