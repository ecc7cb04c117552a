// What an author should know before sharing steps or an exercise.
import type { Playground } from "../document/schema";
import type { Check } from "../document/teaching";
import { withTrials } from "../document/trials";
import type { Sandbox } from "../sandbox/sandbox";
import { shortened } from "../types/wording";
import { grade } from "./grading";
import { answerKey } from "./questions";

async function stepFaults(playground: Playground, sandbox: Sandbox): Promise<string[]> {
  const { steps = [] } = playground;
  const key = await answerKey(playground, sandbox);
  const { tried } = withTrials(steps.length, { playground, tried: [] });
  return steps.flatMap(({ question, try: trial }, step) => {
    const answer = key.get(step)!;
    const changesNothing = trial && tried[step]!.before === tried[step]!.after;
    return [
      ...(changesNothing ? [`What step ${step + 1} tries changes nothing.`] : []),
      ...(question && !question.choices.includes(answer)
        ? [`No choice of step ${step + 1} matches the run, which says “${shortened(answer, 80)}”.`]
        : []),
    ];
  });
}

function isStale(check: Check): boolean {
  return "stale" in check && check.stale === true;
}

async function checkFaults(playground: Playground, sandbox: Sandbox): Promise<string[]> {
  const checks = playground.exercise?.checks ?? [];
  const results = checks.length === 0 ? [] : await grade(checks, playground, sandbox);
  const stale = checks.flatMap((check, at) => {
    const message = `Check ${at + 1} is stale: its input changed after its result was recorded. Record it again from a solution.`;
    return isStale(check) ? message : [];
  });
  const isSolved = results.length > 0 && results.every(({ fault }) => fault === undefined);
  const message =
    "This exercise is already solved, so whoever opens it has the solution. An answer goes by Hand in.";
  return isSolved ? [...stale, message] : stale;
}

export async function authoringFaults(playground: Playground, sandbox: Sandbox): Promise<string[]> {
  return [...(await stepFaults(playground, sandbox)), ...(await checkFaults(playground, sandbox))];
}
