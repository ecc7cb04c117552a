// Finds a playground's subflows: their ports, and whether each can take its items one at a time.
import { actsOnce, kindOf } from "../nodes";
import type { FlowNode } from "../nodes";
import type { Definitions, Subflow } from "../nodes/kind";

export function findSubflows(
  nodes: readonly FlowNode[],
  known: Omit<Definitions, "subflows">,
): Map<string, Subflow> {
  const members = new Map<string, FlowNode[]>();
  for (const node of nodes) {
    if (node.in === undefined) continue;
    if (!members.has(node.in)) members.set(node.in, []);
    members.get(node.in)!.push(node);
  }
  const subflows = new Map<string, Subflow>();
  const definitions = { ...known, subflows };
  // The subflows whose contents are being settled. Meeting one of them again means a cycle.
  const open = new Set<string>();

  function describe(name: string): void {
    const inside = members.get(name);
    if (!inside || subflows.has(name)) return;
    const ports = (kind: "input" | "output"): Subflow["inputs"] =>
      inside.flatMap((node) =>
        node.kind === kind ? [{ name: node.name, type: node.type, node: node.id }] : [],
      );
    const subflow: Subflow = { inputs: ports("input"), outputs: ports("output"), waits: true };
    subflows.set(name, subflow);
    open.add(name);
    for (const node of inside) {
      if (node.kind !== "subflow") continue;
      if (open.has(node.subflow))
        subflow.fault = `${name} contains itself, and a flow runs one way only.`;
      else describe(node.subflow);
    }
    open.delete(name);
    const passesItemsOn = (node: FlowNode): boolean =>
      node.kind === "input" ||
      node.kind === "note" ||
      (kindOf(node).inputs(node, definitions).length === 1 &&
        !actsOnce(node, definitions) &&
        !kindOf(node).remembers);
    subflow.waits = subflow.inputs.length !== 1 || !inside.every(passesItemsOn);
    const badPort = [...subflow.inputs, ...subflow.outputs].find(({ type }) =>
      known.hierarchy.typeFault(type),
    );
    if (badPort) subflow.fault ??= `The port ${badPort.name} of ${name} has a type with an error.`;
  }

  for (const name of members.keys()) describe(name);
  return subflows;
}
