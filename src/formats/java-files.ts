// Java as it arrives: pasted, or as files.
import type { JavaFile } from "../document/java";
import { LoadError } from "../document/load";
import { emptyPlayground } from "../document/schema";
import type { Playground } from "../document/schema";
import { LIMITS } from "../types/limits";
import { withCommas } from "../types/wording";

const TYPE_HEAD =
  /(?:^|[\s;{}])(?:class|interface|enum|record)\s+([\p{L}_$][\p{L}\p{N}_$]*)\s*(?:[<({]|extends\b|implements\b|permits\b)/u;
const OTHER_SIGNS =
  /\bSystem\s*\.\s*out\s*\.\s*print|\bstatic\s+void\s+main\s*\(|^\W*import\s+javax?\./m;

export function isJavaFileName(name: string): boolean {
  return /\.java$/i.test(name) && !/(^|[\\/])(module|package)-info\.java$/.test(name);
}

export function looksLikeJava(text: string): boolean {
  return !/^\s*[[{]\s*["{[]/.test(text) && (TYPE_HEAD.test(text) || OTHER_SIGNS.test(text));
}

/** After its public class, or else the class that has `main`, or else Main. */
export function nameForJava(text: string): string {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  const heads = [...code.matchAll(new RegExp(TYPE_HEAD, "gu"))];
  const main = code.search(/\bvoid\s+main\s*\(/);
  const isOutermost = ({ index }: RegExpExecArray): boolean =>
    code.slice(0, index + 1).split("{").length === code.slice(0, index + 1).split("}").length;
  const named = heads.find(({ index }) =>
    /\bpublic(\s+(abstract|final|sealed))*$/.test(code.slice(Math.max(0, index - 40), index)),
  );
  return `${(named ?? heads.slice(0, 200).findLast((head) => head.index < main && isOutermost(head)))?.[1] ?? "Main"}.java`;
}

export function javaPlayground(
  files: readonly JavaFile[],
  title = files[0]!.name.replace(/.*\/|\.java$/gi, ""),
): Playground {
  if (files.length > LIMITS.javaFiles)
    throw new LoadError(
      `There are ${files.length} Java files here, and a playground holds at most ${LIMITS.javaFiles}.`,
    );
  if (files.reduce((sum, { text }) => sum + text.length, 0) > LIMITS.javaCharacters)
    throw new LoadError(
      `This is more than ${withCommas(LIMITS.javaCharacters)} characters of Java, which is the limit.`,
    );
  return { ...emptyPlayground(title), java: [...files] };
}
