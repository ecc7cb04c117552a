// Prints all its items as one table, with a column for each field.
import * as z from "zod/mini";
import { call } from "../codegen/code";
import { markedLog } from "../codegen/marks";
import { quote } from "../codegen/quote";
import { INPUT_PORT, nodeShape } from "./kind";
import type { NodeKind } from "./kind";

export const tableSchema = z.strictObject(nodeShape("table"));

export const table: NodeKind<z.output<typeof tableSchema>> = {
  title: (node) => node.label || "Table",
  inputs: () => [INPUT_PORT],
  outputs: () => [],

  gather({ id, label }, [items], flow) {
    const line = flow.variable("line");
    if (label) flow.statement([call(markedLog(id), [quote(`${label}:`)]), ";"]);
    flow.block(`for (const ${line} of ${flow.module.helpers.use("tableLines")}(${items!.list}))`, () =>
      flow.statement([call(markedLog(id), [line]), ";"]),
    );
  },
};
