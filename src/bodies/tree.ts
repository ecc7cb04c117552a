// A body's syntax, as far as types and calls depend on it. All the rest is opaque, and is copied
// out as it was written.

/** Offsets into the body's text. */
export interface Range {
  start: number;
  end: number;
}

/** Something that the body declares itself. */
export interface Local {
  name: string;
  isAssigned: boolean;
  /** Declared directly in the body, where it would clash with a parameter. */
  isOutermost: boolean;
}

export interface Name extends Range {
  kind: "name";
  name: string;
  role: "value" | "type" | "declaration";
  /** Absent for a name that is declared outside the body. */
  local?: Local;
  /** Set for the shorthand `{ name }`, where the name is a key too. */
  isShorthand?: boolean;
  isAssigned?: boolean;
  /** Whether `this` would not be the body's here, as inside a `function`, a class or a type. */
  hidesThis: boolean;
}

/** The name of a property. Its range leaves out any quotes. */
export interface Key extends Range {
  name: string;
  isShorthand: boolean;
}

/** `key` is absent where it is computed, and for `...rest`. */
export interface Entry {
  key: Key | undefined;
  value: Syntax;
}

/** What each kind of node holds besides its range. */
interface Shapes {
  this: object;
  super: object;
  literal: { type: "string" | "number" | "boolean" | "null" | "bigint"; text?: string };
  template: { parts: Syntax[] };
  list: { items: (Syntax | undefined)[] };
  spread: { value: Syntax };
  record: { entries: Entry[] };
  /** `isDotted` is false of `owner["key"]`. */
  member: { owner: Syntax; key: Key; isDotted: boolean; chain?: ChainLink };
  index: { owner: Syntax; index: Syntax; chain?: ChainLink };
  /** `open` is the offset just after the callee and its type arguments. */
  call: {
    callee: Syntax;
    typeArguments: TypeSyntax[];
    args: Syntax[];
    open: number;
    chain?: ChainLink;
  };
  new: { callee: Syntax; typeArguments: TypeSyntax[]; args: Syntax[]; hasParentheses: boolean };
  cast: { value: Syntax; type: TypeSyntax; isAngled: boolean };
  /** Parentheses, `satisfies` and `as const`, none of which changes a type. */
  group: { value: Syntax; isParenthesized: boolean };
  "non-null": { value: Syntax };
  conditional: { test: Syntax; whenTrue: Syntax; whenFalse: Syntax };
  binary: { operator: string; left: Syntax; right: Syntax };
  unary: { operator: string; value: Syntax };
  assignment: { operator: string; target: Syntax; value: Syntax };
  /**
   * `isPlain` is false of an accessor, a constructor, an async function and a generator, whose
   * calls do not simply give what they return.
   */
  function: { name?: Name; params: Syntax[]; returns?: TypeSyntax; body: Syntax; isPlain: boolean };

  // Patterns. A list, a record and a spread serve as patterns too.
  annotated: { target: Syntax; type: TypeSyntax };
  defaulted: { target: Syntax; value: Syntax };

  // Statements.
  block: { statements: Syntax[]; alwaysExits: boolean };
  statement: { value: Syntax };
  declaration: { target: Syntax; value: Syntax | undefined };
  if: { test: Syntax; whenTrue: Syntax; whenFalse: Syntax | undefined };
  loop: { setUp: Syntax | undefined; test: Syntax | undefined; body: Syntax[] };
  each: { target: Syntax; list: Syntax; body: Syntax; isOverKeys: boolean };
  return: { value: Syntax | undefined };
  /** `throw`, `break` or `continue`. */
  jump: { value: Syntax | undefined };
  opaque: { children: Syntax[] };
}

/** A part of an optional chain: the one that says `?.`, or one that follows it. */
export type ChainLink = "optional" | "later";

export type Syntax =
  Name | { [Kind in keyof Shapes]: Range & { kind: Kind } & Shapes[Kind] }[keyof Shapes];
export type SyntaxOf<Kind extends Syntax["kind"]> = Extract<Syntax, { kind: Kind }>;

export type TypeSyntax =
  | { kind: "named"; name: Name; args: TypeSyntax[] }
  | { kind: "keyword"; word: string }
  | { kind: "list"; item: TypeSyntax }
  | { kind: "union" | "intersection"; parts: TypeSyntax[] }
  | { kind: "record"; fields: ReadonlyMap<string, TypeSyntax> }
  | { kind: "function"; params: TypeSyntax[]; result: TypeSyntax }
  | { kind: "opaque" };

/** A body, with lists of the parts that are looked up without a walk. */
export interface Tree {
  root: SyntaxOf<"block">;
  names: Name[];
  /** Each `this` and `super` that is the body's own. */
  selves: SyntaxOf<"this" | "super">[];
  calls: SyntaxOf<"call">[];
  constructions: SyntaxOf<"new">[];
  /** The names that follow `instanceof`. */
  tested: Name[];
  /** The properties that the body gives to objects and classes, or assigns to. */
  ownKeys: Set<string>;
  /** Strings and template text whose line breaks are part of them. */
  verbatim: Range[];
  /** The starts of statements that follow one without a semicolon. */
  looseStarts: Set<number>;
}

/** Only the offsets of something that has a range, for spreading into another object. */
export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}

export function ungrouped(node: Syntax): Syntax {
  return node.kind === "group" ? ungrouped(node.value) : node;
}

/** Whether `.name` or `!` may follow the expression as it stands. */
export function isOperand(node: Syntax): boolean {
  if (node.kind === "new") return node.hasParentheses;
  if (node.kind === "group") return node.isParenthesized;
  if (node.kind === "literal") return node.type !== "number";
  return [
    "name",
    "this",
    "super",
    "template",
    "list",
    "member",
    "index",
    "call",
    "non-null",
  ].includes(node.kind);
}
