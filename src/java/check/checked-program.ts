// All that is known of one Java program, and what the parts of the checker need from one another.
import type { ConversionContext } from "../model/conversions";
import { TooIntricate } from "../model/java-subtyping";
import type {
  ClassSymbol,
  ClassType,
  FieldSymbol,
  JavaType,
  MethodSymbol,
  SourceText,
} from "../model/java-types";
import { JavaRefusal } from "../refusal";
import type { ClassNode, Expression, Statement, TypeNode } from "../syntax/syntax-tree";
import type { Inference } from "./type-argument-inference";
import type { Scope } from "./scope";
import type { Action, Initializer, Routine, Term } from "./terms";

/**
 * An expression that may still depend on the type that is wanted of it, as a lambda or `List.of()`
 * does.
 */
export interface Argument {
  node: Expression;
  /** Undefined for a lambda or a method reference. */
  type: JavaType | undefined;
  /** It is a lambda or a method reference whose body javac could use to rule an overload out. */
  bodyMayDecide?: boolean;
  /** Whether it could be passed as `target`. This may add bounds to the unknowns in `target`. */
  fits(target: JavaType, context: ConversionContext): boolean;
  /** Commits to a target. Refuses if it does not fit. */
  bind(target: JavaType, inference: Inference): Term;
  /** Commits to having no target, as in a statement or before a dot. */
  alone(): Term;
}

/**
 * The entry points of the checker. Expressions, statements and classes hold one another, and
 * calling through these avoids import cycles among them.
 */
interface Rules {
  type(node: TypeNode, scope: Scope): JavaType;
  argument(node: Expression, scope: Scope): Argument;
  statement(node: Statement, scope: Scope): Action[];
  /** Declares and checks a class in a body. An anonymous one comes with its parent. */
  localClass(node: ClassNode, scope: Scope, parent?: ClassType): ClassSymbol;
  fieldValue(field: FieldSymbol): Term | undefined;
}

/** An error or a warning, with the file that it is in. */
export interface Finding {
  file: SourceText;
  refusal: JavaRefusal;
  isWarning: boolean;
}

export class CheckedProgram {
  readonly rules: Rules;
  /** Every class of the user's, local ones too. */
  readonly classes: ClassSymbol[] = [];
  /** The top-level classes, by `package.Name`. The unnamed package gives `.Name`. */
  readonly topLevel = new Map<string, ClassSymbol>();
  /** The scope of each class's body. */
  readonly scopes = new Map<ClassSymbol, Scope>();
  readonly routines = new Map<MethodSymbol, Routine>();
  readonly initializers = new Map<ClassSymbol, Initializer[]>();
  readonly fieldValues = new Map<FieldSymbol, Term | undefined>();
  readonly findings: Finding[] = [];
  /** The trail that all unknowns share. See `Unknown`. */
  readonly trail: JavaType[][] = [];
  /** How many local classes of each name a class has had, for their binary names. */
  readonly localCounts = new Map<string, number>();
  /** The missing imports that have had their warning, by file and class. */
  readonly unimported = new Set<string>();
  /** The abstract methods that some lambda implements. */
  readonly lambdaMethods = new Set<MethodSymbol>();
  /** The classes that `instanceof` tests for. */
  readonly tested = new Set<ClassSymbol>();
  /** The program has raw types or unchecked casts, so the casts that erasure inserts can fail. */
  isPolluted = false;
  /** `==` compares Strings somewhere, so which object a String is matters. */
  comparesStrings = false;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  get hasErrors(): boolean {
    return this.findings.some(({ isWarning }) => !isWarning);
  }

  report(file: SourceText, refusal: JavaRefusal): void {
    this.findings.push({ file, refusal, isWarning: false });
  }

  /** For what runs here, though javac would refuse it or Java would not run it. */
  warn(file: SourceText, refusal: JavaRefusal): void {
    this.findings.push({ file, refusal, isWarning: true });
  }

  /** Runs one check. If that refuses, this reports it and gives undefined, so checking goes on. */
  attempt<T>(file: SourceText, at: number, check: () => T): T | undefined {
    try {
      return check();
    } catch (thrown) {
      // A RangeError is the stack running out.
      const isTooIntricate = thrown instanceof TooIntricate || thrown instanceof RangeError;
      const message = "Types as intricate as these are not supported here.";
      const refusal = isTooIntricate ? new JavaRefusal("unsupported", message, at) : thrown;
      if (!(refusal instanceof JavaRefusal)) throw thrown;
      this.report(file, refusal);
      return undefined;
    }
  }

  /** The classes that directly extend or implement a sealed one. */
  readonly permitted = (symbol: ClassSymbol): ClassSymbol[] =>
    this.classes.filter(({ parents }) => parents.some((parent) => parent.symbol === symbol));
}
