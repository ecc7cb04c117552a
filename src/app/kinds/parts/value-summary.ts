// A value in a few words, for a row of a node.
import { NAMELESS } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Value } from "../../../types/type-schemas";
import { givenField, isNameless, isObjectValue } from "../../../types/values";
import { counted, shortened } from "../../../types/wording";
import { givenOrDefault } from "../../ui/forms/given-or-default";

function brief(value: Value | undefined): string {
  if (Array.isArray(value)) return `[${counted(value.length, "item")}]`;
  return isObjectValue(value) ? value.$type : shortened(JSON.stringify(value) ?? "?", 40);
}

/** An object gives its class and its first fields' values. Any other value gives only its text. */
export function valueSummary(value: Value, hierarchy: Hierarchy): [main: string, detail: string] {
  if (!isObjectValue(value)) return [brief(value), ""];
  const fields = hierarchy.fields(value.$type).slice(0, 3);
  const parts = fields.map((field) => givenOrDefault(givenField(value, field.name), field));
  return [isNameless(value) ? NAMELESS + value.$type : value.$type, parts.map(brief).join(", ")];
}
