// A data file's items as a document's values, read by the very helpers that a generated program reads it with.
import type { Catalog, Expected } from "../../codegen/runtime/catalog";
import { dataItems, jsonItems } from "../../codegen/runtime/records";
import { toSaved } from "../../codegen/runtime/saving";
import type { Type } from "../../codegen/runtime/types";
import { checkTypes } from "../../types/check";
import { elementOf, isList, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { valueSchema } from "../../types/schema";
import type { TypeDeclaration, Value } from "../../types/schema";
import { valueFault } from "../../types/values";
import type { DataShape } from "./infer";

export type Decimal = "." | ",";

function standIn({ name, fields }: TypeDeclaration): Type {
  const type = class {
    constructor(...args: unknown[]) {
      fields.forEach((field, at) => Reflect.set(this, field.name, args[at] === undefined ? field.default : args[at]));
    }
  };
  return Object.defineProperty(type, "name", { value: name });
}

function savedValues(text: string, types: readonly TypeDeclaration[]): Value[] {
  const { hierarchy } = checkTypes(types);
  return jsonItems(text)!.map((item, index) => {
    const parsed = valueSchema.safeParse(item);
    if (!parsed.success) throw new Error(`Item ${index + 1}: ${parsed.error.issues[0]!.message}`);
    const fault = valueFault(parsed.data, OBJECT, hierarchy, `Item ${index + 1}`);
    if (fault !== undefined) throw new Error(fault);
    return parsed.data;
  });
}

/** Throws the reason if an item does not fit. `ownTypes` are the playground's, which saved items may name. */
export function readValues(
  text: string,
  shape: DataShape,
  ownTypes: readonly TypeDeclaration[],
  decimal?: Decimal,
): Value[] {
  if (shape.form === "saved") return savedValues(text, ownTypes);
  const known = new Map<TypeName, Type>([
    ["string", String],
    ["number", Number],
    ["boolean", Boolean],
    [OBJECT, Object],
    ...shape.types.map((type): [TypeName, Type] => [type.name, standIn(type)]),
  ]);
  const expected = (type: TypeName): Expected => (isList(type) ? [expected(elementOf(type))] : known.get(type)!);
  const catalog: Catalog = new Map(
    shape.types.map(({ name, fields }) => [
      known.get(name)!,
      fields.map((field) => ({ ...field, type: expected(field.type), hasDefault: field.default !== undefined })),
    ]),
  );
  return dataItems(text, expected(shape.itemType), catalog, decimal).map((item) => toSaved(item) as Value);
}
