import { expect, test } from "vitest";
import { cellText, CLASS_COLUMN, columnsOf, inOrder } from "./columns";

const names = (rows) => columnsOf(rows).map(({ name }) => name);

test("a cell shows a number without the noise of binary fractions, and a blank as nothing", () => {
  expect([0.1 + 0.2, 12345678901234, null, undefined, false].map(cellText)).toEqual([
    "0.3",
    "12345678901234",
    "",
    "",
    "false",
  ]);
});

test("a column counts its blanks, and is numeric if its first value is", () => {
  expect(columnsOf([{ age: null }, { age: 4 }, {}])).toEqual([
    { name: "age", blanks: 2, isNumeric: true, width: 9 },
  ]);
});

test("the class has a column only if it varies, or is all that there is", () => {
  const row = (type) => ({ [CLASS_COLUMN]: type, age: 1 });
  expect(names([row("Dog"), row("Dog")])).toEqual(["age"]);
  expect(names([row("Dog"), row("Cat")])).toEqual([CLASS_COLUMN, "age"]);
  expect(names([{ [CLASS_COLUMN]: "Dog" }])).toEqual([CLASS_COLUMN]);
});

test("a blank object gets no column beside those of its fields", () => {
  expect(names([{ owner: null, note: null }, { "owner.name": "Ada" }])).toEqual([
    "note",
    "owner.name",
  ]);
});

test("rows sort both ways, and keep their order without a column", () => {
  const rows = [{ n: 10 }, { n: 9 }, { n: 11 }];
  const sorted = (order) => inOrder(rows, order).map(({ n }) => n);
  expect(sorted({ column: "n", direction: "ascending" })).toEqual([9, 10, 11]);
  expect(sorted({ column: "n", direction: "descending" })).toEqual([11, 10, 9]);
  expect(sorted(undefined)).toEqual([10, 9, 11]);
});
