// Explains a call that the trace shows, from where it was made and the method that was entered.
import type { Site } from "../../codegen/marks";
import type { Selection } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { NULL, OBJECT } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import { shortened, withArticle } from "../../types/wording";
import type { ExplainedCall, SeenValue } from "../api";
import { argumentTexts } from "../check/invocations";
import { withoutConversions } from "../check/terms";
import type { Invocation, Term } from "../check/terms";
import type { World } from "../check/world";
import { findLibraryClass } from "../library/classes";
import { implementationOf, methodsNamed } from "../model/members";
import { className, ownedMethodText, paramTexts, typeText, valueTypeText } from "../model/naming";
import { classType, DOUBLE, FLOAT, VOID } from "../model/types";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/types";
import { doubleText, floatText } from "../runtime/decimals";
import type { Point } from "../write/pen";
import { isMain } from "./families";
import { hasReceiver, mechanismInJava, methodRow, ownMechanism, selectionOf } from "./selection";
import type { Plan } from "./what-if";
import { bindingSentence } from "./words";
import type { Story } from "./words";

const NO_TYPES = new Hierarchy([]);

/** The trace sees a number, where Java has an int or a double. */
function asInJava<Value extends SeenValue>(value: Value, type: JavaType | undefined): Value {
  if (type?.kind === "array" && value.text === undefined) return { ...value, type: typeText(type) };
  if (type?.kind !== "primitive") return value;
  const text =
    type === DOUBLE
      ? doubleText(Number(value.text))
      : type === FLOAT
        ? floatText(Number(value.text))
        : value.text?.replace(/(?<=\d)n$/, "");
  return { ...value, type: type.name, text };
}

function originOf(given: Term, text: string): string[] {
  const term = withoutConversions(given);
  const type = withArticle(valueTypeText(term.type));
  if (term.kind === "this")
    return term.isSuper ? [] : [`To the compiler, \`this\` is ${type} here.`];
  if (term.kind === "local" || term.kind === "field")
    return text.includes("::") ? [] : [`\`${text}\` is declared ${valueTypeText(term.type)}.`];
  if (term.kind === "cast") return [`The cast makes \`${text}\` ${type}.`];
  return term.kind === "lambda" || term.type.kind === "null"
    ? []
    : [`\`${text}\` is ${type} to the compiler.`];
}

export class Explainer {
  private readonly classes: ReadonlyMap<string, ClassSymbol>;
  private readonly plans: ReadonlyMap<object, Plan>;

  constructor(world: World, plans: ReadonlyMap<object, Plan>) {
    this.classes = new Map(world.classes.map((symbol) => [symbol.binaryName, symbol]));
    this.plans = plans;
  }

  explain<Value extends SeenValue>(
    site: Point | undefined,
    entry: Point | undefined,
    given: readonly Value[],
  ): ExplainedCall<Value> {
    const term = site?.invocation;
    const called = entry?.method ?? term!.method;
    const shift = Number(hasReceiver(called));
    const values = entry?.isLambda
      ? [{ type: "lambda", text: "lambda" } as Value, ...given]
      : given;
    const args = values
      .slice(0, called.params.length + shift)
      .map((value, at) => asInJava(value, called.params[at - shift]));
    // An object for `main`'s empty arguments would be the first thing in every diagram.
    if (args.length === 0 && isMain(called)) args.push({ type: "String[]", text: "{}" } as Value);
    const actual = shift && !entry?.isLambda ? this.classOf(args[0]) : undefined;
    const ran = entry?.method ?? (actual ? implementationOf(called, actual) : called);
    const result = (value: Value): Value => asInJava(value, ran.result);
    const plan = term && this.plans.get(term.binding);
    const text = (range: Pick<Term, "start" | "end">): string =>
      shortened(site!.within!.file!.text.slice(range.start, range.end).replace(/\s+/g, " "), 60);
    if (!term) return { ...this.unbound(ran, entry!, actual, args), args, result };
    const story = this.storyOf(term, ran, actual, text, entry);
    const target = term.kind === "call" ? term.target : undefined;
    const origins = [...(target ? [target] : []), ...term.args].flatMap((each) =>
      originOf(each, text(each)),
    );
    const shown: Site = {
      text: text(term) || "super()",
      origins,
      note: plan ? undefined : bindingSentence(story),
    };
    if (plan)
      return {
        ...this.planned(plan, ran, args, story),
        site: shown,
        args: plan.positions.map((at) => args[at]!),
        result,
      };
    const candidates = term.binding.candidates.map(({ signature }) => signature.method);
    const related = called.isConstructor
      ? []
      : methodsNamed(
          actual
            ? [actual]
            : [...this.classes.values()].filter((each) => each.parents[0]?.symbol === ran.owner),
          called.name,
        );
    const methods = [
      ...new Set([
        ...candidates,
        ...related.filter(({ owner, node }) => owner.file && node.body),
        ran,
      ]),
    ];
    const staticTypes = [
      ...(shift ? [valueTypeText(term.binding.site)] : []),
      ...argumentTexts(term.binding),
    ];
    const select = (): Selection => selectionOf(story, methods, staticTypes);
    return {
      ...this.call(ran, methods, staticTypes, args, select, entry),
      site: shown,
      args,
      result,
    };
  }

  private classOf(value: SeenValue | undefined): ClassSymbol | undefined {
    const name = value?.javaClass ?? "";
    const found =
      this.classes.get(name) ??
      findLibraryClass(name.replace(/\.\w+$/, ""), name.replace(/.*\./, ""));
    return found === "beyond" ? undefined : found;
  }

  private storyOf(
    term: Term & Invocation,
    ran: MethodSymbol,
    actual: ClassSymbol | undefined,
    text: (range: Term) => string,
    entry?: Point,
  ): Story {
    const target = term.kind === "call" ? term.target : undefined;
    const via =
      term.kind !== "constructor-call"
        ? "new"
        : !term.isSuper
          ? "this"
          : term.isImplicit
            ? "implicit super"
            : "super";
    const isSuper = target?.kind === "this" && target.isSuper === true;
    const written = (each: Term): string =>
      text(each).includes("::") ? "the argument" : text(each);
    const receiver = !target || target.kind === "this" ? "this" : written(target);
    return {
      binding: term.binding,
      ran,
      actual,
      receiver,
      args: term.args.map(written),
      isSuper,
      via,
      lambdaLine: entry?.isLambda ? entry.source.line : undefined,
    };
  }

  private call(
    ran: MethodSymbol,
    methods: readonly MethodSymbol[],
    staticTypes: string[],
    args: readonly SeenValue[],
    select: () => Selection,
    entry?: Point,
  ): Pick<ExplainedCall<SeenValue>, "call" | "method"> {
    const names = [
      ...(hasReceiver(ran) ? ["this"] : []),
      ...ran.node.params.map(({ name }) => name.replace("$", "")),
    ];
    const declared = [...(hasReceiver(ran) ? [className(ran.owner)] : []), ...paramTexts(ran)];
    const asLambda = entry?.isLambda && {
      label: `the lambda on line ${entry.source.line}`,
      source: entry.source,
    };
    const operation: Operation = {
      name: ran.isConstructor ? className(ran.owner) : ran.name,
      params: names.map((name, at) => ({ name, type: declared[at]! })),
      returns: ran.result === VOID ? "void" : typeText(ran.result),
      mechanism: mechanismInJava(ran),
      methods: methods.map((method) => ({ ...methodRow(method), ...(method === ran && asLambda) })),
      own: ownMechanism(ran, select),
    };
    const runTimeTypes = args.map(({ type, text }) =>
      type === OBJECT && text === "null" ? NULL : type,
    );
    return {
      call: { operation, hierarchy: NO_TYPES, staticTypes, runTimeTypes, running: [] },
      method: methods.indexOf(ran),
    };
  }

  /** A method that no call of the user's led to. */
  private unbound(
    ran: MethodSymbol,
    entry: Point,
    actual: ClassSymbol | undefined,
    args: readonly SeenValue[],
  ): Pick<ExplainedCall<SeenValue>, "call" | "method" | "site"> {
    const label = entry.isLambda ? `the lambda on line ${entry.source.line}` : ownedMethodText(ran);
    const outcome = isMain(ran)
      ? `The program starts in ${label}.`
      : ran.isConstructor
        ? `The constructor that the compiler supplies runs ${label} first.`
        : `Java's library calls ${ran.name}${actual ? ` on ${withArticle(className(actual))}` : ""}, so ${label} runs.`;
    const staticTypes = [...(hasReceiver(ran) ? [className(ran.owner)] : []), ...paramTexts(ran)];
    const words = {
      candidates: outcome,
      applicable: outcome,
      outcome,
      verdicts: [outcome],
      bound: ran.isConstructor ? `super: ${label}` : ownedMethodText(ran),
    };
    const select = (): Selection => ({
      outcome: { kind: "method", method: 0 },
      verdicts: [{ kind: "chosen" }],
      seen: staticTypes,
      words,
    });
    return { ...this.call(ran, [ran], staticTypes, args, select, entry), site: undefined };
  }

  private planned(
    plan: Plan,
    ran: MethodSymbol,
    args: readonly SeenValue[],
    story: Story,
  ): Pick<ExplainedCall<SeenValue>, "call" | "method"> {
    const classes = plan.positions.map((at) => this.classOf(args[at]));
    const runTimeTypes = classes.map((symbol, at) =>
      symbol ? plan.nameOf(symbol) : args[plan.positions[at]!]?.text === "null" ? NULL : OBJECT,
    );
    const hierarchy = plan.hierarchyWith(
      classes.flatMap((symbol) => (symbol ? classType(symbol) : [])),
    );
    const all = [...(hasReceiver(ran) ? [story.receiver] : []), ...story.args];
    const written = plan.positions.map((at) => all[at]!);
    return {
      call: { ...plan.call, hierarchy, runTimeTypes, written },
      method: plan.methods.indexOf(ran),
    };
  }
}
