import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { matching, sectionsFor } from "./entries";

const { playground, definitions } = compiled({
  types: [{ name: "Taxi", parents: ["Car"] }, { name: "Car" }, { name: "Dog" }],
});
const sections = sectionsFor(playground, ["wash"], false, definitions);

test("the first section has the playground's own types under their parents, and no kit's", () => {
  expect(sections[0].entries.map(({ element, depth }) => [element.name, depth])).toEqual([
    ["Monitor", 0],
    ["Script", 0],
    ["Car", 0],
    ["Taxi", 1],
    ["wash", 0],
  ]);
});

test("a search puts the whole name first, then a part of one, then a summary", () => {
  const names = matching(sections, " MONITOR").map(({ element }) => element.name);
  expect(names).toEqual(["Monitor", "ApplePieMonitor", "Table"]);
});
