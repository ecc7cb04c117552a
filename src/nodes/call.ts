// Calls an operation, with an input port for each parameter.
import * as z from "zod/mini";
import type { Code } from "../codegen/code";
import { markCall } from "../codegen/marks";
import { comment } from "../codegen/quote";
import { gapsAndTies, refusal } from "../mechanisms/coverage";
import type { TypeName } from "../types/expression";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { didYouMean } from "../types/wording";
import { attempting, FAILED, MAIN_OUTPUT, nodeShape, outputOf } from "./kind";
import type { Arriving, Definitions, FlowWriter, Item, NodeKind } from "./kind";
import type { Operation } from "../mechanisms/operation";
import type { Hierarchy } from "../types/hierarchy";

export const callSchema = z.strictObject({
  ...nodeShape("call"),
  operation: z.string(),
  pairing: z._default(z.enum(["zip", "all"]), "zip"),
});

export type CallNode = z.output<typeof callSchema>;

/** The problems of a node that calls an operation on what arrives. */
export function callProblems(node: string, name: string, definitions: Definitions, arriving: Arriving): Problem[] {
  const { operations, soundOperations, hierarchy } = definitions;
  const operation = operations.get(name);
  if (!operation) {
    return [
      error("unknown-operation", `There is no operation called “${name}”.${didYouMean(name, operations.keys())}`, {
        node,
      }),
    ];
  }
  if (!soundOperations.has(name) || arriving.includes(undefined)) return [];
  const staticTypes = arriving as readonly TypeName[];
  const place = { node, operation: name };
  const refused = refusal(operation, hierarchy, staticTypes, place);
  return refused ? [refused] : gapsAndTies(operation, hierarchy, staticTypes, place);
}

/** A traced call of an operation, in whatever idiom its mechanism has. */
export function callCode(node: string, operation: string, items: readonly Item[], flow: FlowWriter): Code {
  const args = items.map((item) => flow.named(item));
  const staticTypes = items.map((item) => item.type);
  const { code, note } = flow.operation(operation).call(args, staticTypes);
  if (note !== undefined) flow.statement(comment(note));
  return markCall({ kind: "call", operation, staticTypes, node }, args, code);
}

/** The static type of a call's result. */
export function resultType(operation: Operation, _arriving: Arriving, _hierarchy: Hierarchy): TypeName {
  return operation.returns;
}

export const call: NodeKind<CallNode> = {
  title: (node) => node.operation,
  inputs: (node, { operations }) => operations.get(node.operation)?.params ?? [],

  outputs(node, { operations, hierarchy }, arriving) {
    const operation = operations.get(node.operation);
    return [outputOf(operation && resultType(operation, arriving, hierarchy), hierarchy), FAILED];
  },

  check: (node, definitions, arriving) => callProblems(node.id, node.operation, definitions, arriving),
  needs: (node) => [node.operation],
  pairing: (node) => node.pairing,

  emit(node, items, flow) {
    attempting(flow, callCode(node.id, node.operation, items, flow), (code) => flow.send(MAIN_OUTPUT, { code }));
  },

  renamed: (node, renamer) => ({ ...node, operation: renamer.operation(node.operation) }),
};
