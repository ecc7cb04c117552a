// The types of values, whether a value fits a type, and the value that an empty slot starts with.
import {
  ANY_LIST,
  elementOf,
  isList,
  isNullable,
  listOf,
  nonNull,
  NULL,
  OBJECT,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import { nameFault } from "./identifiers";
import { firstFault } from "./problem";
import type { Field, ObjectValue, Value } from "./type-schemas";
import { counterExample } from "./variance";
import { didYouMean, withArticle } from "./wording";

export function isObjectValue(value: Value | undefined): value is ObjectValue {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldEntries(value: ObjectValue): [string, Value][] {
  return Object.entries(value).filter(([key]) => key !== "$type" && key !== "$nameless");
}

/**
 * Whether the value is an instance of a nameless subclass of its `$type`. Its keys that are not
 * fields of that class are then the subclass's own fields.
 */
export function isNameless(value: ObjectValue): boolean {
  return value.$nameless === true;
}

/** The entries of an object that are not fields of its class. */
export function extraFields(value: ObjectValue, hierarchy: Hierarchy): [string, Value][] {
  const fields = hierarchy.fields(value.$type);
  return fieldEntries(value).filter(([key]) => !fields.some(({ name }) => name === key));
}

/** An object of the same class with these fields. An entry without a name is dropped. */
export function withFields(
  { $type, $nameless }: ObjectValue,
  fields: readonly (readonly [string | undefined, Value])[],
): ObjectValue {
  return {
    $type,
    ...($nameless !== undefined && { $nameless }),
    ...Object.fromEntries(fields.filter(([name]) => name !== undefined)),
  };
}

/** A field's value as written. Only own keys count, since a field may be called `toString`. */
export function givenField(value: ObjectValue, name: string): Value | undefined {
  return Object.hasOwn(value, name) ? value[name] : undefined;
}

export function runTimeTypeOf(value: Value): TypeName {
  if (value === null) return OBJECT;
  if (Array.isArray(value)) return ANY_LIST;
  return isObjectValue(value) ? value.$type : typeof value;
}

/** The nearest common supertypes of some values; see `Hierarchy.commonSupertypes`. */
export function staticTypesOf(values: readonly Value[], hierarchy: Hierarchy): TypeName[] {
  if (values.length > 0 && values.every((value) => Array.isArray(value))) {
    return staticTypesOf(values.flat(), hierarchy).map(listOf);
  }
  return hierarchy.commonSupertypes(
    values.map((value) => (value === null ? NULL : runTimeTypeOf(value))),
  );
}

/** What an omitted field holds. A field of a user's type has no default unless it declares one. */
export function defaultOf(field: Field): Value | undefined {
  return field.default === undefined ? emptyValue(field.type) : field.default;
}

function emptyValue(type: TypeName): Value | undefined {
  if (type === "string") return "";
  if (type === "number") return 0;
  if (type === "boolean") return false;
  if (type === OBJECT || isNullable(type)) return null;
  return isList(type) ? [] : undefined;
}

const DEEPEST_SAMPLE = 5;
const MOST_SAMPLE_CLASSES = 3;

/**
 * A small valid value of a type. Undefined if none is found, as when it would contain itself.
 * `within` lists the types of the values that the recursion is making around this one.
 */
export function sampleValue(
  type: TypeName,
  hierarchy: Hierarchy,
  within: readonly TypeName[] = [],
): Value | undefined {
  if (!hierarchy.get(type)) return emptyValue(type);
  if (within.includes(type) || within.length > DEEPEST_SAMPLE) return undefined;
  const needed = (name: TypeName): Field[] =>
    hierarchy.fields(name).filter((field) => defaultOf(field) === undefined);
  const simplestFirst = hierarchy
    .concreteClasses(type)
    .sort((a, b) => needed(a).length - needed(b).length);
  const classes = hierarchy.isConcrete(type) ? [type] : simplestFirst.slice(0, MOST_SAMPLE_CLASSES);
  for (const name of classes) {
    const parts = needed(name).map((field) => [
      field.name,
      sampleValue(field.type, hierarchy, [...within, type]),
    ]);
    if (parts.every(([, part]) => part !== undefined))
      return { $type: name, ...Object.fromEntries(parts) };
  }
  return undefined;
}

/** Why `value` is not a value of `type`, if it is not. `path` names the value in the message. */
export function valueFault(
  value: Value,
  type: TypeName,
  hierarchy: Hierarchy,
  path: string,
): string | undefined {
  if (isNullable(type))
    return value === null ? undefined : valueFault(value, nonNull(type), hierarchy, path);
  if (Array.isArray(value) && (isList(type) || type === OBJECT)) {
    const element = isList(type) ? elementOf(type) : OBJECT;
    return firstFault(value.entries(), ([index, part]) =>
      valueFault(part, element, hierarchy, `${path}[${index}]`),
    );
  }
  const fault = isObjectValue(value) ? objectFault(value, hierarchy, path) : undefined;
  if (fault !== undefined || hierarchy.isSubtype(runTimeTypeOf(value), type)) return fault;
  const expected = `${path} should be ${withArticle(type)}`;
  if (value === null) return `${expected}, but it is null. Declare it ${type}? to allow that.`;
  const example = counterExample(runTimeTypeOf(value), type, hierarchy)?.sentence;
  const found = withArticle(Array.isArray(value) ? "list" : runTimeTypeOf(value));
  return `${expected}, but it is ${found}.${example ? ` ${example}` : ""}`;
}

/** Why an object is not a valid instance of the class that it names, if it is not. */
function objectFault(value: ObjectValue, hierarchy: Hierarchy, path: string): string | undefined {
  const name = value.$type;
  const java = hierarchy.get(name)?.java;
  if (java && (!java.isMakeable || isNameless(value)))
    return `${path} cannot be made here: a flow needs Java without errors, and a constructor that takes only numbers, booleans, Strings and your own classes.`;
  const unknown = hierarchy.typeFault(name);
  if (unknown !== undefined) return `${path}: ${unknown}`;
  if (name !== OBJECT && !hierarchy.isConcrete(name))
    return `${path}: ${name} is ${nonClassKind(name, hierarchy)}, so it has no instances of its own.`;
  return extraFieldsFault(value, hierarchy, path) ?? declaredFieldsFault(value, hierarchy, path);
}

function nonClassKind(type: TypeName, hierarchy: Hierarchy): string {
  if (hierarchy.isInterface(type)) return "an interface";
  return hierarchy.get(type) ? "abstract" : "not a class";
}

/** Only a nameless subclass may have fields that its `$type` lacks. */
function extraFieldsFault(
  value: ObjectValue,
  hierarchy: Hierarchy,
  path: string,
): string | undefined {
  const name = value.$type;
  const extras = extraFields(value, hierarchy);
  if (!isNameless(value)) {
    const stray = extras[0]?.[0];
    if (stray === undefined) return undefined;
    const known = hierarchy.fields(name).map((field) => field.name);
    return `${path}: ${name} has no field “${stray}”.${didYouMean(stray, known)}`;
  }
  const fault =
    namelessFault(name, hierarchy) ?? firstFault(extras, ([key]) => nameFault(key, "field"));
  if (fault !== undefined) return `${path}: ${fault}`;
  return firstFault(extras, ([key, part]) => valueFault(part, OBJECT, hierarchy, `${path}.${key}`));
}

function declaredFieldsFault(
  value: ObjectValue,
  hierarchy: Hierarchy,
  path: string,
): string | undefined {
  return firstFault(hierarchy.fields(value.$type), (field) => {
    const given = givenField(value, field.name);
    if (given !== undefined)
      return valueFault(given, field.type, hierarchy, `${path}.${field.name}`);
    if (defaultOf(field) !== undefined) return undefined;
    return `${path} needs ${withArticle(field.type)} for its field ${field.name}, which has no default.`;
  });
}

/** Why a class can have no nameless subclass, if it cannot. */
export function namelessFault(type: TypeName, hierarchy: Hierarchy): string | undefined {
  const declaration = hierarchy.get(type);
  if (!declaration || declaration.params?.length)
    return `A nameless subclass extends one of your classes that is not generic, and ${type} is not one.`;
  if (declaration.final)
    return `${type} is final. Java's rule: nothing extends it, not even a nameless class.`;
  const forbidder = hierarchy.lineage(type).find((each) => hierarchy.get(each)?.forbidsNameless);
  return forbidder && `${forbidder} forbids nameless subclasses. Add a named one.`;
}

/** Rebuilds a value with `change` applied to every object in it, innermost first. */
export function mapObjects(value: Value, change: (object: ObjectValue) => ObjectValue): Value {
  if (Array.isArray(value)) return value.map((part) => mapObjects(part, change));
  if (!isObjectValue(value)) return value;
  return change(
    withFields(
      value,
      fieldEntries(value).map(([key, part]) => [key, mapObjects(part, change)]),
    ),
  );
}
