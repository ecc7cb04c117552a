// Java as people bring it: fragments, damaged pastes, several files, and things that we cannot
// know.
import { describe, expect, test } from "vitest";
import { fixEdit } from "../document/fixes";
import { looksLikeJava, nameForJava } from "../formats/java-files";
import { LIMITS } from "../types/limits";
import { compiledJava, errorsIn, ran } from "./testing/java";

const printedBy = async (java, more) => (await ran(compiledJava(java, more))).printed;

/** The text after the first problem's first fix. */
function afterFix(java) {
  const { problems, playground } = compiledJava(java);
  return fixEdit(problems[0].fixes[0])(playground).java[0].text;
}

describe("a fragment", () => {
  test("runs its loose statements and methods, without its imports", async () => {
    const text = `class Dog { String say() { return "woof"; } }
      String twice(Dog dog) { return dog.say() + dog.say(); }
      List<Dog> dogs = new ArrayList<>(List.of(new Dog()));
      System.out.print(twice(dogs.get(0)));`;
    expect(await printedBy(text)).toBe("woofwoof");
    expect(
      compiledJava(text).problems.map(({ severity, message }) => `${severity} ${message}`),
    ).toEqual([
      "warning This runs here, but javac would want “import java.util.List;”.",
      "warning This runs here, but javac would want “import java.util.ArrayList;”.",
    ]);
  });

  test("may have ... for a body, until its result is needed", async () => {
    const run = await ran(
      compiledJava(
        "class A { ... void f() { ... } int g() { … } }\nnew A().f();\nSystem.out.println(1);\nnew A().g();",
      ),
    );
    expect([run.printed, run.failure.code, run.failure.line]).toEqual(["1\n", "unsupported", 1]);
  });

  test("without a main still has its classes and its families, even with an error in a body", () => {
    const { java } = compiledJava(
      "interface Shape { int area(); } class Dot implements Shape { public int area() { return no; } }",
    ).definitions;
    expect([
      java.classes.map(({ title }) => title),
      java.operations.map(({ name }) => name),
      java.main,
    ]).toEqual([["Shape", "Dot"], ["area"], undefined]);
  });

  test("is not mistaken for a class with a brace too many", () => {
    expect(
      errorsIn(compiledJava("class A {\n  void f() {}\n  }\n  void g() {}\n}"))[0],
    ).toMatchObject({
      code: "syntax",
      line: 4,
    });
  });
});

test.each([
  [
    "curly quotes",
    'System.out.println(“a” + ‘b’ + (2 – 1) + "“kept”");',
    'System.out.println("a" + \'b\' + (2 - 1) + "“kept”");',
  ],
  [
    "line numbers",
    "1: int n = 4;\n2:\n3: System.out.println(n);",
    "int n = 4;\n\nSystem.out.println(n);",
  ],
  ["a missing semicolon", "int n = 4\nn++;", "int n = 4;\nn++;"],
  ["a lossy assignment", "int n = 1 + 2.5;", "int n = (int) (1 + 2.5);"],
  ["a wrong package", "x.Integer n;", "Integer n;"],
  ["a misspelt name", "int count = 1;\ncuont++;", "int count = 1;\ncount++;"],
  [
    "an ambiguous call",
    "void f(String s) {}\nvoid f(Integer i) {}\nf(null);",
    "void f(String s) {}\nvoid f(Integer i) {}\nf((String) null);",
  ],
  [
    "a weaker override",
    "class A { String toString() { return null; } }",
    "class A { public String toString() { return null; } }",
  ],
])("%s has a fix that makes it compile", (_, text, fixed) => {
  expect(afterFix(text)).toBe(fixed);
  expect(errorsIn(compiledJava(fixed))).toEqual([]);
});

test.each([
  "interface I<T> { T get(int at); void put(T item); }\nclass C implements I<String> {\n}",
  "class A { void f() { throw new Exception(); } }",
  "class A { void f() { int n; n++; } }",
  "void f(Boolean b, String s) {} void f(Boolean b, Integer i) {} Object o = 1; f(o instanceof String, null);",
])("the fix for %j leaves no error", (text) => {
  expect(errorsIn(compiledJava(afterFix(text)))).toEqual([]);
});

test("a type argument outside its bound is refused with the bound's name", () => {
  expect(
    errorsIn(compiledJava("class Box<T extends Exception> {} Box<String> box;")),
  ).toMatchObject([{ message: "String cannot stand for T, which must be an Exception." }]);
});

test("several files, packages and mains", async () => {
  const files = {
    "zoo/Cat.java":
      'package zoo; public class Cat { protected String say() { return "purr"; } public static void main(String[] a) { System.out.println(new Cat().say()); } }',
    "App.java":
      "import zoo.*;\r\nclass Start {\r\n public static void main(String[] a) { System.out.println(new Cat().getClass().getName()); } }",
  };
  expect(await printedBy(files, { javaRun: { main: "Start" } })).toBe("zoo.Cat\n");
  expect(await printedBy(files, { javaRun: { main: "zoo.Cat" } })).toBe("purr\n");
  const nosy = { ...files, "App.java": files["App.java"].replace("getClass().getName()", "say()") };
  expect(errorsIn(compiledJava(nosy))).toMatchObject([
    { code: "access", file: "App.java", line: 3 },
  ]);
});

test("a sealed type may permit two classes of one simple name", async () => {
  const java = `sealed interface Tree permits A.Leaf, B.Leaf {}
    class A { static final class Leaf implements Tree {} }
    class B { static final class Leaf implements Tree {} }
    System.out.print(new B.Leaf() instanceof Tree);`;
  expect(await printedBy(java)).toBe("true");
});

test.each([
  "void f(@Nullable String s) {}",
  "@Nullable String s;",
  "List<@Nullable String> all;",
  "enum E { @Nullable A }",
])("an unknown annotation is refused by name in %s", (java) =>
  expect(compiledJava(java).problems).toMatchObject([
    { code: "unsupported", message: expect.stringContaining("@Nullable") },
  ]),
);

test("each file may be a fragment", () => {
  expect(errorsIn(compiledJava({ "A.java": "void f() {}", "B.java": "void g() {}" }))).toEqual([]);
});

test("of two mains in a file, the one in the class that the file is named after runs", () => {
  const withMain = (name) => `class ${name} { public static void main(String[] a) {} }`;
  const { java } = compiledJava({ "MyApp.java": withMain("App") + withMain("MyApp") }).definitions;
  expect(java.main).toBe("MyApp");
});

test.each([
  ["new Thread(() -> {}).start();", "Thread"],
  ["Scanner in = new Scanner(System.in);", "java.util.Scanner"],
  ["class L extends java.util.ArrayList<String> {}", "ArrayList"],
  [
    "try { ((String) null).length(); } catch (Exception e) { System.out.println(e); }",
    "NullPointerException's message",
  ],
  ['System.out.printf("%tY", 1L);', "%tY"],
  ['Object a = "x", b = "x"; System.out.println(a == b);', "=="],
  [
    "int down(int n) { return n == 0 ? 0 : down(n - 1); }\nSystem.out.println(down(5000));",
    "nested",
  ],
])("%s is refused by name, and prints nothing", async (text, name) => {
  const compiled = compiledJava(text);
  const run = await ran(compiled, "text");
  expect(errorsIn(compiled)[0] ?? run.failure).toMatchObject({
    code: "unsupported",
    line: 1,
    message: expect.stringContaining(name),
  });
  expect(run.printed).toBe("");
});

test.each([
  "new Object()",
  "Math.random()",
  "java.util.Set.of(1, 2)",
  "System.nanoTime()",
  "Math.sin(1)",
])("printing %s comes with a warning", async (value) => {
  expect((await ran(compiledJava(`\nSystem.out.println(${value});`))).warnings).toMatchObject([
    { code: "may-differ", line: 2 },
  ]);
});

test("System.exit skips finally, and System.err stays apart", async () => {
  const run = await ran(
    compiledJava(
      'try { System.err.println("oh"); System.exit(0); } finally { System.out.println("late"); }',
    ),
  );
  expect([run.printed, run.failure, run.output]).toMatchObject([
    "",
    undefined,
    [{ text: "oh", isError: true }],
  ]);
});

test("a user's text stays text", async () => {
  const text = "`${process.exit(3)}` </script> */ \u2028";
  expect(
    await printedBy(
      `// \u2028 process.exit(3)\nint n = 1; System.out.print("$" + "{" + n + "${text}");`,
    ),
  ).toBe(`\${1${text}`);
});

test.each([
  ["parentheses", `int n = ${"(".repeat(5_000)}1${")".repeat(5_000)};`],
  ["a chain", `int n = 1${" + 1".repeat(5_000)};`],
  ["blocks", "{".repeat(5_000)],
  ["type arguments", `class A { ${"A<".repeat(5_000)} }`],
  ["size", " ".repeat(LIMITS.javaCharacters + 1)],
])("%s past the limit is refused by naming it", (_, text) => {
  expect(errorsIn(compiledJava(text))).toMatchObject([
    { code: "too-large", message: expect.stringContaining("limit") },
  ]);
});

test("pasted text is told from data and from pipe text, and named", () => {
  const texts = [
    "class A extends B {}",
    "1 System.out.println(1);",
    "name,class\nAda,first class",
    '[{"a": "class A {"}]',
    "AppleTree 3 | Monitor",
  ];
  expect(texts.map(looksLikeJava)).toEqual([true, true, false, false, false]);
  expect(
    [
      "class A {} public final class B {}",
      "class A { class In {} static void main(String[] a) {} }",
      "int n;",
    ].map(nameForJava),
  ).toEqual(["B.java", "A.java", "Main.java"]);
});

test("a refused call stays in the TypeScript as a comment, with its reason", () => {
  const java = "static void f(int a, long b) {}\nstatic void f(long a, int b) {}\nf(1, 2);";
  expect(compiledJava(java).program.text).toMatch(
    /\/\/ Refused, at Main\.java:3: f\(1, 2\);\n\/\/ .*ambiguous/,
  );
});
