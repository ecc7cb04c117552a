import { expect, test } from "vitest";
import { matchesPattern } from "./file-access";

test.each([
  ["@select", "anything", true],
  ["@select(*.sav)", "Apples.SAV", true],
  ["@select(*.sav)", "apples.sav.txt", false],
  ["@select(a*b*b)", "abb", true],
  ["@select(a*b*b)", "ab", false],
  ["@select(ab*ba)", "aba", false],
  ["@select(data)", "data", true],
  ["@select(data)", "data-old-data", false],
])("whether %s takes the name %s is %s", (file, name, expected) => {
  expect(matchesPattern({ file }, name)).toBe(expected);
});
