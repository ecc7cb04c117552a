// Reads the answer to a lesson's question from a run, and finds the run's step that decides it.
import { compile } from "../compiler";
import { withJavaLoaded } from "../compiler/load-java";
import type { Playground } from "../document/schema";
import type { Question } from "../document/teaching";
import { playgroundAtGuideStep } from "../document/trials";
import { callLabel } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { causeOfPrint } from "../replay/navigation";
import { toRun } from "../replay/replay";
import type { OutputLine, Run, Step } from "../replay/steps";
import type { Sandbox } from "../sandbox/sandbox";
import { isError } from "../types/problem";
import { runInSandbox } from "./grading";

/** The answer where nothing is printed on that line, or that call is never made. */
export const NO_LINE = {
  refused: "It is refused before the run",
  failed: "The run fails",
  silent: "Nothing",
} as const;
export const COMPILES = "It compiles";

export interface QuestionAnswer {
  answer: string;
  /** The step of the run that decides the answer, where playback stops. */
  decidedAt: number;
  /** The step of the run at which the answer has shown. */
  shownAt: number;
  /** The panel that has the reason, if one does. */
  panel?: "why" | "problems";
}

export function methodChoice(operation: Operation, method: number): string {
  const { label, on } = operation.methods[method]!;
  return label ?? callLabel(operation, on);
}

function answerAt(step: Step, answer: string, shownAt = step.index): QuestionAnswer {
  const hasReason = step.kind === "remark" || step.kind === "choice" || step.kind === "throw";
  return { answer, decidedAt: step.index, shownAt, ...(hasReason && { panel: "why" }) };
}

function withoutResult({ steps, failure }: Run, isRefused: boolean): QuestionAnswer {
  if (isRefused) return { answer: NO_LINE.refused, decidedAt: 0, shownAt: 0, panel: "problems" };
  const [last, end] = [steps.at(-2)!, steps.at(-1)!];
  if (!failure) return answerAt(end, NO_LINE.silent);
  const hasNoMethod = last.kind === "choice" && last.frame?.method === undefined;
  return hasNoMethod
    ? answerAt(last, NO_LINE.failed)
    : { ...answerAt(end, NO_LINE.failed), panel: "problems" };
}

/**
 * The step that explains a printed line. In Java it is the last choice among several methods since
 * the line before. In a flow it is the call or the row that made the item.
 */
function causeOfLine(run: Run, line: OutputLine): Step {
  const { steps, output } = run;
  const print = steps[Math.min(line.step, steps.length - 1)]!;
  const lineBefore = output[output.indexOf(line) - 1];
  const since = steps.slice(lineBefore?.step ?? 0, print.index);
  const isContested = ({ kind, frame }: Step): boolean =>
    kind === "remark" ||
    (kind === "choice" && frame!.call.operation.methods.length > 1 && !frame!.call.isSuper);
  const choice = since.findLast(isContested) ?? since.findLast(({ kind }) => kind === "choice");
  if (print.frame) return choice ?? steps[print.frame.choiceStep ?? print.index]!;
  const cause = steps[causeOfPrint(run, print.index)]!;
  return cause.frame ? cause : (since.findLast(({ kind }) => kind === "row") ?? print);
}

function printedLine(run: Run, monitor: string, number: number): QuestionAnswer {
  const { graph, problems } = run.compiled;
  const target = graph.nodes.get(monitor);
  const line = run.outputAt.get(monitor)?.[number - 1];
  if (!line) return withoutResult(run, !target?.runs && problems.some(isError));
  const label = target?.node.kind === "monitor" && target.node.label;
  const text = label ? line.text.replace(`${label}: `, "") : line.text;
  return answerAt(causeOfLine(run, line), text, line.step);
}

export function answerTo(question: Question, run: Run): QuestionAnswer {
  const hasErrors = run.compiled.problems.some(isError);
  if (question.asks === "compiles")
    return hasErrors ? withoutResult(run, true) : { answer: COMPILES, decidedAt: 0, shownAt: 0 };
  if (question.asks !== "method") return printedLine(run, question.monitor, question.line);
  const isAsked = ({ kind, frame }: Step): boolean =>
    kind === "choice" &&
    frame!.call.operation.name === question.operation &&
    frame!.call.running.length === 0;
  const step = run.steps.filter(isAsked)[question.call - 1];
  const { call, method } = step?.frame ?? {};
  if (method === undefined) return withoutResult(run, !step && hasErrors);
  return answerAt(step!, methodChoice(call!.operation, method));
}

export async function runOf(playground: Playground, sandbox: Sandbox): Promise<Run> {
  const compiled = compile(await withJavaLoaded(playground));
  const result = await runInSandbox(compiled, sandbox);
  if (!result) throw new Error("The run was stopped.");
  return toRun(compiled, result);
}

/** The right answer to each question, by the index of its step in the guide. */
export async function answerKey(
  playground: Playground,
  sandbox: Sandbox,
): Promise<Map<number, string>> {
  const key = new Map<number, string>();
  for (const [guideStep, { question }] of (playground.steps ?? []).entries()) {
    if (!question) continue;
    const run = await runOf(playgroundAtGuideStep(playground, guideStep), sandbox);
    key.set(guideStep, answerTo(question, run).answer);
  }
  return key;
}

export function letterOf(choice: number): string {
  return String.fromCharCode(65 + choice);
}
