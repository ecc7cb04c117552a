import { expect, test, vi } from "vitest";
import { compiled, playground } from "../../../compiler/testing/harness";
import { monitor, node, source, wires } from "../../../compiler/testing/shorthand";

vi.stubGlobal("matchMedia", () => ({ matches: false }));
vi.stubGlobal("requestAnimationFrame", () => 0);
const { useView } = await import("../view");
const { connectionTo, intoWire } = await import("./rewiring");

const output = (id) => ({ node: id, port: "out", side: "output" });
const input = (id) => ({ node: id, port: "in", side: "input" });

test("a wire finds a node's port from either side, or says that there is none", () => {
  const flow = compiled({ nodes: [source("one", 1), monitor("out")] });
  expect(connectionTo(flow, output("one"), "out").wire).toEqual({ from: "one", to: "out.in" });
  expect(connectionTo(flow, input("out"), "one").wire).toEqual({ from: "one", to: "out.in" });
  expect(connectionTo(flow, output("one"), "one").fault).toBe("That node has no input.");
});

test("a node's failures are never taken for the output that was meant", () => {
  const flow = compiled({
    nodes: [
      node("numbers", "cast", { type: "number" }),
      node("texts", "monitor", { type: "string" }),
    ],
  });
  expect(connectionTo(flow, input("texts"), "numbers").wire).toBeUndefined();
});

test("a node that is put into a wire takes over that wire's place in the order", () => {
  const before = playground({
    nodes: [source("one", 1), monitor("first"), monitor("second"), node("copy", "copy")],
    wires: wires("one > first", "one > second"),
  });
  expect(intoWire(before, 0, "copy").wires).toEqual(
    wires("one > copy.in", "one > second", "copy > first.in"),
  );
});

test("a node that does not fit into a wire leaves it as it is, with a notice", () => {
  const before = playground({
    nodes: [source("one", 1), node("out", "monitor", { type: "number" }), node("all", "collect")],
    wires: wires("one > out"),
  });
  expect(intoWire(before, 0, "all")).toBe(before);
  expect(useView.getState().notice.message).toMatch(/^It was not put into the wire\. \w/);
});
