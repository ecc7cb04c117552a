// Calls an operation, with an input port for each parameter.
import * as z from "zod/mini";
import { checkedCode } from "../codegen/catalog";
import type { Code } from "../codegen/code";
import { markCall } from "../codegen/marks";
import { comment } from "../codegen/quote";
import { gapsAndTies, refusal } from "../mechanisms/coverage";
import { staticTypesThrough } from "../mechanisms/generics";
import { infer } from "../mechanisms/inference";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/hierarchy";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { didYouMean } from "../types/wording";
import { FAILED, nodeShape, outputOf } from "./kind";
import type { Arriving, Definitions, FlowWriter, Item, NodeKind } from "./kind";
import { sendOrFail } from "./sending";

export const callSchema = z.strictObject({
  ...nodeShape("call"),
  operation: z.string(),
  pairing: z._default(z.enum(["zip", "all"]), "zip"),
});

type CallNode = z.output<typeof callSchema>;

/** The problems of a node that calls an operation on what arrives. */
export function callProblems(node: string, name: string, definitions: Definitions, arriving: Arriving): Problem[] {
  const { operations, soundOperations, hierarchy } = definitions;
  const operation = operations.get(name);
  if (!operation) {
    const message = `There is no operation called “${name}”.${didYouMean(name, operations.keys())}`;
    return [error("unknown-operation", message, { node })];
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
  const { module, definitions } = flow;
  const declared = definitions.operations.get(operation)!;
  const given = items.map((item) => item.type);
  const staticTypes = staticTypesThrough(declared, given);
  const { code, note } = flow.operation(operation).call(args, staticTypes);
  if (note !== undefined) flow.statement(comment(note));
  const result = markCall({ kind: "call", operation, staticTypes, node }, args, code);
  const type = resultType(declared, given, module.hierarchy);
  if (type === atBounds(declared.returns, declared.typeParams)) return result;
  return checkedCode(result, type, `the result of ${operation}`, module);
}

/** The static type of a call's result: for a generic operation, it follows the arguments'. */
export function resultType(operation: Operation, arriving: Arriving, hierarchy: Hierarchy): TypeName {
  return substituted(operation.returns, infer(operation, arriving, hierarchy).bindings);
}

export const call: NodeKind<CallNode> = {
  title: (node) => node.operation,
  inputs(node, { operations }) {
    const operation = operations.get(node.operation);
    if (!operation) return [];
    const types = paramTypes(operation);
    return operation.params.map((param, at) =>
      param.type === types[at] ? param : { name: param.name, type: types[at]!, bounds: param.type },
    );
  },

  refuses: ({ operation }, { operations, soundOperations, hierarchy }, arriving) =>
    soundOperations.has(operation) ? infer(operations.get(operation)!, arriving, hierarchy).refusal : undefined,

  outputs(node, { operations, hierarchy }, arriving) {
    const operation = operations.get(node.operation);
    return [outputOf(operation && resultType(operation, arriving, hierarchy), hierarchy), FAILED];
  },

  check: (node, definitions, arriving) => callProblems(node.id, node.operation, definitions, arriving),
  needs: (node) => [node.operation],
  pairing: (node) => node.pairing,

  emit(node, items, flow) {
    sendOrFail(flow, callCode(node.id, node.operation, items, flow));
  },

  renamed: (node, renamer) => ({ ...node, operation: renamer.operation(node.operation) }),
};
