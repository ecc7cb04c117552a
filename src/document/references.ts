// Follows a rename into every place that names a type, an operation or a field, method bodies too.
import { Body, isFree } from "../codegen/body";
import type { Operation, Param } from "../mechanisms/operation";
import { kindOf } from "../nodes";
import type { Arriving, Renamer } from "../nodes/kind";
import { checkTypes } from "../types/check";
import { elementOf, isList } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { TypeDeclaration, Value } from "../types/schema";
import { fieldEntries, mapObjects, withFields } from "../types/values";
import type { Playground } from "./schema";
import { renamedTeaching } from "./teaching";

/** `params` are the body's parameters, with the types that it sees. */
export type BodyRewrite = (text: string, params: readonly Param[], hierarchy: Hierarchy) => string;

/** What arrives at each node. Only the compiler knows; without it, nodes' own bodies and pointers are followed by name alone. */
export type ArrivingAt = (node: string) => Arriving;

interface Renames extends Partial<Pick<Renamer, "type" | "operation">> {
  field?: (owner: TypeName, name: string, hierarchy: Hierarchy) => string | undefined;
  body?: BodyRewrite;
  arriving?: ArrivingAt;
  value?: Renamer["value"];
}

export function followRenames(playground: Playground, renames: Renames): Playground {
  const { hierarchy } = checkTypes(playground.types);
  const type = renames.type ?? ((name: TypeName): TypeName => name);
  const field = (owner: TypeName, name: string): string | undefined =>
    renames.field ? renames.field(owner, name, hierarchy) : name;
  const value = (whole: Value): Value =>
    mapObjects(whole, (object) => {
      const entries = fieldEntries(object).map(([name, part]) => [field(object.$type, name), part] as const);
      return { ...withFields(object, entries), $type: type(object.$type) };
    });
  const { arriving = (): Arriving => [], operation = (name: string): string => name } = renames;
  const body = (id: string, text: string): string => {
    const node = playground.nodes.find((each) => each.id === id)!;
    return renames.body?.(text, kindOf(node).body!(node, arriving(id)).params, hierarchy) ?? text;
  };
  const renamer: Renamer = { hierarchy, type, field, value: renames.value ?? value, operation, body, arriving };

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
    methods: operation.methods.map((method) => ({
      on: method.on.map(type),
      body:
        renames.body?.(
          method.body,
          operation.params.map(({ name, type: declared }, at) => ({ name, type: method.on[at] ?? declared })),
          hierarchy,
        ) ?? method.body,
    })),
  });
  return {
    ...playground,
    ...renamedTeaching(playground, renamer),
    types: playground.types.map(renamedType),
    operations: playground.operations.map(renamedOperation),
    nodes: playground.nodes.map((node) => kindOf(node).renamed?.(node, renamer) ?? node),
    wires: playground.wires.map((wire) => (wire.as === undefined ? wire : { ...wire, as: type(wire.as) })),
  };
}

/** A rewrite for a top-level name, which a parameter of the same name hides. */
export function renameGlobal(from: string, to: string): BodyRewrite {
  return (body, params) => (params.some((param) => param.name === from) ? body : Body.of(body).renamed(from, to));
}

const BUILT_IN_OWNERS = [Array.prototype, String.prototype, Number.prototype, Map.prototype, Math, JSON, console];

/**
 * A rewrite for a field. A body is not type-checked here: `a.b.c` is followed from a parameter, and any other `.from`
 * is renamed only if nothing else has a member of that name.
 */
export function renameProperty(
  owns: (type: TypeName, hierarchy: Hierarchy) => boolean,
  from: string,
  to: string,
): BodyRewrite {
  return (text, params, hierarchy) => {
    const body = Body.of(text);
    const { tokens } = body;
    const hasField = (type: TypeName): boolean => hierarchy.fields(type).some(({ name }) => name === from);
    const isUnique =
      hierarchy.types.every(({ name }) => !hasField(name) || owns(name, hierarchy)) &&
      !BUILT_IN_OWNERS.some((owner) => from in owner) &&
      !tokens.some(
        (token, at) => token.text === from && (token.role === "key" || token.isShorthand) && !destructured(at),
      );

    function typeEndingAt(index: number): TypeName | undefined {
      const token = tokens[index];
      if (token && isFree(token)) return params.find((param) => param.name === token.text)?.type;
      if (token?.role === "property") {
        const owner = typeEndingAt(index - 2);
        return owner && hierarchy.fields(owner).find(({ name }) => name === token.text)?.type;
      }
      if (token?.text !== "]") return undefined;
      const list = typeEndingAt(tokens.findLastIndex((other, at) => at < index && other.depth === token.depth) - 1);
      return list !== undefined && isList(list) ? elementOf(list) : undefined;
    }

    /** For a name inside `{ ... } = source`, the index of the source's last token. */
    function destructured(index: number): number | undefined {
      const close = tokens.findIndex((other, at) => at > index && other.depth < tokens[index]!.depth);
      if (tokens[close + 1]?.text !== "=") return tokens[index]!.role === "declaration" ? -1 : undefined;
      let end = close + 2;
      while (tokens[end + 2]?.role === "property") end += 2;
      return end;
    }

    const isTheField = (ownerEnd: number): boolean => {
      const owner = typeEndingAt(ownerEnd);
      return owner !== undefined && hasField(owner) ? owns(owner, hierarchy) : isUnique;
    };
    return body.rewritten((token, index) => {
      if (token.text !== from) return undefined;
      if (token.role === "property") return isTheField(index - 2) ? to : undefined;
      const source = token.role === "key" || token.isShorthand ? destructured(index) : undefined;
      if (source === undefined || !isTheField(source)) return undefined;
      return token.isShorthand ? `${to}: ${from}` : to;
    });
  };
}
