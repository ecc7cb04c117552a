// An operation as a document holds it. `./index` narrows `mechanism` to the names that exist.
import * as z from "zod/mini";
import { argumentsOf, erased, nonNull, OBJECT, signature, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { LIMITS } from "../types/limits";
import type { JavaLine } from "../types/problem";
import {
  genericsSchema,
  listSchema,
  typeNameSchema,
  typeVariableSchema,
} from "../types/type-schemas";
import type { TypeParam } from "../types/type-schemas";
import { atBounds } from "../types/type-variables";
import type { Mechanism } from "./mechanism";

export const paramSchema = z.strictObject({ name: z.string(), type: typeNameSchema });

const methodSchema = z.strictObject({
  on: z.array(typeNameSchema),
  /** Its own result, where that is narrower than the operation's. */
  returns: z.optional(typeNameSchema),
  body: z.string(),
});

export const visitorOptionsSchema = z.strictObject({
  names: z.optional(z.enum(["distinct", "overloaded"])),
  defaultVisit: z.optional(z.boolean()),
  acceptIn: z.optional(z.enum(["each", "base"])),
  forgetsAccept: z.optional(z.array(typeNameSchema)),
  wrappers: z.optional(z.boolean()),
});

const PARAM_COUNT = `An operation takes at most ${LIMITS.params} parameters.`;
const TYPE_PARAM_COUNT = `An operation takes at most ${LIMITS.typeParams} type parameters.`;

export const operationShape = {
  name: z.string(),
  typeParams: z.optional(
    z.array(typeVariableSchema).check(z.maxLength(LIMITS.typeParams, TYPE_PARAM_COUNT)),
  ),
  params: z.array(paramSchema).check(z.maxLength(LIMITS.params, PARAM_COUNT)),
  returns: z._default(typeNameSchema, OBJECT),
  mechanism: z.string(),
  generics: genericsSchema,
  visitor: z.optional(visitorOptionsSchema),
  methods: listSchema(methodSchema, LIMITS.methods, "methods in this operation"),
};

type Stored = z.output<z.ZodMiniObject<typeof operationShape, z.core.$strict>>;

export interface Operation extends Stored {
  /** A method in Java has its own `label` and a `source`, and a static one names its class. */
  methods: (Stored["methods"][number] & {
    label?: string;
    source?: JavaLine | undefined;
    staticIn?: string | undefined;
  })[];
  /** For an operation that stands for methods in Java, which choose by Java's own rules. */
  javaMechanism?: Mechanism;
}

export type Param = z.output<typeof paramSchema>;
export type VisitorOptions = z.output<typeof visitorOptionsSchema>;

/**
 * An operation as its mechanism works on it (see `lowered`). If that differs from how it was
 * written, `declared` is the original.
 */
export type Lowered = Operation & { declared?: Operation };

/** The parameters' types, with type variables at their bounds. */
export function paramTypes(operation: Operation): TypeName[] {
  return operation.params.map((param) => atBounds(param.type, operation.typeParams));
}

export function paramNames(operation: Operation): string[] {
  return operation.params.map((param) => param.name);
}

/** The types that a method is declared on, one for each parameter. */
export function onOf(operation: Operation, method: number): TypeName[] {
  return operation.methods[method]!.on;
}

/** A method's result. Without a method, as for an abstract one, it is the operation's. */
export function resultOf(operation: Operation, method: number | undefined): TypeName {
  return (
    (method === undefined ? undefined : operation.methods[method]!.returns) ?? operation.returns
  );
}

/**
 * What the variables in `declared` stand for in `receiver`, which inherits it. For `Ranked<T>` and
 * a class that implements `Ranked<Card>`, T is Card.
 */
export function inheritedBindings(
  declared: TypeName,
  receiver: TypeName,
  variables: readonly TypeParam[],
  hierarchy: Hierarchy,
): Map<string, TypeName> {
  const names = argumentsOf(nonNull(declared));
  const [view = ""] = hierarchy.viewsAs(nonNull(receiver), erased(nonNull(declared)));
  const args = argumentsOf(view);
  const given = variables.filter(({ name }) => args[names.indexOf(name)] !== undefined);
  return new Map(given.map(({ name }) => [name, args[names.indexOf(name)]!]));
}

/** A type from a method on `declared`, as `receiver` inherits it. Other variables become bounds. */
export function filledIn(
  type: TypeName,
  declared: TypeName,
  receiver: TypeName,
  variables: readonly TypeParam[],
  hierarchy: Hierarchy,
): TypeName {
  const bindings = inheritedBindings(declared, receiver, variables, hierarchy);
  const open = variables.filter(({ name }) => !bindings.has(name));
  return substituted(atBounds(type, open), bindings);
}

/** `(Circle, Shape)`: how a method is named everywhere. */
export function methodLabel(operation: Operation, method: number): string {
  return operation.methods[method]!.label ?? signature(onOf(operation, method));
}

/** `collide(Circle, Shape)`: how a call, or a method apart from its operation, is named. */
export function callLabel(operation: Operation, types: readonly TypeName[]): string {
  return operation.name + signature(types);
}
