// Prints all its items as one table, with a column for each field.
import * as z from "zod/mini";
import { block, call, lines } from "../codegen/code";
import type { Code } from "../codegen/code";
import { quote } from "../codegen/quote";
import { INPUT_PORT, nodeShape } from "./kind";
import type { FlowWriter, NodeKind } from "./kind";

export const tableSchema = z.strictObject(nodeShape("table"));

/** `item` is the type of the list's items, as TypeScript writes it. */
export function printTable(
  { label }: { label?: string | undefined },
  list: Code,
  item: string,
  flow: FlowWriter,
): void {
  const line = flow.blockVariable("line");
  flow.output(list, `${item}[]`, (items, log) =>
    lines(
      label && [call(log, [quote(`${label}:`)]), ";"],
      block(
        [`for (const ${line} of ${flow.module.helpers.use("tableLines")}(`, items, "))"],
        [call(log, [line]), ";"],
      ),
    ),
  );
}

export const table: NodeKind<z.output<typeof tableSchema>> = {
  title: (node) => node.label || "Table",
  inputs: () => [INPUT_PORT],
  outputs: () => [],
  prints: true,

  gather(node, [items], flow) {
    // Cut from the list's type, so that a union keeps its parentheses.
    const itemType = flow.module.list([items!.type]).slice(0, -"[]".length);
    printTable(node, items!.list, itemType, flow);
  },
};
