// What the benchmarks share: timing, reporting, and compiling a playground.
import { spawnSync } from "node:child_process";
import { transform } from "sucrase";
import { compile, loadPlayground } from "./dist/core.js";

export function percentile(numbers, share) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const median = (numbers) => percentile(numbers, 0.5);

export function mapValues(object, change) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/**
 * The median milliseconds of each contender. They take turns, and must all return the same
 * checksum.
 */
export async function sideBySide(contenders, { rounds = 21, warmUp = 3, checks = true } = {}) {
  const times = mapValues(contenders, () => []);
  for (let round = -warmUp; round < rounds; round++) {
    const sums = {};
    for (const [name, run] of Object.entries(contenders)) {
      const started = performance.now();
      sums[name] = await run();
      if (round >= 0) times[name].push(performance.now() - started);
    }
    if (checks && new Set(Object.values(sums)).size > 1)
      throw new Error(`Checksums differ: ${JSON.stringify(sums)}`);
  }
  return mapValues(times, median);
}

const PEAK_MEMORY = ["--import", new URL("peak-memory.js", import.meta.url).href];

/** Runs Node in a process of its own, and gives its output and its peak memory. */
export function measuredNode(args, options) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [...PEAK_MEMORY, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
  });
  if (status !== 0) throw new Error(stderr);
  return { stdout, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

export function note(label, figures, unit) {
  const parts = Object.entries(figures).map(([name, number]) => `${name} ${figure(number)}`);
  console.log(`        ${label} (${unit}): ${parts.join(", ")}`);
}

/** Prints a figure beside its target, and whether it meets it. */
export function againstTarget(label, value, { atMost = Infinity, atLeast = -Infinity }) {
  const target = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const outcome = value <= atMost && value >= atLeast ? "ok  " : "MISS";
  console.log(`  ${outcome}  ${label}: ${figure(value)} (${target})`);
}

export function compiled(parts) {
  const result = compile(loadPlayground({ format: 1, ...parts }));
  const error = result.problems.find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  return result;
}

/** A generated program as the body of a function. */
export function asStatements({ program }) {
  const { code } = transform(program.text, {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  return `"use strict";\n${code.replace(/^export /gm, "")}`;
}
