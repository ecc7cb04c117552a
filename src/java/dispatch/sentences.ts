// Puts Java's two choices into words: which overload the compiler bound, and which override ran.
import type { Verdict } from "../../mechanisms/mechanism";
import { capitalized, counted, listed, withArticle } from "../../types/wording";
import { argumentTexts, candidateText } from "../check/invocations";
import { formalsFor } from "../check/overloads";
import type { Binding, Candidate } from "../check/terms";
import { overrides, visibilityOf } from "../model/members";
import {
  className,
  methodText,
  ownedMethodText,
  typeText,
  valueTypeText,
} from "../model/type-texts";
import { isStatic, isSubclass } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";

/** One call, as far as it is known. */
export interface CallFacts {
  binding: Binding;
  /** Undefined if the compiler refuses the call. */
  ran: MethodSymbol | undefined;
  /** The receiver's class in the run. */
  actual: ClassSymbol | undefined;
  /** The receiver and the arguments as they are written. */
  receiver: string;
  args: readonly string[];
  isSuper: boolean;
  /** For a constructor: how it is reached. */
  via?: "new" | "this" | "super" | "implicit super";
  /** The line of the lambda that runs. */
  lambdaLine?: number | undefined;
}

const PHASES = {
  1: "phase 1, which allows subtypes and widening",
  2: "phase 2, which allows boxing too",
  3: "phase 3, which allows varargs too",
};

function argumentIs({ binding, args }: CallFacts, at: number): string {
  const type = argumentTexts(binding)[at]!;
  if (type === "null") return "the argument is null";
  return type === "lambda" ? "the argument is a lambda" : `${args[at]} has the static type ${type}`;
}

function conversionsIn({ signature, phase }: Candidate, { argumentTypes }: Binding): string[] {
  const formals = formalsFor(signature, argumentTypes.length, phase!)!;
  return argumentTypes.flatMap((type, at) => {
    const formal = formals[at]!;
    if (!type || type === formal || (type.kind !== "primitive" && formal.kind !== "primitive"))
      return [];
    const subject = valueTypeText(type);
    if (type.kind === "primitive" && formal.kind === "primitive")
      return `${subject} widens to ${typeText(formal)}`;
    const purpose = formal.kind === "variable" ? "" : ` for ${typeText(formal)}`;
    return `${subject} is ${type.kind === "primitive" ? "boxed" : "unboxed"}${purpose}`;
  });
}

export function candidatesSentence(facts: CallFacts): string {
  const { candidates, site, argumentTypes } = facts.binding;
  const method = candidates[0]?.signature.method;
  if (!method) return `${valueTypeText(site)} has no such method.`;
  const found = method.isConstructor
    ? counted(candidates.length, "constructor")
    : `${counted(candidates.length, "method")} called ${method.name}`;
  const staticTypes = listed([...argumentTypes.keys()].map((at) => argumentIs(facts, at)));
  return `Before the run, the compiler finds ${found} in ${valueTypeText(site)}${staticTypes && `, and goes by static types: ${staticTypes}`}.`;
}

/** Which overload the compiler bound, and why. */
export function bindingSentence({ binding }: CallFacts): string {
  const { winners, candidates } = binding;
  const [winner] = winners;
  const called = `(${argumentTexts(binding).join(", ")})`;
  if (!winner) return `No overload takes ${called}, so the call does not compile.`;
  if (winners.length > 1)
    return `${listed(winners.map(candidateText))} tie for ${called}, so the call does not compile.`;
  const conversions = [...new Set(conversionsIn(winner, binding))];
  const how = conversions.length > 0 ? `: ${listed(conversions)}` : "";
  if (candidates.length === 1)
    return `The compiler binds ${candidateText(winner)}, the only one that ${valueTypeText(binding.site)} has${how}.`;
  const beaten = candidates.filter(({ beatenBy }) => beatenBy).map(candidateText);
  return `The compiler binds ${candidateText(winner)} in ${PHASES[winner.phase!]}${how}.${beaten.length > 0 ? ` It is more specific than ${listed(beaten, "and", 4)}.` : ""}`;
}

function constructorSentence({ via }: CallFacts, ran: MethodSymbol): string {
  const [label, { name }] = [methodText(ran), ran.owner];
  if (via === "this")
    return `this(...) hands over to ${label} first, and the fields' initializers run only there.`;
  if (via === "new")
    return `new runs ${label}${ran.owner.parents[0]!.symbol.file ? `, which starts by constructing its ${ran.owner.parents[0]!.symbol.name} part` : ""}.`;
  const reason =
    via === "super"
      ? "super(...) runs"
      : "No super(...) is written, so the compiler's own super() runs";
  return `${reason} ${label}. The ${name} part is built first, while the subclass's fields are still 0, false or null.`;
}

/** Which override ran, and why. */
export function runSentence(facts: CallFacts): string {
  const { ran, actual, receiver, isSuper, binding, lambdaLine } = facts;
  if (!ran) return bindingSentence(facts);
  const bound = binding.winners[0]!.signature.method;
  const label = ownedMethodText(ran);
  if (lambdaLine !== undefined)
    return `In the run ${receiver} is the lambda on line ${lambdaLine}, so that runs.`;
  if (ran.isConstructor) return constructorSentence(facts, ran);
  if (isStatic(ran) && binding.candidates.length > 1)
    return `${bindingSentence(facts)} It is static, so that choice stands.`;
  if (isStatic(ran))
    return `${label} is static, so the compiler's choice stands, and no object has a say.`;
  if (visibilityOf(ran) === "private")
    return `${label} is private, so nothing overrides it, and the compiler's choice stands.`;
  if (isSuper) return `With super the object's own class has no say, so ${label} runs.`;
  const subject = `In the run ${receiver} is ${actual ? withArticle(className(actual)) : "an object of the library"}`;
  if (actual === ran.owner)
    return ran === bound
      ? `${subject}, so its own ${methodText(ran)} runs.`
      : `${subject}, which overrides ${ownedMethodText(bound)}, so ${label} runs.`;
  const kind = ran.modifiers.has("default") ? "the default " : "";
  return `${subject}, which inherits ${kind}${label}${ran === bound ? " and does not override it" : `, the nearest override`}, so that runs.`;
}

function lostAtCompileTime(
  candidate: Candidate,
  facts: CallFacts,
  shift: number,
  indexOf: (method: MethodSymbol) => number,
): [Verdict, string] {
  const { binding } = facts;
  const { phase, misfits, beatenBy, isAccessible, signature } = candidate;
  const label = candidateText(candidate);
  if (binding.winners.includes(candidate)) return [{ kind: "tied" }, bindingSentence(facts)];
  if (!phase && misfits.length === 0)
    return [
      { kind: "no-fit", positions: [] },
      `${label} takes ${counted(signature.params.length, "argument")}, and the call has ${facts.args.length}.`,
    ];
  if (!phase)
    return [
      { kind: "no-fit", positions: misfits.map((at) => at + shift) },
      `${listed(misfits.map((at) => argumentIs(facts, at)))}, so ${label} does not apply.`,
    ];
  if (!isAccessible)
    return [
      { kind: "unseen" },
      `${label} fits, but it is ${visibilityOf(signature.method)}, and cannot be called from here.`,
    ];
  const [winner] = binding.winners;
  if (phase === winner!.phase) {
    const better = beatenBy ?? winner!;
    return [
      { kind: "less-specific", to: indexOf(better.signature.method) },
      `${label} applies, but ${candidateText(better)} is more specific.`,
    ];
  }
  const need = phase === 2 ? "boxing or unboxing" : "varargs";
  return [
    { kind: phase === 2 ? "boxes" : "varargs" },
    `${label} would need ${need}, which only phase ${phase} allows, and phase ${winner!.phase} has found a method already.`,
  ];
}

function replacedVerb(method: MethodSymbol): string {
  if (isStatic(method)) return "hidden";
  return method.node.body || !method.owner.file ? "overridden" : "abstract, and is implemented";
}

/** For a method with the signature of the one that ran, which did not take its place. */
function whyNotOverriding({ isSuper }: CallFacts, ran: MethodSymbol): string {
  if (isStatic(ran)) return "only hides it: a static method goes by the static type";
  if (isSuper) return "is passed over by super";
  return visibilityOf(ran) === "private"
    ? "is another method of the same name, since a private one cannot be overridden"
    : "gives way to the class's own method";
}

/** Why a method of that name won or lost. `shift` is 1 if positions count the receiver. */
export function verdictOn(
  method: MethodSymbol,
  facts: CallFacts,
  shift: number,
  indexOf: (method: MethodSymbol) => number,
): [Verdict, string] {
  const { binding, ran, actual } = facts;
  if (method === ran) return [{ kind: "chosen" }, runSentence(facts)];
  const label = ownedMethodText(method);
  const candidate = binding.candidates.find(({ signature }) => signature.method === method);
  const bound = ran && binding.winners[0]!.signature.method;
  if (candidate && method !== bound) return lostAtCompileTime(candidate, facts, shift, indexOf);
  const isAbove = actual !== undefined && isSubclass(actual, method.owner);
  if (!candidate && !isAbove && !isStatic(method))
    return [
      { kind: "no-fit", positions: [0] },
      `${capitalized(facts.receiver)} is not ${withArticle(className(method.owner))}, so ${label} is out of the question.`,
    ];
  const matches = (other: MethodSymbol): boolean =>
    methodText(other) === methodText(method) ||
    overrides(method, other, actual) ||
    overrides(other, method, actual);
  if (ran && (method === bound || matches(bound!))) {
    if (method === bound || isSubclass(ran.owner, method.owner)) {
      const verb = replacedVerb(method);
      return [
        { kind: "overridden", to: indexOf(ran) },
        `${label}${method === bound ? " is what the compiler bound, but it" : ""} is ${verb} by ${facts.lambdaLine ? "the lambda" : ownedMethodText(ran)}.`,
      ];
    }
    return [{ kind: "no-override" }, `${label} ${whyNotOverriding(facts, ran)}.`];
  }
  const lost = binding.candidates.find(({ signature }) => matches(signature.method));
  if (lost)
    return [
      { kind: "other-overload", picked: [] },
      `${label} belongs with ${candidateText(lost)}, which is not the overload that the compiler bound.`,
    ];
  return [
    { kind: "unseen" },
    `${label} overloads and does not override, and the compiler cannot see it on ${withArticle(valueTypeText(binding.site))}.`,
  ];
}
