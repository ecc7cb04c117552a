// Runs in the race's worker. `./racing` loads this file as text, so it may import nothing.

/** Makes every call of a list, and returns the sum of the results. */
type Lap = (args: unknown[][]) => number;

interface Runner {
  /** Sets the operation up, and fills `values` with the arguments that the calls refer to. */
  start(values: unknown[]): Lap;
  /** For each call, the number that the right method returns. */
  chosen: number[];
}

/** With a much shorter list, the processor would learn to predict every branch. */
const LAP_CALLS = 32_768;
const ROUNDS = 7;
/** Long enough for a browser's coarse clock. */
const ROUND_MS = 25;

/** Each runner's median nanoseconds per call. They take turns, so a busy moment costs them all. */
export function timeRunners(runners: Runner[], calls: number[][]): number[] {
  const order = Array.from({ length: LAP_CALLS }, () => Math.floor(Math.random() * calls.length));
  const lanes = runners.map(({ start, chosen }) => {
    const values: unknown[] = [];
    const lap = start(values);
    const args = order.map((call) => calls[call]!.map((at) => values[at]));
    return {
      lap,
      args,
      sum: order.reduce((sum, call) => sum + chosen[call]!, 0),
      times: [] as number[],
    };
  });
  // The first round only warms the engine up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { lap, args, sum, times } of lanes) {
      const started = performance.now();
      let laps = 0;
      for (; performance.now() - started < ROUND_MS; laps++) {
        if (lap(args) !== sum) throw new Error("A mechanism reached the wrong method.");
      }
      if (round > 0 && laps > 0)
        times.push(((performance.now() - started) * 1e6) / (laps * LAP_CALLS));
    }
  }
  return lanes.map(({ times }) => times.sort((a, b) => a - b)[times.length >> 1]!);
}
