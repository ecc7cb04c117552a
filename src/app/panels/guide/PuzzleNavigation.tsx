// The controls that choose a puzzle's level, and go on to the next puzzle.
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { LEVELS, puzzleAfter } from "../../../library/practice/slugs";
import type { PuzzleName } from "../../../library/practice/slugs";
import { openPuzzle } from "../../state/teaching/moves";
import { Choice } from "../../ui/controls";

export function PuzzleNavigation({ puzzle }: { puzzle: PuzzleName }): ReactNode {
  return (
    <>
      <Choice
        label="Level"
        value={String(puzzle.level)}
        options={LEVELS}
        onChange={(level) => openPuzzle({ ...puzzle, level: Number(level) })}
      />
      <button className="button small primary" onClick={() => openPuzzle(puzzleAfter(puzzle))}>
        Next puzzle <ChevronRight />
      </button>
    </>
  );
}
