import { describe, expect, test } from "vitest";
import { LESSON_SLUGS, loadLesson } from "../library/lessons";
import { paramTypes } from "../mechanisms/operation";
import { compile } from ".";
import { planRace } from "./race";
import { compiled, toJavaScript } from "./testing/harness";
import { operation, SHAPES, type } from "./testing/shorthand";

function raceOf({ definitions }, name) {
  const raced = definitions.operations.get(name);
  return planRace(raced, definitions.hierarchy, paramTypes(raced));
}

function reached({ calls }, { source }) {
  const values = [];
  const lap = new Function("$values", toJavaScript(source))(values);
  return calls.map((args) => lap(...args.map((at) => values[at])));
}

describe("a race", () => {
  const collide = operation("collide", { a: "Shape", b: "Shape" }, "string", {
    "Shape × Shape": 'return "SECRET body";',
    "Circle × Circle": 'return "SECRET body";',
  });
  const types = [...SHAPES, type("Label: Shape", { secret: "SECRET default" })];
  const race = raceOf(compiled({ title: "SECRET title", types, operations: [collide] }), "collide");

  test("holds no body, field or title", () => {
    expect(race.runners.length).toBeGreaterThan(5);
    for (const { source } of race.runners) expect(source).not.toMatch(/secret/i);
  });

  test("leaves out a mechanism that would fail, and says where", () => {
    expect(race.absent).toEqual([
      { mechanism: "exact-map", reason: "It fails on collide(Circle, Rectangle)." },
    ]);
  });

  test.each(LESSON_SLUGS)("of %s reaches the methods that the selectors choose", async (slug) => {
    const result = compile(await loadLesson(slug));
    // Java's methods are not raced.
    const pairs = [...result.definitions.soundOperations]
      .filter((name) => !result.definitions.operations.get(name).javaMechanism)
      .flatMap((name) => {
        const each = raceOf(result, name);
        return each.runners.map((runner) => [
          name,
          runner.mechanism,
          reached(each, runner),
          runner.chosen,
        ]);
      });
    expect(pairs.filter(([, , actual, chosen]) => actual.join() !== chosen.join())).toEqual([]);
  });
});
