// Why one cell is what it is, with a button for a method of its own.
import { X } from "lucide-react";
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { mechanismOf } from "../../../mechanisms";
import { explainCandidates } from "../../../mechanisms/explain";
import type { Call } from "../../../mechanisms/mechanism";
import { callLabel } from "../../../mechanisms/operation";
import { NULL } from "../../../types/expression";
import { applyFix } from "../../state/fixing";
import { IconButton } from "../../ui/controls";
import { Prose } from "../../ui/Prose";
import { Verdicts } from "../../ui/Verdicts";

export function CallDetails({ call, onClose }: { call: Call; onClose(): void }): ReactNode {
  const { operation, runTimeTypes } = call;
  const selection = mechanismOf(operation).select(call);
  const hasOwnMethod = operation.methods.some(({ on }) => on.join() === runTimeTypes.join());
  const offersOwn =
    !operation.javaMechanism &&
    !hasOwnMethod &&
    !runTimeTypes.includes(NULL) &&
    selection.outcome.kind === "method";
  const box = useRef<HTMLElement>(null);
  const label = callLabel(operation, runTimeTypes);
  useEffect(() => void box.current?.scrollTo(0, 0), [label]);
  return (
    <section className="call-details" ref={box} aria-label={`Why ${label}`} tabIndex={0}>
      <div className="row wrap">
        <strong className="mono grow" translate="no">
          {label} <span className="muted">under {operation.mechanism}</span>
        </strong>
        {offersOwn && (
          <button
            className="button small"
            onClick={() =>
              applyFix({ kind: "add-method", operation: operation.name, on: [...runTimeTypes] })
            }
          >
            Add its method
          </button>
        )}
        <IconButton icon={X} className="small" label="Close the explanation" onClick={onClose} />
      </div>
      <p className="muted">
        <Prose text={explainCandidates(call, selection)} />
      </p>
      <Verdicts call={call} selection={selection} stage="choice" />
    </section>
  );
}
