// How each method looks at each stage of a call.
import { applies, VERDICT_LABELS } from "../../mechanisms/explain";
import type { Verdict } from "../../mechanisms/mechanism";
import type { Stage } from "../../replay/navigation";

export type RowState = "chosen" | "candidate" | "out" | "tied" | "failed" | undefined;

export interface MethodLook {
  state: RowState;
  note?: string;
  /** The argument positions that do not fit. */
  marked?: readonly number[];
}

export function methodLook(verdict: Verdict, stage: Stage): MethodLook {
  const note = VERDICT_LABELS[verdict.kind];
  if (verdict.kind === "running") return { state: "out", note };
  if (stage === "candidates") return { state: "candidate" };
  if (!applies(verdict))
    return { state: "out", note, marked: "positions" in verdict ? verdict.positions : [] };
  if (stage === "applicable") return { state: "candidate", note: "applies" };
  return {
    state: verdict.kind === "chosen" || verdict.kind === "tied" ? verdict.kind : "out",
    note,
  };
}
