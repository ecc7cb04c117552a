// Why a text field's draft cannot be committed. Each gives undefined for a draft that can.
import { nameFault } from "../../types/identifiers";
import type { NameRole } from "../../types/identifiers";

export function numberFault(draft: string): string | undefined {
  return draft.trim() !== "" && Number.isFinite(Number(draft)) ? undefined : "Type a number, such as 2.5.";
}

export function wholeNumberFault(least: number, most: number): (draft: string) => string | undefined {
  return (draft) =>
    /^\d+$/.test(draft.trim()) && Number(draft) >= least && Number(draft) <= most
      ? undefined
      : `Type a whole number from ${least} to ${most.toLocaleString("en")}.`;
}

export function freeNameFault(
  role: NameRole,
  isTaken: (name: string) => boolean,
): (draft: string) => string | undefined {
  return (draft) => (isTaken(draft) ? `The name ${draft} is taken.` : nameFault(draft, role));
}

export function fieldNameFault(taken: readonly string[]): (draft: string) => string | undefined {
  return (draft) => (taken.includes(draft) ? `There is already a field called ${draft}.` : nameFault(draft, "field"));
}
