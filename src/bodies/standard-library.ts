// What JavaScript's own methods and functions give, as far as a call in a body can depend on it.
import type { Hierarchy } from "../types/hierarchy";
import {
  BIG_INT,
  either,
  isAnyList,
  isForeign,
  itemOf,
  listOfItems,
  withNull,
} from "./static-type";
import type { StaticType } from "./static-type";

/** The arguments of a call, each typed when it is asked for. */
export interface Arguments {
  count: number;
  /** The first type argument, if the call has one. */
  typeArgument: StaticType;
  /** What the first parameter of a callback is annotated with. */
  callbackAnnotation(at: number): StaticType;
  /** `wanted` is the type of the slot that the value goes into. */
  typeOf(at: number, wanted?: StaticType): StaticType;
  /** What the callback at a position returns when it is given values of these types. */
  callbackResult(at: number, ...params: StaticType[]): StaticType;
  /** Records that the call may give `undefined`, and returns `type`. */
  mayBeUndefined(type: StaticType): StaticType;
}

/** Takes the names that give each type of result, and maps each name to its type. */
function resultTable(groups: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([result, names]) =>
      names.split(/\s+/).map((name) => [name, result]),
    ),
  );
}

const STRING_METHODS = resultTable({
  string: `charAt concat normalize padEnd padStart repeat replace replaceAll slice substring
    toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim trimEnd trimStart`,
  number: "charCodeAt indexOf lastIndexOf localeCompare search",
  boolean: "endsWith includes startsWith",
  "string[]": "split",
});

const NUMBER_METHODS = resultTable({
  string: "toExponential toFixed toLocaleString toPrecision toString",
});

const COLLECTION_METHODS = resultTable({
  string: "join toString",
  number: "findIndex findLastIndex indexOf lastIndexOf push unshift",
  boolean: "delete every has includes some",
});

const KEEP_LIST_TYPE = new Set("slice splice reverse toReversed toSpliced fill with".split(" "));

const FUNCTIONS = resultTable({
  string: `String JSON.stringify String.fromCharCode String.fromCodePoint encodeURIComponent
    decodeURIComponent`,
  number: "Number parseInt parseFloat Number.parseInt Number.parseFloat Date.now Date.parse",
  boolean: `Boolean isNaN isFinite Number.isNaN Number.isFinite Number.isInteger Array.isArray
    Object.is Object.hasOwn`,
  "string[]": "Object.keys",
});

const PROTOTYPES = [
  Array,
  String,
  Number,
  Map,
  Set,
  Date,
  RegExp,
  Promise,
  Function,
  DataView,
  Uint8Array,
]
  .map(({ prototype }): object => prototype)
  .concat(Math, JSON, console);

const WRAPPERS = new Map<string, { prototype: object }>(
  Object.entries({ string: String, number: Number, boolean: Boolean }),
);

/**
 * Whether JavaScript gives a value of this type a member of that name. For an unknown type, whether
 * any built-in value has one.
 */
export function hasBuiltInMember(owner: StaticType, name: string): boolean {
  // `next` is that of an iterator, whose prototype has no global name.
  if (owner === undefined)
    return PROTOTYPES.some((prototype) => name in prototype) || name === "next";
  if (isAnyList(owner)) return name in Array.prototype;
  const wrapper = typeof owner === "string" ? WRAPPERS.get(owner) : undefined;
  return wrapper !== undefined && name in wrapper.prototype;
}

export function builtInProperty(owner: StaticType, name: string): StaticType {
  if (name === "length" && (owner === "string" || isAnyList(owner))) return "number";
  if (name === "size" && isForeign(owner, "map", "set")) return "number";
  if (!isForeign(owner, "global")) return undefined;
  const isConstant = (owner.name === "Math" || owner.name === "Number") && /^[A-Z]/.test(name);
  return isConstant ? "number" : { kind: "global", name: `${owner.name}.${name}` };
}

export function builtInFunction(name: string, args: Arguments): StaticType {
  if (name.startsWith("Math.")) return "number";
  if (name === "BigInt") return BIG_INT;
  if (name !== "Array.from" || args.count === 0) return FUNCTIONS.get(name);
  const item = itemOf(args.typeOf(0));
  const made = args.count > 1 ? args.callbackResult(1, item, "number") : item;
  return listOfItems(args.typeArgument ?? made);
}

export function builtInMethod(
  owner: StaticType,
  name: string,
  args: Arguments,
  hierarchy: Hierarchy,
): StaticType {
  if (owner === "string") return STRING_METHODS.get(name);
  if (owner === "number") return NUMBER_METHODS.get(name);
  if (isAnyList(owner))
    return listMethod(owner, name, args, hierarchy) ?? COLLECTION_METHODS.get(name);
  if (!isForeign(owner, "map", "set")) return undefined;
  const [key, value] = owner.kind === "map" ? [owner.key, owner.value] : [owner.item, owner.item];
  if (name === "forEach") args.callbackResult(0, value, key, owner);
  if (name === "set" || name === "add") args.typeOf(args.count - 1, value);
  if (name === "get") return args.mayBeUndefined(withNull(value));
  // Only the items of an iterator matter here, so a set stands for it, and a map for its entries.
  if (name === "keys" || name === "values")
    return { kind: "set", item: name === "keys" ? key : value };
  return ["set", "add", "entries"].includes(name) ? owner : COLLECTION_METHODS.get(name);
}

/** Types a list method's arguments, and gives its result where that depends on the items' type. */
function listMethod(
  list: StaticType,
  name: string,
  args: Arguments,
  hierarchy: Hierarchy,
): StaticType {
  const item = itemOf(list);
  const onEach = (): StaticType => args.callbackResult(0, item, "number", list);
  const all = (wanted?: StaticType): StaticType[] =>
    Array.from({ length: args.count }, (_, at) => args.typeOf(at, wanted));
  const flattened = (type: StaticType): StaticType => (isAnyList(type) ? itemOf(type) : type);
  switch (name) {
    case "map":
    case "flatMap": {
      const made = name === "map" ? onEach() : flattened(onEach());
      return listOfItems(args.typeArgument ?? made);
    }
    case "filter":
      onEach();
      return list;
    case "find":
    case "findLast":
      onEach();
      return args.mayBeUndefined(withNull(item));
    case "forEach":
    case "some":
    case "every":
    case "findIndex":
    case "findLastIndex":
      onEach();
      return undefined;
    case "sort":
    case "toSorted":
      args.callbackResult(0, item, item);
      return list;
    case "reduce":
    case "reduceRight":
      return reduceResult(item, args, hierarchy);
    case "at":
    case "pop":
    case "shift":
      return args.mayBeUndefined(withNull(item));
    case "push":
    case "unshift":
      all(item);
      return undefined;
    case "concat":
      return listOfItems(either([item, ...all().map(flattened)], hierarchy));
    case "flat":
      return args.count === 0 ? listOfItems(flattened(item)) : undefined;
    case "entries":
      return { kind: "map", key: "number", value: item };
    default:
      return KEEP_LIST_TYPE.has(name) ? list : undefined;
  }
}

/**
 * The result of `reduce`. As in TypeScript, the total has the items' type if the initial value fits
 * that, and otherwise the initial value's type.
 */
function reduceResult(item: StaticType, args: Arguments, hierarchy: Hierarchy): StaticType {
  const start = args.count > 1 ? args.typeOf(1) : item;
  const isItem =
    typeof start === "string" &&
    typeof item === "string" &&
    hierarchy.get(item) &&
    hierarchy.isSubtype(start, item);
  const total = args.typeArgument ?? args.callbackAnnotation(0) ?? (isItem ? item : start);
  return either([total, args.callbackResult(0, total, item, "number")], hierarchy);
}
