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
  parts?: [key: unknown, value: unknown][];
}

interface LibraryObject {
  items?: unknown[];
  hashes?: Map<{ key: unknown; value: unknown }, number>;
  map?: LibraryObject;
  entries?(): { key: unknown; value: unknown }[];
  name?(): string;
}

const SHOWN_AS_TEXT =
  /^java\.lang\.(Integer|Long|Short|Byte|Double|Float|Character|Boolean|StringBu\w+|Class)$/;

function javaNameOf(type: JavaClassLike): string {
  return Object.hasOwn(type, "javaName") ? type.javaName! : type.name;
}

function simpleName(type: JavaClassLike): string {
  const full = javaNameOf(type);
  if (!/\$\d+$/.test(full)) return full.replace(/.*(\$\d*|\.)/, "");
  const parent = Object.getPrototypeOf(type) as JavaClassLike;
  return `anonymous ${simpleName(type.interfaces?.[0] ?? (parent.name ? parent : { name: "Object" }))}`;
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

/** It runs no code of the user's, and raises no warning about a hash table's order. */
function partsOf({ items, hashes, map, entries }: LibraryObject, self: object): JavaLook["parts"] {
  if (items) return items.slice(0, 100).map((item, at) => [at, item]);
  if (map) return partsOf(map, map)?.map(([key], at) => [at, key]);
  return (hashes ? [...hashes.keys()] : entries?.call(self))
    ?.slice(0, 100)
    .map(({ key, value }) => [key, value]);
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
  return { type, javaClass, parts: isCollection ? partsOf(value, value) : undefined };
}
