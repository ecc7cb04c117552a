// A "what does this print?" puzzle. Its wrong choices are what common misconceptions predict.
import { JAVA_OUTPUT } from "../../document/java-sources";
import { emptyPlayground } from "../../document/schema";
import type { Playground } from "../../document/schema";
import { NO_LINE } from "../questions";
import { BELIEFS, Evaluation } from "./beliefs";
import type { Belief } from "./beliefs";
import { javaLines } from "./family-programs";
import type { Family, Member, PuzzleProgram } from "./family-programs";
import { Dice, drawProgram, drawRecipe } from "./random-programs";
import { puzzleTitle } from "./slugs";
import type { PuzzleName } from "./slugs";

/** By level: lines that fit a slide, and how many misconceptions must each give another output. */
const DEMANDS = [
  { lines: 16, surprises: 1 },
  { lines: 18, surprises: 1 },
  { lines: 22, surprises: 2 },
];
const ATTEMPTS_FOR_A_RECIPE = 400;
const MOST_CHOICES = 4;

const COMPILES_AFTER_ALL =
  "It may look illegal, but every name and every call here has exactly one best match, so javac accepts it.";

interface Puzzle {
  java: string;
  /** The output by `Evaluation`. The app reads the answer from a run; tests compare the two. */
  expected: string;
  /** What else one may think, with the feedback on it. */
  wrong: Map<string, string>;
}

/** The static type of what a member passes to `callee`. Null fits every class. */
function passedType({ owner, param, then }: Member, callee: Family): number {
  if (then === "super" || callee.argument === "passed") return param!;
  return callee.argument === "this" ? owner : Infinity;
}

function canCall(caller: Member, callee: Family): boolean {
  const searched = caller.then === "super" ? caller.owner - 1 : caller.owner;
  const visible = callee.members.filter(({ owner }) => owner <= searched);
  if (callee.kind === "private" && caller.owner > 0) return visible.some(({ owner }) => owner > 0);
  if (callee.kind !== "by-class") return visible.length > 0;
  return visible.some(({ param }) => param! <= passedType(caller, callee));
}

/** An evaluation meets only the members that run, but javac checks the others too. */
function compiles({ families }: PuzzleProgram): boolean {
  return families.every((family, at) =>
    family.members.every((member) => {
      const callee = member.then === "super" ? family : families[at + 1];
      return !member.then || !callee || canCall(member, callee);
    }),
  );
}

function puzzleFrom(program: PuzzleProgram, level: number): Puzzle | undefined {
  const { lines: most, surprises } = DEMANDS[level - 1]!;
  const lines = javaLines(program);
  const byJavasRules = new Evaluation(program);
  const expected = byJavasRules.output();
  const reachesAll = program.families.every(({ members }) =>
    members.some((member) => byJavasRules.used.has(member)),
  );
  if (expected === undefined || !reachesAll || lines.length > most || !compiles(program))
    return undefined;
  const wrong = new Map<string, string>();
  for (const belief of Object.keys(BELIEFS) as Belief[]) {
    const output = new Evaluation(program, belief).output();
    if (output !== undefined && output !== expected && !wrong.has(output))
      wrong.set(output, BELIEFS[belief]);
  }
  // Plain overriding surprises nobody.
  const surprising = [...wrong.values()].filter((feedback) => feedback !== BELIEFS.declaredDecides);
  const isTricky = surprising.length >= surprises && wrong.size >= Math.min(level, 2);
  return isTricky ? { java: `${lines.join("\n")}\n`, expected, wrong } : undefined;
}

function drawPuzzle(level: number, dice: Dice): Puzzle {
  for (;;) {
    const recipe = drawRecipe(level, dice);
    for (let attempt = 0; attempt < ATTEMPTS_FOR_A_RECIPE; attempt++) {
      const puzzle = puzzleFrom(drawProgram(recipe, dice), level);
      if (puzzle) return puzzle;
    }
  }
}

export function puzzleNamed({ level, seed }: PuzzleName): Puzzle & { choices: string[] } {
  const dice = new Dice(seed * 4 + level);
  const puzzle = drawPuzzle(level, dice);
  const outputs = dice.shuffled([puzzle.expected, ...puzzle.wrong.keys()].slice(0, MOST_CHOICES));
  return {
    ...puzzle,
    choices: outputs.length < MOST_CHOICES ? [...outputs, NO_LINE.refused] : outputs,
  };
}

export function puzzlePlayground(name: PuzzleName): Playground {
  const { java, choices, wrong } = puzzleNamed(name);
  const feedback = choices.map(
    (choice) => wrong.get(choice) ?? (choice === NO_LINE.refused ? COMPILES_AFTER_ALL : ""),
  );
  return {
    ...emptyPlayground(puzzleTitle(name)),
    java: [{ name: "Main.java", text: java }],
    steps: [
      {
        text: "What does this print?",
        question: { monitor: JAVA_OUTPUT, line: 1, choices, feedback },
      },
    ],
  };
}
