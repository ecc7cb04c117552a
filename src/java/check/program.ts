// Checks a whole program in javac's order: syntax, then declarations, then code, then flow. An error in one stage stops those after it.
import { firstFree } from "../../types/identifiers";
import { LIMITS } from "../../types/limits";
import { withCommas } from "../../types/wording";
import { checkFlow } from "../flow";
import type { ClassSymbol, ClassType, SourceFile } from "../model/types";
import { JavaRefusal, refuse } from "../refusal";
import { pasteDamage } from "../syntax/paste-damage";
import { parseFile } from "../syntax/parse";
import type { ClassNode } from "../syntax/tree";
import { checkBodies, fieldValue } from "./bodies";
import { checkDeclarations } from "./declaration-rules";
import { enterClass } from "./enter";
import { enterMembers } from "./enter-members";
import { checkExpression } from "./expressions";
import { checkOverrides } from "./override-rules";
import { Scope } from "./scope";
import { checkStatement } from "./statements";
import { checkBounds, checkImport, resolveType } from "./type-names";
import { World } from "./world";

type Text = Pick<SourceFile, "name" | "text">;

function parsed({ name, text }: Text, others: readonly Text[]): SourceFile {
  const declares = (word: string): boolean =>
    others.some((other) => other.text.includes(`class ${word}`));
  try {
    return {
      name,
      text,
      tree: parseFile(text, (taken) =>
        firstFree("Main", (word) => taken.includes(word) || declares(word)),
      ),
    };
  } catch (thrown) {
    const damage = thrown instanceof JavaRefusal && thrown.code === "syntax" && pasteDamage(text);
    if (damage) refuse("syntax", damage.message, damage.mend.edits[0]!.start, damage.mend);
    throw thrown;
  }
}

function checkClass(symbol: ClassSymbol, world: World): void {
  const scope = world.scopes.get(symbol)!;
  checkDeclarations(symbol, scope);
  checkOverrides(symbol, scope);
  checkBodies(symbol, scope);
}

/** Resolves what is resolved on first use, so that its errors are out before any code is checked. */
function complete(classes: readonly ClassSymbol[]): void {
  for (const symbol of classes) void [symbol.parents, symbol.typeParams.map(({ upper }) => upper)];
  for (const symbol of classes) void symbol.members;
}

function checkLocalClass(node: ClassNode, scope: Scope, parent?: ClassType): ClassSymbol {
  const { world } = scope;
  const [before, findings] = [world.classes.length, world.findings.length];
  if (scope.within("member").some(({ types }) => types.has(node.name)))
    refuse("duplicate-name", `There is a class called ${node.name} here already.`, node.at);
  const symbol = enterClass(node, scope, enterMembers, parent);
  if (node.name !== "") scope.types.set(node.name, symbol);
  const entered = world.classes.slice(before);
  complete(entered);
  if (world.findings.slice(findings).every(({ isWarning }) => isWarning))
    for (const each of entered) checkClass(each, world);
  return symbol;
}

function enterFile(file: SourceFile, world: World): Scope {
  const scope = new Scope(world, file, { kind: "file" });
  for (const node of file.tree.classes) {
    const key = `${file.tree.packageName}.${node.name}`;
    const twin = world.topLevel.get(key);
    if (twin)
      scope.report(
        "duplicate-name",
        `There is a class called ${node.name} in ${twin.file!.name} already.`,
        node.at,
      );
    else world.topLevel.set(key, enterClass(node, scope, enterMembers));
  }
  return scope;
}

function checkSize(texts: readonly Text[], world: World): void {
  const size = texts.reduce((sum, { text }) => sum + text.length, 0);
  const limit = withCommas(LIMITS.javaCharacters);
  if (size > LIMITS.javaCharacters)
    world.report(
      texts[0]!,
      new JavaRefusal(
        "too-large",
        `This is more than ${limit} characters of Java, which is the limit.`,
        0,
      ),
    );
}

export function checkProgram(texts: readonly Text[]): World {
  const world: World = new World({
    type: (node, scope) => checkBounds(resolveType(node, scope), scope, node.at),
    argument: checkExpression,
    statement: checkStatement,
    localClass: checkLocalClass,
    fieldValue: (field) => fieldValue(field, world),
  });
  checkSize(texts, world);
  if (world.hasErrors) return world;
  const files = texts.flatMap((text) => world.attempt(text, 0, () => parsed(text, texts)) ?? []);
  if (world.hasErrors) return world;
  const scopes = files.map((file) => enterFile(file, world));
  for (const scope of scopes)
    for (const line of scope.file.tree.imports)
      scope.attempt(line.at, () => checkImport(line, scope));
  const declared = [...world.classes];
  complete(declared);
  if (world.hasErrors) return world;
  for (const symbol of declared) checkClass(symbol, world);
  if (!world.hasErrors) checkFlow(world);
  return world;
}
