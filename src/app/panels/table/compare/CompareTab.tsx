// One operation under several mechanisms.
import { useState } from "react";
import type { ReactNode } from "react";
import { MechanismChoice } from "../../../kinds/parts/MechanismChoice";
import { Segments } from "../../../ui/choices";
import { NO_OPERATION, useFocus } from "../focus";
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
  const focus = useFocus();
  const [view, setView] = useState<keyof typeof VIEWS>("calls");
  if (!focus) return NO_OPERATION;
  if (focus.operation.own)
    return (
      <div className="pane">
        <div className="row wrap table-controls">
          {focus.picker}
          <MechanismChoice operation={focus.operation} />
        </div>
        <p className="empty">
          Choose another mechanism for these Java methods, and Output shows what would change.
        </p>
      </div>
    );
  const key = `${view} ${focus.operation.name}`;
  return (
    <div className="pane">
      <div className="row wrap table-controls">
        {focus.picker}
        <Segments
          className="wrap"
          label="What to compare"
          value={view}
          options={VIEWS}
          onChange={setView}
        />
      </div>
      {view === "calls" && <CallsView key={key} focus={focus} />}
      {view === "code" && <CodeView key={key} focus={focus} />}
      {view === "race" && <RaceView key={key} focus={focus} />}
      {(view === "type" || view === "operation") && (
        <WhatIfView key={key} focus={focus} adds={view} />
      )}
    </div>
  );
}
