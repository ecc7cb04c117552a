import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { SEED } from "../../compiler/testing/arbitraries";
import { chunksOf } from "./file-system";
import { recordsIn } from "./records";

const inPieces = (text, size) => () => text.match(new RegExp(`[^]{1,${size}}`, "g"));
const values = (...args) => [...recordsIn(...args)].map(({ value }) => value);
const awkward = fc.string({ unit: fc.constantFrom(...'ab ,"\n\r\\[]{}é'), maxLength: 6 });

test("a table that Papa Parse wrote is read back, wherever its pieces end", () => {
  const rows = fc.array(fc.tuple(awkward, awkward), { minLength: 1, maxLength: 6 });
  const reading = {
    form: "table",
    headings: 2,
    columns: [
      ["x", "string"],
      ["y", "string"],
    ],
  };
  fc.assert(
    fc.property(rows, fc.integer({ min: 1, max: 9 }), (given, size) => {
      const text = `sep=,\n${Papa.unparse([["n", "x", "y"], ...given.map((row, at) => [at, ...row])], { quotes: true })}`;
      expect(values(inPieces(text, size), reading)).toEqual(given);
    }),
    { numRuns: 1_000, seed: SEED },
  );
});

test("so is a list inside JSON", () => {
  const items = fc.array(fc.oneof(fc.jsonValue(), fc.dictionary(awkward, awkward)), { maxLength: 5 });
  fc.assert(
    fc.property(items, fc.jsonValue(), fc.integer({ min: 1, max: 9 }), (rows, before, size) => {
      const text = JSON.stringify({ before, in: [0, { rows }] }, undefined, size % 3);
      expect(values(inPieces(text, size), { form: "json", rows: "/in/1/rows" })).toEqual(JSON.parse(text).in[1].rows);
    }),
    { numRuns: 1_000, seed: SEED },
  );
});

test.each([
  ["utf8", "é€😀x".repeat(50_000)],
  ["utf16le", `\ufeff${"é€😀x".repeat(50_000)}`],
  ["latin1", "café ".repeat(50_000)],
])("a long file in %s is decoded across its pieces", (encoding, text) => {
  const path = join(mkdtempSync(join(tmpdir(), "chunks-")), "long.txt");
  writeFileSync(path, text, encoding);
  expect([...chunksOf(path)].join("") === text.replace("\ufeff", "")).toBe(true);
});
