// A Java call as the rest of the program sees any call: an operation, and a verdict on each of its
// methods.
import type { Mechanism, Selection } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import type { TypeDeclaration } from "../../types/type-schemas";
import { candidateText } from "../check/invocations";
import { lineAt } from "../lines";
import { className, ownedMethodText, valueTypeText } from "../model/type-texts";
import { isAbstract, isStatic } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { hasReceiver, positionTexts } from "./positions";
import { bindingSentence, candidatesSentence, runSentence } from "./sentences";
import type { CallFacts } from "./sentences";
import { verdictOn } from "./verdicts";

export function declarationKind(symbol: ClassSymbol): TypeDeclaration["kind"] {
  if (symbol.kind === "interface") return "interface";
  return isAbstract(symbol) ? "abstract" : "class";
}

/** Whether the receiver's class has a say in what a call of the method runs. */
function isVirtual(method: MethodSymbol): boolean {
  return !isStatic(method) && !method.isConstructor && !method.modifiers.has("private");
}

/** The name of the core's mechanism that is closest to Java's own choice among the methods. */
export function closestMechanism(methods: readonly MethodSymbol[]): string {
  return methods.some(isVirtual) ? "virtual" : "overload";
}

/** The method as one of an operation's. It has no body, since its code is in its class. */
export function methodRow(method: MethodSymbol): Operation["methods"][number] {
  const { owner, node } = method;
  return {
    on: positionTexts(method),
    body: "",
    label: ownedMethodText(method),
    staticIn: hasReceiver(method) ? undefined : className(owner),
    source: owner.file && lineAt(owner.file, node.at),
  };
}

/** Java's own way of choosing among `method` and its namesakes, as a mechanism. */
export function javaMechanism(method: MethodSymbol, select: Mechanism["select"]): Mechanism {
  return {
    summary:
      "The compiler binds an overload by static types, and the receiver's class picks the override",
    asIn: "Java",
    goesBy: isVirtual(method) ? "receiver" : "static",
    select,
    emit: () => {
      throw new Error("Java's methods are written with their classes");
    },
  };
}

function outcomeOf(
  { binding, ran }: CallFacts,
  methods: readonly MethodSymbol[],
): Selection["outcome"] {
  if (ran && methods.includes(ran)) return { kind: "method", method: methods.indexOf(ran) };
  if (binding.winners.length < 2) return { kind: "none" };
  const rivals = binding.winners.map(({ signature }) => methods.indexOf(signature.method));
  return { kind: "ambiguous", rivals: rivals.filter((at) => at >= 0) };
}

const CONSTRUCTOR_PREFIXES = {
  new: "new",
  this: "this:",
  super: "super:",
  "implicit super": "super:",
};

/** What the compiler bound: `Shape.area()`, `new Circle(int)` or `super: Shape()`. */
function boundText({ binding, isSuper, via = "super" }: CallFacts): string {
  const [winner] = binding.winners;
  if (!winner) return "";
  const label = candidateText(winner);
  if (winner.signature.method.isConstructor) return `${CONSTRUCTOR_PREFIXES[via]} ${label}`;
  return `${isSuper ? "super" : valueTypeText(binding.site)}.${label}`;
}

/** Java's choice among `methods`, with its sentences. `seen` are the call's static types. */
export function selectionOf(
  facts: CallFacts,
  methods: readonly MethodSymbol[],
  seen: readonly string[],
): Selection {
  const judged = methods.map((method) => verdictOn(method, facts, methods));
  const words = {
    candidates: candidatesSentence(facts),
    applicable: bindingSentence(facts),
    outcome: runSentence(facts),
    verdicts: judged.map(({ sentence }) => sentence),
    bound: boundText(facts),
  };
  return {
    outcome: outcomeOf(facts, methods),
    verdicts: judged.map(({ verdict }) => verdict),
    seen,
    words,
  };
}
