// Whatever the text, the front end gives problems or a well-formed program. `npm run fuzz` runs
// this for much longer.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { dice, SEED } from "../compiler/testing/arbitraries";
import { compiledJava, errorsIn } from "./testing/java";

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const folder = new URL("fixtures/cases/run/", import.meta.url);
const PROGRAMS = readdirSync(folder)
  .filter((name) => name.endsWith(".java"))
  .map((name) => readFileSync(new URL(name, folder), "utf8").match(/"[^"\n]*"|\w+|\s+|[^]/g));
const STRAYS = [
  ..."{}()<>[];,.?:&@'\"\\\0é",
  "\ud800",
  "...",
  "->",
  "::",
  "static ",
  "final ",
  "null",
  "this",
  "super",
  "new ",
  "var",
];

/** A word swapped for another of the program's gets past the parser, and on to the checker. */
function garbled(roll) {
  const pieces = [...roll.pick(PROGRAMS)];
  const words = [...pieces.keys()].filter((at) => /^\w/.test(pieces[at]));
  const alike = (at) =>
    words.filter((other) => /^[A-Z]/.test(pieces[other]) === /^[A-Z]/.test(pieces[at]));
  roll.times(1, 2, () => {
    const word = roll.pick(words);
    if (roll.chance(70)) pieces[word] = pieces[roll.pick(alike(word))];
    else pieces[roll.below(pieces.length)] = roll.chance(50) ? "" : roll.pick(STRAYS);
  });
  return pieces.join("");
}

test("garbled Java is refused at a line, or compiles to TypeScript that parses", () => {
  let accepted = 0;
  for (const roll of fc.sample(dice, {
    seed: Number(process.env.FUZZ_SEED ?? SEED),
    numRuns: RUNS,
  })) {
    const text = garbled(roll);
    try {
      const compiled = compiledJava(text);
      const errors = errorsIn(compiled);
      for (const error of errors)
        expect(error).toMatchObject({
          line: expect.any(Number),
          message: expect.not.stringContaining("undefined,"),
        });
      expect(compiled.definitions.java.isSound).toBe(errors.length === 0);
      if (errors.length > 0) continue;
      // This throws unless the program parses.
      transform(compiled.program.traced, { transforms: ["typescript"] });
      accepted++;
    } catch (thrown) {
      throw new Error(`${thrown.stack}\nfor\n${text}`, { cause: thrown });
    }
  }
  expect(accepted).toBeGreaterThan(RUNS / 50);
});
