import { expect, test } from "vitest";
import { playground } from "../compiler/testing/harness";
import { operation, SHAPES } from "../compiler/testing/shorthand";
import { setTitle } from "./flow-edits";
import { renameJavaFile } from "./java-sources";
import { setBody } from "./method-edits";
import { setMechanism } from "./operation-edits";
import { withTrials } from "./trials";

const size = operation("size", { it: "Shape" }, "number", { Shape: "return 1;" });
const START = playground({
  types: SHAPES,
  operations: [{ ...size, mechanism: "overload" }],
  java: [{ name: "A.java", text: "final class A {}" }],
});

/** The playground once a step has applied `trial`, the learner has made `edit` and gone back. */
function afterGoingBack(trial, edit) {
  const lesson = { ...START, steps: [{ text: "", try: trial }] };
  const state = withTrials(1, { playground: lesson, tried: [] });
  return withTrials(0, { ...state, playground: edit(state.playground) }).playground;
}

test("going back restores a mechanism, unless the learner has chosen another since", () => {
  const trial = { kind: "use-mechanism", operation: "size", mechanism: "visitor" };
  expect(afterGoingBack(trial, setTitle("Mine"))).toMatchObject({
    title: "Mine",
    operations: [{ mechanism: "overload" }],
  });
  const chosen = afterGoingBack(trial, setMechanism("size", "instanceof"));
  expect(chosen.operations[0].mechanism).toBe("instanceof");
});

test("going back removes an added method, unless the learner has written its body", () => {
  const trial = { kind: "add-method", operation: "size", on: ["Circle"] };
  const countAfter = (edit) => afterGoingBack(trial, edit).operations[0].methods.length;
  expect([setTitle("Mine"), setBody("size", 1, "return 7;")].map(countAfter)).toEqual([1, 2]);
});

test("going back restores Java whose file has been renamed since", () => {
  const trial = { kind: "replace-java", file: "A.java", find: "final ", put: "" };
  expect(afterGoingBack(trial, renameJavaFile("A.java", "B.java")).java).toEqual([
    { name: "B.java", text: "final class A {}" },
  ]);
});
