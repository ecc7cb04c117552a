// A mechanism chooses among some of a family's methods. This restates its choice for all of them.
import {
  explainApplicable,
  explainCandidates,
  explainOutcome,
  explainVerdict,
} from "../../mechanisms/explain";
import type { Call, Selection, Verdict } from "../../mechanisms/mechanism";

/**
 * `places` gives, for each method of the family, its place among those that the selection is about,
 * or -1.
 */
export function reindexed(call: Call, selection: Selection, places: readonly number[]): Selection {
  const { outcome } = selection;
  const moved = (method: number): number => places.indexOf(method);
  const verdicts = places.map(
    (place): Verdict => selection.verdicts[place] ?? { kind: "no-fit", positions: [] },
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
  if (outcome.kind === "ambiguous")
    return {
      ...selection,
      verdicts,
      words,
      outcome: { ...outcome, rivals: outcome.rivals.map(moved) },
    };
  const method = outcome.kind === "method" ? moved(outcome.method) : -1;
  return {
    ...selection,
    verdicts,
    words,
    outcome: method < 0 ? { kind: "none" } : { kind: "method", method },
  };
}
