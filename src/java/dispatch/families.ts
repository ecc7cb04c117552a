// Families: the methods of one name and arity in related classes. Each is an operation to the rest
// of the program.
import { firstFree } from "../../types/identifiers";
import type { Invocation } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { isMain } from "../main-method";
import { classesOf } from "../model/members";
import { ancestry, isStatic, isSubclass, methodsOf } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { mechanismInJava } from "./selection";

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

/** Joins the methods of one key that any class declares or inherits together. */
function groupsOf(classes: readonly ClassSymbol[]): MethodSymbol[][] {
  const groups = new Map<MethodSymbol, MethodSymbol[]>();
  const isMember = (method: MethodSymbol): boolean => !method.implicit && !isMain(method);
  for (const method of classes.flatMap(methodsOf).filter(isMember)) groups.set(method, [method]);
  const order = new Map([...groups.keys()].map((method, at) => [method, at]));
  for (const symbol of classes) {
    const firsts = new Map<string, MethodSymbol>();
    for (const method of ancestry(symbol)
      .flatMap((each) => (each.file ? methodsOf(each) : []))
      .filter(isMember)) {
      if (!firsts.has(keyOf(method))) firsts.set(keyOf(method), method);
      const [kept, other] = [groups.get(method)!, groups.get(firsts.get(keyOf(method))!)!].sort(
        (a, b) => b.length - a.length,
      );
      if (kept !== other) for (const each of other!) groups.set(each, kept!).get(each)!.push(each);
    }
  }
  return [...new Set(groups.values())].map((methods) =>
    methods.sort((a, b) => order.get(a)! - order.get(b)!),
  );
}

/** `taken` are names that no family may have. */
export function familiesOf({ classes }: CheckedProgram, taken: readonly string[]): Family[] {
  const all = groupsOf(classes);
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
    return {
      name: chosen,
      methods,
      inJava: methods.some((each) => mechanismInJava(each) === "virtual") ? "virtual" : "overload",
    };
  });
}

/** A call that is bound to the library's `equals` belongs with the user's own too. */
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
