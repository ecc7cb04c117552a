// The flow as text, for people who would rather type.
import { useDeferredValue, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { LoadError } from "../../../document/load";
import type { Playground } from "../../../document/schema";
import { readPipe } from "../../../formats/pipe/read-pipe";
import { writePipe } from "../../../formats/pipe/write";
import { PIPE_WORDS } from "../../../library/pipe-words";
import { isError } from "../../../types/problem";
import { enterSubflow } from "../../state/canvas/shown-subflow";
import { aimAfresh } from "../../state/canvas/viewport";
import { download, fileStem } from "../../state/downloads";
import { edit, useEditor } from "../../state/editor";
import { useView } from "../../state/view";
import "./pipe.css";

function readDraft(text: string, base: Playground): { playground?: Playground; fault?: string } {
  try {
    const { playground, ofText } = readPipe(text, base, PIPE_WORDS);
    const fault = ofText.find(isError)?.message;
    return fault === undefined ? { playground } : { fault };
  } catch (thrown) {
    if (thrown instanceof LoadError) return { fault: thrown.message };
    throw thrown;
  }
}

function setDraft(pipeDraft: string | undefined): void {
  useView.setState({ pipeDraft });
}

/** Replaces the flow with the draft's, unless the draft has a fault. */
function buildDraft(): void {
  const draft = useView.getState().pipeDraft;
  if (draft === undefined) return;
  const { playground } = readDraft(draft, useEditor.getState().playground);
  if (!playground) return;
  enterSubflow(undefined);
  edit(() => playground, { select: {} });
  setDraft(undefined);
  // The new nodes have to be drawn before the view can be aimed at them.
  setTimeout(aimAfresh, 80);
}

function hintFor(obstacle: string | undefined, isFocused: boolean): string {
  if (obstacle !== undefined) return `${obstacle} Text typed here would replace the flow.`;
  return isFocused ? "Ctrl+Enter builds the graph." : "";
}

export default function PipeText(): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const draft = useView((state) => state.pipeDraft);
  const [isFocused, setFocused] = useState(false);
  const { text: current = "", obstacle } = useMemo(
    () => writePipe(compiled, PIPE_WORDS),
    [compiled],
  );
  const settled = useDeferredValue(draft);
  const fault = useMemo(
    () => (settled === undefined ? undefined : readDraft(settled, compiled.playground).fault),
    [settled, compiled],
  );
  const hint = hintFor(draft === undefined ? obstacle : undefined, isFocused);
  return (
    <div className="dock-page stack">
      <textarea
        className="control mono fill pipe-text"
        aria-label="Pipe text"
        aria-invalid={fault !== undefined}
        placeholder="AppleTree 3 | ApplePress | AppleSave cider.sav"
        spellCheck={false}
        autoCapitalize="off"
        value={draft ?? current}
        onChange={({ target }) => setDraft(target.value === current ? undefined : target.value)}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === "Enter" && (ctrlKey || metaKey) && buildDraft()
        }
      />
      <div className="row">
        <span className={`grow ${fault === undefined ? "muted" : "fault"}`} role="status">
          {fault ?? hint}
        </span>
        {draft === undefined ? (
          <button
            className="button small"
            disabled={current === ""}
            onClick={() => download(`${fileStem(compiled.playground)}.pipe`, current, "text/plain")}
          >
            Download
          </button>
        ) : (
          <button className="button small" onClick={() => setDraft(undefined)}>
            Discard
          </button>
        )}
        <button
          className="button small primary"
          disabled={draft === undefined || fault !== undefined}
          onClick={buildDraft}
        >
          Build the graph
        </button>
      </div>
    </div>
  );
}
