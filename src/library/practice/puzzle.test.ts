import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { inProcessSandbox } from "../../compiler/testing/harness";
import { reasonsIn } from "../../replay/reasons";
import { loadLesson } from "../lessons";
import { runOf, answerTo } from "../questions";
import { BELIEFS } from "./beliefs";
import { puzzleNamed } from "./puzzle";

const SEEDS = Number(process.env.PUZZLES ?? 25);
const drawn = (level, count) =>
  Array.from({ length: count }, (_, seed) => puzzleNamed({ level, seed }));

describe.each([1, 2, 3])("level %i", (level) => {
  test("the run gives the one choice that has no feedback against it, and explains it", async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const playground = await loadLesson(`puzzle-${level}-${seed}`);
      const [{ question }] = playground.steps;
      const run = await runOf(playground, inProcessSandbox());
      const { answer, panel } = answerTo(question, run);
      const seen = {
        problems: run.compiled.problems,
        right: question.choices.filter((_, at) => !question.feedback[at]),
        panel,
      };
      expect(seen, playground.java[0].text).toEqual({
        problems: [],
        right: [answer],
        panel: "why",
      });
      expect(reasonsIn(run).length).toBeGreaterThan(0);
    }
  });

  test("puzzles fit a slide, have a surprise, and seldom repeat", () => {
    const puzzles = drawn(level, 300);
    for (const { java, choices, wrong } of puzzles) {
      const lines = java.trimEnd().split("\n");
      expect(lines.length).toBeLessThanOrEqual(22);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(72);
      expect(choices.length).toBeGreaterThanOrEqual(3);
      expect(
        choices.some(
          (choice) => wrong.has(choice) && wrong.get(choice) !== BELIEFS.declaredDecides,
        ),
      ).toBe(true);
    }
    expect(new Set(puzzles.map(({ java }) => java)).size).toBeGreaterThan(290);
  });

  test("a link goes on opening the same puzzle", () => {
    const texts = drawn(level, 100).map(({ java, choices }) => java + choices.join());
    expect(createHash("sha256").update(texts.join()).digest("hex").slice(0, 16)).toMatchSnapshot();
  });
});

test("every misconception is tried", () => {
  const feedback = [1, 2, 3].flatMap((level) =>
    drawn(level, 200).flatMap(({ wrong }) => [...wrong.values()]),
  );
  expect(new Set(feedback)).toEqual(new Set(Object.values(BELIEFS)));
});
