// A method's positions, as the core's operations count them: the receiver, if there is one, and
// then the parameters.
import { classType, isStatic } from "../model/java-types";
import type { JavaType, MethodSymbol } from "../model/java-types";
import { erased } from "../model/substitution";
import { className, paramTexts } from "../model/type-texts";

export function hasReceiver(method: MethodSymbol): boolean {
  return !isStatic(method);
}

/** The position of the method's first parameter. */
export function firstParamPosition(method: MethodSymbol): number {
  return hasReceiver(method) ? 1 : 0;
}

/** Lists one value for each position. `receiver` is left out for a static method. */
export function byPosition<T>(method: MethodSymbol, receiver: T, params: readonly T[]): T[] {
  return hasReceiver(method) ? [receiver, ...params] : [...params];
}

/** The erased type at each position. */
export function positionTypes(method: MethodSymbol): JavaType[] {
  return byPosition(method, classType(method.owner), method.params.map(erased));
}

/** The type at each position, as it is written. */
export function positionTexts(method: MethodSymbol): string[] {
  return byPosition(method, className(method.owner), paramTexts(method));
}

export function positionNames(method: MethodSymbol, receiverName: string): string[] {
  const names = method.node.params.map(({ name }) => name);
  return byPosition(method, receiverName, names);
}
