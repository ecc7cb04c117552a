// The choices of a run that could have gone otherwise, each in a few sentences.
import { explainOutcome, explainVerdict } from "../mechanisms/explain";
import type { Frame, Run } from "./steps";

export interface Reason {
  step: number;
  /** Backticks mark code. */
  text: string;
}

function reasonFor({ call, selection, site }: Frame): string {
  const bound = selection.words?.applicable;
  const rivals = [...selection.verdicts.entries()]
    .filter(([, { kind }]) => kind !== "chosen" && kind !== "tied" && kind !== "overridden")
    .map(([method]) => explainVerdict(call, selection, method));
  const sentences = [...(site?.origins ?? []), bound, explainOutcome(call, selection), ...rivals];
  return [...new Set(sentences)].filter(Boolean).join(" ");
}

/** Whether a call had methods to choose from, or is a `super(...)`, which may be unwritten. */
function isWorthTelling({ call, site }: Frame): boolean {
  return call.operation.methods.length > 1 || site?.text.startsWith("super(") === true;
}

export function reasonsIn({ steps }: Run, upTo = steps.length): Reason[] {
  return steps.slice(0, upTo + 1).flatMap((step): Reason[] => {
    const { index, frame } = step;
    if (step.kind === "remark") return [{ step: index, text: step.text }];
    if (step.kind !== "choice" || !frame || !isWorthTelling(frame)) return [];
    const call = frame.site?.text ?? frame.call.operation.name;
    return [{ step: index, text: `\`${call}\`: ${reasonFor(frame)}` }];
  });
}
