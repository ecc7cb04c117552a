import { expect, test } from "vitest";
import { compiled } from "./testing/harness";
import { call, monitor, operation, source, wires } from "./testing/shorthand";

const PARTS = {
  operations: [
    operation("add", { a: "number", b: "number" }, "number", {}),
    operation("wave", { a: "number" }, "void", {}),
  ],
  nodes: [
    { ...source("source1", 1), title: "Ages" },
    call("call1", "add"),
    call("call2", "wave"),
    monitor("monitor1", "Total"),
    { ...monitor("monitor2"), in: "inner" },
  ],
};

test.each([
  [
    "source1 > monitr1",
    "Ages to monitr1 is loose: there is no node “monitr1”. Did you mean monitor1?",
  ],
  [
    "source1 > call1",
    "Ages to add is loose: add has several inputs, and the wire names none. Use the port “a” or “b”.",
  ],
  ["source1 > call1.c", "Ages to add is loose: add has no input “c”. Use the port “a” or “b”."],
  [
    "call2 > monitor1",
    "wave to Total is loose: wave returns nothing, so it has no output to send.",
  ],
  ["monitor1 > call2", "Total to wave is loose: Total has no output."],
  ["source1 > monitor2", "Ages to Monitor crosses the edge of a subflow. Use the subflow's ports."],
])("the problem with %s calls nodes what the canvas does", (wire, words) => {
  const { problems } = compiled({ ...PARTS, wires: wires(wire) });
  expect(problems.filter(({ code }) => code === "loose-wire")).toMatchObject([
    { message: `The wire from ${words}`, wire: 0 },
  ]);
});
