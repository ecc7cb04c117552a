import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { type } from "../../../compiler/testing/shorthand";
import { valueSummary } from "./value-summary";

const fields = [
  { name: "name", type: "string | null", default: "Rex" },
  { name: "tricks", type: "string[]" },
];
const { hierarchy } = compiled({ types: [{ ...type("Dog"), fields }] }).definitions;

test("an object is summed up by its class and its fields, with defaults for those left out", () => {
  expect(valueSummary({ $type: "Dog", tricks: ["sit"] }, hierarchy)).toEqual([
    "Dog",
    '"Rex", [1 item]',
  ]);
});

test("a field that is set to null shows as null, and not as its default", () => {
  expect(valueSummary({ $type: "Dog", name: null }, hierarchy)[1]).toBe("null, [0 items]");
});
