// `npm run bench [name...]` measures each pair side by side and prints the ratios. A miss is
// printed, not thrown.
import { cpus } from "node:os";
import { build } from "vite";
import { bundledText } from "../scripts/bundled-text.js";

const SUITES = [
  "dispatch",
  "pipeline",
  "data",
  "scaling",
  "memory",
  "command",
  "startup",
  "editing",
  "dragging",
  "endurance",
];
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. There are: ${SUITES.join(", ")}.`);
  process.exit(2);
}

await build({
  configFile: false,
  logLevel: "warn",
  publicDir: false,
  plugins: [bundledText()],
  build: { ssr: "bench/core.js", outDir: "bench/dist" },
});
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of wanted.length > 0 ? wanted : SUITES) {
  console.log(`\n${name}`);
  await (await import(`./${name}.js`)).default();
}
