// Sends an object for each group of items, with its measures. The program keeps running totals for
// each group, and not the items.
import * as z from "zod/mini";
import { block, bracketed, lines, stacked } from "../../codegen/code";
import type { Module } from "../../codegen/module";
import { typeWord, variableFrom } from "../../codegen/names";
import type { Callables } from "../../mechanisms/binding";
import { isNullable } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import type { Problem } from "../../types/problem";
import { listSchema } from "../../types/type-schemas";
import { capitalized, withArticle } from "../../types/wording";
import { MAIN_OUTPUT, nodeShape, NULLABLE_INPUT_PORT } from "../kind";
import type { Accumulator, Arriving, FlowWriter, NodeKind } from "../kind";
import {
  accessCode,
  derivedOutput,
  findPath,
  keyCode,
  lastName,
  newFieldProblems,
  pathCode,
  pathProblems,
  pathRenamer,
} from "./paths";

export const MEASURES = ["count", "sum", "mean", "median", "min", "max"] as const;

const measureSchema = z.strictObject({
  name: z.string(),
  of: z.enum(MEASURES),
  field: z.optional(z.string()),
});

export const groupSchema = z.strictObject({
  ...nodeShape("group"),
  by: listSchema(z.string()),
  measures: listSchema(measureSchema),
  /** The name of the class that it makes. */
  name: z.optional(z.string()),
});

type GroupNode = z.output<typeof groupSchema>;
export type Measure = z.output<typeof measureSchema>;

/** Two fields of one name are told apart by their whole paths. */
function keyNames(by: readonly string[]): string[] {
  return by.map((path) =>
    by.filter((other) => lastName(other) === lastName(path)).length > 1
      ? variableFrom(path, "key")
      : lastName(path),
  );
}

function check(
  { id, by, measures }: GroupNode,
  { hierarchy }: Callables,
  [type]: Arriving,
): Problem[] {
  return [
    ...pathProblems(id, type, by, hierarchy),
    ...measures.flatMap(({ of, field = "" }) => {
      const numberUser = of === "count" ? undefined : capitalized(withArticle(of));
      return pathProblems(id, type, [field], hierarchy, numberUser);
    }),
    ...newFieldProblems(id, [...keyNames(by), ...measures.map(({ name }) => name)]),
  ];
}

/** A count or a sum runs in a plain number. Every other measure needs a `Summary`. */
function isPlainNumber(of: Measure["of"]): of is "count" | "sum" {
  return of === "count" || of === "sum";
}

function resultType({ of, field = "" }: Measure, item: TypeName, hierarchy: Hierarchy): TypeName {
  return isPlainNumber(of) ? "number" : findPath(item, field, hierarchy)!.type;
}

function resultCode(
  { name, of }: Measure,
  group: string,
  type: TypeName,
  { helpers }: Module,
): string {
  const state = `${group}.${name}`;
  if (isPlainNumber(of)) return state;
  const value =
    of === "mean" || of === "median" ? `${helpers.use(`${of}Of`)}(${state})` : `${state}.${of}`;
  return isNullable(type) ? value : `${value}!`;
}

function startCode({ of }: Measure, { helpers }: Module): string {
  if (isPlainNumber(of)) return "0";
  // Only a median needs the values themselves, and so gets a list to keep them in.
  return `${helpers.use("newSummary")}(${of === "median" ? "[]" : ""})`;
}

function addingCode(
  { name, of, field }: Measure,
  group: string,
  { name: item, type }: { name: string; type: TypeName },
  { helpers, hierarchy }: Module,
): string {
  const state = `${group}.${name}`;
  if (of === "count" && field === undefined) return `${state}++;`;
  const path = field ?? "";
  if (of === "sum") {
    const orZero = isNullable(findPath(type, path, hierarchy)!.type) ? " ?? 0" : "";
    return `${state} += ${accessCode(item, type, path, hierarchy)}${orZero};`;
  }
  const value = pathCode(item, type, path, hierarchy);
  return of === "count"
    ? `if (!${helpers.use("isBlank")}(${value})) ${state}++;`
    : `${helpers.use("addTo")}(${state}, ${value});`;
}

function accumulate(
  { id, by, measures }: GroupNode,
  type: TypeName,
  flow: FlowWriter,
): Accumulator {
  const { module } = flow;
  const { hierarchy, helpers } = module;
  const made = flow.definitions.derived.get(id)!;
  const keys = hierarchy.fields(made).slice(0, by.length);
  const members = [
    ...keys.map((key) => `${key.name}: ${module.type(key.type)};`),
    ...measures.map(
      (each) => `${each.name}: ${isPlainNumber(each.of) ? "number" : helpers.use("Summary")};`,
    ),
  ];
  const totals = module.names.claim(`${made}SoFar`);
  flow.declare(totals, block(`interface ${totals}`, lines(...members)));
  const groups = flow.state(
    "groups",
    (name) => `const ${name} = new ${module.global("Map")}<unknown, ${totals}>();`,
  );
  return {
    add(item) {
      const [name, group] = [flow.named(item), flow.variable("group")];
      const start = [
        ...keys.map((key, at) => `${key.name}: ${pathCode(name, type, by[at]!, hierarchy)}`),
        ...measures.map((each) => `${each.name}: ${startCode(each, module)}`),
      ];
      const key = by.length === 0 ? '"all"' : keyCode(name, type, by, module);
      const opening = `const ${group} = ${helpers.use("entryOf")}(${groups}, ${key}, () => ({`;
      flow.statement(stacked(opening, start, "}));"));
      for (const measure of measures)
        flow.statement(addingCode(measure, group, { name, type }, module));
    },
    finish: () =>
      flow.loop("group", `${groups}.values()`, (group) => {
        const values = [
          ...keys.map(({ name }) => `${group}.${name}`),
          ...measures.map((each) =>
            resultCode(each, group, resultType(each, type, hierarchy), module),
          ),
        ];
        flow.send(MAIN_OUTPUT, { code: bracketed(`new ${made}(`, values, ")") });
      }),
  };
}

export const group: NodeKind<GroupNode> = {
  title: (node) => node.label || "Group",
  inputs: () => [NULLABLE_INPUT_PORT],
  outputs: derivedOutput,
  check,
  accumulate,
  derives(node, definitions, [type]) {
    const { hierarchy } = definitions;
    if (check(node, definitions, [type]).length > 0) return undefined;
    const keys = node.by.map((path, at) => {
      const found = findPath(type!, path, hierarchy)!;
      return { name: keyNames(node.by)[at]!, type: found.type, origin: found.owner };
    });
    const measured = node.measures.map((each) => ({
      name: each.name,
      type: resultType(each, type!, hierarchy),
    }));
    return { name: node.name ?? `${typeWord(type!)}Group`, fields: [...keys, ...measured] };
  },
  renamed(node, renamer) {
    const renamed = pathRenamer(node, renamer);
    const measures = node.measures.map((each) =>
      each.field === undefined ? each : { ...each, field: renamed(each.field) },
    );
    return { ...node, by: node.by.map(renamed), measures };
  },
};
