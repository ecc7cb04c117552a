// Problems, each leading to its place and offering its fixes.
import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { fixLabel } from "../../document/fixes";
import type { Fix, Problem } from "../../types/problem";
import { useActions } from "./contexts";
import "./problems.css";
import { Prose } from "./Prose";

const MOST_SHOWN = 200;

export function FixButtons({ fixes = [] }: { fixes: readonly Fix[] | undefined }): ReactNode {
  const { applyFix } = useActions();
  return fixes.map((fix, index) => (
    <button key={index} className="button small" onClick={() => applyFix(fix)}>
      <Prose text={fixLabel(fix)} />
    </button>
  ));
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { goToProblem } = useActions();
  if (problems.length === 0) return null;
  return (
    <ul className="problems">
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <li key={index} data-severity={problem.severity}>
          <button className="problem" onClick={() => goToProblem(problem)}>
            {problem.severity === "error" ? (
              <CircleAlert aria-label="Error" />
            ) : (
              <TriangleAlert aria-label="Warning" />
            )}
            <span className="message">
              {problem.file !== undefined && (
                <span className="mono muted" translate="no">
                  {`${problem.file.replace(/.*\//, "")}:${problem.line} `}
                </span>
              )}
              <Prose text={problem.message} />
            </span>
          </button>
          <FixButtons fixes={problem.fixes} />
        </li>
      ))}
      {problems.length > MOST_SHOWN && (
        <li className="muted">And {problems.length - MOST_SHOWN} more.</li>
      )}
    </ul>
  );
}
