// The text around a body that lets TypeScript check it by itself, the same under every mechanism.
import { typeDeclarations } from "../codegen/classes";
import { paragraphs } from "../codegen/code";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import type { InlineBody } from "../nodes/kind";
import type { CheckedDefinitions } from "./definitions";

export interface BodyContext {
  before: string;
  after: string;
}

export function bodyContext(
  { hierarchy, operations, wellTyped }: CheckedDefinitions,
  own: Omit<InlineBody, "text">,
  hasNext: boolean,
): BodyContext {
  const module = new Module(hierarchy, { operations: [...operations.keys()], parameters: [], inBodies: [] });
  const head = (name: string, { params, returns }: typeof own, next = ""): string =>
    `function ${name}(${module.parameters(params)}${next}): ${module.type(returns)}`;
  for (const { name } of hierarchy.types) module.typeTest("", name);
  const types = typeDeclarations(module);
  const callable = [...wellTyped].map((name) => `declare ${head(name, operations.get(name)!)};`);
  const opening = `${head("$body", own, hasNext ? `, next: () => ${module.type(own.returns)}` : "")} {\n`;
  const closing = paragraphs(["\n}", ...module.helpers.declarations(), "export {};"]);
  return {
    before: print(paragraphs([...types, ...module.sharedDeclarations, ...callable, opening])).text,
    after: print(closing).text,
  };
}
