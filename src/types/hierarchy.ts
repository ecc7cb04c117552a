// Subtyping and inheritance over a set of sound type declarations (see `checkTypes`).
// A generic type without arguments, such as `Crate`, stands for a crate of anything, as Java's
// `Crate<?>` does.
import { commonSupertypes, nearestSupertypes } from "./common-supertypes";
import {
  ANY_LIST,
  argumentsOf,
  asInJava,
  CLASS_OF,
  erased,
  hasArguments,
  innermost,
  intersectionOf,
  isIntersection,
  isJavaPrimitive,
  isNullable,
  isPrimitive,
  named,
  nonNull,
  NULL,
  OBJECT,
  partsOf,
  PRIMITIVES,
  substituted,
  syntaxFault,
} from "./expression";
import type { TypeName } from "./expression";
import { mergedFields } from "./fields";
import { LIMITS } from "./limits";
import { semanticFault } from "./semantic-fault";
import { isSubtype } from "./subtyping";
import type { Field, TypeDeclaration, TypeParam } from "./type-schemas";
import { atBounds, instantiatedBelow, withoutVariables } from "./type-variables";

interface Context {
  /** The types that exist in the document but have an error. */
  leftOut?: ReadonlySet<string>;
  /** The type parameters in scope. */
  variables?: readonly TypeParam[];
  /** The generic types with arguments that exist at run time, when a playground is reified. */
  instantiations?: readonly TypeName[];
}

/** The type parameters of the built-in `ClassOf`. */
const TOKEN_PARAMS: readonly TypeParam[] = [{ name: "T", variance: "out" }];

/**
 * Generic parents can multiply a type's supertypes, so `ancestors` stops at this many. `checkTypes`
 * reports a type that reaches it.
 */
export const MOST_SUPERTYPES = 2_000;

/** Generic parents can also lengthen a type without end, so a longer one is not followed. */
const LONGEST_SUPERTYPE = 2 * LIMITS.typeLength;

export class Hierarchy {
  /** Parents come before their children; otherwise the document's order. */
  readonly types: readonly TypeDeclaration[];
  readonly instantiations: readonly TypeName[];
  private readonly context: Context;
  private readonly byName: ReadonlyMap<string, TypeDeclaration>;
  private readonly bounds: ReadonlyMap<string, TypeName>;
  private readonly ancestorSets = new Map<string, ReadonlySet<string>>();
  private readonly subtypeAnswers = new Map<TypeName, Map<TypeName, boolean>>();
  private readonly fieldLists = new Map<string, readonly Field[]>();

  constructor(types: readonly TypeDeclaration[], context: Context = {}) {
    this.context = context;
    this.byName = new Map(types.map((type) => [type.name, type]));
    this.bounds = new Map(context.variables?.map(({ name, bound = OBJECT }) => [name, bound]));
    this.instantiations = context.instantiations ?? [];
    this.types = parentsFirst(types, this.byName);
  }

  /** The same types, as seen from inside a generic declaration. */
  withVariables(variables: readonly TypeParam[] = []): Hierarchy {
    return variables.length === 0
      ? this
      : new Hierarchy(this.types, { ...this.context, variables });
  }

  /** The nearest supertype that mentions none of the type variables in scope. */
  withoutVariables(type: TypeName): TypeName {
    return withoutVariables(type, this.context.variables ?? [], this);
  }

  withInstantiations(instantiations: readonly TypeName[]): Hierarchy {
    return instantiations.length === 0
      ? this
      : new Hierarchy(this.types, { ...this.context, instantiations });
  }

  /** The names of the type variables in scope. */
  get variables(): string[] {
    return [...this.bounds.keys()];
  }

  /** Undefined for a built-in type, a variable, a `T?`, and a type that was left out. */
  get(type: TypeName): TypeDeclaration | undefined {
    return this.byName.get(hasArguments(type) ? innermost(type) : type);
  }

  isInterface(type: TypeName): boolean {
    return this.get(type)?.kind === "interface";
  }

  isConcrete(type: TypeName): boolean {
    return this.get(type)?.kind === "class";
  }

  /** Whether members may be added to the type: it is the user's own, and not locked. */
  isOpen(type: TypeName): boolean {
    const declared = this.get(type);
    return declared !== undefined && !declared.locked;
  }

  /** Whether the name is that of a built-in type, a sound declaration or a variable in scope. */
  knows(name: string): boolean {
    return (
      name === OBJECT ||
      name === CLASS_OF ||
      isPrimitive(name) ||
      this.byName.has(name) ||
      this.bounds.has(name)
    );
  }

  /** Whether the document declares the type, but with an error. */
  isLeftOut(name: string): boolean {
    return this.context.leftOut?.has(name) ?? false;
  }

  /** The names of the sound declarations, in the document's order. */
  get declaredNames(): string[] {
    return [...this.byName.keys()];
  }

  typeParams(type: TypeName): readonly TypeParam[] {
    return erased(type) === CLASS_OF ? TOKEN_PARAMS : (this.get(type)?.params ?? []);
  }

  /** What each of a type's parameters stands for. Empty for a type without arguments. */
  bindings(type: TypeName): Map<string, TypeName> {
    const params = this.typeParams(type);
    return new Map(
      argumentsOf(type).flatMap((arg, at) => (params[at] ? [[params[at].name, arg] as const] : [])),
    );
  }

  /** Why `type` cannot be used, if it cannot. */
  typeFault(type: TypeName): string | undefined {
    return syntaxFault(type) ?? semanticFault(type, this);
  }

  /**
   * A type from inside `owner`'s declaration, with `owner`'s type arguments filled in. If `owner`
   * has none, the bounds stand in for them.
   */
  seenFrom(owner: TypeName, type: TypeName): TypeName {
    const params = this.get(owner)?.params ?? [];
    if (params.length === 0) return type;
    return hasArguments(owner) ? substituted(type, this.bindings(owner)) : atBounds(type, params);
  }

  parents(type: TypeName): readonly TypeName[] {
    if (named(type) !== type) return [named(type)];
    if (isIntersection(type)) return partsOf(type);
    const bound = this.bounds.get(type);
    if (bound !== undefined) return bound === OBJECT ? [] : [bound];
    return this.get(type)?.parents.map((parent) => this.seenFrom(type, parent)) ?? [];
  }

  superclass(type: TypeName): TypeName | undefined {
    return this.parents(type).find((parent) => !this.isInterface(parent));
  }

  /** The type itself, then each superclass in turn. */
  classChain(start: TypeName): TypeName[] {
    const chain: TypeName[] = [];
    for (let type: TypeName | undefined = start; type !== undefined; type = this.superclass(type))
      chain.push(type);
    return chain;
  }

  /** The type, its superclasses, its interfaces (nearest first), and Object. */
  lineage(type: TypeName): TypeName[] {
    return this.refined([...this.classChain(type), ...this.ancestors(type), OBJECT], type);
  }

  /**
   * Takes an order of `type`'s supertypes, and puts ahead of each generic one those of its
   * instantiations that `type` belongs to, most specific first. So `Crate` may become
   * `Crate<Apple>, Crate<Fruit>, Crate`.
   */
  refined(order: readonly TypeName[], type: TypeName): TypeName[] {
    const instances = [...new Set([...this.ancestors(type), ...this.instantiations])].filter(
      (each) => hasArguments(each) && this.isSubtype(type, each),
    );
    const subtypeCount = (one: TypeName): number =>
      instances.filter((other) => this.isSubtype(other, one)).length;
    return [...new Set(order.map(erased))].flatMap((raw) => [
      ...instances
        .filter((each) => erased(each) === raw)
        .sort((a, b) => subtypeCount(a) - subtypeCount(b)),
      raw,
    ]);
  }

  /**
   * The type and all that it inherits from, breadth first, without Object. A generic supertype is
   * there both with and without its arguments.
   */
  ancestors(start: TypeName): ReadonlySet<string> {
    let known = this.ancestorSets.get(start);
    if (!known) {
      const found = new Set([start]);
      for (const type of found) {
        if (found.size >= MOST_SUPERTYPES) break;
        if (type.length > LONGEST_SUPERTYPE) continue;
        for (const parent of this.parents(type)) found.add(parent);
        if (hasArguments(type)) found.add(erased(type));
      }
      this.ancestorSets.set(start, (known = found));
    }
    return known;
  }

  /** Answers are kept, since a search for gaps asks the same few questions millions of times. */
  isSubtype(sub: TypeName, sup: TypeName): boolean {
    let answers = this.subtypeAnswers.get(sub);
    if (!answers) this.subtypeAnswers.set(sub, (answers = new Map<TypeName, boolean>()));
    let answer = answers.get(sup);
    if (answer === undefined) answers.set(sup, (answer = isSubtype(sub, sup, this)));
    return answer;
  }

  /**
   * Whether Java would pass an expression of static type `given` where `wanted` is declared. Null
   * fits everything but a number or a boolean.
   */
  fits(given: TypeName, wanted: TypeName): boolean {
    return given === NULL
      ? !isJavaPrimitive(wanted)
      : this.isSubtype(asInJava(given), asInJava(wanted));
  }

  /** The instantiations of the generic type `raw` that `type` inherits, such as `Crate<Apple>`. */
  viewsAs(type: TypeName, raw: TypeName): TypeName[] {
    return [...this.ancestors(type)].filter((each) => hasArguments(each) && erased(each) === raw);
  }

  /** Whether each of `subs` is a subtype of the entry of `sups` at its position. */
  allSubtypes(subs: readonly TypeName[], sups: readonly TypeName[]): boolean {
    return sups.every((sup, position) => this.isSubtype(subs[position]!, sup));
  }

  /**
   * Whether one value could have both types, even if only through a class yet to be written. Type
   * arguments do not count.
   */
  overlaps(one: TypeName, other: TypeName): boolean {
    const [a, b] = [erased(nonNull(one)), erased(nonNull(other))];
    if (isIntersection(a)) return partsOf(a).every((part) => this.overlaps(part, b));
    if (isIntersection(b)) return this.overlaps(b, a);
    if (this.isSubtype(a, b) || this.isSubtype(b, a)) return true;
    const mayImplement = (type: TypeName, parent: TypeName): boolean =>
      this.isInterface(parent) && this.byName.has(type) && !this.get(type)!.final;
    return mayImplement(a, b) || mayImplement(b, a);
  }

  /**
   * The declared types at or below `type`. If `type` has arguments, each generic subtype gets the
   * arguments that make it one.
   */
  subtypes(type: TypeName): TypeName[] {
    const all = this.types.map((each) =>
      each.params?.length && hasArguments(type) ? instantiatedBelow(each, type, this) : each.name,
    );
    return all.filter((each) => this.isSubtype(each, type));
  }

  /** The user's classes that a value of this static type can be an instance of. */
  concreteClasses(type: TypeName): TypeName[] {
    return this.subtypes(type).filter((name) => this.isConcrete(name));
  }

  /** Every run-time type that a value of this static type can have. */
  runTimeTypes(type: TypeName): TypeName[] {
    if (type === OBJECT) return [...this.concreteClasses(type), ...PRIMITIVES, ANY_LIST, OBJECT];
    if (isNullable(type)) return [...this.runTimeTypes(nonNull(type)), NULL];
    return this.get(type) || isIntersection(type) ? this.concreteClasses(type) : [type];
  }

  /** Those of `types` that have no proper subtype among them. */
  lowest(types: readonly TypeName[]): TypeName[] {
    const distinct = [...new Set(types)];
    return distinct.filter(
      (type) => !distinct.some((other) => other !== type && this.isSubtype(other, type)),
    );
  }

  /** The nearest common supertype, preferring a class. There are several if none is nearest. */
  commonSupertypes(types: readonly TypeName[]): TypeName[] {
    return commonSupertypes(types, this);
  }

  /** The static type that javac gives `c ? a : b`: the intersection of all nearest supertypes. */
  leastUpperBound(types: readonly TypeName[]): TypeName {
    return intersectionOf(nearestSupertypes(types, this));
  }

  /** All fields in constructor order: inherited first. A field declared again keeps its place. */
  fields(type: TypeName): readonly Field[] {
    let known = this.fieldLists.get(type);
    if (!known) this.fieldLists.set(type, (known = mergedFields(type, this)));
    return known;
  }
}

function parentsFirst(
  types: readonly TypeDeclaration[],
  byName: ReadonlyMap<string, TypeDeclaration>,
): TypeDeclaration[] {
  const ordered: TypeDeclaration[] = [];
  const seen = new Set<string>();
  const place = (name: string): void => {
    const type = byName.get(name);
    if (!type || seen.has(name)) return;
    seen.add(name);
    type.parents.map(innermost).forEach(place);
    ordered.push(type);
  };
  for (const type of types) place(type.name);
  return ordered;
}
