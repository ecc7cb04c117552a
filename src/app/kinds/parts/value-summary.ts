// A value in a few words, for a row of a node.
import { NAMELESS } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Value } from "../../../types/type-schemas";
import { defaultOf, givenField, isNameless, isObjectValue } from "../../../types/values";
import { counted, shortened } from "../../../types/wording";

function brief(value: Value | undefined): string {
  if (Array.isArray(value)) return `[${counted(value.length, "item")}]`;
  return isObjectValue(value) ? value.$type : shortened(JSON.stringify(value) ?? "?", 40);
}

/** Its class or its text, and then its fields' values. */
export function valueSummary(value: Value, hierarchy: Hierarchy): [main: string, detail: string] {
  if (!isObjectValue(value)) return [brief(value), ""];
  const fields = hierarchy.fields(value.$type).slice(0, 3);
  return [
    isNameless(value) ? NAMELESS + value.$type : value.$type,
    fields.map((field) => brief(givenField(value, field.name) ?? defaultOf(field))).join(", "),
  ];
}
