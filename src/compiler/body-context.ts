// The text around a body that lets TypeScript check it by itself, the same under every mechanism.
import { typeDeclarations } from "../codegen/classes";
import { paragraphs } from "../codegen/code";
import { Module, typeCode } from "../codegen/module";
import { print } from "../codegen/print";
import { paramNames, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import type { TypeName } from "../types/expression";
import type { CheckedDefinitions } from "./definitions";

function head(name: string, operation: Operation, types: readonly TypeName[], ...more: string[]): string {
  const params = paramNames(operation).map((param, at) => `${param}: ${typeCode(types[at] ?? "Object")}`);
  return `function ${name}(${[...params, ...more].join(", ")}): ${typeCode(operation.returns)}`;
}

export function bodyContext(
  { hierarchy, operations, wellTyped }: CheckedDefinitions,
  operation: Operation,
  on: readonly TypeName[],
): { before: string; after: string } {
  const module = new Module(hierarchy, { operations: [...operations.keys()], parameters: [], inBodies: [] });
  for (const { name } of hierarchy.types) module.typeTest("", name);
  const types = typeDeclarations(module);
  const callable = [...wellTyped].map(
    (name) => `declare ${head(name, operations.get(name)!, paramTypes(operations.get(name)!))};`,
  );
  const opening = `${head(module.names.claim("$body"), operation, on, `next: () => ${typeCode(operation.returns)}`)} {\n`;
  return {
    before: print(paragraphs([...types, ...callable, opening])).text,
    after: `\n}\n${print(paragraphs(module.helpers.declarations())).text}\nexport {};`,
  };
}
