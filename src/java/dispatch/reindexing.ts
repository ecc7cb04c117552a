// A mechanism chooses among some of a family's methods. This restates its choice for all of them.
import {
  explainApplicable,
  explainCandidates,
  explainOutcome,
  explainVerdict,
} from "../../mechanisms/explain";
import type { Call, Outcome, Selection, Verdict } from "../../mechanisms/mechanism";

function movedOutcome(outcome: Outcome, moved: (method: number) => number): Outcome {
  if (outcome.kind === "ambiguous") return { ...outcome, rivals: outcome.rivals.map(moved) };
  const method = outcome.kind === "method" ? moved(outcome.method) : -1;
  return method < 0 ? { kind: "none" } : { kind: "method", method };
}

function movedVerdict(
  verdict: Verdict,
  moved: (method: number) => number,
  positions: readonly number[],
): Verdict {
  if ("positions" in verdict)
    return { ...verdict, positions: verdict.positions.map((at) => positions[at]!) };
  return "to" in verdict ? { ...verdict, to: moved(verdict.to) } : verdict;
}

/**
 * Restates `selection` for the whole family. `places` gives, for each method of the family, its
 * index among the methods of `call`, or -1 if it is not among them. `positions` gives the family's
 * position for each argument of `call`, which leaves out the primitives.
 */
export function reindexed(
  call: Call,
  selection: Selection,
  places: readonly number[],
  positions: readonly number[],
): Selection {
  const moved = (method: number): number => places.indexOf(method);
  const verdicts = places.map((place): Verdict =>
    place < 0
      ? { kind: "no-fit", positions: [] }
      : movedVerdict(selection.verdicts[place]!, moved, positions),
  );
  const words = {
    candidates: explainCandidates(call, selection),
    applicable: explainApplicable(call, selection),
    outcome: explainOutcome(call, selection),
    verdicts: places.map((place) =>
      place < 0
        ? "It has no body, or takes other primitives."
        : explainVerdict(call, selection, place),
    ),
    bound: "",
  };
  const outcome = movedOutcome(selection.outcome, moved);
  return { ...selection, outcome, verdicts, words };
}
