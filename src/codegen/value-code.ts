// Values as expressions.
import { hasArguments, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Field, Value } from "../types/type-schemas";
import { defaultOf, extraFields, givenField, isNameless, isObjectValue } from "../types/values";
import { block, bracketed, call, lines } from "./code";
import type { Code } from "./code";
import type { Module } from "./module";
import { quote } from "./quote";

export function valueCode(value: Value, module: Module): Code {
  if (Array.isArray(value)) return listCode(value, module);
  if (!isObjectValue(value)) return typeof value === "string" ? quote(value) : String(value);
  if (value.$type === OBJECT) return "{}";
  const extras = extraFields(value, module.hierarchy).map(([name, part]): Code => [
    `${name} = `,
    valueCode(part, module),
    ";",
  ]);
  const argument = ({ name }: Field): Code => {
    const given = givenField(value, name);
    return given === undefined ? undefined : valueCode(given, module);
  };
  const subclass = isNameless(value) && [
    "(",
    block(`class extends ${value.$type}`, lines(...extras)),
    ")",
  ];
  return construction(value.$type, module, argument, subclass);
}

export function listCode(values: readonly Value[], module: Module): Code {
  const entries = values.map((value) => valueCode(value, module));
  return bracketed("[", entries, "]");
}

/** `new Type(...)`. A field for which `argument` gives nothing takes its default. */
export function construction(
  type: TypeName,
  module: Module,
  argument: (field: Field) => Code,
  subclass?: Code,
): Code {
  const args = module.hierarchy
    .fields(type)
    .map((field) => argument(field) || defaultCode(field, module));
  if (module.hierarchy.get(type)?.java) return module.constructInJava!(type, args);
  while (args.at(-1) === "undefined") args.pop();
  const made = bracketed(
    ["new ", subclass || (hasArguments(type) ? module.type(type) : type), "("],
    args,
    ")",
  );
  return module.hierarchy.instantiations.includes(type)
    ? call(module.helpers.use("withType"), [made, module.token(type)])
    : made;
}

/**
 * A default that holds objects is left to the constructor. Written out at each use, defaults within
 * defaults could grow exponentially.
 */
function defaultCode(field: Field, module: Module): Code {
  const isNested = typeof field.default === "object" && field.default !== null;
  return isNested ? "undefined" : valueCode(defaultOf(field) ?? null, module);
}
