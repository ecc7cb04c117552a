// Values from the trace as collapsible trees.
import type { ReactNode } from "react";
import type { Snapshot } from "../../../sandbox/trace";
import { ANY_LIST } from "../../../types/expression";
import { TypeLabel } from "../pictures/TypeLabels";

/** With more values than this, all start closed. */
const MOST_OPEN_TREES = 3;

interface BranchProps {
  name?: string;
  value: Snapshot;
  /** How many levels start open, counting this one. */
  openLevels: number;
}

function Branch({ name, value, openLevels }: BranchProps): ReactNode {
  const { type, text, parts = [], more = 0 } = value;
  const heading = (
    <>
      {name !== undefined && <span className="muted">{name}: </span>}
      {text === undefined ? (
        <TypeLabel type={type}>
          {type === ANY_LIST ? `list of ${parts.length + more}` : type}
        </TypeLabel>
      ) : (
        <code translate="no" className="message">
          {text}
        </code>
      )}
    </>
  );
  if (parts.length + more === 0) return <li className="leaf">{heading}</li>;
  return (
    <li>
      <details open={openLevels > 0}>
        <summary>{heading}</summary>
        <ul>
          {parts.map(([key, part], index) => (
            <Branch key={index} name={key} value={part} openLevels={openLevels - 1} />
          ))}
          {more > 0 && <li className="leaf muted">{more} more, which the trace leaves off</li>}
        </ul>
      </details>
    </li>
  );
}

export function ValueTrees({ values }: { values: readonly Snapshot[] }): ReactNode {
  if (values.length === 0)
    return <p className="muted">None so far. Play the run, or run to the end.</p>;
  return (
    <ul className="value-tree" translate="no">
      {values.map((value, index) => (
        <Branch key={index} value={value} openLevels={values.length > MOST_OPEN_TREES ? 0 : 2} />
      ))}
    </ul>
  );
}
