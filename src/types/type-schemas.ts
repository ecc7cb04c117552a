// Types and values as a document holds them.
import * as z from "zod/mini";
import { normalized } from "./expression";
import { LIMITS } from "./limits";
import { withCommas } from "./wording";

export type Value = null | string | number | boolean | Value[] | ObjectValue;

export interface ObjectValue {
  $type: string;
  [field: string]: Value;
}

export const typeNameSchema = z.string().check(z.overwrite(normalized));

/** A list of at most `most` entries, which is empty if the document leaves it out. */
export function listSchema<T extends z.ZodMiniType>(
  entry: T,
  most = Infinity,
  what = "entries",
): z.ZodMiniDefault<z.ZodMiniArray<T>> {
  const message = `There are more than ${withCommas(most)} ${what}, which is the limit.`;
  const list =
    most === Infinity ? z.array(entry) : z.array(entry).check(z.maxLength(most, message));
  return z._default(list, () => []);
}

export const valueSchema = z.custom<Value>().check((context) => {
  const fault = shapeFault(context.value, []);
  if (fault) context.issues.push({ code: "custom", input: context.value, ...fault });
  else context.value = withNormalTypes(context.value);
});

function withNormalTypes(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withNormalTypes);
  return {
    ...Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withNormalTypes(part)])),
    $type: normalized(value.$type),
  };
}

type Path = (string | number)[];

function shapeFault(value: unknown, path: Path): { path: Path; message: string } | undefined {
  if (value === undefined) return { path, message: "A value is missing." };
  if (typeof value === "number" && !Number.isFinite(value))
    return { path, message: "This number is too large." };
  if (typeof value !== "object" || value === null) return undefined;
  if (path.length >= LIMITS.valueDepth) {
    return {
      path: [],
      message: `This value is nested more than ${LIMITS.valueDepth} deep, which is the limit.`,
    };
  }
  if (!Array.isArray(value) && typeof (value as { $type?: unknown }).$type !== "string") {
    return {
      path,
      message: 'An object needs a "$type" that names its class, as in {"$type": "Circle"}.',
    };
  }
  for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    path.push(key);
    const fault = shapeFault(part, path);
    if (fault) return fault;
    path.pop();
  }
  return undefined;
}

const fieldSchema = z.strictObject({
  name: z.string(),
  type: typeNameSchema,
  default: z.optional(valueSchema),
  /** The heading or key that holds this field in a data file. */
  column: z.optional(z.string()),
});

export const genericsSchema = z.optional(z.enum(["erased", "reified"]));

export const typeVariableSchema = z.strictObject({
  name: z.string(),
  bound: z.optional(typeNameSchema),
});

const typeParamSchema = z.extend(typeVariableSchema, {
  variance: z.optional(z.enum(["in", "out"])),
});

const TYPE_PARAM_COUNT = `A type takes at most ${LIMITS.typeParams} type parameters.`;

const TYPE_KINDS = ["class", "abstract", "interface"] as const;

export const typeSchema = z.strictObject({
  name: z.string(),
  kind: z._default(z.enum(TYPE_KINDS), "class"),
  params: z.optional(
    z.array(typeParamSchema).check(z.maxLength(LIMITS.typeParams, TYPE_PARAM_COUNT)),
  ),
  parents: listSchema(typeNameSchema),
  fields: listSchema(fieldSchema),
  locked: z.optional(z.boolean()),
  final: z.optional(z.boolean()),
  forbidsNameless: z.optional(z.boolean()),
  picture: z.optional(z.string()),
  /** In a JSON file, its objects are those whose `key` has this `value`. */
  tag: z.optional(z.strictObject({ key: z.string(), value: z.string() })),
});

export type Field = z.output<typeof fieldSchema>;
export type TypeParam = z.output<typeof typeParamSchema>;
export type TypeDeclaration = z.output<typeof typeSchema> & {
  /**
   * Set for a class from the playground's Java. Its `fields` are then the parameters of the
   * constructor that a flow uses.
   */
  java?: { isMakeable: boolean };
  /**
   * Set for a class that a node such as `group` makes for its items. `origins` gives, for each
   * field, the class that its name was taken from.
   */
  derived?: { node: string; origins: ReadonlyMap<string, string> };
};
