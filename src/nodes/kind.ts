// What a node kind is: its settings, its ports, and the code that it emits.
import * as z from "zod/mini";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import type { Callables } from "../mechanisms/binding";
import type { Writers } from "../mechanisms/call-targets";
import type { GapSearch } from "../mechanisms/gap-search";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem, Refusal } from "../types/problem";
import type { Field, Value } from "../types/type-schemas";

const commonShape = {
  id: z.string().check(z.minLength(1, "A node needs an id.")),
  label: z.optional(z.string()),
  /** Its name on the canvas and in messages. Unlike a label, it never changes what a run prints. */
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

/** How the items of several inputs are paired: side by side, or in every combination. */
export const pairingSchema = z.enum(["zip", "all"]);

export interface InputPort {
  name: string;
  type: TypeName;
  /** For a parameter of a generic operation: the type as declared, of which `type` is the bound. */
  bounds?: TypeName;
  /** The arriving type stays nullable here, even where the port's own type is not. */
  seesNull?: boolean;
}

export interface OutputPort {
  name: string;
  /**
   * The static type. There are several when no single common supertype is nearest, and each item
   * then has them all. There are none when the type is unknown.
   */
  types: readonly TypeName[];
  /** The port narrows to the types of the ports that it feeds. Its node checks that in the run. */
  adapts?: boolean;
}

export const MAIN_OUTPUT = "out";
export const FAILED: OutputPort = { name: "failed", types: ["string"] };

export const INPUT_PORT: InputPort = { name: "in", type: OBJECT };
export const NULLABLE_INPUT_PORT: InputPort = { ...INPUT_PORT, seesNull: true };

/** An output port. Its type counts as unknown if it has an error. */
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
   * Whether its function is called once with a list for each input, instead of once for each item.
   * A subflow with a fold in it waits too, because the total must start and end within one call.
   */
  waits: boolean;
  /** Why it cannot be called, if it cannot. */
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
  /** The operations that some body calls. */
  calledFromBodies: ReadonlySet<string>;
  gapSearch: GapSearch;
  subflows: ReadonlyMap<string, Subflow>;
  /** For each node that sends objects of a class of its own making: that class. */
  derived: ReadonlyMap<string, TypeName>;
}

/** The static type of what arrives at each input port; undefined where nothing does. */
export type Arriving = readonly (TypeName | undefined)[];

/** The node that an item comes from, after which a variable for the item may be named. */
export interface Sender {
  id: string;
  title: string;
}

/**
 * An item in the generated code: a variable, or an expression. An expression may have effects, so
 * it must be evaluated exactly once, before anything else is written.
 */
export type Item = { type: TypeName } & (
  { name: string; code?: undefined } | { name?: undefined; code: Code; sender?: Sender }
);

/** What a node sends: an item whose type is its port's. */
export type Sent = { name: string } | { code: Code };

export interface Branch {
  /** The last branch may have none. */
  test?: string;
  port: string;
}

export interface CallbackOptions {
  /** The row that the node reports when the function is called. */
  row?: number;
  /** Turns the function's argument into the item that is sent. */
  receive?(name: string): Code;
}

/** Writes one node's statements into the flow. `compiler/node-writer` implements it. */
export interface FlowWriter {
  readonly module: Module;
  readonly definitions: Definitions;
  readonly writers: Writers;
  operation(name: string): EmittedOperation;
  /** The name of the function that a subflow is written as. */
  subflowFunction(name: string): string;
  /** Inside a subflow, the parameter that stands for one of its port nodes. */
  parameterOf(node: string): string;
  /** The static type of one of the node's output ports, as in `OutputPort.types`. */
  typesOf(port: string): readonly TypeName[];
  statement(code: Code): void;
  /** Tells the trace that the node chose this row. See `NodeKind.explainRow`. */
  markRow(row: number, value?: Code): void;
  /** Writes a block under `head`. With `continues` it follows the last brace, as `else` does. */
  block(head: Code, write: () => void, continues?: boolean): void;
  /** A `for` loop over `items`, with a new variable. */
  loop(preferred: string, items: Code, write: (name: string) => void): void;
  /** A new variable name. */
  variable(preferred: string): string;
  /** A variable for a block that the node writes itself. A later block may reuse the name. */
  blockVariable(preferred: string): string;
  /** The item as a plain name, declaring a constant if it needs one. */
  named(item: Item): string;
  isWired(port: string): boolean;
  /** Whether anything wired to the port would take an item of this class. */
  isWanted(port: string, type: TypeName): boolean;
  /** Writes all that lies downstream of a port. Call it once at most for each port. */
  send(port: string, item: Sent): void;
  /** Sends a named item to the first port whose test passes, and reports that as the node's row. */
  branches(branches: readonly Branch[], name: string): void;
  /** All that lies downstream of a port, as a function of one item. */
  callback(port: string, options?: CallbackOptions): Code;
  /** Declares something that lasts for one run of this flow, and returns its name. */
  state(preferred: string, write: (name: string) => Code): string;
  /** A source's items. An exported project takes them as an input instead. */
  input(items: Code, type: TypeName): Code;
  /** As `input`, for the items that `read` finds at a path. */
  fileInput(read: (path: Code) => Code, path: string, type: TypeName): Code;
  /**
   * Prints a value by `printing`, which is given `console.log`. An exported project hands it to its
   * caller instead.
   */
  output(value: Code, type: string, printing: (value: Code, log: Code) => Code): void;
  /** Adds a top-level declaration, ahead of the flow. */
  declare(name: string, code: Code): void;
}

/** Writes a node that keeps a running result: `add` for each wire into it, then `finish` once. */
export interface Accumulator {
  add(item: Item): void;
  finish(): void;
}

/** A class that a node makes. `origin` is the class that a field is copied from, name and all. */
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
  /** The text of a node's own body after the edit. */
  body(node: string, text: string): string;
  /** What arrived at a node before the edit, as far as that is known. */
  arriving(node: string): Arriving;
  /** The new name of a field of `owner`; undefined if it is gone. */
  field(owner: TypeName, name: string): string | undefined;
}

/** A type that is being deleted. */
export interface DeletedType {
  /** Whether `type` names it, as a whole or as an argument. */
  isIn(type: TypeName | undefined): boolean;
  /** Whether an instance of it is anywhere in `value`. */
  isHeldBy(value: Value): boolean;
}

/**
 * A kind is written in one of four ways: by `items` if it starts a flow, by `emit` for one item at
 * a time, by `accumulate` for a running result, or by `gather` for all its items at once.
 */
export interface NodeKind<N> {
  /** What the node is called in messages and on the canvas. */
  title(node: N): string;
  inputs(node: N, definitions: Definitions): InputPort[];
  outputs(node: N, definitions: Definitions, arriving: Arriving): OutputPort[];
  check?(node: N, definitions: Definitions, arriving: Arriving): Problem[];
  /** Why it cannot take what arrives, beyond its ports' types. The canvas refuses such a wire. */
  inputRefusal?(node: N, definitions: Definitions, arriving: Arriving): Refusal | undefined;
  /** Whether it has any use for items of a class. A kind without `wants` takes every class. */
  wants?(
    node: N,
    type: TypeName,
    definitions: Definitions,
    isWired: (port: string) => boolean,
  ): boolean;
  /** The statements that the node holds itself. */
  body?(node: N, arriving: Arriving): InlineBody;
  /**
   * For a node that infers its output's type: the same node with that set to Object. The compiler
   * tries it where the inferred type is too narrow for a node downstream.
   */
  widened?(node: N): N | undefined;
  /** Whether the node's card shows what bodies print while the node runs. */
  showsPrinting?(node: N, definitions: Definitions): boolean;
  /** The operations that must be sound for the node to run. */
  needs?(node: N): string[];
  /** Whether several inputs are paired side by side, or in every combination. */
  pairing?(node: N): "zip" | "all";
  /** For a node without inputs: an expression for the list of its items. */
  items?(node: N, flow: FlowWriter): Code;
  /** For a source that has exactly one item: an expression for it. */
  soleItem?(node: N, module: Module): Code;
  /** For a source whose items need not all exist at once: an expression for an Iterable of them. */
  stream?(node: N, flow: FlowWriter): Code;
  /** The class that the node makes for its results. A name that is taken gets a number. */
  derives?(node: N, definitions: Callables, arriving: readonly TypeName[]): Derivation | undefined;
  /** What it does with an item depends on the earlier ones, so a subflow that holds it waits. */
  remembers?: boolean;
  /** It prints what arrives, and sends nothing on. */
  prints?: boolean;
  /** Its code is one short statement, so it is repeated for each wire instead of shared. */
  isOneStatement?: boolean;
  /** For a node with inputs: handles one item from each. */
  emit?(node: N, items: readonly Item[], flow: FlowWriter): void;
  /** In place of `emit`: waits for all that is upstream, and gets each port's items as a list. */
  gather?(node: N, lists: readonly { list: string; type: TypeName }[], flow: FlowWriter): void;
  /** In place of `gather`: takes items in one by one, and sends when all upstream is done. */
  accumulate?(node: N, type: TypeName, flow: FlowWriter): Accumulator;
  /** For a source that counts: the head of a `for` loop, given a name for the item. */
  loopHead?(node: N): ((item: string) => string) | undefined;
  /** For a kind that has both `emit` and `gather`: whether this node uses `gather`. */
  gathers?(node: N, definitions: Definitions): boolean;
  /** For a node that reports rows: one sentence on why this one fired. */
  explainRow?(node: N, row: number): string;
  /** The node after an edit to the types, fields or operations that it refers to. */
  renamed?(node: N, renamer: Renamer): N;
  /** The node without the items or rows that need a deleted type. */
  without?(node: N, deleted: DeletedType): N;
}

/** An error at the node if there is a fault, and else no problem. */
export function faultProblems(node: string, code: string, fault: string | undefined): Problem[] {
  return fault === undefined ? [] : [error(code, fault, { node })];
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
