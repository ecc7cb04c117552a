// Java's front end: from files to problems, types, operations and TypeScript.
import { declaration, lines, owned, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment } from "../codegen/quote";
import { MECHANISMS } from "../mechanisms";
import { error, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { listed } from "../types/wording";
import type { JavaInput, JavaProgram } from "./api";
import { checkProgram } from "./check/program";
import type { Finding, World } from "./check/world";
import { Bridge } from "./dispatch/bridge";
import { Explainer } from "./dispatch/explain";
import { familiesOf, isMain } from "./dispatch/families";
import type { Family } from "./dispatch/families";
import { WhatIf } from "./dispatch/what-if";
import { lineAt } from "./lines";
import { methodText } from "./model/naming";
import { ancestry, isStatic, methodsOf } from "./model/types";
import type { ClassSymbol, MethodSymbol } from "./model/types";
import { JavaRefusal } from "./refusal";
import { classCode, localClassCode } from "./write/classes";
import { Dispatchers } from "./write/dispatchers";
import { LIBRARY_NAMES } from "./write/library";
import { classNames } from "./write/names";
import { Writer } from "./write/pen";
import { statementsCode, switchExpression } from "./write/statements";
import { termCode, uncastCode } from "./write/terms";

const MOST_PROBLEMS = 100;

function problemsOf({ findings }: World): Problem[] {
  const distinct = new Map(
    findings.map((each) => [`${each.file.name} ${each.refusal.at} ${each.refusal.message}`, each]),
  );
  const problemOf = ({
    file,
    refusal: { code, message, at, mends },
    isWarning,
  }: Finding): Problem => {
    const fixes = mends.map((mend) => ({ kind: "edit-java" as const, file: file.name, ...mend }));
    return {
      ...(isWarning ? warning : error)(
        code,
        message,
        lineAt(file, at),
        fixes.length > 0 ? fixes : undefined,
      ),
      offset: at,
    };
  };
  const all = [...distinct.values()].filter(({ refusal }) => refusal.code !== "echo");
  const files = [...new Set(all.map(({ file }) => file.name))];
  all.sort(
    (a, b) =>
      Number(a.isWarning) - Number(b.isWarning) ||
      files.indexOf(a.file.name) - files.indexOf(b.file.name) ||
      a.refusal.at - b.refusal.at,
  );
  return all.slice(0, MOST_PROBLEMS).map(problemOf);
}

function fullName({ binaryName }: ClassSymbol): string {
  return binaryName.replaceAll("$", ".");
}

/** Without a choice: loose statements, then a class called Main, then one that is named as its file. */
function chosenMain(
  mains: readonly MethodSymbol[],
  wanted: string | undefined,
): MethodSymbol | undefined {
  const wishes: ((owner: ClassSymbol) => boolean)[] = [
    (owner) => fullName(owner) === wanted,
    ({ name }) => name === wanted,
    ({ node }) => node.isImplicit === true,
    ({ name }) => name === "Main",
    ({ name, file }) => file!.name.endsWith(`${name}.java`),
  ];
  return wishes.map((wish) => mains.find(({ owner }) => wish(owner))).find(Boolean) ?? mains[0];
}

function warnOfFalseMain(world: World): void {
  const near = world.classes.flatMap(methodsOf).find(({ name }) => name === "main");
  const message =
    "Java starts only at public static void main(String[] args), and this main is not that.";
  if (near)
    world.report(near.owner.file!, new JavaRefusal("no-method", message, near.node.at), true);
}

function whatIfProblems({ mechanisms = {} }: JavaInput, families: readonly Family[]): Problem[] {
  return Object.entries(mechanisms).flatMap(([name, mechanism]) => {
    const family = families.find((each) => each.name === name);
    if (!family || family.inJava === mechanism) return [];
    const { owner, node } = family.methods[0]!;
    const message = `This run is not Java's: your calls of ${name} go by ${mechanism}. Calls through super, and from inside Java's library, still go Java's way.`;
    return warning("what-if", message, lineAt(owner.file!, node.at), [
      { kind: "use-mechanism", operation: name, mechanism: family.inJava },
    ]);
  });
}

function classDeclarations(writer: Writer): Code[] {
  const { world, classNames: names } = writer;
  const isTopLevel = (symbol: ClassSymbol): boolean =>
    symbol.file !== undefined && (!symbol.isLocal || isStatic(symbol));
  const ordered = new Set(
    world.classes.filter(isTopLevel).flatMap((symbol) =>
      ancestry(symbol)
        .filter(isTopLevel)
        .sort((a, b) => ancestry(a).length - ancestry(b).length),
    ),
  );
  return [...ordered].map((symbol) =>
    world.attempt(symbol.file!, symbol.node.at, () =>
      declaration("type", names.get(symbol)!, classCode(symbol, writer.penIn(symbol))),
    ),
  );
}

function mainCode(main: MethodSymbol, { library, types, members }: Writer): Code {
  const run = library.use(library.isUsed("Throwable") ? "runThrowingMain" : "runMain");
  const isArgumentRead = main.owner.file!.text.split(main.node.params[0]!.name).length > 2;
  const args = isArgumentRead
    ? `${library.use("arrayOf")}(${library.use("JavaString")}, [])`
    : "[]";
  const start = `${run}(() => ${types.className(main.owner)}.${members.of(main)}(${args}))`;
  return owned(lineAt(main.owner.file!, main.node.at), start);
}

function libraryCode({ library, effects }: Writer): Code[] {
  const comparesLoudly =
    library.isUsed("sortItems") && (effects.isLoud("compare") || effects.isLoud("compareTo"));
  const parts = [
    ...library.declarations(),
    comparesLoudly && `${library.use("comparisons")}.haveEffects = true;`,
  ];
  return [parts.length > 1 && lines("//#region Java's library", paragraphs(parts), "//#endregion")];
}

/** The diagram and the table need only the declarations, so they outlive an error in a method. */
export function compileJava(input: JavaInput): JavaProgram {
  const world = checkProgram(input.files);
  const names = classNames(world);
  const families = familiesOf(world, [...input.taken, ...names.values()]);
  const whatIfs = families.flatMap((family) => {
    const mechanism = Object.entries(input.mechanisms ?? {}).find(
      ([name]) => name === family.name,
    )?.[1];
    return mechanism && mechanism !== family.inJava && MECHANISMS.has(mechanism)
      ? new WhatIf(family, mechanism, world, names)
      : [];
  });
  const mains = world.classes
    .flatMap(methodsOf)
    .filter((method) => isMain(method) && !method.owner.isLocal);
  const main = chosenMain(mains, input.main);
  if (!main) warnOfFalseMain(world);

  const dispatchers = new Dispatchers(whatIfs);
  const forms = {
    term: termCode,
    uncast: uncastCode,
    statements: statementsCode,
    switchExpression,
    localClass: localClassCode,
    redirected: dispatchers.redirected.bind(dispatchers),
  };
  const writer = world.hasErrors ? undefined : new Writer(world, names, input.taken, forms);
  for (const { family } of whatIfs)
    for (const { owner } of family.methods) writer?.hosts.add(owner);
  const classes = writer ? classDeclarations(writer) : [];
  const isSound = !world.hasErrors;
  const [bridge, explainer] = [new Bridge(world, names), new Explainer(world, dispatchers.plans)];
  const familyOf = (name: string): Family => families.find((family) => family.name === name)!;
  const whatIfOf = (family: Family): WhatIf | undefined =>
    whatIfs.find((each) => each.family === family);
  const isMissing =
    input.main !== undefined &&
    main &&
    ![fullName(main.owner), main.owner.name].includes(input.main);
  const others = isMissing
    ? [
        warning(
          "unknown-name",
          `${input.main} has no main, so ${main.owner.name} runs. These have one: ${listed(mains.map(({ owner }) => fullName(owner)))}.`,
        ),
      ]
    : [];
  return {
    problems: [...problemsOf(world), ...whatIfProblems(input, families), ...others],
    isSound,
    classes: bridge.classViews(),
    operations: families.flatMap((family) => bridge.operation(family, whatIfOf(family)) ?? []),
    families: families.map((family) => ({
      name: family.name,
      inJava: family.inJava,
      mechanism: whatIfOf(family)?.mechanism ?? family.inJava,
      overloads: new Set(family.methods.map(methodText)).size,
    })),
    mains: mains.map(({ owner }) => fullName(owner)),
    main: main && fullName(main.owner),
    names: [...names.values(), ...LIBRARY_NAMES],
    points: writer?.points ?? [],
    explain: (site, entry, args) => explainer.explain(site, entry, args),
    callCode: (operation, args, staticTypes) =>
      bridge.callCode(familyOf(operation), args, staticTypes, writer!),
    construction: (type, args) => bridge.construction(type, args, writer!),
    mainCall: isSound && main && mainCode(main, writer!),
    declarations() {
      return isSound
        ? [...libraryCode(writer!), ...classes, ...dispatchers.declarations]
        : [comment("The Java has an error, so it is left out.")];
    },
  };
}
