// Paths to fields, for the nodes that are set up by picking fields. The path `left.name` reaches
// into an object, and the empty path is the item itself.
import type { Module } from "../../codegen/module";
import { isNullable, isPrimitive, nonNull, OBJECT, orNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { nameFault } from "../../types/identifiers";
import { error, firstFault } from "../../types/problem";
import type { Problem } from "../../types/problem";
import { didYouMean, withArticle } from "../../types/wording";
import { outputOf } from "../kind";
import type { Definitions, OutputPort, Renamer } from "../kind";

export interface FieldPath {
  path: string;
  /** Nullable if anything on the way is. */
  type: TypeName;
  /** The class that has its last field. */
  owner: TypeName | undefined;
}

/** Limits on what is offered for picking, since a class may refer to itself. */
const DEEPEST = 3;
const MOST_PATHS = 400;

function partsOfPath(path: string): string[] {
  return path === "" ? [] : path.split(".");
}

export function lastName(path: string): string {
  return partsOfPath(path).at(-1) ?? "value";
}

export function findPath(
  item: TypeName,
  path: string,
  hierarchy: Hierarchy,
): FieldPath | undefined {
  let found: FieldPath = { path, type: item, owner: undefined };
  for (const name of partsOfPath(path)) {
    const owner = nonNull(found.type);
    const field = hierarchy.fields(owner).find((each) => each.name === name);
    if (!field) return undefined;
    found = { path, type: isNullable(found.type) ? orNull(field.type) : field.type, owner };
  }
  return found;
}

/** What can be picked: an item's own fields first, then those of the objects in it. */
export function pathsIn(item: TypeName, hierarchy: Hierarchy): FieldPath[] {
  const all = [findPath(item, "", hierarchy)!];
  // The loop also reaches what it adds to the list.
  for (const { path, type } of all) {
    if (partsOfPath(path).length >= DEEPEST || all.length > MOST_PATHS) continue;
    for (const { name } of hierarchy.fields(nonNull(type)))
      all.push(findPath(item, path === "" ? name : `${path}.${name}`, hierarchy)!);
  }
  return all.length > 1 ? all.slice(1) : all;
}

/** Whether the field holds what a cell of a table can: a primitive value, or any Object. */
export const holdsCell = ({ type }: FieldPath): boolean =>
  type === OBJECT || isPrimitive(nonNull(type));
export const holdsNumber = ({ type }: FieldPath): boolean => nonNull(type) === "number";

/** Whether the items are known to have fields, so that one must be picked. */
export function hasFields(item: TypeName | undefined, hierarchy: Hierarchy): boolean {
  return item !== undefined && hierarchy.fields(nonNull(item)).length > 0;
}

/**
 * Each path must exist. With `numberUser`, such as "A histogram", it must hold a number too, and
 * the message says that this is what needs one.
 */
export function pathProblems(
  node: string,
  item: TypeName | undefined,
  paths: readonly string[],
  hierarchy: Hierarchy,
  numberUser?: string,
): Problem[] {
  if (item === undefined) return [];
  return paths.flatMap((path) => {
    const found = findPath(item, path, hierarchy);
    if (!found) {
      const known = pathsIn(item, hierarchy).map((each) => each.path);
      const message = `${item} has no field “${path}”.${didYouMean(path, known)}`;
      return error("unknown-field", message, { node });
    }
    if (numberUser === undefined || holdsNumber(found)) return [];
    const actual = `${path || "each item"} is ${withArticle(found.type)}`;
    return error("bad-field", `${numberUser} needs numbers, and ${actual}.`, { node });
  });
}

/** Reads a path from the variable `name`. It gives undefined where an object on the way is null. */
export function accessCode(
  name: string,
  item: TypeName,
  path: string,
  hierarchy: Hierarchy,
): string {
  const parts = partsOfPath(path);
  const mayBeNull = (at: number): boolean =>
    isNullable(findPath(item, parts.slice(0, at).join("."), hierarchy)!.type);
  return name + parts.map((part, at) => (mayBeNull(at) ? "?." : ".") + part).join("");
}

/** As `accessCode`, but with null for undefined. */
export function pathCode(name: string, item: TypeName, path: string, hierarchy: Hierarchy): string {
  const code = accessCode(name, item, path, hierarchy);
  return code.includes("?.") ? `${code} ?? null` : code;
}

/** One value that stands for these fields in a Map or a Set. */
export function keyCode(
  name: string,
  item: TypeName,
  paths: readonly string[],
  module: Module,
): string {
  const values = paths.map((path) => pathCode(name, item, path, module.hierarchy));
  const isPlain =
    paths.length === 1 && isPrimitive(nonNull(findPath(item, paths[0]!, module.hierarchy)!.type));
  return isPlain ? values[0]! : `${module.helpers.use("keyOf")}(${values.join(", ")})`;
}

/** A field that is gone keeps its name here, so that the node reports it as unknown. */
export function renamedPath(path: string, item: TypeName | undefined, renamer: Renamer): string {
  const parts = partsOfPath(path);
  const renamed = (name: string, at: number): string => {
    const owner =
      item && findPath(item, parts.slice(0, at + 1).join("."), renamer.hierarchy)?.owner;
    return (owner && renamer.field(owner, name)) ?? name;
  };
  return parts.map(renamed).join(".");
}

/** `renamedPath` for the paths of a node with one input. */
export function pathRenamer({ id }: { id: string }, renamer: Renamer): (path: string) => string {
  return (path) => renamedPath(path, renamer.arriving(id)[0], renamer);
}

/** Names for new fields must be usable, and differ. */
export function newFieldProblems(node: string, names: readonly string[]): Problem[] {
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  const fault =
    firstFault(names, (name) => nameFault(name, "field")) ??
    (repeated && `Two fields are called ${repeated}. Rename one.`);
  return fault ? [error("bad-name", fault, { node })] : [];
}

/** The port of a node that sends objects of its own class. */
export function derivedOutput(
  { id }: { id: string },
  { derived, hierarchy }: Definitions,
): OutputPort[] {
  return [outputOf(derived.get(id), hierarchy)];
}
