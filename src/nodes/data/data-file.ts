// Sends the items of a CSV or JSON file, one at a time.
import * as z from "zod/mini";
import { catalogName, expectedCode } from "../../codegen/catalog-code";
import { block, bracketed, call, lines, returning, stacked } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import type { Module } from "../../codegen/module";
import { typeWord } from "../../codegen/names";
import { quote } from "../../codegen/quote";
import { construction } from "../../codegen/value-code";
import { erased, isPrimitive, nonNull, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { readingSchema } from "../../types/reading";
import { typeNameSchema } from "../../types/type-schemas";
import { plural } from "../../types/wording";
import { faultProblems, nodeShape, outputOf, withRenamedType } from "../kind";
import type { FlowWriter, NodeKind } from "../kind";
import { fileCode, fileProblems, selectPattern } from "../save-and-load";
import { builderFor, jsonFault } from "./json-builders";

export const dataSchema = z.strictObject({
  ...nodeShape("data"),
  file: z.string(),
  type: typeNameSchema,
  decimal: z.optional(z.enum([".", ","])),
  /** Without it, the file's form and headings are guessed in each run. */
  reading: z.optional(readingSchema),
});

type DataNode = z.output<typeof dataSchema>;

function tableFault(type: TypeName, hierarchy: Hierarchy): string | undefined {
  if (!hierarchy.isConcrete(type) || hierarchy.get(type)!.java)
    return `The rows of a table need a concrete class, and ${type} is not one.`;
  const nested = hierarchy
    .fields(type)
    .find((field) => field.type !== OBJECT && !isPrimitive(nonNull(field.type)));
  return nested && `A cell cannot hold ${nested.name}, which is of type ${nested.type}.`;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return typeof value === "string" ? quote(value) : String(value);
}

function readingCode({ type, reading, decimal }: DataNode, module: Module): Code {
  const settings = Object.entries({ ...reading, decimal }).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${literal(value)}`,
  );
  if (reading!.form === "json") return `{ ${settings.join(", ")} }`;
  const columns = module.hierarchy
    .fields(type)
    .map(({ name, type: cell, column = name }) => literal([column, cell]));
  return stacked("{", [...settings, bracketed("columns: [", columns, "]")], "}");
}

/** Declares the function that reads such a file, and returns its name. */
function declareReader(node: DataNode, flow: FlowWriter): string {
  const { module } = flow;
  const { type } = node;
  const name = module.names.claim(`read${plural(typeWord(type))}`);
  const scope = module.names.nested();
  const [path, reading, cells] = ["path", "reading", "cells"].map((each) => scope.claim(each));
  // The cells are spread as the first argument. `construction` drops the undefined ones after it.
  const fromCells = (): Code => [
    `(${cells}: ${module.global("ConstructorParameters")}<typeof ${erased(type)}>) => `,
    construction(type, module, (field) =>
      module.hierarchy.fields(type)[0] === field ? `...${cells}` : "undefined",
    ),
  ];
  const build = node.reading!.form === "json" ? builderFor(type, flow) : fromCells();
  const body = lines(
    [`const ${reading}: ${module.helpers.use("Reading")} = `, readingCode(node, module), ";"],
    returning(bracketed(`${module.helpers.use("fileItems")}(`, [path, reading, build], ")")),
  );
  const result = `${module.global("Iterable")}<${module.type(type)}>`;
  flow.declare(name, block(`export function ${name}(${path}: string): ${result}`, body));
  return name;
}

function stream(node: DataNode, flow: FlowWriter): Code {
  const { module } = flow;
  const file = fileCode(node, flow);
  const path = selectPattern(node.file)
    ? `${module.helpers.use("pathOf")}(${file})`
    : quote(`playground-files/${node.file}`);
  const reader = node.reading && declareReader(node, flow);
  const read = (from: Code): Code =>
    reader
      ? call(reader, [from])
      : call(`${module.helpers.use("readData")}<${module.type(node.type)}>`, [
          from,
          expectedCode(node.type, module),
          catalogName(module),
          node.decimal && quote(node.decimal),
        ]);
  return flow.fileInput(read, path, node.type);
}

export const data: NodeKind<DataNode> = {
  title: (node) => node.label || "Data file",
  inputs: () => [],
  outputs: ({ type }, { hierarchy }) => [outputOf(type, hierarchy)],
  check(node, definitions) {
    const problems = fileProblems(node, definitions);
    if (problems.length > 0 || !node.reading) return problems;
    const faultOf = node.reading.form === "table" ? tableFault : jsonFault;
    return faultProblems(node.id, "bad-value", faultOf(node.type, definitions.hierarchy));
  },
  stream,
  items: (node, flow) => ["[...", stream(node, flow), "]"],
  renamed: withRenamedType,
};
