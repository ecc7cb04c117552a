// A CSV file, filtered and summed by whole processes: `run`, the exported project, and Papa Parse
// with a loop.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";
import { inProcessSandbox, projectSources } from "./dist/core.js";
import { compiled, note, sideBySide, verdict } from "./measure.js";

const COLUMNS = { id: "number", town: "string", kind: "string", price: "number", count: "number" };
const FLOW = {
  types: [
    { name: "Sale", fields: Object.entries(COLUMNS).map(([name, type]) => ({ name, type })) },
  ],
  nodes: [
    {
      id: "rows",
      kind: "data",
      file: "sales.csv",
      type: "Sale",
      reading: { form: "table", headings: 1 },
    },
    { id: "filter", kind: "filter", body: 'return item.kind === "pear";' },
    {
      id: "sum",
      kind: "fold",
      type: "number",
      start: 0,
      body: "return total + item.price * item.count;",
    },
    { id: "out", kind: "monitor" },
  ],
  wires: [
    { from: "rows", to: "filter" },
    { from: "filter", to: "sum" },
    { from: "sum", to: "out" },
  ],
};

const PAPA = `const Papa = require(${JSON.stringify(createRequire(import.meta.url).resolve("papaparse"))});
const text = require("node:fs").readFileSync("playground-files/sales.csv", "utf8");
let total = 0;
for (const row of Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data)
  if (row.kind === "pear") total += row.price * row.count;
console.log(total);`;

const PEAK = ["--import", new URL("peak-memory.js", import.meta.url).href];

function sales(count) {
  const row = (_, id) => [
    id,
    `Town ${id % 97}`,
    ["apple", "pear", "plum"][id % 3],
    ((id % 900) / 100).toFixed(2),
    id % 12,
  ];
  return `${[Object.keys(COLUMNS), ...Array.from({ length: count }, row)].join("\n")}\n`;
}

export default async function data() {
  const cwd = mkdtempSync(join(tmpdir(), "data-bench-"));
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const peaks = new Map();
  const node = (...args) =>
    function run() {
      const { stdout, stderr, status } = spawnSync(process.execPath, [...PEAK, ...args], {
        cwd,
        encoding: "utf8",
      });
      if (status !== 0) throw new Error(stderr);
      peaks.set(run, Number(stderr.trim().split("\n").at(-1)) / 1024);
      return stdout;
    };
  mkdirSync(join(cwd, "playground-files"));
  write("package.json", '{"type":"module"}');
  write("papa.cjs", PAPA);

  write("flow.json", JSON.stringify({ format: 1, ...FLOW }));
  for (const [name, text] of await projectSources(compiled(FLOW), inProcessSandbox()))
    write(
      name.replace(/ts$/, "js"),
      ts.transpile(text, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }),
    );
  const contenders = {
    "Papa Parse": node("papa.cjs"),
    run: node(resolve("dist/cli/main.js"), "run", "flow.json"),
    exported: node("main.js"),
  };
  for (const count of [100_000, 500_000]) {
    write("playground-files/sales.csv", sales(count));
    const label = `${count.toLocaleString("en")} rows`;
    const times = await sideBySide(contenders, { rounds: 5, warmUp: 1 });
    verdict(`${label}, run against Papa Parse`, times.run / times["Papa Parse"], { atMost: 3 });
    verdict(`${label}, exported against Papa Parse`, times.exported / times["Papa Parse"], {
      atMost: 1.2,
    });
    note(
      `${(statSync(join(cwd, "playground-files/sales.csv")).size / 1e6).toFixed(1)} MB`,
      times,
      "ms",
    );
    const peakOf = ([name, run]) => [name, peaks.get(run)];
    note("peak memory", Object.fromEntries(Object.entries(contenders).map(peakOf)), "MB");
  }
  rmSync(cwd, { recursive: true });
}
