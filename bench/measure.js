// Timing and reporting.
import { transform } from "sucrase";
import { compile, loadPlayground } from "./dist/core.js";

export function percentile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[
    Math.min(numbers.length - 1, Math.floor(numbers.length * share))
  ];
}

/**
 * The median milliseconds of each contender. They take turns, and must all return the same
 * checksum.
 */
export async function sideBySide(contenders, { rounds = 21, warmUp = 3, checks = true } = {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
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
  return Object.fromEntries(
    Object.entries(times).map(([name, each]) => [name, percentile(each, 0.5)]),
  );
}

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

export function note(label, figures, unit) {
  const parts = Object.entries(figures).map(([name, number]) => `${name} ${figure(number)}`);
  console.log(`        ${label} (${unit}): ${parts.join(", ")}`);
}

export function verdict(label, value, { atMost = Infinity, atLeast = -Infinity }) {
  const target = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(
    `  ${value <= atMost && value >= atLeast ? "ok  " : "MISS"}  ${label}: ${figure(value)} (${target})`,
  );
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
