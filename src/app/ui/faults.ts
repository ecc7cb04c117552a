// Checks for a text field's `validate`. Each says why a draft cannot be committed, or gives
// undefined if it can.
import { nameFault } from "../../types/identifiers";
import type { NameRole } from "../../types/identifiers";
import { withCommas } from "../../types/wording";

type Validate = (draft: string) => string | undefined;

export function numberFault(draft: string): string | undefined {
  return draft.trim() !== "" && Number.isFinite(Number(draft))
    ? undefined
    : "Type a number, such as 2.5.";
}

export function wholeNumberFault(least: number, most: number): Validate {
  return (draft) =>
    /^\d+$/.test(draft.trim()) && Number(draft) >= least && Number(draft) <= most
      ? undefined
      : `Type a whole number from ${least} to ${withCommas(most)}.`;
}

export function freeNameFault(role: NameRole, isTaken: (name: string) => boolean): Validate {
  return (draft) => (isTaken(draft) ? `The name ${draft} is taken.` : nameFault(draft, role));
}

export function fieldNameFault(
  taken: readonly string[],
  inherited: readonly string[] = [],
): Validate {
  return (draft) => {
    if (!taken.includes(draft)) return nameFault(draft, "field");
    const hiding = inherited.includes(draft)
      ? " It is inherited, and a field cannot hide its parent's here as it can in Java."
      : "";
    return `There is already a field called ${draft}.${hiding}`;
  };
}
