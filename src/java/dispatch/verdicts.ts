// Why each method of a name won or lost a Java call.
import type { Verdict } from "../../mechanisms/mechanism";
import { counted, listed, withArticle } from "../../types/wording";
import { candidateText } from "../check/invocations";
import type { Candidate } from "../check/terms";
import { isStatic, isSubclass } from "../model/java-types";
import type { MethodSymbol } from "../model/java-types";
import { overrides, visibilityOf } from "../model/members";
import { className, methodText, ownedMethodText, valueTypeText } from "../model/type-texts";
import { firstParamPosition } from "./positions";
import { argumentIs, bindingSentence, runSentence } from "./sentences";
import type { CallFacts } from "./sentences";

interface WordedVerdict {
  verdict: Verdict;
  sentence: string;
}

function worded(verdict: Verdict, sentence: string): WordedVerdict {
  return { verdict, sentence };
}

/** For an overload that does not apply in any phase. */
function misfit(candidate: Candidate, facts: CallFacts): WordedVerdict {
  const { misfits, signature } = candidate;
  const label = candidateText(candidate);
  const positions = misfits.map((at) => at + firstParamPosition(signature.method));
  const arity = counted(signature.params.length, "argument");
  const sentence =
    misfits.length === 0
      ? `${label} takes ${arity}, and the call has ${facts.args.length}.`
      : `${listed(misfits.map((at) => argumentIs(facts, at)))}, so ${label} does not apply.`;
  return worded({ kind: "no-fit", positions }, sentence);
}

/** For an overload that the compiler saw and did not bind. */
function lostAtCompileTime(
  candidate: Candidate,
  facts: CallFacts,
  methods: readonly MethodSymbol[],
): WordedVerdict {
  const { winners } = facts.binding;
  const { phase, beatenBy, isAccessible, signature } = candidate;
  if (winners.includes(candidate)) return worded({ kind: "tied" }, bindingSentence(facts));
  if (!phase) return misfit(candidate, facts);
  const label = candidateText(candidate);
  if (!isAccessible)
    return worded(
      { kind: "unseen" },
      `${label} fits, but it is ${visibilityOf(signature.method)}, and cannot be called from here.`,
    );
  const winner = winners[0]!;
  if (phase === winner.phase) {
    const better = beatenBy ?? winner;
    return worded(
      { kind: "less-specific", to: methods.indexOf(better.signature.method) },
      `${label} applies, but ${candidateText(better)} is more specific.`,
    );
  }
  const need = phase === 2 ? "boxing or unboxing" : "varargs";
  return worded(
    { kind: phase === 2 ? "boxes" : "varargs" },
    `${label} would need ${need}, which only phase ${phase} allows, and phase ${winner.phase} has found a method already.`,
  );
}

function replacedVerb(method: MethodSymbol): string {
  if (isStatic(method)) return "hidden";
  return method.node.body || !method.owner.file ? "overridden" : "abstract, and is implemented";
}

/** Why a method with the signature of `ran` did not take its place. */
function whyNotOverriding({ isSuper }: CallFacts, ran: MethodSymbol): string {
  if (isStatic(ran)) return "only hides it: a static method goes by the static type";
  if (isSuper) return "is passed over by super";
  return visibilityOf(ran) === "private"
    ? "is another method of the same name, since a private one cannot be overridden"
    : "gives way to the class's own method";
}

/** For a method that has the signature which the compiler bound, but that did not run. */
function lostAtRunTime(
  method: MethodSymbol,
  facts: CallFacts,
  methods: readonly MethodSymbol[],
): WordedVerdict {
  const ran = facts.ran!;
  const label = ownedMethodText(method);
  const isBound = method === facts.binding.winners[0]!.signature.method;
  if (!isBound && !isSubclass(ran.owner, method.owner))
    return worded({ kind: "no-override" }, `${label} ${whyNotOverriding(facts, ran)}.`);
  const subject = isBound ? `${label} is what the compiler bound, but it` : label;
  const replacement = facts.lambdaLine ? "the lambda" : ownedMethodText(ran);
  return worded(
    { kind: "overridden", to: methods.indexOf(ran) },
    `${subject} is ${replacedVerb(method)} by ${replacement}.`,
  );
}

/** Why `method` won or lost. A verdict names the winner by its index in `methods`. */
export function verdictOn(
  method: MethodSymbol,
  facts: CallFacts,
  methods: readonly MethodSymbol[],
): WordedVerdict {
  const { binding, ran, actual, receiver } = facts;
  if (method === ran) return worded({ kind: "chosen" }, runSentence(facts));
  const candidate = binding.candidates.find(({ signature }) => signature.method === method);
  const bound = ran && binding.winners[0]!.signature.method;
  if (candidate && method !== bound) return lostAtCompileTime(candidate, facts, methods);

  const label = ownedMethodText(method);
  const receiverHasIt = actual !== undefined && isSubclass(actual, method.owner);
  if (!candidate && !receiverHasIt && !isStatic(method)) {
    const owner = withArticle(className(method.owner));
    return worded(
      { kind: "no-fit", positions: [0] },
      `${receiver} is not ${owner}, so ${label} is out of the question.`,
    );
  }
  const hasSignatureOf = (other: MethodSymbol): boolean =>
    methodText(other) === methodText(method) ||
    overrides(method, other, actual) ||
    overrides(other, method, actual);
  if (bound && hasSignatureOf(bound)) return lostAtRunTime(method, facts, methods);
  const overload = binding.candidates.find(({ signature }) => hasSignatureOf(signature.method));
  if (overload)
    return worded(
      { kind: "other-overload", picked: [] },
      `${label} belongs with ${candidateText(overload)}, which is not the overload that the compiler bound.`,
    );
  const site = withArticle(valueTypeText(binding.site));
  return worded(
    { kind: "unseen" },
    `${label} overloads and does not override, and the compiler cannot see it on ${site}.`,
  );
}
