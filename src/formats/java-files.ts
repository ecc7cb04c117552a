// Java as it arrives: pasted, or as files.
import type { JavaFile } from "../document/java-sources";
import { LoadError } from "../document/load";
import { emptyPlayground } from "../document/schema";
import type { Playground } from "../document/schema";
import { LIMITS } from "../types/limits";
import { withCommas } from "../types/wording";

const TYPE_KEYWORD = String.raw`(?:^|[\s;{}])(?:class|interface|enum|record)`;
const AFTER_NAME = String.raw`(?:[<({]|extends\b|implements\b|permits\b)`;
/** Matches the start of a type's declaration, and captures its name. */
const TYPE_HEAD = new RegExp(
  String.raw`${TYPE_KEYWORD}\s+([\p{L}_$][\p{L}\p{N}_$]*)\s*${AFTER_NAME}`,
  "u",
);
const OTHER_SIGNS =
  /\bSystem\s*\.\s*out\s*\.\s*print|\bstatic\s+void\s+main\s*\(|^\W*import\s+javax?\./m;

export function isJavaFileName(name: string): boolean {
  return /\.java$/i.test(name) && !/(^|[\\/])(module|package)-info\.java$/.test(name);
}

export function looksLikeJava(text: string): boolean {
  const startsLikeJson = /^\s*[[{]\s*["{[]/.test(text);
  return !startsLikeJson && (TYPE_HEAD.test(text) || OTHER_SIGNS.test(text));
}

/** A `//` inside a string is cut too, so the result serves only for guesses and searches. */
export function withoutJavaComments(text: string): string {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
}

/** Names a file after its public class, or else the class that has `main`, or else Main. */
export function nameForJava(text: string): string {
  const code = withoutJavaComments(text);
  const heads = [...code.matchAll(new RegExp(TYPE_HEAD, "gu"))];
  const mainAt = code.search(/\bvoid\s+main\s*\(/);
  const isPublic = ({ index }: RegExpExecArray): boolean =>
    /\bpublic(\s+(abstract|final|sealed))*$/.test(code.slice(Math.max(0, index - 40), index));
  const isOutermost = ({ index }: RegExpExecArray): boolean => {
    const before = code.slice(0, index + 1);
    return before.split("{").length === before.split("}").length;
  };
  const head =
    heads.find(isPublic) ??
    heads.slice(0, 200).findLast((each) => each.index < mainAt && isOutermost(each));
  return `${head?.[1] ?? "Main"}.java`;
}

export function javaPlayground(
  files: readonly JavaFile[],
  title = files[0]!.name.replace(/.*\/|\.java$/gi, ""),
): Playground {
  const { javaFiles, javaCharacters } = LIMITS;
  if (files.length > javaFiles)
    throw new LoadError(
      `There are ${files.length} Java files here, and a playground holds at most ${javaFiles}.`,
    );
  if (files.reduce((sum, { text }) => sum + text.length, 0) > javaCharacters)
    throw new LoadError(
      `This is more than ${withCommas(javaCharacters)} characters of Java, which is the limit.`,
    );
  return { ...emptyPlayground(title), java: [...files] };
}
