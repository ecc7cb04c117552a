// Values as expressions.
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Field, Value } from "../types/schema";
import { defaultOf, givenField, isObjectValue } from "../types/values";
import { bracketed } from "./code";
import type { Code } from "./code";
import type { Module } from "./module";
import { quote } from "./quote";

export function valueCode(value: Value, module: Module): Code {
  if (Array.isArray(value))
    return bracketed(
      "[",
      value.map((part) => valueCode(part, module)),
      "]",
    );
  if (!isObjectValue(value)) return typeof value === "string" ? quote(value) : String(value);
  if (value.$type === OBJECT) return "{}";
  return construction(value.$type, module, (field) => {
    const given = givenField(value, field.name);
    return given === undefined ? undefined : valueCode(given, module);
  });
}

/** `new Type(...)`. A field for which `argument` gives nothing takes its default. */
export function construction(type: TypeName, module: Module, argument: (field: Field) => Code): Code {
  const args = module.hierarchy.fields(type).map((field) => argument(field) || defaultCode(field, module));
  while (args.at(-1) === "undefined") args.pop();
  return bracketed(`new ${type.endsWith(">") ? module.type(type) : type}(`, args, ")");
}

/** A default that holds objects is left to the constructor: written out, defaults within defaults could explode. */
function defaultCode(field: Field, module: Module): Code {
  const isNested = typeof field.default === "object" && field.default !== null;
  return isNested ? "undefined" : valueCode(defaultOf(field) ?? null, module);
}
