// The view of a flow that one node's kind writes its code through.
import { block, declaration, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markNodeLog, markStatement } from "../codegen/marks";
import { kindOf } from "../nodes";
import type { Branch, CallbackOptions, Definitions, FlowWriter } from "../nodes/kind";
import type { TypeName } from "../types/expression";
import type { Flow } from "./flow";
import { outputTypes } from "./graph";
import type { GraphNode } from "./graph";
import { wiresFrom } from "./schedule";

function isWired(node: GraphNode, port: string): boolean {
  return wiresFrom(node, port).length > 0;
}

function isWanted(
  from: GraphNode,
  port: string,
  type: TypeName,
  definitions: Definitions,
): boolean {
  return wiresFrom(from, port).some(
    ({ to }) =>
      kindOf(to.node).wants?.(to.node, type, definitions, (other) => isWired(to, other)) ?? true,
  );
}

function rowMark({ node }: GraphNode, row: number, value?: Code): Code {
  return markStatement({ kind: "row", node: node.id, row }, value);
}

function writeBranches(
  flow: Flow,
  target: GraphNode,
  branches: readonly Branch[],
  name: string,
): void {
  const place = { node: target.node.id };
  for (const [row, { test, port }] of branches.entries()) {
    const write = (): void => {
      flow.out.mark(rowMark(target, row));
      flow.send(target, port, { name });
    };
    if (test !== undefined)
      flow.out.block(place, `${row > 0 ? "else " : ""}if (${test})`, write, row > 0);
    else if (row === 0) write();
    else if (isWired(target, port)) flow.out.block(place, "else", write, true);
    else flow.out.tracedElse(rowMark(target, row));
  }
}

function callbackCode(
  flow: Flow,
  target: GraphNode,
  port: string,
  { row, receive }: CallbackOptions = {},
): Code {
  const isUsed = isWired(target, port);
  const { param, body } = flow.functionBody(outputTypes(target, port)[0]!, (name) => {
    if (row !== undefined) flow.out.mark(rowMark(target, row));
    flow.send(target, port, receive && isUsed ? { code: receive(name) } : { name });
  });
  return isUsed ? block(`(${param}) =>`, body) : "() => {}";
}

export function nodeWriter(flow: Flow, target: GraphNode): FlowWriter {
  const { module, definitions, operations, writers, declarations, subflowFunction } = flow.context;
  const place = { node: target.node.id };
  const boundary = target.node.in === undefined ? flow.context.boundary : undefined;
  return {
    module,
    definitions,
    writers,
    subflowFunction,
    markRow: (row, value) => flow.out.mark(rowMark(target, row, value)),
    operation: (name) => operations.get(name)!,
    parameterOf: (node) => flow.parameters.get(node)!,
    typesOf: (port) => outputTypes(target, port),
    statement: (code) => flow.out.add(place, code),
    block: (head, write, continues) => flow.out.block(place, head, write, continues),
    loop: (preferred, items, write) => flow.out.forOf(place, preferred, items, write),
    variable: (preferred) => flow.out.scope.claim(preferred),
    named: (item) => item.name ?? flow.constant(target, [item.type], item),
    isWired: (port) => isWired(target, port),
    send: (port, sent) => flow.send(target, port, sent),
    declare: (name, code) => void declarations.push(declaration("flow", name, owned(place, code))),
    input: (items, type) => boundary?.input(type, items) ?? items,
    fileInput: (read, path, type) => boundary?.fileInput(type, read, path) ?? read(path),
    blockVariable: (preferred) => flow.out.scope.nested().claim(preferred),
    output: (value, type, printing) =>
      flow.out.add(
        place,
        boundary?.output(target.node, type, value, printing) ??
          printing(value, markNodeLog(place.node)),
      ),
    state: (preferred, write) => flow.keep(target, preferred, write),
    isWanted: (port, type) => isWanted(target, port, type, definitions),
    branches: (branches, name) => writeBranches(flow, target, branches, name),
    callback: (port, options) => callbackCode(flow, target, port, options),
  };
}
