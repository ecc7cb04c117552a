// What a mechanism is, and what it answers when asked to choose.
import type { Target } from "../bodies/write-calls";
import type { Code } from "../codegen/code";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Fix, Problem } from "../types/problem";
import type { Operation } from "./operation";
import type { OperationWriter } from "./writer";

/** A call for a mechanism to choose a method for. */
export interface Call {
  operation: Operation;
  hierarchy: Hierarchy;
  staticTypes: readonly TypeName[];
  runTimeTypes: readonly TypeName[];
  /** For `next()`: the methods already running, outermost first. */
  running: readonly number[];
  /**
   * Set for Java's `super.f()`. The first static type is then the superclass, and no run-time type
   * has a say.
   */
  isSuper?: boolean | undefined;
  /** For a call in a body: its arguments as they are written there. */
  written?: readonly string[] | undefined;
}

export type Outcome =
  { kind: "method"; method: number } | { kind: "none" } | { kind: "ambiguous"; rivals: number[] };

/** Why a method won or lost. Positions count parameters, and `to` is the method that beat it. */
export type Verdict =
  | { kind: "chosen" }
  | { kind: "running" }
  | { kind: "no-fit"; positions: number[] }
  | { kind: "not-exact"; positions: number[] }
  /** Under `virtual`: it fits the receiver, but the receiver's static type does not have it. */
  | { kind: "unseen" }
  | { kind: "tied" }
  | { kind: "less-specific"; to: number }
  | { kind: "later"; to: number }
  | { kind: "farther"; to: number; position: number }
  | { kind: "overridden"; to: number }
  /** It would take a number or a boolean as an object, and a rival takes them as they are. */
  | { kind: "boxes" }
  /** In Java: it would take the last arguments as varargs, and a rival takes them as they are. */
  | { kind: "varargs" }
  /** In Java: it looks like an override, but the method that runs is static or private. */
  | { kind: "no-override" }
  /** Under `virtual`: its other parameters are not those that the compiler picked. */
  | { kind: "other-overload"; picked: readonly TypeName[] };

/** A mechanism's choice, with its reasons. */
export interface Selection {
  outcome: Outcome;
  /** One for each of the operation's methods. */
  verdicts: Verdict[];
  /** The type of each argument as this mechanism saw it. */
  seen: readonly TypeName[];
  /** Under `virtual`: the other parameters of the overload that the compiler picked. */
  picked?: readonly TypeName[];
  /** Under `virtual`: the overloads that tie, of which some may be abstract and so no method. */
  rivals?: readonly (readonly TypeName[])[];
  /**
   * Set by Java's front end, which words its own choices: a sentence for each stage, one for each
   * method, and one on what the compiler bound.
   */
  words?: {
    candidates: string;
    applicable: string;
    outcome: string;
    verdicts: readonly string[];
    bound: string;
  };
}

/** Why a mechanism cannot express an operation. `reason` follows "X cannot express Y:". */
export interface Obstacle {
  reason: string;
  fix?: Fix;
}

export interface EmittedCall {
  code: Code;
  /** The text of a comment to go above the call. */
  note?: string;
  /** What TypeScript takes the result for, where that is not the operation's own result. */
  result?: TypeName;
}

export interface EmittedOperation {
  declarations: Code[];
  /** A call from the flow. Each argument is a plain name. */
  call(args: readonly string[], staticTypes: readonly TypeName[]): EmittedCall;
}

export type Rule = "most-specific" | "first-listed" | "exact" | "nearest-on-climb" | "precedence";

export interface Mechanism {
  /** How it chooses, in a few words. */
  summary: string;
  /** Where programmers meet it. */
  asIn: string;
  /**
   * The types that it chooses by. `receiver` means the first argument's run-time type and the other
   * arguments' static types.
   */
  goesBy: "static" | "run-time" | "receiver";
  /**
   * Which of the methods that apply it picks. Java's library has code for each of these rules, and
   * a mechanism without one cannot be tried on Java's methods.
   */
  rule?: Rule;
  /** Whether it can choose by type arguments, where values carry them. */
  reifies?: boolean;
  /** Whether a call hops through `accept` and a visit method. The `visitor` options then apply. */
  hops?: boolean;
  select(call: Call): Selection;
  /**
   * For a mechanism that decides before the run: the failed selection, if a compiler would refuse
   * this call.
   */
  failedBinding?(call: Call): Selection | undefined;
  /** The order in which it searches an argument's supertypes, where that is not the lineage. */
  climb?(type: TypeName, hierarchy: Hierarchy): TypeName[];
  /** The type that an argument passes for, where that is not its own. */
  passesFor?(
    operation: Operation,
    hierarchy: Hierarchy,
    position: number,
    type: TypeName,
  ): TypeName;
  /** Why it cannot express the operation at all. */
  obstacle?(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined;
  /** The problems that are particular to this mechanism. Asked only if there is no obstacle. */
  check?(operation: Operation, hierarchy: Hierarchy): Problem[];
  emit(writer: OperationWriter): EmittedOperation;
  /**
   * For a mechanism that decides before the run: the function or method that a call is bound to.
   * Undefined if the call takes more than calling one.
   */
  boundTarget?(
    writer: OperationWriter,
    staticTypes: readonly TypeName[],
    isSuper: boolean,
  ): Target | undefined;
  /** For a mechanism that fixes each method's `next` before the run: its target, or its failure. */
  nextTarget?(
    writer: OperationWriter,
    method: number,
  ): Target | Exclude<Outcome, { kind: "method" }>;
}

/** A call whose arguments are exactly of their static types. */
export function exactCall(
  operation: Operation,
  hierarchy: Hierarchy,
  types: readonly TypeName[],
  running: readonly number[] = [],
): Call {
  return { operation, hierarchy, staticTypes: types, runTimeTypes: types, running };
}
