import { afterEach, expect, test, vi } from "vitest";
import { samples } from "../../compiler/testing/arbitraries";
import { addWire, moveNodes, removeNodesAndWires, setTitle } from "../../document/flow-edits";
import { addMethod, setBody } from "../../document/method-edits";
import { setMechanism } from "../../document/operation-edits";
import { freeName, removeType, renameType } from "../../document/type-edits";
import { addElement, elementId, operationElement, typeElement } from "../../library/elements";
import { ELEMENT_SECTIONS } from "../../library/flow-elements";
import { loadLesson } from "../../library/lessons";
import { MECHANISM_NAMES } from "../../mechanisms";

vi.stubGlobal("matchMedia", () => ({ matches: false }));
const { edit, open, redo, undo, useEditor } = await import("./editor");
const start = await loadLesson("collisions");
const now = () => useEditor.getState().playground;
afterEach(() => vi.useRealTimers());

function randomEdit(roll) {
  const { nodes, types, operations, wires } = now();
  const [node, other, type, operation] = [nodes, nodes, types, operations].map(
    (all) => roll.pick(all) ?? {},
  );
  const element = roll.pick([
    typeElement("Dog"),
    operationElement("area"),
    ...Object.values(ELEMENT_SECTIONS).flat(),
  ]);
  return roll.pick([
    addElement(element, elementId(element, now())),
    removeNodesAndWires([node.id], [roll.below(wires.length + 1)]),
    addWire({ from: `${node.id}`, to: `${other.id}` }),
    moveNodes(new Map([[node.id, { x: roll.below(900), y: roll.below(900) }]])),
    setMechanism(operation.name, roll.pick(MECHANISM_NAMES)),
    addMethod(operation.name, operation.params?.map(() => `${type.name}`) ?? []),
    renameType(`${type.name}`, freeName(now(), "Renamed")),
    removeType(`${type.name}`),
    setTitle(`Title ${roll.below(3)}`),
  ]);
}

test("any random edits undo to the start and redo to the end, through the same states", () => {
  samples(25, (roll) => {
    open(start);
    const states = [now()];
    roll.times(5, 25, () => {
      edit(randomEdit(roll));
      if (now() !== states.at(-1)) states.push(now());
    });
    for (const state of states.toReversed().slice(1)) expect((undo(), now())).toEqual(state);
    expect(useEditor.getState().past).toEqual([]);
    for (const state of states.slice(1)) expect((redo(), now())).toEqual(state);
  });
});

test("a gesture is undone as one, a pause starts another, and changing nothing is no edit", () => {
  vi.useFakeTimers();
  open(start);
  const type = (text) => edit(setBody("collide", 0, text), { gesture: "typing" });
  ["r", "re", "ret"].forEach(type);
  vi.advanceTimersByTime(5_000);
  type("retu");
  edit(setTitle(now().title));
  edit(moveNodes(new Map(now().nodes.map(({ id, position }) => [id, position]))));
  expect(useEditor.getState().past).toHaveLength(2);
});

test("moving a node compiles nothing", () => {
  open(start);
  const { compiled } = useEditor.getState();
  edit(moveNodes(new Map([["collide", { x: 5, y: 5 }]])));
  expect(useEditor.getState().compiled).toBe(compiled);
  expect(now().nodes[1].position).toEqual({ x: 5, y: 5 });
  undo();
  redo();
  expect(useEditor.getState().compiled).toBe(compiled);
});

test("a lesson's step stays on its wire when an earlier one goes, and lets go when its own does", () => {
  open({ ...start, steps: [{ text: "", at: { wire: 2 } }] });
  edit(removeNodesAndWires([], [0]));
  expect(now().steps[0].at).toEqual({ wire: 1 });
  edit(removeNodesAndWires([], [1]));
  expect(now().steps[0].at).toEqual({});
});

test("an edit that could not be opened again is refused, with the cause", async () => {
  const { useView } = await import("./view");
  open(start);
  const before = now();
  edit((old) => ({ ...old, nodes: [...old.nodes, { id: "few", kind: "take", count: -1.5 }] }));
  expect(now()).toBe(before);
  expect(useView.getState().notice.message).toContain("At count: This should be a whole number");
});
