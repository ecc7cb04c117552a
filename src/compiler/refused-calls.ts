// A call that is refused stays in the program, as a comment with the reason.
import { lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment } from "../codegen/quote";
import { isError } from "../types/problem";
import type { Checked } from "./check";

export function refusedCalls({ graph, definitions }: Checked): Code[] {
  return [...graph.nodes.values()].flatMap(({ node, runs, arriving }) => {
    const problem = graph.problems.find((each) => each.node === node.id && isError(each));
    if (node.kind !== "call" || runs || !problem || arriving.includes(undefined)) return [];
    const { params = [] } = definitions.operations.get(node.operation) ?? {};
    const given = params.map(({ name }, at) => `${name}: ${arriving[at]!}`);
    const text = [`Refused: ${node.operation}(${given.join(", ")})`, problem.message];
    return [owned({ node: node.id }, lines(...text.map(comment)))];
  });
}
