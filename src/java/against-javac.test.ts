// Java whose outcome javac and java 17 gave. See fixtures/README.md.
import { thinned } from "../compiler/testing/thinning";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture, shortest, typeErrors } from "../compiler/testing/harness";
import { compiledJava, errorsIn, ran } from "./testing/java";

const url = (path) => new URL(`fixtures/${path}`, import.meta.url);
const read = (path) =>
  existsSync(url(path)) ? readFileSync(url(path), "utf8").replaceAll("\r\n", "\n") : undefined;
const named = (folder) =>
  readdirSync(url(`cases/${folder}`)).flatMap((name) =>
    name.endsWith(".java") ? `cases/${folder}/${name.slice(0, -5)}` : [],
  );
const running = [...named("run"), ...named("throws")];

test.each(running)("%s prints what java prints, with and without the trace", async (name) => {
  const compiled = compiledJava(read(`${name}.java`));
  expect(compiled.problems).toEqual([]);
  for (const which of ["text", "traced"]) {
    const { printed, failure, warnings } = await ran(compiled, which);
    expect([printed, warnings]).toEqual([read(`${name}.out`), []]);
    if (read(`${name}.err`)) expect(failure.message).toContain(read(`${name}.err`).trim());
    else expect(failure).toBeUndefined();
  }
});

test("their TypeScript passes strict tsc", () => {
  expect(
    shortest(
      typeErrors(
        thinned(running, 4).map((name) => compiledJava(read(`${name}.java`)).program.text),
      ),
    ),
  ).toBeUndefined();
});

test.each(named("refuse"))("%s is refused at javac's line", (name) => {
  const [first] = errorsIn(compiledJava(read(`${name}.java`)));
  expect(first).toMatchObject({ file: "Main.java", line: Number(read(`${name}.line`)) });
  expect(first.code).not.toBe("unsupported");
});

test.each(JSON.parse(read("refusals.json")))(
  "the rule $name is held at javac's line",
  ({ line, lines }) => {
    const [first] = errorsIn(compiledJava(lines.join("\n")));
    expect(first.line).toBe(line);
    expect(first.code).not.toBe("unsupported");
  },
);

test.each(named("beyond"))(
  "%s is refused by name, having printed only what java prints",
  async (name) => {
    const compiled = compiledJava(read(`${name}.java`));
    const [error] = errorsIn(compiled);
    const { printed, failure } = error
      ? { printed: "", failure: error }
      : await ran(compiled, "text");
    expect(failure).toMatchObject({ code: "unsupported", line: expect.any(Number) });
    expect(read(`${name}.out`).slice(0, printed.length)).toBe(printed);
  },
);

test("a refusal names the construct", () => {
  expect(errorsIn(compiledJava(read("cases/beyond/nio-paths.java")))[0].message).toContain(
    "java.nio",
  );
});

test("the programs that exist in both languages print the same in Java", async () => {
  const programs = JSON.parse(fixture("calling-programs.json"));
  expect(programs.length).toBeGreaterThan(0);
  for (const { java, prints } of programs)
    expect((await ran(compiledJava(java))).lines).toEqual(prints);
});

const drawn = JSON.parse(
  process.env.DRAWN_JAVA
    ? readFileSync(process.env.DRAWN_JAVA, "utf8")
    : read("drawn-programs.json"),
);

describe("drawn programs", () => {
  const accepted = ({ lines, refused }) =>
    compiledJava(lines.filter((_, at) => !refused.includes(at + 1)).join("\n"));

  test.each(drawn)(
    "$topic $seed is refused where javac refuses it, and else prints what java prints",
    async (record) => {
      const { lines, refused, prints } = record;
      const errors = errorsIn(compiledJava(lines.join("\n")));
      const shown = (numbers) =>
        [...new Set(numbers)].map((number) => `${number} ${lines[number - 1]}`);
      expect(
        shown(errors.map(({ line }) => line)),
        errors.map(({ message }) => message).join("\n"),
      ).toEqual(shown(refused));
      if (!prints) return;
      const run = await ran(accepted(record), "text");
      // Java turns a crowded bucket into a tree, whose order is refused by name.
      const isRefused =
        run.failure?.code === "unsupported" && run.failure.message.includes("in one bucket");
      expect([run.lines, isRefused ? undefined : run.failure]).toEqual([
        isRefused ? prints.slice(0, run.lines.length) : prints,
        undefined,
      ]);
    },
  );

  test("pass strict tsc", () => {
    const texts = drawn
      .filter(({ prints }) => prints)
      .map((record) => accepted(record).program.text);
    expect(shortest(typeErrors(thinned(texts, 3)))).toBeUndefined();
  });
});
