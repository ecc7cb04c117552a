import { expect, test } from "vitest";
import { chain, source, value } from "../../compiler/testing/shorthand";
import { compiledJava, ran } from "../testing/java";
import { BUILT_INS } from "./library";
import { PARTS, referencesIn } from "./library-parts";

test.each([
  ["a(b.c, ...d, this.#e)", "a b d this"],
  ['a /* b */ "c" + \'d"\' // e', "a"],
  ["a / b / c(/d[/]e/)", "a b c"],
  ["a ? b : { c: d }", "a b d"],
  ["`a ${b({ c: `d ${e} f` })} g $h \\` i` + j", "b e j"],
])("%s refers to %s", (code, names) => {
  expect(referencesIn(code).map(({ name }) => name)).toEqual(names.split(" "));
});

test.each([
  ["int[] sizes = new int[2];", "type char"],
  ["int n = 1; System.out.print((char) n == 'b');", "type char"],
  ['System.out.printf("%s", "a");', "class Short"],
  ['System.out.print("".getClass().getName());', "function cast"],
  ["System.out.print(java.util.List.of(1).size());", "subList("],
  ["System.out.print(java.util.List.of(1).size());", "function sortItems"],
])("%s comes without %s", (java, declaration) => {
  const { text } = compiledJava(java).program;
  expect(text).toContain("Java's library");
  expect(text).not.toContain(declaration);
});

test("a method of the library stays if only a body of the flow calls it", async () => {
  const java = `class Shelf { java.util.List<String> books = java.util.List.of("a", "b", "c"); }`;
  const flow = chain(source("in", value("Shelf")), {
    id: "last",
    kind: "map",
    body: 'return (item as any).books.lastIndexOf("c");',
  });
  expect((await ran(compiledJava(java, flow))).lines).toEqual(["2"]);
});

test("a class with the name of one of the library's changes none of the library's text", async () => {
  const java = `class Optional {} class Integer {} class Exception {}
    System.out.printf("%s %d", java.util.Optional.of("a"), 1);
    throw new RuntimeException("oh");`;
  const { printed, failure } = await ran(compiledJava(java));
  expect([printed, failure.message]).toEqual([
    "Optional[a] 1",
    'Exception in thread "main" java.lang.RuntimeException: oh',
  ]);
});

test("no class of the user's can hide a global that the library uses", () => {
  const names = [...PARTS.values()].flatMap(referencesIn).map(({ name }) => name);
  const globals = [...new Set(names)].filter(
    (name) => /^[A-Z]/.test(name) && name in globalThis && !PARTS.has(name),
  );
  expect(globals.filter((name) => !BUILT_INS.includes(name)).sort()).toEqual(["Infinity", "NaN"]);
});

test("a class of the user's is not taken for the library's of that name", async () => {
  const java = `class Optional { String name() { return null; } }
    class System { static java.io.PrintStream log = java.lang.System.out; }
    try { "a".concat(new Optional().name()); }
    catch (NullPointerException e) { System.log.println("thrown"); }`;
  expect((await ran(compiledJava(java), "text")).lines).toEqual(["thrown"]);
});
