// Monaco, set up for this app. Import it lazily: it is several times the size of everything else.
import * as monaco from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/register.all";
import "monaco-editor/languages/definitions/typescript/register";
import * as typescript from "monaco-editor/languages/features/typescript/register";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { CONSOLE_METHODS } from "../../../bodies/host-names";
import "./code.css";

export { monaco, typescript };

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
};

// No DOM library: completion should offer only what the sandbox has.
typescript.typescriptDefaults.setCompilerOptions({
  strict: true,
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  lib: ["lib.es2023.d.ts"],
  allowNonTsExtensions: true,
});
typescript.typescriptDefaults.setDiagnosticsOptions({
  noSemanticValidation: true,
  noSyntaxValidation: true,
  noSuggestionDiagnostics: true,
});
typescript.typescriptDefaults.addExtraLib(
  `declare const console: { ${CONSOLE_METHODS.map((name) => `${name}(...values: unknown[]): void;`).join(" ")} };`,
  "file:///sandbox.d.ts",
);

typescript.typescriptDefaults.addExtraLib(
  `declare module "node:fs" {
    export function existsSync(path: string): boolean;
    export function mkdirSync(path: string, options: object): void;
    export function readFileSync(path: string): Uint8Array;
    export function readSync(descriptor: number, into: Uint8Array): number;
    export function writeFileSync(path: string | number, text: string): void;
  }`,
  "file:///files.d.ts",
);

const PALETTES = {
  light: {
    base: "vs",
    panel: "#ffffff",
    muted: "#5d5f75",
    keyword: "5148d0",
    string: "116b44",
    number: "9a4a00",
    type: "0b6785",
  },
  dark: {
    base: "vs-dark",
    panel: "#1b1c23",
    muted: "#b4b6c8",
    keyword: "b4b0ff",
    string: "8fe3b8",
    number: "f5c66b",
    type: "7fd3f0",
  },
} as const;

for (const [name, { base, panel, muted, keyword, string, number, type }] of Object.entries(
  PALETTES,
)) {
  const colours = { keyword, string, number, "type.identifier": type, comment: muted.slice(1) };
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: Object.entries(colours).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      "editor.background": panel,
      "editorLineNumber.foreground": muted,
      "editorLineNumber.dimmedForeground": muted,
    },
  });
}
const page = document.documentElement;
const followTheme = (): void => monaco.editor.setTheme(page.dataset.theme ?? "light");
followTheme();
new MutationObserver(followTheme).observe(page, { attributeFilter: ["data-theme"] });
void document.fonts
  .load('12px "JetBrains Mono Variable"')
  .then(() => monaco.editor.remeasureFonts());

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

/** The one stretch of the model that differs from `text`, and what belongs there. */
function difference(
  model: monaco.editor.ITextModel,
  text: string,
  isByLines: boolean,
): monaco.editor.ISingleEditOperation {
  const old = model.getValue();
  const most = Math.min(old.length, text.length);
  const splitsPair = (offset: number): boolean => /[\udc00-\udfff]/.test(old[offset] ?? "");
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head > 0 && (isByLines ? old[head - 1] !== "\n" : splitsPair(head))) head--;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  while (tail > 0 && (isByLines ? old.at(-tail) !== "\n" : splitsPair(old.length - tail))) tail--;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(head),
    model.getPositionAt(old.length - tail),
  );
  return { range, text: text.slice(head, text.length - tail) };
}

/** For a model that nobody types in, and so has no history to corrupt. Folds and the scroll position stay. */
export function updateReadOnlyText(model: monaco.editor.ITextModel, text: string): void {
  if (model.getValue() !== text) model.applyEdits([difference(model, text, true)]);
}

/** Brings an editor up to a change that was made elsewhere, and leaves the cursor after it. */
export function updateEditorText(editor: monaco.editor.ICodeEditor, text: string): void {
  const model = editor.getModel()!;
  if (model.getValue() === text) return;
  editor.pushUndoStop();
  editor.executeEdits("playground", [difference(model, text, false)], ([undone]) => [
    monaco.Selection.fromPositions(undone!.range.getEndPosition()),
  ]);
  editor.pushUndoStop();
}

/** TypeScript's worker, up to date with a model. Monaco sets the language up in its own time, so this may have to wait. */
export async function typeScriptFor(
  model: monaco.editor.ITextModel,
): Promise<typescript.TypeScriptWorker> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await (
        await typescript.getTypeScriptWorker()
      )(model.uri);
    } catch (thrown) {
      if (attempt > 100) throw thrown;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

export function diagnosticText({ messageText }: typescript.Diagnostic): string {
  return typeof messageText === "string" ? messageText : messageText.messageText;
}
