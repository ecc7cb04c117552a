// For each mechanism, the existing declarations that a change would make one edit.
import { ChevronLeft } from "lucide-react";
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { addingOperation, addingType, impactOf } from "../../../../compiler/what-if";
import type { Impact } from "../../../../compiler/what-if";
import { MECHANISM_NAMES } from "../../../../mechanisms";
import { counted } from "../../../../types/wording";
import { useEditor } from "../../../state/editor";
import { Check } from "../../../ui/controls";
import { Prose } from "../../../ui/Prose";
import type { Focus } from "../focus";
import { Diff } from "./Diff";

function Edits({ impact: { refusal, changed } }: { impact: Impact }): ReactNode {
  if (refusal !== undefined)
    return (
      <span className="muted">
        <Prose text={refusal} />
      </span>
    );
  if (changed.length === 0) return <span className="untouched">nothing</span>;
  return changed.map((name) => (
    <code translate="no" key={name} className="touched">
      {name}
    </code>
  ));
}

export function WhatIfView({
  focus: { operation, hierarchy },
  adds,
}: {
  focus: Focus;
  adds: "type" | "operation";
}): ReactNode {
  const playground = useEditor((state) => state.compiled.playground);
  const [withMethods, setWithMethods] = useState(true);
  const [opened, open] = useState<string>();
  const { description, impacts } = useMemo(() => {
    const change =
      adds === "type"
        ? addingType(playground, operation, hierarchy, withMethods)
        : addingOperation(playground, operation, hierarchy);
    return {
      description: change.description,
      impacts: new Map(MECHANISM_NAMES.map((name) => [name, impactOf(playground, change, name)])),
    };
  }, [playground, operation, hierarchy, adds, withMethods]);

  const shown = opened === undefined ? undefined : impacts.get(opened);
  if (shown) {
    return (
      <>
        <div className="row table-controls">
          <button className="button small" onClick={() => open(undefined)}>
            <ChevronLeft /> Back
          </button>
          <span className="clipped">
            <Prose text={`${opened}: ${description}`} />
          </span>
        </div>
        <Diff before={shown.before.text} after={shown.after.text} />
      </>
    );
  }
  return (
    <>
      <div className="row wrap table-controls">
        <p className="grow">
          <Prose text={description} />
        </p>
        {adds === "type" && (
          <Check checked={withMethods} onChange={setWithMethods}>
            With methods
          </Check>
        )}
      </div>
      <div className="fill scrolls table-box">
        <table className="impacts" aria-label="Edits by mechanism">
          <thead>
            <tr className="caption">
              <th>Mechanism</th>
              <th>Existing code to edit</th>
              <th>New code</th>
            </tr>
          </thead>
          <tbody>
            {[...impacts].map(([name, impact]) => (
              <tr key={name}>
                <th scope="row" translate="no">
                  {name}
                </th>
                <td>
                  <div className="row wrap">
                    <Edits impact={impact} />
                  </div>
                </td>
                <td>
                  {impact.refusal === undefined && (
                    <button
                      className="button link small"
                      title={impact.added.join(", ")}
                      aria-label={`Show the diff for ${name}`}
                      onClick={() => open(name)}
                    >
                      {impact.added.length > 0
                        ? counted(impact.added.length, "declaration")
                        : "inside those"}{" "}
                      · diff
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
