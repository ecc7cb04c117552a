import { expect, test } from "vitest";
import { lines } from "./code";
import { markStatement } from "./marks";
import { print } from "./print";
import { hasSameMarkLines, HELPERS_REGION, withoutHelpers } from "./program";

const marked = (statement) => [markStatement({ kind: "log" }), statement];

test("an edit within a line keeps the marks' lines, and a new line above them does not", () => {
  const before = print(lines("a();", marked("b();")));
  expect(hasSameMarkLines(before, print(lines("a(1);", marked("b(2);"))))).toBe(true);
  expect(hasSameMarkLines(before, print(lines("a();", "c();", marked("b();"))))).toBe(false);
  expect(hasSameMarkLines(before, print(lines("a();", "b();")))).toBe(false);
});

test("a body that has the helpers' heading as a comment is not cut off there", () => {
  const own = `a();\n${HELPERS_REGION}\nb();`;
  expect(withoutHelpers(`${own}\n${HELPERS_REGION}\nfunction show() {}`)).toBe(own);
});
