// A run as text: a tree of its calls, each with its types, the method that ran and the reason.
import { applies, explainOutcome, explainVerdict } from "../mechanisms/explain";
import { snapshotText } from "../sandbox/trace";
import { signature, VOID } from "../types/expression";
import { methodLabel } from "./labels";
import { narrate } from "./narration";
import type { Frame, Run, Step } from "./steps";

const MOST_LOSERS = 8;

function opening(frame: Frame): string[] {
  const { call, site, selection, method } = frame;
  const { operation, staticTypes, runTimeTypes, running, isSuper } = call;
  const name = running.length > 0 ? "next()" : (isSuper ? "super." : "") + operation.name;
  const losers = [...selection.verdicts.entries()]
    .filter(([, { kind }]) => kind !== "chosen" && kind !== "tied")
    .sort(([, a], [, b]) => Number(applies(b)) - Number(applies(a)));
  const hops = frame.hops.map((hop) => hop.name);
  const details = [
    `static types:   ${signature(staticTypes)}`,
    `run-time types: ${signature(runTimeTypes)}`,
    `ran:            ${method === undefined ? "nothing" : methodLabel(operation, method)}`,
    ...(site && selection.words ? [`bound:          ${selection.words.applicable}`] : []),
    `because:        ${explainOutcome(call, selection)}`,
    ...losers
      .slice(0, MOST_LOSERS)
      .map(([loser]) => `                ${explainVerdict(call, selection, loser)}`),
    ...(hops.length > 0 ? [`hops:           ${hops.join(" > ")}`] : []),
  ];
  return [`${site?.text ?? name}  [${operation.mechanism}]`, ...details.map((line) => `  ${line}`)];
}

function closing({ call, result }: Frame): string[] {
  return result && call.operation.returns !== VOID
    ? [`  returns ${snapshotText(result, 100)}`]
    : [];
}

function linesOf(step: Step, run: Run): string[] {
  const { frame } = step;
  const inside = frame ? "  " : "";
  if (step.kind === "print") return [`${inside}prints ${JSON.stringify(step.text)}`];
  if (step.kind === "throw") return [`${inside}throws ${step.message}`];
  if (step.kind !== "trace-full" && step.kind !== "row" && step.kind !== "remark") return [];
  const sentence = narrate(step, run);
  return sentence === "" ? [] : [(step.source ? inside : "") + sentence];
}

export function* callTree(run: Run): Generator<string> {
  const indented = (lines: string[], frame: Frame | undefined): string[] =>
    lines.map((line) => "  ".repeat(frame?.depth ?? 0) + line);
  for (const step of run.steps) {
    const { frame, index } = step;
    if (frame?.firstStep === index) yield* indented(opening(frame), frame);
    yield* indented(linesOf(step, run), frame);
    for (let ended = frame; ended?.lastStep === index; ended = ended.caller)
      yield* indented(closing(ended), ended);
  }
}
