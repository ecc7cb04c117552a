import { expect, test } from "vitest";
import { inProcessSandbox, playground } from "../compiler/testing/harness";
import { linkHash } from "../formats/link";
import { gradeClass, gradesCsv, shownName } from "./class-grades";
import { answersInList } from "./class-list";
import { readAnything } from "./read-anything";

const exercise = {
  goal: "Nothing to do.",
  hints: [],
  checks: [{ kind: "no-problems", title: "Sound" }],
};
const own = playground({ title: "Mine", exercise });
const link = `https://example.org/${linkHash({ playground: own })}`;

async function graded(list) {
  const answers = answersInList(list, {
    open: async (source) => (await readAnything(source, "")).playground,
    onDoubtfulHeadings() {},
  });
  const all = [];
  for await (const each of gradeClass(own, answers, inProcessSandbox())) all.push(each);
  return all;
}

test("finds a link as mail writes it: in angle brackets, or broken over lines", async () => {
  const all = await graded(`First <${link}>\nSecond ${link.replace(/.{76}/g, "$&\r\n")}\nThird\n`);
  expect(all.map(({ name, fault }) => [name, fault])).toEqual([
    ["First", undefined],
    ["Second", undefined],
    ["Third", "This line has no link or file."],
  ]);
});

test("keeps a list's other columns for the gradebook, and names an answer to another exercise", async () => {
  const other = linkHash({
    playground: playground({ title: "Other", exercise: { ...exercise, goal: "Another." } }),
  });
  const all = await graded(`Student ID;Name;Submission\n101;First;${link}\n102;Second;${other}\n`);
  expect(all.map(shownName)).toEqual(["First", "Second"]);
  expect(gradesCsv(all, exercise.checks).split("\r\n").slice(1, 3)).toEqual([
    "101 First,1,1,pass,,101,First",
    "102 Second,1,1,pass,This answers another exercise.,102,Second",
  ]);
});
