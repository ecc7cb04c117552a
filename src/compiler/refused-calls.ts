// A call that is refused stays in the program, as a comment with the reason.
import { lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment } from "../codegen/quote";
import { isError } from "../types/problem";
import type { Checked } from "./check";

const WIDTH = 77;

function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

export function refusedCalls({ graph, definitions }: Checked): Code[] {
  return [...graph.nodes.values()].flatMap(({ node, runs, arriving }) => {
    const problem = graph.problems.find((each) => each.node === node.id && isError(each));
    if (node.kind !== "call" || runs || !problem || arriving.includes(undefined)) return [];
    const { params = [] } = definitions.operations.get(node.operation) ?? {};
    const given = params.map(({ name }, at) => `${name}: ${arriving[at]!}`);
    const text = [`Refused: ${node.operation}(${given.join(", ")})`, ...wrapped(problem.message)];
    return [owned({ node: node.id }, lines(...text.map(comment)))];
  });
}
