// The text around a body that lets TypeScript check it by itself, the same under every mechanism.
import { typeDeclarations } from "../codegen/classes";
import { paragraphs } from "../codegen/code";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import type { Operation } from "../mechanisms/operation";
import type { InlineBody } from "../nodes/kind";
import { atBounds } from "../types/hierarchy";
import type { CheckedDefinitions } from "./definitions";

export interface BodyContext {
  before: string;
  after: string;
}

export function bodyContext(
  { hierarchy, operations, wellTyped }: CheckedDefinitions,
  own: Omit<InlineBody, "text"> & Pick<Operation, "typeParams">,
  hasNext: boolean,
): BodyContext {
  const module = new Module(hierarchy, { operations: [...operations.keys()], parameters: [], inBodies: [] });
  const head = (name: string, { params, returns, typeParams }: typeof own, next = false): string => {
    const result = module.type(atBounds(returns, typeParams));
    const lowered = params.map((param) => ({ ...param, type: atBounds(param.type, typeParams) }));
    return `function ${name}(${module.parameters(lowered)}${next ? `, next: () => ${result}` : ""}): ${result}`;
  };
  const variables =
    own.typeParams?.map(({ name }) => `type ${name} = ${module.type(atBounds(name, own.typeParams))};`) ?? [];
  // The body may test for any type, so each needs its witness and its brand.
  for (const { name } of hierarchy.types) module.typeTest("", name);
  const types = typeDeclarations(module);
  const callable = [...wellTyped].map((name) => `declare ${head(name, operations.get(name)!)};`);
  const opening = `${head("$body", own, hasNext)} {\n`;
  const closing = paragraphs(["\n}", ...module.helpers.declarations(), "export {};"]);
  return {
    before: print(paragraphs([...types, ...module.sharedDeclarations, ...variables, ...callable, opening])).text,
    after: print(closing).text,
  };
}
