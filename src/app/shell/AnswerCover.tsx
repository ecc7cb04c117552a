// Stands in for a panel that would answer the open question.
import type { ReactNode } from "react";
import { setPeeking } from "../state/teaching/predicting";
import { useView } from "../state/view";

export function AnswerCover({ children }: { children: ReactNode }): ReactNode {
  if (!useView((state) => state.hidesAnswer)) return children;
  return (
    <div className="empty answer-cover">
      <p>This would tell the answer. Predict first.</p>
      <button className="button small" onClick={() => setPeeking(true)}>
        Show it anyway
      </button>
    </div>
  );
}
