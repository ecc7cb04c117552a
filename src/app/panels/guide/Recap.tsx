// The end of a lesson: what it taught, how the predictions went, and where to go next.
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import catalog from "../../../library/catalog.json";
import { useEditor } from "../../state/editor";
import { openLesson, restartGuide } from "../../state/teaching/moves";
import { useGuidePlace } from "../../state/teaching/place";
import { showDialog, useView } from "../../state/view";
import Markdown from "../../ui/Markdown";

export default function Recap(): ReactNode {
  const { title, recap, steps = [] } = useEditor((state) => state.playground);
  const predictions = useGuidePlace((state) => state.predictions);
  const mode = useView((state) => state.mode);
  const asked = steps.filter(({ question }) => question).length;
  const guesses = Object.values(predictions).filter(({ guess }) => guess !== undefined);
  const right = guesses.filter(({ guess, answer }) => guess === answer).length;
  const isJudged = guesses.length > 0 && guesses.every(({ answer }) => answer !== undefined);
  const at = catalog.findIndex((entry) => entry.title === title);
  const next = at < 0 ? undefined : catalog[at + 1];
  return (
    <>
      <div aria-live="polite">
        <Markdown text={recap?.trim() || "That was the last step."} />
      </div>
      <div className="row wrap">
        {next ? (
          <button className="button small primary" onClick={() => openLesson(next.slug)}>
            Next lesson: {next.title} <ChevronRight />
          </button>
        ) : (
          <button className="button small" onClick={() => showDialog({ kind: "lessons" })}>
            More lessons
          </button>
        )}
        {asked > 0 && mode !== "present" && (
          <button className="button small" onClick={() => showDialog({ kind: "hand-in" })}>
            Hand in
          </button>
        )}
        <button className="button small" onClick={restartGuide}>
          Start again
        </button>
        {isJudged && (
          <span className="muted">
            You predicted {right} of {asked}.
          </span>
        )}
      </div>
    </>
  );
}
