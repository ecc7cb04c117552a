// Draws random programs, each as a playground and as Java, and records what javac and java make of
// them.
//
//   node scripts/drawn-programs/record.js [--count N] [--seed FIRST] [--out FILE]
//   node scripts/drawn-programs/record.js --java SEED
//
// Without --out it writes the tests' fixture, which leaves the Java out. --java prints it for one
// seed.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { drawProgram } from "./draw-program.js";
import { judge } from "./judge.js";
import { javaText, writeJava } from "./write-java.js";

const FIXTURE = new URL("../../src/compiler/fixtures/drawn-programs.json", import.meta.url);
const BATCH_SIZE = 500;

function wholeNumber(option, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  console.error(`--${option} takes a whole number of up to nine digits, not "${text}".`);
  process.exit(2);
}

/** Takes seeds in order until `count` of them have given a record. */
function judgeUntil(count, firstSeed) {
  const outcomes = [];
  for (
    let missing = count;
    missing > 0;
    missing = count - outcomes.filter(({ record }) => record).length
  ) {
    if (outcomes.length > 2 * count + 20)
      throw new Error(
        `Most programs are discarded, such as for "${outcomes.findLast((each) => each.discarded).discarded}".`,
      );
    const seeds = Array.from(
      { length: Math.min(missing, BATCH_SIZE) },
      (_, at) => firstSeed + outcomes.length + at,
    );
    outcomes.push(...judge(seeds));
  }
  return outcomes;
}

function printTally(title, names) {
  console.log(`\n${title}`);
  const counts = new Map();
  for (const name of names.toSorted()) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const [name, count] of counts) console.log(`${String(count).padStart(7)}  ${name}`);
}

function printReport(outcomes) {
  const kept = outcomes.filter(({ record }) => record);
  const discarded = outcomes.filter(({ record }) => !record);
  printTally(
    "Programs with each feature",
    kept.flatMap(({ features }) => features),
  );
  printTally(
    "Refusals",
    kept.flatMap(({ refusals }) => refusals),
  );
  console.log(
    `\nRecorded ${kept.length} programs, of which ${kept.filter(({ record }) => record.prints).length} ran.`,
  );
  console.log(`Drew again ${discarded.length} times.`);
  for (const each of discarded) console.log(`  seed ${each.seed}: ${each.discarded}`);
}

function record({ count = "60", seed = "61", out }) {
  const outcomes = judgeUntil(wholeNumber("count", count), wholeNumber("seed", seed));
  const records = outcomes.flatMap((outcome) => outcome.record ?? []);
  const lines = records.map((each) => JSON.stringify(out ? each : { ...each, java: undefined }));
  writeFileSync(out ?? FIXTURE, `[\n${lines.join(",\n")}\n]\n`);
  printReport(outcomes);
}

const text = { type: "string" };
const { values } = parseArgs({ options: { count: text, seed: text, out: text, java: text } });
if (values.java === undefined) record(values);
else process.stdout.write(javaText(writeJava(drawProgram(wholeNumber("java", values.java)))));
