// The fixtures here stand for what users have stored. Never edit them: a later format adds its own.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../compiler";
import { gradeClass } from "../library/class-grades";
import { inProcessSandbox, outcome, runSource, typeErrors } from "../compiler/testing/harness";
import { NODE_KINDS } from "../nodes";
import { fileAccess } from "../sandbox/file-access";
import { playgroundFromJson } from "./file";
import { parseLink } from "./link";

const read = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const playground = playgroundFromJson(read("format-1.json"));

test("the format 1 file and link open whole", () => {
  expect(playground).toMatchObject(JSON.parse(read("format-1.json")));
  expect(parseLink(read("format-1.link")).playground).toEqual(playground);
});

test("every frozen file opens, and between them they use every kind of node", () => {
  const files = readdirSync(new URL("fixtures", import.meta.url)).filter((name) =>
    name.endsWith(".json"),
  );
  const nodes = files.flatMap((name) => playgroundFromJson(read(name)).nodes);
  expect(new Set(nodes.map((node) => node.kind))).toEqual(new Set(NODE_KINDS));
});

test("it runs as it always has", async () => {
  const { program, problems } = compile(playground);
  const { events, failure } = await runSource(program.traced, fileAccess(program, new Map()));
  expect([problems, failure, typeErrors([program.text])]).toEqual([[], undefined, []]);
  const monitored = [
    "5",
    "1",
    "6",
    "Leaf { size: 5 }",
    "8",
    "1",
    "1",
    "Leaf { size: 9 }",
    "Leaf { size: 7 }",
    "Box { item: 'boxed' }",
  ];
  expect(events.flatMap((event) => event.text ?? [])).toEqual([
    ...monitored.map((line) => `out: ${line}`),
    "size",
    "1",
    "1",
  ]);
});

test("so does the file with a script, a void call, null and a narrower result", async () => {
  const result = await outcome(JSON.parse(read("format-1-bodies.json")));
  expect(result).toMatchObject({ lines: ["true", "ring", "true", "false"], problems: [] });
});

test("the file with Java, questions and a hand-in opens whole, and is graded as it was", async () => {
  const own = playgroundFromJson(read("format-1-teaching.json"));
  expect(own).toMatchObject(JSON.parse(read("format-1-teaching.json")));
  const { value } = await gradeClass(
    own,
    [{ origin: "", open: async () => own }],
    inProcessSandbox(),
  ).next();
  expect(value).toMatchObject({
    name: "A student",
    results: [{ fault: undefined }],
    predictions: { right: 1, asked: 2 },
  });
});

test("so does the file that joins, selects, groups and charts", async () => {
  const { program, problems } = compile(playgroundFromJson(read("format-1-data.json")));
  const files = new Map([["towns.csv", "# Towns\nName,north\nOslo,yes\nLima,no\nTotal,\n"]]);
  const { events } = await runSource(program.text, { files });
  expect([problems, typeErrors([program.text]), events.map(({ text }) => text)]).toEqual([
    [],
    [],
    ["kind   total", "finch  45", "Émeu   30"],
  ]);
});
