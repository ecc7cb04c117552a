// Edits a body: in Monaco where it can, and meanwhile or otherwise in a plain text box.
import { lazy, Suspense, useEffect, useRef } from "react";
import type { ReactNode } from "react";
import type { BodyContext } from "../../../compiler/body-shadow";
import type { Problem } from "../../../types/problem";
import { HAS_MONACO } from "./has-monaco";

const MonacoBody = lazy(async () => {
  const loaded = await import("./MonacoBody");
  loaded.registerBodyLanguage();
  return loaded;
});

export interface BodyEditorProps {
  label: string;
  text: string;
  context: BodyContext;
  /** Those with a line are marked on it. */
  problems: readonly Problem[];
  onChange(text: string): void;
  /** Asks the editor to take the focus, with all its text selected. It then calls `onFocused`. */
  wantsFocus?: boolean;
  onFocused?(): void;
}

export function BodyEditor(props: BodyEditorProps): ReactNode {
  const { label, text, onChange, wantsFocus, onFocused } = props;
  const box = useRef<HTMLTextAreaElement>(null);
  const boxInUse = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (!wantsFocus || !box.current) return;
    box.current.focus();
    box.current.select();
    onFocused?.();
  }, [wantsFocus, onFocused]);
  const plain = (
    <textarea
      className="control mono"
      aria-label={label}
      ref={box}
      rows={3}
      spellCheck={false}
      value={text}
      onChange={(event) => onChange(event.target.value)}
      onFocus={({ target }) => (boxInUse.current = target)}
      // Being replaced blurs the box too, but gives the focus to nothing.
      onBlur={({ relatedTarget }) => relatedTarget && (boxInUse.current = null)}
    />
  );
  return HAS_MONACO ? (
    <Suspense fallback={plain}>
      <MonacoBody {...props} boxInUse={boxInUse} />
    </Suspense>
  ) : (
    plain
  );
}
