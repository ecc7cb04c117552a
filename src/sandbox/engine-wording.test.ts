// Each wording is provoked in the real engine. `sandbox.test.ts` provokes "out of memory".
import { expect, test } from "vitest";
import { compiled, runSource } from "../compiler/testing/harness";
import { script } from "../compiler/testing/shorthand";
import { failureProblem } from "./run-problems";

test.each([
  ["(function again() { again(); })();", "stack"],
  ['let text = "x".repeat(2 ** 20); for (;;) text += text;', "memory"],
  ['throw new Error("stack overflow");', "error"],
])("%s is a failure of the kind %s", async (source, kind) => {
  expect((await runSource(source)).failure.kind).toBe(kind);
});

test.each([
  ["nothing.size;", true],
  ["nothing.size = 1;", true],
  ["nothing[0];", true],
  ["nothing[0] = 1;", true],
  ["nothing.speak();", true],
  ["for (const each of nothing) {}", true],
  ["nothing?.size.size; [][0].size;", false],
  ['throw new Error("cannot read property size of null");', false],
])("whether %s is Java's NullPointerException is %s", async (statement, expected) => {
  const body = `const nothing: any = null;\n${statement}`;
  const { program, playground } = compiled({ nodes: [script("main", body)] });
  const { failure } = await runSource(program.text);
  const { message } = failureProblem(failure, program, playground);
  expect(message.endsWith("In Java this is a NullPointerException.")).toBe(expected);
});
