// The classes' fields as run-time data, for the nodes that check what they read or change.
import { elementOf, isList, isNullable, nonNull, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Field } from "../types/type-schemas";
import { bracketed, call, commas, declaration, lines, stacked } from "./code";
import type { Code } from "./code";
import type { Module } from "./module";
import { comment, quote } from "./quote";

/** A type as the helpers' `Expected`: its witness, `[element]` for a list, or `{ orNull }`. */
export function expectedCode(type: TypeName, module: Module): string {
  if (isNullable(type)) return `{ orNull: ${expectedCode(nonNull(type), module)} }`;
  return isList(type) ? `[${expectedCode(elementOf(type), module)}]` : module.witness(type);
}

/** `value` narrowed to `type` by a check at run time. `place` names the value in the error. */
export function checkedCode(value: Code, type: TypeName, place: string, module: Module): Code {
  const callee = `${module.helpers.use("checked")}<${module.type(type)}>`;
  return call(callee, [value, expectedCode(type, module), quote(place)]);
}

function fieldInfoCode({ name, type, default: given, column = name }: Field, module: Module): Code {
  const entries = commas([
    `name: ${quote(name)}`,
    `type: ${expectedCode(type, module)}`,
    (given !== undefined || isNullable(type)) && "hasDefault: true",
    column !== name && `column: ${quote(column)}`,
  ]);
  return ["{ ", entries, " }"];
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
      const fields = hierarchy.fields(type).map((field) => fieldInfoCode(field, module));
      return bracketed(`[${module.token(type)}, [`, fields, "]]");
    });
    const head = `const ${name}: ${helpers.use("Catalog")}`;
    const map = `${module.global("Map")}<${helpers.use("Type")}, ${helpers.use("FieldInfo")}[]>`;
    const table = stacked(`${head} = new ${map}([`, rows, "]);");
    const note = comment("Each class's fields, in constructor order.");
    module.sharedDeclarations.push(declaration("helper", name, lines(note, table)));
    return name;
  });
}
