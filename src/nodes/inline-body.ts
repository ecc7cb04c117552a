// What map, filter and fold share: a body of their own, emitted as a function.
import { Body, isFree } from "../codegen/body";
import { block } from "../codegen/code";
import { markCallee, markStatement } from "../codegen/marks";
import { variableFrom } from "../codegen/names";
import { withTokens } from "../codegen/reification";
import type { Token } from "../codegen/tokens";
import { refusal } from "../mechanisms/coverage";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { unknownType } from "./kind";
import type { Definitions, FlowWriter, InlineBody } from "./kind";

/** Each mention of an operation in the body. A parameter hides an operation of the same name. */
export function inlineCalls(
  { text, params }: InlineBody,
  operations: Definitions["operations"],
): { token: Token; called: Operation }[] {
  return Body.of(text).tokens.flatMap((token) => {
    const called = isFree(token) && !params.some(({ name }) => name === token.text) && operations.get(token.text);
    return called ? [{ token, called }] : [];
  });
}

export function inlineBodyProblems(
  node: string,
  inline: InlineBody,
  { hierarchy, operations, soundOperations }: Definitions,
): Problem[] {
  const { text, params, returns } = inline;
  const unknown = unknownType(node, returns, hierarchy);
  if (unknown) return [unknown];
  const body = Body.of(text);
  const [next] = body.uses("next");
  const fault = next
    ? { line: body.lineAt(next.start), message: "next() belongs in a method." }
    : body.faultWith(params.map(({ name }) => name));
  if (fault) return [error("syntax", `Line ${fault.line}: ${fault.message}`, { node, line: fault.line })];
  const calls = inlineCalls(inline, operations);
  return [...soundOperations].flatMap((name) => {
    const first = calls.find(({ called }) => called.name === name);
    if (!first) return [];
    const { called, token } = first;
    return refusal(called, hierarchy, paramTypes(called), { node, line: body.lineAt(token.start) }) ?? [];
  });
}

/** Declares the body as a function, and returns its name. */
export function declareBody(
  node: { id: string; label?: string },
  fallbackName: string,
  { text, params, returns }: InlineBody,
  flow: FlowWriter,
): string {
  const { module, definitions } = flow;
  const name = module.names.claim(variableFrom(node.label ?? "", fallbackName));
  const statements = withTokens(Body.of(text), module).toCode({ node: node.id }, (token) => {
    const called = params.some((param) => param.name === token.text)
      ? undefined
      : definitions.operations.get(token.text);
    return (
      called &&
      markCallee({ kind: "call", operation: called.name, staticTypes: paramTypes(called), node: node.id }, called.name)
    );
  });
  const entered = markStatement({ kind: "body", node: node.id });
  flow.declare(
    name,
    block(`function ${name}(${module.parameters(params)}): ${module.type(returns)}`, [entered, statements]),
  );
  return name;
}
