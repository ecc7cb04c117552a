// Java's front end: from files to problems, types, operations and TypeScript.
import type { JavaFamily, JavaInput, JavaProgram } from "./api";
import { checkProgram } from "./check";
import { Adapter } from "./dispatch/adapter";
import { Explainer } from "./dispatch/explainer";
import { familiesOf } from "./dispatch/families";
import type { Family } from "./dispatch/families";
import { whatIfsOf, whatIfWarnings } from "./dispatch/other-mechanisms";
import type { WhatIf } from "./dispatch/other-mechanisms";
import {
  chosenMain,
  fullName,
  mainsOf,
  warnOfUnusableMain,
  wrongMainProblems,
} from "./main-method";
import { methodText } from "./model/type-texts";
import { problemsOf, refusalComments } from "./java-problems";
import { declarationsOf, mainCode, writeProgram } from "./write";
import { LIBRARY_NAMES } from "./write/library";
import { classNames } from "./write/emitted-names";

function familyView({ name, inJava, methods }: Family, whatIf: WhatIf | undefined): JavaFamily {
  const overloads = new Set(methods.map(methodText)).size;
  return {
    name,
    inJava,
    mechanism: whatIf?.mechanism ?? inJava,
    isTried: whatIf !== undefined,
    overloads,
  };
}

/** Classes and operations need only the declarations, so they outlive an error in a method. */
export function compileJava({
  files,
  main: wanted,
  mechanisms = {},
  taken,
}: JavaInput): JavaProgram {
  const program = checkProgram(files);
  const names = classNames(program);
  const families = familiesOf(program, [...taken, ...names.values()]);
  const whatIfs = whatIfsOf(families, mechanisms, program, names);
  const mains = mainsOf(program);
  const main = chosenMain(mains, wanted);
  if (!main) warnOfUnusableMain(program);

  const written = program.hasErrors ? undefined : writeProgram(program, names, taken, whatIfs);
  const isSound = !program.hasErrors;
  const found = problemsOf(program.findings);
  const adapter = new Adapter(program, names);
  const explainer = new Explainer(program, written?.dispatchers.plans ?? new Map());
  const familyOf = (name: string): Family => families.find((family) => family.name === name)!;
  const whatIfOf = (family: Family): WhatIf | undefined =>
    whatIfs.find((each) => each.family === family);
  return {
    problems: [
      ...found,
      ...(isSound ? whatIfWarnings(whatIfs) : []),
      ...wrongMainProblems(wanted, main, mains),
    ],
    isSound,
    classes: adapter.classViews(),
    operations: families.flatMap((family) => adapter.operation(family, whatIfOf(family)) ?? []),
    families: families.map((family) => familyView(family, whatIfOf(family))),
    mains: mains.map(({ owner }) => fullName(owner)),
    main: main && fullName(main.owner),
    names: [...names.values(), ...LIBRARY_NAMES],
    points: written?.module.points ?? [],
    explain: (site, entry, args) => explainer.explain(site, entry, args),
    callCode: (operation, args, staticTypes) =>
      adapter.callCode(familyOf(operation), args, staticTypes, written!.module),
    construction: (type, args) => adapter.construction(type, args, written!.module),
    mainCall: isSound && main && mainCode(main, written!.module),
    declarations: (rest) =>
      isSound ? declarationsOf(written!, rest) : refusalComments(files, found),
  };
}
