// The types that the checker gives to expressions: the playground's own, and enough of JavaScript's
// to follow a value through lists, maps and callbacks.
import {
  ANY_LIST,
  applied,
  CLASS_OF,
  elementOf,
  intersectionOf,
  isList,
  isPrimitive,
  listOf,
  nonNull,
  NULL,
  OBJECT,
  orNull,
  VOID,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { TypeSyntax } from "./tree";

/** A value that is known to be of none of the playground's classes. */
type Foreign =
  | { kind: "list" | "set"; item: StaticType }
  | { kind: "map"; key: StaticType; value: StaticType }
  | { kind: "record"; fields: ReadonlyMap<string, StaticType> }
  | { kind: "function"; params: readonly StaticType[]; result: StaticType }
  /** A name that nothing in the playground declares, such as `Math`. */
  | { kind: "global"; name: string }
  | { kind: "bigint" }
  | { kind: "other" };

/** Undefined where the type is unknown. */
export type StaticType = TypeName | Foreign | undefined;

export const OTHER: Foreign = { kind: "other" };
export const BIG_INT: Foreign = { kind: "bigint" };

export function isForeign<Kind extends Foreign["kind"]>(
  type: StaticType,
  ...kinds: Kind[]
): type is Foreign & { kind: Kind } {
  return typeof type === "object" && kinds.includes(type.kind as Kind);
}

/** The playground's type for a value, which is what a call goes by. Undefined if it is unknown. */
export function typeNameOf(type: StaticType): TypeName | undefined {
  if (typeof type !== "object") return type === VOID ? undefined : type;
  if (type.kind === "list") return type.item === undefined ? undefined : ANY_LIST;
  return type.kind === "global" ? undefined : OBJECT;
}

export function withoutNull(type: StaticType): StaticType {
  return typeof type === "string" ? nonNull(type) : type;
}

export function withNull(type: StaticType): StaticType {
  return typeof type === "string" && type !== VOID ? orNull(type) : type;
}

export function listOfItems(item: StaticType): StaticType {
  return typeof item === "string" && item !== VOID ? listOf(item) : { kind: "list", item };
}

/** Whether it is a list of any kind: a playground's, one that may be null, or a foreign one. */
export function isAnyList(type: StaticType): boolean {
  return typeof type === "string" ? isList(nonNull(type)) : isForeign(type, "list");
}

/** What a loop over the value gives. */
export function itemOf(given: StaticType): StaticType {
  const type = withoutNull(given);
  if (type === "string") return type;
  if (typeof type === "string") return isList(type) ? elementOf(type) : undefined;
  // An entry `[key, value]` is a record with the fields 0 and 1.
  if (isForeign(type, "map"))
    return { kind: "record", fields: new Map(Object.entries([type.key, type.value])) };
  return isForeign(type, "list", "set") ? type.item : undefined;
}

/** The type of a value that is one of several. */
export function either(types: readonly StaticType[], hierarchy: Hierarchy): StaticType {
  const [first, ...others] = new Set(types);
  if (others.length === 0) return first;
  if (types.includes(undefined)) return undefined;
  const names = types.map(typeNameOf);
  if (types.every((type) => typeof type === "object"))
    return types.every(isAnyList) ? listOfItems(undefined) : OTHER;
  return names.includes(undefined) ? undefined : hierarchy.leastUpperBound(names as TypeName[]);
}

/** What an annotation or a cast says. */
export function typeFrom(syntax: TypeSyntax, hierarchy: Hierarchy): StaticType {
  const from = (part: TypeSyntax): StaticType => typeFrom(part, hierarchy);
  switch (syntax.kind) {
    case "keyword":
      if (isPrimitive(syntax.word) || syntax.word === VOID) return syntax.word;
      if (syntax.word === "null" || syntax.word === "undefined") return NULL;
      return syntax.word === "unknown" || syntax.word === "object" ? OBJECT : undefined;
    case "named":
      return syntax.name.local
        ? undefined
        : namedType(syntax.name.name, syntax.args.map(from), hierarchy);
    case "list":
      return listOfItems(from(syntax.item));
    case "union":
      return either(syntax.parts.map(from), hierarchy);
    case "intersection": {
      const parts = syntax.parts.map(from);
      const isOwn = (part: StaticType): part is TypeName =>
        typeof part === "string" && hierarchy.get(part) !== undefined;
      return parts.every(isOwn) ? intersectionOf(hierarchy.lowest(parts)) : undefined;
    }
    case "record":
      return {
        kind: "record",
        fields: new Map([...syntax.fields].map(([name, type]) => [name, from(type)])),
      };
    case "function":
      return { kind: "function", params: syntax.params.map(from), result: from(syntax.result) };
    case "opaque":
      return undefined;
  }
}

/** The type that a name with these arguments stands for: the playground's, or else JavaScript's. */
export function namedType(
  name: string,
  args: readonly StaticType[],
  hierarchy: Hierarchy,
): StaticType {
  if (hierarchy.knows(name) && (name !== CLASS_OF || args.length > 0)) {
    const known = args.map((arg) => typeNameOf(withoutNull(arg)));
    const type = known.includes(undefined) ? undefined : applied(name, known as TypeName[]);
    return type === undefined || hierarchy.typeFault(type) ? undefined : type;
  }
  if (name === "Array" || name === "ReadonlyArray") return listOfItems(args[0]);
  if (name === "Set" || name === "ReadonlySet") return { kind: "set", item: args[0] };
  if (name === "Map" || name === "ReadonlyMap")
    return { kind: "map", key: args[0], value: args[1] };
  return /^(Date|RegExp|\w*Error|WeakMap|WeakSet)$/.test(name) && !hierarchy.isLeftOut(name)
    ? OTHER
    : undefined;
}
