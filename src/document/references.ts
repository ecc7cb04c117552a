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
import type { TypeDeclaration, Value } from "../types/schema";
import { fieldEntries, mapObjects, withFields } from "../types/values";
import type { BodyRewrite } from "./body-rewrites";
import { derivedTypes, untilSettled } from "./derived-types";
import type { Playground } from "./schema";
import { renamedTeaching } from "./teaching";

/** What arrives at each node. Only the compiler knows; without it, nodes' own bodies and pointers are followed by name alone. */
export type ArrivingAt = (node: string) => Arriving;

interface Renames extends Partial<Pick<Renamer, "type" | "operation" | "value">> {
  field?: (owner: TypeName, name: string, hierarchy: Hierarchy) => string | undefined;
  body?: BodyRewrite;
  arriving?: ArrivingAt;
}

/** A body in which nothing changes stays exactly as it is, line ends and all. */
function bodyRewriter(
  rewrite: BodyRewrite | undefined,
  playground: Playground,
  hierarchy: Hierarchy,
): (text: string, signature: Signature) => string {
  if (!rewrite) return (text) => text;
  const { callables } = callablesOf(playground.operations, hierarchy);
  return (text, signature) => {
    const typed = checkBody(Body.of(text), signature, operationsFor(signature, callables));
    const replacements = rewrite(typed);
    return replacements.length === 0 ? text : typed.body.rewritten(replacements);
  };
}

export function followRenames(playground: Playground, renames: Renames): Playground {
  const hierarchy = untilSettled(playground, (derived) => {
    const known = checkTypes([...playground.types, ...derived]).hierarchy;
    const isNeeded = renames.arriving && playground.nodes.some((node) => kindOf(node).derives);
    return [
      known,
      isNeeded
        ? derivedTypes(
            playground,
            renames.arriving!,
            callablesOf(playground.operations, known).callables,
          )
        : [],
    ];
  });
  const type = renames.type ?? ((name: TypeName): TypeName => name);
  const field = (owner: TypeName, name: string): string | undefined =>
    renames.field ? renames.field(owner, name, hierarchy) : name;
  const renamedValue = (whole: Value): Value =>
    mapObjects(whole, (object) => {
      const entries = fieldEntries(object).map(
        ([name, part]) => [field(object.$type, name), part] as const,
      );
      return { ...withFields(object, entries), $type: type(object.$type) };
    });
  const {
    value = renamedValue,
    arriving = (): Arriving => [],
    operation = (name: string): string => name,
  } = renames;
  const rewritten = bodyRewriter(renames.body, playground, hierarchy);
  const body = (id: string, text: string): string => {
    const node = playground.nodes.find((each) => each.id === id)!;
    return rewritten(text, inlineSignature(id, kindOf(node).body!(node, arriving(id)), hierarchy));
  };
  const renamer: Renamer = { hierarchy, type, field, value, operation, body, arriving };

  const bounded = <P extends { bound?: TypeName }>(param: P): P =>
    param.bound === undefined ? param : { ...param, bound: type(param.bound) };
  const renamedType = (declaration: TypeDeclaration): TypeDeclaration => ({
    ...declaration,
    name: type(declaration.name),
    ...(declaration.params && { params: declaration.params.map(bounded) }),
    parents: declaration.parents.map(type),
    fields: declaration.fields.map((each) => ({
      ...each,
      name: field(declaration.name, each.name) ?? each.name,
      type: type(each.type),
      ...(each.default !== undefined && { default: value(each.default) }),
    })),
  });
  const renamedOperation = (operation: Operation): Operation => ({
    ...operation,
    name: renamer.operation(operation.name),
    params: operation.params.map((param) => ({ ...param, type: type(param.type) })),
    returns: type(operation.returns),
    ...(operation.typeParams && { typeParams: operation.typeParams.map(bounded) }),
    ...(operation.visitor?.forgetsAccept && {
      visitor: { ...operation.visitor, forgetsAccept: operation.visitor.forgetsAccept.map(type) },
    }),
    methods: operation.methods.map((method, at) => ({
      on: method.on.map(type),
      ...(method.returns !== undefined && { returns: type(method.returns) }),
      body: rewritten(method.body, methodSignature(operation, at, hierarchy)),
    })),
  });
  return {
    ...playground,
    ...renamedTeaching(playground, renamer),
    types: playground.types.map(renamedType),
    operations: playground.operations.map(renamedOperation),
    nodes: playground.nodes.map((node) => kindOf(node).renamed?.(node, renamer) ?? node),
    wires: playground.wires.map((wire) =>
      wire.as === undefined ? wire : { ...wire, as: type(wire.as) },
    ),
  };
}
