import { expect, test } from "vitest";
import { shortest, typeErrors } from "../../compiler/testing/harness";
import { thinned } from "../../compiler/testing/thinning";
import { PARTS } from "./library-parts";
import { pruned, wordsIn } from "./library-pruning";

const CLASSES = [...PARTS.keys()].filter((part) =>
  /^(abstract )?class .*\{$/m.test(PARTS.get(part)),
);

test("a program that names every method gets the library as it is", () => {
  const words = wordsIn([...PARTS.values()].join(" "));
  expect(pruned(PARTS.keys(), words)).toEqual(PARTS);
});

test("a method stays with what it calls, and the others go", () => {
  const list = (...words) => pruned(["ArrayList"], words).get("List");
  expect(list()).not.toMatch(/replaceAll|subList/);
  expect(list("replaceAll")).toMatch(/replaceAll\([^]*listIterator\(start/);
  expect(list("replaceAll")).not.toContain("subList");
});

test("each class passes strict tsc when no method of it is named", () => {
  const programs = thinned(CLASSES, 8).map((part) => {
    const kept = pruned([part], []);
    return [...[...PARTS.keys()].flatMap((each) => kept.get(each) ?? []), "export {};"].join("\n");
  });
  expect(programs.length).toBeGreaterThan(3);
  expect(shortest(typeErrors(programs))).toBeUndefined();
});
