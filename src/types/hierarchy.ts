// Subtyping and inheritance over a set of sound type declarations (see `checkTypes`).
import {
  ANY_LIST,
  elementOf,
  innermost,
  isList,
  isPrimitive,
  listDepth,
  listOf,
  OBJECT,
  PRIMITIVES,
} from "./expression";
import type { TypeName } from "./expression";
import { LIMITS } from "./limits";
import type { Field, TypeDeclaration } from "./schema";
import { didYouMean, shortened } from "./wording";

export class Hierarchy {
  /** Parents come before their children; otherwise the document's order. */
  readonly types: readonly TypeDeclaration[];
  private readonly byName: ReadonlyMap<string, TypeDeclaration>;
  private readonly leftOut: ReadonlySet<string>;
  private readonly ancestorSets = new Map<string, ReadonlySet<string>>();
  private readonly fieldLists = new Map<string, readonly Field[]>();

  /** `leftOut` names the types that exist in the document but have an error. */
  constructor(types: readonly TypeDeclaration[], leftOut: ReadonlySet<string> = new Set()) {
    this.byName = new Map(types.map((type) => [type.name, type]));
    this.leftOut = leftOut;
    const ordered = new Set<TypeDeclaration>();
    const seen = new Set<string>();
    const place = (name: string): void => {
      const type = this.byName.get(name);
      if (!type || seen.has(name)) return;
      seen.add(name);
      type.parents.forEach(place);
      ordered.add(type);
    };
    for (const type of types) place(type.name);
    this.types = [...ordered];
  }

  get(name: TypeName): TypeDeclaration | undefined {
    return this.byName.get(name);
  }

  isInterface(name: TypeName): boolean {
    return this.get(name)?.kind === "interface";
  }

  isConcrete(name: TypeName): boolean {
    return this.get(name)?.kind === "class";
  }

  /** Why `type` cannot be used, if it cannot. */
  typeFault(type: TypeName): string | undefined {
    const name = innermost(type);
    if (listDepth(type) > LIMITS.valueDepth)
      return `Lists nest more than ${LIMITS.valueDepth} deep, which is the limit.`;
    if (name === OBJECT || isPrimitive(name) || this.byName.has(name)) return undefined;
    if (this.leftOut.has(name)) return `The type ${name} has an error of its own.`;
    const known = [...this.byName.keys(), ...PRIMITIVES, OBJECT];
    return `There is no type called “${shortened(name, 80)}”.${didYouMean(name, known)}`;
  }

  parents(name: TypeName): readonly TypeName[] {
    return this.get(name)?.parents ?? [];
  }

  superclass(name: TypeName): TypeName | undefined {
    return this.parents(name).find((parent) => !this.isInterface(parent));
  }

  /** The type itself, then each superclass in turn. */
  classChain(name: TypeName): TypeName[] {
    const chain: TypeName[] = [];
    for (let type: TypeName | undefined = name; type !== undefined; type = this.superclass(type)) chain.push(type);
    return chain;
  }

  /** The type, its superclasses, its interfaces (nearest first), and Object. */
  lineage(name: TypeName): TypeName[] {
    return [...new Set([...this.classChain(name), ...this.ancestors(name), OBJECT])];
  }

  /** The type and all that it inherits from, breadth first, without Object. */
  private ancestors(name: TypeName): ReadonlySet<string> {
    let known = this.ancestorSets.get(name);
    if (!known) {
      const found = new Set([name]);
      for (const type of found) for (const parent of this.parents(type)) found.add(parent);
      this.ancestorSets.set(name, (known = found));
    }
    return known;
  }

  isSubtype(sub: TypeName, sup: TypeName): boolean {
    if (sub === sup || sup === OBJECT) return true;
    if (isList(sub)) return isList(sup) && this.isSubtype(elementOf(sub), elementOf(sup));
    return this.ancestors(sub).has(sup);
  }

  allSubtypes(subs: readonly TypeName[], sups: readonly TypeName[]): boolean {
    return sups.every((sup, position) => this.isSubtype(subs[position]!, sup));
  }

  /** Whether one value could have both types, now or through a class yet to be written. */
  overlaps(a: TypeName, b: TypeName): boolean {
    if (this.isSubtype(a, b) || this.isSubtype(b, a)) return true;
    return this.byName.has(a) && this.byName.has(b) && (this.isInterface(a) || this.isInterface(b));
  }

  /** The declared types at or below `type`. */
  subtypes(type: TypeName): TypeName[] {
    return this.types.filter(({ name }) => this.isSubtype(name, type)).map(({ name }) => name);
  }

  /** The user's classes that a value of this static type can be an instance of. */
  concreteClasses(type: TypeName): TypeName[] {
    return this.subtypes(type).filter((name) => this.isConcrete(name));
  }

  /** Every run-time type that a value of this static type can have. */
  runTimeTypes(type: TypeName): TypeName[] {
    if (type === OBJECT) return [...this.concreteClasses(type), ...PRIMITIVES, ANY_LIST, OBJECT];
    return this.byName.has(type) ? this.concreteClasses(type) : [type];
  }

  /** Those of `types` that have no proper subtype among them. */
  lowest(types: readonly TypeName[]): TypeName[] {
    const distinct = [...new Set(types)];
    return distinct.filter((type) => !distinct.some((other) => other !== type && this.isSubtype(other, type)));
  }

  /** The nearest common supertype, a class before an interface. Several when no single one is nearest. */
  commonSupertypes(types: readonly TypeName[]): TypeName[] {
    const distinct = [...new Set(types)];
    if (distinct.length < 2) return [distinct[0] ?? OBJECT];
    if (distinct.every(isList)) return this.commonSupertypes(distinct.map(elementOf)).map(listOf);
    const shared = this.lineage(distinct[0]!).filter((sup) => distinct.every((type) => this.isSubtype(type, sup)));
    const nearest = this.lowest(shared);
    const nearestClass = nearest.find((type) => !this.isInterface(type));
    return nearestClass === undefined ? nearest : [nearestClass];
  }

  /** All fields in constructor order: inherited first. A field declared again keeps its place. */
  fields(name: TypeName): readonly Field[] {
    let known = this.fieldLists.get(name);
    if (!known) {
      const merged = new Map<string, Field>();
      for (const field of this.parents(name).flatMap((parent) => this.fields(parent))) {
        const earlier = merged.get(field.name);
        const isNarrower = earlier && earlier.type !== field.type && this.isSubtype(field.type, earlier.type);
        if (!earlier || isNarrower) merged.set(field.name, field);
      }
      for (const field of this.get(name)?.fields ?? []) {
        const inherited = merged.get(field.name);
        const keepsDefault = field.default === undefined && inherited?.type === field.type;
        merged.set(field.name, keepsDefault ? inherited : field);
      }
      this.fieldLists.set(name, (known = [...merged.values()]));
    }
    return known;
  }
}
