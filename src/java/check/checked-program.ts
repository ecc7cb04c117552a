// All that is known of one Java program, and what the parts of the checker need from one another.
import type { ConversionContext } from "../model/conversions";
import { TooIntricate } from "../model/java-subtyping";
import type {
  ClassSymbol,
  ClassType,
  FieldSymbol,
  JavaType,
  MethodSymbol,
  SourceFile,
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
  /** Whether it could be passed as `target`. This may add bounds to the unknowns in that. */
  fits(target: JavaType, context: ConversionContext): boolean;
  /** Commits to a target. Refuses if it does not fit. */
  bind(target: JavaType, inference: Inference): Term;
  /** Commits to having no target, as in a statement or before a dot. */
  alone(): Term;
}

/** Expressions, statements and classes hold one another. This avoids import cycles among them. */
interface Rules {
  type(node: TypeNode, scope: Scope): JavaType;
  argument(node: Expression, scope: Scope): Argument;
  statement(node: Statement, scope: Scope): Action[];
  /** Declares and checks a class in a body. An anonymous one comes with its parent. */
  localClass(node: ClassNode, scope: Scope, parent?: ClassType): ClassSymbol;
  fieldValue(field: FieldSymbol): Term | undefined;
}

export interface Finding {
  file: Pick<SourceFile, "name" | "text">;
  refusal: JavaRefusal;
  isWarning: boolean;
}

export class CheckedProgram {
  readonly rules: Rules;
  /** Every class of the user's, local ones too. */
  readonly classes: ClassSymbol[] = [];
  /** By package and name. */
  readonly topLevel = new Map<string, ClassSymbol>();
  readonly scopes = new Map<ClassSymbol, Scope>();
  readonly routines = new Map<MethodSymbol, Routine>();
  readonly initializers = new Map<ClassSymbol, Initializer[]>();
  readonly fieldValues = new Map<FieldSymbol, Term | undefined>();
  readonly findings: Finding[] = [];
  /** The trail that all unknowns share. See `Unknown`. */
  readonly trail: JavaType[][] = [];
  /** How many local classes of each name a class has had, for their binary names. */
  readonly localCounts = new Map<string, number>();
  /** Classes that are used without their import. */
  readonly unimported = new Set<string>();
  /** The abstract methods that some lambda implements. */
  readonly lambdaMethods = new Set<MethodSymbol>();
  /** The classes that `instanceof` tests for. */
  readonly tested = new Set<ClassSymbol>();
  /** It has raw types or unchecked casts, so the casts that erasure inserts can fail. */
  isPolluted = false;
  /** `==` compares Strings somewhere, so which object a String is matters. */
  comparesStrings = false;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  get hasErrors(): boolean {
    return this.findings.some(({ isWarning }) => !isWarning);
  }

  report(file: Finding["file"], refusal: JavaRefusal): void {
    this.findings.push({ file, refusal, isWarning: false });
  }

  /** For what runs here, though javac would refuse it or Java would not run it. */
  warn(file: Finding["file"], refusal: JavaRefusal): void {
    this.findings.push({ file, refusal, isWarning: true });
  }

  /** Runs one check. If that refuses, this reports it and gives undefined, so checking goes on. */
  attempt<T>(file: Finding["file"], at: number, check: () => T): T | undefined {
    try {
      return check();
    } catch (thrown) {
      if (thrown instanceof JavaRefusal) this.report(file, thrown);
      else if (thrown instanceof TooIntricate || thrown instanceof RangeError)
        this.report(
          file,
          new JavaRefusal("unsupported", "Types as intricate as these are not supported here.", at),
        );
      else throw thrown;
      return undefined;
    }
  }

  /** The classes that extend a sealed one. */
  readonly permitted = (symbol: ClassSymbol): ClassSymbol[] =>
    this.classes.filter(({ parents }) => parents.some((parent) => parent.symbol === symbol));
}
