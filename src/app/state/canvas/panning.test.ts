import { expect, test } from "vitest";
import { panAlong } from "./panning";

const span = (start, length) => ({ start, length });
const WIDE = span(0, 2_000);

test.each([
  ["centres a diagram that fits", 0, span(100, 300), span(100, 50), 0],
  ["stays where the wanted part shows already", -400, WIDE, span(500, 100), -400],
  ["moves just far enough to show its end", 16, WIDE, span(900, 100), -516],
  ["moves just far enough to show its start", -900, WIDE, span(300, 100), -284],
  ["shows the start of a part that is too long", 16, WIDE, span(600, 900), -584],
  ["leaves no empty strip past the end", -1_900, WIDE, span(1_950, 50), -1_516],
])("in a pane of 500 px it %s", (_, now, all, wanted, expected) => {
  expect(panAlong(500, now, all, wanted)).toBe(expected);
});
