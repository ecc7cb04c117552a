// Writes the main flow, and each subflow as a function.
import { block, bracketed, declaration, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { pluralName, variableFor, variableFrom } from "../codegen/names";
import type { Subflow } from "../nodes/kind";
import { Flow } from "./flow";
import type { FlowContext } from "./flow";
import type { Graph, GraphNode } from "./graph";
import { flowCode } from "./write-stages";

export function flowsCode(
  graph: Graph,
  given: Omit<FlowContext, "declarations" | "subflowFunction">,
): { declarations: Code[]; main: Code[] } {
  const { module, definitions } = given;
  const subflowFunction = (name: string): string =>
    module.once(`subflow ${name}`, () => module.names.claim(variableFrom(name, "subflow")));
  const context: FlowContext = { ...given, declarations: [], subflowFunction };
  const nodesIn = (name: string | undefined): GraphNode[] =>
    [...graph.nodes.values()].filter(({ node }) => node.in === name);
  const sound = [...definitions.subflows].filter(([, { fault }]) => fault === undefined);
  // All are named first, so that no variable inside one hides another.
  for (const [name] of sound) subflowFunction(name);
  const functions = sound.map(([name, subflow]) =>
    subflowCode(subflowFunction(name), subflow, nodesIn(name), context),
  );
  const main = flowCode(new Flow(context, module.flowNames), nodesIn(undefined));
  return { declarations: [...context.declarations, ...functions], main };
}

/** Items come in as parameters, singly or in lists, and go out through callbacks. */
function subflowCode(
  name: string,
  { inputs, outputs, waits }: Subflow,
  nodes: GraphNode[],
  context: FlowContext,
): Code {
  const { module } = context;
  const scope = module.names.nested();
  const parameters = new Map<string, string>();
  const parameter = (node: string, preferred: string, type: string): string => {
    parameters.set(node, scope.claim(preferred));
    return `${parameters.get(node)}: ${type}`;
  };
  const params = [
    ...inputs.map(({ node, name: port, type }) => {
      const word = variableFrom(port, variableFor(type));
      return waits
        ? parameter(node, word.endsWith("s") ? word : pluralName(word), module.list([type]))
        : parameter(node, word, module.type(type));
    }),
    ...outputs.map(({ node, name: port, type }) =>
      parameter(
        node,
        variableFrom(`on ${port}`, "send"),
        `(${variableFor(type)}: ${module.type(type)}) => void`,
      ),
    ),
  ];
  const body = paragraphs(flowCode(new Flow(context, scope, parameters), nodes));
  return declaration("flow", name, block(bracketed(`function ${name}(`, params, "): void"), body));
}
