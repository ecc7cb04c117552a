// Two programs in Monaco's diff view.
import { useEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { textScale } from "../../../state/view";
import { createModel, EDITOR_OPTIONS, monaco } from "../../../ui/code/monaco";

export default function DiffEditor({
  before,
  after,
}: {
  before: string;
  after: string;
}): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneDiffEditor>();
  useEffect(() => {
    const models = { original: createModel("typescript"), modified: createModel("typescript") };
    const created = monaco.editor.createDiffEditor(host.current!, {
      ...EDITOR_OPTIONS,
      fontSize: 12 * textScale(),
      lineHeight: 18 * textScale(),
      readOnly: true,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      glyphMargin: false,
      // Room for the sign of an added or a removed line.
      lineDecorationsWidth: 16,
      renderSideBySideInlineBreakpoint: 560,
      originalAriaLabel: "First program",
      modifiedAriaLabel: "Second program",
    });
    created.setModel(models);
    setEditor(created);
    return () => {
      created.setModel(null);
      created.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, []);
  useEffect(() => {
    const models = editor?.getModel();
    if (!editor || !models) return;
    models.original.setValue(before);
    models.modified.setValue(after);
    const listener = editor.onDidUpdateDiff(() => {
      const first = editor.getLineChanges()?.[0];
      if (!first) return;
      editor.revealLineNearTop(Math.max(1, first.modifiedStartLineNumber));
      listener.dispose();
    });
    return () => listener.dispose();
  }, [editor, before, after]);
  return <div className="code-host nokey" translate="no" ref={host} />;
}
