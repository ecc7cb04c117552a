// How an element's arguments in pipe text are read and written.
import type { Argument } from "../formats/pipe/syntax";
import type { FlowNode, NodeOf } from "../nodes";
import type { Value } from "../types/type-schemas";
import { isObjectValue } from "../types/values";
import type { ArgumentReader } from "./argument-reader";

export const bare = (text: string | number): Argument => ({ text: String(text), isQuoted: false });

/** An argument without quotes for each word that is given. */
export function bareWords(...words: (string | number | undefined)[]): Argument[] {
  return words.filter((word) => word !== undefined).map(bare);
}

/** One argument in quotes, or none if there is no text. */
export function inQuotes(text: string | undefined): Argument[] {
  return text === undefined ? [] : [{ text, isQuoted: true }];
}

/** A value as an argument. An object is written as its class alone. */
export function literal(value: Value): Argument {
  if (typeof value === "string") return { text: value, isQuoted: true };
  return bare(isObjectValue(value) ? value.$type : JSON.stringify(value));
}

export interface Grammar<N extends FlowNode> {
  /** The settings that differ from the palette's. Undefined ones are ignored. */
  read(reader: ArgumentReader, name: string, start: Omit<N, "id">): Partial<N>;
  write(node: N): Argument[];
}

export type Grammars = { [Kind in FlowNode["kind"]]?: Grammar<NodeOf<Kind>> };
