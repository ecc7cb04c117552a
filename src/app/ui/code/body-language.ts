// Monaco's language for bodies. The editor shows the statements alone. Our compiler answers
// questions about calls, and TypeScript answers the rest from a hidden copy, the body's shadow.
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript";
import { isOwnField } from "../../../bodies/check-members";
import { callHelpAt, completable, operationsAfterDot } from "../../../compiler/body-help";
import { shadowOf, typedIn } from "../../../compiler/body-shadow";
import type { BodyContext, Shadow } from "../../../compiler/body-shadow";
import { createModel, diagnosticText, monaco, typeScriptFor } from "./monaco";
import type { typescript } from "./monaco";

type Model = monaco.editor.ITextModel;

export const BODY_LANGUAGE = "method-body";

const contexts = new WeakMap<Model, BodyContext>();
const hidden = createModel("typescript", "file:///body.ts");
const FILE = hidden.uri.toString();

export function setContext(model: Model, context: BodyContext): void {
  contexts.set(model, context);
}

let latestQuestion: Promise<unknown> = Promise.resolve();

/** There is one hidden copy, so questions take turns. */
function consult<T>(
  { text }: Shadow,
  ask: (worker: typescript.TypeScriptWorker) => Promise<T>,
): Promise<T> {
  const answer = latestQuestion.then(async () => {
    if (hidden.getValue() !== text) hidden.setValue(text);
    return ask(await typeScriptFor(hidden));
  });
  latestQuestion = answer.catch(() => undefined);
  return answer;
}

function rangeIn(model: Model, start: number, end: number): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** An error outside the body's own text, such as a missing return, goes on its last line. */
function markedRange(
  model: Model,
  shadow: Shadow,
  { start = 0, length = 1 }: typescript.Diagnostic,
): monaco.Range {
  const [from, to = 0] = [shadow.toBody(start), shadow.toBody(start + length - 1)];
  const lastLine = model.getLineCount();
  if (from === undefined)
    return new monaco.Range(lastLine, 1, lastLine, model.getLineMaxColumn(lastLine));
  const wordLength = model.getWordAtPosition(model.getPositionAt(from))?.word.length ?? 1;
  return rangeIn(model, from, to > from ? to + 1 : from + wordLength);
}

export async function markTypeErrors(model: Model): Promise<void> {
  const version = model.getVersionId();
  const context = contexts.get(model)!;
  const text = model.getValue();
  const { body, problems } = typedIn(context, text);
  const shadow = shadowOf(context, text);
  const found = body.syntaxFault
    ? []
    : await consult(shadow, (worker) => worker.getSemanticDiagnostics(FILE));
  if (model.isDisposed() || model.getVersionId() !== version) return;
  const markers = found.flatMap((diagnostic) => {
    const range = markedRange(model, shadow, diagnostic);
    // The compiler's own problems are marked already.
    const isMarked = problems.some(
      ({ code, line }) =>
        ["type-mismatch", "not-in-sandbox"].includes(code) && line === range.startLineNumber,
    );
    if ((diagnostic.start ?? 0) > shadow.end || isMarked) return [];
    return [
      { ...range, message: diagnosticText(diagnostic), severity: monaco.MarkerSeverity.Error },
    ];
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

/** A suggestion from TypeScript notes where it was asked for, to fetch its details later. */
type Suggestion = monaco.languages.CompletionItem & { asked?: { shadow: Shadow; offset: number } };

const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ["."],
  async provideCompletionItems(model, position) {
    const context = contexts.get(model)!;
    const end = model.getOffsetAt(position);
    const start = end - model.getWordUntilPosition(position).word.length;
    const range = rangeIn(model, start, end);
    const text = completable(model.getValue(), { start, end });
    const operations = operationsAfterDot(context, text, start).map(
      ({ name, detail }): Suggestion => ({
        label: name,
        insertText: name,
        kind: Kind.Method,
        sortText: "11",
        detail,
        range,
      }),
    );
    const shadow = shadowOf(context, text);
    const asked = { shadow, offset: shadow.toShadow(start) };
    const found = (await consult(shadow, (worker) =>
      worker.getCompletionsAtPosition(FILE, asked.offset),
    )) as { entries: { name: string; kind: string; sortText: string }[] } | undefined;
    // The shadow gives each class a field of its own, to make TypeScript's types nominal.
    const isBrand = (name: string): boolean => shadow.text.includes(`readonly ${name}: true`);
    const isAfterSuper = /\bsuper\.$/.test(text.slice(0, start));
    const isHidden = (name: string): boolean =>
      name.startsWith("$") ||
      isBrand(name) ||
      (name === "Intl" && !context.signature.hierarchy.get(name)) ||
      (isAfterSuper && isOwnField(name, context.signature));
    const entries = found?.entries.filter(({ name }) => !isHidden(name)) ?? [];
    const others = entries.map(({ name, kind, sortText }): Suggestion => ({
      label: name,
      insertText: name,
      kind: KINDS.get(kind) ?? Kind.Variable,
      sortText,
      range,
      asked,
    }));
    return { suggestions: [...operations, ...others] };
  },
  async resolveCompletionItem(item) {
    const { asked, insertText } = item as Suggestion;
    if (!asked) return item;
    const details = (await consult(asked.shadow, (worker) =>
      worker.getCompletionEntryDetails(FILE, asked.offset, insertText),
    )) as { displayParts: Parts } | undefined;
    return { ...item, detail: joined(details?.displayParts) };
  },
};

function codeBlock(code: string): monaco.IMarkdownString {
  return { value: ["````typescript", code, "````"].join("\n") };
}

/** Escapes everything that Markdown would act on, except code between backticks. */
function asMarkdown(sentence: string): string {
  return sentence.replace(/`[^`]*`|[\\*_<>[\]&]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
}

const hover: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const context = contexts.get(model)!;
    const text = model.getValue();
    const offset = model.getOffsetAt(position);
    const help = callHelpAt(context, text, offset);
    if (help) {
      const contents = [
        codeBlock(help.heading),
        { value: help.sentences.map(asMarkdown).join("\n\n") },
      ];
      return { range: rangeIn(model, help.start, help.end), contents };
    }
    const shadow = shadowOf(context, text);
    const info = (await consult(shadow, (worker) =>
      worker.getQuickInfoAtPosition(FILE, shadow.toShadow(offset)),
    )) as { displayParts: Parts } | undefined;
    return info && { contents: [codeBlock(joined(info.displayParts))] };
  },
};

/** Call it once, before the first body is shown. */
export function registerBodyLanguage(): void {
  monaco.languages.register({ id: BODY_LANGUAGE });
  monaco.languages.setLanguageConfiguration(BODY_LANGUAGE, conf);
  monaco.languages.setMonarchTokensProvider(BODY_LANGUAGE, language);
  monaco.languages.registerCompletionItemProvider(BODY_LANGUAGE, completion);
  monaco.languages.registerHoverProvider(BODY_LANGUAGE, hover);
}
