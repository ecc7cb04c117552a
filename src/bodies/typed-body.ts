// What the checker is given, and what it finds out about a body.
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Place, Problem } from "../types/problem";
import type { Body } from "./body";
import type { StaticType } from "./static-type";
import type { Key, Range, Syntax, SyntaxOf } from "./tree";

interface Parameter {
  name: string;
  type: TypeName;
}

/** The function that a body stands in. */
export interface Signature {
  params: readonly Parameter[];
  /** Undefined where it is to be inferred. */
  returns: TypeName | undefined;
  /** With the function's type variables in scope. */
  hierarchy: Hierarchy;
  /** The method or the node. */
  place: Place;
}

/** What gave an expression its static type. */
export type Origin =
  | { kind: "this" | "parameter" | "annotation" | "initializer" | "each" | "item" }
  | { kind: "new" | "cast" | "literal" | "choice" | "other" }
  | { kind: "field"; owner: TypeName }
  | { kind: "result"; operation: string };

/** What the checker knows of one expression. */
export interface Typed {
  /** The static type that javac would give it. Calls are bound by this. */
  type: StaticType;
  /** The type that TypeScript gives it, after the tests that lead here. */
  narrowed: StaticType;
  origin: Origin;
  /** For `c ? a : b`, the types of which `type` is the nearest supertype. */
  choices?: readonly StaticType[];
}

export interface Argument extends Range {
  /** Its text, quoted for a message. */
  text: string;
  /** Undefined where it is unknown. */
  type: TypeName | undefined;
  narrowed: TypeName | undefined;
  origin: Origin;
  /** Whether a dot may follow it as it stands. Undefined if the argument is not written out. */
  isOperand: boolean | undefined;
  /** The position of the parameter that it is, if it is one that nothing reassigns. */
  parameter?: number;
}

export interface CallSite extends Range {
  /** For `next`, this is the body's own operation. */
  operation: string;
  /** `f(a, b)`, `a.f(b)`, `super.f(b)`, `next(a, b)`, or the name alone as a value. */
  form: "plain" | "dotted" | "super" | "next" | "value";
  /** Where the name stands. */
  name: Range;
  line: number;
  /** With the receiver first. */
  args: readonly Argument[];
  /** Whether `...` hides how many arguments there are. Then `args` has only those before it. */
  hasSpread: boolean;
  /** The type arguments that are written out, as in `f<Dog>(a)`. An unknown one is undefined. */
  typeArguments: readonly (TypeName | undefined)[];
  /** Whether it stands as a statement, so that nothing uses its result. */
  isDiscarded: boolean;
}

/** A call as a mechanism takes it. */
export interface Binding {
  /** The types that the call goes by: one for each parameter, without type variables. */
  staticTypes: readonly TypeName[];
  /** For each parameter, a sentence on where its static type came from. */
  origins: readonly string[];
  result: TypeName | undefined;
  /**
   * Whether it calls the next method of the body's own operation, as `next` does and `super` may.
   */
  goesOn: boolean;
  problems: readonly Problem[];
}

export interface BodyCall extends CallSite, Binding {}

/** The operations, as far as the checker must know them. */
export interface Operations {
  /** Undefined if there is no such operation. */
  parameterTypes(name: string): readonly TypeName[] | undefined;
  bind(site: CallSite): Binding;
}

/** A property that is read, written or taken apart, with the type of its owner. */
export interface FieldUse {
  key: Key;
  owner: StaticType;
}

export interface TypedBody {
  body: Body;
  signature: Signature;
  /** The calls of operations, by the call expression, or by the name where one is passed on. */
  calls: ReadonlyMap<Syntax, BodyCall>;
  types: ReadonlyMap<Syntax, Typed>;
  fieldUses: readonly FieldUse[];
  /** The expressions that may be null where Java allows that and TypeScript must be told. */
  nullsAllowed: readonly Syntax[];
  /** Variables to which TypeScript would give a narrower type than Java does. */
  widened: ReadonlyMap<SyntaxOf<"name">, TypeName>;
  /** The type of what it returns, where that is certain. */
  result: TypeName | undefined;
  problems: readonly Problem[];
}
