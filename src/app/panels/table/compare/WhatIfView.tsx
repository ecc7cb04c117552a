// For each mechanism, the existing declarations that have to be edited to make a change.
import { ChevronLeft } from "lucide-react";
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { addingOperation, addingType, impactOf } from "../../../../compiler/impact";
import type { Impact } from "../../../../compiler/impact";
import { MECHANISM_NAMES } from "../../../../mechanisms";
import { counted } from "../../../../types/wording";
import { useEditor } from "../../../state/editor";
import { Checkbox } from "../../../ui/controls";
import { Prose } from "../../../ui/Prose";
import type { Subject } from "../subject";
import { Diff } from "./Diff";

function Edits({ impact: { fault, changed } }: { impact: Impact }): ReactNode {
  if (fault !== undefined)
    return (
      <span className="muted">
        <Prose text={fault} />
      </span>
    );
  if (changed.length === 0) return <span className="untouched">nothing</span>;
  return changed.map((name) => (
    <code translate="no" key={name} className="touched">
      {name}
    </code>
  ));
}

function ImpactRow({
  mechanism,
  impact,
  onOpen,
}: {
  mechanism: string;
  impact: Impact;
  onOpen(): void;
}): ReactNode {
  const { added, fault } = impact;
  return (
    <tr>
      <th scope="row" translate="no">
        {mechanism}
      </th>
      <td>
        <div className="row wrap">
          <Edits impact={impact} />
        </div>
      </td>
      <td>
        {fault === undefined && (
          <button
            className="button link small"
            title={added.join(", ")}
            aria-label={`Show the diff for ${mechanism}`}
            onClick={onOpen}
          >
            {added.length > 0 ? counted(added.length, "declaration") : "inside those"} · diff
          </button>
        )}
      </td>
    </tr>
  );
}

function ImpactDiff({
  title,
  impact,
  onBack,
}: {
  title: string;
  impact: Impact;
  onBack(): void;
}): ReactNode {
  return (
    <>
      <div className="row table-controls">
        <button className="button small" onClick={onBack}>
          <ChevronLeft /> Back
        </button>
        <span className="clipped">
          <Prose text={title} />
        </span>
      </div>
      <Diff before={impact.before.text} after={impact.after.text} />
    </>
  );
}

function ImpactTable({
  impacts,
  onOpen,
}: {
  impacts: ReadonlyMap<string, Impact>;
  onOpen(mechanism: string): void;
}): ReactNode {
  return (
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
          <ImpactRow key={name} mechanism={name} impact={impact} onOpen={() => onOpen(name)} />
        ))}
      </tbody>
    </table>
  );
}

export function WhatIfView({
  subject: { operation, hierarchy },
  adds,
}: {
  subject: Subject;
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
  if (shown)
    return (
      <ImpactDiff
        title={`${opened}: ${description}`}
        impact={shown}
        onBack={() => open(undefined)}
      />
    );
  return (
    <>
      <div className="row wrap table-controls">
        <p className="grow">
          <Prose text={description} />
        </p>
        {adds === "type" && (
          <Checkbox checked={withMethods} onChange={setWithMethods}>
            With methods
          </Checkbox>
        )}
      </div>
      <div className="fill scrolls table-box">
        <ImpactTable impacts={impacts} onOpen={open} />
      </div>
    </>
  );
}
