// A line of code in the editor's colours, without the editor.
import type { ReactNode } from "react";

const KEYWORDS = `abstract as boolean break case catch class const constructor continue declare default do else export extends
  false finally for function if implements import in instanceof interface let never new null number of override private
  protected public readonly return static string super switch this throw true try type typeof undefined unknown void while yield`;

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*.*?(?:\*/|$)|^\s*\*.*)`,
    String.raw`(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|${"`(?:[^`\\\\]|\\\\.)*`"})`,
    String.raw`(?<keyword>(?<![.\p{ID_Continue}$])(?:${KEYWORDS.split(/\s+/).join("|")})(?![\p{ID_Continue}$]))`,
    String.raw`(?<type>\p{Lu}[\p{ID_Continue}$]*)`,
    String.raw`(?<number>\d[\d_.]*)`,
    String.raw`[\p{ID_Continue}$]+`,
  ].join("|"),
  "gu",
);

export function Coloured({ line }: { line: string }): ReactNode {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { 0: text, index, groups } of line.matchAll(TOKEN)) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined);
    if (kind === undefined) continue;
    parts.push(line.slice(done, index), <span key={index} className={`code-${kind}`} children={text} />);
    done = index + text.length;
  }
  return [...parts, line.slice(done)];
}
