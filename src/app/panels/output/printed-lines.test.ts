import { expect, test } from "vitest";
import { linesAround } from "./printed-lines";

function runWith({ kept, errors = 0, printedLines = kept }) {
  const output = [...Array(errors).fill({ isError: true }), ...Array(kept).fill({})];
  return { output, result: { printedLines } };
}

function counts(run, printed, hidesLater = false) {
  const { before, lines, after } = linesAround(run, printed, hidesLater);
  return [before, lines.length, after];
}

test("lines that the sandbox dropped count among those left out", () => {
  expect(counts(runWith({ kept: 1_000, printedLines: 5_000 }), 400)).toEqual([100, 600, 4_300]);
});

test("lines of System.err count too", () => {
  expect(counts(runWith({ kept: 400, errors: 100 }), 0)).toEqual([0, 300, 200]);
  expect(counts(runWith({ kept: 1, errors: 2 }), 2, true)).toEqual([0, 2, 1]);
});
