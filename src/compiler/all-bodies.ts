// Every body in a playground, wherever it is kept.
import { Body } from "../bodies/body";
import type { Operation } from "../mechanisms/operation";
import { kindOf } from "../nodes";
import type { FlowNode } from "../nodes";
import type { InlineBody } from "../nodes/kind";

/** The nodes' own bodies. Their parameters' types do not yet follow the wires. */
function inlineBodies(nodes: readonly FlowNode[]): InlineBody[] {
  return nodes.flatMap((node) => kindOf(node).body?.(node, []) ?? []);
}

export function allBodies(operations: readonly Operation[], nodes: readonly FlowNode[]): Body[] {
  const inMethods = operations.flatMap(({ methods }) => methods.map(({ body }) => body));
  return [...inMethods, ...inlineBodies(nodes).map(({ text }) => text)].map((text) =>
    Body.of(text),
  );
}
