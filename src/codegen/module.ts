// One program being generated: its names, its helpers, and what mechanisms add to its classes.
import {
  applied,
  argumentsOf,
  CLASS_OF,
  elementOf,
  erased,
  hasArguments,
  innermost,
  isIntersection,
  isList,
  isNullable,
  isPrimitive,
  nonNull,
  OBJECT,
  partsOf,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { firstFree } from "../types/identifiers";
import type { TypeParam } from "../types/type-schemas";
import { atBounds } from "../types/type-variables";
import { capitalized } from "../types/wording";
import { declaration } from "./code";
import type { Code } from "./code";
import { Helpers } from "./helpers";
import { Scope, typeWord } from "./names";
import type { FileUse } from "./program";

/** The names that the playground's author has taken, and generated code must avoid. */
interface UsersNames {
  operations: readonly string[];
  parameters: readonly string[];
  /** Every name that a body mentions. */
  inBodies: Iterable<string>;
  /** The names that a body mentions without declaring them. */
  unbound?: Iterable<string>;
}

export class Module {
  readonly hierarchy: Hierarchy;
  readonly names: Scope;
  /**
   * The scope of the main flow's variables. No body can see those, so they may share a name with a
   * body's parameters and locals.
   */
  readonly flowNames: Scope;
  readonly helpers: Helpers;
  /** Declarations that operations share, such as a visitor interface. They follow the classes. */
  readonly sharedDeclarations: Code[] = [];
  readonly files: FileUse[] = [];
  /** The types that `instanceof` tests. One that TypeScript could confuse needs a brand. */
  readonly narrowed = new Set<TypeName>();
  /** Whether interfaces must exist at run time. */
  needsWitnesses = false;
  /** Writes a constructor call for a class from Java. Set only in a playground that has Java. */
  constructInJava: ((type: TypeName, args: readonly Code[]) => Code) | undefined;

  private readonly shadowed: ReadonlySet<string>;
  private readonly members = new Map<TypeName, Code[]>();
  private readonly memberNames = new Map<string, TypeName[]>();
  private readonly made = new Map<string, unknown>();

  constructor(
    hierarchy: Hierarchy,
    users: UsersNames = { operations: [], parameters: [], inBodies: [] },
  ) {
    const declared = [...hierarchy.types.map((type) => type.name), ...users.operations];
    const variables = hierarchy.types.flatMap(({ params = [] }) => params.map(({ name }) => name));
    this.hierarchy = hierarchy;
    this.names = Scope.topLevel(declared, [...users.parameters, ...users.inBodies, ...variables]);
    this.flowNames = this.names.nested(users.unbound);
    this.shadowed = new Set([...declared, ...users.parameters, ...variables]);
    this.helpers = new Helpers(
      (preferred) => this.names.claim(preferred),
      (name) => this.global(name),
    );
    for (const type of hierarchy.types) {
      for (const field of type.fields) this.ownersOf(field.name).push(type.name);
    }
  }

  /** A built-in such as `Map`, or `globalThis.Map` if the user took its name. */
  global(name: string): string {
    return this.shadowed.has(name) ? `globalThis.${name}` : name;
  }

  /** Makes something the first time that its key is asked for. */
  once<T>(key: string, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }

  /** A type as TypeScript writes it. */
  type(type: TypeName): string {
    if (isList(type)) return `${this.operand(elementOf(type))}[]`;
    if (isNullable(type)) return `${this.type(nonNull(type))} | null`;
    if (isIntersection(type)) return this.intersection(partsOf(type));
    if (type === OBJECT) return "unknown";
    const name = innermost(type) === CLASS_OF ? this.helpers.use(CLASS_OF) : innermost(type);
    const params = this.hierarchy.typeParams(type);
    if (params.length > 0 && !hasArguments(type)) return this.rawType(name, params);
    const args = argumentsOf(type).map((arg) => this.type(arg));
    return applied(name, args);
  }

  /** As `type`, in parentheses if `[]` or `&` could not follow it otherwise. */
  private operand(type: TypeName): string {
    return isNullable(type) || isIntersection(type) ? `(${this.type(type)})` : this.type(type);
  }

  /** TypeScript has no `Crate<?>`, so each parameter gets its widest argument. */
  private rawType(name: string, params: readonly TypeParam[]): string {
    const widest = (param: TypeParam): string =>
      param.variance === "in" ? "never" : this.type(atBounds(param.name, params));
    const hasGenericBound = ({ bound = OBJECT }: TypeParam): boolean =>
      this.hierarchy.typeParams(atBounds(bound, params)).length > 0;
    if (!params.some(hasGenericBound)) return applied(name, params.map(widest));
    // A generic bound may lead back to this type, and only an alias can mention itself.
    const alias = this.once(`alias of ${name}`, () => ({
      name: this.names.claim(`Some${name}`),
      isDeclared: false,
    }));
    if (!alias.isDeclared) {
      alias.isDeclared = true;
      const text = `type ${alias.name} = ${applied(name, params.map(widest))};`;
      this.sharedDeclarations.push(declaration("type", alias.name, text));
    }
    return alias.name;
  }

  /** The type of a value that has all of `types`. */
  intersection(types: readonly TypeName[]): string {
    if (types.length === 1) return this.type(types[0]!);
    if (types.every(isList)) return this.list(types.map(elementOf));
    return types.map((type) => this.operand(type)).join(" & ");
  }

  /** The type of a list whose items have all of `types`. */
  list(types: readonly TypeName[]): string {
    if (types.length === 1) return `${this.operand(types[0]!)}[]`;
    const element = this.intersection(types);
    return types.every(isList) ? `${element}[]` : `(${element})[]`;
  }

  /** `a: Circle, b: Shape`. */
  parameters(params: readonly { name: string; type: TypeName }[]): string {
    return params.map(({ name, type }) => `${name}: ${this.type(type)}`).join(", ");
  }

  /** The value that stands for a type at run time. */
  witness(type: TypeName): string {
    if (this.hierarchy.isInterface(type)) this.needsWitnesses = true;
    if (isList(type)) return this.global("Array");
    if (innermost(type) === CLASS_OF) return this.global("Function");
    return isPrimitive(type) ? this.global(capitalized(type)) : erased(type);
  }

  /** As `witness`, but for a reified type its token, which has the arguments too. */
  token(type: TypeName): string {
    return this.hierarchy.instantiations.includes(type)
      ? this.once(`token ${type}`, () => this.names.claim(typeWord(type)))
      : this.witness(type);
  }

  /** The helper that gives a value's run-time type, with or without its type arguments. */
  classOf(isReified = false): string {
    return this.helpers.use(
      isReified || this.hierarchy.instantiations.length === 0 ? "classOf" : "erasedClassOf",
    );
  }

  /** An expression that tests the variable `name` for a type other than Object, and narrows it. */
  typeTest(name: string, type: TypeName): string {
    if (isNullable(type)) return `(${name} === null || ${this.typeTest(name, nonNull(type))})`;
    if (isPrimitive(type)) return `typeof ${name} === "${type}"`;
    this.narrowed.add(erased(type));
    // Array.isArray would narrow to a list of `any`.
    return isList(type)
      ? `${this.helpers.use("isList")}(${name})`
      : `${name} instanceof ${this.token(type)}`;
  }

  /** A member name for `owners` that no type related to them uses yet. */
  claimMember(preferred: string, owners: readonly TypeName[]): string {
    const { hierarchy } = this;
    const related = new Set(
      owners
        .flatMap((owner) => hierarchy.subtypes(owner))
        .flatMap((type) => hierarchy.lineage(type)),
    );
    const isTaken = (name: string): boolean =>
      name in Object.prototype || this.ownersOf(name).some((owner) => related.has(owner));
    const name = firstFree(preferred, isTaken);
    this.ownersOf(name).push(...owners);
    return name;
  }

  addMember(type: TypeName, member: Code): void {
    this.members.set(type, [...this.membersOf(type), member]);
  }

  membersOf(type: TypeName): readonly Code[] {
    return this.members.get(type) ?? [];
  }

  private ownersOf(member: string): TypeName[] {
    if (!this.memberNames.has(member)) this.memberNames.set(member, []);
    return this.memberNames.get(member)!;
  }
}
