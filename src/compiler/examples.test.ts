import { describe, expect, test } from "vitest";
import { MECHANISM_NAMES } from "../mechanisms";
import { compiled, fixture, outcome } from "./testing/harness";

const example = (name) => JSON.parse(fixture(`${name}.json`));
const under = (mechanism, parts, more = {}) => ({
  ...parts,
  operations: parts.operations.map((each) => ({ ...each, mechanism, ...more })),
});
const withoutHelpers = (text) => text.replace(/\/\/#region[^]*/, "// Helpers left off.\n");
const BOXES = "compare bounding boxes";

describe.each(["collisions", "static-types"])("%s", (name) => {
  test("prints its .out file", async () => {
    expect(`${(await outcome(example(name))).lines.join("\n")}\n`).toBe(fixture(`${name}.out`));
  });

  test.each(MECHANISM_NAMES)(
    "under %s passes strict tsc, and prints the same in Node as in the sandbox",
    async (mechanism) => {
      const { lines, text } = await outcome(under(mechanism, example(name)));
      expect(lines.length).toBeGreaterThan(1);
      await expect(withoutHelpers(text)).toMatchFileSnapshot(`snapshots/${name}.${mechanism}.ts`);
    },
  );
});

test("the same graph gives each mechanism's own answers", async () => {
  const printed = async (mechanism) => await outcome(under(mechanism, example("collisions")));
  for (const mechanism of ["overload", "virtual", "instanceof"])
    expect((await printed(mechanism)).lines).toEqual([BOXES, BOXES, BOXES, BOXES]);
  expect(await printed("exact-map")).toMatchObject({
    lines: ["touch within 4", "test a circle against a side of 3"],
    failure: "no method for collide(Rectangle, Circle)",
  });
});

test.each([
  ["overloaded-names", { names: "overloaded" }, "Good dog, Rex"],
  ["default-visit", { defaultVisit: true }, "Good dog, Rex"],
  ["forgotten-accept", { forgetsAccept: ["Dog"] }, "Hello, Rex"],
  ["accept-in-base", { acceptIn: "base" }, "Hello, Rex"],
  ["wrappers", { wrappers: true }, "Good dog, Rex"],
])("a visitor with %s", async (name, visitor, greeting) => {
  const parts = under("visitor", example("static-types"), { visitor });
  parts.types[1].locked = name === "wrappers";
  const { lines, text } = await outcome(parts);
  expect(lines.slice(0, 2)).toEqual([`as Dog: ${greeting}`, `as Animal: ${greeting}`]);
  await expect(withoutHelpers(text)).toMatchFileSnapshot(`snapshots/visitor.${name}.ts`);
});

test("the traced program has the same lines as the one on show", () => {
  for (const mechanism of MECHANISM_NAMES) {
    const { program } = compiled(under(mechanism, example("collisions")));
    const lineOf = (text) => text.split("\n").findIndex((line) => line.includes("touch within"));
    expect(lineOf(program.traced)).toBe(lineOf(program.text));
    expect(
      program.spans.find((span) => span.line === lineOf(program.text) + 1 && span.place.line === 1)
        .place,
    ).toMatchObject({ operation: "collide", method: 1 });
  }
});
