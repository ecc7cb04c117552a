// Which checked exceptions a piece of code can throw, and which of them it fails to declare.
import { childrenOf, isTerm, withoutConversions } from "../check/terms";
import type { Action, ActionOf, Term, Variable } from "../check/terms";
import { libraryType } from "../library/library-classes";
import { ownedMethodText, typeText } from "../model/type-texts";
import { settled } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { insertion } from "../refusal";
import type { Report, SourceFix } from "../refusal";
import { completes } from "./reachability";

interface Thrown {
  type: JavaType;
  /** The method that throws it, if the compiler supplies the call, as it does `super()`. */
  by?: string | undefined;
  at: number;
}

export interface ThrowContext {
  /** What each catch's variable can really hold, which is all that throwing it again throws. */
  caught: Map<Variable, JavaType[]>;
  report: Report;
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

/** What a catch of `types` can get of an exception whose static type is `thrown`. */
function caughtAs(thrown: JavaType, types: readonly JavaType[]): JavaType[] {
  return types.flatMap((type) => {
    if (isSubtype(thrown, type)) return thrown;
    return isSubtype(type, thrown) ? type : [];
  });
}

function thrownByTry(
  { resources, body, handlers, finalizer }: ActionOf<"try">,
  context: ThrowContext,
): Thrown[] {
  let uncaught = [...resources.flatMap(({ value, close }) => [value, close]), body].flatMap(
    (part) => thrownBy(part, context),
  );
  const possible = uncaught.map(({ type }) => type);
  const earlier: JavaType[] = [];
  const inHandlers = handlers.flatMap(({ types, variable, at, body: handler }) => {
    for (const type of types) {
      const fault = catchFault(type, earlier, possible);
      if (fault) context.report("unreachable", fault, at);
    }
    earlier.push(...types);
    context.caught.set(
      variable,
      uncaught.flatMap(({ type }) => caughtAs(type, types)),
    );
    uncaught = uncaught.filter(({ type }) => !types.some((own) => isSubtype(type, own)));
    return thrownBy(handler, context);
  });
  // A `finally` that jumps swallows whatever was being thrown.
  const passing = finalizer && !completes(finalizer) ? [] : [...uncaught, ...inHandlers];
  return [...passing, ...(finalizer ? thrownBy(finalizer, context) : [])];
}

function thrownByCall(term: Term, context: ThrowContext): Thrown[] {
  if (!("thrown" in term)) return [];
  const isSupplied = term.start === term.end;
  const by = isSupplied ? ownedMethodText(term.method) : undefined;
  const own = term.thrown.map((type) => ({ type: settled(type), at: term.open, by }));
  return term.kind === "new" && term.body ? [...own, ...context.fromInitializers(term.body)] : own;
}

/** What the part throws itself, apart from the parts inside it. */
function thrownHere(part: Action | Term, context: ThrowContext): Thrown[] {
  if (isTerm(part)) return thrownByCall(part, context);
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

/** The checked exceptions that can leave the part. A lambda in it throws only when called. */
export function thrownBy(part: Action | Term, context: ThrowContext): Thrown[] {
  if (part.kind === "try") return thrownByTry(part, context);
  const inside = childrenOf(part).flatMap((child) => thrownBy(child, context));
  return [...inside, ...thrownHere(part, context).filter(({ type }) => isChecked(type))];
}

/** The fix that adds to a method's `throws`. A method that is not in the user's text has none. */
function throwsFixes(
  { name, node, owner, thrown, implicit }: MethodSymbol,
  exception: string,
): SourceFix[] {
  if (implicit || owner.node.isImplicit || !node.body) return [];
  const text = `${thrown.length > 0 ? "," : "throws"} ${exception} `;
  return [insertion(`Declare that ${name} throws it`, node.body.at, text)];
}

/** Reports each exception that `allowed` does not cover. `method` is the one that throws them. */
export function reportUnhandled(
  thrown: readonly Thrown[],
  allowed: readonly JavaType[],
  report: Report,
  method?: MethodSymbol,
): void {
  for (const { type, at, by } of thrown) {
    if (allowed.some((each) => isSubtype(type, settled(each)))) continue;
    const name = typeText(type);
    const subject = by ? `${by} is called here without being written, and` : "This";
    const advice = method?.isConstructor && by ? "Declare" : "Catch it, or declare";
    const message = `${subject} can throw ${name}, a checked exception. ${advice} it with throws.`;
    const fixes = method ? throwsFixes(method, name) : [];
    report("unhandled-exception", message, at, fixes);
  }
}
