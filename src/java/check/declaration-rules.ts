// What a class and its members may say about themselves.
import { withArticle } from "../../types/wording";
import { libraryClass } from "../library/classes";
import { canExtend } from "../library/supported";
import {
  functionalMethodOf,
  haveSameErasedParams,
  VISIBILITIES,
  visibilityOf,
} from "../model/members";
import { methodText, typeText } from "../model/naming";
import { asSuper, objectType } from "../model/substitution";
import { isIdentical } from "../model/subtyping";
import { ancestry, isAbstract, isRaw, isStatic, isSubclass, methodsOf } from "../model/types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/types";
import { refuse, unsupported } from "../refusal";
import type { Member } from "../syntax/tree";
import type { Scope } from "./scope";
import { checkBounds, resolveType } from "./type-names";

const ACCESS = "public protected private";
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
const PLAIN_ANNOTATIONS =
  /^(Override|SuppressWarnings|FunctionalInterface|Deprecated|SafeVarargs)$/;

function checkModifiers(node: Member, what: string, allowed: string, exclusive = EXCLUSIVE): void {
  const wrong = [...node.modifiers].find((each) => !allowed.split(" ").includes(each));
  if (wrong) refuse("bad-declaration", `${what} cannot be ${wrong}.`, node.at);
  for (const group of exclusive) {
    const [one, other] = group.split(" ").filter((each) => node.modifiers.has(each));
    if (other) refuse("bad-declaration", `${what} cannot be both ${one} and ${other}.`, node.at);
  }
  const annotation = node.annotations.find(({ name }) => !PLAIN_ANNOTATIONS.test(name));
  if (annotation?.name === "override")
    refuse("unknown-name", "@Override starts with a capital O.", annotation.at);
  const places = {
    Override: "method",
    SafeVarargs: "method constructor",
    FunctionalInterface: "interface",
  } as Record<string, string>;
  for (const [index, { name, at }] of node.annotations.entries()) {
    if (node.annotations.findIndex((other) => other.name === name) < index)
      refuse("bad-declaration", `@${name} is there twice.`, at);
    if (Object.hasOwn(places, name) && !places[name]!.includes(node.kind))
      refuse("bad-declaration", `@${name} does not belong on ${withArticle(node.kind)}.`, at);
  }
  if (annotation) unsupported(`The annotation @${annotation.name}`, annotation.at);
}

function checkClassModifiers({ node, enclosing, isLocal, kind }: ClassSymbol): void {
  const byKind = {
    class: "abstract final sealed non-sealed",
    interface: "abstract sealed non-sealed",
    record: "final",
    enum: "",
  };
  const byPlace = isLocal
    ? ""
    : !enclosing
      ? "public"
      : enclosing.kind === "interface"
        ? "public static"
        : `${ACCESS} static`;
  const what = isLocal ? "A local" : enclosing ? "This" : "A top-level";
  checkModifiers(node, `${what} ${kind}`, `strictfp ${byKind[kind]} ${byPlace}`);
}

function checkSealed(symbol: ClassSymbol, scope: Scope): void {
  const { name, node, modifiers } = symbol;
  const sealedParents = symbol.parents
    .filter((parent) => parent.symbol.modifiers.has("sealed"))
    .map((parent) => parent.symbol);
  for (const parent of sealedParents) {
    const listed = parent.node.permits.some((each) => each.kind === "named" && each.name === name);
    if (symbol.isLocal || (parent.node.permits.length > 0 ? !listed : parent.file !== symbol.file))
      refuse(
        "bad-declaration",
        `${parent.name} is sealed, and does not permit ${name || "an anonymous class"}.`,
        node.at,
      );
    if (
      symbol.kind !== "enum" &&
      !["final", "sealed", "non-sealed"].some((each) => modifiers.has(each))
    )
      refuse(
        "bad-declaration",
        `${name} inherits from the sealed ${parent.name}, so it must be final, sealed or non-sealed.`,
        node.at,
      );
  }
  if (modifiers.has("non-sealed") && sealedParents.length === 0)
    refuse("bad-declaration", `${name} is non-sealed, but has no sealed parent.`, node.at);
  if (!modifiers.has("sealed") && node.permits.length === 0) return;
  if (!modifiers.has("sealed"))
    refuse("bad-declaration", `Only a sealed type has permits.`, node.permits[0]!.at);
  const heirs = scope.world.permitted(symbol);
  const names = node.permits.map((each) => (each.kind === "named" ? each.name : ""));
  if (new Set(names).size < names.length)
    refuse("bad-declaration", "A class is permitted twice.", node.permits.at(-1)!.at);
  for (const written of node.permits) {
    const type = resolveType(written, scope.parent!);
    if (type.kind !== "class" || !heirs.includes(type.symbol))
      refuse(
        "bad-declaration",
        `${typeText(type)} is permitted, but does not inherit from ${name}.`,
        written.at,
      );
  }
  if (heirs.length === 0)
    refuse("bad-declaration", `${name} is sealed, so it needs at least one subclass.`, node.at);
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
      unsupported(`Inheriting from the library's ${name}`, at);
  }
  for (const ancestor of ancestry(symbol).filter(({ allParams }) => allParams.length > 0)) {
    const [one, ...others] = parents.flatMap((parent) => asSuper(parent, ancestor) ?? []);
    const other = others.find((view) => !isIdentical(view, one!) && !isRaw(view) && !isRaw(one!));
    if (other)
      refuse(
        "bad-declaration",
        `${symbol.name} cannot inherit both ${typeText(one!)} and ${typeText(other)}.`,
        node.at,
      );
  }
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
    unsupported("A static field in a local or anonymous class", node.at);
}

export function isCanonical({ owner, params }: MethodSymbol): boolean {
  const components = owner.node.components.flatMap(
    ({ name }) => owner.members.fields.get(name)?.type ?? [],
  );
  return owner.kind === "record" && haveSameErasedParams(params, components);
}

function checkRecordMethod(method: MethodSymbol): void {
  const { owner, node } = method;
  const rank = (member: Pick<MethodSymbol, "modifiers">): number =>
    VISIBILITIES.indexOf(visibilityOf(member));
  if (method.isConstructor && isCanonical(method) && rank(method) < rank(owner))
    refuse(
      "bad-declaration",
      `A record's main constructor must be as visible as the record.`,
      node.at,
    );
  const isMain = method.isConstructor && isCanonical(method);
  const isAccessor =
    method.params.length === 0 && owner.node.components.some(({ name }) => name === method.name);
  if (isMain && node.params.some(({ name }, at) => name !== owner.node.components[at]!.name))
    refuse(
      "bad-declaration",
      "A record's main constructor must name its parameters as the header does.",
      node.at,
    );
  if (
    (isMain || isAccessor) &&
    (method.thrown.length + method.typeParams.length > 0 || isStatic(method))
  )
    refuse(
      "bad-declaration",
      `A record's ${isMain ? "main constructor" : "accessor"} cannot be static or generic, or have throws.`,
      node.at,
    );
  const field =
    owner.node.components.some(({ name }) => name === method.name) &&
    owner.members.fields.get(method.name);
  if (
    field &&
    method.params.length === 0 &&
    (visibilityOf(method) !== "public" || !isIdentical(method.result, field.type))
  )
    refuse(
      "bad-declaration",
      `The accessor ${method.name}() must be public and return ${typeText(field.type)}.`,
      node.at,
    );
}

function checkMethod(method: MethodSymbol, scope: Scope): void {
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
  const twin = node.params.find(
    ({ name }, at) => node.params.findIndex((other) => other.name === name) < at,
  );
  if (twin && !node.body)
    refuse("duplicate-name", `There is a parameter called ${twin.name} already.`, twin.at);
  if (!method.isVarargs && node.annotations.some(({ name }) => name === "SafeVarargs"))
    refuse("bad-declaration", "@SafeVarargs needs a method with varargs.", node.at);
  if (method.modifiers.has("native")) unsupported("A native method", node.at);
  if (isAbstract(method) && node.body) {
    const advice = isInInterface
      ? "In an interface, a method with a body must be default, static or private."
      : "An abstract method has no body.";
    refuse(
      "bad-declaration",
      `${methodText(method)} has a body. ${advice}`,
      isInInterface ? node.body.at : node.at,
    );
  }
  if (!isAbstract(method) && !node.body)
    refuse(
      "bad-declaration",
      `${methodText(method)} needs a body, or else must be abstract.`,
      node.at,
    );
  for (const type of [
    ...method.params,
    method.result,
    ...method.typeParams.map(({ upper }) => upper),
  ])
    checkBounds(type, scope, node.at);
  const odd = method.thrown.find((type) => !asSuper(type, libraryClass("Throwable")));
  if (odd)
    refuse(
      "type-mismatch",
      `${typeText(odd)} is not an exception, so it cannot be thrown.`,
      node.thrown[0]!.at,
    );
  if (owner.kind === "record") checkRecordMethod(method);
}

export function checkDeclarations(symbol: ClassSymbol, scope: Scope): void {
  const { node, members } = symbol;
  scope.attempt(node.at, () => {
    for (const { upper } of symbol.typeParams) checkBounds(upper, scope, node.at);
    checkClassModifiers(symbol);
    const odd = node.components.find(
      ({ name, isFinal }) =>
        isFinal ||
        objectType()
          .symbol.members.methods.get(name)
          ?.some(({ params }) => params.length === 0),
    );
    if (odd)
      refuse(
        "bad-declaration",
        odd.isFinal
          ? "A record's component is final already, and takes no modifier."
          : `Every object has ${odd.name}(), so no component can have that name.`,
        odd.at,
      );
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
  for (const member of node.members)
    if (
      member.kind === "initializer" &&
      (symbol.kind === "interface" || (symbol.kind === "record" && !isStatic(member)))
    )
      scope.report(
        "bad-declaration",
        `This ${symbol.kind} cannot have an initializer block.`,
        member.at,
      );
}
