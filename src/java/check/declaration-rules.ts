// What a class and its members may say about themselves.
import { withArticle } from "../../types/wording";
import { libraryClass } from "../library/library-classes";
import { canExtend } from "../library/supported";
import { functionalMethodOf } from "../model/members";
import { methodText, typeText } from "../model/type-texts";
import { asSuper } from "../model/substitution";
import { isIdentical } from "../model/java-subtyping";
import { ancestry, isAbstract, isRaw, isStatic, isSubclass, methodsOf } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import { checkAnnotations } from "../syntax/annotations";
import type { Member } from "../syntax/syntax-tree";
import { checkComponents, checkRecordMethod } from "./record-rules";
import type { Scope } from "./scope";
import { checkSealed } from "./sealed-rules";
import { checkBounds } from "./type-names";

const ACCESS = "public protected private";
/** A declaration may have at most one modifier of each group. */
const EXCLUSIVE = [
  ACCESS,
  "abstract final",
  "final volatile",
  "final sealed non-sealed",
  "default static",
  "default private",
];
const EXCLUSIVE_IN_METHODS = ["private", "static", "default", "synchronized", "native"].map(
  (each) => `abstract ${each}`,
);

/** `allowed` lists modifiers with spaces between them, and `what` starts a message. */
function checkModifiers(node: Member, what: string, allowed: string, exclusive = EXCLUSIVE): void {
  const wrong = [...node.modifiers].find((each) => !allowed.split(" ").includes(each));
  if (wrong) refuse("bad-declaration", `${what} cannot be ${wrong}.`, node.at);
  for (const group of exclusive) {
    const [one, other] = group.split(" ").filter((each) => node.modifiers.has(each));
    if (other) refuse("bad-declaration", `${what} cannot be both ${one} and ${other}.`, node.at);
  }
  checkAnnotations(node.annotations, node.kind);
}

/** How a message starts for a class in this place, and the modifiers that the place allows. */
function placeOf({ enclosing, isLocal }: ClassSymbol): [what: string, allowed: string] {
  if (isLocal) return ["A local", ""];
  if (!enclosing) return ["A top-level", "public"];
  return ["This", enclosing.kind === "interface" ? "public static" : `${ACCESS} static`];
}

function checkClassModifiers(symbol: ClassSymbol): void {
  const { node, kind } = symbol;
  const byKind = {
    class: "abstract final sealed non-sealed",
    interface: "abstract sealed non-sealed",
    record: "final",
    enum: "",
  };
  const [what, byPlace] = placeOf(symbol);
  checkModifiers(node, `${what} ${kind}`, `strictfp ${byKind[kind]} ${byPlace}`);
}

/** A generic class that is inherited along several paths must have the same arguments on each. */
function checkInheritedArguments(symbol: ClassSymbol): void {
  for (const ancestor of ancestry(symbol).filter(({ allParams }) => allParams.length > 0)) {
    const [one, ...others] = symbol.parents.flatMap((parent) => asSuper(parent, ancestor) ?? []);
    if (!one || isRaw(one)) continue;
    const other = others.find((view) => !isRaw(view) && !isIdentical(view, one));
    if (!other) continue;
    const message = `${symbol.name} cannot inherit both ${typeText(one)} and ${typeText(other)}.`;
    refuse("bad-declaration", message, symbol.node.at);
  }
}

function checkParents(symbol: ClassSymbol, scope: Scope): void {
  const { node, parents } = symbol;
  const at = node.superclass?.at ?? node.at;
  if (parents.some((parent) => parent.symbol.enclosing === symbol))
    refuse("bad-declaration", `${symbol.name} cannot inherit from a class inside itself.`, node.at);
  for (const parent of parents) {
    const { name, kind, modifiers, file } = parent.symbol;
    checkBounds(parent, scope, node.at);
    if (modifiers.has("final") || (kind === "enum" && symbol.enclosing !== parent.symbol))
      refuse(
        "bad-declaration",
        `${name} is ${kind === "class" ? "final" : withArticle(kind)}, so no class can extend it.`,
        at,
      );
    const isImplied = parent === parents[0] && (symbol.kind === "enum" || symbol.kind === "record");
    if (!file && !isImplied && !canExtend(parent.symbol))
      refuseUnsupported(`Inheriting from the library's ${name}`, at);
  }
  checkInheritedArguments(symbol);
  if (symbol.allParams.length > 0 && isSubclass(symbol, libraryClass("Throwable")))
    refuse(
      "bad-declaration",
      "An exception cannot be generic, since a catch could not tell its arguments.",
      at,
    );
}

function checkField(field: FieldSymbol, scope: Scope): void {
  const { node, owner } = field;
  const isInInterface = owner.kind === "interface";
  checkModifiers(
    node,
    isInInterface ? "An interface's field" : "A field",
    isInInterface ? "public static final" : `${ACCESS} static final transient volatile`,
  );
  if (!node.isEnumConstant) checkBounds(field.type, scope, node.at);
  if (isInInterface && !node.initializer)
    refuse(
      "syntax",
      `An interface's field is a constant, so ${field.name} needs a value.`,
      node.at,
    );
  if (owner.kind === "record" && !isStatic(field) && owner.node.members.includes(node))
    refuse("bad-declaration", "A record's only instance fields are those in its header.", node.at);
  if (owner.isLocal && !isStatic(owner) && isStatic(field) && field.constant === undefined)
    refuseUnsupported("A static field in a local or anonymous class", node.at);
}

function checkMethodModifiers(method: MethodSymbol): void {
  const { node, owner } = method;
  const isInInterface = owner.kind === "interface";
  if (method.isConstructor)
    checkModifiers(
      node,
      owner.kind === "enum" ? "An enum's constructor" : "A constructor",
      owner.kind === "enum" ? "private" : ACCESS,
    );
  else {
    const allowed = isInInterface
      ? "public private default"
      : `${ACCESS} final synchronized native`;
    const what = isInInterface ? "An interface's method" : "A class's method";
    checkModifiers(node, what, `${allowed} abstract static strictfp`, [
      ...EXCLUSIVE,
      ...EXCLUSIVE_IN_METHODS,
    ]);
  }
}

/** A method has a body exactly if it is not abstract. */
function checkHasBody(method: MethodSymbol): void {
  const { body, at } = method.node;
  const fail = (fault: string, place = at): never =>
    refuse("bad-declaration", `${methodText(method)} ${fault}`, place);
  if (!isAbstract(method) && !body) fail("needs a body, or else must be abstract.");
  if (!isAbstract(method) || !body) return;
  if (method.owner.kind !== "interface") fail("has a body. An abstract method has no body.");
  const advice = "In an interface, a method with a body must be default, static or private.";
  fail(`has a body. ${advice}`, body.at);
}

function checkMethod(method: MethodSymbol, scope: Scope): void {
  const { node, owner } = method;
  checkMethodModifiers(method);
  const duplicate = node.params.find(
    ({ name }, at) => node.params.findIndex((other) => other.name === name) < at,
  );
  // In a method with a body, declaring the parameters as variables finds this.
  if (duplicate && !node.body)
    refuse(
      "duplicate-name",
      `There is a parameter called ${duplicate.name} already.`,
      duplicate.at,
    );
  if (!method.isVarargs && node.annotations.some(({ name }) => name === "SafeVarargs"))
    refuse("bad-declaration", "@SafeVarargs needs a method with varargs.", node.at);
  if (method.modifiers.has("native")) refuseUnsupported("A native method", node.at);
  checkHasBody(method);
  const bounds = method.typeParams.map(({ upper }) => upper);
  for (const type of [...method.params, method.result, ...bounds])
    checkBounds(type, scope, node.at);
  for (const [index, type] of method.thrown.entries())
    if (!asSuper(type, libraryClass("Throwable")))
      refuse(
        "type-mismatch",
        `${typeText(type)} is not an exception, so it cannot be thrown.`,
        node.thrown[index]!.at,
      );
  if (owner.kind === "record") checkRecordMethod(method);
}

export function checkDeclarations(symbol: ClassSymbol, scope: Scope): void {
  const { node, members } = symbol;
  scope.attempt(node.at, () => {
    for (const { upper } of symbol.typeParams) checkBounds(upper, scope, node.at);
    checkClassModifiers(symbol);
    checkComponents(symbol);
    checkParents(symbol, scope);
    checkSealed(symbol, scope);
    const claim = node.annotations.find(({ name }) => name === "FunctionalInterface");
    if (claim && !functionalMethodOf(symbol))
      refuse(
        "bad-declaration",
        `A functional interface has exactly one abstract method, and ${symbol.name} has not.`,
        claim.at,
      );
  });
  for (const field of members.fields.values())
    scope.attempt(field.node.at, () => checkField(field, scope));
  for (const method of [...members.constructors, ...methodsOf(symbol)])
    if (!method.implicit) scope.attempt(method.node.at, () => checkMethod(method, scope));
  for (const member of node.members) {
    if (member.kind !== "initializer") continue;
    const { kind } = symbol;
    if (kind === "interface" || (kind === "record" && !isStatic(member)))
      scope.report("bad-declaration", `This ${kind} cannot have an initializer block.`, member.at);
  }
}
