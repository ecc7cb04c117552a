// A class that is being graded. It lasts while the teacher looks into one answer after another.
import { create } from "zustand";
import type { Playground } from "../../../document/schema";
import type { Answer, Graded } from "../../../library/class-grades";
import { useEditor } from "../editor";

interface ClassState {
  /** The teacher's playground, and its address. */
  own?: { playground: Playground; address: string };
  rows: { answer: Answer; graded?: Graded }[];
  notes: string[];
  /** The answer that is open in the editor, for as long as nothing else is opened. */
  reviewed?: { name: string; opening: number };
}

export const useClass = create<ClassState>(() => ({ rows: [], notes: [] }));

/** The teacher's playground, while the editor shows an answer that was opened from its table. */
export function useReview(): { name: string; own: Playground } | undefined {
  const openings = useEditor((state) => state.openings);
  const { reviewed, own } = useClass();
  return own && reviewed?.opening === openings
    ? { name: reviewed.name, own: own.playground }
    : undefined;
}
