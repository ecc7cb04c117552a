// Values as expressions.
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Field, Value } from "../types/schema";
import { defaultOf, givenField, isObjectValue } from "../types/values";
import { bracketed } from "./code";
import type { Code } from "./code";
import { quote } from "./quote";

export function valueCode(value: Value, hierarchy: Hierarchy): Code {
  if (Array.isArray(value)) {
    return bracketed(
      "[",
      value.map((part) => valueCode(part, hierarchy)),
      "]",
    );
  }
  if (!isObjectValue(value)) return typeof value === "string" ? quote(value) : String(value);
  if (value.$type === OBJECT) return "{}";
  return construction(value.$type, hierarchy, (field) => {
    const given = givenField(value, field.name);
    return given === undefined ? undefined : valueCode(given, hierarchy);
  });
}

/** `new Type(...)`. A field for which `argument` gives nothing takes its default. */
export function construction(type: TypeName, hierarchy: Hierarchy, argument: (field: Field) => Code): Code {
  const args = hierarchy.fields(type).map((field) => argument(field) || defaultCode(field, hierarchy));
  while (args.at(-1) === "undefined") args.pop();
  return bracketed(`new ${type}(`, args, ")");
}

/** A default that holds objects is left to the constructor: written out, defaults within defaults could explode. */
function defaultCode(field: Field, hierarchy: Hierarchy): Code {
  const isNested = typeof field.default === "object" && field.default !== null;
  return isNested ? "undefined" : valueCode(defaultOf(field) ?? null, hierarchy);
}
