// What the rest of the program knows of Java. This file must hold only types, since the front end
// is loaded only for a playground that has Java.
import type { Code } from "../codegen/code";
import type { Site } from "../codegen/marks";
import type { Call } from "../mechanisms/mechanism";
import type { Operation } from "../mechanisms/operation";
import type { TypeName } from "../types/expression";
import type { JavaLine, Problem } from "../types/problem";
import type { TypeDeclaration } from "../types/type-schemas";

export interface JavaInput {
  files: readonly { name: string; text: string }[];
  /** The class to start with, by its full name. */
  main?: string | undefined;
  /** The mechanism to try in place of Java's own choice, by the name of the family. */
  mechanisms?: Readonly<Record<string, string>> | undefined;
  /** The names of the playground's own types and operations. */
  taken: readonly string[];
}

/** What explaining a call needs to know of a value in the trace. */
export interface SeenValue {
  type: string;
  javaClass?: string | undefined;
  text?: string | undefined;
}

/** What a mark in the traced program stands for. */
export type TracePoint = { source: JavaLine } & (
  | { kind: "line" | "remark"; text: string }
  /**
   * A call is about to be made. A method of the library reports no entry, so a call that may run
   * one `isReported` here, with its arguments.
   */
  | { kind: "site"; name: string; isReported: boolean }
  | { kind: "entry"; name: string; isConstructor: boolean }
);

export interface ExplainedCall<Value> {
  call: Call;
  site: Site | undefined;
  /** The index of the method that ran, among those of `call.operation`. */
  method: number;
  /** The arguments, with the types that Java gives them. */
  args: Value[];
  result(value: Value): Value;
}

/** A Java class as a type of the playground, with the members that its card lists. */
export interface JavaClassView {
  type: TypeDeclaration;
  title: string;
  source: JavaLine;
  fields: string[];
  methods: { text: string; source: JavaLine }[];
}

/** Java methods of one name that together make one operation. */
export interface JavaFamily {
  /** The name of its operation. */
  name: string;
  /** The mechanism that is closest to Java's own choice: `virtual` or `overload`. */
  inJava: string;
  mechanism: string;
  /** Whether `mechanism` is another than Java's. */
  isTried: boolean;
  /** How many different lists of parameters its methods have. */
  overloads: number;
}

export interface JavaProgram {
  problems: Problem[];
  /** Whether it has no errors, and so has code. */
  isSound: boolean;
  classes: JavaClassView[];
  /** One for each family of methods. */
  operations: Operation[];
  families: JavaFamily[];
  /** The classes that have a `main`, and the one that runs. */
  mains: string[];
  main: string | undefined;
  /** The top-level names that its code may use. */
  names: string[];
  points: readonly TracePoint[];
  /** Explains a call from its two marks, of which one may be missing. */
  explain<Value extends SeenValue>(
    site: TracePoint | undefined,
    entry: TracePoint | undefined,
    args: readonly Value[],
  ): ExplainedCall<Value>;
  /** For the flow: a call of an operation, and a new object. */
  callCode(operation: string, args: readonly string[], staticTypes: readonly TypeName[]): Code;
  construction(type: TypeName, args: readonly Code[]): Code;
  /**
   * Call this after writing the flow, which may use more of the library. Given all the `rest` of
   * the program, it leaves out the library's methods that nothing calls.
   */
  declarations(rest?: Code): Code[];
  mainCall: Code;
}
