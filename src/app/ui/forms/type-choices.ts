// The types that the inspector's lists offer, and what choosing one does to a value.
import {
  applied,
  erased,
  listOf,
  NULL,
  OBJECT,
  orNull,
  PRIMITIVES,
  VOID,
} from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Value } from "../../../types/type-schemas";
import { fieldEntries, isObjectValue, sampleValue, valueFault } from "../../../types/values";

const MOST_GENERIC_TYPES = 20;
const MOST_INSTANCES = 120;

/**
 * Each generic type of one parameter, with each argument that fits it. Any other instance has to be
 * typed in.
 */
function instancesOf(hierarchy: Hierarchy): TypeName[] {
  const plain = [
    ...hierarchy.variables,
    ...hierarchy.types.filter(({ params }) => !params?.length).map(({ name }) => name),
    ...PRIMITIVES,
    OBJECT,
  ];
  const generic = hierarchy.types
    .filter(({ params }) => params?.length === 1)
    .slice(0, MOST_GENERIC_TYPES);
  return generic
    .flatMap(({ name }) => plain.map((arg) => applied(name, [arg])))
    .filter((type) => !hierarchy.typeFault(type))
    .slice(0, MOST_INSTANCES);
}

/** The types that are written as one name. */
export function simpleTypes(hierarchy: Hierarchy): TypeName[] {
  return [
    ...hierarchy.variables,
    ...hierarchy.types.map(({ name }) => name),
    ...PRIMITIVES,
    OBJECT,
  ];
}

/** What a list of types offers, by heading. */
export function typeGroups(
  hierarchy: Hierarchy,
  offersVoid = false,
): Record<string, readonly TypeName[]> {
  const simple = simpleTypes(hierarchy);
  return {
    "Type parameters": hierarchy.variables,
    "Your types": hierarchy.types.map(({ name }) => name),
    Generic: instancesOf(hierarchy),
    "Built in": [...PRIMITIVES, OBJECT, ...(offersVoid ? [VOID] : [])],
    Lists: simple.map(listOf),
    "Or null": simple.filter((type) => type !== OBJECT).map(orNull),
  };
}

/** Turns a value into one of `type`, and keeps the fields that fit the new class too. */
export function converted(value: Value, type: TypeName, hierarchy: Hierarchy): Value {
  if (type === NULL) return null;
  const fresh =
    type === OBJECT ? { $type: OBJECT } : (sampleValue(type, hierarchy) ?? { $type: type });
  if (!isObjectValue(value) || !isObjectValue(fresh)) return fresh;
  const fits = ([name, part]: [string, Value]): boolean =>
    hierarchy
      .fields(type)
      .some((field) => field.name === name && !valueFault(part, field.type, hierarchy, name));
  return { ...fresh, ...Object.fromEntries(fieldEntries(value).filter(fits)) };
}

/** The classes that a value of `type` may have. A generic one is offered with its arguments. */
export function classChoices(type: TypeName, hierarchy: Hierarchy): TypeName[] {
  const instances = instancesOf(hierarchy).filter((each) => hierarchy.isSubtype(each, type));
  const types = hierarchy.runTimeTypes(type);
  return (type === OBJECT ? [...types, NULL] : types).flatMap((each) => {
    const own = instances.filter((instance) => erased(instance) === erased(each));
    return own.length > 0 ? own : [each];
  });
}
