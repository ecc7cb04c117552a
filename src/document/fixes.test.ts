import { expect, test } from "vitest";
import { compile } from "../compiler";
import { compiled } from "../compiler/testing/harness";
import { node, SHAPES, wires } from "../compiler/testing/shorthand";
import { fixEdit } from "./fixes";

test.each([
  ["insert-cast", "Shape"],
  ["insert-converter", "Square"],
])("%s puts its node inside the subflow that has the wire", (kind, type) => {
  const { playground, problems } = compiled({
    types: SHAPES,
    nodes: [
      node("in", "input", { in: "round", name: "shape", type }),
      node("out", "output", { in: "round", name: "circle", type: "Circle" }),
    ],
    wires: wires("in > out"),
  });
  const [fix] = problems[0].fixes;
  const mended = compile(fixEdit(fix)(playground));
  expect([fix.kind, mended.playground.nodes[2].in, mended.problems]).toEqual([kind, "round", []]);
});
