// javac's checks of how control flows through each class: reachability, definite assignment and
// checked exceptions.
import { withArticle } from "../../types/wording";
import { childrenOf, codeOf, firstCallOf, forEachPart, holds, isTerm } from "../check/terms";
import type { Action, Routine, Term, TermOf, Variable } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { methodText, typeText } from "../model/type-texts";
import { settled } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { isFreeStanding, isStatic, methodsOf, VOID } from "../model/java-types";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { insertion, JavaRefusal } from "../refusal";
import type { SourceFix } from "../refusal";
import { AssignmentAnalysis } from "./assignment";
import { thrownBy } from "./checked-exceptions";
import type { ThrowContext, Thrown } from "./checked-exceptions";
import { caseEnds, completes, newReach } from "./reachability";
import type { Reach } from "./reachability";

type Report = (refusal: JavaRefusal) => void;

function checkYields(term: TermOf<"switch">, reach: Reach, report: Report): void {
  const { cases } = term;
  const ends = caseEnds(term, reach);
  // Any other case that reaches its end falls through to the next.
  const open = cases.find(({ isArrow }, at) => ends[at] && (isArrow || at === cases.length - 1));
  if (!open) return;
  const [body] = open.body;
  const end = open.isArrow && body?.kind === "block" ? body.close : term.end - 1;
  report(new JavaRefusal("missing-return", "A case can reach this point without a yield.", end));
}

/** `method` is absent for a lambda, which javac blames at its start. */
function checkReach(
  part: Action | Term,
  result: JavaType | undefined,
  report: Report,
  method?: MethodSymbol,
): void {
  const reach = newReach((at) =>
    report(new JavaRefusal("unreachable", "This statement can never be reached.", at)),
  );
  const isOpen = !isTerm(part) && completes(part, reach);
  if (
    isOpen &&
    result &&
    result !== VOID &&
    part.kind === "block" &&
    !holds(part, ({ kind }) => kind === "elided")
  )
    report(
      new JavaRefusal(
        "missing-return",
        `${method ? methodText(method) : "This lambda"} can reach its end without a return, and it must give ${withArticle(typeText(result))}.`,
        method ? part.close : part.at,
      ),
    );
  forEachPart(part, (each) => {
    if (each.kind === "switch" && isTerm(each)) checkYields(each, reach, report);
  });
}

function lambdasIn(part: Action | Term): Routine[] {
  const own = part.kind === "lambda" ? [part.routine, ...lambdasIn(part.routine.body)] : [];
  return [...own, ...childrenOf(part).flatMap(lambdasIn)];
}

/** Empty for a method that is not in the user's text. */
function throwsFixes(
  { name, node, owner, thrown, implicit }: MethodSymbol,
  exception: string,
): SourceFix[] {
  if (implicit || owner.node.isImplicit || !node.body) return [];
  const text = `${thrown.length > 0 ? "," : "throws"} ${exception} `;
  return [insertion(`Declare that ${name} throws it`, node.body.at, text)];
}

function reportUnhandled(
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
    report(new JavaRefusal("unhandled-exception", message, at, fixes));
  }
}

function checkReachAndExceptions(
  symbol: ClassSymbol,
  program: CheckedProgram,
  report: Report,
): void {
  const context: ThrowContext = {
    caught: new Map(),
    report: (message, at) => report(new JavaRefusal("unreachable", message, at)),
    fromInitializers: (body) =>
      program.initializers.get(body)!.flatMap((each) => thrownBy(codeOf(each), context)),
  };
  const check = (
    code: Action | Term,
    result: JavaType | undefined,
    allowed: readonly JavaType[] | undefined,
    method?: MethodSymbol,
  ): void => {
    checkReach(code, result, report, method);
    const thrown = thrownBy(code, context);
    if (allowed) reportUnhandled(thrown, allowed, report, method);
    for (const lambda of lambdasIn(code)) {
      checkReach(lambda.body, lambda.result, report);
      reportUnhandled(thrownBy(lambda.body, context), lambda.thrown, report);
    }
  };
  const { constructors } = symbol.members;
  // An object's initializers may throw what every constructor declares.
  const byAll = constructors[0]?.thrown.filter((type) =>
    constructors.every(({ thrown }) => thrown.some((each) => isSubtype(type, each))),
  );
  for (const initializer of program.initializers.get(symbol)!) {
    check(codeOf(initializer), undefined, initializer.isStatic ? [] : byAll);
    if (!initializer.field && !completes(initializer.block))
      report(
        new JavaRefusal(
          "unreachable",
          "An initializer must be able to end without throwing.",
          initializer.block.at,
        ),
      );
  }
  for (const method of [...constructors, ...methodsOf(symbol)]) {
    const routine = program.routines.get(method);
    if (routine) check(routine.body, routine.result, routine.thrown, method);
  }
}

function checkAssignments(
  symbol: ClassSymbol,
  analysis: AssignmentAnalysis,
  program: CheckedProgram,
  report: Report,
): void {
  const outer = { state: analysis.state, initializing: analysis.initializing };
  const blanks = [...symbol.members.fields.values()].filter(
    ({ modifiers, node }) => modifiers.has("final") && !node.initializer,
  );
  const lacking = (name: string, at: number, where: string): void =>
    report(
      new JavaRefusal("unassigned", `${name} is final, so ${where} must give it a value.`, at),
    );
  const initialize = (statics: boolean): void => {
    analysis.initializing = symbol;
    for (const field of blanks) if (isStatic(field) === statics) analysis.track(field);
    for (const each of program.initializers
      .get(symbol)!
      .filter((initializer) => initializer.isStatic === statics))
      if (each.field) analysis.term(each.value);
      else analysis.action(each.block);
  };
  initialize(true);
  // javac 17 notices a static field without a value only at the end of a constructor.
  const first = symbol.members.constructors.find(
    (each) => firstCallOf(program.routines.get(each)!)?.isSuper !== false,
  );
  const blamed = first && !first.implicit ? first.node.body?.close : undefined;
  for (const field of blanks.filter(isStatic)) {
    if (analysis.mayBeUnassigned(field))
      lacking(field.name, blamed ?? field.node.at, "its declaration or a static block");
    analysis.markAssigned(field);
  }
  initialize(false);
  const initialized = analysis.state;
  for (const field of blanks) analysis.markAssigned(field);
  const complete = analysis.state;
  for (const constructor of symbol.members.constructors) {
    const routine = program.routines.get(constructor)!;
    analysis.state = firstCallOf(routine)?.isSuper === false ? complete : initialized;
    for (const { at, state } of analysis.routine(routine, symbol))
      for (const field of blanks)
        if (analysis.mayBeUnassigned(field, state))
          lacking(field.name, constructor.implicit ? field.node.at : at, "every constructor");
  }
  analysis.state = complete;
  for (const method of methodsOf(symbol))
    if (program.routines.has(method)) analysis.routine(program.routines.get(method)!);
  Object.assign(analysis, outer);
}

export function checkFlow(program: CheckedProgram): void {
  const reporter =
    ({ file }: ClassSymbol): Report =>
    (refusal) =>
      program.report(file!, refusal);
  for (const symbol of program.classes.filter(isFreeStanding)) {
    const report = reporter(symbol);
    const captures: [Variable, number][] = [];
    const analysis = new AssignmentAnalysis({
      report,
      capture: (variable, at) => captures.push([variable, at]),
      localClass: (local) => isStatic(local) || checkAssignments(local, analysis, program, report),
    });
    program.attempt(symbol.file!, symbol.node.at, () =>
      checkAssignments(symbol, analysis, program, report),
    );
    for (const [{ name, isReassigned, isFinal }, at] of captures)
      if (isReassigned && !isFinal)
        report(
          new JavaRefusal(
            "final",
            `${name} changes, and a lambda, an inner class or a try with resources can only use local variables that never do.`,
            at,
          ),
        );
  }
  for (const symbol of program.classes)
    program.attempt(symbol.file!, symbol.node.at, () =>
      checkReachAndExceptions(symbol, program, reporter(symbol)),
    );
}
