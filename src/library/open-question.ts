// What the screen must hide at a step, so as not to give away the answer to a coming question.
import type { GuideStep } from "../document/teaching";

export interface Secrecy {
  /** The run as it stands answers an open question, so what it has not reached yet stays hidden. */
  hidesLaterLines: boolean;
  /** Problems, tables and the code's calls stay hidden too. */
  hidesAnswer: boolean;
}

/** The tabs that show what a run does, or why. */
const REVEALING_TABS = ["problems", "table", "compare", "why", "output", "calls", "objects"];

export function secrecyAt(
  steps: readonly GuideStep[],
  index: number,
  isAnswered: (step: number) => boolean,
): Secrecy {
  const open = steps.findIndex(({ question }, at) => at >= index && question && !isAnswered(at));
  const hidesLaterLines = open >= 0 && !steps.slice(index + 1, open + 1).some((step) => step.try);
  // A step that follows a question explains it, and one that opens such a tab is meant to show it.
  const explains =
    steps.slice(0, index + 1).some(({ question }) => question) ||
    REVEALING_TABS.includes(steps[index]?.tab ?? "");
  return { hidesLaterLines, hidesAnswer: hidesLaterLines && (open === index || !explains) };
}
