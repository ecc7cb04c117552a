// Helpers for generated programs: copying, walking and pointing into nested values.
import { checked, expectedPart } from "./expected-types";
import type { Catalog, Expected } from "./expected-types";
import { fieldsOf } from "./run-time-types";

export function hasParts(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A new object of the same class with the same parts. */
export function shallowCopy(value: object): Record<string, unknown> {
  if (Array.isArray(value)) return Object.assign([], value) as unknown as Record<string, unknown>;
  return Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value));
}

/** A deep copy in which every object keeps its class. */
export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!hasParts(value)) return value;
  if (!copies.has(value)) {
    const copy = shallowCopy(value);
    copies.set(value, copy);
    for (const [key, part] of fieldsOf(value)) copy[key] = copyOf(part, copies);
  }
  return copies.get(value) as T;
}

/** A value and everything inside it: each before its parts, or after them. */
export function partsOf(value: unknown, order: "pre" | "post", found: unknown[] = []): unknown[] {
  if (order === "pre") found.push(value);
  if (hasParts(value)) for (const [, part] of fieldsOf(value)) partsOf(part, order, found);
  if (order === "post") found.push(value);
  return found;
}

/** A copy of a tree in which each part is what `change` makes of it. A part must still fit where it stands. */
export function rewritten<T>(
  tree: T,
  expected: Expected,
  classes: Catalog,
  order: "pre" | "post",
  change: (part: unknown) => unknown,
): T {
  function visit(value: unknown, wanted: Expected, path: string): unknown {
    let result = order === "pre" ? change(value) : value;
    if (hasParts(result)) {
      const copy = shallowCopy(result);
      for (const [key, part] of fieldsOf(result))
        copy[key] = visit(part, expectedPart(result, wanted, key, classes), `${path}/${key}`);
      result = copy;
    }
    return checked(order === "post" ? change(result) : result, wanted, path || "the whole item");
  }
  return visit(tree, expected, "") as T;
}

/** The keys of a JSON Pointer (RFC 6901). */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The field or index that a pointer's key means in `owner`. A field also answers to its name in a data file. */
export function keyIn(owner: unknown, key: string, pointer: string, classes: Catalog): string {
  const fields = hasParts(owner) ? classes.get(Object.getPrototypeOf(owner)?.constructor) : [];
  const name = fields?.find(({ column }) => column === key)?.name ?? key;
  if (hasParts(owner) && Object.keys(owner).includes(name)) return name;
  throw new Error(`${pointer} leads nowhere: there is no "${key}" there`);
}

export function getAt(tree: unknown, pointer: string, classes: Catalog): unknown {
  return pointerKeys(pointer).reduce(
    (owner, key) => (owner as Record<string, unknown>)[keyIn(owner, key, pointer, classes)],
    tree,
  );
}

/** A copy of a tree with one place changed. The key `-` is the place after a list's last item. */
export function setAt<T>(tree: T, pointer: string, value: unknown, expected: Expected, classes: Catalog): T {
  function change(owner: unknown, wanted: Expected, [key, ...rest]: string[]): unknown {
    if (key === undefined) return checked(value, wanted, pointer || "the whole item");
    const appends = Array.isArray(owner) && key === "-" && rest.length === 0;
    const name = appends ? String(owner.length) : keyIn(owner, key, pointer, classes);
    const copy = shallowCopy(owner as object);
    copy[name] = change(copy[name], expectedPart(copy, wanted, name, classes), rest);
    return copy;
  }
  return change(tree, expected, pointerKeys(pointer)) as T;
}
