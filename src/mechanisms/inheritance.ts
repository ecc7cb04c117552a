// Java's rules for instance methods: which a type has, which overload a call binds to, and which override runs.
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { paramTypes } from "./operation";
import type { Operation } from "./operation";
import { unbeaten } from "./specificity";

/** A method as a member of its first parameter's type. */
export interface Member {
  receiver: TypeName;
  /** The other parameters. Members override each other only when these are equal. */
  others: readonly TypeName[];
  overload: string;
  /** Absent for the abstract member that an operation declares when no method has its own signature. */
  method: number | undefined;
}

export class Members {
  readonly all: readonly Member[];
  private readonly hierarchy: Hierarchy;
  private readonly byOverload = new Map<string, Member[]>();

  constructor(operation: Operation, hierarchy: Hierarchy) {
    const member = ([receiver, ...others]: readonly TypeName[], method?: number): Member => ({
      receiver: receiver!,
      others,
      overload: others.join(),
      method,
    });
    const own = member(paramTypes(operation));
    const written = operation.methods.map(({ on }, method) => member(on, method));
    const hasOwn = written.some(({ receiver, overload }) => receiver === own.receiver && overload === own.overload);
    this.all = hasOwn || !hierarchy.get(own.receiver) ? written : [own, ...written];
    this.hierarchy = hierarchy;
    for (const each of this.all) this.byOverload.set(each.overload, [...this.named(each.overload), each]);
  }

  get overloads(): string[] {
    return [...this.byOverload.keys()];
  }

  named(overload: string): readonly Member[] {
    return this.byOverload.get(overload) ?? [];
  }

  /** Those members of `receivers` that accept the other arguments. */
  accepting(receivers: readonly TypeName[], others: readonly TypeName[]): Member[] {
    const { hierarchy } = this;
    return this.all.filter(
      (member) =>
        receivers.some((type) => hierarchy.isSubtype(type, member.receiver)) &&
        hierarchy.allSubtypes(others, member.others),
    );
  }

  /** The compile-time step. One member for each most specific overload: exactly one if the call compiles. */
  bind(receivers: readonly TypeName[], others: readonly TypeName[]): Member[] {
    const best = unbeaten(this.accepting(receivers, others), (member) => member.others, this.hierarchy);
    return [...new Set(best.map((member) => member.overload))].map(
      (overload) => this.inherited(receivers, overload)[0]!,
    );
  }

  /** The run-time step. The nearest class's member, or else the nearest interfaces': more than one is a conflict. */
  inherited(types: readonly TypeName[], overload: string): Member[] {
    const { hierarchy } = this;
    const reachable = this.named(overload).filter(({ receiver }) =>
      types.some((type) => hierarchy.isSubtype(type, receiver)),
    );
    const inClasses = reachable.filter(({ receiver }) => !hierarchy.isInterface(receiver));
    return unbeaten(inClasses.length > 0 ? inClasses : reachable, ({ receiver }) => [receiver], hierarchy);
  }

  /** The parents that `super` means in a member: the superclass if it has a fitting member, else the interfaces. */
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

/** The methods among some members; an abstract member has none. */
export function methodsOf(members: readonly Member[]): number[] {
  return members.flatMap(({ method }) => method ?? []);
}
