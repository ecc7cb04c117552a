// Writes a checked program as TypeScript: the library, the classes and the call of `main`.
import { declaration, lines, owned, paragraphs, textsOf } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import type { CheckedProgram } from "../check/checked-program";
import type { WhatIf } from "../dispatch/other-mechanisms";
import { lineAt } from "../lines";
import { ancestry, isFreeStanding } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { classCode, localClassCode } from "./class-code";
import { Dispatchers } from "./dispatchers";
import { JavaModule } from "./java-module";
import { wordsIn } from "./library-pruning";
import { statementsCode, switchExpression } from "./statement-code";
import { termCode, uncastCode } from "./term-code";

export interface WrittenProgram {
  module: JavaModule;
  dispatchers: Dispatchers;
  classes: Code[];
}

/** Each class comes after its parents, since TypeScript does not hoist classes. */
function classDeclarations(module: JavaModule): Code[] {
  const { program, classNames } = module;
  const parentsFirst = (symbol: ClassSymbol): ClassSymbol[] =>
    ancestry(symbol)
      .filter(isFreeStanding)
      .sort((a, b) => ancestry(a).length - ancestry(b).length);
  const ordered = new Set(program.classes.filter(isFreeStanding).flatMap(parentsFirst));
  return [...ordered].map((symbol) =>
    program.attempt(symbol.file!, symbol.node.at, () =>
      declaration("type", classNames.get(symbol)!, classCode(symbol, module.writerIn(symbol))),
    ),
  );
}

/** `program` must have no errors. Writing may add some, for what TypeScript cannot express. */
export function writeProgram(
  program: CheckedProgram,
  classNames: ReadonlyMap<ClassSymbol, string>,
  taken: readonly string[],
  whatIfs: readonly WhatIf[],
): WrittenProgram {
  const dispatchers = new Dispatchers(whatIfs);
  const module = new JavaModule(program, classNames, taken, {
    term: termCode,
    uncast: uncastCode,
    statements: statementsCode,
    switchExpression,
    localClass: localClassCode,
    redirected: dispatchers.redirected.bind(dispatchers),
  });
  for (const { family } of whatIfs)
    for (const { owner } of family.methods) module.sharesPrivates.add(owner);
  return { module, dispatchers, classes: classDeclarations(module) };
}

export function mainCode(main: MethodSymbol, { library, types, members }: JavaModule): Code {
  const run = library.use(library.isUsed("Throwable") ? "runThrowingMain" : "runMain");
  // A typed array needs much of the library, so it is made only if its name occurs a second time.
  const words = main.owner.file!.text.split(/[^\p{L}\p{N}_$]+/u);
  const mayReadArguments = words.filter((word) => word === main.node.params[0]!.name).length !== 1;
  const args = mayReadArguments
    ? `${library.use("arrayOf")}(${library.use("JavaString")}, [])`
    : "[]";
  const start = `${run}(() => ${types.className(main.owner)}.${members.of(main)}(${args}))`;
  return owned(lineAt(main.owner.file!, main.node.at), start);
}

/** `users` is all the code that may call the library. Without it, no method is left out. */
function libraryCode({ library, effects }: JavaModule, users: Code): Code {
  const comparisonsHaveEffects =
    library.isUsed("sortItems") && (effects.inMethod("compare") || effects.inMethod("compareTo"));
  const setting = comparisonsHaveEffects && `${library.use("comparisons")}.haveEffects = true;`;
  const parts = library.declarations(users ? wordsIn(textsOf(users).join(" ")) : undefined);
  if (parts.length === 0) return undefined;
  return lines("//#region Java's library", paragraphs([...parts, setting]), "//#endregion");
}

/** The library, the classes and the dispatchers. `rest` is the rest of the program, if known. */
export function declarationsOf(
  { module, dispatchers, classes }: WrittenProgram,
  rest: Code,
): Code[] {
  const own = [...classes, ...dispatchers.declarations];
  return [libraryCode(module, rest && [own, rest]), ...own];
}
