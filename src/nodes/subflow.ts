// A subflow is made of the nodes whose `in` names it. Its `input` and `output` nodes are its ports,
// and a `subflow` node calls it.
import * as z from "zod/mini";
import { call } from "../codegen/code";
import { nameFault } from "../types/identifiers";
import type { Problem } from "../types/problem";
import { typeNameSchema } from "../types/type-schemas";
import { didYouMean } from "../types/wording";
import { faultProblems, nodeShape, outputOf, withRenamedType } from "./kind";
import type { Definitions, FlowWriter, NodeKind } from "./kind";
import { codeOf } from "./sending";

const portShape = { name: z.string(), type: typeNameSchema };

export const inputSchema = z.strictObject({ ...nodeShape("input"), ...portShape });
export const outputSchema = z.strictObject({ ...nodeShape("output"), ...portShape });
export const subflowSchema = z.strictObject({ ...nodeShape("subflow"), subflow: z.string() });

type PortNode = z.output<typeof inputSchema | typeof outputSchema>;
type SubflowNode = z.output<typeof subflowSchema>;

function portProblems(node: PortNode, { subflows, hierarchy }: Definitions): Problem[] {
  const subflow = subflows.get(node.in ?? "");
  const report = (fault: string | undefined): Problem[] =>
    faultProblems(node.id, "bad-port", fault);
  if (!subflow) return report(`An ${node.kind} node belongs inside a subflow.`);
  const namesakes = (node.kind === "input" ? subflow.inputs : subflow.outputs).filter(
    ({ name }) => name === node.name,
  );
  if (namesakes.length > 1) return report(`Two ${node.kind}s are called ${node.name}.`);
  return report(nameFault(node.name, "field") ?? hierarchy.typeFault(node.type));
}

export const input: NodeKind<z.output<typeof inputSchema>> = {
  title: (node) => node.name,
  inputs: () => [],
  outputs: ({ type }, { hierarchy }) => [outputOf(type, hierarchy)],
  check: portProblems,
  renamed: withRenamedType,
};

export const output: NodeKind<z.output<typeof outputSchema>> = {
  title: (node) => node.name,
  inputs: ({ type }) => [{ name: "in", type }],
  outputs: () => [],
  check: portProblems,
  isOneStatement: true,
  emit: (node, [item], flow) =>
    flow.statement([call(flow.parameterOf(node.id), [codeOf(item!)]), ";"]),
  renamed: withRenamedType,
};

function callSubflow(node: SubflowNode, args: string[], flow: FlowWriter): void {
  const callbacks = flow.definitions.subflows
    .get(node.subflow)!
    .outputs.map(({ name }) => flow.callback(name));
  flow.markRow(0);
  flow.statement([call(flow.subflowFunction(node.subflow), [...args, ...callbacks]), ";"]);
}

export const subflow: NodeKind<SubflowNode> = {
  title: (node) => node.label || node.subflow,
  inputs: (node, { subflows }) => subflows.get(node.subflow)?.inputs ?? [],
  outputs: (node, { subflows, hierarchy }) =>
    subflows.get(node.subflow)?.outputs.map(({ name, type }) => outputOf(type, hierarchy, name)) ??
    [],

  check({ id, subflow: name }, { subflows }) {
    const fault = subflows.has(name)
      ? subflows.get(name)!.fault
      : `There is no subflow called “${name}”.${didYouMean(name, subflows.keys())}`;
    return faultProblems(id, "bad-subflow", fault);
  },

  gathers: (node, { subflows }) => subflows.get(node.subflow)?.waits ?? false,
  emit: (node, [item], flow) => callSubflow(node, [flow.named(item!)], flow),
  gather: (node, lists, flow) =>
    callSubflow(
      node,
      lists.map(({ list }) => list),
      flow,
    ),
  explainRow: (node) => `The flow goes on inside ${node.subflow}.`,
};
