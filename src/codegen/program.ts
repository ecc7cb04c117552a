// A printed program, with where everything landed.
import type { Place } from "../types/problem";
import type { DeclarationRole } from "./code";
import type { Mark } from "./marks";

/** A stretch of one line, and the part of the playground behind it. Positions count from 1. */
export interface Span {
  line: number;
  from: number;
  to: number;
  place: Place;
}

export interface Declaration {
  name: string;
  role: DeclarationRole;
  helper?: string;
  firstLine: number;
  lastLine: number;
}

export type PlacedMark = Mark & { line: number };

/** A file that a node reads or writes. With a `question`, its name is asked for before the run. */
export interface FileUse {
  node: string;
  file: string;
  writes: boolean;
  question: string | undefined;
}

export interface Program {
  text: string;
  /** The same lines with the trace marks on. */
  traced: string;
  spans: Span[];
  marks: PlacedMark[];
  declarations: Declaration[];
  /** In the order in which the program asks its questions. */
  files: FileUse[];
  /** Whether the program has Java in it, and so needs the `process` that Java's library uses. */
  isJava?: boolean;
}

/** The line above the helpers, which are the last part of a program. Editors fold it. */
export const HELPERS_REGION = "//#region Helpers";

export function withoutHelpers(text: string): string {
  const at = text.lastIndexOf(`\n${HELPERS_REGION}\n`);
  return at < 0 ? text : text.slice(0, at);
}

/** Whether a step of the one program's run stands on the same line in the other. */
export function hasSameMarkLines(one: Program, other: Program): boolean {
  return (
    one.marks.length === other.marks.length &&
    one.marks.every(({ line }, at) => line === other.marks[at]!.line)
  );
}
