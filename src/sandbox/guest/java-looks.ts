// How the objects of a program with Java look in a trace.

interface JavaClassLike {
  name: string;
  javaName?: string;
  isInterface?: boolean;
  interfaces?: JavaClassLike[];
}

export interface JavaLook {
  type: string;
  javaClass: string;
  /** For what is shown as a value, such as a box. */
  text?: string;
  /** For a collection or a map. */
  contents?: Contents;
}

export interface Contents {
  size: number;
  /** The first entries. An item's key is its index. */
  first: [key: unknown, value: unknown][];
}

/** The fields in which the collections of `java/runtime` keep what they hold. */
interface LibraryObject {
  items?: unknown[];
  hashes?: Map<{ key: unknown; value: unknown }, number>;
  map?: LibraryObject;
  entries?(): { key: unknown; value: unknown }[];
  name?(): string;
}

const MOST_ENTRIES = 100;

const SHOWN_AS_TEXT =
  /^java\.lang\.(Integer|Long|Short|Byte|Double|Float|Character|Boolean|StringBu\w+|Class)$/;

function javaNameOf(type: JavaClassLike): string {
  return Object.hasOwn(type, "javaName") ? type.javaName! : type.name;
}

function simpleName(type: JavaClassLike): string {
  const full = javaNameOf(type);
  if (!/\$\d+$/.test(full)) return full.replace(/.*(\$\d*|\.)/, "");
  const parent = Object.getPrototypeOf(type) as JavaClassLike;
  const supertype = type.interfaces?.[0] ?? (parent.name ? parent : { name: "Object" });
  return `anonymous ${simpleName(supertype)}`;
}

interface ClassFacts {
  type: string;
  javaClass: string;
  isText: boolean;
  isCollection: boolean;
}

/** By the class's Java name. Regular expressions are slow in QuickJS, and every snapshot asks. */
const knownClasses = new Map<string, ClassFacts>();

function factsOf(own: JavaClassLike): ClassFacts {
  const javaClass = javaNameOf(own);
  if (!knownClasses.has(javaClass))
    knownClasses.set(javaClass, {
      type: simpleName(own),
      javaClass,
      isText: SHOWN_AS_TEXT.test(javaClass),
      isCollection: javaClass.startsWith("java.util.") && !own.isInterface,
    });
  return knownClasses.get(javaClass)!;
}

/** Reading a collection this way runs no code of the user's, and warns of no hash table's order. */
function contentsOf(collection: LibraryObject): Contents | undefined {
  const { items, hashes, map } = collection;
  if (items) {
    const first = items.slice(0, MOST_ENTRIES);
    return { size: items.length, first: first.map((item, at) => [at, item]) };
  }
  if (map) {
    // A set keeps its items as the keys of a map.
    const inner = contentsOf(map);
    return inner && { size: inner.size, first: inner.first.map(([key], at) => [at, key]) };
  }
  const entries = hashes ? [...hashes.keys()] : collection.entries?.();
  if (!entries) return undefined;
  const first = entries.slice(0, MOST_ENTRIES);
  return { size: entries.length, first: first.map(({ key, value }) => [key, value]) };
}

/** `value` is an object, or a class whose object is being made. */
export function javaLook(value: object): JavaLook | undefined {
  if (Array.isArray(value)) return undefined;
  if (value instanceof String)
    return {
      type: "String",
      javaClass: "java.lang.String",
      text: JSON.stringify(value.slice(0, 200)),
    };
  const own = (typeof value === "function" ? value : Object.getPrototypeOf(value)?.constructor) as
    JavaClassLike | undefined;
  if (!own) return undefined;
  const { type, javaClass, isText, isCollection } = factsOf(own);
  if (typeof value === "function") return { type, javaClass, text: `new ${type}` };
  if (isText) return { type, javaClass, text: String(value).slice(0, 200) };
  return { type, javaClass, contents: isCollection ? contentsOf(value) : undefined };
}
