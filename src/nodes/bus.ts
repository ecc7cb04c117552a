// An event bus. The wires into it publish; each wired output port is a subscriber.
import * as z from "zod/mini";
import { call, lines } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markUnless } from "../codegen/marks";
import { variableFrom } from "../codegen/names";
import { quote } from "../codegen/quote";
import { uncheckedCast } from "../codegen/reification";
import { isReified } from "../mechanisms/lowered-operation";
import { erased, hasArguments, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { genericsSchema, listSchema } from "../types/type-schemas";
import { classKeyFault, erasedTestFault } from "../types/run-time-checks";
import { withArticle } from "../types/wording";
import { INPUT_PORT, nodeShape, outputOf, sameAsInput } from "./kind";
import type { FlowWriter, NodeKind } from "./kind";
import { codeOf } from "./sending";
import { typedPortProblems, typedPortShape } from "./typed-ports";

export const busSchema = z.strictObject({
  ...nodeShape("bus"),
  subscribers: listSchema(
    z.strictObject({ ...typedPortShape, exact: z.optional(z.boolean()) }),
    200,
    "subscribers",
  ),
  generics: genericsSchema,
  delivery: z.optional(z.enum(["all", "first"])),
});

type BusNode = z.output<typeof busSchema>;

const UNDELIVERED = "undelivered";

/** The bus, and a subscription for each wired port. */
function busCode(node: BusNode, name: string, flow: FlowWriter): Code {
  const { module } = flow;
  const erasesTokens = !isReified(node) && module.hierarchy.instantiations.length > 0;
  const args = [quote(node.delivery ?? "all"), erasesTokens && module.classOf()];
  const made = [`const ${name} = `, call(module.helpers.use("eventBus"), args), ";"];
  const subscriptions = node.subscribers.map(({ name: port, type, exact }, row) => {
    if (!flow.isWired(port)) return undefined;
    const origin = `the bus delivered it to ${port} with the type arguments erased`;
    const isUnchecked = !isReified(node) && hasArguments(type);
    const receive = isUnchecked
      ? (event: string): Code => uncheckedCast(event, type, origin, module)
      : undefined;
    const witness = isReified(node) ? module.token(type) : module.witness(type);
    const method = exact ? "subscribeExactly" : "subscribe";
    return [call(`${name}.${method}`, [witness, flow.callback(port, { row, receive })]), ";"];
  });
  return lines(made, ...subscriptions);
}

function subscriberProblems(node: BusNode, arriving: TypeName, hierarchy: Hierarchy): Problem[] {
  const { id, subscribers } = node;
  const notClasses = subscribers.flatMap(({ name, type }, row) => {
    const fault = classKeyFault(type);
    if (fault === undefined) return [];
    return [error("bad-port", `The port ${name}: ${fault}`, { node: id, row })];
  });
  const neverReached = subscribers.flatMap(({ name, type, exact }, row) => {
    if (!exact || !hierarchy.get(type) || hierarchy.isConcrete(type)) return [];
    const reason = `it takes exactly ${type}, and no event's own class is ${type}`;
    const message = `${name} hears nothing: ${reason}.`;
    return [warning("dead-branch", message, { node: id, row })];
  });
  const unchecked = subscribers.flatMap(({ name, type }, row) => {
    if (isReified(node) || !erasedTestFault(arriving, type, hierarchy)) return [];
    const erasure = `this bus erases type arguments, so it gets every ${erased(type)}`;
    const message = `${name} listens for ${type}, but ${erasure}.`;
    return [warning("unchecked", message, { node: id, row }, [{ kind: "reify", node: id }])];
  });
  return [...notClasses, ...neverReached, ...unchecked];
}

export const bus: NodeKind<BusNode> = {
  title: (node) => node.label || "Bus",
  inputs: () => [INPUT_PORT],
  outputs: ({ subscribers }, { hierarchy }, arriving) => [
    ...subscribers.map(({ name, type }) => outputOf(type, hierarchy, name)),
    sameAsInput(arriving, UNDELIVERED),
  ],

  check: (node, { hierarchy }, arriving) => [
    ...typedPortProblems(node.id, node.subscribers, UNDELIVERED, hierarchy, arriving),
    ...subscriberProblems(node, arriving[0] ?? OBJECT, hierarchy),
  ],

  wants: ({ subscribers }, sent, { hierarchy }, isWired) =>
    isWired(UNDELIVERED) ||
    subscribers.some(
      ({ name, type, exact }) =>
        isWired(name) &&
        (exact ? erased(sent) === erased(type) : hierarchy.isSubtype(sent, erased(type))),
    ),

  emit(node, [item], flow) {
    const name = flow.state(variableFrom(node.label ?? "", "bus"), (bus) =>
      busCode(node, bus, flow),
    );
    const missed = { kind: "row", node: node.id, row: node.subscribers.length } as const;
    if (!flow.isWired(UNDELIVERED))
      return flow.statement([markUnless(missed, [`${name}.publish(`, codeOf(item!), ")"]), ";"]);
    const event = flow.named(item!);
    flow.block(`if (!${name}.publish(${event}))`, () => {
      flow.markRow(missed.row);
      flow.send(UNDELIVERED, { name: event });
    });
  },

  explainRow(node, row) {
    const subscriber = node.subscribers[row];
    if (!subscriber) return "Nobody listens for this event, so it is undelivered.";
    const { name, type, exact } = subscriber;
    if (!isReified(node) && hasArguments(type)) {
      const erasure = `the bus sees only ${withArticle(erased(type))}`;
      return `${name} listens for ${type}, but ${erasure}, so it delivers the event.`;
    }
    const wanted = `${exact ? "exactly" : "any"} ${type}`;
    return `The bus delivers the event to ${name}, which listens for ${wanted}.`;
  },

  renamed: (node, renamer) => ({
    ...node,
    subscribers: node.subscribers.map((each) => ({ ...each, type: renamer.type(each.type) })),
  }),
};
