// What the screen must hide at a step of the guide, so as not to give a coming answer away.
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
  guideSteps: readonly GuideStep[],
  index: number,
  isAnswered: (guideStep: number) => boolean,
): Secrecy {
  const open = guideSteps.findIndex(
    ({ question }, at) => at >= index && question && !isAnswered(at),
  );
  // If a trial comes first, the question is about another run than the one that is showing.
  const hidesLaterLines =
    open >= 0 && !guideSteps.slice(index + 1, open + 1).some(({ try: trial }) => trial);
  // A step that follows a question explains it, and one that opens such a tab is meant to show it.
  const explains =
    guideSteps.slice(0, index + 1).some(({ question }) => question) ||
    REVEALING_TABS.includes(guideSteps[index]?.tab ?? "");
  return { hidesLaterLines, hidesAnswer: hidesLaterLines && (open === index || !explains) };
}
