// TypeScript names for classes and variables. `member-names` names the fields and methods.
import { firstFree, isIdentifier, isReserved, nameFault } from "../../types/identifiers";
import { capitalized } from "../../types/wording";
import type { CheckedProgram } from "../check/checked-program";
import type { ClassSymbol } from "../model/java-types";
import { BUILT_INS } from "./library";

/** The name as a TypeScript identifier. Java's may hold more, such as currency signs. */
export function plainName(name: string): string {
  return isIdentifier(name) ? name : `_${name.replace(/[^\p{ID_Continue}$]/gu, "_")}`;
}

/** A class's name with that of its outer class or its package before it. */
function qualifiedName({ enclosing, packageName }: ClassSymbol, own: string): string {
  const home = enclosing?.name ?? capitalized(packageName.split(".").at(-1)!);
  return plainName(`${home || "My"}${capitalized(own)}`);
}

/**
 * A top-level name for each class. A class keeps its own, unless another class has that too or
 * TypeScript needs it.
 */
export function classNames({ classes }: Pick<CheckedProgram, "classes">): Map<ClassSymbol, string> {
  const taken = new Set(BUILT_INS);
  const counts = new Map<string, number>();
  for (const { name } of classes) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = new Map<ClassSymbol, string>();
  for (const symbol of classes) {
    const own = plainName(symbol.name || `Anonymous${symbol.parents.at(-1)!.symbol.name}`);
    const keepsOwn =
      symbol.name === "" ||
      (counts.get(symbol.name) === 1 && !taken.has(own) && !nameFault(own, "type"));
    const isTaken = (name: string): boolean =>
      taken.has(name) || (name !== own && counts.has(name));
    const name = firstFree(keepsOwn ? own : qualifiedName(symbol, own), isTaken);
    taken.add(name);
    names.set(symbol, name);
  }
  return names;
}

/**
 * The name to ask a scope for. A variable that the compiler supplies loses its prefix and its
 * number, so `#resource12` becomes `resource`.
 */
export function variableWish(name: string): string {
  const plain = plainName(name.replace(/^[#$]|(?<=^#\D+)\d+$/g, "") || "value");
  return isReserved(plain) ? `${plain}Value` : plain;
}
