import { expect, it } from "vitest";
import { compile } from "../../compiler";
import { playground, runSource } from "../../compiler/testing/harness";
import { resultsCsv, savingInstead } from "./results";

it("keeps text that begins like a formula as text, and numbers as numbers", () => {
  const lines = resultsCsv(["=1+1", "+1", "-1", "@a", " =a", "\tb", 'a,"b"']).split("\r\n");
  expect(lines).toEqual([
    "\ufeffvalue",
    "'=1+1",
    "'+1",
    "'-1",
    "'@a",
    "' =a",
    '"\'\tb"',
    '"a,""b"""',
    "",
  ]);
  expect(resultsCsv([-1])).toBe("\ufeffvalue\r\n-1\r\n");
});

it("gives mixed classes a column, and writes nested values as JSON", () => {
  const items = [
    { $type: "A", x: [1, 2] },
    { $type: "B", y: null },
  ];
  expect(resultsCsv(items)).toBe('\ufeff(class),x,y\r\nA,"[1,2]",\r\nB,,\r\n');
});

it("saves what reaches one monitor, under a name that no node uses", async () => {
  const { playground: copy, file } = savingInstead(
    playground({
      nodes: [
        { id: "items", kind: "source", items: [1, 2] },
        { id: "wanted", kind: "monitor" },
        { id: "other", kind: "monitor" },
        { id: "save", kind: "save", file: "results" },
      ],
      wires: ["wanted", "other", "save"].map((to) => ({ from: "items", to })),
    }),
    "wanted",
  );
  const { written, printedLines } = await runSource(compile(copy).program.text, {
    writable: [file, "results"],
  });
  expect([file, JSON.parse(written.get(file)), printedLines]).toEqual(["results2", [1, 2], 0]);
});
