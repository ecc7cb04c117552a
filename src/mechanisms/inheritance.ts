// Java's rules for instance methods: which ones a type has, which overload a call binds to, and
// which override runs.
import { asInJava, erased, namesIn } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { TypeParam } from "../types/type-schemas";
import { selfType } from "../types/type-variables";
import { filledIn, paramTypes } from "./operation";
import type { Lowered } from "./operation";
import { bestOverloads, javaFit, minimalBy } from "./specificity";

/** A method as a member of its first parameter's type. */
export interface Member {
  receiver: TypeName;
  /** The other parameters, with type variables at their bounds. */
  others: readonly TypeName[];
  /** All the parameters as they are declared, with their type variables. */
  declared: readonly TypeName[];
  /** A key that members share if they override one another. */
  overload: string;
  /** Absent for an abstract member, which the operation declares on its first parameter's type. */
  method: number | undefined;
}

const membersCache = new WeakMap<Lowered, Members>();

/** The result is cached, since every selection needs it. */
export function membersOf(operation: Lowered, hierarchy: Hierarchy): Members {
  const cached = membersCache.get(operation);
  if (cached?.hierarchy === hierarchy) return cached;
  const members = new Members(operation, hierarchy);
  membersCache.set(operation, members);
  return members;
}

function erasureOf({ others }: Pick<Member, "others">): string {
  return others.map(asInJava).join();
}

function member(
  [receiver, ...others]: readonly TypeName[],
  declared: readonly TypeName[],
  method?: number,
): Member {
  return { receiver: receiver!, others, declared, overload: erasureOf({ others }), method };
}

/** An operation's methods, and the abstract ones that it implies, as members of their types. */
export class Members {
  readonly all: readonly Member[];
  readonly hierarchy: Hierarchy;
  /**
   * A class that would need a bridge method, if there is one: it has two members of one overload
   * that do not override one another.
   */
  readonly bridged: TypeName | undefined;
  private readonly typeParams: readonly TypeParam[];
  private readonly byOverload = new Map<string, Member[]>();

  constructor(operation: Lowered, hierarchy: Hierarchy) {
    const { params, methods, typeParams = [] } = operation.declared ?? operation;
    this.hierarchy = hierarchy;
    this.typeParams = typeParams;
    const own = member(
      paramTypes(operation),
      params.map(({ type }) => type),
    );
    const written = operation.methods.map(({ on }, method) =>
      member(on, methods[method]!.on, method),
    );
    const abstracts = hierarchy.get(own.receiver) ? this.abstractMembers(own, written) : [];
    const { members, bridged } = this.linked([...abstracts, ...written]);
    this.all = members;
    this.bridged = bridged;
    for (const each of this.all)
      this.byOverload.set(each.overload, [...this.ofOverload(each.overload), each]);
  }

  /**
   * The abstract members of the first parameter's type. That is the operation's own signature if
   * some method overrides it, and otherwise each overload that only subtypes have.
   */
  private abstractMembers(own: Member, written: readonly Member[]): Member[] {
    const { hierarchy } = this;
    const [linkedOwn, ...linked] = this.linked([own, ...written]).members;
    const alike = linked.filter(
      (each) => each.overload === linkedOwn!.overload || erasureOf(each) === erasureOf(own),
    );
    if (alike.length > 0)
      return alike.some(({ receiver }) => receiver === own.receiver) ? [] : [own];
    const present = new Set(
      linked
        .filter(({ receiver }) => hierarchy.isSubtype(own.receiver, receiver))
        .map(({ overload }) => overload),
    );
    const below = linked.filter(
      ({ receiver, overload }) =>
        !present.has(overload) && hierarchy.isSubtype(receiver, own.receiver),
    );
    const firsts = below.filter(
      (each, at) =>
        below.findIndex(
          (other) => other.overload === each.overload || erasureOf(other) === erasureOf(each),
        ) === at,
    );
    return firsts.map(({ others, declared }) =>
      member([own.receiver, ...others], declared.with(0, own.declared[0]!)),
    );
  }

  /**
   * Gives the same `overload` to members that override one another once their parents' type
   * arguments are filled in. Also finds the class for `bridged`, if there is one.
   */
  private linked(members: readonly Member[]): { members: readonly Member[]; bridged?: TypeName } {
    if (!members.some((each) => this.dependsOnReceiver(each))) return { members };
    const { types } = this.hierarchy;
    const groupsByType = types.map((type) => this.groupsIn(selfType(type), members));
    // Members that count as one method in any type are one overload in all.
    const families = joined(members.map((each) => [each]).concat(...groupsByType));
    const familyOf = (each: Member): number =>
      families.findIndex((family) => family.includes(each));
    const needsBridge = (groups: Member[][]): boolean =>
      new Set(groups.map(([first]) => familyOf(first!))).size < groups.length;
    return {
      members: members.map((each) => ({ ...each, overload: `family ${familyOf(each)}` })),
      bridged: types[groupsByType.findIndex(needsBridge)]?.name,
    };
  }

  /** The members that a type has, in groups that each count as one method in that type. */
  private groupsIn(type: TypeName, members: readonly Member[]): Member[][] {
    const above = members.filter(({ receiver }) => this.hierarchy.isSubtype(type, receiver));
    const filled = (each: Member): string => erasureOf({ others: this.othersOf(each, [type]) });
    // If a class overrides a generic method by its erasure, its other methods are overloads.
    const isRivalled = (one: Member, parent: Member): boolean =>
      above.some(
        (other) =>
          other !== one &&
          other.receiver === one.receiver &&
          erasureOf(other) === erasureOf(parent),
      );
    const isOne = (a: Member, b: Member): boolean =>
      erasureOf(a) === erasureOf(b) ||
      (filled(a) === filled(b) && !isRivalled(a, b) && !isRivalled(b, a));
    return joined(above.map((each) => above.filter((other) => isOne(each, other))));
  }

  /** Whether another parameter names a variable of the receiver's, as in `(Box<T>, T)`. */
  private dependsOnReceiver({ declared: [receiver, ...others] }: Member): boolean {
    const variables = this.typeParams.filter(
      ({ name }) => receiver !== name && namesIn(receiver!).includes(name),
    );
    return others.some((type) => variables.some(({ name }) => namesIn(type).includes(name)));
  }

  /** The other parameters as one of `receivers` has them, with its type arguments filled in. */
  othersOf(member: Member, receivers: readonly TypeName[]): readonly TypeName[] {
    const [own, ...others] = member.declared;
    const receiver =
      this.dependsOnReceiver(member) &&
      receivers.find((type) => this.hierarchy.isSubtype(type, erased(own!)));
    return receiver
      ? others.map((type) => filledIn(type, own!, receiver, this.typeParams, this.hierarchy))
      : member.others;
  }

  get overloads(): string[] {
    return [...this.byOverload.keys()];
  }

  ofOverload(overload: string): readonly Member[] {
    return this.byOverload.get(overload) ?? [];
  }

  /** For each overload of `receivers` that accepts the other arguments, its nearest member. */
  accepting(receivers: readonly TypeName[], others: readonly TypeName[]): Member[] {
    const visible = this.overloads.flatMap((overload) =>
      this.inherited(receivers, overload).slice(0, 1),
    );
    return visible.filter((member) =>
      javaFit(this.hierarchy).allSubtypes(others, this.othersOf(member, receivers)),
    );
  }

  /** The compile-time step: a member for each most specific overload. A valid call has one. */
  bind(receivers: readonly TypeName[], others: readonly TypeName[]): Member[] {
    const on = (member: Member): readonly TypeName[] => this.othersOf(member, receivers);
    return bestOverloads(this.accepting(receivers, others), on, others, this.hierarchy);
  }

  /**
   * The run-time step: the nearest class's member, or else those of the nearest interfaces. More
   * than one is a conflict.
   */
  inherited(types: readonly TypeName[], overload: string): Member[] {
    const { hierarchy } = this;
    const reachable = this.ofOverload(overload).filter(({ receiver }) =>
      types.some((type) => hierarchy.isSubtype(type, receiver)),
    );
    const inClasses = reachable.filter(({ receiver }) => !hierarchy.isInterface(receiver));
    return minimalBy(
      inClasses.length > 0 ? inClasses : reachable,
      ({ receiver }) => [receiver],
      hierarchy,
    );
  }

  /** The parents that `next()` searches: the superclass if it has a fitting member, else all. */
  superTypes({ receiver, others }: Member): readonly TypeName[] {
    const superclass = this.hierarchy.superclass(receiver);
    const fits = superclass !== undefined && this.accepting([superclass], others).length > 0;
    return fits ? [superclass] : this.hierarchy.parents(receiver);
  }

  /** What a `super` call with the member's own arguments reaches. */
  superTargets(member: Member): Member[] {
    const types = this.superTypes(member);
    const bound = this.bind(types, member.others);
    return bound.length === 1 ? this.inherited(types, bound[0]!.overload) : bound;
  }
}

/** Groups that share an entry become one. */
function joined<T>(groups: readonly (readonly T[])[]): T[][] {
  let result: T[][] = [];
  for (const group of groups) {
    const touched = result.filter((other) => other.some((entry) => group.includes(entry)));
    result = [
      ...result.filter((other) => !touched.includes(other)),
      [...new Set([...touched.flat(), ...group])],
    ];
  }
  return result;
}

/** The methods among some members; an abstract member has none. */
export function methodsOf(members: readonly Member[]): number[] {
  return members.flatMap(({ method }) => method ?? []);
}
