// One operation under several mechanisms.
import { useState } from "react";
import type { ReactNode } from "react";
import { MechanismChoice } from "../../../kinds/parts/MechanismChoice";
import { Segments } from "../../../ui/choices";
import { NO_OPERATION, useSubject } from "../subject";
import "../table.css";
import { CallsView } from "./CallsView";
import { CodeView } from "./CodeView";
import "./compare.css";
import { RaceView } from "./RaceView";
import { WhatIfView } from "./WhatIfView";

const VIEWS = {
  calls: "Calls",
  code: "Code",
  type: "What if I add a type?",
  operation: "What if I add an operation?",
  race: "Race",
};

export default function CompareTab(): ReactNode {
  const subject = useSubject();
  const [view, setView] = useState<keyof typeof VIEWS>("calls");
  if (!subject) return NO_OPERATION;
  if (subject.operation.javaMechanism)
    return (
      <div className="pane">
        <div className="row wrap table-controls">
          {subject.picker}
          <MechanismChoice operation={subject.operation} />
        </div>
        <p className="empty">
          Choose another mechanism for these Java methods, and Output shows what would change.
        </p>
      </div>
    );
  const key = `${view} ${subject.operation.name}`;
  return (
    <div className="pane">
      <div className="row wrap table-controls">
        {subject.picker}
        <Segments
          className="wrap"
          label="What to compare"
          value={view}
          options={VIEWS}
          onChange={setView}
        />
      </div>
      {view === "calls" && <CallsView key={key} subject={subject} />}
      {view === "code" && <CodeView key={key} subject={subject} />}
      {view === "race" && <RaceView key={key} subject={subject} />}
      {(view === "type" || view === "operation") && (
        <WhatIfView key={key} subject={subject} adds={view} />
      )}
    </div>
  );
}
