import { expect, test, vi } from "vitest";
import { playground } from "../../../compiler/testing/harness";
import { monitor } from "../../../compiler/testing/shorthand";
import { LIMITS } from "../../../types/limits";

vi.stubGlobal("matchMedia", () => ({ matches: false }));
vi.stubGlobal("requestAnimationFrame", () => 0);
const { open, select, useEditor } = await import("../editor");
const { useView } = await import("../view");
const { duplicateSelection, pasteText } = await import("./clipboard");

test("a duplicate lands below the nodes that are there, and is selected", () => {
  open(playground({ nodes: [monitor("out")] }));
  select({ node: "out" });
  duplicateSelection();
  const [original, copy] = useEditor.getState().playground.nodes;
  expect(copy.position.y).toBeGreaterThan(original.position.y);
  expect(useEditor.getState().selection.nodes).toEqual([copy.id]);
});

test("a paste that passes a limit selects nothing, and its notice stays up", () => {
  open(playground({ types: [{ name: "Own" }, { name: "Both" }] }));
  const others = Array.from({ length: LIMITS.types - 1 }, (_, at) => ({ name: `Type${at}` }));
  const types = [{ name: "Both", kind: "interface" }, ...others];
  pasteText(JSON.stringify({ dispatchPlayground: { format: 1, types, nodes: [monitor("out")] } }));
  expect(useEditor.getState().selection.nodes).toEqual([]);
  expect(useView.getState().notice.message).toContain("which is the limit");
});
