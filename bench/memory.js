// The peak memory of a whole `explain`, which compiles, runs and replays, for ten times the input.
import { againstTarget, measuredNode, median, note } from "./measure.js";
import { manyLinesOfJava, manyMethods, manyNodes } from "./scaling.js";

function peakMegabytes(playground) {
  const input = JSON.stringify({ format: 1, ...playground });
  const peak = () => measuredNode(["dist/cli/main.js", "explain", "-"], { input }).megabytes;
  return median(Array.from({ length: 3 }, peak));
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
    againstTarget(`${10 * small} ${label} against ${small}`, more / less, { atMost: 10 });
    note("peak", { empty, small: less, large: more }, "MB");
  }
}
