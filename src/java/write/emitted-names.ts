// TypeScript names for classes and members. TypeScript has neither overloading nor hiding, so each
// overload and each hiding member gets a name of its own.
import { firstFree, isIdentifier, isReserved, nameFault } from "../../types/identifiers";
import { capitalized } from "../../types/wording";
import type { CheckedProgram } from "../check/checked-program";
import {
  isSubsignature,
  methodNamesIn,
  methodsNamed,
  overrides,
  signatureIn,
  visibilityOf,
} from "../model/members";
import { ownedMethodText, typeText } from "../model/type-texts";
import { erased } from "../model/substitution";
import { ancestry, isStatic, isSubclass, methodsOf, selfType } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { JavaRefusal } from "../refusal";
import { BUILT_INS } from "./library";

/** Names that JavaScript or the library uses on every object, and below on every class. */
const MEMBERS_OF_OBJECTS = [
  "constructor",
  "prototype",
  "__proto__",
  "toString",
  "equals",
  "hashCode",
  "initThrowable",
];
const MEMBERS_OF_CLASSES =
  "name length arguments caller javaName interfaces isInterface element initializeClass hasDefaults constant all named report madeAt".split(
    " ",
  );

/** The name as an identifier of TypeScript's. Java also allows currency signs. */
export function plainName(name: string): string {
  return isIdentifier(name) ? name : `_${name.replace(/[^\p{ID_Continue}$]/gu, "_")}`;
}

function typeWord(type: JavaType): string {
  const plain = type.kind === "variable" ? type : erased(type);
  return plain.kind === "array"
    ? `${typeWord(plain.element)}Array`
    : capitalized(typeText(plain).replace(/\W/g, ""));
}

export function classNames({ classes }: Pick<CheckedProgram, "classes">): Map<ClassSymbol, string> {
  const taken = new Set(BUILT_INS);
  const counts = new Map<string, number>();
  for (const { name } of classes) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    classes.map((symbol) => {
      const own = plainName(symbol.name || `Anonymous${symbol.parents.at(-1)!.symbol.name}`);
      const home = symbol.enclosing?.name ?? capitalized(symbol.packageName.split(".").at(-1)!);
      const isFree =
        symbol.name === "" ||
        (counts.get(symbol.name) === 1 && !taken.has(own) && !nameFault(own, "type"));
      const name = firstFree(
        isFree ? own : plainName(`${home || "My"}${capitalized(own)}`),
        (each) => taken.has(each) || (each !== own && counts.has(each)),
      );
      taken.add(name);
      return [symbol, name];
    }),
  );
}

/** Methods that override one another, anywhere in the program, are one slot and share a name. */
function slotsOf({ classes }: CheckedProgram): Map<MethodSymbol, MethodSymbol[]> {
  const slots = new Map<MethodSymbol, MethodSymbol[]>();
  const slotOf = (method: MethodSymbol): MethodSymbol[] =>
    slots.get(method) ?? slots.set(method, [method]).get(method)!;
  const unite = (a: MethodSymbol, b: MethodSymbol): void => {
    const [kept, other] = [slotOf(a), slotOf(b)];
    if (kept !== other)
      for (const method of other) slots.set(method, kept).get(method)!.push(method);
  };
  for (const symbol of classes) {
    const signature = (method: MethodSymbol): ReturnType<typeof signatureIn> =>
      signatureIn(selfType(symbol), method);
    const implementsMethod = (a: MethodSymbol, b: MethodSymbol): boolean =>
      b.owner.kind === "interface" &&
      !isSubclass(a.owner, b.owner) &&
      [a, b].every((each) => !isStatic(each) && visibilityOf(each) === "public") &&
      isSubsignature(signature(a), signature(b));
    // Only an interface can bring two inherited methods together.
    const hasInterfaces = symbol.parents.length > 1;
    const sharesSlot = (a: MethodSymbol, b: MethodSymbol): boolean =>
      a.owner !== b.owner &&
      (a.owner.file ?? b.owner.file) !== undefined &&
      (a.owner === symbol ? overrides(a, b) : implementsMethod(a, b));
    for (const name of hasInterfaces ? methodNamesIn(symbol) : symbol.members.methods.keys()) {
      const all = methodsNamed([symbol], name);
      for (const method of all.filter(({ owner }) => owner.file)) slotOf(method);
      for (const a of hasInterfaces ? all : symbol.members.methods.get(name)!)
        for (const b of all) if (sharesSlot(a, b)) unite(a, b);
    }
  }
  return slots;
}

export class MemberNames {
  readonly slots: ReadonlyMap<MethodSymbol, MethodSymbol[]>;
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
      const inherited = ancestry(symbol).flatMap((each) =>
        each.file || each.name === "Object" ? [] : [...each.members.methods.keys()],
      );
      this.taken.set(symbol, new Set([...MEMBERS_OF_OBJECTS, ...inherited]));
      for (const each of ancestry(symbol))
        (this.subclasses.get(each) ?? this.subclasses.set(each, []).get(each)!).push(symbol);
    }
    const all = ordered.flatMap(methodsOf);
    // An override of the library's method must keep its name, so those are named first.
    const isFixed = (method: MethodSymbol): boolean =>
      this.slots.get(method)!.some(({ owner }) => !owner.file);
    for (const method of [...all.filter(isFixed), ...all]) this.nameSlot(method, program);
    for (const field of ordered.flatMap(({ members }) => [...members.fields.values()])) {
      const hasMethod = methodsNamed([field.owner], field.name).length > 0;
      this.claim(
        field,
        [field],
        [field.name, hasMethod ? `${field.name}Value` : `${field.name}In${names.get(field.owner)}`],
      );
    }
  }

  of(member: MethodSymbol | FieldSymbol): string {
    return member.owner.file ? this.names.get(member)! : member.name;
  }

  /** The method that stands in for a constructor, where TypeScript's own will not do. */
  initializer(constructor: MethodSymbol, owner = constructor.owner): string {
    const key = owner === constructor.owner ? constructor : owner;
    const suffix =
      owner.members.constructors.length > 1 ? constructor.params.map(typeWord).join("") : "";
    return (
      this.names.get(key) ??
      this.claim(
        key,
        [{ owner, modifiers: new Set() }],
        [`init${this.classNames.get(owner)}${suffix}`],
      )
    );
  }

  /** The field in which an inner object keeps the one that it belongs to. */
  outerField(symbol: ClassSymbol): string {
    return (
      this.names.get(symbol.node) ??
      this.claim(
        symbol.node,
        [{ owner: symbol, modifiers: new Set() }],
        ["outer", `outerOf${symbol.name}`],
      )
    );
  }

  subclassesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.subclasses.get(symbol)!;
  }

  private claim(
    key: object,
    members: readonly Pick<FieldSymbol, "owner" | "modifiers">[],
    wishes: string[],
  ): string {
    const sets = members
      .flatMap(({ owner }) => (owner.file ? this.subclassesOf(owner) : []))
      .map((subclass) => this.taken.get(subclass)!);
    const isTaken = (name: string): boolean =>
      sets.some((set) => set.has(name)) ||
      (isStatic(members[0]!) && MEMBERS_OF_CLASSES.includes(name));
    const name =
      wishes.map(plainName).find((wish) => !isTaken(wish)) ??
      firstFree(plainName(wishes.at(-1)!), isTaken);
    for (const set of sets) set.add(name);
    this.names.set(key, name);
    return name;
  }

  private nameSlot(method: MethodSymbol, program: CheckedProgram): void {
    if (this.names.has(method)) return;
    const slot = this.slots.get(method)!;
    const duplicate = slot.find((a) =>
      slot.some((b) => a !== b && a.owner === b.owner && a.owner.file),
    );
    if (duplicate) {
      const message = `${ownedMethodText(duplicate)} would need a bridge method to tell it from an overload, which is not supported here.`;
      program.report(
        duplicate.owner.file!,
        new JavaRefusal("unsupported", message, duplicate.node.at),
      );
    }
    const { name, params, owner } = method;
    const isOverloaded = slot.some(
      (each) =>
        each.owner.file &&
        this.subclassesOf(each.owner).some((subclass) =>
          methodsNamed([subclass], name).some(
            (other) => other.params.length > 0 && !slot.includes(other) && other.owner.file,
          ),
        ),
    );
    const typed = name + params.map(typeWord).join("");
    const wishes = [isOverloaded ? typed : name, typed, `${typed}In${this.classNames.get(owner)}`];
    const isFixed = slot.some((each) => !each.owner.file);
    const chosen = isFixed ? name : this.claim(method, slot, wishes);
    if (isFixed)
      for (const each of slot.filter(({ owner: { file } }) => file))
        for (const subclass of this.subclassesOf(each.owner)) this.taken.get(subclass)!.add(name);
    for (const each of slot) this.names.set(each, chosen);
  }
}

export function variableWish(name: string): string {
  const plain = plainName(name.replace(/^[#$]|(?<=^#\D+)\d+$/g, "") || "value");
  return isReserved(plain) ? `${plain}Value` : plain;
}
