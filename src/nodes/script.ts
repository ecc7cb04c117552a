// Statements that run once, as a `main` does. It has no ports, and shows what it prints.
import * as z from "zod/mini";
import { markShown } from "../codegen/marks";
import { VOID } from "../types/expression";
import { declareBody, inlineBodyProblems } from "./inline-body";
import { nodeShape } from "./kind";
import type { InlineBody, NodeKind } from "./kind";

export const scriptSchema = z.strictObject({ ...nodeShape("script"), body: z.string() });

type ScriptNode = z.output<typeof scriptSchema>;

const scriptBody = (node: ScriptNode): InlineBody => ({
  text: node.body,
  params: [],
  returns: VOID,
});

export const script: NodeKind<ScriptNode> = {
  title: (node) => node.label || "Script",
  inputs: () => [],
  outputs: () => [],
  body: scriptBody,
  showsPrinting: () => true,
  check: (node, definitions) => inlineBodyProblems(node.id, scriptBody(node), definitions),

  gather(node, _, flow) {
    const name = declareBody(node, "main", scriptBody(node), flow);
    flow.statement([markShown(node.id, `${name}()`), ";"]);
  },

  renamed: (node, renamer) => ({ ...node, body: renamer.body(node.id, node.body) }),
};
