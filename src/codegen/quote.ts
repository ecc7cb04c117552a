// The only places where a user's text enters generated code.
import type { Code } from "./code";

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export function quote(text: string): string {
  return JSON.stringify(text)
    .replace(/[\u2028\u2029]/g, unicodeEscape)
    .replace(/<(?=\/script|!--)/gi, unicodeEscape);
}

/** Text, or a placeholder. */
export type TemplatePart = string | { value: Code };

export function template(...parts: TemplatePart[]): Code {
  const asText = (text: string): string =>
    quote(text)
      .slice(1, -1)
      .replace(/\\(.)|`|\$(?=\{)/g, (found, escaped) => {
        if (escaped === '"') return '"';
        return escaped ? found : `\\${found}`;
      });
  return [
    "`",
    parts.map((part) => (typeof part === "string" ? asText(part) : ["${", part.value, "}"])),
    "`",
  ];
}

/** A one-line comment that can neither end early nor be read as a compiler directive. */
export function comment(text: string): string {
  const oneLine = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return `// ${oneLine.replace(/@(?=ts-|jsx)/gi, "@ ").replace(/<(?=\/script)/gi, "< ")}`;
}
