// A line of code in the editor's colours, without the editor.
import type { ReactNode } from "react";

const KEYWORDS = {
  typescript: `abstract as boolean break case catch class const constructor continue declare default
  do else export extends false finally for function if implements import in instanceof interface let
  never new null number of override private protected public readonly return static string super
  switch this throw true try type typeof undefined unknown void while yield`,
  java: `abstract assert boolean break byte case catch char class continue default do double else
  enum extends false final finally float for if implements import instanceof int interface long new
  null package permits private protected public record return sealed short static super switch
  synchronized this throw throws true try var void while yield`,
};

export type Language = keyof typeof KEYWORDS;

/** Each group's name is the end of a class in code.css. Other words match too, without a group. */
function tokenPattern(language: Language): RegExp {
  const keyword = KEYWORDS[language].split(/\s+/).join("|");
  const kinds = [
    String.raw`(?<comment>//.*|/\*.*?(?:\*/|$)|^\s*\*.*)`,
    String.raw`(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|${"`(?:[^`\\\\]|\\\\.)*`"})`,
    String.raw`(?<keyword>(?<![.\p{ID_Continue}$])(?:${keyword})(?![\p{ID_Continue}$]))`,
    String.raw`(?<type>\p{Lu}[\p{ID_Continue}$]*)`,
    String.raw`(?<number>\d[\d_.]*)`,
    String.raw`[\p{ID_Continue}$]+`,
  ];
  return new RegExp(kinds.join("|"), "gu");
}

const TOKENS = { typescript: tokenPattern("typescript"), java: tokenPattern("java") };

export function Coloured({
  line,
  language = "typescript",
}: {
  line: string;
  language?: Language | undefined;
}): ReactNode {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { 0: text, index, groups } of line.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined);
    if (kind === undefined) continue;
    parts.push(
      line.slice(done, index),
      <span key={index} className={`code-${kind}`} children={text} />,
    );
    done = index + text.length;
  }
  return [...parts, line.slice(done)];
}
