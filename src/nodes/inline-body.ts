// What the kinds with a body of their own share. Such a body is emitted as a function.
import type { Signature, TypedBody } from "../bodies/typed-body";
import { writeBody } from "../bodies/write-body";
import { block } from "../codegen/code";
import { markStatement } from "../codegen/marks";
import { nameOfNode, variableFrom } from "../codegen/names";
import type { Callables } from "../mechanisms/binding";
import { targetOf } from "../mechanisms/call-targets";
import { typedBody } from "../mechanisms/typed-bodies";
import { OBJECT, VOID } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Problem } from "../types/problem";
import { unknownType } from "./kind";
import type { Definitions, FlowWriter, InlineBody } from "./kind";

export function inlineSignature(
  node: string,
  { params, returns }: InlineBody,
  hierarchy: Hierarchy,
): Signature {
  return { params, returns, hierarchy, place: { node } };
}

export function typedInlineBody(node: string, inline: InlineBody, callables: Callables): TypedBody {
  return typedBody(inline.text, inlineSignature(node, inline, callables.hierarchy), callables);
}

export function inlineBodyProblems(
  node: string,
  inline: InlineBody,
  definitions: Definitions,
): Problem[] {
  const { returns = OBJECT } = inline;
  const isScript = returns === VOID && inline.params.length === 0;
  const unknown = isScript ? undefined : unknownType(node, returns, definitions.hierarchy);
  if (unknown) return [unknown];
  const { problems } = typedInlineBody(node, inline, definitions);
  return problems.map((problem) => ({
    ...problem,
    message: `Line ${problem.line}: ${problem.message}`,
  }));
}

/** Declares the body as a function, and returns its name. */
export function declareBody(
  node: { id: string; label?: string; title?: string },
  fallbackName: string,
  inline: InlineBody,
  flow: FlowWriter,
  returns = flow.module.type(inline.returns ?? OBJECT),
): string {
  const { module, definitions, writers } = flow;
  const name = module.names.claimOneOf(
    nameOfNode(node, fallbackName),
    variableFrom(`${fallbackName} ${node.id}`, fallbackName),
  );
  const typed = typedInlineBody(node.id, inline, definitions);
  const statements = writeBody(typed, {
    module,
    targetOf: (call) => targetOf(call, typed, writers, module),
  });
  const entered = markStatement({ kind: "body", node: node.id });
  const head = `function ${name}(${module.parameters(inline.params)}): ${returns}`;
  flow.declare(name, block(head, [entered, statements]));
  return name;
}
