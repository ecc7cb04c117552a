// The classes' fields as run-time data, for the nodes that check what they read or change.
import { elementOf, isList, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { bracketed, declaration } from "./code";
import type { Module } from "./module";
import { comment, quote } from "./quote";

/** A type as the helpers' `Expected`: its witness, or `[element]` for a list. */
export function expectedCode(type: TypeName, module: Module): string {
  return isList(type) ? `[${expectedCode(elementOf(type), module)}]` : module.witness(type);
}

/** The name of the program's `Catalog`, which this declares on first use. */
export function catalogName(module: Module): string {
  return module.once("catalog", () => {
    const { hierarchy, helpers } = module;
    const name = module.names.claim("catalog");
    const rows = [
      ...hierarchy.concreteClasses(OBJECT),
      ...hierarchy.instantiations.filter((type) => hierarchy.isConcrete(type)),
    ].map((type) => {
      const fields = hierarchy.fields(type).map((field) => {
        const column =
          field.column !== undefined && field.column !== field.name ? `, column: ${quote(field.column)}` : "";
        return `{ name: ${quote(field.name)}, type: ${expectedCode(field.type, module)}${field.default === undefined ? "" : ", hasDefault: true"}${column} }`;
      });
      return bracketed(`[${module.token(type)}, [`, fields, "]]");
    });
    const table = bracketed(
      `const ${name}: ${helpers.use("Catalog")} = new ${module.global("Map")}<${helpers.use("Type")}, ${helpers.use("FieldInfo")}[]>([`,
      rows,
      "]);",
      0,
    );
    module.sharedDeclarations.push(
      declaration("helper", name, [comment("Each class's fields, in constructor order."), "\n", table]),
    );
    return name;
  });
}
