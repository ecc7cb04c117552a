// javac's checks of how control flows through each class: reachability, definite assignment and
// checked exceptions.
import { withArticle } from "../../types/wording";
import { childrenOf, codeOf, forEachPart, somePart, isTerm } from "../check/terms";
import type { Action, Routine, Term, TermOf } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { methodText, typeText } from "../model/type-texts";
import { isSubtype } from "../model/java-subtyping";
import { isFreeStanding, methodsOf, VOID } from "../model/java-types";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/java-types";
import type { Report } from "../refusal";
import { reportUnhandled, thrownBy } from "./checked-exceptions";
import type { ThrowContext } from "./checked-exceptions";
import { checkAssignments } from "./class-assignments";
import { caseEnds, completes, newReach } from "./reachability";
import type { Reach } from "./reachability";

/** The code of a method, of a lambda or of an initializer. */
interface Body {
  code: Action | Term;
  result: JavaType;
  /** What it may throw. Undefined in an anonymous class's initializer, which may throw anything. */
  allowed: readonly JavaType[] | undefined;
  method?: MethodSymbol;
}

function checkYields(term: TermOf<"switch">, reach: Reach, report: Report): void {
  const { cases } = term;
  const ends = caseEnds(term, reach);
  // Any other case that reaches its end falls through to the next.
  const open = cases.find(({ isArrow }, at) => ends[at] && (isArrow || at === cases.length - 1));
  if (!open) return;
  const [body] = open.body;
  const end = open.isArrow && body?.kind === "block" ? body.close : term.end - 1;
  report("missing-return", "A case can reach this point without a yield.", end);
}

function checkReach({ code, result, method }: Body, report: Report): void {
  const reach = newReach((at) => report("unreachable", "This statement can never be reached.", at));
  const reachesEnd = code.kind === "block" && completes(code, reach);
  if (reachesEnd && result !== VOID && !somePart(code, ({ kind }) => kind === "elided")) {
    const subject = method ? methodText(method) : "This lambda";
    const wanted = withArticle(typeText(result));
    const message = `${subject} can reach its end without a return, and it must give ${wanted}.`;
    // javac blames a method at its end, and a lambda at its start.
    report("missing-return", message, method ? code.close : code.at);
  }
  forEachPart(code, (each) => {
    if (each.kind === "switch" && isTerm(each)) checkYields(each, reach, report);
  });
}

function lambdasIn(part: Action | Term): Routine[] {
  const own = part.kind === "lambda" ? [part.routine, ...lambdasIn(part.routine.body)] : [];
  return [...own, ...childrenOf(part).flatMap(lambdasIn)];
}

function bodyOf({ body, result, thrown }: Routine): Body {
  return { code: body, result, allowed: thrown };
}

/** Checks the body, and then each lambda inside it. */
function checkBody(outer: Body, context: ThrowContext): void {
  for (const body of [outer, ...lambdasIn(outer.code).map(bodyOf)]) {
    checkReach(body, context.report);
    const thrown = thrownBy(body.code, context);
    if (body.allowed) reportUnhandled(thrown, body.allowed, context.report, body.method);
  }
}

function checkReachAndExceptions(
  symbol: ClassSymbol,
  program: CheckedProgram,
  report: Report,
): void {
  const context: ThrowContext = {
    caught: new Map(),
    report,
    fromInitializers: (body) =>
      program.initializers.get(body)!.flatMap((each) => thrownBy(codeOf(each), context)),
  };
  const { constructors } = symbol.members;
  // An object's initializers may throw what every constructor declares.
  const declaredByAll = constructors[0]?.thrown.filter((type) =>
    constructors.every(({ thrown }) => thrown.some((each) => isSubtype(type, each))),
  );
  for (const initializer of program.initializers.get(symbol)!) {
    const code = codeOf(initializer);
    checkBody({ code, result: VOID, allowed: initializer.isStatic ? [] : declaredByAll }, context);
    if (code.kind === "block" && !completes(code))
      report("unreachable", "An initializer must be able to end without throwing.", code.at);
  }
  for (const method of [...constructors, ...methodsOf(symbol)]) {
    const routine = program.routines.get(method);
    if (routine) checkBody({ ...bodyOf(routine), method }, context);
  }
}

export function checkFlow(program: CheckedProgram): void {
  const run = (check: typeof checkAssignments, symbol: ClassSymbol): void => {
    const scope = program.scopes.get(symbol)!;
    scope.attempt(symbol.node.at, () =>
      check(symbol, program, (...error) => scope.report(...error)),
    );
  };
  for (const symbol of program.classes.filter(isFreeStanding)) run(checkAssignments, symbol);
  for (const symbol of program.classes) run(checkReachAndExceptions, symbol);
}
