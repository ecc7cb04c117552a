// Chooses among overloads as javac does: in three phases, and within one by which is most specific.
import {
  functionalMethodOf,
  isSubsignature,
  signatureIn,
  withoutWildcards,
} from "../model/members";
import type { Signature } from "../model/members";
import { erased, substituted } from "../model/substitution";
import { haveSameErasure, isSubtype, isWithinBound } from "../model/java-subtyping";
import { isAbstract, VOID } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { refuseUnsupported } from "../refusal";
import { freshUnknowns, tentatively } from "./type-argument-inference";
import type { Binding, Candidate, Phase } from "./terms";
import type { Argument } from "./checked-program";

/** As much of an argument as choosing an overload needs. */
export type PassedArgument = Pick<Argument, "type" | "fits" | "bodyMayDecide">;

/** A call whose overload is to be chosen. */
export interface OverloadedCall {
  /** The type whose methods are looked at. */
  site: JavaType;
  options: readonly { signature: Signature; isAccessible: boolean }[];
  args: readonly PassedArgument[];
  /** The type arguments that the call writes out. */
  typeArgs: readonly JavaType[];
  trail: JavaType[][];
  at: number;
}

/** The parameter type for each of `count` arguments. Undefined if that many cannot be passed. */
export function formalsFor(
  { params, method }: Signature,
  count: number,
  phase: Phase,
): readonly JavaType[] | undefined {
  if (phase < 3) return params.length === count ? params : undefined;
  const last = params.at(-1);
  if (!method.isVarargs || last?.kind !== "array" || count < params.length - 1) return undefined;
  return Array.from({ length: count }, (_, at) =>
    at < params.length - 1 ? params[at]! : last.element,
  );
}

/**
 * The type arguments of one call: those given, or else fresh unknowns. Undefined if the given ones
 * do not fit the type parameters.
 */
export function instantiate(
  { typeParams, bounds }: Signature,
  given: readonly JavaType[],
  trail: JavaType[][],
): readonly JavaType[] | undefined {
  if (given.length === 0 || typeParams.length === 0)
    return freshUnknowns(typeParams, bounds, trail);
  const fits = (type: JavaType, at: number): boolean =>
    isWithinBound(type, substituted(bounds[at]!, typeParams, given));
  return given.length === typeParams.length && given.every(fits) ? given : undefined;
}

/** The positions of the arguments that do not fit. Undefined if their number does not fit. */
function misfitsIn(
  signature: Signature,
  phase: Phase,
  { args, typeArgs, trail }: OverloadedCall,
): number[] | undefined {
  const formals = formalsFor(signature, args.length, phase);
  if (!formals) return undefined;
  return tentatively(trail, () => {
    const types = instantiate(signature, typeArgs, trail);
    const fits = (at: number): boolean =>
      args[at]!.fits(
        substituted(formals[at]!, signature.typeParams, types!),
        phase === 1 ? "strict" : "loose",
      );
    return types && [...args.keys()].filter((at) => !fits(at));
  });
}

function assess(
  { signature, isAccessible }: OverloadedCall["options"][number],
  call: OverloadedCall,
): Candidate {
  let misfits: number[] = [];
  for (const phase of [1, 2, 3] as const) {
    const found = misfitsIn(signature, phase, call);
    if (found?.length === 0) return { signature, isAccessible, phase, misfits: [] };
    misfits = found ?? misfits;
  }
  return { signature, isAccessible, phase: undefined, misfits };
}

function lambdaResult(type: JavaType): JavaType | undefined {
  if (type.kind !== "class") return undefined;
  const method = functionalMethodOf(type.symbol);
  return method && signatureIn(withoutWildcards(type), method).result;
}

function isAsSpecific(
  one: Signature,
  other: Signature,
  phase: Phase,
  { args, trail }: OverloadedCall,
): boolean {
  const count =
    phase === 3 ? Math.max(args.length, one.params.length, other.params.length) : args.length;
  const [own, theirs] = [formalsFor(one, count, phase)!, formalsFor(other, count, phase)!];
  return tentatively(trail, () => {
    const unknowns = freshUnknowns(other.typeParams, other.bounds, trail);
    return own.every((type, at) =>
      isSubtype(type, substituted(theirs[at]!, other.typeParams, unknowns)),
    );
  });
}

/** javac may choose by a lambda's body, but here a body is checked only after the choice. */
function refuseIfBodyDecides(applicable: readonly Candidate[], { args, at }: OverloadedCall): void {
  for (const [position, arg] of args.entries()) {
    if (!arg.bodyMayDecide) continue;
    const types = applicable.map(
      ({ signature, phase }) => formalsFor(signature, args.length, phase!)![position]!,
    );
    const results = types.map((type) => lambdaResult(type) ?? VOID);
    const areAlike = (all: JavaType[]): boolean =>
      all.every((type) => haveSameErasure(type, all[0]!));
    if (!areAlike(types) || !areAlike(results))
      refuseUnsupported("A choice among overloads that hangs on the body of a lambda", at);
  }
}

/** Methods with one signature, inherited from several sides, are one choice. */
function withoutEquivalents(best: Candidate[]): Candidate[] {
  const isAlike = (a: Candidate, b: Candidate): boolean =>
    isSubsignature(a.signature, b.signature) || isSubsignature(b.signature, a.signature);
  if (best.length < 2 || !best.every((each) => isAlike(each, best[0]!))) return best;
  const concrete = best.filter(({ signature }) => !isAbstract(signature.method));
  if (concrete.length > 0) return concrete;
  const kept =
    best.find(({ signature }) =>
      best.every((other) => isSubtype(erased(signature.result), erased(other.signature.result))),
    ) ?? best[0]!;
  // Whatever implements them all can throw only what each of them allows.
  const isAllowed = (type: JavaType): boolean =>
    best.every(({ signature }) => signature.thrown.some((each) => isSubtype(type, each)));
  kept.signature = {
    ...kept.signature,
    thrown: best.flatMap(({ signature }) => signature.thrown).filter(isAllowed),
  };
  return [kept];
}

export function chooseOverload(call: OverloadedCall): Binding {
  const candidates = call.options.map((option) => assess(option, call));
  const applicable = candidates.filter(({ phase, isAccessible }) => phase && isAccessible);
  refuseIfBodyDecides(applicable, call);
  const phase = Math.min(...applicable.map((each) => each.phase!)) as Phase;
  const rivals = applicable.filter((each) => each.phase === phase);
  const beats = (a: Candidate, b: Candidate): boolean =>
    a !== b &&
    isAsSpecific(a.signature, b.signature, phase, call) &&
    !isAsSpecific(b.signature, a.signature, phase, call);
  const winners = withoutEquivalents(
    rivals.filter((each) => !rivals.some((other) => beats(other, each))),
  );
  for (const each of rivals)
    if (!winners.includes(each)) each.beatenBy = winners.find((other) => beats(other, each));
  return {
    site: call.site,
    candidates,
    winners,
    argumentTypes: call.args.map(({ type }) => type),
  };
}
