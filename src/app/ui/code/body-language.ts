// Monaco's language for bodies: TypeScript's grammar, with our own completion and hover.
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript";
import { completion } from "./body-completion";
import { hover } from "./body-hover";
import { monaco } from "./monaco";

export const BODY_LANGUAGE = "method-body";

/** Call it once, before the first body is shown. */
export function registerBodyLanguage(): void {
  monaco.languages.register({ id: BODY_LANGUAGE });
  monaco.languages.setLanguageConfiguration(BODY_LANGUAGE, conf);
  monaco.languages.setMonarchTokensProvider(BODY_LANGUAGE, language);
  monaco.languages.registerCompletionItemProvider(BODY_LANGUAGE, completion);
  monaco.languages.registerHoverProvider(BODY_LANGUAGE, hover);
}
