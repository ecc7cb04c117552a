// The problems of a factory's table.
import { OBJECT } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { nameFault } from "../../types/identifiers";
import { error, firstFault, warning } from "../../types/problem";
import type { Problem } from "../../types/problem";
import type { Field } from "../../types/type-schemas";
import { classKeyFault, erasedTestFault, typeTestFault } from "../../types/run-time-checks";
import { defaultOf, valueFault } from "../../types/values";
import { didYouMean, listed, withArticle } from "../../types/wording";
import {
  entryOf,
  INPUT,
  keyTypeOf,
  makeFault,
  parsePath,
  portsIn,
  portsOf,
  recipesOf,
  rowLabel,
  sourceOf,
  typesAlong,
  usesClass,
  usesKey,
} from "./factory-schema";
import type { FactoryNode, Row } from "./factory-schema";

export function factoryProblems(
  node: FactoryNode,
  hierarchy: Hierarchy,
  arrivingInput: string | undefined,
): Problem[] {
  const place = { node: node.id };
  const settings = settingsFault(node, hierarchy);
  if (settings !== undefined) return [error("bad-factory", settings, place)];
  if (recipesOf(node).length === 0)
    return [warning("empty", "This factory has no rows. Drop a type on it.", place)];

  const seen = new Map<string, number>();
  const problems = recipesOf(node).flatMap((row, index) => {
    const isDefault = index === node.rows.length;
    const rowName = isDefault ? "The default row" : `Row ${index + 1}`;
    const report = (code: string, fault: string): Problem[] => [
      error(code, `${rowName}: ${fault}`, { ...place, row: index }),
    ];
    const fault =
      (isDefault ? undefined : selectorFault(row, node, hierarchy)) ??
      recipeFault(row, node, hierarchy);
    if (fault !== undefined) return report("bad-row", fault);
    const label = rowLabel(row, node);
    const earlier = isDefault ? undefined : seen.get(label);
    if (earlier !== undefined)
      return report("duplicate-key", `row ${earlier + 1} is for ${label} already.`);
    seen.set(label, index);
    return [];
  });
  return problems.length > 0 ? problems : gaps(node, hierarchy, arrivingInput);
}

function settingsFault(node: FactoryNode, hierarchy: Hierarchy): string | undefined {
  const ports = portsOf(node);
  for (const [index, { name, type }] of ports.entries()) {
    const isTaken =
      ports.findIndex((port) => port.name === name) < index || hierarchy.get(name) !== undefined;
    const fault =
      nameFault(name, "parameter") ??
      hierarchy.typeFault(type) ??
      (isTaken ? "That name is taken." : undefined);
    if (fault !== undefined) return `The port ${name}: ${fault}`;
  }
  if (node.by === "token" && typeof node.otherwise === "object")
    return "A default cannot have the type of every token. Fail or skip instead.";
  if (!usesKey(node) || node.keyField === undefined) return undefined;
  const types = typesAlong([INPUT, node.keyField], ports, hierarchy);
  if (typeof types === "string") return `The key cannot be read: ${types}`;
  if (types[1] === keyTypeOf(node)) return undefined;
  const wanted = withArticle(keyTypeOf(node));
  return `The key should be ${wanted}, but ${node.keyField} is ${withArticle(types[1]!)}.`;
}

/** What is wrong with the key and the class that pick a row. */
function selectorFault(
  { key, on, make }: Row,
  node: FactoryNode,
  hierarchy: Hierarchy,
): string | undefined {
  if (usesKey(node)) {
    if (typeof key !== keyTypeOf(node))
      return `its key should be ${withArticle(node.keyType ?? "string")}.`;
    if (node.keyType === "character" && [...String(key)].length !== 1)
      return "its key should be one character.";
  }
  if (node.by === "key") return undefined;
  if (on === undefined) return "it does not say which class it is for.";
  if (node.by === "token") {
    const keepsPromise = hierarchy.get(on) && hierarchy.isSubtype(make, on);
    const promise = `the token ${on} promises ${withArticle(on)}`;
    const mismatch = `${promise}, and ${withArticle(make)} is not one.`;
    return hierarchy.typeFault(on) ?? (keepsPromise ? undefined : mismatch);
  }
  if (hierarchy.isInterface(on))
    return `${on} is an interface, and rows go by class. Use an operation to choose by interface.`;
  return (
    classKeyFault(on) ??
    typeTestFault(node.input ?? OBJECT, on, hierarchy) ??
    erasedTestFault(OBJECT, on, hierarchy)
  );
}

function recipeFault(row: Row, node: FactoryNode, hierarchy: Hierarchy): string | undefined {
  const unmakeable = makeFault(row.make, hierarchy);
  if (unmakeable !== undefined) return unmakeable;
  const fields = hierarchy.fields(row.make);
  const names = fields.map((field) => field.name);
  const stray = Object.keys({ ...row.values, ...row.from }).find((name) => !names.includes(name));
  if (stray !== undefined) return `${row.make} has no field ${stray}.${didYouMean(stray, names)}`;
  return firstFault(fields, (field) => argumentFault(field, row, node, hierarchy));
}

function argumentFault(
  field: Field,
  row: Row,
  node: FactoryNode,
  hierarchy: Hierarchy,
): string | undefined {
  const label = `${row.make}.${field.name}`;
  const source = sourceOf(field, row, node, hierarchy);
  if (source === undefined) {
    const value = entryOf(row.values, field.name);
    if (value !== undefined) return valueFault(value, field.type, hierarchy, label);
    return defaultOf(field) === undefined
      ? `${label} needs ${withArticle(field.type)}, and nothing supplies one.`
      : undefined;
  }
  const path = parsePath(source);
  const types = path
    ? typesAlong(path, portsIn(row, node, hierarchy), hierarchy)
    : "write a path such as input.name.";
  if (typeof types === "string") return `${label} cannot be read from “${source}”: ${types}`;
  const found = types.at(-1)!;
  return hierarchy.isSubtype(found, field.type)
    ? undefined
    : `${label} needs ${withArticle(field.type)}, but ${source} is ${withArticle(found)}.`;
}

/** A warning of the classes that may arrive and have no row, where that would fail the run. */
function gaps(node: FactoryNode, hierarchy: Hierarchy, input: string | undefined): Problem[] {
  if (!usesClass(node) || (node.otherwise ?? "error") !== "error" || input === undefined) return [];
  const keys = usesKey(node) ? [...new Set(node.rows.map((row) => row.key))] : [undefined];
  const missing = keys.flatMap((key) => {
    const rows = node.rows.filter((row) => !usesKey(node) || row.key === key);
    const isCovered = (type: string): boolean =>
      rows.some(({ on }) =>
        node.match === "exact" ? on === type : hierarchy.isSubtype(type, on!),
      );
    const types = hierarchy.runTimeTypes(input).filter((type) => !isCovered(type));
    return types.map((on) => (usesKey(node) ? `(${rowLabel({ key, on, make: "" }, node)})` : on));
  });
  if (missing.length === 0) return [];
  const items = listed(missing, "or", 5);
  const message = `This factory has no row for ${items}. Such an item would fail.`;
  return [warning("no-row", message, { node: node.id })];
}
