// Draws random programs, each as a playground and as Java, and records what javac and java make of
// them.
//
//   node scripts/drawn-programs/record.js [--count N] [--seed FIRST] [--out FILE]
//   node scripts/drawn-programs/record.js --java SEED
//
// Without --out it writes the tests' fixture, which leaves the Java out. --java prints it for one
// seed.
import { parseArgs } from "node:util";
import { drawProgram } from "./draw-program.js";
import { judge } from "./judge.js";
import { wholeNumber, writeRecords } from "./recording.js";
import { javaText, writeJava } from "./write-java.js";

const FIXTURE = new URL("../../src/compiler/fixtures/drawn-programs.json", import.meta.url);
const BATCH_SIZE = 500;

/** Takes seeds in order until `count` of them have given a record. */
function judgeUntil(count, firstSeed) {
  const outcomes = [];
  let missing = count;
  while (missing > 0) {
    if (outcomes.length > 2 * count + 20) {
      const { discarded } = outcomes.findLast((each) => each.discarded);
      throw new Error(`Most programs are discarded, such as for "${discarded}".`);
    }
    const length = Math.min(missing, BATCH_SIZE);
    const batch = judge(Array.from({ length }, (_, at) => firstSeed + outcomes.length + at));
    outcomes.push(...batch);
    missing -= batch.filter(({ record }) => record).length;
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
  const ran = kept.filter(({ record }) => record.prints);
  console.log(`\nRecorded ${kept.length} programs, of which ${ran.length} ran.`);
  console.log(`Drew again ${discarded.length} times.`);
  for (const each of discarded) console.log(`  seed ${each.seed}: ${each.discarded}`);
}

function record({ count = "60", seed = "61", out }) {
  const outcomes = judgeUntil(wholeNumber("count", count), wholeNumber("seed", seed));
  const records = outcomes.flatMap((outcome) => outcome.record ?? []);
  const withoutJava = (each) => ({ ...each, java: undefined });
  writeRecords(out ?? FIXTURE, out ? records : records.map(withoutJava));
  printReport(outcomes);
}

const text = { type: "string" };
const { values } = parseArgs({ options: { count: text, seed: text, out: text, java: text } });
if (values.java === undefined) record(values);
else process.stdout.write(javaText(writeJava(drawProgram(wholeNumber("java", values.java)))));
