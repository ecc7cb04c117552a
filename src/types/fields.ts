// Merges a type's own fields with those that it inherits. `Hierarchy.fields` caches the result.
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import type { Field } from "./type-schemas";

export function mergedFields(type: TypeName, hierarchy: Hierarchy): Field[] {
  const declaration = hierarchy.get(type);
  // The fields of a class from Java are its constructor's parameters, so it inherits none.
  const merged = declaration?.java ? new Map<string, Field>() : inheritedFields(type, hierarchy);
  for (const declared of declaration?.fields ?? []) {
    const seen = hierarchy.seenFrom(type, declared.type);
    const field = seen === declared.type ? declared : { ...declared, type: seen };
    const inherited = merged.get(field.name);
    const keepsDefault = field.default === undefined && inherited?.type === field.type;
    merged.set(field.name, keepsDefault ? inherited : field);
  }
  return [...merged.values()];
}

/** Where several parents have a field, the first counts, unless a later one narrows its type. */
function inheritedFields(type: TypeName, hierarchy: Hierarchy): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const field of hierarchy.parents(type).flatMap((parent) => hierarchy.fields(parent))) {
    const earlier = fields.get(field.name);
    const isNarrower =
      earlier && earlier.type !== field.type && hierarchy.isSubtype(field.type, earlier.type);
    if (!earlier || isNarrower) fields.set(field.name, field);
  }
  return fields;
}
