// A factory's settings, and where each row's constructor arguments come from.
import * as z from "zod/mini";
import { paramSchema } from "../../mechanisms/operation";
import { applied, argumentsOf, CLASS_OF, elementOf, isList, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { listSchema, typeNameSchema, valueSchema } from "../../types/type-schemas";
import type { Field } from "../../types/type-schemas";
import { didYouMean, withArticle } from "../../types/wording";
import { nodeShape, pairingSchema } from "../kind";
import type { InputPort } from "../kind";

const recipeShape = {
  make: typeNameSchema,
  /** Fixed constructor arguments, by field. */
  values: z.optional(z.record(z.string(), valueSchema)),
  /** Constructor arguments read from a port, by field: `size`, `input.weight`, `input.bytes[0]`. */
  from: z.optional(z.record(z.string(), z.string())),
};

const recipeSchema = z.strictObject(recipeShape);

const rowSchema = z.strictObject({
  key: z.optional(z.union([z.string(), z.number()])),
  on: z.optional(typeNameSchema),
  ...recipeShape,
});

export const factorySchema = z.strictObject({
  ...nodeShape("factory"),
  by: z._default(z.enum(["key", "class", "key-and-class", "token"]), "key"),
  keyType: z.optional(z.enum(["string", "character", "number"])),
  /** Read the key from this field of the input, in place of a port of its own. */
  keyField: z.optional(z.string()),
  input: z.optional(typeNameSchema),
  match: z.optional(z.enum(["nearest", "exact"])),
  /** More input ports, for constructor arguments. */
  params: z.optional(z.array(paramSchema)),
  pairing: z.optional(pairingSchema),
  rows: listSchema(rowSchema, 1_000, "rows in this factory"),
  otherwise: z.optional(z.union([z.enum(["error", "skip"]), recipeSchema])),
  style: z.optional(z.enum(["switch", "registry"])),
  shared: z.optional(z.boolean()),
});

export type FactoryNode = z.output<typeof factorySchema>;
export type Row = z.output<typeof rowSchema>;

export const KEY = "key";
export const TOKEN = "token";
export const INPUT = "input";

export function usesKey(node: FactoryNode): boolean {
  return node.by === "key" || node.by === "key-and-class";
}

export function usesClass(node: FactoryNode): boolean {
  return node.by === "class" || node.by === "key-and-class";
}

export function keyTypeOf(node: FactoryNode): TypeName {
  return node.keyType === "number" ? "number" : "string";
}

export function portsOf(node: FactoryNode): InputPort[] {
  const hasInput = usesClass(node) || node.input !== undefined;
  return [
    ...(usesKey(node) && node.keyField === undefined ? [{ name: KEY, type: keyTypeOf(node) }] : []),
    ...(node.by === "token" ? [{ name: TOKEN, type: applied(CLASS_OF, [OBJECT]) }] : []),
    ...(hasInput ? [{ name: INPUT, type: node.input ?? OBJECT }] : []),
    ...(node.params ?? []),
  ];
}

/** The rows, then the default recipe if there is one. A trace reports a row by its index here. */
export function recipesOf(node: FactoryNode): Row[] {
  return typeof node.otherwise === "object" ? [...node.rows, node.otherwise] : node.rows;
}

/** What a factory makes. By token, that is the type that the arriving token stands for. */
export function productTypes(
  node: FactoryNode,
  hierarchy: Hierarchy,
  token?: TypeName,
): TypeName[] {
  return node.by === "token" ? argumentsOf(token ?? "") : madeTypes(recipesOf(node), hierarchy);
}

/** Why a row cannot make this type, if it cannot. */
export function makeFault(make: TypeName, hierarchy: Hierarchy): string | undefined {
  const unknown = hierarchy.typeFault(make);
  if (unknown !== undefined) return unknown;
  return hierarchy.isConcrete(make)
    ? undefined
    : `${make} is not a concrete class, so it cannot be made.`;
}

/** The nearest common supertypes of what the rows make. There are none if a row names no class. */
export function madeTypes(rows: readonly { make: TypeName }[], hierarchy: Hierarchy): TypeName[] {
  const made = rows.map((row) => row.make);
  return made.length === 0 || made.some((type) => !hierarchy.get(type))
    ? []
    : hierarchy.commonSupertypes(made);
}

/** The ports as one row sees them: its input is narrowed to the row's class. */
export function portsIn(row: Row, node: FactoryNode, hierarchy: Hierarchy): InputPort[] {
  const on = usesClass(node) ? row.on : undefined;
  return portsOf(node).map((port) =>
    port.name === INPUT && on !== undefined && !hierarchy.isSubtype(port.type, on)
      ? { ...port, type: on }
      : port,
  );
}

/** A port's name, then field names and list indexes. */
export type Path = [string, ...(string | number)[]];

export function parsePath(text: string): Path | undefined {
  if (!/^[^.[\]]+(\.[^.[\]]+|\[\d{1,9}\])*$/.test(text)) return undefined;
  const steps = [...text.matchAll(/\[(\d+)\]|[^.[\]]+/g)];
  return steps.map(([step, index]) => (index === undefined ? step.trim() : Number(index))) as Path;
}

export function pathText([port, ...steps]: Path): string {
  return port + steps.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
}

/** The static type after each step of a path, or why the path leads nowhere. */
export function typesAlong(
  [name, ...steps]: Path,
  ports: readonly InputPort[],
  hierarchy: Hierarchy,
): TypeName[] | string {
  const start = ports.find((port) => port.name === name)?.type;
  const portNames = ports.map((port) => port.name);
  if (start === undefined) return `there is no port called ${name}.${didYouMean(name, portNames)}`;
  const types = [start];
  for (const step of steps) {
    const type = types.at(-1)!;
    if (typeof step === "number" && !isList(type)) return `${withArticle(type)} is not a list.`;
    const fields = hierarchy.fields(type);
    const next =
      typeof step === "number"
        ? elementOf(type)
        : fields.find((field) => field.name === step)?.type;
    const fieldNames = fields.map((field) => field.name);
    if (next === undefined)
      return `${type} has no field ${step}.${didYouMean(String(step), fieldNames)}`;
    types.push(next);
  }
  return types;
}

/** Own entries only, since a field may be called `toString`. */
export function entryOf<T>(record: Record<string, T> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Where a field is read from: as the row says, else from a port or input field of its name. */
export function sourceOf(
  field: Field,
  row: Row,
  node: FactoryNode,
  hierarchy: Hierarchy,
): string | undefined {
  const given = entryOf(row.from, field.name);
  if (given !== undefined || entryOf(row.values, field.name) !== undefined) return given;
  if (node.params?.some((param) => param.name === field.name)) return field.name;
  const input = portsIn(row, node, hierarchy).find((port) => port.name === INPUT);
  return input && hierarchy.fields(input.type).some(({ name }) => name === field.name)
    ? `${INPUT}.${field.name}`
    : undefined;
}

/** What picks a row, as its line in the node shows it. */
export function rowLabel(row: Row, node: FactoryNode): string {
  return [usesKey(node) && JSON.stringify(row.key ?? ""), node.by !== "key" && (row.on ?? "?")]
    .filter(Boolean)
    .join(", ");
}
