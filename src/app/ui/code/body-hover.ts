// The hover in a body: how a call is bound, or else the type that TypeScript gives a name.
import { callHelpAt } from "../../../compiler/body-help";
import { shadowOf } from "../../../compiler/body-shadow";
import { askTypeScript, contextOf, descriptionOf, rangeIn, SHADOW_FILE } from "./body-questions";
import type { Described } from "./body-questions";
import type { monaco } from "./monaco";

function codeBlock(code: string): monaco.IMarkdownString {
  return { value: ["````typescript", code, "````"].join("\n") };
}

/** Escapes everything that Markdown would act on, except code between backticks. */
function asMarkdown(sentence: string): string {
  return sentence.replace(/`[^`]*`|[\\*_<>[\]&]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
}

export const hover: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const context = contextOf(model);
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
    const info = (await askTypeScript(shadow, (worker) =>
      worker.getQuickInfoAtPosition(SHADOW_FILE, shadow.toShadow(offset)),
    )) as Described | undefined;
    return info && { contents: [codeBlock(descriptionOf(info))] };
  },
};
