// Checks a whole program in javac's order: syntax, then declarations, then code, then flow. An
// error in one stage stops those after it.
import { firstFree } from "../../types/identifiers";
import { LIMITS } from "../../types/limits";
import { withCommas } from "../../types/wording";
import { checkFlow } from "../flow";
import type { ClassSymbol, ClassType, SourceFile, SourceText } from "../model/java-types";
import { JavaRefusal, refuse } from "../refusal";
import { pasteDamage } from "../syntax/paste-damage";
import { parseFile } from "../syntax/parse-java";
import type { ClassNode } from "../syntax/syntax-tree";
import { checkBodies, fieldValue } from "./bodies";
import { checkDeclarations } from "./declaration-rules";
import { enterClass } from "./enter";
import { enterMembers } from "./enter-members";
import { checkExpression } from "./expressions";
import { checkOverrides } from "./override-rules";
import { Scope } from "./scope";
import { checkStatement } from "./statements";
import { checkBounds, checkImport, resolveType } from "./type-names";
import { CheckedProgram } from "./checked-program";

/** `isTaken` tells the names that the class around a fragment cannot have. */
function parseSource(
  { name, text }: SourceText,
  isTaken: (className: string) => boolean,
): SourceFile {
  const holderName = (own: string[]): string =>
    firstFree("Main", (word) => own.includes(word) || isTaken(word));
  try {
    return { name, text, tree: parseFile(text, holderName) };
  } catch (thrown) {
    const damage = thrown instanceof JavaRefusal && thrown.code === "syntax" && pasteDamage(text);
    if (damage) refuse("syntax", damage.message, damage.fix.edits[0]!.start, damage.fix);
    throw thrown;
  }
}

/** A file with a syntax error is reported, and left out. */
function parseAll(texts: readonly SourceText[], program: CheckedProgram): SourceFile[] {
  const files: SourceFile[] = [];
  // The later files are not parsed yet, so their classes are looked for in their text.
  const isTaken = (word: string): boolean =>
    files.some(({ tree }) => tree.classes.some(({ name }) => name === word)) ||
    texts.some(({ text }) => text.includes(`class ${word}`));
  for (const text of texts) {
    const file = program.attempt(text, 0, () => parseSource(text, isTaken));
    if (file) files.push(file);
  }
  return files;
}

function checkClass(symbol: ClassSymbol, program: CheckedProgram): void {
  const scope = program.scopes.get(symbol)!;
  checkDeclarations(symbol, scope);
  checkOverrides(symbol, scope);
  checkBodies(symbol, scope);
}

/**
 * Parents, bounds and members are resolved on first use. This uses them all, so that their errors
 * are reported before any code is checked.
 */
function resolveDeclarations(classes: readonly ClassSymbol[]): void {
  for (const symbol of classes) void [symbol.parents, symbol.typeParams.map(({ upper }) => upper)];
  for (const symbol of classes) void symbol.members;
}

function checkLocalClass(node: ClassNode, scope: Scope, parent?: ClassType): ClassSymbol {
  const { program } = scope;
  const [classesBefore, findingsBefore] = [program.classes.length, program.findings.length];
  if (scope.within("member").some(({ types }) => types.has(node.name)))
    refuse("duplicate-name", `There is a class called ${node.name} here already.`, node.at);
  const symbol = enterClass(node, scope, enterMembers, parent);
  if (node.name !== "") scope.types.set(node.name, symbol);
  const entered = program.classes.slice(classesBefore);
  resolveDeclarations(entered);
  if (program.findings.slice(findingsBefore).every(({ isWarning }) => isWarning))
    for (const each of entered) checkClass(each, program);
  return symbol;
}

function enterFile(file: SourceFile, program: CheckedProgram): Scope {
  const scope = new Scope(program, file, { kind: "file" });
  for (const node of file.tree.classes) {
    const key = `${file.tree.packageName}.${node.name}`;
    const duplicate = program.topLevel.get(key);
    if (duplicate)
      scope.report(
        "duplicate-name",
        `There is a class called ${node.name} in ${duplicate.file!.name} already.`,
        node.at,
      );
    else program.topLevel.set(key, enterClass(node, scope, enterMembers));
  }
  return scope;
}

function checkSize(texts: readonly SourceText[], program: CheckedProgram): void {
  const size = texts.reduce((sum, { text }) => sum + text.length, 0);
  if (size <= LIMITS.javaCharacters) return;
  const limit = withCommas(LIMITS.javaCharacters);
  const message = `This is more than ${limit} characters of Java, which is the limit.`;
  program.report(texts[0]!, new JavaRefusal("too-large", message, 0));
}

export function checkProgram(texts: readonly SourceText[]): CheckedProgram {
  const program: CheckedProgram = new CheckedProgram({
    type: (node, scope) => checkBounds(resolveType(node, scope), scope, node.at),
    argument: checkExpression,
    statement: checkStatement,
    localClass: checkLocalClass,
    fieldValue: (field) => fieldValue(field, program),
  });
  checkSize(texts, program);
  if (program.hasErrors) return program;
  const files = parseAll(texts, program);
  if (program.hasErrors) return program;
  const scopes = files.map((file) => enterFile(file, program));
  for (const scope of scopes)
    for (const line of scope.file.tree.imports)
      scope.attempt(line.at, () => checkImport(line, scope));
  const declared = [...program.classes];
  resolveDeclarations(declared);
  if (program.hasErrors) return program;
  for (const symbol of declared) checkClass(symbol, program);
  if (!program.hasErrors) checkFlow(program);
  return program;
}
