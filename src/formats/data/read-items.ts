// Reads a data file's items as a document's values, with the reader that generated programs use.
import { recordsIn, guessedJsonRecords } from "../../codegen/runtime/records";
import type { Column } from "../../codegen/runtime/records";
import { taggedClasses } from "../../nodes/data/json-builders";
import { checkTypes } from "../../types/declaration-problems";
import { elementOf, isList, nonNull, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { valueSchema } from "../../types/type-schemas";
import type { ObjectValue, TypeDeclaration, Value } from "../../types/type-schemas";
import { valueFault } from "../../types/values";
import { isEntries } from "./json-survey";
import type { Entries } from "./json-survey";
import type { DataShape } from "./shape";
import { unwrapped } from "./sniff";

/** Reads JSON whose objects name their classes with `$type`. */
function savedValues(text: string, types: readonly TypeDeclaration[]): Value[] {
  const { hierarchy } = checkTypes(types);
  return [...guessedJsonRecords([unwrapped(text)])].map(({ value }, index) => {
    const parsed = valueSchema.safeParse(value);
    if (!parsed.success) throw new Error(`Item ${index + 1}: ${parsed.error.issues[0]!.message}`);
    const fault = valueFault(parsed.data, OBJECT, hierarchy, `Item ${index + 1}`);
    if (fault !== undefined) throw new Error(fault);
    return parsed.data;
  });
}

/** An object that has no class is an Object with fields, which only a file can hold. */
function fromJson(
  json: unknown,
  type: TypeName,
  hierarchy: Hierarchy,
  classOf: (type: TypeName, json: Entries) => TypeName,
): Value {
  if (json === undefined && isList(type)) return [];
  if (Array.isArray(json)) {
    const itemType = isList(nonNull(type)) ? elementOf(nonNull(type)) : OBJECT;
    return json.map((item) => fromJson(item, itemType, hierarchy, classOf));
  }
  if (!isEntries(json)) return (json ?? null) as Value;
  const $type = classOf(nonNull(type), json);
  const fields =
    $type === OBJECT
      ? Object.keys(json).map((name) => ({ name, type: OBJECT, column: name }))
      : hierarchy.fields($type);
  const parts = fields.map(({ name, type: own, column = name }) => [
    name,
    fromJson(Object.hasOwn(json, column) ? json[column] : undefined, own, hierarchy, classOf),
  ]);
  // `$type` is the first key, and a key of that name in the data does not replace it.
  return Object.assign({ $type }, Object.fromEntries(parts), { $type });
}

export interface ReadItems {
  values: Value[];
  /** Where each starts in the file. Empty where that is not known. */
  lines: number[];
}

/** Throws if an item does not fit. `ownTypes` are the playground's, which saved items may name. */
export function readItems(
  text: string,
  { reading, decimal, itemType, types }: DataShape,
  ownTypes: readonly TypeDeclaration[],
): ReadItems {
  if (!reading) return { values: savedValues(text, ownTypes), lines: [] };
  const { hierarchy } = checkTypes(types);
  const fields = hierarchy.fields(itemType);
  const columns =
    reading.form === "table"
      ? fields.map(({ name, type, column = name }): Column => [column, type])
      : undefined;
  const tagged = new Map(types.map(({ name }) => [name, taggedClasses(name, hierarchy)]));
  const classOf = (type: TypeName, json: Entries): TypeName =>
    tagged.get(type)?.find(({ tag }) => json[tag.key] === tag.value)?.name ?? type;
  function fromCells(cells: Value[]): Value {
    const row: ObjectValue = { $type: itemType };
    fields.forEach(({ name }, at) => (row[name] = cells[at]!));
    return row;
  }
  const records = [...recordsIn(() => [text], { ...reading, decimal, columns })];
  return {
    values: records.map(({ value }) =>
      columns ? fromCells(value as Value[]) : fromJson(value, itemType, hierarchy, classOf),
    ),
    lines: records.map(({ line }) => line),
  };
}
