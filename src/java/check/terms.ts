// Java once it is checked: every name resolved, every expression typed, every conversion explicit.
// A checked expression is a Term, a checked statement an Action, and a checked body a Routine.
import type { Signature } from "../model/members";
import type { ClassSymbol, FieldSymbol, JavaType, MethodSymbol } from "../model/java-types";
import type { Constant, Parameter, Range, Statement, Trivia } from "../syntax/syntax-tree";

export interface Variable {
  /** A name that the compiler supplies starts with `#`, so it cannot clash with the user's. */
  name: string;
  at: number;
  type: JavaType;
  isFinal: boolean;
  constant?: Constant | undefined;
  /** It has its value from the start, as a parameter does. */
  isInitialized: boolean;
  /** Its initializer. */
  initial?: Term | undefined;
  /** It is not effectively final. Flow analysis finds that out. */
  isReassigned?: boolean;
  /** Its declaration had an error, so its uses report none. */
  isBroken?: boolean;
}

/** The three phases of choosing an overload: by subtyping, then with boxing, then with varargs. */
export type Phase = 1 | 2 | 3;

/** One overload, and how it fared in a call. */
export interface Candidate {
  signature: Signature;
  /** The first phase in which it applies. */
  phase: Phase | undefined;
  isAccessible: boolean;
  /** The positions of the arguments that do not fit. Empty if their number is what is wrong. */
  misfits: number[];
  /** If it applies in the winner's phase and loses: the winner that is more specific. */
  beatenBy?: Candidate | undefined;
}

/** How the compiler chose among overloads. */
export interface Binding {
  /** The type whose methods it looked at. */
  site: JavaType;
  candidates: Candidate[];
  /** Several if they tie. */
  winners: Candidate[];
  /** Undefined for a lambda, which has no type of its own. */
  argumentTypes: (JavaType | undefined)[];
}

/** A call of a method or a constructor, with its overload chosen and its arguments converted. */
export interface Invocation {
  method: MethodSymbol;
  binding: Binding;
  args: Term[];
  /** The array type that the last arguments are gathered into. */
  varargsType: JavaType | undefined;
  typeArgs: readonly JavaType[];
  thrown: readonly JavaType[];
  /** The offset of the opening parenthesis, where javac reports an unhandled exception. */
  open: number;
}

export interface Routine {
  params: Variable[];
  body: BlockAction;
  result: JavaType;
  thrown: readonly JavaType[];
}

type TermForm =
  | { kind: "literal" }
  | { kind: "local"; variable: Variable; isCaptured?: boolean }
  /**
   * It `isSimple` if it is written as a bare name or after `this.`. A static field's `target` is
   * evaluated, and then ignored.
   */
  | { kind: "field"; field: FieldSymbol; target: Term | undefined; isSimple: boolean }
  | { kind: "this"; of: ClassSymbol; isSuper?: boolean }
  | { kind: "length" | "clone"; array: Term }
  | { kind: "element"; array: Term; index: Term }
  | ({ kind: "call"; target: Term | undefined } & Invocation)
  /** With `body`, the constructor is the anonymous class's parent's. */
  | ({
      kind: "new";
      outer: Term | undefined;
      body?: ClassSymbol;
      enumConstant?: FieldSymbol;
    } & Invocation)
  | ({
      kind: "constructor-call";
      outer: Term | undefined;
      isSuper: boolean;
      isImplicit: boolean;
    } & Invocation)
  | { kind: "new-array"; sizes: Term[] }
  | { kind: "items"; items: Term[] }
  | { kind: "unary"; operator: string; operand: Term }
  | { kind: "binary"; operator: string; left: Term; right: Term }
  | { kind: "concat"; parts: Term[] }
  /** In `x += 1` and `x++`, `value` reads the target through a `current` term. */
  | { kind: "assign"; target: Term; value: Term; readsTarget: boolean; givesOld: boolean }
  | { kind: "current" }
  | { kind: "conditional"; test: Term; yes: Term; no: Term }
  /** A `cast` is checked when it runs, and a `convert` need not be. */
  | { kind: "convert" | "cast"; operand: Term }
  | { kind: "instanceof"; operand: Term; tested: JavaType; binding: Variable | undefined }
  /** A method reference is a lambda too. `bound` is its receiver, which is evaluated once. */
  | {
      kind: "lambda";
      method: MethodSymbol;
      routine: Routine;
      bound?: { variable: Variable; value: Term } | undefined;
    }
  | { kind: "class-literal"; of: JavaType }
  | ({ kind: "switch" } & Switch);

export type Term = Range & { type: JavaType; constant?: Constant | undefined } & TermForm;
export type TermOf<Kind> = Term & { kind: Kind };

export interface Switch {
  /** Its syntax, which a `break` or a `yield` has as its `target`. */
  node: object;
  selector: Term;
  /** An enum constant is labelled by its name, and `default` has no labels. */
  cases: { at: number; labels: Constant[]; isArrow: boolean; body: Action[] }[];
}

export interface Handler {
  at: number;
  variable: Variable;
  types: JavaType[];
  body: BlockAction;
}

export type ActionForm =
  | { kind: "block"; actions: Action[]; close: number }
  | { kind: "declare"; variable: Variable; value: Term | undefined }
  | { kind: "class"; symbol: ClassSymbol }
  | { kind: "run" | "throw"; value: Term }
  | { kind: "yield"; value: Term; target: object }
  | { kind: "return"; value: Term | undefined }
  | { kind: "if"; test: Term; yes: Action; no: Action | undefined }
  | {
      kind: "loop";
      node: Statement;
      start: Action[];
      test: Term | undefined;
      updates: Term[];
      body: Action;
    }
  /** `value` converts `item` to the variable's type. */
  | {
      kind: "for-each";
      node: Statement;
      items: Term;
      item: Variable;
      variable: Variable;
      value: Term;
      body: Action;
    }
  | ({ kind: "switch" } & Switch)
  | { kind: "break" | "continue"; target: object; label: string | undefined }
  | { kind: "labelled"; node: Statement; label: string; body: Action }
  | {
      kind: "try";
      resources: Resource[];
      body: BlockAction;
      handlers: Handler[];
      finalizer: BlockAction | undefined;
    }
  | { kind: "assert"; test: Term; detail: Term | undefined }
  | { kind: "empty" | "elided" };

export type Action = { at: number } & Trivia & ActionForm;
export type ActionOf<Kind> = Action & { kind: Kind };
export type BlockAction = ActionOf<"block">;

export interface Resource {
  variable: Variable;
  value: Term;
  close: Term;
  /** The `try` names a variable that exists already, and declares none. */
  isExisting: boolean;
}

/** A field's initializer or an initializer block. */
export type Initializer = { isStatic: boolean } & (
  { field: FieldSymbol; value: Term } | { field?: undefined; block: BlockAction }
);

export function codeOf(initializer: Initializer): Action | Term {
  return initializer.field ? initializer.value : initializer.block;
}

/** The `this(...)` or `super(...)` that a constructor starts with. */
export function firstCallOf({ body }: Routine): TermOf<"constructor-call"> | undefined {
  const [first] = body.actions;
  return first?.kind === "run" && first.value.kind === "constructor-call" ? first.value : undefined;
}

export function termAt<Form extends TermForm>(
  { at, start, end }: Range,
  type: JavaType,
  form: Form,
): Term & Form {
  return Object.assign({ at, start, end, type }, form as TermForm) as Term & Form;
}

/** The variable for a parameter, or for anything else that has its value from the start. */
export function parameterVariable(
  { name, at, isFinal = false }: Parameter,
  type: JavaType,
): Variable {
  return { name, at, isFinal, type, isInitialized: true };
}

/** An empty range, for code that the compiler supplies. */
export function rangeAt(at: number): Range {
  return { at, start: at, end: at };
}

/** Whether a call's or a field's target is `super`. */
export function isSuper(target: Term | undefined): boolean {
  return target?.kind === "this" && target.isSuper === true;
}

export function withoutConversions(term: Term): Term {
  return term.kind === "convert" ? withoutConversions(term.operand) : term;
}

/** The terms directly inside one, in the order of their evaluation. Actions are left out. */
export function operandsOf(term: Term): Term[] {
  const present = (...terms: (Term | undefined)[]): Term[] =>
    terms.filter((each) => each !== undefined);
  switch (term.kind) {
    case "field":
      return present(term.target);
    case "length":
    case "clone":
      return [term.array];
    case "element":
      return [term.array, term.index];
    case "call":
      return present(term.target, ...term.args);
    case "new":
    case "constructor-call":
      return present(term.outer, ...term.args);
    case "new-array":
      return term.sizes;
    case "items":
      return term.items;
    case "concat":
      return term.parts;
    case "binary":
      return [term.left, term.right];
    case "assign":
      return [term.target, term.value];
    case "conditional":
      return [term.test, term.yes, term.no];
    case "lambda":
      return present(term.bound?.value);
    case "switch":
      return [term.selector];
    default:
      return "operand" in term ? [term.operand] : [];
  }
}

function partsOf(action: Action): (Action | Term | undefined)[] {
  switch (action.kind) {
    case "block":
      return action.actions;
    case "if":
      return [action.test, action.yes, action.no];
    case "loop":
      return [...action.start, action.test, ...action.updates, action.body];
    case "for-each":
      return [action.items, action.value, action.body];
    case "switch":
      return [action.selector, ...action.cases.flatMap(({ body }) => body)];
    case "labelled":
      return [action.body];
    case "try":
      return [
        ...action.resources.flatMap(({ value, close }) => [value, close]),
        action.body,
        ...action.handlers.map(({ body }) => body),
        action.finalizer,
      ];
    case "assert":
      return [action.test, action.detail];
    default:
      return "value" in action ? [action.value] : [];
  }
}

export function isTerm(part: Action | Term): part is Term {
  return "type" in part;
}

/** What stands directly inside a part. The bodies of lambdas and of classes do not count. */
export function childrenOf(part: Action | Term): (Action | Term)[] {
  if (!isTerm(part)) return partsOf(part).filter((each) => each !== undefined);
  return part.kind === "switch"
    ? [part.selector, ...part.cases.flatMap(({ body }) => body)]
    : operandsOf(part);
}

/** Visits the part and all that is inside it, as far as `childrenOf` goes. */
export function forEachPart(part: Action | Term, visit: (part: Action | Term) => void): void {
  visit(part);
  for (const child of childrenOf(part)) forEachPart(child, visit);
}

/** Whether `test` is true of the part, or of any that is inside it. */
export function somePart(part: Action | Term, test: (part: Action | Term) => boolean): boolean {
  return test(part) || childrenOf(part).some((child) => somePart(child, test));
}
