// The grade command, on what students hand in.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { cli, scratch } from "./cli";
import { linkTo } from "./page";

const START = JSON.parse(readFileSync("src/library/exercises/a-puppy-yips.json", "utf8"));
const EXERCISE = "https://school.test/#lesson=a-puppy-yips";

function answer(body) {
  const [speak] = START.operations;
  return {
    ...START,
    operations: [{ ...speak, methods: [...speak.methods, { on: ["Puppy"], body }] }],
  };
}

const RIGHT = answer('return next() + " and yip";');
const PARTLY = answer('return "Pip says woof and yip";');
const link = (playground) => new URL(linkTo(playground), "https://school.test/").href;
const rows = (table) =>
  table
    .split("\n\n")[0]
    .split("\n")
    .slice(1)
    .map((line) => line.split(/ {2,}/));
const scores = (table) => rows(table).map((cells) => cells.slice(0, 2));

function folder(files) {
  const path = scratch();
  mkdirSync(join(path, "class"));
  for (const [name, content] of Object.entries(files))
    writeFileSync(
      join(path, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  return path;
}

test("links and files are graded into a table, and the status says whether all passed", () => {
  const cwd = folder({ "exercise.json": START, "ada.json": RIGHT });
  const { status, stdout } = cli(["grade", "exercise.json", "ada.json", link(PARTLY)], "", cwd);
  expect(rows(stdout)).toEqual([
    ["ada.json", "3/3", "pass", "pass", "pass"],
    [
      "link 2",
      "2/3",
      "pass",
      "fail",
      "pass",
      "It should be “Bo says woof and yip”, but is “Pip says woof and yip”.",
    ],
  ]);
  expect(stdout).toContain("2: Any puppy yips");
  expect(status).toBe(1);
  expect(cli(["grade", EXERCISE, link(RIGHT)]).status).toBe(0);
});

test("the teacher's checks count, not the copy in the answer", () => {
  const eased = {
    ...START,
    exercise: { ...START.exercise, checks: START.exercise.checks.slice(2) },
  };
  const { stdout } = cli(["grade", EXERCISE, link(eased), link({ ...RIGHT, exercise: undefined })]);
  expect(scores(stdout)).toEqual([
    ["link 1", "1/3"],
    ["link 2", "3/3"],
  ]);
});

test("a bad answer does not stop the rest", () => {
  const cwd = folder({
    "torn.json": '{"format": 1,',
    "loop.json": answer("while (true) {}"),
    "ada.json": RIGHT,
  });
  const answers = ["torn.json", "absent.json", link(RIGHT).slice(0, -40), "loop.json", "ada.json"];
  const { stdout } = cli(["grade", EXERCISE, ...answers], "", cwd);
  expect(rows(stdout).map((cells) => cells[1])).toEqual(["0/3", "0/3", "0/3", "1/3", "3/3"]);
  expect(rows(stdout)[1].at(-1)).toContain("There is no such file.");
});

test("a list names the students, and its files lie beside it", () => {
  const list = `Name,Answer\r\n"Lovelace, Ada",${link(RIGHT)}\r\nBob,bob.json\r\nCy,\r\n\r\n`;
  const cwd = folder({ "class/list.csv": list, "class/bob.json": PARTLY });
  const { stdout } = cli(["grade", EXERCISE, "class/list.csv"], "", cwd);
  expect(scores(stdout)).toEqual([
    ["Lovelace, Ada", "3/3"],
    ["Bob", "2/3"],
    ["Cy", "0/3"],
  ]);
  expect(stdout).toContain("This line has no link or file.");
});

test("a semicolon in one comment does not change how a list is split", () => {
  const list = `Name,Comment,Answer\nAda,late; sorry,${link(RIGHT)}\nBob,,${link(PARTLY)}\n`;
  expect(scores(cli(["grade", EXERCISE, "-"], list).stdout)).toEqual([
    ["Ada late; sorry", "3/3"],
    ["Bob", "2/3"],
  ]);
});

test("a plain list of names and links is read from standard input", () => {
  const list = `Ada Lovelace ${link(RIGHT)}\n${link(PARTLY)}\n`;
  expect(scores(cli(["grade", EXERCISE, "-"], list).stdout)).toEqual([
    ["Ada Lovelace", "3/3"],
    ["line 2", "2/3"],
  ]);
});

test("a list without headings keeps a first student who has no answer", () => {
  for (const list of [
    `Cy,\nAda,${link(RIGHT)}`,
    `Cy\nAda,${link(RIGHT)}`,
    `Cy\nAda ${link(RIGHT)}`,
  ]) {
    const { status, stdout } = cli(["grade", EXERCISE, "-"], list);
    expect(scores(stdout), list).toEqual([
      ["Cy", "0/3"],
      ["Ada", "3/3"],
    ]);
    expect(status).toBe(1);
  }
});

test("headings are passed over, with a warning where they might be a student", () => {
  for (const [first, stderr] of [
    ["Student name,Answer", ""],
    ["Name", ""],
    ["Cy,no answer", "warning: line 1 of standard input was taken as headings: Cy, no answer\n"],
  ]) {
    const result = cli(["grade", EXERCISE, "-"], `${first}\nAda,${link(RIGHT)}\n`);
    expect([scores(result.stdout), result.stderr]).toEqual([[["Ada", "3/3"]], stderr]);
  }
});

test("CSV keeps its columns in order when a check's title is a number", () => {
  const checks = START.exercise.checks.map((check, at) => ({ ...check, title: String(3 - at) }));
  const exercise = link({ ...START, exercise: { ...START.exercise, checks } });
  expect(cli(["grade", exercise, link(RIGHT), "--csv"]).stdout).toContain(
    "answer,passed,checks,3,2,1,note\r\n",
  );
});

test("CSV has a column for each check, and no cell that a spreadsheet would run", () => {
  const { stdout } = cli(["grade", EXERCISE, "-", "--csv"], `=1+1\t${link(RIGHT)}\n`);
  expect(stdout.trim().split(/\r?\n/)).toEqual([
    "answer,passed,checks,Pip yips,Any puppy yips,A dog does not,note",
    "'=1+1,3,3,pass,pass,pass,",
  ]);
});

test("a first argument without checks is refused", () => {
  const { status, stderr } = cli(["grade", "#lesson=overriding", link(RIGHT)]);
  expect(stderr).toContain("this playground has no checks");
  expect(status).toBe(2);
});
