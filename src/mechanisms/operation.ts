// An operation as a document holds it. `./index` narrows `mechanism` to the names that exist.
import * as z from "zod/mini";
import { OBJECT, signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/hierarchy";
import { LIMITS } from "../types/limits";
import { genericsSchema, listSchema, typeNameSchema, typeVariableSchema } from "../types/schema";

export const paramSchema = z.strictObject({ name: z.string(), type: typeNameSchema });

const methodSchema = z.strictObject({ on: z.array(typeNameSchema), body: z.string() });

export const visitorOptionsSchema = z.strictObject({
  names: z.optional(z.enum(["distinct", "overloaded"])),
  defaultVisit: z.optional(z.boolean()),
  acceptIn: z.optional(z.enum(["each", "base"])),
  forgetsAccept: z.optional(z.array(typeNameSchema)),
  wrappers: z.optional(z.boolean()),
});

const PARAM_COUNT = `An operation takes 1 to ${LIMITS.params} parameters.`;

export const operationShape = {
  name: z.string(),
  typeParams: z.optional(
    z.array(typeVariableSchema).check(z.maxLength(8, "An operation takes at most 8 type parameters.")),
  ),
  params: z.array(paramSchema).check(z.minLength(1, PARAM_COUNT), z.maxLength(LIMITS.params, PARAM_COUNT)),
  returns: z._default(typeNameSchema, OBJECT),
  mechanism: z.string(),
  generics: genericsSchema,
  visitor: z.optional(visitorOptionsSchema),
  methods: listSchema(methodSchema, LIMITS.methods, "methods in this operation"),
};

export type Operation = z.output<z.ZodMiniObject<typeof operationShape, z.core.$strict>>;
export type Param = z.output<typeof paramSchema>;
export type VisitorOptions = z.output<typeof visitorOptionsSchema>;

/** With type variables at their bounds. */
export function paramTypes(operation: Operation): TypeName[] {
  return operation.params.map((param) => atBounds(param.type, operation.typeParams));
}

export function paramNames(operation: Operation): string[] {
  return operation.params.map((param) => param.name);
}

export function onOf(operation: Operation, method: number): TypeName[] {
  return operation.methods[method]!.on;
}

/** `(Circle, Shape)`: how a method is named everywhere. */
export function methodLabel(operation: Operation, method: number): string {
  return signature(onOf(operation, method));
}

export function callLabel(operation: Operation, types: readonly TypeName[]): string {
  return operation.name + signature(types);
}
