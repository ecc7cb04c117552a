// How an element's arguments in pipe text are read and written.
import type { Argument } from "../formats/pipe/syntax";
import type { FlowNode, NodeOf } from "../nodes";
import type { Value } from "../types/type-schemas";
import { isObjectValue } from "../types/values";
import type { ArgumentReader } from "./argument-reader";

export const bare = (text: string | number): Argument => ({ text: String(text), isQuoted: false });
export const inQuotes = (text: string | undefined): Argument[] =>
  text === undefined ? [] : [{ text, isQuoted: true }];
export const literal = (value: Value): Argument =>
  typeof value === "string"
    ? inQuotes(value)[0]!
    : bare(isObjectValue(value) ? value.$type : JSON.stringify(value));

export interface Grammar<N extends FlowNode> {
  /** The settings that differ from the palette's. Undefined ones are ignored. */
  read(reader: ArgumentReader, name: string, start: Omit<N, "id">): Partial<N>;
  write(node: N): Argument[];
}

export type Grammars = { [Kind in FlowNode["kind"]]?: Grammar<NodeOf<Kind>> };
