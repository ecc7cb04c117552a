// The view of a flow that one node's kind writes its code through.
import { block, declaration, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markedLog, markStatement } from "../codegen/marks";
import { kindOf } from "../nodes";
import type { FlowWriter } from "../nodes/kind";
import type { Flow } from "./flow";
import { outputTypes } from "./graph";
import type { GraphNode } from "./graph";
import { wiresFrom } from "./schedule";

function isWired(node: GraphNode, port: string): boolean {
  return wiresFrom(node, port).length > 0;
}

export function nodeWriter(flow: Flow, target: GraphNode): FlowWriter {
  const { module, definitions, operations, writers, declarations, subflowFunction } = flow.context;
  const place = { node: target.node.id };
  const boundary = target.node.in === undefined ? flow.context.boundary : undefined;
  const rowMark = (row: number, value?: Code): Code =>
    markStatement({ kind: "row", node: place.node, row }, value);
  const markRow = (row: number, value?: Code): void => flow.out.mark(rowMark(row, value));
  return {
    module,
    definitions,
    writers,
    subflowFunction,
    markRow,
    operation: (name) => operations.get(name)!,
    parameterOf: (node) => flow.parameters.get(node)!,
    typesOf: (port) => outputTypes(target, port),
    statement: (code) => flow.out.add(place, code),
    block: (head, write, continues) => flow.out.block(place, head, write, continues),
    loop: (preferred, items, write) =>
      flow.out.loop(place, preferred, (name) => [`const ${name} of `, items], write),
    variable: (preferred) => flow.out.scope.claim(preferred),
    named: (item) => item.name ?? flow.constant(target, [item.type], item.code),
    isWired: (port) => isWired(target, port),
    send: (port, sent) => flow.send(target, port, sent),
    declare: (name, code) => void declarations.push(declaration("flow", name, owned(place, code))),
    input: (items, type) => boundary?.input(type, items) ?? items,
    fileInput: (read, path, type) => boundary?.fileInput(type, read, path) ?? read(path),
    output: (value, type, printing) =>
      flow.out.add(
        place,
        boundary?.output(target.node, type, value, printing) ??
          printing(value, markedLog(place.node)),
      ),
    state: (preferred, write) => flow.keep(target, preferred, write),

    isWanted: (port, type) =>
      wiresFrom(target, port).some(
        ({ to }) =>
          kindOf(to.node).wants?.(to.node, type, definitions, (other) => isWired(to, other)) ??
          true,
      ),

    branches(branches, name) {
      for (const [row, { test, port }] of branches.entries()) {
        const write = (): void => {
          markRow(row);
          flow.send(target, port, { name });
        };
        if (test !== undefined)
          flow.out.block(place, `${row > 0 ? "else " : ""}if (${test})`, write, row > 0);
        else if (row === 0) write();
        else if (isWired(target, port)) flow.out.block(place, "else", write, true);
        else flow.out.tracedElse(rowMark(row));
      }
    },

    callback(port, { row, receive } = {}) {
      const { param, body } = flow.functionBody(
        flow.scope,
        outputTypes(target, port)[0]!,
        (name) => {
          if (row !== undefined) markRow(row);
          flow.send(
            target,
            port,
            receive && isWired(target, port) ? { code: receive(name) } : { name },
          );
        },
      );
      return isWired(target, port) ? block(`(${param}) =>`, body) : "() => {}";
    },
  };
}
