// Edits a body: in Monaco where it can, and meanwhile or otherwise in a plain text box.
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";
import type { BodyContext } from "../../compiler/body-shadow";
import type { Problem } from "../../types/problem";
import { HAS_MONACO } from "./monaco-wanted";

const MonacoBody = lazy(() => import("./MonacoBody"));

export interface BodyEditorProps {
  label: string;
  text: string;
  context: BodyContext;
  /** Those with a line are marked on it. */
  problems: readonly Problem[];
  onChange(text: string): void;
}

export function BodyEditor(props: BodyEditorProps): ReactNode {
  const { label, text, onChange } = props;
  const plain = (
    <textarea
      className="control mono"
      aria-label={label}
      rows={3}
      spellCheck={false}
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  );
  return HAS_MONACO ? (
    <Suspense fallback={plain}>
      <MonacoBody {...props} />
    </Suspense>
  ) : (
    plain
  );
}
