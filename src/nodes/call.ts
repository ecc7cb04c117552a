// Calls an operation, with an input port for each parameter.
import * as z from "zod/mini";
import { checkedCode } from "../codegen/catalog-code";
import type { Code } from "../codegen/code";
import { asOperand, coerced } from "../codegen/coercion";
import { markCall, markShown } from "../codegen/marks";
import { comment } from "../codegen/quote";
import { compileError } from "../mechanisms/coverage";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { resultOnWire } from "../mechanisms/result-types";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import { infer } from "../types/inference";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { atBounds } from "../types/type-variables";
import { didYouMean } from "../types/wording";
import { FAILED, nodeShape, outputOf, pairingSchema } from "./kind";
import type { Arriving, Definitions, FlowWriter, Item, NodeKind } from "./kind";
import { sendOrFail } from "./sending";

export const callSchema = z.strictObject({
  ...nodeShape("call"),
  operation: z.string(),
  pairing: z._default(pairingSchema, "zip"),
});

type CallNode = z.output<typeof callSchema>;

/** The problems of a node that calls an operation on what arrives. */
export function callProblems(
  node: string,
  name: string,
  definitions: Definitions,
  arriving: Arriving,
): Problem[] {
  const { operations, soundOperations, hierarchy, gapSearch } = definitions;
  const operation = operations.get(name);
  if (!operation) {
    const message = `There is no operation called “${name}”.${didYouMean(name, operations.keys())}`;
    return [error("unknown-operation", message, { node })];
  }
  if (!soundOperations.has(name) || arriving.includes(undefined)) return [];
  const staticTypes = arriving as readonly TypeName[];
  const place = { node, operation: name };
  const problem = compileError(operation, hierarchy, staticTypes, place);
  return problem ? [problem] : gapSearch.gapsAndTies(operation, staticTypes, place);
}

/** A traced call of an operation, in whatever idiom its mechanism has. */
export function callCode(
  node: string,
  operation: string,
  items: readonly Item[],
  flow: FlowWriter,
): Code {
  const args = items.map((item) => flow.named(item));
  const { module, definitions } = flow;
  const declared = definitions.operations.get(operation)!;
  const staticTypes = items.map((item) => item.type);
  const emitted = flow.operation(operation).call(args, staticTypes);
  if (emitted.note !== undefined) flow.statement(comment(emitted.note));
  const code = markCall({ kind: "call", operation, staticTypes, node }, args, emitted.code);
  const type = resultType(declared, staticTypes, definitions);
  if (type === VOID) return markShown(node, code);
  // The emitted call may have a wider type than the wire. A generic result is checked, as in Java.
  const erasedResult = atBounds(declared.returns, declared.typeParams);
  const { result = erasedResult } = emitted;
  if (module.hierarchy.isSubtype(result, type)) return code;
  if (erasedResult !== declared.returns)
    return checkedCode(code, type, `the result of ${operation}`, module);
  return asOperand(coerced({ code, type: result, isOperand: true }, type, module));
}

/** The result's static type depends on the arguments if the operation is generic or narrows it. */
export function resultType(
  operation: Operation,
  arriving: Arriving,
  { hierarchy, writable }: Definitions,
): TypeName {
  return resultOnWire(operation, arriving, hierarchy, writable.has(operation.name));
}

export function callsVoid(node: { operation: string }, { operations }: Definitions): boolean {
  return operations.get(node.operation)?.returns === VOID;
}

function emitCall(node: CallNode, items: readonly Item[], flow: FlowWriter): void {
  sendOrFail(flow, callCode(node.id, node.operation, items, flow));
}

export const call: NodeKind<CallNode> = {
  title: (node) => node.operation,
  inputs(node, { operations }) {
    const operation = operations.get(node.operation);
    if (!operation) return [];
    const types = paramTypes(operation);
    return operation.params.map(({ name, type }, at) => ({
      name,
      type: types[at]!,
      seesNull: true,
      ...(type !== types[at] && { bounds: type }),
    }));
  },

  inputRefusal: ({ operation }, { operations, soundOperations, hierarchy }, arriving) =>
    soundOperations.has(operation)
      ? infer(operations.get(operation)!, arriving, hierarchy).refusal
      : undefined,

  outputs(node, definitions, arriving) {
    const operation = definitions.operations.get(node.operation);
    if (callsVoid(node, definitions)) return [FAILED];
    return [
      outputOf(operation && resultType(operation, arriving, definitions), definitions.hierarchy),
      FAILED,
    ];
  },

  check: (node, definitions, arriving) =>
    callProblems(node.id, node.operation, definitions, arriving),
  needs: (node) => [node.operation],
  pairing: (node) => node.pairing,

  showsPrinting: callsVoid,

  emit: emitCall,
  // Without parameters it waits for nothing, and is called once.
  gathers: (node, { operations }) => operations.get(node.operation)?.params.length === 0,
  gather: (node, _, flow) => emitCall(node, [], flow),

  renamed: (node, renamer) => ({ ...node, operation: renamer.operation(node.operation) }),
};
