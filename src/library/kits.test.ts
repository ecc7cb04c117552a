import { expect, test } from "vitest";
import { outcome, playground } from "../compiler/testing/harness";
import { inTurn } from "../document/flow-edits";
import { emptyPlayground } from "../document/schema";
import { addElement, operationElement, typeElement } from "./elements";
import { KITS } from "./kits";

test.each(KITS.flatMap((kit) => kit.operations.map((operation) => [operation.name, operation])))(
  "%s brings all that it needs, and runs on every class of its kit",
  async (name, { params }) => {
    const built = inTurn(
      addElement(operationElement(name), "go"),
      ...params.map((param) => addElement(typeElement(param.type), param.name)),
    )(emptyPlayground(""));
    const wires = [
      ...params.map((param) => ({ from: param.name, to: `go.${param.name}` })),
      { from: "go", to: "out" },
    ];
    const { problems, failure, lines } = await outcome({
      ...built,
      nodes: [...built.nodes, { id: "out", kind: "monitor" }],
      wires,
    });
    expect({ problems, failure }).toEqual({ problems: [], failure: undefined });
    expect(lines.length).toBe(built.nodes[1].items.length);
  },
);

test("a class named like a member of every object makes items of its own", () => {
  const { items } = typeElement("valueOf").settings(playground({ types: [{ name: "valueOf" }] }));
  expect(items).toEqual([{ $type: "valueOf" }]);
});
