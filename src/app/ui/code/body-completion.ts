// Completion in a body: the operations that may follow a dot, and all that TypeScript offers.
import { isOwnField } from "../../../bodies/check-members";
import { completable, operationsAfterDot } from "../../../compiler/body-help";
import { shadowOf } from "../../../compiler/body-shadow";
import type { Shadow } from "../../../compiler/body-shadow";
import { askTypeScript, contextOf, descriptionOf, rangeIn, SHADOW_FILE } from "./body-questions";
import type { Described } from "./body-questions";
import { monaco } from "./monaco";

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

/** TypeScript's own rank for members, so that operations are sorted in among the fields. */
const AMONG_MEMBERS = "11";

/** A suggestion from TypeScript notes where it was asked for, to fetch its details later. */
type Suggestion = monaco.languages.CompletionItem & { asked?: { shadow: Shadow; offset: number } };

export const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ["."],
  async provideCompletionItems(model, position) {
    const context = contextOf(model);
    const end = model.getOffsetAt(position);
    const start = end - model.getWordUntilPosition(position).word.length;
    const range = rangeIn(model, start, end);
    const text = completable(model.getValue(), { start, end });
    const operations = operationsAfterDot(context, text, start).map(
      ({ name, detail }): Suggestion => ({
        label: name,
        insertText: name,
        kind: Kind.Method,
        sortText: AMONG_MEMBERS,
        detail,
        range,
      }),
    );
    const shadow = shadowOf(context, text);
    const asked = { shadow, offset: shadow.toShadow(start) };
    const found = (await askTypeScript(shadow, (worker) =>
      worker.getCompletionsAtPosition(SHADOW_FILE, asked.offset),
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
    const details = (await askTypeScript(asked.shadow, (worker) =>
      worker.getCompletionEntryDetails(SHADOW_FILE, asked.offset, insertText),
    )) as Described | undefined;
    return { ...item, detail: descriptionOf(details) };
  },
};
