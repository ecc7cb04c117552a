// Helpers for generated programs: types at run time. See `../helpers` for how these files are copied in.

/** A class, or what stands for an interface at run time. */
export interface Type {
  readonly name: string;
}

/** A type with the supertypes that its prototype chain cannot show. */
export interface Ancestry extends Type {
  readonly interfaces?: readonly Type[];
  /** Where type tokens are involved: all supertypes in order, and for a token its class. */
  readonly ancestors?: readonly Type[];
  readonly erasure?: Type;
}

export interface InterfaceType<T> extends Ancestry {
  readonly prototype: T;
  [Symbol.hasInstance](value: unknown): value is T;
}

/** TypeScript erases interfaces, so each needs a value that `instanceof` can test. */
export function interfaceType<T>(name: string, interfaces: Type[] = []): InterfaceType<T> {
  const type: InterfaceType<T> = {
    name,
    interfaces,
    prototype: {} as T,
    [Symbol.hasInstance]: (value: unknown): value is T => lineage(classOf(value)).includes(type),
  };
  return type;
}

export function classOf(value: unknown): Type {
  return (value as { constructor?: Type } | null | undefined)?.constructor ?? Object;
}

export function superclassOf(type: Type): Type[] {
  const parent: Type = Object.getPrototypeOf(type);
  return "prototype" in parent ? [parent] : [];
}

/** A type, its superclasses, its interfaces (nearest first), and Object. */
export function lineage(type: Ancestry): Type[] {
  if (Object.hasOwn(type, "ancestors")) return [type, ...(type.ancestors ?? []), Object];
  const classes: Type[] = [type];
  for (const each of classes) classes.push(...superclassOf(each));
  const all = new Set<Ancestry>([type]);
  for (const each of all) {
    const interfaces = Object.hasOwn(each, "interfaces") ? (each.interfaces ?? []) : [];
    for (const parent of [...superclassOf(each), ...interfaces]) all.add(parent);
  }
  return [...new Set([...classes, ...all, Object])];
}

export function nameOf(type: Type): string {
  if (type === String || type === Number || type === Boolean) return type.name.toLowerCase();
  return type === Array ? "Object[]" : type.name || `nameless ${superclassOf(type).map(nameOf).join()}`;
}

export function tagOf(value: unknown): string {
  return nameOf(classOf(value));
}

/** The nearest class of a value that has a name. */
export function namedClassOf(value: unknown): Type {
  const own: Type =
    (value === null || value === undefined ? undefined : Object.getPrototypeOf(value)?.constructor) ?? Object;
  return own.name === "" ? namedClassOf(Object.getPrototypeOf(value)) : own;
}

export function fieldsOf(value: object): [string, unknown][] {
  return Object.keys(value).map((name) => [name, Object.getOwnPropertyDescriptor(value, name)!.value]);
}

/** A class as a value: a type token. */
export interface ClassOf<T> extends Type {
  readonly prototype: T;
}
