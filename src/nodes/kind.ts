// What a node kind is: its settings, its ports, and the code that it emits.
import * as z from "zod/mini";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import type { Callables } from "../mechanisms/binding";
import type { Writers } from "../mechanisms/call-targets";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem, Refusal } from "../types/problem";
import type { Field, Value } from "../types/schema";

const commonShape = {
  id: z.string().check(z.minLength(1, "A node needs an id.")),
  label: z.optional(z.string()),
  /** The node's name on the canvas and in messages. Unlike a label, it never changes what a run prints. */
  title: z.optional(z.string()),
  /** The subflow that the node is part of. */
  in: z.optional(z.string()),
  position: z.optional(z.strictObject({ x: z.number(), y: z.number() })),
};

/** The keys that every node has. */
export function nodeShape<Kind extends string>(
  kind: Kind,
): typeof commonShape & { kind: z.ZodMiniLiteral<Kind> } {
  const { id, ...others } = commonShape;
  return { id, kind: z.literal(kind), ...others };
}

export interface InputPort {
  name: string;
  type: TypeName;
  /** For a parameter of a generic operation: the type as declared, of which `type` is the bound. */
  bounds?: TypeName;
  /** It is told that what arrives may be null, even where its own type does not say so. */
  seesNull?: boolean;
}

export interface OutputPort {
  name: string;
  /** The static type. Several when no single common supertype is nearest: each item has them all. None when unknown. */
  types: readonly TypeName[];
  /** It takes on the types of the ports that it feeds too, and the node checks its items against them. */
  adapts?: boolean;
}

export const MAIN_OUTPUT = "out";
export const FAILED: OutputPort = { name: "failed", types: ["string"] };

export const INPUT_PORT: InputPort = { name: "in", type: OBJECT };

export function outputOf(
  type: TypeName | undefined,
  hierarchy: Hierarchy,
  name: string = MAIN_OUTPUT,
): OutputPort {
  return { name, types: type === undefined || hierarchy.typeFault(type) ? [] : [type] };
}

export function sameAsInput([type]: Arriving, name: string = MAIN_OUTPUT): OutputPort {
  return { name, types: type === undefined ? [] : [type] };
}

export interface Subflow {
  inputs: (InputPort & { node: string })[];
  outputs: (InputPort & { node: string })[];
  /**
   * Whether its function is called once, with a list for each input, and not once for each item. A fold inside it makes
   * it so too, although a fold needs no list: its total has to start and end within one call.
   */
  waits: boolean;
  fault?: string;
}

/** Statements that a node holds itself, and the function that they become the body of. */
export interface InlineBody {
  text: string;
  params: InputPort[];
  /** Undefined where it is inferred. */
  returns: TypeName | undefined;
}

/** What a node may refer to. */
export interface Definitions extends Callables {
  /** The operations without errors. */
  soundOperations: ReadonlySet<string>;
  calledFromBodies: ReadonlySet<string>;
  subflows: ReadonlyMap<string, Subflow>;
  /** For each node that sends objects of a class of its own making: that class. */
  derived: ReadonlyMap<string, TypeName>;
}

/** The static type of what arrives at each input port; undefined where nothing does. */
export type Arriving = readonly (TypeName | undefined)[];

/** An expression for one item. Unless it is a plain name, it must be evaluated exactly once, and at once. */
export type Item = { type: TypeName } & (
  { name: string; code?: undefined } | { name?: undefined; code: Code }
);

/** What a node sends: an item whose type is its port's. */
export type Sent = { name: string } | { code: Code };

/** Writes one node's statements into the flow. `compiler/node-writer` implements it. */
export interface FlowWriter {
  readonly module: Module;
  readonly definitions: Definitions;
  readonly writers: Writers;
  operation(name: string): EmittedOperation;
  subflowFunction(name: string): string;
  /** Inside a subflow, the parameter that stands for one of its port nodes. */
  parameterOf(node: string): string;
  typesOf(port: string): readonly TypeName[];
  statement(code: Code): void;
  /** Tells the trace, when the next statement is reached, that the node chose this row. See `explainRow`. */
  markRow(row: number, value?: Code): void;
  /** `head {`, whatever `write` writes, `}`. With `continues` it follows the last block's brace, as `else` does. */
  block(head: Code, write: () => void, continues?: boolean): void;
  /** A `for` loop over `items`, with a new variable. */
  loop(preferred: string, items: Code, write: (name: string) => void): void;
  /** A new variable name. */
  variable(preferred: string): string;
  /** The item as a plain name, declaring a constant if it needs one. */
  named(item: Item): string;
  isWired(port: string): boolean;
  /** Whether anything wired to the port would take an item of this class. */
  isWanted(port: string, type: TypeName): boolean;
  /** Writes all that lies downstream of a port. Call it once at most for each port. */
  send(port: string, item: Sent): void;
  /** Sends a named item to the first port whose test passes, and reports that as its row. The last may have no test. */
  branches(branches: readonly { test?: string; port: string }[], name: string): void;
  /** All that lies downstream of a port, as a function of one item. `receive` turns its argument into that item. */
  callback(port: string, options?: { row?: number; receive?(name: string): Code }): Code;
  /** Declares something that lasts for one run of this flow, and returns its name. */
  state(preferred: string, write: (name: string) => Code): string;
  /** A source's items. An exported project takes them as an input instead. */
  input(items: Code, type: TypeName): Code;
  /** As `input`, for the items that `read` finds at a path. */
  fileInput(read: (path: Code) => Code, path: string, type: TypeName): Code;
  /** Prints a value by `printing`, which is given `console.log`. An exported project hands it to its caller instead. */
  output(value: Code, type: string, printing: (value: Code, log: Code) => Code): void;
  /** Adds a top-level declaration, ahead of the flow. */
  declare(name: string, code: Code): void;
}

export interface Accumulator {
  add(item: Item): void;
  finish(): void;
}

export interface Derivation {
  name: string;
  fields: (Field & { origin?: TypeName })[];
}

/** How an edit changes what nodes refer to. */
export interface Renamer {
  /** The types as they were before the edit. */
  hierarchy: Hierarchy;
  type(type: TypeName): TypeName;
  value(value: Value): Value;
  operation(name: string): string;
  /** A node's own body. */
  body(node: string, text: string): string;
  /** What arrived at a node before the edit, as far as that is known. */
  arriving(node: string): Arriving;
  /** The new name of a field of `owner`; undefined if it is gone. */
  field(owner: TypeName, name: string): string | undefined;
}

export interface NodeKind<N> {
  /** What the node is called in messages and on the canvas. */
  title(node: N): string;
  inputs(node: N, definitions: Definitions): InputPort[];
  outputs(node: N, definitions: Definitions, arriving: Arriving): OutputPort[];
  check?(node: N, definitions: Definitions, arriving: Arriving): Problem[];
  /** Why it cannot take what arrives, where its ports' types alone do not say. The canvas refuses such a wire. */
  inputRefusal?(node: N, definitions: Definitions, arriving: Arriving): Refusal | undefined;
  /** Whether it has any use for items of a class. Without this, it has for all. */
  wants?(
    node: N,
    type: TypeName,
    definitions: Definitions,
    isWired: (port: string) => boolean,
  ): boolean;
  body?(node: N, arriving: Arriving): InlineBody;
  /** For a node that infers its output's type: the same node with that set to Object. */
  widened?(node: N): N | undefined;
  /** Whether the canvas shows on it what bodies print while it runs. */
  showsPrinting?(node: N, definitions: Definitions): boolean;
  /** The operations that must be sound for the node to run. */
  needs?(node: N): string[];
  /** For a node with several inputs. */
  pairing?(node: N): "zip" | "all";
  /** For a node without inputs: an expression for the list of its items. */
  items?(node: N, flow: FlowWriter): Code;
  /** For a source that has exactly one item: an expression for it. */
  soleItem?(node: N, module: Module): Code;
  /** For a source whose items need not all exist at once: an expression for an Iterable of them. */
  stream?(node: N, flow: FlowWriter): Code;
  /** The class of the objects that it makes, with a name that is only a wish. */
  derives?(node: N, definitions: Callables, arriving: readonly TypeName[]): Derivation | undefined;
  /** It handles one item at a time, but by what came before. */
  remembers?: boolean;
  /** For a node with inputs: handles one item from each. */
  emit?(node: N, items: readonly Item[], flow: FlowWriter): void;
  /** In place of `emit`: waits for all that is upstream, and handles each port's items as one list. */
  gather?(node: N, lists: readonly { list: string; type: TypeName }[], flow: FlowWriter): void;
  /** In place of `gather`, for a node that takes items in one by one and sends its result when all upstream is done. */
  accumulate?(node: N, type: TypeName, flow: FlowWriter): Accumulator;
  /** For a source that needs no list: the head of a `for` loop over its items, given a name for the item. */
  loopHead?(node: N): ((item: string) => string) | undefined;
  /** For a kind that has both `emit` and `gather`: whether this node uses `gather`. */
  gathers?(node: N, definitions: Definitions): boolean;
  /** For a node that reports rows: one sentence on why this one fired. */
  explainRow?(node: N, row: number): string;
  renamed?(node: N, renamer: Renamer): N;
  /** The node without the items or rows that need a deleted type. */
  without?(
    node: N,
    deleted: { isIt(type: TypeName | undefined): boolean; holdsIt(value: Value): boolean },
  ): N;
}

/** The problem of a node whose settings name `type`, if that cannot be used. */
export function unknownType(
  node: string,
  type: TypeName,
  hierarchy: Hierarchy,
): Problem | undefined {
  const fault = hierarchy.typeFault(type);
  return fault === undefined ? undefined : error("unknown-type", fault, { node });
}

/** `renamed` for a kind whose only reference is its `type`. */
export function withRenamedType<N extends { type?: TypeName }>(node: N, renamer: Renamer): N {
  return node.type === undefined ? node : { ...node, type: renamer.type(node.type) };
}
