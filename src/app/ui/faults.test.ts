import { expect, test } from "vitest";
import { fieldNameFault, numberFault, wholeNumberFault } from "./faults";

const accepted = (validate, ...drafts) => drafts.filter((draft) => validate(draft) === undefined);

test("a number is finite, and an empty field is not zero", () => {
  expect(accepted(numberFault, "-2.5", "1e3", "", " ", "Infinity", "2,5")).toEqual(["-2.5", "1e3"]);
});

test("a whole number is within its bounds, which the fault states", () => {
  const validate = wholeNumberFault(1, 4_096);
  expect(accepted(validate, "0", "1", " 4096 ", "4097", "1.5", "")).toEqual(["1", " 4096 "]);
  expect(validate("0")).toBe("Type a whole number from 1 to 4,096.");
});

test("a field's name is free, and a clash with an inherited one says so", () => {
  const validate = fieldNameFault(["age", "name"], ["name"]);
  expect(validate("size")).toBeUndefined();
  expect(validate("age")).toBe("There is already a field called age.");
  expect(validate("name")).toContain("It is inherited");
});
