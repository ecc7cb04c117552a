// What an author should know before sharing a lesson or an exercise.
import type { Playground } from "../document/schema";
import type { Check } from "../document/teaching";
import { withTrials } from "../document/trials";
import type { Sandbox } from "../sandbox/sandbox";
import { shortened } from "../types/wording";
import { grade } from "./grading";
import { answerKey } from "./questions";

const ALREADY_SOLVED =
  "This exercise is already solved, so whoever opens it has the solution. An answer goes by Hand in.";

async function guideStepFaults(playground: Playground, sandbox: Sandbox): Promise<string[]> {
  const guideSteps = playground.steps ?? [];
  const key = await answerKey(playground, sandbox);
  const { tried } = withTrials(guideSteps.length, { playground, tried: [] });
  const faults: string[] = [];
  for (const [at, { question, try: trial }] of guideSteps.entries()) {
    if (trial && tried[at]!.before === tried[at]!.after)
      faults.push(`What step ${at + 1} tries changes nothing.`);
    if (question && !question.choices.includes(key.get(at)!)) {
      const answer = shortened(key.get(at)!, 80);
      faults.push(`No choice of step ${at + 1} matches the run, which says “${answer}”.`);
    }
  }
  return faults;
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
  return isSolved ? [...stale, ALREADY_SOLVED] : stale;
}

export async function authoringFaults(playground: Playground, sandbox: Sandbox): Promise<string[]> {
  return [
    ...(await guideStepFaults(playground, sandbox)),
    ...(await checkFaults(playground, sandbox)),
  ];
}
