// The small programs that puzzles are made of, and their Java. Each has a chain of classes, and
// families of members with one name. A member of one family may use the next family.

/** A place in the chain, from 0 for the top class. */
export type ClassIndex = number;
export const OBJECT_INDEX = -1;

/** The parameters that an int may be passed to, in the order in which Java prefers them. */
export const NUMBER_PARAMS = ["long", "double", "Integer", "Object", "int..."] as const;

/** `by-class` and `by-number` are overloaded, on classes and on `NUMBER_PARAMS`. */
export type FamilyKind = "plain" | "by-class" | "by-number" | "static" | "private" | "field";

/** `other` is a variable of main's, and `passed` the method's own parameter. */
export type Argument = "none" | "this" | "null" | "other" | "passed" | "number";

export interface Member {
  owner: ClassIndex;
  /** A class, or a place in `NUMBER_PARAMS`. */
  param?: number;
  /** The text that it returns. The result of `then` is added to it. */
  word: string;
  /** What it calls: the same method of its parent, or the next family. */
  then?: "super" | "next";
}

export interface Family {
  name: string;
  kind: FamilyKind;
  /** What its callers pass. */
  argument: Argument;
  members: Member[];
}

export interface Variable {
  declared: ClassIndex;
  actual: ClassIndex;
}

export interface PuzzleProgram {
  classes: readonly string[];
  families: Family[];
  receiver: Variable;
  other: Variable;
  /** The top class's constructor makes the first call, and main only says `new`. */
  startsInConstructor: boolean;
}

const ARGUMENT_TEXTS: Record<Argument, string> = {
  none: "",
  this: "this",
  null: "null",
  other: "y",
  passed: "p",
  number: "7",
};

/** A read of the field, or a call of the method. */
function use({ name, kind, argument }: Family, passed = ARGUMENT_TEXTS[argument]): string {
  return kind === "field" ? name : `${name}(${passed})`;
}

function paramType(kind: FamilyKind, param: number, classes: readonly string[]): string {
  return kind === "by-number" ? NUMBER_PARAMS[param]! : (classes[param] ?? "Object");
}

function memberText(
  { classes, families }: PuzzleProgram,
  at: number,
  { owner, param, word, then }: Member,
): string {
  const family = families[at]!;
  const { name, kind } = family;
  if (kind === "field") return `String ${name} = "${word}";`;
  const modifier = kind === "static" || (kind === "private" && owner === 0) ? `${kind} ` : "";
  const parameter = param === undefined ? "" : `${paramType(kind, param, classes)} p`;
  const rest =
    then === "super" ? `super.${use(family, parameter && "p")}` : then && use(families[at + 1]!);
  const result = rest ? `"${word} " + ${rest}` : `"${word}"`;
  return `${modifier}String ${name}(${parameter}) { return ${result}; }`;
}

function classLines(program: PuzzleProgram, owner: ClassIndex): string[] {
  const { classes, families, startsInConstructor } = program;
  const members = families.flatMap((family, at) =>
    family.members
      .filter((member) => member.owner === owner)
      .map((member) => ({ kind: family.kind, text: memberText(program, at, member) })),
  );
  const fields = members.filter(({ kind }) => kind === "field").map(({ text }) => text);
  const methods = members.filter(({ kind }) => kind !== "field").map(({ text }) => text);
  const constructor =
    owner === 0 && startsInConstructor
      ? [`${classes[0]}() { System.out.println(${use(families[0]!)}); }`]
      : [];
  const body = [...fields, ...constructor, ...methods];
  const head = `class ${classes[owner]}${owner > 0 ? ` extends ${classes[owner - 1]}` : ""}`;
  return body.length === 0
    ? [`${head} {}`]
    : [`${head} {`, ...body.map((line) => `  ${line}`), "}"];
}

export function javaLines(program: PuzzleProgram): string[] {
  const { classes, families, receiver, other, startsInConstructor } = program;
  const declared = (name: string, variable: Variable): string =>
    `${classes[variable.declared] ?? "Object"} ${name} = new ${classes[variable.actual]}();`;
  const statements = startsInConstructor
    ? [`new ${classes[receiver.actual]}();`]
    : [
        declared("x", receiver),
        ...(families[0]!.argument === "other" ? [declared("y", other)] : []),
        `System.out.println(x.${use(families[0]!)});`,
      ];
  return [
    ...classes.flatMap((_, owner) => classLines(program, owner)),
    "class Main {",
    "  public static void main(String[] args) {",
    ...statements.map((line) => `    ${line}`),
    "  }",
    "}",
  ];
}
