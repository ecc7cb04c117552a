// What Java prints, beside what it would print under the mechanisms that are being tried.
import { useEffect, useMemo, useRef } from "react";
import type { ReactNode } from "react";
import type { Run } from "../../../replay/steps";
import { listed, shortened, withCommas } from "../../../types/wording";
import { useJavasOwnRun } from "../../state/java/own-output";
import { goToCauseOf } from "../../state/playback";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/bring-into-view";
import { compareLines } from "./compared-lines";
import { LONGEST_LINE } from "./printed-lines";

export function SideBySide({ run }: { run: Run }): ReactNode {
  const own = useJavasOwnRun(run.compiled);
  const { families, isSound, problems } = run.compiled.definitions.java!;
  const tried = families
    .filter(({ isTried }) => isTried)
    .map(({ name, mechanism }) => `${name} by ${mechanism}`);
  const { rows, count, summary } = useMemo(() => compareLines(own, run), [own, run]);
  const isCompared = own !== undefined && isSound;
  const firstChange = isCompared ? rows.findIndex(({ left, right }) => left !== right) : -1;
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    if (firstChange >= 0) bringIntoView(body.current!.rows[firstChange]);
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
              {isCompared && <span className="muted">: {summary}</span>}
            </th>
          </tr>
        </thead>
        <tbody className="mono" translate="no" ref={body}>
          {rows.map(({ at, left, right }) => (
            <tr key={at} data-differs={isCompared && left !== right}>
              <td>{shortened(left ?? "", LONGEST_LINE)}</td>
              <td>
                {run.output[at] ? (
                  <button onClick={() => goToCauseOf(run.output[at]!)}>
                    {shortened(right || " ", LONGEST_LINE)}
                  </button>
                ) : (
                  right
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length < count && (
        <p className="printed muted">
          These are lines {withCommas(rows[0]!.at + 1)} to {withCommas(rows.at(-1)!.at + 1)} of{" "}
          {withCommas(count)}.
        </p>
      )}
    </div>
  );
}
