// What writing TypeScript needs. One JavaModule holds what the whole program shares, and a
// CodeWriter writes at one place in it.
import { commas, owned } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import type { Mark } from "../../codegen/marks";
import { Scope } from "../../codegen/names";
import type { TracePoint } from "../api";
import type { CheckedProgram } from "../check/checked-program";
import type { Action, Invocation, Term, TermOf, Variable } from "../check/terms";
import { lineAt } from "../lines";
import type { ClassSymbol, JavaType, MethodSymbol, SourceFile } from "../model/java-types";
import { Effects } from "./effects";
import { variableWish } from "./emitted-names";
import { Initialization } from "./initialization";
import { BUILT_INS, Library, LIBRARY_NAMES } from "./library";
import { MemberNames } from "./member-names";
import { primary } from "./precedence";
import type { Written } from "./precedence";
import { TypeWriter } from "./type-writer";

/** A trace point, with the checked code that explaining it needs. */
export type Point = TracePoint & {
  invocation?: Term & Invocation;
  /** For a call's site: the class whose code makes the call. */
  within?: ClassSymbol;
  /** For an entry: the method. For a lambda, that is its interface's. */
  method?: MethodSymbol;
  isLambda?: boolean;
};

/** `Omit` for each member of a union, where `Omit` itself would merge them. */
type WithoutSource<Each> = Each extends Point ? Omit<Each, "source"> : never;

/** Expressions, statements and classes hold one another. This avoids import cycles among them. */
export interface Forms {
  term(term: Term, writer: CodeWriter): Written;
  uncast(term: Term, writer: CodeWriter): Written;
  statements(actions: readonly Action[], writer: CodeWriter): Code;
  switchExpression(term: TermOf<"switch">, writer: CodeWriter): Written;
  localClass(symbol: ClassSymbol, writer: CodeWriter, made?: TermOf<"new">): Code;
  /**
   * For a call whose family is tried under another mechanism. `marked` adds the call's mark to its
   * arguments.
   */
  redirected(
    term: TermOf<"call">,
    writer: CodeWriter,
    marked: (args: Code[]) => Code,
  ): Written | undefined;
}

export class JavaModule {
  readonly program: CheckedProgram;
  readonly forms: Forms;
  readonly classNames: ReadonlyMap<ClassSymbol, string>;
  readonly members: MemberNames;
  readonly library: Library;
  readonly types: TypeWriter;
  /** Writes the same text as `types`, but adds no part of the library to the program. */
  readonly typePreviews: TypeWriter;
  readonly initialization: Initialization;
  readonly effects: Effects;
  readonly scope: Scope;
  /** The classes whose private members are used from outside them. */
  readonly sharesPrivates: Set<ClassSymbol | undefined>;
  readonly points: Point[] = [];
  /** The name that each variable has in the TypeScript. */
  readonly variables = new Map<Variable, string>();
  /**
   * Variables that stand for other code: a value that the flow passes in, or a pattern's operand.
   */
  readonly aliases = new Map<Variable, Written>();
  /** For each local class: how its code reaches the object around it. */
  readonly outerSelves = new Map<ClassSymbol, () => string>();

  constructor(
    program: CheckedProgram,
    classNames: ReadonlyMap<ClassSymbol, string>,
    taken: readonly string[],
    forms: Forms,
  ) {
    const users = new Set([...classNames.values(), ...taken]);
    this.program = program;
    this.forms = forms;
    this.sharesPrivates = new Set(program.classes.map(({ enclosing }) => enclosing));
    this.classNames = classNames;
    this.members = new MemberNames(program, classNames);
    this.library = new Library((name) => users.has(name));
    this.types = new TypeWriter(classNames, this.library);
    this.typePreviews = new TypeWriter(classNames, {
      has: (part) => this.library.has(part),
      use: (part) => this.library.nameOf(part),
    });
    this.initialization = new Initialization(program, this.members);
    this.effects = new Effects(program);
    this.scope = Scope.topLevel([...users, ...LIBRARY_NAMES, ...BUILT_INS], []);
  }

  writerIn(owner: ClassSymbol, scope = this.scope): CodeWriter {
    return new CodeWriter(this, {
      owner,
      scope: scope.nested(),
      hoisted: { scope: scope.nested(), lines: [] },
    });
  }
}

/** Where in the program a CodeWriter writes. */
interface Place {
  owner: ClassSymbol;
  scope: Scope;
  /** Declarations that go ahead of the current statement. */
  hoisted: { scope: Scope; lines: Code[] };
  /** Inside `x += 1`: the code that reads the old value of `x`. */
  current?: Written;
  /** The expression in which a pattern's operand may stand for its variable. */
  narrowsIn?: Term | undefined;
  /** Whether a `return` here reports its value to the trace. */
  isTraced?: boolean;
  /** The code for `return;` in a function that must return a value, as an `init` method must. */
  bareReturn?: string | undefined;
  /** The compiler supplied this code, so it has no lines to step through. */
  isSupplied?: boolean;
  /** The code runs as the class is defined, when later classes do not exist yet. */
  isEarly?: boolean;
}

export class CodeWriter {
  readonly module: JavaModule;
  readonly place: Place;

  constructor(module: JavaModule, place: Place) {
    this.module = module;
    this.place = place;
  }

  get file(): SourceFile {
    return this.place.owner.file!;
  }

  with(changes: Partial<Place>): CodeWriter {
    return new CodeWriter(this.module, { ...this.place, ...changes });
  }

  nested(): CodeWriter {
    return this.with({ scope: this.place.scope.nested() });
  }

  /** Gives what `write` wrote, and the declarations that must go ahead of it. */
  hoisting<T>(write: (writer: CodeWriter) => T): [hoisted: Code[], result: T] {
    const hoisted = { scope: this.place.scope, lines: [] };
    return [hoisted.lines, write(this.with({ hoisted }))];
  }

  term(term: Term): Written {
    return this.module.forms.term(term, this);
  }

  /** As `term`, for a place where any object will do, so that erasure needs no cast. */
  uncast(term: Term): Written {
    return this.module.forms.uncast(term, this);
  }

  code(term: Term): Code {
    return this.term(term).code;
  }

  statements(actions: readonly Action[]): Code {
    return this.module.forms.statements(actions, this);
  }

  type(type: JavaType): string {
    return this.module.types.of(type);
  }

  /** What `type` would write, for a decision whose text may never be printed. */
  previewType(type: JavaType): string {
    return this.module.typePreviews.of(type);
  }

  /** Whether TypeScript sees one type in the two. */
  writesAlike(one: JavaType, other: JavaType): boolean {
    return this.previewType(one) === this.previewType(other);
  }

  /** Adds a part of Java's library to the program, and gives its name there. */
  use(part: string): string {
    return this.module.library.use(part);
  }

  /** A call of one of the library's functions. */
  helper(part: string, ...args: Code[]): Written {
    return primary(this.use(part), "(", commas(args), ")");
  }

  /** Gives the variable a name that is free in this scope. */
  declare(variable: Variable): string {
    this.module.variables.set(variable, this.place.scope.claim(variableWish(variable.name)));
    return this.module.variables.get(variable)!;
  }

  /** A name for the current statement's own use, declared ahead of it. */
  hoist(wish: string, declaration: (name: string) => string): string {
    const { scope, hoisted } = this.place;
    const name = scope.claim(variableWish(wish));
    if (hoisted.scope !== scope) hoisted.scope.claim(name);
    hoisted.lines.push(declaration(name));
    return name;
  }

  temporary(wish: string, type: JavaType): string {
    return this.hoist(wish, (name) => `let ${name}!: ${this.type(type)};`);
  }

  /** Records a trace point at the offset `at`, and gives the mark that reports it. */
  mark(at: number, point: WithoutSource<Point>): Mark {
    return {
      kind: "java",
      point: this.module.points.push({ ...point, source: lineAt(this.file, at) }) - 1,
    };
  }

  ownedBy(at: number, code: Code): Code {
    return owned(lineAt(this.file, at), code);
  }
}
