// What a body sees of JavaScript is what Node would show it, or else it is warned.
import { expect, test } from "vitest";
import { compiled, outcome, runTraced } from "../compiler/testing/harness";
import { script, type } from "../compiler/testing/shorthand";

const printing = (expression, types = []) => ({
  types,
  nodes: [script("main", `console.log(${expression});`)],
});

// `outcome` also holds each to strict tsc, and to what Node prints.
test.each([
  [
    '["Cherry", "apple", "Éclair"].toSorted((a, b) => a.localeCompare(b, "en")).join()',
    "apple,Cherry,Éclair",
  ],
  ['"a10".localeCompare("a9", undefined, { numeric: true })', "1"],
  ['(1234.5).toLocaleString("de-DE", { minimumFractionDigits: 2 })', "1.234,50"],
  ['[NaN, -0, 10n ** 6n].map((each) => each.toLocaleString("en")).join(" ")', "NaN -0 1,000,000"],
  ['[1234.5, 2].toLocaleString("de-DE")', "1.234,5,2"],
  ['new Date(0).toLocaleDateString("en-GB", { timeZone: "UTC", month: "long" })', "January"],
  ['"I".toLocaleLowerCase("tr")', "ı"],
  ["[1, 2, 3].findLast((each) => each < 3)", "2"],
  ['new Map([["a", [1]]]), new Map()', "Map(1) { 'a' => [ 1 ] } Map(0) {}"],
  ['new Set(["a", "b"])', "Set(2) { 'a', 'b' }"],
  ["new Date(0), [new Date(NaN)]", "1970-01-01T00:00:00.000Z [ Invalid Date ]"],
  ["/a+/g, 2n", "/a+/g 2n"],
])("%s", async (expression, printed) => {
  expect(await outcome(printing(expression))).toMatchObject({ lines: [printed] });
});

test("a locale that is none fails as it does in Node", async () => {
  expect((await runTraced(compiled(printing('(1).toLocaleString("!")')))).failure).toMatch(
    /^RangeError: /,
  );
});

test("an error prints its name and message", async () => {
  const { lines } = await runTraced(compiled(printing('new RangeError("far"), [new Error("x")]')));
  expect(lines).toEqual(["RangeError: far [ [Error: x] ]"]);
});

test.each(["new Intl.Collator()", "structuredClone(1)", "console.table([])"])(
  "%s is warned of at its line",
  (expression) => {
    expect(compiled(printing(`\n${expression}`)).problems).toMatchObject([
      { code: "not-in-sandbox", severity: "warning", line: 2 },
    ]);
  },
);

test("a playground's own class may have the name of one that the sandbox lacks, or of one that it prints", async () => {
  const playground = printing("new URL(), new Date()", [
    type("URL", { host: "a" }),
    type("Date", { day: 1 }),
  ]);
  expect(compiled(playground).problems).toEqual([]);
  expect(await outcome(playground)).toMatchObject({ lines: ["URL { host: 'a' } Date { day: 1 }"] });
});
