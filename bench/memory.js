// The peak memory of a whole `explain`, which compiles, runs and replays, for ten times the input.
import { spawnSync } from "node:child_process";
import { note, percentile, verdict } from "./measure.js";
import { manyLinesOfJava, manyMethods, manyNodes } from "./scaling.js";

function peakMegabytes(playground) {
  const args = ["--import", "./bench/peak-memory.js", "dist/cli/main.js", "explain", "-"];
  const peaks = Array.from({ length: 3 }, () => {
    const { stderr, status } = spawnSync(process.execPath, args, {
      input: JSON.stringify({ format: 1, ...playground }),
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(stderr);
    return Number(stderr.trim().split("\n").at(-1)) / 1024;
  });
  return percentile(peaks, 0.5);
}

/** Each item takes five steps: two wires, a call, its method and a printed line. */
function longTrace(steps) {
  return {
    operations: [
      {
        name: "twice",
        params: [{ name: "n", type: "number" }],
        returns: "number",
        methods: [{ on: ["number"], body: "return 2 * n;" }],
      },
    ],
    nodes: [
      { id: "numbers", kind: "range", to: steps / 5 },
      { id: "twice", kind: "call", operation: "twice" },
      { id: "out", kind: "monitor" },
    ],
    wires: [
      { from: "numbers", to: "twice" },
      { from: "twice", to: "out" },
    ],
  };
}

export default function memory() {
  const empty = peakMegabytes({});
  for (const [label, make, small] of [
    ["nodes", manyNodes, 200],
    ["methods", manyMethods, 50],
    ["lines of Java", manyLinesOfJava, 200],
    ["steps of trace", longTrace, 1_000],
  ]) {
    const [less, more] = [small, 10 * small].map((count) => peakMegabytes(make(count)));
    verdict(`${10 * small} ${label} against ${small}`, more / less, { atMost: 10 });
    note("peak", { empty, small: less, large: more }, "MB");
  }
}
