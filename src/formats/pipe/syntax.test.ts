import { expect, test } from "vitest";
import { parseStatements, written } from "./syntax";

const texts = (words) => words.map(({ text }) => text);
const stageText = ({ words, inputs }) => [texts(words).join(" "), ...texts(inputs)].join(" < ");
const parsed = (text) => parseStatements(text).map((stages) => stages.map(stageText));

test.each([
  ["a 1 | b, c\nd", [["a 1", "b"], ["c"], ["d"]]],
  ["a | # goes on\n\n  b", [["a", "b"]]],
  ["meet < dogs cats | b", [["meet < dogs < cats", "b"]]],
  ['a "x | y" Box<Apple> @select(*.sav)', [["a x | y Box<Apple> @select(*.sav)"]]],
  [", # nothing\n", []],
])("%j is read", (text, statements) => expect(parsed(text)).toEqual(statements));

test.each([
  ["| a", "Line 1, column 1: | needs an element on each side."],
  ["a\nb |\n", "Line 2, column 3: | needs an element on each side."],
  ["< a", "Line 1, column 1: < needs an element on each side."],
  ["a <", "Line 1, column 3: < should be followed by"],
  ['a "b', "Line 1, column 3: this quoted text is not closed"],
])("%j is refused", (text, message) => expect(() => parseStatements(text)).toThrow(message));

test.each(["plain", "two words", "|", "#1", '"', ""])("the argument %j reads back", (text) => {
  const [[{ words }]] = parseStatements(`a ${written({ text, isQuoted: false })}`);
  expect(texts(words)).toEqual(["a", text]);
});
