import { expect, test } from "vitest";
import { compiledJava, ran } from "../testing/java";
import { referencesIn } from "./library-parts";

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
])("%s comes without %s", (java, declaration) => {
  const { text } = compiledJava(java).program;
  expect(text).toContain("Java's library");
  expect(text).not.toContain(declaration);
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
