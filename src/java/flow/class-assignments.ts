// Runs definite assignment over a whole class, whose initializers and constructors must between
// them give each final field its value.
import type { CheckedProgram } from "../check/checked-program";
import { firstCallOf } from "../check/terms";
import type { Variable } from "../check/terms";
import { isStatic, methodsOf } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";
import type { Report } from "../refusal";
import { AssignmentAnalysis } from "./assignment";

/** What a class shares with the local classes inside it, which see its variables. */
interface Context {
  program: CheckedProgram;
  analysis: AssignmentAnalysis;
  report: Report;
}

/** The final fields that have no initializer of their own. */
function blankFinals({ members }: ClassSymbol): FieldSymbol[] {
  return [...members.fields.values()].filter(
    ({ modifiers, node }) => modifiers.has("final") && !node.initializer,
  );
}

function startsWithThis(constructor: MethodSymbol, program: CheckedProgram): boolean {
  return firstCallOf(program.routines.get(constructor)!)?.isSuper === false;
}

function runInitializers(
  symbol: ClassSymbol,
  statics: boolean,
  { program, analysis }: Context,
): void {
  analysis.initializing = symbol;
  for (const field of blankFinals(symbol)) if (isStatic(field) === statics) analysis.track(field);
  for (const initializer of program.initializers.get(symbol)!) {
    if (initializer.isStatic !== statics) continue;
    if (initializer.field) analysis.term(initializer.value);
    else analysis.action(initializer.block);
  }
}

function checkStaticFinals(symbol: ClassSymbol, { program, analysis, report }: Context): void {
  // javac 17 notices a static field without a value only at the end of a constructor.
  const first = symbol.members.constructors.find((each) => !startsWithThis(each, program));
  const blamed = first && !first.implicit ? first.node.body?.close : undefined;
  for (const field of blankFinals(symbol).filter(isStatic)) {
    const message = `${field.name} is final, so its declaration or a static block must give it a value.`;
    if (analysis.mayBeUnassigned(field)) report("unassigned", message, blamed ?? field.node.at);
    analysis.markAssigned(field);
  }
}

/** Afterwards every final field counts as assigned, as it is in a method. */
function checkConstructors(symbol: ClassSymbol, { program, analysis, report }: Context): void {
  const blanks = blankFinals(symbol);
  const afterInitializers = analysis.state;
  for (const field of blanks) analysis.markAssigned(field);
  const constructed = analysis.state;
  for (const constructor of symbol.members.constructors) {
    analysis.state = startsWithThis(constructor, program) ? constructed : afterInitializers;
    for (const { at, state } of analysis.routine(program.routines.get(constructor)!, symbol))
      for (const { name, node } of blanks.filter((each) => analysis.mayBeUnassigned(each, state))) {
        const message = `${name} is final, so every constructor must give it a value.`;
        report("unassigned", message, constructor.implicit ? node.at : at);
      }
  }
  analysis.state = constructed;
}

function checkClass(symbol: ClassSymbol, context: Context): void {
  const { program, analysis } = context;
  const outer = { state: analysis.state, initializing: analysis.initializing };
  runInitializers(symbol, true, context);
  checkStaticFinals(symbol, context);
  runInitializers(symbol, false, context);
  checkConstructors(symbol, context);
  for (const method of methodsOf(symbol)) {
    const routine = program.routines.get(method);
    if (routine) analysis.routine(routine);
  }
  Object.assign(analysis, outer);
}

/** Checks a free-standing class, and the classes in its bodies that are not free-standing. */
export function checkAssignments(
  symbol: ClassSymbol,
  program: CheckedProgram,
  report: Report,
): void {
  const captures: [variable: Variable, at: number][] = [];
  const analysis = new AssignmentAnalysis({
    report,
    capture: (variable, at) => captures.push([variable, at]),
    localClass(local) {
      if (!isStatic(local)) checkClass(local, context);
    },
  });
  const context: Context = { program, analysis, report };
  checkClass(symbol, context);
  // A variable may be reassigned after its capture, so the captures are judged last.
  for (const [{ name, isReassigned, isFinal }, at] of captures) {
    if (!isReassigned || isFinal) continue;
    const message = `${name} changes, and a lambda, an inner class or a try with resources can only use local variables that never do.`;
    report("final", message, at);
  }
}
