// A call that is refused stays in the program, as a comment with the reason.
import { lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment } from "../codegen/quote";
import type { TypeName } from "../types/expression";
import { isError } from "../types/problem";
import type { Checked } from "./check";
import type { GraphNode } from "./graph";

/** The static type at each port, whether or not it fits. Undefined while a port has no wire. */
function givenTypes({ inputs, incoming, arriving }: GraphNode): TypeName[] | undefined {
  const given = inputs.map(
    ({ name }, at) => arriving[at] ?? incoming.find(({ toPort }) => toPort === name)?.type,
  );
  return given.every((type) => type !== undefined) ? given : undefined;
}

export function refusedCalls({ graph, definitions }: Checked): Code[] {
  const errors = graph.problems.filter(isError);
  return [...graph.nodes.values()].flatMap((target) => {
    const { node, runs } = target;
    if (node.kind !== "call" || runs) return [];
    const operation = definitions.operations.get(node.operation);
    const isLeftOut = operation !== undefined && !definitions.soundOperations.has(node.operation);
    const ownError = errors.find((each) => each.node === node.id)?.message;
    const reason = ownError ?? (isLeftOut && `${node.operation} has an error, and is left out.`);
    const types = givenTypes(target);
    if (!reason || !types) return [];
    const given = operation?.params.map(({ name }, at) => `${name}: ${types[at]!}`) ?? [];
    const text = [`Refused: ${node.operation}(${given.join(", ")})`, reason];
    return [owned({ node: node.id }, lines(...text.map(comment)))];
  });
}
