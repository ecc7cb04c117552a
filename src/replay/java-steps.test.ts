import { expect, test } from "vitest";
import { compiledJava, ran } from "../java/testing/java";

const runOf = (java) => ran(compiledJava(java));
const ofKind = ({ steps }, kind) => steps.filter((step) => step.kind === kind);

test("each piece of a printed line has one step, however long the pieces are", async () => {
  const run = await runOf('System.out.print("a".repeat(300)); System.out.println("b");');
  expect(ofKind(run, "print").map(({ text }) => text)).toEqual(["a".repeat(200), "b"]);
});

test.each([
  ["a[0] = 1;", "NullPointerException"],
  ["for (int n : a) {}", "NullPointerException"],
  ["String text = null; int n = text.length();", "NullPointerException"],
  ['throw new IllegalStateException("null");', "IllegalStateException"],
])("%s throws a %s", async (statement, message) => {
  const run = await runOf(`void f(int[] a) { ${statement} } f(null);`);
  expect(ofKind(run, "throw")[0].message).toBe(message);
});

test("after System.exit nothing is thrown, and no finally runs", async () => {
  const run = await runOf(
    "void f() {\ntry {\nSystem.exit(0);\n} finally {\nint late = 1;\n}\n}\nf();",
  );
  expect(ofKind(run, "throw")).toEqual([]);
  expect(ofKind(run, "line").at(-1).text).toBe("System.exit(0);");
  expect(run.failure).toBeUndefined();
});

test("an exit with another status fails at its line", async () => {
  expect((await runOf("int n = 3;\nSystem.exit(n);")).failure).toMatchObject({
    code: "run-failed",
    message: "The program exits with the status 3.",
    line: 2,
  });
});

test.each([
  ["ArrayList<Integer>", "add(i)"],
  ["HashSet<Integer>", "add(i)"],
  ["TreeMap<Integer, Integer>", "put(i, i)"],
])("a long %s says how many items the trace leaves off", async (type, adding) => {
  const run = await runOf(`import java.util.*;
    void f(Object all) {}
    var all = new ${type}();
    for (int i = 0; i < 120; i++) all.${adding};
    f(all);`);
  const { parts, more } = ofKind(run, "choice").at(-1).frame.args.at(-1);
  expect(parts.length + more).toBe(120);
});
