// Puts Java's two choices into words: which overload the compiler bound, and which override ran.
import { counted, listed, withArticle } from "../../types/wording";
import { argumentTexts, candidateText } from "../check/invocations";
import { formalsFor } from "../check/overloads";
import type { Binding, Candidate } from "../check/terms";
import { visibilityOf } from "../model/members";
import {
  className,
  methodText,
  ownedMethodText,
  typeText,
  valueTypeText,
} from "../model/type-texts";
import { isStatic } from "../model/java-types";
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

/** A clause such as "shape has the static type Shape". */
export function argumentIs({ binding, args }: CallFacts, at: number): string {
  const type = argumentTexts(binding)[at]!;
  if (type === "null") return "the argument is null";
  return type === "lambda" ? "the argument is a lambda" : `${args[at]} has the static type ${type}`;
}

/** A clause for each argument that is widened, boxed or unboxed to fit the candidate. */
function conversionsIn({ signature, phase }: Candidate, { argumentTypes }: Binding): string[] {
  const formals = formalsFor(signature, argumentTypes.length, phase!)!;
  return argumentTypes.flatMap((type, at) => {
    const formal = formals[at]!;
    if (!type || type === formal) return [];
    const [fromPrimitive, toPrimitive] = [type.kind === "primitive", formal.kind === "primitive"];
    if (!fromPrimitive && !toPrimitive) return [];
    const subject = valueTypeText(type);
    if (fromPrimitive && toPrimitive) return `${subject} widens to ${typeText(formal)}`;
    const purpose = formal.kind === "variable" ? "" : ` for ${typeText(formal)}`;
    return `${subject} is ${fromPrimitive ? "boxed" : "unboxed"}${purpose}`;
  });
}

/** Which overloads the compiler had to choose from, and what it went by. */
export function candidatesSentence(facts: CallFacts): string {
  const { candidates, site, argumentTypes } = facts.binding;
  const method = candidates[0]?.signature.method;
  if (!method) return `${valueTypeText(site)} has no such method.`;
  const found = method.isConstructor
    ? counted(candidates.length, "constructor")
    : `${counted(candidates.length, "method")} called ${method.name}`;
  const staticTypes = listed([...argumentTypes.keys()].map((at) => argumentIs(facts, at)));
  const basis = staticTypes && `, and goes by static types: ${staticTypes}`;
  return `Before the run, the compiler finds ${found} in ${valueTypeText(site)}${basis}.`;
}

/** Which overload the compiler bound, and why. */
export function bindingSentence({ binding }: CallFacts): string {
  const { winners, candidates } = binding;
  const [winner] = winners;
  const called = `(${argumentTexts(binding).join(", ")})`;
  if (!winner) return `No overload takes ${called}, so the call does not compile.`;
  if (winners.length > 1) {
    const tied = listed(winners.map(candidateText));
    return `${tied} tie for ${called}, so the call does not compile.`;
  }
  const binds = `The compiler binds ${candidateText(winner)}`;
  const conversions = [...new Set(conversionsIn(winner, binding))];
  const how = conversions.length > 0 ? `: ${listed(conversions)}` : "";
  if (candidates.length === 1)
    return `${binds}, the only one that ${valueTypeText(binding.site)} has${how}.`;
  const beaten = candidates.filter(({ beatenBy }) => beatenBy).map(candidateText);
  const why = beaten.length > 0 ? ` It is more specific than ${listed(beaten, "and", 4)}.` : "";
  return `${binds} in ${PHASES[winner.phase!]}${how}.${why}`;
}

function constructorSentence({ via }: CallFacts, ran: MethodSymbol): string {
  const label = methodText(ran);
  const { name, parents } = ran.owner;
  if (via === "this")
    return `this(...) hands over to ${label} first, and the fields' initializers run only there.`;
  if (via === "new") {
    const parent = parents[0]!.symbol;
    const start = parent.file ? `, which starts by constructing its ${parent.name} part` : "";
    return `new runs ${label}${start}.`;
  }
  const reason =
    via === "super"
      ? "super(...) runs"
      : "No super(...) is written, so the compiler's own super() runs";
  return `${reason} ${label}. The ${name} part is built first, while the subclass's fields are still 0, false or null.`;
}

/** For a call in which the receiver's class chose `ran`. */
function overrideSentence({ actual, receiver, binding }: CallFacts, ran: MethodSymbol): string {
  const bound = binding.winners[0]!.signature.method;
  const label = ownedMethodText(ran);
  const object = actual ? withArticle(className(actual)) : "an object of the library";
  const subject = `In the run ${receiver} is ${object}`;
  if (actual === ran.owner)
    return ran === bound
      ? `${subject}, so its own ${methodText(ran)} runs.`
      : `${subject}, which overrides ${ownedMethodText(bound)}, so ${label} runs.`;
  const inherited = ran.modifiers.has("default") ? `the default ${label}` : label;
  const why = ran === bound ? " and does not override it" : ", the nearest override";
  return `${subject}, which inherits ${inherited}${why}, so that runs.`;
}

/** Which method ran, and why. */
export function runSentence(facts: CallFacts): string {
  const { ran, receiver, isSuper, binding, lambdaLine } = facts;
  if (!ran) return bindingSentence(facts);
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
  return overrideSentence(facts, ran);
}
