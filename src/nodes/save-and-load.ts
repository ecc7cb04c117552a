// Nodes that write and read the playground's files: save and load.
import * as z from "zod/mini";
import { catalogName, expectedCode } from "../codegen/catalog-code";
import { call } from "../codegen/code";
import { quote } from "../codegen/quote";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Problem } from "../types/problem";
import { typeNameSchema } from "../types/type-schemas";
import {
  faultProblems,
  MAIN_OUTPUT,
  nodeShape,
  outputOf,
  unknownType,
  withRenamedType,
} from "./kind";
import type { FlowWriter, NodeKind } from "./kind";

const fileShape = { file: z.string(), type: z.optional(typeNameSchema) };

export const saveSchema = z.strictObject({ ...nodeShape("save"), ...fileShape });
export const loadSchema = z.strictObject({ ...nodeShape("load"), ...fileShape });

interface FileNode {
  id: string;
  kind: string;
  file: string;
  type?: TypeName | undefined;
}

const UNSAFE_NAME = /^[. ]|[. ]$|[/\\:*?"<>|\p{Cc}]/u;
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** For `@select(*.sav)`, the pattern. Undefined for an ordinary name. */
export function selectPattern(file: string): string | undefined {
  const match = /^@select(?:\((.*)\))?$/.exec(file);
  return match ? match[1] || "*" : undefined;
}

/** Why a file cannot have this name. The rules are the same on every system. */
export function fileNameFault(name: string): string | undefined {
  if (name === "") return "The file needs a name.";
  const isPlain = !UNSAFE_NAME.test(name) && !DEVICE_NAME.test(name) && name.length <= 120;
  const advice = "Use one such as apples.sav, without folders or a leading dot.";
  return isPlain ? undefined : `“${name}” is not a plain file name. ${advice}`;
}

/** What is asked before a run, for a node whose file is `@select`. */
function questionOf({ kind, file }: FileNode): string | undefined {
  const pattern = selectPattern(file);
  return pattern && `File to ${kind === "save" ? "save to" : "read"} (${pattern})`;
}

export function fileProblems(
  { id, file, type = OBJECT }: FileNode,
  { hierarchy }: { hierarchy: Hierarchy },
): Problem[] {
  const unknown = unknownType(id, type, hierarchy);
  if (unknown) return [unknown];
  return selectPattern(file) ? [] : faultProblems(id, "bad-file-name", fileNameFault(file));
}

/** Records that the program uses the node's file, and returns an expression for its name. */
export function fileCode(node: FileNode, flow: FlowWriter): string {
  const { module } = flow;
  const question = questionOf(node);
  module.files.push({ node: node.id, file: node.file, writes: node.kind === "save", question });
  if (question === undefined) return quote(node.file);
  const name = module.names.claim("chosenFile");
  flow.declare(name, `const ${name} = ${module.helpers.use("selectFile")}(${quote(question)});`);
  return name;
}

export const save: NodeKind<z.output<typeof saveSchema>> = {
  title: (node) => node.label || "Save",
  inputs: ({ type = OBJECT }) => [{ name: "in", type }],
  outputs: () => [],
  check: fileProblems,

  gather(node, [items], flow) {
    flow.statement(`${flow.module.helpers.use("save")}(${fileCode(node, flow)}, ${items!.list});`);
    flow.markRow(0);
  },

  explainRow: () => "All items have arrived, and are written to the file with their classes.",
  renamed: withRenamedType,
};

export const load: NodeKind<z.output<typeof loadSchema>> = {
  title: (node) => node.label || "Load",
  inputs: () => [],
  outputs: ({ type = OBJECT }, { hierarchy }) => [{ ...outputOf(type, hierarchy), adapts: true }],
  check: fileProblems,

  items(node, flow) {
    const { module } = flow;
    const types = flow.typesOf(MAIN_OUTPUT);
    const expected = `[${types.map((type) => expectedCode(type, module)).join(", ")}]`;
    return call(module.helpers.use("load"), [fileCode(node, flow), expected, catalogName(module)]);
  },

  renamed: withRenamedType,
};
