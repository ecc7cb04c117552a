// What a puzzle would print if one common misconception were true, or if none were.
import { NUMBER_PARAMS, OBJECT_INDEX } from "./family-programs";
import type { ClassIndex, Family, Member, PuzzleProgram, Variable } from "./family-programs";

/** The feedback on each misconception: why it is tempting, and why it is wrong. */
export const BELIEFS = {
  argumentDecides:
    "That would be so if the argument's run-time class picked the overload, as the receiver's picks the override. But the compiler picks the overload, and it sees only static types.",
  seesEveryOverload:
    "That method fits best, but the compiler looks only in the receiver's static type and above it. With another parameter type, a subclass's method overloads and does not override.",
  nullIsObject:
    "That would be so if `null` were just an Object. It fits every class, so the most specific overload wins.",
  boxesFirst:
    "`Integer` looks closest to an int. But the compiler tries widening first, and boxes only if that finds nothing.",
  varargsFirst:
    "`int...` names the very type. But varargs come last, after both widening and boxing have found nothing.",
  fieldsOverride:
    "That would be so if fields were overridden like methods. A field only hides its parent's, and the static type says which is read.",
  staticsOverride:
    "That would be so if static methods were overridden. They are only hidden, and the static type decides.",
  privatesOverride:
    "The subclass has a method of that name, but a private method cannot be overridden. Inside its own class, the private one runs.",
  fieldsComeFirst:
    "That would be so if the subclass's fields were set first. They are set after the parent's constructor has run, so they are still null.",
  staysInParent:
    "That would be so if a call in a parent's code stayed in the parent. But `this` is still the same object, so its override runs.",
  declaredDecides:
    "That goes by the variable's declared type. For an instance method that only picks the signature, and the object's own class picks the override.",
} as const;

export type Belief = keyof typeof BELIEFS;

/** The parameter that a belief takes to be the best for an int. */
const FAVOURITE_PARAMS: Partial<Record<Belief, (typeof NUMBER_PARAMS)[number]>> = {
  boxesFirst: "Integer",
  varargsFirst: "int...",
};

/** javac would refuse the program, or the belief has no answer for it. */
class NoMember extends Error {}

/** A call of a family's method, or a read of its field. */
interface Use {
  /** The static type of the receiver. */
  seenAs: ClassIndex;
  /** The use is in one of the classes, and not in `main`. */
  isInside: boolean;
  isSuper?: boolean;
  argument?: Variable | undefined;
}

/** `null` fits every class, so it stands below them all. */
const NULL_INDEX = 99;

/** The member that a class declares, or else inherits. */
function lowest(members: readonly Member[], owner: ClassIndex): Member {
  const found = members.findLast((member) => member.owner <= owner);
  if (!found) throw new NoMember();
  return found;
}

/** One run of a program under a belief. Without a belief, it follows the rules of Java. */
export class Evaluation {
  /** The members that `output` has run or read. */
  readonly used = new Set<Member>();
  private readonly program: PuzzleProgram;
  private readonly belief: Belief | undefined;

  constructor(program: PuzzleProgram, belief?: Belief) {
    this.program = program;
    this.belief = belief;
  }

  /** Undefined if some call has no method. */
  output(): string | undefined {
    const { receiver, startsInConstructor: isInside, families } = this.program;
    const seenAs = isInside ? 0 : receiver.declared;
    try {
      return this.evaluate(0, {
        seenAs,
        isInside,
        argument: this.argumentFor(families[0]!, seenAs),
      });
    } catch (thrown) {
      if (thrown instanceof NoMember) return undefined;
      throw thrown;
    }
  }

  private argumentFor(
    { argument }: Family,
    owner: ClassIndex,
    passed?: Variable,
  ): Variable | undefined {
    const { receiver, other } = this.program;
    const nullIndex = this.belief === "nullIsObject" ? OBJECT_INDEX : NULL_INDEX;
    if (argument === "null") return { declared: nullIndex, actual: nullIndex };
    if (argument === "this") return { declared: owner, actual: receiver.actual };
    return argument === "other" ? other : passed;
  }

  private evaluate(at: number, use: Use): string {
    const { families, startsInConstructor } = this.program;
    const family = families[at]!;
    const member = this.choose(family, use);
    const { owner, word, then, param } = member;
    this.used.add(member);
    // A subclass's fields are still null while the top class's constructor runs.
    const isUnset =
      family.kind === "field" &&
      startsInConstructor &&
      owner > 0 &&
      this.belief !== "fieldsComeFirst";
    if (!then) return isUnset ? "null" : word;
    const passed = use.argument && { ...use.argument, declared: param! };
    const rest =
      then === "super"
        ? this.evaluate(at, { seenAs: owner - 1, isInside: true, isSuper: true, argument: passed })
        : this.evaluate(at + 1, {
            seenAs: owner,
            isInside: true,
            argument: this.argumentFor(families[at + 1]!, owner, passed),
          });
    return `${word} ${rest}`;
  }

  private choose(family: Family, use: Use): Member {
    const { kind, members } = family;
    const { actual } = this.program.receiver;
    const { seenAs, isInside, isSuper } = use;
    if (kind === "field")
      return lowest(members, this.belief === "fieldsOverride" ? actual : seenAs);
    if (kind === "static")
      return lowest(members, this.belief === "staticsOverride" ? actual : seenAs);
    if (kind === "private" && lowest(members, seenAs).owner === 0) {
      if (seenAs > 0) throw new NoMember();
      return lowest(members, this.belief === "privatesOverride" ? actual : 0);
    }
    const param = this.overloadOf(family, use);
    const ignoresOverrides =
      isSuper || this.belief === (isInside ? "staysInParent" : "declaredDecides");
    const overrides = members.filter((member) => member.param === param);
    const bound = lowest(overrides, this.searchedClass(use));
    return ignoresOverrides ? bound : lowest(overrides, actual);
  }

  /** The class in which, and above which, the compiler looks for overloads. */
  private searchedClass({ seenAs, isSuper }: Use): ClassIndex {
    return this.belief === "seesEveryOverload" && !isSuper ? this.program.receiver.actual : seenAs;
  }

  private overloadOf({ kind, members }: Family, use: Use): number | undefined {
    if (kind !== "by-class" && kind !== "by-number") return undefined;
    const searched = this.searchedClass(use);
    const params = members.filter(({ owner }) => owner <= searched).map(({ param }) => param!);
    if (kind === "by-class") {
      const { actual, declared } = use.argument!;
      const type = this.belief === "argumentDecides" ? actual : declared;
      return Math.max(...params.filter((param) => param <= type));
    }
    const favourite = this.belief && FAVOURITE_PARAMS[this.belief];
    const believed = favourite ? NUMBER_PARAMS.indexOf(favourite) : -1;
    return params.includes(believed) ? believed : Math.min(...params);
  }
}
