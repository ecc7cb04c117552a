// Families: the methods of one name and arity in related classes. Each is an operation to the rest
// of the program.
import { firstFree } from "../../types/identifiers";
import type { Invocation } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { isMain } from "../main-method";
import { classesOf } from "../model/members";
import { ancestry, isStatic, isSubclass, methodsOf } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { DisjointSets } from "./disjoint-sets";
import { closestMechanism } from "./selection";

export interface Family {
  name: string;
  /** In the order in which they are written. */
  methods: MethodSymbol[];
  /** The mechanism that is closest to Java's own choice. */
  inJava: string;
}

function keyOf(method: MethodSymbol): string {
  return `${method.name}/${method.params.length}/${isStatic(method)}`;
}

function familyMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return symbol.file ? methodsOf(symbol).filter((each) => !each.implicit && !isMain(each)) : [];
}

/** Two methods with the same key are in one group if some class declares or inherits both. */
function groupsOf(classes: readonly ClassSymbol[]): MethodSymbol[][] {
  const groups = new DisjointSets<MethodSymbol>();
  for (const method of classes.flatMap(familyMethodsOf)) groups.add(method);
  for (const symbol of classes) {
    const firstByKey = new Map<string, MethodSymbol>();
    for (const method of ancestry(symbol).flatMap(familyMethodsOf)) {
      const first = firstByKey.get(keyOf(method));
      if (first) groups.merge(first, method);
      else firstByKey.set(keyOf(method), method);
    }
  }
  return groups.sets();
}

/** `taken` are names that no family may have. */
export function familiesOf(program: CheckedProgram, taken: readonly string[]): Family[] {
  const all = groupsOf(program.classes);
  const counts = new Map<string, number>();
  for (const [first] of all) counts.set(first!.name, (counts.get(first!.name) ?? 0) + 1);
  const used = new Set(taken);
  return all.map((methods) => {
    const { name, owner, params } = methods[0]!;
    const wishes = [
      ...(counts.get(name) === 1 ? [name] : []),
      `${owner.name}.${name}`,
      `${owner.name}.${name}/${params.length}`,
    ];
    const chosen =
      wishes.find((wish) => !used.has(wish)) ??
      firstFree(`${wishes.at(-1)}_`, (wish) => used.has(wish));
    used.add(chosen);
    return { name: chosen, methods, inJava: closestMechanism(methods) };
  });
}

/**
 * Whether the call is one of the family's. A call that is bound to a method of the library, such as
 * `Object.equals`, counts if its receiver may be of a class that has one of the family's methods.
 */
export function isCallOf({ methods }: Family, { method, binding }: Invocation): boolean {
  if (method.owner.file || keyOf(method) !== keyOf(methods[0]!)) return methods.includes(method);
  const isRelated = (symbol: ClassSymbol): boolean =>
    methods.some(({ owner }) => isSubclass(owner, symbol) || isSubclass(symbol, owner));
  return (
    !isStatic(method) &&
    methods.some(({ owner }) => isSubclass(owner, method.owner)) &&
    classesOf(binding.site).some(isRelated)
  );
}
