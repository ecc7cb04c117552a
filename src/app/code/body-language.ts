// A language for bodies. The editor shows the statements alone; TypeScript is asked about a hidden copy in its function.
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript";
import type { BodyContext } from "../../compiler/body-context";
import { createModel, diagnosticText, monaco, typeScriptFor } from "./monaco";
import type { typescript } from "./monaco";

type Model = monaco.editor.ITextModel;

export const BODY_LANGUAGE = "method-body";

const contexts = new WeakMap<Model, BodyContext>();
const shadow = createModel("typescript", "file:///body.ts");
const FILE = shadow.uri.toString();

export function setContext(model: Model, context: BodyContext): void {
  contexts.set(model, context);
}

/** The worker, with the hidden copy up to date, and where the body starts in it. */
async function consult(model: Model): Promise<{ worker: typescript.TypeScriptWorker; start: number }> {
  const { before = "", after = "" } = contexts.get(model) ?? {};
  const text = before + model.getValue() + after;
  if (shadow.getValue() !== text) shadow.setValue(text);
  return { worker: await typeScriptFor(shadow), start: before.length };
}

export async function markTypeErrors(model: Model): Promise<void> {
  const version = model.getVersionId();
  const { worker, start } = await consult(model);
  const found = [...(await worker.getSyntacticDiagnostics(FILE)), ...(await worker.getSemanticDiagnostics(FILE))];
  if (model.isDisposed() || model.getVersionId() !== version) return;
  const lastLine = model.getLineCount();
  const headStart = contexts.get(model)!.before.lastIndexOf("function ");
  const markers = found.flatMap((diagnostic) => {
    const from = (diagnostic.start ?? 0) - start;
    if (from + start < headStart || from > model.getValueLength() + 1) return [];
    // What is said of the function's head, such as a missing return, goes on the last line.
    const range =
      from < 0
        ? new monaco.Range(lastLine, 1, lastLine, model.getLineMaxColumn(lastLine))
        : monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(from + (diagnostic.length ?? 1)));
    return [{ ...range, message: diagnosticText(diagnostic), severity: monaco.MarkerSeverity.Error }];
  });
  monaco.editor.setModelMarkers(model, "typescript", markers);
}

const { CompletionItemKind: Kind } = monaco.languages;
const KINDS = new Map(
  Object.entries({
    property: Kind.Field,
    method: Kind.Method,
    function: Kind.Function,
    class: Kind.Class,
    interface: Kind.Interface,
    keyword: Kind.Keyword,
  }),
);

type Parts = { text: string }[] | undefined;
const joined = (parts: Parts): string => parts?.map(({ text }) => text).join("") ?? "";

type Suggestion = monaco.languages.CompletionItem & { offset: number };

const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ["."],
  async provideCompletionItems(model, position) {
    const word = model.getWordUntilPosition(position);
    const range = new monaco.Range(position.lineNumber, word.startColumn, position.lineNumber, word.endColumn);
    const inBody = model.getOffsetAt(position);
    const { worker, start } = await consult(model);
    const offset = start + inBody;
    const found = (await worker.getCompletionsAtPosition(FILE, offset)) as
      { entries: { name: string; kind: string; sortText: string }[] } | undefined;
    const isBrand = (name: string): boolean => contexts.get(model)!.before.includes(`readonly ${name}: true`);
    const entries = found?.entries.filter(({ name }) => !name.startsWith("$") && !isBrand(name)) ?? [];
    return {
      suggestions: entries.map(({ name, kind, sortText }): Suggestion => ({
        label: name,
        insertText: name,
        kind: KINDS.get(kind) ?? Kind.Variable,
        sortText,
        range,
        offset,
      })),
    };
  },
  async resolveCompletionItem(item) {
    const worker = await typeScriptFor(shadow);
    const details = (await worker.getCompletionEntryDetails(FILE, (item as Suggestion).offset, item.insertText)) as
      { displayParts: Parts } | undefined;
    return { ...item, detail: joined(details?.displayParts) };
  },
};

const hover: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const { worker, start } = await consult(model);
    const info = (await worker.getQuickInfoAtPosition(FILE, start + model.getOffsetAt(position))) as
      { displayParts: Parts } | undefined;
    return info && { contents: [{ value: ["````typescript", joined(info.displayParts), "````"].join("\n") }] };
  },
};

export function registerBodyLanguage(): void {
  monaco.languages.register({ id: BODY_LANGUAGE });
  monaco.languages.setLanguageConfiguration(BODY_LANGUAGE, conf);
  monaco.languages.setMonarchTokensProvider(BODY_LANGUAGE, language);
  monaco.languages.registerCompletionItemProvider(BODY_LANGUAGE, completion);
  monaco.languages.registerHoverProvider(BODY_LANGUAGE, hover);
}
