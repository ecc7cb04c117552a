// What map, filter and fold share: a body of their own, emitted as a function.
import { Body } from "../codegen/body";
import { block } from "../codegen/code";
import { markCallee, markStatement } from "../codegen/marks";
import { variableFrom } from "../codegen/names";
import { withTokens } from "../codegen/reification";
import { refusal } from "../mechanisms/coverage";
import { paramTypes } from "../mechanisms/operation";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { unknownType } from "./kind";
import type { Definitions, FlowWriter, InlineBody } from "./kind";

export function inlineBodyProblems(
  node: string,
  { text, params, returns }: InlineBody,
  { hierarchy, operations, soundOperations }: Definitions,
): Problem[] {
  const unknown = unknownType(node, returns, hierarchy);
  if (unknown) return [unknown];
  const body = Body.of(text);
  const [next] = body.uses("next");
  const fault = next
    ? { line: body.lineAt(next.start), message: "next() belongs in a method." }
    : body.faultWith(params.map(({ name }) => name));
  if (fault) return [error("syntax", `Line ${fault.line}: ${fault.message}`, { node, line: fault.line })];
  return [...soundOperations].flatMap((name) => {
    const [called, [mention]] = [operations.get(name)!, body.uses(name)];
    return (
      (mention && refusal(called, hierarchy, paramTypes(called), { node, line: body.lineAt(mention.start) })) || []
    );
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
