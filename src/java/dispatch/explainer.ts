// Explains a call that the trace shows, from where it was made and the method that was entered.
import type { Site } from "../../codegen/marks";
import type { Selection } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { NULL, OBJECT } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import { capitalized, shortened, withArticle } from "../../types/wording";
import type { ExplainedCall, SeenValue } from "../api";
import type { CheckedProgram } from "../check/checked-program";
import { argumentTexts } from "../check/invocations";
import { isSuper, withoutConversions } from "../check/terms";
import type { Invocation, Term } from "../check/terms";
import { findLibraryClass } from "../library/library-classes";
import { isMain } from "../main-method";
import { implementationOf, methodsNamed } from "../model/members";
import { className, ownedMethodText, typeText, valueTypeText } from "../model/type-texts";
import { classType, DOUBLE, FLOAT, VOID } from "../model/java-types";
import type { ClassSymbol, JavaType, MethodSymbol, SourceFile } from "../model/java-types";
import { doubleText, floatText } from "../runtime/decimals";
import type { Point } from "../write/java-module";
import {
  byPosition,
  firstParamPosition,
  hasReceiver,
  positionNames,
  positionTexts,
} from "./positions";
import { closestMechanism, javaMechanism, methodRow, selectionOf } from "./selection";
import { bindingSentence } from "./sentences";
import type { CallFacts } from "./sentences";
import type { Plan } from "./other-mechanisms";

const NO_TYPES = new Hierarchy([]);

/** Java's text for a primitive, from the trace's. A long loses the `n` of a bigint. */
function primitiveText(text: string | undefined, type: JavaType): string | undefined {
  if (type === DOUBLE) return doubleText(Number(text));
  return type === FLOAT ? floatText(Number(text)) : text?.replace(/(?<=\d)n$/, "");
}

/** The value with its Java type: the trace sees a number where Java has an int or a double. */
function asInJava<Value extends SeenValue>(value: Value, type: JavaType | undefined): Value {
  if (type?.kind === "array" && value.text === undefined) return { ...value, type: typeText(type) };
  if (type?.kind !== "primitive") return value;
  return { ...value, type: type.name, text: primitiveText(value.text, type) };
}

/** The parameters of a method reference have the text of the whole reference. */
function isOfMethodReference(text: string): boolean {
  return text.includes("::");
}

/** A sentence on where a receiver or an argument has its static type from, if there is one. */
function originOf(given: Term, text: string): string[] {
  const term = withoutConversions(given);
  const type = withArticle(valueTypeText(term.type));
  if (term.kind === "this")
    return term.isSuper ? [] : [`To the compiler, \`this\` is ${type} here.`];
  if (term.kind === "local" || term.kind === "field")
    return isOfMethodReference(text)
      ? []
      : [`\`${text}\` is declared ${valueTypeText(term.type)}.`];
  if (term.kind === "cast") return [`The cast makes \`${text}\` ${type}.`];
  return term.kind === "lambda" || term.type.kind === "null"
    ? []
    : [`\`${text}\` is ${type} to the compiler.`];
}

/** The receiver, if there is one, and the arguments, with the types that Java gives them. */
function argumentsOf<Value extends SeenValue>(
  called: MethodSymbol,
  given: readonly Value[],
  entry: Point | undefined,
): Value[] {
  // The trace leaves out `main`'s empty array, which would be the first object in every diagram.
  if (given.length === 0 && isMain(called)) return [{ type: "String[]", text: "{}" } as Value];
  const shift = firstParamPosition(called);
  const values = entry?.isLambda ? [{ type: "lambda", text: "lambda" } as Value, ...given] : given;
  return values
    .slice(0, called.params.length + shift)
    .map((value, at) => asInJava(value, called.params[at - shift]));
}

function textOf({ start, end }: Term, file: SourceFile): string {
  return shortened(file.text.slice(start, end).replace(/\s+/g, " "), 60);
}

function siteOf(term: Term & Invocation, file: SourceFile, note: string | undefined): Site {
  const target = term.kind === "call" ? term.target : undefined;
  const origins = [...(target ? [target] : []), ...term.args].flatMap((each) =>
    originOf(each, textOf(each, file)),
  );
  return { text: textOf(term, file) || "super()", origins, note };
}

function viaOf(term: Term): CallFacts["via"] {
  if (term.kind !== "constructor-call") return "new";
  if (!term.isSuper) return "this";
  return term.isImplicit ? "implicit super" : "super";
}

/** What is known of a call before the run. */
function writtenCall(term: Term & Invocation, file: SourceFile): Omit<CallFacts, "ran" | "actual"> {
  const target = term.kind === "call" ? term.target : undefined;
  const written = (each: Term): string =>
    isOfMethodReference(textOf(each, file)) ? "the argument" : textOf(each, file);
  return {
    binding: term.binding,
    receiver: !target || target.kind === "this" ? "this" : written(target),
    args: term.args.map(written),
    isSuper: isSuper(target),
    via: viaOf(term),
  };
}

function lambdaLabel({ source }: Point): string {
  return `the lambda on line ${source.line}`;
}

function isNull(value: SeenValue | undefined): boolean {
  return value?.text === "null";
}

function unboundSentence(
  ran: MethodSymbol,
  label: string,
  actual: ClassSymbol | undefined,
): string {
  if (isMain(ran)) return `The program starts in ${label}.`;
  if (ran.isConstructor) return `The constructor that the compiler supplies runs ${label} first.`;
  const receiver = actual ? ` on ${withArticle(className(actual))}` : "";
  return `Java's library calls ${ran.name}${receiver}, so ${label} runs.`;
}

export class Explainer {
  private readonly classes: ReadonlyMap<string, ClassSymbol>;
  private readonly plans: ReadonlyMap<object, Plan>;

  constructor(program: CheckedProgram, plans: ReadonlyMap<object, Plan>) {
    this.classes = new Map(program.classes.map((symbol) => [symbol.binaryName, symbol]));
    this.plans = plans;
  }

  /**
   * `site` is the mark of the call, and is missing if the user's code did not make it. `entry` is
   * the mark of the method that was entered, and is missing if that is the library's.
   */
  explain<Value extends SeenValue>(
    site: Point | undefined,
    entry: Point | undefined,
    given: readonly Value[],
  ): ExplainedCall<Value> {
    const term = site?.invocation;
    const called = entry?.method ?? term!.method;
    const args = argumentsOf(called, given, entry);
    const actual = hasReceiver(called) && !entry?.isLambda ? this.classOf(args[0]) : undefined;
    const ran = entry?.method ?? (actual ? implementationOf(called, actual) : called);
    const result = (value: Value): Value => asInJava(value, ran.result);
    if (!term) return { ...this.unbound(ran, entry!, actual, args), args, result };

    const file = site!.within!.file!;
    const lambdaLine = entry?.isLambda ? entry.source.line : undefined;
    const facts: CallFacts = { ...writtenCall(term, file), ran, actual, lambdaLine };
    const plan = this.plans.get(term.binding);
    const shown = siteOf(term, file, plan ? undefined : bindingSentence(facts));
    if (plan) {
      const chosenBy = plan.positions.map((at) => args[at]!);
      return { ...this.planned(plan, ran, args, facts), site: shown, args: chosenBy, result };
    }
    const methods = this.methodsToJudge(term, ran, actual);
    const { binding } = term;
    const staticTypes = byPosition(called, valueTypeText(binding.site), argumentTexts(binding));
    const select = (): Selection => selectionOf(facts, methods, staticTypes);
    return {
      ...this.asOperationCall(ran, methods, staticTypes, args, select, entry),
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
    return found === "unsupported" ? undefined : found;
  }

  /** The overloads that the compiler saw, and the methods of that name that it could not see. */
  private methodsToJudge(
    { binding, method }: Invocation,
    ran: MethodSymbol,
    actual: ClassSymbol | undefined,
  ): MethodSymbol[] {
    const candidates = binding.candidates.map(({ signature }) => signature.method);
    const classes = actual
      ? [actual]
      : [...this.classes.values()].filter((each) => each.parents[0]?.symbol === ran.owner);
    const related = method.isConstructor ? [] : methodsNamed(classes, method.name);
    const written = related.filter(({ owner, node }) => owner.file && node.body);
    return [...new Set([...candidates, ...written, ran])];
  }

  /** The call as one of an operation that is made for it, with `methods` as its methods. */
  private asOperationCall(
    ran: MethodSymbol,
    methods: readonly MethodSymbol[],
    staticTypes: string[],
    args: readonly SeenValue[],
    select: () => Selection,
    entry?: Point,
  ): Pick<ExplainedCall<SeenValue>, "call" | "method"> {
    // The `main` that is supplied for loose statements calls its parameter `$args`.
    const names = positionNames(ran, "this").map((name) => (name === "$args" ? "args" : name));
    const declared = positionTexts(ran);
    const asLambda = entry?.isLambda && {
      label: lambdaLabel(entry),
      source: entry.source,
    };
    const operation: Operation = {
      name: ran.isConstructor ? className(ran.owner) : ran.name,
      params: names.map((name, at) => ({ name, type: declared[at]! })),
      returns: ran.result === VOID ? "void" : typeText(ran.result),
      mechanism: closestMechanism([ran]),
      methods: methods.map((method) => ({ ...methodRow(method), ...(method === ran && asLambda) })),
      javaMechanism: javaMechanism(ran, select),
    };
    const runTimeTypes = args.map((value) =>
      value.type === OBJECT && isNull(value) ? NULL : value.type,
    );
    return {
      call: { operation, hierarchy: NO_TYPES, staticTypes, runTimeTypes, running: [] },
      method: methods.indexOf(ran),
    };
  }

  /** Explains the entry of a method that no call in the user's code led to. */
  private unbound(
    ran: MethodSymbol,
    entry: Point,
    actual: ClassSymbol | undefined,
    args: readonly SeenValue[],
  ): Pick<ExplainedCall<SeenValue>, "call" | "method" | "site"> {
    const label = entry.isLambda ? lambdaLabel(entry) : ownedMethodText(ran);
    // A lambda is called through a library interface, by the user's code or the library's alike.
    const outcome = entry.isLambda
      ? `${capitalized(label)} implements ${ownedMethodText(ran)}, so it runs when that is called.`
      : unboundSentence(ran, label, actual);
    const staticTypes = positionTexts(ran);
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
    return {
      ...this.asOperationCall(ran, [ran], staticTypes, args, select, entry),
      site: undefined,
    };
  }

  /** Explains a call that went by another mechanism. */
  private planned(
    plan: Plan,
    ran: MethodSymbol,
    args: readonly SeenValue[],
    facts: CallFacts,
  ): Pick<ExplainedCall<SeenValue>, "call" | "method"> {
    const chosenBy = plan.positions.map((at) => args[at]);
    const classes = chosenBy.map((value) => this.classOf(value));
    const runTimeTypes = classes.map((symbol, at) => {
      if (symbol) return plan.nameOf(symbol);
      return isNull(chosenBy[at]) ? NULL : OBJECT;
    });
    const hierarchy = plan.hierarchyWith(
      classes.flatMap((symbol) => (symbol ? classType(symbol) : [])),
    );
    const all = byPosition(ran, facts.receiver, facts.args);
    const written = plan.positions.map((at) => all[at]!);
    return {
      call: { ...plan.call, hierarchy, runTimeTypes, written },
      method: plan.methods.indexOf(ran),
    };
  }
}
