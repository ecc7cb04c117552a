// A Java call as the rest of the program sees any call: an operation, and a verdict on each of its methods.
import type { Mechanism, Selection } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { lineAt } from "../lines";
import { candidateText } from "../check/invocations";
import { className, ownedMethodText, paramTexts, valueTypeText } from "../model/naming";
import { isStatic } from "../model/types";
import type { MethodSymbol } from "../model/types";
import { bindingSentence, candidatesSentence, runSentence, verdictOn } from "./words";
import type { Story } from "./words";

export function hasReceiver(method: MethodSymbol): boolean {
  return !isStatic(method);
}

export function mechanismInJava(method: MethodSymbol): string {
  return isStatic(method) || method.isConstructor || method.modifiers.has("private")
    ? "overload"
    : "virtual";
}

export function methodRow(method: MethodSymbol): Operation["methods"][number] {
  const { owner, node } = method;
  const on = [...(hasReceiver(method) ? [className(owner)] : []), ...paramTexts(method)];
  return {
    on,
    body: "",
    label: ownedMethodText(method),
    staticIn: hasReceiver(method) ? undefined : className(owner),
    source: owner.file && lineAt(owner.file, node.at),
  };
}

/** Java's own choice, whose answers come from `select`. Its code is written with the classes. */
export function ownMechanism(
  method: MethodSymbol,
  select: Mechanism["select"],
  more: Partial<Mechanism> = {},
): Mechanism {
  return {
    summary:
      "The compiler binds an overload by static types, and the receiver's class picks the override",
    asIn: "Java",
    goesBy: mechanismInJava(method) === "virtual" ? "receiver" : "static",
    select,
    emit: () => {
      throw new Error("Java's methods are written with their classes");
    },
    ...more,
  };
}

export function selectionOf(
  story: Story,
  methods: readonly MethodSymbol[],
  seen: readonly string[],
): Selection {
  const { binding, ran, isSuper } = story;
  const indexOf = (method: MethodSymbol): number => methods.indexOf(method);
  const [winner, rival] = binding.winners;
  const judged = methods.map((method) =>
    verdictOn(method, story, Number(hasReceiver(method)), indexOf),
  );
  const outcome: Selection["outcome"] =
    ran && indexOf(ran) >= 0
      ? { kind: "method", method: indexOf(ran) }
      : rival
        ? {
            kind: "ambiguous",
            rivals: binding.winners
              .map(({ signature }) => indexOf(signature.method))
              .filter((at) => at >= 0),
          }
        : { kind: "none" };
  const holder = winner?.signature.method.isConstructor
    ? `${story.via === "new" ? "new" : story.via === "this" ? "this:" : "super:"} `
    : `${isSuper ? "super" : valueTypeText(binding.site)}.`;
  const words = {
    candidates: candidatesSentence(story),
    applicable: bindingSentence(story),
    outcome: runSentence(story),
    verdicts: judged.map(([, sentence]) => sentence),
    bound: winner ? holder + candidateText(winner) : "",
  };
  return { outcome, verdicts: judged.map(([verdict]) => verdict), seen, words };
}
