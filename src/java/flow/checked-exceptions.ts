// Which checked exceptions a piece of code can throw.
import { childrenOf, isTerm, withoutConversions } from "../check/terms";
import type { Action, ActionOf, Term, Variable } from "../check/terms";
import { libraryType } from "../library/library-classes";
import { ownedMethodText, typeText } from "../model/type-texts";
import { settled } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import type { ClassSymbol, JavaType } from "../model/java-types";
import { completes } from "./reachability";

export interface Thrown {
  type: JavaType;
  /** The call that is not written out, if one throws it. */
  by?: string | undefined;
  at: number;
}

export interface ThrowContext {
  /** What each catch's variable can really hold, which is all that throwing it again throws. */
  caught: Map<Variable, JavaType[]>;
  report(message: string, at: number): void;
  /** What making an object of an anonymous class throws. */
  fromInitializers(symbol: ClassSymbol): Thrown[];
}

export function isChecked(type: JavaType): boolean {
  return (
    !isSubtype(type, libraryType("RuntimeException")) && !isSubtype(type, libraryType("Error"))
  );
}

/** Why a catch of `type` can never run, given the earlier catches and what the try can throw. */
function catchFault(
  type: JavaType,
  earlier: readonly JavaType[],
  possible: readonly JavaType[],
): string | undefined {
  const wider = earlier.find((other) => isSubtype(type, other));
  if (wider)
    return `This catch is never reached: the one for ${typeText(wider)} above it takes every ${typeText(type)}.`;
  const takesUnchecked = !isChecked(type) || isSubtype(libraryType("Exception"), type);
  const isRelated = (other: JavaType): boolean => isSubtype(other, type) || isSubtype(type, other);
  if (takesUnchecked || possible.some(isRelated)) return undefined;
  return `Nothing in this try can throw ${typeText(type)}, which is a checked exception.`;
}

function thrownByTry(
  { resources, body, handlers, finalizer }: ActionOf<"try">,
  context: ThrowContext,
): Thrown[] {
  let left = [...resources.flatMap(({ value, close }) => [value, close]), body].flatMap((part) =>
    thrownBy(part, context),
  );
  const possible = left.map(({ type }) => type);
  const earlier: JavaType[] = [];
  const inHandlers = handlers.flatMap(({ types, variable, at, body: handler }) => {
    for (const type of types) {
      const fault = catchFault(type, earlier, possible);
      if (fault) context.report(fault, at);
    }
    earlier.push(...types);
    context.caught.set(
      variable,
      left.flatMap(({ type }) =>
        types.flatMap((own) => (isSubtype(type, own) ? type : isSubtype(own, type) ? own : [])),
      ),
    );
    left = left.filter(({ type }) => !types.some((own) => isSubtype(type, own)));
    return thrownBy(handler, context);
  });
  // A `finally` that jumps swallows whatever was being thrown.
  const passing = finalizer && !completes(finalizer) ? [] : [...left, ...inHandlers];
  return [...passing, ...(finalizer ? thrownBy(finalizer, context) : [])];
}

function thrownHere(part: Action | Term, context: ThrowContext): Thrown[] {
  if (isTerm(part)) {
    const own =
      "thrown" in part
        ? part.thrown.map((type) => ({
            type: settled(type),
            at: part.open,
            by: part.start === part.end ? ownedMethodText(part.method) : undefined,
          }))
        : [];
    return part.kind === "new" && part.body
      ? [...own, ...context.fromInitializers(part.body)]
      : own;
  }
  if (part.kind !== "throw") return [];
  const value = withoutConversions(part.value);
  if (value.kind === "conditional")
    return [value.yes, value.no].flatMap((branch) =>
      thrownHere({ ...part, value: branch }, context),
    );
  const precise =
    value.kind === "local" && !value.variable.isReassigned
      ? context.caught.get(value.variable)
      : undefined;
  return (precise ?? [value.type]).map((type) => ({ type, at: part.at }));
}

export function thrownBy(part: Action | Term, context: ThrowContext): Thrown[] {
  if (part.kind === "try") return thrownByTry(part, context);
  const inside = childrenOf(part).flatMap((child) => thrownBy(child, context));
  return [...inside, ...thrownHere(part, context).filter(({ type }) => isChecked(type))];
}
