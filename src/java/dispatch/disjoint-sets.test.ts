import { expect, test } from "vitest";
import { DisjointSets } from "./disjoint-sets";

test("merging is transitive, and keeps the order in which the elements came", () => {
  const letters = new DisjointSets();
  for (const letter of "abcde") letters.add(letter);
  letters.merge("e", "d");
  letters.merge("a", "e");
  letters.merge("d", "a");
  expect(letters.sets()).toEqual([["a", "d", "e"], ["b"], ["c"]]);
  expect(letters.byElement.get("a")).toBe(letters.byElement.get("d"));
});
