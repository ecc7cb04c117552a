// Where TypeScript's own constructors and static fields behave as Java's do, and where they must be
// spelt out.
import { childrenOf, codeOf, firstCallOf, somePart, withoutConversions } from "../check/terms";
import type { Action, Initializer, Term } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { typesIn } from "../model/substitution";
import { ancestry, isStatic, methodsOf, superclassOf } from "../model/java-types";
import type { ClassSymbol, FieldSymbol } from "../model/java-types";
import type { MemberNames } from "./member-names";

export type Level = "static" | "instance";

/**
 * Whether code uses its object for more than the fields that `isReady` allows. A lambda or a class
 * may do anything with it.
 */
function leaksThis(part: Action | Term, isReady: (field: FieldSymbol) => boolean): boolean {
  if (part.kind === "field" && part.target?.kind === "this") return !isReady(part.field);
  if (part.kind === "this" || part.kind === "class" || (part.kind === "new" && part.body))
    return true;
  return [...childrenOf(part), ...(part.kind === "lambda" ? [part.routine.body] : [])].some(
    (child) => leaksThis(child, isReady),
  );
}

/** Such a call must show inside the constructor in the trace, so it cannot be an inline field. */
function callsOwnCode(part: Action | Term): boolean {
  return "args" in part && part.method.owner.file !== undefined;
}

/** The topmost of the class's superclasses that is the user's. */
function rootOf(symbol: ClassSymbol): ClassSymbol {
  const parent = superclassOf(symbol);
  return parent?.file ? rootOf(parent) : symbol;
}

export class Initialization {
  private readonly program: CheckedProgram;
  private readonly members: MemberNames;
  private readonly native = new Map<ClassSymbol, boolean>();
  private readonly eager = new Map<ClassSymbol, boolean>();

  constructor(program: CheckedProgram, members: MemberNames) {
    this.program = program;
    this.members = members;
  }

  /** The initializers that must run, in their order. A constant needs none. */
  initializers(symbol: ClassSymbol, level: Level): Initializer[] {
    const statics = level === "static";
    return this.program.initializers
      .get(symbol)!
      .filter((each) => each.isStatic === statics && each.field?.constant === undefined);
  }

  /**
   * TypeScript has one constructor for a class, and sets a subclass's fields only after its
   * parent's constructor has run. If any class in a hierarchy could tell the difference, all its
   * objects are made bare, and then set up by `init` methods.
   */
  hasNativeConstructor(symbol: ClassSymbol): boolean {
    if (!symbol.file) return true;
    const root = rootOf(symbol);
    if (!this.native.has(root))
      this.native.set(
        root,
        this.members.subclassesOf(root).every((each) => this.fitsNativeConstructor(each)),
      );
    return this.native.get(root)!;
  }

  /** Whether its instance fields can be initialized where they are declared. */
  hasInlineFields(symbol: ClassSymbol): boolean {
    const isInline = (initializer: Initializer): boolean => {
      if (!initializer.field) return false;
      const { field, value } = initializer;
      const isReady = (read: FieldSymbol): boolean =>
        read.owner === symbol ? read.node.at < field.node.at : !symbol.isInner;
      return !somePart(value, callsOwnCode) && !leaksThis(value, isReady);
    };
    return (
      this.hasNativeConstructor(symbol) && this.initializers(symbol, "instance").every(isInline)
    );
  }

  /** The fields that its constructor sets before anything could read them. */
  fieldsSetFirst(symbol: ClassSymbol): FieldSymbol[] {
    const [constructor] = symbol.members.constructors;
    const fields: FieldSymbol[] = [];
    if (!constructor || !this.hasInlineFields(symbol)) return fields;
    for (const action of this.program.routines.get(constructor)!.body.actions) {
      const term = action.kind === "run" ? action.value : undefined;
      const isSetting =
        term?.kind === "assign" && !term.readsTarget && !leaksThis(term.value, () => false);
      if (isSetting && term.target.kind === "field" && term.target.target?.kind === "this")
        fields.push(term.target.field);
      else if (leaksThis(action, () => false) || somePart(action, ({ kind }) => kind === "return"))
        break;
    }
    const isRead = (field: FieldSymbol): boolean =>
      this.initializers(symbol, "instance").some((each) =>
        leaksThis(codeOf(each), (read) => read !== field),
      );
    return fields.filter((field) => !isRead(field));
  }

  /**
   * Java sets static fields when their class is first used, and TypeScript when it is declared.
   * A class is eager if nothing could tell the two apart.
   */
  isEager(symbol: ClassSymbol): boolean {
    if (!symbol.file) return true;
    if (!this.eager.has(symbol)) {
      const canRunEarly = (each: Initializer): boolean =>
        each.field !== undefined &&
        this.hasEagerParents(symbol) &&
        this.isInert(each.value, each.field);
      this.eager.set(symbol, this.initializers(symbol, "static").every(canRunEarly));
    }
    return this.eager.get(symbol)!;
  }

  /** Whether using it runs static initializers, its own or inherited. */
  initializesLazily(symbol: ClassSymbol): boolean {
    const runsWithSubclasses = (each: ClassSymbol): boolean =>
      symbol.kind !== "interface" && (each.kind !== "interface" || hasDefaults(each));
    return ancestry(symbol).some(
      (each) => (each === symbol || runsWithSubclasses(each)) && !this.isEager(each),
    );
  }

  /** A parent's initializer may look at the class before its own has run. */
  private hasEagerParents({ parents }: ClassSymbol): boolean {
    return parents.every(({ symbol }) => !this.initializesLazily(symbol));
  }

  private constructionCode(symbol: ClassSymbol): (Action | Term)[] {
    const bodies = symbol.members.constructors.map(
      (constructor) => this.program.routines.get(constructor)!.body,
    );
    return [...bodies, ...this.initializers(symbol, "instance").map(codeOf)];
  }

  private fitsNativeConstructor(symbol: ClassSymbol): boolean {
    const { constructors } = symbol.members;
    const call = constructors[0] && firstCallOf(this.program.routines.get(constructors[0])!);
    if (constructors.length > 1 || (call && leaksThis(call, () => false))) return false;
    return (
      this.members.subclassesOf(symbol).length === 1 ||
      !this.constructionCode(symbol).some((code) => leaksThis(code, () => true))
    );
  }

  /** Whether evaluating a static field's initializer early can have no visible effect. */
  private isInert(given: Term, field: FieldSymbol): boolean {
    const term = withoutConversions(given);
    const { owner } = field;
    const hasInertOperands = (): boolean =>
      childrenOf(term).every((child) => this.isInert(child as Term, field));
    if (term.constant !== undefined || term.kind === "literal") return true;
    const isOfLibrary = typesIn(term.type).every(
      (type) => type.kind !== "class" || !type.symbol.file,
    );
    if (term.kind === "items") return isOfLibrary && hasInertOperands();
    if (term.kind === "call")
      return (
        isOfLibrary &&
        !term.method.owner.file &&
        term.method.name === "asList" &&
        hasInertOperands()
      );
    if (term.kind !== "new") return false;
    if (!term.enumConstant) return !term.body && !term.method.owner.file && term.args.length === 0;
    // An enum constant is inert if its construction does no more than set its own fields.
    const onlySetsFields = (part: Action | Term): boolean =>
      ["block", "run", "assign", "local", "this", "literal", "convert"].includes(part.kind) ||
      (part.kind === "field" && !isStatic(part.field));
    const code = [
      ...this.constructionCode(owner),
      ...(term.body ? this.constructionCode(term.body) : []),
    ];
    return (
      (!term.body || this.initializers(term.body, "static").length === 0) &&
      hasInertOperands() &&
      !code.some((each) => somePart(each, (part) => !onlySetsFields(part)))
    );
  }
}

/** For an interface: whether it has a default method. Only then do its classes initialize it. */
export function hasDefaults(symbol: ClassSymbol): boolean {
  return methodsOf(symbol).some((method) => !isStatic(method) && method.node.body);
}
