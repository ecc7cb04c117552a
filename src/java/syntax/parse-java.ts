// Reads a file. Unlike javac, this lets statements and methods stand outside any class, as they do
// in a pasted fragment.
import { refuse, refuseUnsupported } from "../refusal";
import { Cursor } from "./cursor";
import type { Grammar } from "./cursor";
import {
  emptyClass,
  parseAnonymousClass,
  parseClassAfter,
  parseMember,
  unmodified,
} from "./parse-classes";
import { parseBlock, parseBlockStatement, parseCases } from "./parse-statements";
import { afterType, parseModifiers } from "./parse-types";
import { tokenize } from "./tokens";
import type { ClassNode, FileNode, Import, MethodNode, NamedType, Statement } from "./syntax-tree";

const GRAMMAR: Grammar = {
  block: parseBlock,
  cases: parseCases,
  anonymousClass: parseAnonymousClass,
  classAfter: parseClassAfter,
};

function dottedName(cursor: Cursor): string[] {
  const path = [cursor.name().text];
  while (!cursor.is("*", 1) && cursor.take(".")) path.push(cursor.name().text);
  return path;
}

function importLine(cursor: Cursor): Import {
  const at = cursor.next().start;
  const isStatic = cursor.take("static");
  const path = dottedName(cursor);
  const isWildcard = cursor.take(".") && cursor.take("*");
  if (path.length === 1 && !isWildcard) cursor.expect(".");
  cursor.expect(";");
  return { at, path, isStatic, isWildcard };
}

/** The `main` that runs the statements that stand outside any class. */
function mainAround(statements: Statement[], close: number): MethodNode {
  const { at } = statements[0]!;
  const named = (name: string): NamedType => ({ kind: "named", at, name });
  return {
    ...unmodified(at, "public", "static"),
    kind: "method",
    name: "main",
    typeParams: [],
    params: [{ at, name: "$args", type: { kind: "array", at, element: named("String") } }],
    result: { kind: "primitive", at, name: "void" },
    thrown: [{ ...named("Throwable"), qualifier: { ...named("lang"), qualifier: named("java") } }],
    body: { kind: "block", at, statements, close },
  };
}

function startsMethod(cursor: Cursor): boolean {
  const after = afterType(cursor);
  return cursor.is("<") || (after > 0 && cursor.isName(after) && cursor.is("(", after + 1));
}

/** Reads a class into `classes`, a member into `holder`, or a statement into `statements`. */
function topLevel(
  cursor: Cursor,
  classes: ClassNode[],
  holder: ClassNode,
  statements: Statement[],
): void {
  const { index } = cursor;
  const modified = parseModifiers(cursor);
  const declared = parseClassAfter(cursor, modified);
  if (declared) return void classes.push(declared);
  holder.at ||= modified.at;
  // Only these two modifiers can also start a statement.
  const isMember =
    startsMethod(cursor) ||
    [...modified.modifiers].some((each) => !/^(final|synchronized)$/.test(each));
  cursor.index = index;
  if (cursor.is("}"))
    refuse("syntax", "This is outside any class. Is there a } too many?", holder.at);
  if (cursor.is("import") || cursor.is("package"))
    refuse("syntax", `${cursor.token.text} belongs at the top of the file.`, cursor.token.start);
  if (!isMember) return void statements.push(parseBlockStatement(cursor));
  for (const member of parseMember(cursor, holder)) {
    member.modifiers.add("static");
    holder.members.push(member);
  }
}

/** Whatever stands outside any class goes into a new one, which `holderName` names. */
export function parseFile(text: string, holderName: (taken: string[]) => string): FileNode {
  const cursor = new Cursor(tokenize(text), GRAMMAR);
  if (cursor.is("module") && cursor.isName(1))
    refuseUnsupported("A module declaration", cursor.token.start);
  const packageName = cursor.take("package") ? dottedName(cursor).join(".") : "";
  if (packageName !== "") cursor.expect(";");
  const file: FileNode = { packageName, imports: [], classes: [] };
  const holder = { ...emptyClass(unmodified(0), "class", ""), isImplicit: true };
  const statements: Statement[] = [];
  while (cursor.token.kind !== "end") {
    if (cursor.take(";") || cursor.take("...")) continue;
    // Several files are often pasted as one, each with its imports.
    if (cursor.is("import")) file.imports.push(importLine(cursor));
    else topLevel(cursor, file.classes, holder, statements);
  }
  if (statements.length > 0) holder.members.push(mainAround(statements, cursor.end));
  if (holder.members.length === 0) return file;
  // A nested class that is pasted without the class around it keeps modifiers that only a nested
  // one may have.
  for (const { modifiers } of file.classes)
    for (const each of ["static", "private"]) modifiers.delete(each);
  const name = holderName(file.classes.map((each) => each.name));
  return { ...file, classes: [...file.classes, { ...holder, name, close: cursor.end }] };
}
