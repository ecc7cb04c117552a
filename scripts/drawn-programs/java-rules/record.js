// Draws programs about Java's own rules, and records which lines javac refuses and what the rest
// prints.
//
//   node scripts/drawn-programs/java-rules/record.js [--count N] [--seed FIRST] [--out FILE]
//
// Without --out it writes the tests' fixture. To try another file, name it in DRAWN_JAVA and run
// the tests of src/java.
import { parseArgs } from "node:util";
import { compileErrors, runAll } from "../ask-java.js";
import { Random } from "../random.js";
import { wholeNumber, writeRecords } from "../recording.js";
import { TOPICS } from "./topics.js";

const FIXTURE = new URL("../../../src/java/fixtures/drawn-programs.json", import.meta.url);

function draw(seed) {
  const [topic, drawParts] = Object.entries(TOPICS)[seed % Object.keys(TOPICS).length];
  const { classes = [], members = [], setup = [], probes } = drawParts(new Random(seed));
  const fixed = [
    ...classes,
    "public class Main {",
    ...members,
    "public static void main(String[] args) {",
    ...setup,
  ];
  const lines = [...fixed, ...probes, "}", "}"].map((text, at) => ({
    text,
    number: at + 1,
    isProbe: probes[at - fixed.length] !== undefined,
  }));
  return { seed, topic, lines };
}

function record({ count = "30", seed = "1", out }) {
  const [length, firstSeed] = [wholeNumber("count", count), wholeNumber("seed", seed)];
  const programs = Array.from({ length }, (_, at) => draw(firstSeed + at));
  const errors = compileErrors(programs);
  const refusedIn = (program) => [...new Set(errors.get(program.seed).map(({ line }) => line))];
  const runnable = programs
    .filter((program) => refusedIn(program).every(({ isProbe }) => isProbe))
    .map((program) => ({
      ...program,
      lines: program.lines.filter((line) => !refusedIn(program).includes(line)),
    }));
  const runs = runAll(runnable);
  const records = programs.map((program) => ({
    seed: program.seed,
    topic: program.topic,
    lines: program.lines.map(({ text }) => text),
    refused: refusedIn(program)
      .map(({ number }) => number)
      .sort((a, b) => a - b),
    prints: runs.get(program.seed)?.prints,
  }));
  writeRecords(out ?? FIXTURE, records);
  const total = (list) => records.reduce((sum, each) => sum + (each[list]?.length ?? 0), 0);
  const lines = `${total("refused")} lines refused, ${total("prints")} printed`;
  console.log(`${records.length} programs, of which ${runnable.length} ran: ${lines}.`);
}

const text = { type: "string" };
record(parseArgs({ options: { count: text, seed: text, out: text } }).values);
