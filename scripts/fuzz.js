// Runs the fuzz tests for longer, from a new seed. `npm run fuzz -- RUNS SEED` repeats a run.
import { spawnSync } from "node:child_process";

const [runs = "20000", seed = String(Date.now() % 1e9)] = process.argv.slice(2);
console.log(`${runs} inputs for each reader, from seed ${seed}`);
const env = { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed };
process.exitCode = spawnSync("npx vitest run fuzz --testTimeout 0", {
  env,
  shell: true,
  stdio: "inherit",
}).status;
