// Edits a body: in Monaco where it can, and meanwhile or otherwise in a plain text box.
import { lazy, Suspense, useEffect, useRef, useState } from "react";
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
  /**
   * Asks the editor to take the focus, with all its text selected or with the cursor at the end.
   * It then calls `onFocused`.
   */
  focusing?: "all" | "end" | undefined;
  onFocused?(): void;
}

export function BodyEditor(props: BodyEditorProps): ReactNode {
  const { label, text, onChange, focusing, onFocused } = props;
  const box = useRef<HTMLTextAreaElement>(null);
  // Whoever is in the plain box when Monaco has loaded goes on in Monaco.
  const [handover, setHandover] = useState<BodyEditorProps["focusing"]>();
  useEffect(() => {
    if (!focusing || !box.current) return;
    box.current.focus();
    box.current.select();
    setHandover(focusing);
    onFocused?.();
  }, [focusing, onFocused]);
  const finishHandover = (): void => {
    setHandover(undefined);
    onFocused?.();
  };
  const plain = (
    <textarea
      className="control mono"
      aria-label={label}
      ref={box}
      rows={3}
      spellCheck={false}
      value={text}
      onChange={(event) => {
        setHandover("end");
        onChange(event.target.value);
      }}
      onFocus={() => setHandover((wanted) => wanted ?? "end")}
      onBlur={({ relatedTarget }) => relatedTarget && setHandover(undefined)}
    />
  );
  return HAS_MONACO ? (
    <Suspense fallback={plain}>
      <MonacoBody {...props} focusing={focusing ?? handover} onFocused={finishHandover} />
    </Suspense>
  ) : (
    plain
  );
}
