// The Problems tab.
import type { ReactNode } from "react";
import { useProblems } from "../../state/use-problems";
import { ProblemList } from "../../ui/ProblemList";

export function Problems(): ReactNode {
  const problems = useProblems();
  return problems.length === 0 ? (
    <p className="empty">No problems.</p>
  ) : (
    <div className="dock-page">
      <ProblemList problems={problems} />
    </div>
  );
}
