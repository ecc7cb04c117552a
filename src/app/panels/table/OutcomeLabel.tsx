// A call's outcome in a cell. Each method has a number and a colour, and gaps and ties have a word
// and a pattern.
import type { CSSProperties, ReactNode } from "react";
import type { Outcome } from "../../../mechanisms/mechanism";
import { methodLabel } from "../../../mechanisms/operation";
import type { Operation } from "../../../mechanisms/operation";
import { tint } from "../../ui/pictures/TypeLabels";

const BRIEF_WORDS = { none: "gap", ambiguous: "tie" };

/** Steps of the golden angle keep any number of neighbouring methods apart. */
export function methodTint(method: number): CSSProperties {
  return tint((265 + method * 137.5) % 360);
}

export function outcomeLook(outcome: Outcome): { className: string; style?: CSSProperties } {
  return outcome.kind === "method"
    ? { className: "tinted", style: methodTint(outcome.method) }
    : { className: outcome.kind };
}

export function outcomeWords(outcome: Outcome, operation: Operation): string {
  if (outcome.kind === "method") return methodLabel(operation, outcome.method);
  return outcome.kind === "none" ? "no method" : "ambiguous";
}

export function OutcomeLabel({
  outcome,
  operation,
  isBrief,
}: {
  outcome: Outcome;
  operation: Operation;
  isBrief: boolean;
}): ReactNode {
  if (outcome.kind !== "method")
    return isBrief ? BRIEF_WORDS[outcome.kind] : outcomeWords(outcome, operation);
  const { on, label } = operation.methods[outcome.method]!;
  return (
    <span translate="no">
      <b>{outcome.method + 1}</b>
      {!isBrief && ` ${label ?? on.join(", ")}`}
    </span>
  );
}
