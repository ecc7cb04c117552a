// Students against checks. A name opens that student's answer.
import { Check as Tick, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Check } from "../../../document/teaching";
import { failuresByCheck, scoreOf, shownName } from "../../../library/class-grades";
import type { Graded } from "../../../library/class-grades";
import { listed, shortened } from "../../../types/wording";
import { review } from "../../state/teaching/class-grading";
import { Prose } from "../../ui/Prose";

interface Props {
  graded: readonly Graded[];
  checks: readonly Check[];
}

function MostFailed({ graded, checks }: Props): ReactNode {
  const failures = failuresByCheck(graded, checks);
  const most = Math.max(0, ...failures);
  const titles = checks.filter((_, at) => failures[at] === most).map(({ title }) => `“${title}”`);
  const opened = graded.filter(({ playground }) => playground).length;
  if (most === 0) return null;
  return (
    <p>
      <strong>Failed most:</strong>{" "}
      <Prose text={`${listed(titles, "and", 3)}, by ${most} of ${opened}.`} />
    </p>
  );
}

function ResultCell({ result }: { result: Graded["results"][number] | undefined }): ReactNode {
  if (!result) return <td className="check-result" />;
  const passes = result.fault === undefined;
  return (
    <td className="check-result" data-state={passes ? "chosen" : "failed"} title={result.fault}>
      {passes ? <Tick aria-label="passes" /> : <X aria-label="fails" />}
    </td>
  );
}

function Student({
  student,
  checks,
  hasPredictions,
}: {
  student: Graded;
  checks: Props["checks"];
  hasPredictions: boolean;
}): ReactNode {
  const { playground, results, predictions } = student;
  const name = shownName(student);
  const { passed, note } = scoreOf(student, checks);
  return (
    <tr>
      <th scope="row" translate="no">
        {playground ? (
          <button className="button link" onClick={() => void review(student)}>
            {name}
          </button>
        ) : (
          name
        )}
      </th>
      {checks.length > 0 && <td>{`${passed}/${checks.length}`}</td>}
      {checks.map((_, at) => (
        <ResultCell key={at} result={results[at]} />
      ))}
      {hasPredictions && <td>{predictions && `${predictions.right}/${predictions.asked}`}</td>}
      <td className="muted class-note">
        <Prose text={shortened(note, 140)} />
      </td>
    </tr>
  );
}

export function ClassTable({ graded, checks }: Props): ReactNode {
  const hasPredictions = graded.some(({ predictions }) => predictions);
  const headings = [
    "Student",
    ...(checks.length > 0 ? ["Score"] : []),
    ...checks.map(({ title }) => title),
    ...(hasPredictions ? ["Predicted"] : []),
    "Note",
  ];
  return (
    <>
      <MostFailed graded={graded} checks={checks} />
      <div className="class-table scrolls" tabIndex={0} role="region" aria-label="Grades">
        <table>
          <thead>
            <tr>
              {headings.map((heading, at) => (
                <th key={at} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {graded.map((student, at) => (
              <Student key={at} {...{ student, checks, hasPredictions }} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
