// An event bus. The wires into it publish; each wired output port is a subscriber.
import * as z from "zod/mini";
import type { Code } from "../codegen/code";
import { markUnless } from "../codegen/marks";
import { variableFrom } from "../codegen/names";
import { uncheckedCast } from "../codegen/reification";
import { isReified } from "../mechanisms/generics";
import { erased, hasArguments, OBJECT } from "../types/expression";
import { warning } from "../types/problem";
import { genericsSchema, listSchema } from "../types/schema";
import { erasedTestFault } from "../types/type-tests";
import { withArticle } from "../types/wording";
import { codeOf, INPUT_PORT, nodeShape, outputOf, sameAsInput } from "./kind";
import type { NodeKind } from "./kind";
import { typedPortProblems, typedPortShape } from "./routing";

export const busSchema = z.strictObject({
  ...nodeShape("bus"),
  subscribers: listSchema(z.strictObject({ ...typedPortShape, exact: z.optional(z.boolean()) }), 200, "subscribers"),
  generics: genericsSchema,
  delivery: z.optional(z.enum(["all", "first"])),
});

const UNDELIVERED = "undelivered";

export const bus: NodeKind<z.output<typeof busSchema>> = {
  title: (node) => node.label || "Bus",
  inputs: () => [INPUT_PORT],
  outputs: ({ subscribers }, { hierarchy }, arriving) => [
    ...subscribers.map(({ name, type }) => outputOf(type, hierarchy, name)),
    sameAsInput(arriving, UNDELIVERED),
  ],

  check({ id: node, subscribers, generics }, { hierarchy }, arriving) {
    const deaf = subscribers.flatMap(({ name, type, exact }, row) =>
      exact && hierarchy.get(type) && !hierarchy.isConcrete(type)
        ? [
            warning(
              "dead-branch",
              `${name} hears nothing: it takes exactly ${type}, and no event's own class is ${type}.`,
              { node, row },
            ),
          ]
        : [],
    );
    const unchecked = subscribers.flatMap(({ name, type }, row) => {
      if (generics === "reified" || !erasedTestFault(arriving[0] ?? OBJECT, type, hierarchy)) return [];
      return warning(
        "unchecked",
        `${name} listens for ${type}, but this bus erases type arguments, so it gets every ${erased(type)}.`,
        { node, row },
        [{ kind: "reify", node }],
      );
    });
    return [...typedPortProblems(node, subscribers, UNDELIVERED, hierarchy, arriving), ...deaf, ...unchecked];
  },

  wants: ({ subscribers }, sent, { hierarchy }, isWired) =>
    isWired(UNDELIVERED) ||
    subscribers.some(
      ({ name, type, exact }) =>
        isWired(name) && (exact ? erased(sent) === erased(type) : hierarchy.isSubtype(sent, erased(type))),
    ),

  emit(node, [item], flow) {
    const { module } = flow;
    const typeOf = isReified(node) || module.hierarchy.instantiations.length === 0 ? "" : `, ${module.classOf()}`;
    const receiver = (port: string, type: string): ((event: string) => Code) | undefined =>
      isReified(node) || !hasArguments(type)
        ? undefined
        : (event) =>
            uncheckedCast(event, type, `the bus delivered it to ${port} with the type arguments erased`, module);
    const name = flow.state(variableFrom(node.label ?? "", "bus"), (bus) => [
      `const ${bus} = ${module.helpers.use("eventBus")}("${node.delivery ?? "all"}"${typeOf});`,
      ...node.subscribers.map(
        ({ name: port, type, exact }, row) =>
          flow.isWired(port) && [
            `\n${bus}.${exact ? "subscribeExactly" : "subscribe"}(${isReified(node) ? module.token(type) : module.witness(type)}, `,
            flow.callback(port, { row, receive: receiver(port, type) }),
            ");",
          ],
      ),
    ]);
    const missed = { kind: "row", node: node.id, row: node.subscribers.length } as const;
    if (!flow.isWired(UNDELIVERED))
      return flow.statement([markUnless(missed, [`${name}.publish(`, codeOf(item!), ")"]), ";"]);
    const event = flow.named(item!);
    flow.block(`if (!${name}.publish(${event}))`, () => {
      flow.mark(missed);
      flow.send(UNDELIVERED, { name: event });
    });
  },

  explainRow({ subscribers, generics }, row) {
    const subscriber = subscribers[row];
    if (!subscriber) return "Nobody listens for this event, so it is undelivered.";
    if (generics !== "reified" && hasArguments(subscriber.type)) {
      return `${subscriber.name} listens for ${subscriber.type}, but the bus sees only ${withArticle(erased(subscriber.type))}, so it delivers the event.`;
    }
    return `The bus delivers the event to ${subscriber.name}, which listens for ${subscriber.exact ? `exactly ${subscriber.type}` : `any ${subscriber.type}`}.`;
  },

  renamed: (node, renamer) => ({
    ...node,
    subscribers: node.subscribers.map((each) => ({ ...each, type: renamer.type(each.type) })),
  }),
};
