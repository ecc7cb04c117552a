// What a node kind is: its settings, its ports, and the code that it emits.
import * as z from "zod/mini";
import type { Code } from "../codegen/code";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import type { EmittedOperation } from "../mechanisms/mechanism";
import type { Operation } from "../mechanisms/operation";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Problem } from "../types/problem";
import type { Value } from "../types/schema";

const commonShape = {
  id: z.string().check(z.minLength(1, "A node needs an id.")),
  label: z.optional(z.string()),
  position: z.optional(z.strictObject({ x: z.number(), y: z.number() })),
};

/** The keys that every node has. */
export function nodeShape<Kind extends string>(kind: Kind): typeof commonShape & { kind: z.ZodMiniLiteral<Kind> } {
  const { id, ...others } = commonShape;
  return { id, kind: z.literal(kind), ...others };
}

export interface InputPort {
  name: string;
  type: TypeName;
}

export interface OutputPort {
  name: string;
  /** The static type. Several when no single common supertype is nearest: each item has them all. None when unknown. */
  types: readonly TypeName[];
}

export const MAIN_OUTPUT = "out";
export const FAILED: OutputPort = { name: "failed", types: ["string"] };

/** What a node may refer to. */
export interface Definitions {
  hierarchy: Hierarchy;
  /** Every operation by name, with errors or not. */
  operations: ReadonlyMap<string, Operation>;
  /** Those without errors. */
  soundOperations: ReadonlySet<string>;
}

/** The static type of what arrives at each input port; undefined where nothing does. */
export type Arriving = readonly (TypeName | undefined)[];

/** An expression for one item. Unless it is a plain name, it must be evaluated exactly once, and at once. */
export type Item = { type: TypeName } & ({ name: string; code?: undefined } | { name?: undefined; code: Code });

/** Writes one node's statements into the flow. */
export interface FlowWriter {
  readonly module: Module;
  operation(name: string): EmittedOperation;
  statement(code: Code): void;
  /** Reports a mark when the next statement is reached. */
  mark(mark: Mark, value?: Code): void;
  /** `head {`, whatever `write` writes, `}`. With `continues` it follows the last block's brace, as `else` does. */
  block(head: Code, write: () => void, continues?: boolean): void;
  /** A new variable name. */
  variable(preferred: string): string;
  /** The item as a plain name, declaring a constant if it needs one. */
  named(item: Item): string;
  isWired(port: string): boolean;
  /** Writes all that lies downstream of a port. */
  send(port: string, item: { name: string } | { code: Code }): void;
  /** Adds a top-level declaration, ahead of the flow. */
  declare(name: string, code: Code): void;
}

/** How an edit changes what nodes refer to. */
export interface Renamer {
  /** The types as they were before the edit. */
  hierarchy: Hierarchy;
  type(type: TypeName): TypeName;
  value(value: Value): Value;
  operation(name: string): string;
  /** The new name of a field of `owner`; undefined if it is gone. */
  field(owner: TypeName, name: string): string | undefined;
}

export interface NodeKind<N> {
  /** What the node is called in messages and on the canvas. */
  title(node: N): string;
  inputs(node: N, definitions: Definitions): InputPort[];
  outputs(node: N, definitions: Definitions, arriving: Arriving): OutputPort[];
  check?(node: N, definitions: Definitions, arriving: Arriving): Problem[];
  /** The operations that must be sound for the node to run. */
  needs?(node: N): string[];
  /** For a node with several inputs. */
  pairing?(node: N): "zip" | "all";
  /** For a node without inputs: an expression for the list of its items. */
  items?(node: N, module: Module): Code;
  /** For a node with inputs: handles one item from each. */
  emit?(node: N, items: readonly Item[], flow: FlowWriter): void;
  /** For a node that reports rows: one sentence on why this one fired. */
  explainRow?(node: N, row: number): string;
  renamed?(node: N, renamer: Renamer): N;
  /** The node without the items or rows that need a deleted type. */
  without?(node: N, deleted: { isIt(type: TypeName | undefined): boolean; holdsIt(value: Value): boolean }): N;
}

export function codeOf(item: Item): Code {
  return item.name ?? item.code;
}

/** Evaluates `code`, which may throw. Its value goes to `use`, and its error to `failed` if that is wired. */
export function attempting(flow: FlowWriter, code: Code, use: (value: Code) => void): void {
  if (!flow.isWired(FAILED.name)) return use(code);
  const attempt = flow.module.helpers.use("attempt");
  const result = flow.variable("result");
  flow.statement([`const ${result} = ${attempt}(() => `, code, ");"]);
  const sendError = (): void => flow.send(FAILED.name, { code: `${result}.message` });
  if (!flow.isWired(MAIN_OUTPUT)) return flow.block(`if (!${result}.ok)`, sendError);
  flow.block(`if (${result}.ok)`, () => use(`${result}.value`));
  flow.block("else", sendError, true);
}
