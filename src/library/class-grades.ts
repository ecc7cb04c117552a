// Grades students' answers by the teacher's checks and questions, never by an answer's own copies.
import type { Playground } from "../document/schema";
import type { Check } from "../document/teaching";
import { csvText } from "../formats/data/results";
import type { Sandbox } from "../sandbox/sandbox";
import { firstFree } from "../types/identifiers";
import { messageOf } from "../types/wording";
import { grade } from "./grading";
import type { CheckResult } from "./grading";
import { answerKey } from "./questions";

export interface Answer {
  /** From a class list. Without it, the name in the hand-in is used, or else `origin`. */
  name?: string | undefined;
  /** The file, link or line that it came from. */
  origin: string;
  /** The other columns of a class list that has several, by their headings. */
  details?: ReadonlyMap<string, string> | undefined;
  open(): Promise<Playground>;
}

export interface Graded extends Pick<Answer, "details"> {
  /** It was made from an exercise with another title and goal. */
  isOfAnother?: boolean;
  name: string;
  results: CheckResult[];
  /** Absent unless it was handed in to a playground with questions. */
  predictions?: { right: number; asked: number };
  /** The answer, or why it could not be opened. */
  playground?: Playground;
  fault?: string;
}

/** An answer that is known not to open. */
export function unopened(origin: string, fault: string): Answer {
  return { origin, open: () => Promise.reject(new Error(fault)) };
}

export function checksOf({ exercise }: Playground): readonly Check[] {
  return exercise?.checks ?? [];
}

export function canGrade(playground: Playground): boolean {
  return (
    checksOf(playground).length > 0 || (playground.steps ?? []).some(({ question }) => question)
  );
}

function predictionsIn(
  { handIn }: Playground,
  key: ReadonlyMap<number, string>,
): Graded["predictions"] {
  if (!handIn || key.size === 0) return undefined;
  const guesses = new Map(handIn.predictions.map(({ step, guess }) => [step, guess]));
  return {
    right: [...key].filter(([guideStep, answer]) => guesses.get(guideStep) === answer).length,
    asked: key.size,
  };
}

function isOfAnotherExercise({ exercise, title }: Playground, own: Playground): boolean {
  return exercise !== undefined && exercise.goal !== own.exercise?.goal && title !== own.title;
}

/** `own` is the teacher's playground. */
export async function* gradeClass(
  own: Playground,
  answers: Iterable<Answer>,
  sandbox: Sandbox,
): AsyncGenerator<Graded> {
  const key = await answerKey(own, sandbox);
  for (const { name, origin, details, open } of answers) {
    try {
      const playground = await open();
      yield {
        name: name ?? (playground.handIn?.name.trim() || origin),
        results: await grade(checksOf(own), playground, sandbox),
        predictions: predictionsIn(playground, key),
        details,
        isOfAnother: isOfAnotherExercise(playground, own),
        playground,
      };
    } catch (thrown) {
      yield { name: name ?? origin, details, results: [], fault: messageOf(thrown) };
    }
  }
}

/** Why the answer does not pass, if it does not. */
export function firstFault({ fault, results }: Graded): string | undefined {
  return fault ?? results.find((result) => result.fault !== undefined)?.fault;
}

/** A dash stands for a check that was not made, because the answer did not open. */
type Outcome = "pass" | "fail" | "-";

function outcomeOf(result: CheckResult | undefined): Outcome {
  if (!result) return "-";
  return result.fault === undefined ? "pass" : "fail";
}

export function scoreOf(
  graded: Graded,
  checks: readonly Check[],
): { passed: number; outcomes: Outcome[]; note: string } {
  const outcomes = checks.map((_, at) => outcomeOf(graded.results[at]));
  const note = [graded.isOfAnother && "This answers another exercise.", firstFault(graded)]
    .filter(Boolean)
    .join(" ")
    .replace(/\s+/g, " ");
  return { passed: outcomes.filter((outcome) => outcome === "pass").length, outcomes, note };
}

/** For each check, how many of the answers that opened fail it. */
export function failuresByCheck(graded: readonly Graded[], checks: readonly Check[]): number[] {
  return checks.map(
    (_, at) => graded.filter(({ results }) => outcomeOf(results[at]) === "fail").length,
  );
}

export function gradesCsv(graded: readonly Graded[], checks: readonly Check[]): string {
  const hasPredictions = graded.some(({ predictions }) => predictions);
  const lastHeadings = ["note", ...(hasPredictions ? ["predicted", "questions"] : [])];
  const headings = ["answer", "passed", "checks"];
  for (const { title } of checks)
    headings.push(firstFree(title, (each) => [...headings, ...lastHeadings].includes(each)));
  const details = [...new Set(graded.flatMap((each) => [...(each.details?.keys() ?? [])]))];
  const rows = graded.map((each) => {
    const { passed, outcomes, note } = scoreOf(each, checks);
    const predicted = hasPredictions ? [each.predictions?.right, each.predictions?.asked] : [];
    return [
      each.name,
      passed,
      checks.length,
      ...outcomes,
      note,
      ...predicted,
      ...details.map((heading) => each.details?.get(heading)),
    ];
  });
  return csvText([[...headings, ...lastHeadings, ...details], ...rows]);
}

/** The name for the screen. Of a list's several columns, it keeps those headed as names. */
export function shownName({ name, details }: Graded): string {
  const names = [...(details ?? [])].flatMap(([heading, cell]) =>
    /name/i.test(heading) ? cell : [],
  );
  return names.join(" ").trim() || name;
}
