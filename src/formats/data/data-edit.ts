// Puts imported data into a playground: its types, a source, perhaps a factory, and a table.
import { addNode, addWire, freeNodeId, inTurn } from "../../document/flow-edits";
import type { Edit, Playground } from "../../document/schema";
import { addTypes, freeName } from "../../document/type-edits";
import type { FlowNode } from "../../nodes";
import { INPUT } from "../../nodes/factory/factory-schema";
import { checkTypes } from "../../types/declaration-problems";
import { OBJECT } from "../../types/expression";
import { LIMITS } from "../../types/limits";
import { valueSchema } from "../../types/type-schemas";
import type { Field, ObjectValue, TypeDeclaration, Value } from "../../types/type-schemas";
import { valueFault } from "../../types/values";
import { withCommas } from "../../types/wording";
import { typeNameFor } from "./naming";
import type { DataShape } from "./shape";

const INLINE_LIMITS = { items: 1_000, characters: 500_000 } as const;
const MOST_KEYS = 50;

export interface DataImport {
  shape: DataShape;
  values: Value[];
  label: string;
  /** The file to read in each run. Without one, the values go into the playground. */
  file?: string;
  /** The field by which a factory picks each row's class. */
  keyField?: string;
}

/** The class of the items, if the import declares one. */
export function mainClass({ types, itemType }: DataShape): TypeDeclaration | undefined {
  return types.find((type) => type.name === itemType);
}

/** Why these values cannot be kept in the playground itself, if they cannot. */
export function inlineFault(
  { reading, types, itemType }: DataShape,
  values: readonly Value[],
  isForLink = true,
): string | undefined {
  const { items, characters } = INLINE_LIMITS;
  if (isForLink && (values.length > items || JSON.stringify(values).length > characters)) {
    const most = `${withCommas(items)} imported items, or ${characters / 1000} kB of them`;
    return `A link holds at most ${most}.`;
  }
  if (values.some((value) => !valueSchema.safeParse(value).success))
    return `A playground holds values up to ${LIMITS.valueDepth} deep.`;
  const { hierarchy } = checkTypes(types);
  const isMisfit = (value: Value): boolean =>
    valueFault(value, itemType, hierarchy, "") !== undefined;
  if (reading?.form === "json" && values.some(isMisfit))
    return (
      "Some objects are mixed with other values or serve as dictionaries, so they have no class. " +
      "Only a file can hold those."
    );
  return undefined;
}

function keysOf(values: readonly Value[], field: string): (string | number)[] {
  return [...new Set(values.map((value) => (value as ObjectValue)[field] as string | number))];
}

/** The fields that have few enough different values to get a class for each. */
export function keyFields(shape: DataShape, values: readonly Value[]): string[] {
  const main = mainClass(shape);
  if (main?.kind !== "class") return [];
  const couldBeKey = ({ name, type }: Field): boolean =>
    (type === "string" || type === "number") && keysOf(values, name).length <= MOST_KEYS;
  return main.fields.filter(couldBeKey).map(({ name }) => name);
}

/** A key that names one of the playground's classes makes that class. Any other gets a new one. */
function factoryFor(
  { shape, values }: DataImport,
  key: Field,
  id: string,
  playground: Playground,
): { node: FlowNode; types: TypeDeclaration[] } {
  const { hierarchy } = checkTypes(playground.types);
  const made: TypeDeclaration[] = [];
  const isTaken = (name: string): boolean =>
    freeName(playground, name) !== name ||
    [...shape.types, ...made].some((type) => type.name === name);
  const base = typeNameFor(`${shape.itemType} ${key.name}`, "Product", isTaken);
  const fields = mainClass(shape)!.fields.flatMap(({ name, type }) =>
    name === key.name ? [] : [{ name, type }],
  );
  made.push({ name: base, kind: "abstract", parents: [], fields });
  const classes = new Map<string, string>();
  const rows = keysOf(values, key.name).map((value) => {
    const natural = typeNameFor(String(value), base);
    if (hierarchy.isConcrete(natural)) return { key: value, make: natural };
    // "apple" and "Apple" are one class, but "C" and "C++" are two.
    const spelling = String(value).toLowerCase();
    if (!classes.has(spelling)) {
      const name = typeNameFor(spelling === "" ? `${base} blank` : String(value), base, isTaken);
      classes.set(spelling, name);
      made.push({ name, kind: "class", parents: [base], fields: [] });
    }
    return { key: value, make: classes.get(spelling)! };
  });
  const keyType = key.type === "number" ? { keyType: "number" as const } : {};
  return {
    node: {
      id,
      kind: "factory",
      by: "key",
      ...keyType,
      keyField: key.name,
      input: shape.itemType,
      rows,
    },
    types: made.length > 1 ? made : [],
  };
}

/** Drops each heading that is the same as its field's name. */
function withoutPlainColumns(type: TypeDeclaration): TypeDeclaration {
  return {
    ...type,
    fields: type.fields.map(({ column, ...field }) =>
      column === field.name ? field : { ...field, column },
    ),
  };
}

function sourceFor({ shape, values, label, file }: DataImport, id: string): FlowNode {
  const { itemType: type, decimal, reading } = shape;
  if (file !== undefined)
    return {
      id,
      kind: "data",
      ...(label !== file && { label }),
      file,
      type,
      ...(decimal && { decimal }),
      ...(reading && { reading }),
    };
  return { id, kind: "source", label, ...(type !== OBJECT && { type }), items: values };
}

/** The edit, and the ids of the nodes that it adds, from the source to the table. */
export function dataEdit(data: DataImport, playground: Playground): { edit: Edit; ids: string[] } {
  const key = mainClass(data.shape)?.fields.find(({ name }) => name === data.keyField);
  const factory = key && factoryFor(data, key, freeNodeId(playground, "factory"), playground);
  const nodes: FlowNode[] = [
    sourceFor(data, freeNodeId(playground, "rows")),
    ...(factory ? [factory.node] : []),
    { id: freeNodeId(playground, "table"), kind: "table" },
  ];
  const wires = nodes.slice(1).map(({ id, kind }, at) => ({
    from: nodes[at]!.id,
    to: kind === "factory" ? `${id}.${INPUT}` : id,
  }));
  // A file is read anew in each run, so its fields must know their headings even after a rename.
  const rowTypes =
    data.file === undefined ? data.shape.types.map(withoutPlainColumns) : data.shape.types;
  const types = [...rowTypes, ...(factory?.types ?? [])];
  return {
    edit: inTurn(addTypes(types), ...nodes.map(addNode), ...wires.map(addWire)),
    ids: nodes.map(({ id }) => id),
  };
}
