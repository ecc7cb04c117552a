// TypeScript names for fields and methods. TypeScript has neither overloading nor hiding, so each
// overload and each hiding member gets a name of its own.
import { firstFree } from "../../types/identifiers";
import { capitalized } from "../../types/wording";
import type { CheckedProgram } from "../check/checked-program";
import { DisjointSets } from "../dispatch/disjoint-sets";
import { ancestry, isStatic, isSubclass, methodsOf, selfType } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, JavaType, MethodSymbol } from "../model/java-types";
import {
  isSubsignature,
  methodNamesIn,
  methodsNamed,
  overrides,
  signatureIn,
  visibilityOf,
} from "../model/members";
import { erased } from "../model/substitution";
import { ownedMethodText, typeText } from "../model/type-texts";
import { JavaRefusal } from "../refusal";
import { plainName } from "./emitted-names";

/** Names that JavaScript or the library uses on every object. */
const MEMBERS_OF_OBJECTS = [
  "constructor",
  "prototype",
  "__proto__",
  "toString",
  "equals",
  "hashCode",
  "initThrowable",
];

/** Names that JavaScript or the library uses on a class, and that no static member may have. */
const MEMBERS_OF_CLASSES = `name length arguments caller javaName interfaces isInterface element
  initializeClass hasDefaults constant all named report madeAt`.split(/\s+/);

/** Methods that override one another, anywhere in the program. They must share a name. */
type Slot = readonly MethodSymbol[];

/** A type as part of a name, as in `drawCircleIntArray`. */
function typeWord(type: JavaType): string {
  const plain = type.kind === "variable" ? type : erased(type);
  return plain.kind === "array"
    ? `${typeWord(plain.element)}Array`
    : capitalized(typeText(plain).replace(/\W/g, ""));
}

/** Whether `a` overrides or implements `b`, as members of `symbol`. */
function shareSlot(a: MethodSymbol, b: MethodSymbol, symbol: ClassSymbol): boolean {
  if (a.owner === b.owner || (!a.owner.file && !b.owner.file)) return false;
  if (a.owner === symbol) return overrides(a, b);
  // An inherited method may implement an interface that its own class does not have.
  const self = selfType(symbol);
  return (
    b.owner.kind === "interface" &&
    !isSubclass(a.owner, b.owner) &&
    [a, b].every((each) => !isStatic(each) && visibilityOf(each) === "public") &&
    isSubsignature(signatureIn(self, a), signatureIn(self, b))
  );
}

function slotsOf({ classes }: CheckedProgram): ReadonlyMap<MethodSymbol, Slot> {
  const slots = new DisjointSets<MethodSymbol>();
  for (const symbol of classes) {
    // Only an interface can bring two inherited methods together.
    const hasInterfaces = symbol.parents.length > 1;
    for (const name of hasInterfaces ? methodNamesIn(symbol) : symbol.members.methods.keys()) {
      const all = methodsNamed([symbol], name);
      for (const method of all) if (method.owner.file) slots.add(method);
      for (const a of hasInterfaces ? all : symbol.members.methods.get(name)!)
        for (const b of all) if (shareSlot(a, b, symbol)) slots.merge(a, b);
    }
  }
  return slots.byElement;
}

/** The library calls such a slot's methods by their Java name, so they must keep it. */
function overridesLibrary(slot: Slot): boolean {
  return slot.some(({ owner }) => !owner.file);
}

/** Two overloads of one class cannot share a name, though generics may put them in one slot. */
function reportOverloadsInSlot(slot: Slot, program: CheckedProgram): void {
  const overload = slot.findLast(
    (a) => a.owner.file && slot.some((b) => a !== b && a.owner === b.owner),
  );
  if (!overload) return;
  const message = `${ownedMethodText(overload)} would need a bridge method to tell it from an overload, which is not supported here.`;
  program.report(overload.owner.file!, new JavaRefusal("unsupported", message, overload.node.at));
}

/** The names of the methods that a class inherits from the library, apart from Object's. */
function libraryMethodNames(symbol: ClassSymbol): string[] {
  return ancestry(symbol)
    .filter(({ file, name }) => !file && name !== "Object")
    .flatMap(({ members }) => [...members.methods.keys()]);
}

export class MemberNames {
  /** Has every method of the user's, and those of the library that the user overrides. */
  readonly slots: ReadonlyMap<MethodSymbol, Slot>;
  private readonly names = new Map<object, string>();
  /** For each class, the names of all the members that it has. */
  private readonly taken = new Map<ClassSymbol, Set<string>>();
  /** For each class, itself and all that inherit from it. */
  private readonly subclasses = new Map<ClassSymbol, ClassSymbol[]>();
  private readonly classNames: ReadonlyMap<ClassSymbol, string>;

  constructor(program: CheckedProgram, names: ReadonlyMap<ClassSymbol, string>) {
    this.slots = slotsOf(program);
    this.classNames = names;
    const ordered = program.classes.toSorted((a, b) => ancestry(a).length - ancestry(b).length);
    for (const symbol of ordered) {
      this.taken.set(symbol, new Set([...MEMBERS_OF_OBJECTS, ...libraryMethodNames(symbol)]));
      for (const ancestor of ancestry(symbol)) {
        if (!this.subclasses.has(ancestor)) this.subclasses.set(ancestor, []);
        this.subclasses.get(ancestor)!.push(symbol);
      }
    }
    const methods = ordered.flatMap(methodsOf);
    // The methods that have no choice of name go first.
    const fixed = methods.filter((method) => overridesLibrary(this.slots.get(method)!));
    for (const method of [...fixed, ...methods]) this.nameSlot(method, program);
    for (const { members } of ordered)
      for (const field of members.fields.values()) this.nameField(field);
  }

  of(member: MethodSymbol | FieldSymbol): string {
    return member.owner.file ? this.names.get(member)! : member.name;
  }

  /**
   * The method that stands in for a constructor, where TypeScript's own will not do. An anonymous
   * class has no constructor, so it is the `owner` of a method for its parent's.
   */
  initializer(constructor: MethodSymbol, owner = constructor.owner): string {
    const key = owner === constructor.owner ? constructor : owner;
    const suffix =
      owner.members.constructors.length > 1 ? constructor.params.map(typeWord).join("") : "";
    return this.addedMember(key, owner, [`init${this.classNames.get(owner)}${suffix}`]);
  }

  /** The field in which an inner object keeps the one that it belongs to. */
  outerField(symbol: ClassSymbol): string {
    return this.addedMember(symbol.node, symbol, ["outer", `outerOf${symbol.name}`]);
  }

  /** The class, and all that inherit from it. */
  subclassesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.subclasses.get(symbol)!;
  }

  /** Names an instance member that only the TypeScript has, the first time that it is asked for. */
  private addedMember(key: object, owner: ClassSymbol, wishes: string[]): string {
    if (!this.names.has(key)) this.names.set(key, this.claim([owner], false, wishes));
    return this.names.get(key)!;
  }

  /** The names that are taken in `owners` and in their subclasses. */
  private takenBelow(owners: readonly ClassSymbol[]): Set<string>[] {
    return owners
      .flatMap((owner) => (owner.file ? this.subclassesOf(owner) : []))
      .map((subclass) => this.taken.get(subclass)!);
  }

  /** Takes the first of the wishes that is free, or else the last with a number. */
  private claim(owners: readonly ClassSymbol[], isOfClass: boolean, wishes: string[]): string {
    const sets = this.takenBelow(owners);
    const isTaken = (name: string): boolean =>
      sets.some((set) => set.has(name)) || (isOfClass && MEMBERS_OF_CLASSES.includes(name));
    const name =
      wishes.map(plainName).find((wish) => !isTaken(wish)) ??
      firstFree(plainName(wishes.at(-1)!), isTaken);
    for (const set of sets) set.add(name);
    return name;
  }

  private nameField(field: FieldSymbol): void {
    const { name, owner } = field;
    const hasMethod = methodsNamed([owner], name).length > 0;
    const otherwise = hasMethod ? `${name}Value` : `${name}In${this.classNames.get(owner)}`;
    this.names.set(field, this.claim([owner], isStatic(field), [name, otherwise]));
  }

  /** Whether a class with a method of the slot has another of that name that takes arguments. */
  private isOverloaded(slot: Slot): boolean {
    const isOverload = (other: MethodSymbol): boolean =>
      other.owner.file !== undefined && other.params.length > 0 && !slot.includes(other);
    return slot.some(({ owner, name }) =>
      this.subclassesOf(owner).some((subclass) => methodsNamed([subclass], name).some(isOverload)),
    );
  }

  private wishesFor(method: MethodSymbol, slot: Slot): string[] {
    const { name, params, owner } = method;
    const typed = name + params.map(typeWord).join("");
    const first = this.isOverloaded(slot) ? typed : name;
    return [first, typed, `${typed}In${this.classNames.get(owner)}`];
  }

  private nameSlot(method: MethodSymbol, program: CheckedProgram): void {
    if (this.names.has(method)) return;
    const slot = this.slots.get(method)!;
    reportOverloadsInSlot(slot, program);
    const owners = slot.map(({ owner }) => owner);
    let { name } = method;
    if (overridesLibrary(slot)) for (const set of this.takenBelow(owners)) set.add(name);
    else name = this.claim(owners, isStatic(method), this.wishesFor(method, slot));
    for (const each of slot) this.names.set(each, name);
  }
}
