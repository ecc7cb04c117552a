// Monaco, set up for this app. Import it lazily: it is several times the size of everything else.
import * as monaco from "monaco-editor/editor";
import "monaco-editor/features/register.all";
import "monaco-editor/languages/definitions/typescript/register";
import * as typescript from "monaco-editor/languages/features/typescript/register";
import type { Problem } from "../../../types/problem";
import "./code.css";
import { setUpMonaco } from "./monaco-settings";

export { monaco, typescript };

// Monaco's settings are global, and have to be made before its first model.
setUpMonaco();

export const EDITOR_OPTIONS = {
  automaticLayout: true,
  // Every extra layer slows the painting of the canvas.
  disableLayerHinting: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 4,
  minimap: { enabled: false, showRegionSectionHeaders: false, showMarkSectionHeaders: false },
  links: false,
  // These show nothing here, yet would have TypeScript check the program anew on each keystroke.
  inlayHints: { enabled: "off" },
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  codeLens: false,
  inlineSuggest: { enabled: false },
  colorDecorators: false,
  stickyScroll: { enabled: false },
  bracketPairColorization: { enabled: false },
  hideCursorInOverviewRuler: true,
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  overviewRulerBorder: false,
  renderLineHighlight: "none",
  occurrencesHighlight: "off",
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: "off",
  wordWrap: "on",
  wordWrapBreakBeforeCharacters: "",
  wordWrapBreakAfterCharacters: " \t",
  wrappingIndent: "indent",
  fixedOverflowWidgets: true,
  padding: { top: 8, bottom: 8 },
} satisfies monaco.editor.IEditorOptions;

export function createModel(language: string, uri?: string): monaco.editor.ITextModel {
  const model = monaco.editor.createModel(
    "",
    language,
    uri === undefined ? undefined : monaco.Uri.parse(uri),
  );
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  return model;
}

/**
 * TypeScript's worker, up to date with a model. Monaco sets the language up in its own time, and
 * throws until then, so this keeps trying for ten seconds.
 */
export async function typeScriptFor(
  model: monaco.editor.ITextModel,
): Promise<typescript.TypeScriptWorker> {
  for (let attempt = 0; ; attempt++) {
    try {
      const workerFor = await typescript.getTypeScriptWorker();
      return await workerFor(model.uri);
    } catch (thrown) {
      if (attempt > 100) throw thrown;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

export function diagnosticText({ messageText }: typescript.Diagnostic): string {
  return typeof messageText === "string" ? messageText : messageText.messageText;
}

export function markerSeverity(severity: Problem["severity"]): monaco.MarkerSeverity {
  return severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning;
}
