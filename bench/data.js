// A CSV file, filtered and summed by whole processes: `run`, the exported project, and Papa Parse
// with a loop.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";
import { inProcessSandbox, projectSources } from "./dist/core.js";
import { againstTarget, compiled, mapValues, measuredNode, note, sideBySide } from "./measure.js";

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

const PAPA_PATH = createRequire(import.meta.url).resolve("papaparse");
const PAPA = `const Papa = require(${JSON.stringify(PAPA_PATH)});
const text = require("node:fs").readFileSync("playground-files/sales.csv", "utf8");
let total = 0;
const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
for (const row of Papa.parse(text, options).data)
  if (row.kind === "pear") total += row.price * row.count;
console.log(total);`;

/** Node's arguments for each contender, in the folder that `writePrograms` fills. */
const COMMANDS = {
  "Papa Parse": ["papa.cjs"],
  run: [resolve("dist/cli/main.js"), "run", "flow.json"],
  exported: ["main.js"],
};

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

async function writePrograms(cwd) {
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  mkdirSync(join(cwd, "playground-files"));
  write("package.json", '{"type":"module"}');
  write("papa.cjs", PAPA);
  write("flow.json", JSON.stringify({ format: 1, ...FLOW }));
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  for (const [name, text] of await projectSources(compiled(FLOW), inProcessSandbox()))
    write(name.replace(/ts$/, "js"), ts.transpile(text, options));
}

async function compare(cwd, rows) {
  const csv = sales(rows);
  writeFileSync(join(cwd, "playground-files/sales.csv"), csv);
  const peaks = {};
  const contenders = mapValues(COMMANDS, (args, name) => () => {
    const { stdout, megabytes } = measuredNode(args, { cwd });
    peaks[name] = megabytes;
    return stdout;
  });
  const times = await sideBySide(contenders, { rounds: 5, warmUp: 1 });
  for (const [name, atMost] of Object.entries({ run: 3, exported: 1.2 })) {
    const label = `${rows.toLocaleString("en")} rows, ${name} against Papa Parse`;
    againstTarget(label, times[name] / times["Papa Parse"], { atMost });
  }
  note(`${(csv.length / 1e6).toFixed(1)} MB`, times, "ms");
  note("peak memory", peaks, "MB");
}

export default async function data() {
  const cwd = mkdtempSync(join(tmpdir(), "data-bench-"));
  try {
    await writePrograms(cwd);
    for (const rows of [100_000, 500_000]) await compare(cwd, rows);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
