// What takes too long for `npm test`: every recorded and drawn case, more fuzzing, and the sweeps
// over all lessons. With `--fuzz RUNS SEED` it only fuzzes, and a run can be repeated.
import { spawnSync } from "node:child_process";

const onlyFuzzes = process.argv[2] === "--fuzz";
const [runs = onlyFuzzes ? "20000" : "3000", seed = String(Date.now() % 1e9)] =
  process.argv.slice(3);
console.log(`${runs} inputs for each reader, from seed ${seed}`);
const commands = onlyFuzzes
  ? ["npx vitest run fuzz --testTimeout 0"]
  : [
      "npx vitest run --testTimeout 0",
      "npm run --silent build",
      "npx playwright test -c e2e --grep @long",
    ];
const env = { ...process.env, LONG_TESTS: "1", FUZZ_RUNS: runs, FUZZ_SEED: seed };
const { status } = spawnSync(commands.join(" && "), { env, shell: true, stdio: "inherit" });
// There is no status if a signal ended the tests.
process.exitCode = status ?? 1;
