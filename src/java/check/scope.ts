// What a piece of code can see: variables, classes and type parameters, and where it may jump.
import { shortened } from "../../types/wording";
import { VOID } from "../model/java-types";
import type {
  ClassSymbol,
  FieldSymbol,
  JavaType,
  SourceFile,
  TypeVariable,
} from "../model/java-types";
import { JavaRefusal, refuse } from "../refusal";
import type { Report } from "../refusal";
import type { Expression, Statement, TypeNode } from "../syntax/syntax-tree";
import { Inference } from "./type-argument-inference";
import type { Term, Variable } from "./terms";
import type { Argument, CheckedProgram } from "./checked-program";

/** What kind of place a scope is. */
interface ScopeTraits {
  /** A `header` has a class's type parameters, and its `class` scope has the members. */
  kind: "file" | "header" | "class" | "member" | "lambda" | "block";
  /** It is static code or a static class, so no object of a class around it is at hand. */
  isStatic?: boolean;
  /** In the arguments of `this(...)` or `super(...)`, where the object does not exist yet. */
  isBeforeSuper?: boolean;
  /**
   * In an initializer: where it stands, since it may not read a field that is declared further
   * down.
   */
  initializerAt?: number;
  /** In a field's initializer: that field. */
  initializes?: FieldSymbol;
  /** In a constructor, or an initializer of each object. */
  isConstructing?: boolean;
  /** Checks what a `return` gives. */
  returns?: (value: Expression | undefined, scope: Scope, at: number) => Term | undefined;
  /** A statement that `break` or `continue` can aim at. */
  target?: Statement;
  /**
   * In a switch expression: `take` collects the value of a `yield`. Once the type of the switch
   * is known, it calls `settle` with that value converted.
   */
  yields?: { node: object; take(value: Argument, settle: (term: Term) => void): void };
}

/** A scope as it is seen from one inside it. */
interface OuterScope {
  scope: Scope;
  /** The way to it leaves static code, so its objects and variables are out of reach. */
  isStatic: boolean;
  /** The way to it leaves a lambda or a class, so using its variables captures them. */
  isCaptured: boolean;
}

export class Scope {
  readonly program: CheckedProgram;
  readonly file: SourceFile;
  readonly parent: Scope | undefined;
  readonly traits: ScopeTraits;
  readonly variables = new Map<string, Variable>();
  readonly types = new Map<string, ClassSymbol | TypeVariable>();
  private readonly symbol: ClassSymbol | undefined;

  constructor(
    program: CheckedProgram,
    file: SourceFile,
    traits: ScopeTraits,
    parent?: Scope,
    owner = parent?.symbol,
  ) {
    this.program = program;
    this.file = file;
    this.traits = traits;
    this.parent = parent;
    this.symbol = owner;
  }

  /** The class that the code is in. */
  get owner(): ClassSymbol {
    return this.symbol!;
  }

  nested(traits: Partial<ScopeTraits> = {}, owner?: ClassSymbol): Scope {
    return new Scope(this.program, this.file, { kind: "block", ...traits }, this, owner);
  }

  /** A block in which these variables exist already. */
  with(variables: readonly Variable[]): Scope {
    const scope = this.nested();
    for (const variable of variables) scope.declare(variable);
    return scope;
  }

  /** This scope and each one around it, from the inside out. */
  *outwards(): Generator<OuterScope> {
    for (let outer: OuterScope = { scope: this, isStatic: false, isCaptured: false }; ;) {
      yield outer;
      const { traits, parent } = outer.scope;
      if (!parent) return;
      const captures = traits.kind === "lambda" || traits.kind === "class";
      outer = {
        scope: parent,
        isStatic: outer.isStatic || traits.isStatic === true,
        isCaptured: outer.isCaptured || captures,
      };
    }
  }

  /** The classes whose bodies the code is in, from the inside out. */
  enclosingClasses(): ClassSymbol[] {
    return [...this.outwards()].flatMap(({ scope }) =>
      scope.traits.kind === "class" ? scope.owner : [],
    );
  }

  /** The traits of the method, constructor or initializer that the code is in. */
  get memberTraits(): ScopeTraits {
    return this.within("member").at(-1)!.traits;
  }

  /** The scopes from the inside out, up to the current member's or the current lambda's. */
  within(boundary: "member" | "lambda"): Scope[] {
    const isLast = this.traits.kind === "member" || this.traits.kind === boundary || !this.parent;
    return isLast ? [this] : [this, ...this.parent!.within(boundary)];
  }

  declare(variable: Variable): Variable {
    const { name, at } = variable;
    if (this.within("member").some(({ variables }) => variables.has(name)))
      this.report("duplicate-name", `There is a variable called ${name} here already.`, at);
    this.variables.set(name, variable);
    return variable;
  }

  /** For an error after which checking can go on. */
  report(...refusal: Parameters<Report>): void {
    this.program.report(this.file, new JavaRefusal(...refusal));
  }

  attempt<T>(at: number, check: () => T): T | undefined {
    return this.program.attempt(this.file, at, check);
  }

  type(node: TypeNode): JavaType {
    return this.program.rules.type(node, this);
  }

  argument(node: Expression): Argument {
    return this.program.rules.argument(node, this);
  }

  /** An expression that must give a value. */
  value(node: Expression): Term {
    const term = this.argument(node).alone();
    if (term.type === VOID) this.refuseVoid(node);
    return term;
  }

  refuseVoid(node: Expression): never {
    refuse("type-mismatch", `${this.textOf(node)} is void, so it gives no value to use.`, node.at);
  }

  /** An expression, converted as by an assignment to `type`. */
  expect(node: Expression, type: JavaType): Term {
    return Inference.run(node.at, (inference) => this.argument(node).bind(type, inference));
  }

  /** The code of an expression on one short line, for a message. */
  textOf({ start, end }: Pick<Expression, "start" | "end">): string {
    const text = this.file.text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, " ");
    return shortened(text, 60);
  }
}
