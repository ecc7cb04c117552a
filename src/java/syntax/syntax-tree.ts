// Java as it is written. In every node, `at` is the offset that javac points at in an error.

export const PRIMITIVE_NAMES = [
  "boolean",
  "byte",
  "short",
  "char",
  "int",
  "long",
  "float",
  "double",
  "void",
] as const;

export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

export interface NamedType {
  kind: "named";
  at: number;
  name: string;
  qualifier?: NamedType | undefined;
  /** Empty for the diamond. */
  args?: TypeNode[] | undefined;
}

export type TypeNode =
  | NamedType
  | { kind: "primitive"; at: number; name: PrimitiveName }
  | { kind: "array"; at: number; element: TypeNode }
  | { kind: "wildcard"; at: number; bound?: TypeNode; isSuper?: boolean };

export interface Range {
  at: number;
  start: number;
  end: number;
}

/** A char is its code, and a long a bigint. */
export type Constant = number | bigint | boolean | string;

export interface Literal {
  type: Exclude<PrimitiveName, "void" | "byte" | "short"> | "String" | "null";
  value: Constant;
  /** It is in range only after a minus sign, as 2147483648 is. */
  needsMinus?: boolean;
}

export interface Parameter {
  at: number;
  name: string;
  /** Absent in a lambda that leaves it to be inferred. */
  type?: TypeNode | undefined;
  isFinal?: boolean;
  isVarargs?: boolean;
}

/** An expression without its place in the text. */
export type ExpressionForm =
  | { kind: "literal"; literal: Literal }
  | { kind: "name"; name: string }
  | { kind: "select"; target: Expression; name: string }
  | { kind: "this" | "super"; qualifier?: NamedType }
  | {
      kind: "call";
      target?: Expression | undefined;
      name: string;
      typeArgs: TypeNode[];
      args: Expression[];
      /** The offset of the opening parenthesis. */
      open: number;
    }
  | {
      kind: "constructor-call";
      isSuper: boolean;
      outer?: Expression | undefined;
      args: Expression[];
    }
  | {
      kind: "new";
      outer?: Expression | undefined;
      type: NamedType;
      args: Expression[];
      body?: ClassNode | undefined;
    }
  | { kind: "new-array"; type: TypeNode; sizes: Expression[]; items?: Expression | undefined }
  /** An array initializer: `{ 1, 2 }`. */
  | { kind: "items"; items: Expression[] }
  | { kind: "index"; array: Expression; index: Expression }
  | { kind: "unary"; operator: string; operand: Expression }
  /** `++` or `--`. */
  | { kind: "increment"; operator: "+" | "-"; isPrefix: boolean; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  /** `operator` is empty for a plain assignment. */
  | { kind: "assign"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; test: Expression; yes: Expression; no: Expression }
  | { kind: "cast"; types: TypeNode[]; operand: Expression }
  | { kind: "instanceof"; operand: Expression; type: TypeNode; binding?: Parameter | undefined }
  | { kind: "lambda"; params: Parameter[]; body: Expression | Block }
  /** A method reference. */
  | { kind: "reference"; target: Expression; name: string }
  | { kind: "class-literal"; type: TypeNode }
  /** A type such as `int[]`, which can be an expression only before `::`. */
  | { kind: "type"; type: TypeNode }
  | { kind: "switch"; selector: Expression; cases: Case[] }
  | { kind: "parentheses"; inner: Expression };

export type Expression = Range & ExpressionForm;
export type ExpressionOf<Kind> = Expression & { kind: Kind };

export interface Case {
  at: number;
  /** Empty for `default`. */
  labels: Expression[];
  isArrow: boolean;
  body: Statement[];
}

export interface Declarator {
  at: number;
  name: string;
  type: TypeNode;
  initializer?: Expression | undefined;
}

/** The comments and the blank line above a statement or a member. */
export interface Trivia {
  comments?: string[] | undefined;
  followsBlank?: boolean | undefined;
}

export interface Catch {
  at: number;
  param: Parameter;
  types: TypeNode[];
  body: Block;
}

export type StatementForm =
  | { kind: "block"; statements: Statement[]; close: number }
  | { kind: "variables"; isFinal: boolean; declarators: Declarator[] }
  | { kind: "class"; declaration: ClassNode }
  | { kind: "expression" | "throw"; value: Expression }
  | { kind: "yield"; value: Expression }
  | { kind: "if"; test: Expression; yes: Statement; no?: Statement | undefined }
  | { kind: "while" | "do"; test: Expression; body: Statement }
  | {
      kind: "for";
      start: Statement[];
      test?: Expression | undefined;
      updates: Expression[];
      body: Statement;
    }
  | { kind: "for-each"; variable: Parameter; items: Expression; body: Statement }
  | { kind: "switch"; selector: Expression; cases: Case[] }
  | { kind: "return"; value?: Expression | undefined }
  | { kind: "break" | "continue"; label?: string | undefined }
  | { kind: "labelled"; label: string; body: Statement }
  | {
      kind: "try";
      resources: (Declarator | Expression)[];
      body: Block;
      catches: Catch[];
      finalizer?: Block | undefined;
    }
  | { kind: "synchronized"; lock: Expression; body: Block }
  | { kind: "assert"; test: Expression; detail?: Expression | undefined }
  /** `elided` is `...` in place of code. */
  | { kind: "empty" | "elided" };

export type Statement = { at: number } & Trivia & StatementForm;
export type StatementOf<Kind> = Statement & { kind: Kind };
export type Block = StatementOf<"block">;

export interface Annotation {
  name: string;
  at: number;
  end: number;
}

/** What stands before a declaration: its comments, annotations and modifiers. */
export interface Modified extends Trivia {
  at: number;
  /** Where its first modifier stands, after any annotations. */
  start: number;
  modifiers: Set<string>;
  annotations: Annotation[];
}

export interface TypeParameterNode {
  at: number;
  name: string;
  bounds: TypeNode[];
}

export interface MethodNode extends Modified {
  kind: "method" | "constructor";
  name: string;
  typeParams: TypeParameterNode[];
  params: Parameter[];
  result?: TypeNode | undefined;
  thrown: TypeNode[];
  body?: Block | undefined;
  /** A record's constructor without a parameter list. */
  isCompact?: boolean;
}

export type FieldNode = Modified & Declarator & { kind: "field"; isEnumConstant?: boolean };

export interface InitializerNode extends Modified {
  kind: "initializer";
  body: Block;
}

export type ClassKind = "class" | "interface" | "enum" | "record";

export interface ClassNode extends Modified {
  kind: ClassKind;
  /** Empty for an anonymous class. */
  name: string;
  typeParams: TypeParameterNode[];
  superclass?: TypeNode | undefined;
  interfaces: TypeNode[];
  permits: TypeNode[];
  components: Parameter[];
  members: Member[];
  /** The offset of its closing brace. */
  close: number;
  /** It was made to hold the statements and methods that stand outside any class. */
  isImplicit?: boolean;
}

export type Member = MethodNode | FieldNode | InitializerNode | ClassNode;

export interface Import {
  at: number;
  path: string[];
  isStatic: boolean;
  isWildcard: boolean;
}

export interface FileNode {
  packageName: string;
  imports: Import[];
  classes: ClassNode[];
}

export function isClassNode(member: Member): member is ClassNode {
  return "members" in member;
}

/** The class body of an enum constant that has one, as in `RED { ... }`. */
export function enumConstantBody(member: Member): ClassNode | undefined {
  if (member.kind !== "field" || !member.isEnumConstant) return undefined;
  return member.initializer?.kind === "new" ? member.initializer.body : undefined;
}

export function isVar(type: TypeNode | undefined): boolean {
  return type?.kind === "named" && type.name === "var" && !type.qualifier;
}

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parentheses" ? withoutParentheses(node.inner) : node;
}
