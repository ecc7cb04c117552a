// Makes an object of a class that a table picks, by a key or by the input's run-time class.
import { call } from "../../codegen/code";
import { withArticle } from "../../types/wording";
import { FAILED, MAIN_OUTPUT } from "../kind";
import type { NodeKind, Renamer } from "../kind";
import { attempting, sendUnlessSkipped } from "../sending";
import { FactoryWriter } from "./emit";
import { factoryProblems } from "./factory-problems";
import {
  INPUT,
  parsePath,
  pathText,
  portsIn,
  portsOf,
  productTypes,
  rowLabel,
  sourceOf,
  typesAlong,
  usesClass,
} from "./factory-schema";
import type { FactoryNode, Path, Row } from "./factory-schema";

function renamedPath(text: string, row: Row, node: FactoryNode, renamer: Renamer): string {
  const { hierarchy } = renamer;
  const path = parsePath(text);
  const types = path && typesAlong(path, portsIn(row, node, hierarchy), hierarchy);
  if (!path || typeof types !== "object") return text;
  const renamed = path.map((step, at) =>
    at > 0 && typeof step === "string" ? (renamer.field(types[at - 1]!, step) ?? step) : step,
  );
  return pathText(renamed as Path);
}

function renamedRow(row: Row, node: FactoryNode, renamer: Renamer): Row {
  const { hierarchy } = renamer;
  const renamedKeys = <T>(entries: [string, T][]): [string, T][] =>
    entries.flatMap(([name, entry]) => {
      const renamed = renamer.field(row.make, name);
      return renamed === undefined ? [] : [[renamed, entry]];
    });
  // A field that was filled by a match of names needs its source written out once they differ.
  const implied = hierarchy.fields(row.make).flatMap((field): [string, string][] => {
    const source = sourceOf(field, row, node, hierarchy);
    if (source === undefined) return [];
    const sourceName = renamedPath(source, row, node, renamer).split(".").at(-1);
    return sourceName === renamer.field(row.make, field.name) ? [] : [[field.name, source]];
  });
  const from = renamedKeys([...implied, ...Object.entries(row.from ?? {})]);
  const values = renamedKeys(Object.entries(row.values ?? {}));
  return {
    ...row,
    ...(row.on !== undefined && { on: renamer.type(row.on) }),
    make: renamer.type(row.make),
    ...(row.values && {
      values: Object.fromEntries(values.map(([name, value]) => [name, renamer.value(value)])),
    }),
    ...((row.from || from.length > 0) && {
      from: Object.fromEntries(
        from.map(([name, path]) => [name, renamedPath(path, row, node, renamer)]),
      ),
    }),
  };
}

export const factory: NodeKind<FactoryNode> = {
  title: (node) => node.label || "Factory",
  inputs: portsOf,
  outputs: (node, { hierarchy }, [first]) => [
    { name: MAIN_OUTPUT, types: productTypes(node, hierarchy, first) },
    FAILED,
  ],
  pairing: (node) => node.pairing ?? "zip",

  check: (node, { hierarchy }, arriving) =>
    factoryProblems(
      node,
      hierarchy,
      arriving[portsOf(node).findIndex((port) => port.name === INPUT)],
    ),

  emit(node, items, flow) {
    const writer = new FactoryWriter(node, flow.module);
    writer.declareIn(flow);
    const args = items.map((item) => flow.named(item));
    attempting(flow, call(writer.name, args), (code) =>
      sendUnlessSkipped(flow, code, flow.typesOf(MAIN_OUTPUT), node.otherwise === "skip"),
    );
  },

  explainRow(node, index) {
    const row = node.rows[index];
    const gives = (type: string): string =>
      node.shared ? `gives its one shared ${type}` : `makes ${withArticle(type)}`;
    const nearest = usesClass(node) && node.match !== "exact" ? "nearest " : "";
    if (row)
      return `The ${nearest}row for this item is ${rowLabel(row, node)}, which ${gives(row.make)}.`;
    if (typeof node.otherwise === "object")
      return `No row is for this item, so the default ${gives(node.otherwise.make)}.`;
    const outcome = node.otherwise === "skip" ? "it is skipped" : "the factory fails";
    return `No row is for this item, so ${outcome}.`;
  },

  without: (node, deleted) => ({
    ...node,
    ...(typeof node.otherwise === "object" &&
      deleted.isIn(node.otherwise.make) && { otherwise: "error" }),
    rows: node.rows.filter((row) => !deleted.isIn(row.on) && !deleted.isIn(row.make)),
  }),

  renamed: (node, renamer) => ({
    ...node,
    ...(node.input !== undefined && { input: renamer.type(node.input) }),
    ...(node.input !== undefined &&
      node.keyField !== undefined && {
        keyField: renamer.field(node.input, node.keyField) ?? node.keyField,
      }),
    ...(node.params && {
      params: node.params.map((param) => ({ ...param, type: renamer.type(param.type) })),
    }),
    ...(typeof node.otherwise === "object" && {
      otherwise: renamedRow(node.otherwise, node, renamer),
    }),
    rows: node.rows.map((row) => renamedRow(row, node, renamer)),
  }),
};
