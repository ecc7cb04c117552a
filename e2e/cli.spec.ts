// The built command line and its server.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import ts from "typescript";
import { call, chain, operation, source } from "../src/compiler/testing/shorthand";
import { cli, scratch } from "./cli";

const FIXTURES = "src/compiler/fixtures";
const acting = (body) => ({
  operations: [
    operation("act", { n: "number" }, "Object", { number: `if (n === 1) return "fine";\n${body}` }),
  ],
  ...chain(source("in", 1, 2), call("go", "act")),
});

for (const name of ["collisions", "static-types"]) {
  test(`${name} prints its .out file from a file, standard input, a link and its emitted code`, () => {
    const file = `${FIXTURES}/${name}.json`;
    const expected = {
      status: 0,
      stdout: readFileSync(`${FIXTURES}/${name}.out`, "utf8"),
      stderr: "",
    };
    expect(cli(["run", file])).toEqual(expected);
    expect(cli(["run", "-"], readFileSync(file, "utf8"))).toEqual(expected);
    const link = cli(["link", file, "--base", "https://example.org/play/"]).stdout;
    expect(link).toMatch(/^https:\/\/example\.org\/play\/#doc=1\.[\w-]+\n$/);
    expect(cli(["run", link.trim()])).toEqual(expected);
    const program = join(scratch(), "program.mjs");
    writeFileSync(
      program,
      ts.transpile(cli(["emit", file]).stdout, { target: "es2022", module: "esnext" }),
    );
    expect(spawnSync(process.execPath, [program], { encoding: "utf8", env: {} })).toMatchObject(
      expected,
    );
  });
}

test("check lists problems as JSON, and only errors fail it", () => {
  const unwired = cli(["check", "-", "--json"], { nodes: [{ id: "m", kind: "monitor" }] });
  expect([unwired.status, JSON.parse(unwired.stdout)]).toEqual([
    0,
    [{ severity: "warning", code: "unwired", message: expect.any(String), node: "m" }],
  ]);
  const mismatch = cli(["check", "--json", "-"], {
    ...acting(""),
    ...chain(source("in", "text"), call("go", "act")),
  });
  expect([mismatch.status, JSON.parse(mismatch.stdout)[0].code]).toEqual([1, "wire-type"]);
});

for (const [body, message] of [
  ['throw new Error("oops");', "act(number), line 2: oops"],
  ["for (;;) {}", "stopped after 0.5 s"],
  ["return new Array(2 ** 32 - 1).includes(1);", "stopped after 0.5 s"],
]) {
  test(`a run that fails at ${body} keeps its output and exits with 1`, () => {
    expect(cli(["run", "-", "--timeout", "0.5"], acting(body))).toEqual({
      status: 1,
      stdout: "fine\n",
      stderr: expect.stringContaining(message),
    });
  });
}

test("unreadable input and wrong usage exit with 2", () => {
  for (const [args, message] of [
    [["run", "nowhere.json"], "nowhere.json: There is no such file."],
    [["run", "-"], "Line 1, column 2"],
    [["run", "#doc=1.H4sI"], "incomplete"],
    [["run"], "needs a SOURCE"],
    [["emti", "x"], "Did you mean emit?"],
    [["run", "-", "--fast"], "Unknown option '--fast'"],
    [["run", "-", "--timeout", "soon"], "--timeout takes seconds"],
  ]) {
    expect(cli(args, "{")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});

test("the server serves the built app and nothing else", async ({ request }) => {
  expect((await request.get("./")).status()).toBe(200);
  for (const path of [
    "package.json",
    "..%2fcli%2fmain.js",
    "%2e%2e/%2e%2e/package.json",
    "assets/",
    "%",
  ])
    expect((await request.get(`./${path}`)).status(), path).toBe(404);
  expect((await request.post("./")).status()).toBe(405);
});

test("pipe text runs from a .pipe file, with its files inside --files", () => {
  const folder = scratch();
  writeFileSync(join(folder, "grow.pipe"), "\ufeffAppleTree 2 | AppleSave apples.sav\r\n");
  expect(cli(["run", "grow.pipe"], "", folder)).toEqual({ status: 0, stdout: "", stderr: "" });
  const baking = "AppleLoad apples.sav | ApplePieMaker | ApplePieMonitor";
  const pies = "ApplePie { slices: 6 }\n".repeat(2);
  expect(cli(["run", "-", "--files", join(folder, "playground-files")], baking).stdout).toBe(pies);
  writeFileSync(
    join(folder, "bake.mjs"),
    ts.transpile(cli(["emit", "-"], baking).stdout, { target: "es2022", module: "esnext" }),
  );
  expect(spawnSync(process.execPath, ["bake.mjs"], { encoding: "utf8", cwd: folder }).stdout).toBe(
    pies,
  );
});

test("pipe text with a wire that does not fit is refused before anything runs", () => {
  expect(cli(["run", "-"], "Dog | Monitor\nAppleTree | ApplePress | ApplePieMaker")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Line 2, column 26"),
  });
});

test("@select without a terminal is a clear error", () => {
  expect(cli(["run", "-"], "AppleTree | AppleSave @select(*.sav)")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no terminal"),
  });
});

test("a playground reaches no path outside its folder", () => {
  const folder = scratch();
  writeFileSync(join(folder, "secret.sav"), '["secret"]');
  mkdirSync(join(folder, "playground-files"));
  symlinkSync("../secret.sav", join(folder, "playground-files/link.sav"));
  for (const text of [
    "Load ../secret.sav | Monitor",
    `Load ${join(folder, "secret.sav")} | Monitor`,
    "Load link.sav | Monitor",
    "Range 1 | Save link.sav",
    "Range 1 | Save ../secret.sav",
  ]) {
    expect(cli(["run", "-"], text, folder), text).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/not a plain file name|symbolic link/),
    });
  }
  const sneaky =
    'Range 1 | Map "return (globalThis as any).$folder.write(\\"playground-files/../secret.sav\\", \\"1\\");" | Monitor';
  expect(cli(["run", "-"], sneaky, folder).stderr).toContain("no Save node writes");
  expect(readFileSync(join(folder, "secret.sav"), "utf8")).toBe('["secret"]');
});

test("import asks for the decimal mark where a file leaves it open, and then makes a playground", () => {
  const table = "item;price\ntea;1,250\n";
  expect(cli(["import", "-"], table)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 2: price is "1,250".*, with --decimal\.\n$/),
  });
  const { stdout } = cli(["import", "-", "--decimal", ","], table);
  expect(cli(["run", "-"], stdout).stdout).toBe("item  price\ntea   1.25\n");
});
