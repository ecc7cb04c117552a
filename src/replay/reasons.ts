// The choices of a run that could have gone otherwise, each in a few sentences.
import { explainOutcome, explainVerdict } from "../mechanisms/explain";
import type { Frame, Run, Step } from "./steps";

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
  return [...new Set([...(site?.origins ?? []), bound, explainOutcome(call, selection), ...rivals])]
    .filter(Boolean)
    .join(" ");
}

export function reasonsIn({ steps }: Run, upTo = steps.length): Reason[] {
  const isWorthTelling = ({ kind, frame }: Step): boolean =>
    kind === "choice" &&
    (frame!.call.operation.methods.length > 1 || frame!.site?.text.startsWith("super(") === true);
  return steps.slice(0, upTo + 1).flatMap((step): Reason[] => {
    const { index, frame } = step;
    if (step.kind === "remark") return [{ step: index, text: step.text }];
    if (!isWorthTelling(step)) return [];
    return [
      {
        step: index,
        text: `\`${frame!.site?.text ?? frame!.call.operation.name}\`: ${reasonFor(frame!)}`,
      },
    ];
  });
}
