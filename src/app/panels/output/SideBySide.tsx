// What Java prints, beside what it would print under the mechanisms that are being tried.
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import type { Run } from "../../../replay/steps";
import { counted, listed, shortened } from "../../../types/wording";
import { useJavasOwnRun } from "../../state/java/own-output";
import { goToCauseOf } from "../../state/playback";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/scrolling";

const MOST_ROWS = 500;

function linesOf({ output, failure }: Run): string[] {
  return [
    ...output.map(({ text }) => shortened(text, 2_000)),
    ...(failure ? [failure.message] : []),
  ];
}

export function SideBySide({ run }: { run: Run }): ReactNode {
  const own = useJavasOwnRun(run.compiled);
  const { families, isSound, problems } = run.compiled.definitions.java!;
  const tried = families
    .filter(({ mechanism, inJava }) => mechanism !== inJava)
    .map(({ name, mechanism }) => `${name} by ${mechanism}`);
  const [left, right] = [own ? linesOf(own) : [], linesOf(run)];
  const rows = Array.from(
    { length: Math.min(MOST_ROWS, Math.max(left.length, right.length)) },
    (_, at) => at,
  );
  const differing = rows.filter((at) => left[at] !== right[at]);
  const firstChange = own && isSound ? differing.at(0) : undefined;
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    if (firstChange !== undefined) bringIntoView(body.current!.rows[firstChange]);
  }, [firstChange]);
  return (
    <div className="dock-page output" tabIndex={0} role="region" aria-label="Output">
      {!isSound && (
        <ProblemList problems={problems.filter(({ severity }) => severity === "error")} />
      )}
      <table className="side-by-side">
        <thead>
          <tr>
            <th>Java prints</th>
            <th>
              With <span translate="no">{listed(tried)}</span>
              {own && isSound && (
                <span className="muted">
                  {differing.length === 0
                    ? ": the same"
                    : `: ${counted(differing.length, "line")} changed`}
                </span>
              )}
            </th>
          </tr>
        </thead>
        <tbody className="mono" translate="no" ref={body}>
          {rows.map((at) => (
            <tr key={at} data-differs={own !== undefined && isSound && left[at] !== right[at]}>
              <td>{left[at]}</td>
              <td>
                {run.output[at] ? (
                  <button onClick={() => goToCauseOf(run.output[at]!)}>{right[at] || " "}</button>
                ) : (
                  right[at]
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
