// What the controls know of the page around them: its actions and the checked playground. The
// shell provides both, so that the controls depend on no store.
import { createContext, use } from "react";
import type { Checked } from "../../compiler/check";
import type { Hierarchy } from "../../types/hierarchy";
import type { Fix, Place, Problem } from "../../types/problem";

export interface Actions {
  select(place: Place): void;
  goToProblem(problem: Problem): void;
  applyFix(fix: Fix): void;
  undo(): void;
  redo(): void;
  closeDialog(): void;
  savePlayground(): void;
  showError(message: string): void;
}

export const ActionsContext = createContext<Actions | undefined>(undefined);
export const CheckedContext = createContext<Checked | undefined>(undefined);

export function useActions(): Actions {
  return use(ActionsContext)!;
}

export function useChecked(): Checked {
  return use(CheckedContext)!;
}

export function useHierarchy(): Hierarchy {
  return useChecked().definitions.hierarchy;
}
