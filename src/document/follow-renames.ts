// Follows a rename into every place that names a type, an operation or a field.
import { Body } from "../bodies/body";
import { checkBody } from "../bodies/check-body";
import type { Signature } from "../bodies/typed-body";
import { operationsFor } from "../mechanisms/binding";
import { callablesOf } from "../mechanisms/callables";
import type { Operation } from "../mechanisms/operation";
import { methodSignature } from "../mechanisms/typed-bodies";
import { kindOf } from "../nodes";
import { inlineSignature } from "../nodes/inline-body";
import type { Arriving, Renamer } from "../nodes/kind";
import { checkTypes } from "../types/declaration-problems";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { TypeDeclaration, TypeParam, Value } from "../types/type-schemas";
import { fieldEntries, mapObjects, withFields } from "../types/values";
import type { BodyRewrite } from "./body-rewrites";
import { derivedTypes, untilSettled } from "./derived-types";
import type { Playground } from "./schema";
import { renamedTeaching } from "./teaching";

/**
 * The static types that arrive at each node, which only the compiler knows. An edit that is not
 * given them follows a rename into nodes' bodies and pointers by name alone.
 */
export type ArrivingAt = (node: string) => Arriving;

/** What an edit renames. Whatever is left out stays as it is. */
interface Renames extends Partial<Pick<Renamer, "type" | "operation" | "value">> {
  field?: (owner: TypeName, name: string, hierarchy: Hierarchy) => string | undefined;
  body?: BodyRewrite;
  arriving?: ArrivingAt;
}

type TextRewriter = (text: string, signature: Signature) => string;

/** A body in which nothing changes stays exactly as it is, line ends and all. */
function bodyRewriter(
  rewrite: BodyRewrite | undefined,
  playground: Playground,
  hierarchy: Hierarchy,
): TextRewriter {
  if (!rewrite) return (text) => text;
  const { callables } = callablesOf(playground.operations, hierarchy);
  return (text, signature) => {
    const typed = checkBody(Body.of(text), signature, operationsFor(signature, callables));
    const replacements = rewrite(typed);
    return replacements.length === 0 ? text : typed.body.rewritten(replacements);
  };
}

/** The playground's types. The classes that nodes derive are among them if `arriving` is known. */
function hierarchyOf(playground: Playground, arriving: ArrivingAt | undefined): Hierarchy {
  if (!arriving || !playground.nodes.some((node) => kindOf(node).derives))
    return checkTypes(playground.types).hierarchy;
  return untilSettled(playground, (derived) => {
    const { hierarchy } = checkTypes([...playground.types, ...derived]);
    const { callables } = callablesOf(playground.operations, hierarchy);
    return [hierarchy, derivedTypes(playground, arriving, callables)];
  });
}

/** Fills in what `renames` leaves out, so that it changes nothing else. */
function renamerFor(
  playground: Playground,
  renames: Renames,
  hierarchy: Hierarchy,
  rewrite: TextRewriter,
): Renamer {
  const {
    type = (name: TypeName): TypeName => name,
    operation = (name: string): string => name,
    arriving = (): Arriving => [],
  } = renames;
  const field = (owner: TypeName, name: string): string | undefined =>
    renames.field ? renames.field(owner, name, hierarchy) : name;
  const renamedValue = (whole: Value): Value =>
    mapObjects(whole, (object) => {
      const entries = fieldEntries(object).map(
        ([name, part]) => [field(object.$type, name), part] as const,
      );
      return { ...withFields(object, entries), $type: type(object.$type) };
    });
  const body = (id: string, text: string): string => {
    const node = playground.nodes.find((each) => each.id === id)!;
    return rewrite(text, inlineSignature(id, kindOf(node).body!(node, arriving(id)), hierarchy));
  };
  return {
    hierarchy,
    type,
    field,
    value: renames.value ?? renamedValue,
    operation,
    body,
    arriving,
  };
}

function renamedBounds(params: readonly TypeParam[], { type }: Renamer): TypeParam[] {
  return params.map((param) =>
    param.bound === undefined ? param : { ...param, bound: type(param.bound) },
  );
}

function renamedDeclaration(declaration: TypeDeclaration, renamer: Renamer): TypeDeclaration {
  const { type, field, value } = renamer;
  return {
    ...declaration,
    name: type(declaration.name),
    ...(declaration.params && { params: renamedBounds(declaration.params, renamer) }),
    parents: declaration.parents.map(type),
    fields: declaration.fields.map((each) => ({
      ...each,
      name: field(declaration.name, each.name) ?? each.name,
      type: type(each.type),
      ...(each.default !== undefined && { default: value(each.default) }),
    })),
  };
}

function renamedOperation(
  operation: Operation,
  renamer: Renamer,
  rewrite: TextRewriter,
): Operation {
  const { type, hierarchy } = renamer;
  return {
    ...operation,
    name: renamer.operation(operation.name),
    params: operation.params.map((param) => ({ ...param, type: type(param.type) })),
    returns: type(operation.returns),
    ...(operation.typeParams && { typeParams: renamedBounds(operation.typeParams, renamer) }),
    ...(operation.visitor?.forgetsAccept && {
      visitor: { ...operation.visitor, forgetsAccept: operation.visitor.forgetsAccept.map(type) },
    }),
    methods: operation.methods.map((method, at) => ({
      on: method.on.map(type),
      ...(method.returns !== undefined && { returns: type(method.returns) }),
      body: rewrite(method.body, methodSignature(operation, at, hierarchy)),
    })),
  };
}

export function followRenames(playground: Playground, renames: Renames): Playground {
  const hierarchy = hierarchyOf(playground, renames.arriving);
  const rewrite = bodyRewriter(renames.body, playground, hierarchy);
  const renamer = renamerFor(playground, renames, hierarchy, rewrite);
  return {
    ...playground,
    ...renamedTeaching(playground, renamer),
    types: playground.types.map((type) => renamedDeclaration(type, renamer)),
    operations: playground.operations.map((each) => renamedOperation(each, renamer, rewrite)),
    nodes: playground.nodes.map((node) => kindOf(node).renamed?.(node, renamer) ?? node),
    wires: playground.wires.map((wire) =>
      wire.as === undefined ? wire : { ...wire, as: renamer.type(wire.as) },
    ),
  };
}
