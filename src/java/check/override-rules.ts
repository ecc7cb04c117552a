// What an override must keep, and what a class must implement.
import { listed } from "../../types/wording";
import { isChecked } from "../flow/checked-exceptions";
import { canExtend, canOverride } from "../library/supported";
import {
  abstractMethodsOf,
  effectiveMethods,
  haveSameErasedParams,
  isInheritedBy,
  isLessVisible,
  isSubsignature,
  methodNamesIn,
  methodsNamed,
  overrides,
  signatureIn,
  visibilityOf,
} from "../model/members";
import { className, methodText, ownedMethodText, paramTexts, typeText } from "../model/type-texts";
import { erased, substituted } from "../model/substitution";
import { isSubtype, isWithinBound } from "../model/java-subtyping";
import {
  ancestry,
  isAbstract,
  isStatic,
  isSubclass,
  methodsOf,
  selfType,
  VOID,
} from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { insertion, refuse, replacement, refuseUnsupported } from "../refusal";
import type { SourceFix } from "../refusal";
import { enumConstantBody } from "../syntax/syntax-tree";
import { isAccessor } from "./record-rules";
import type { Scope } from "./scope";

function resultFits(method: MethodSymbol, other: MethodSymbol, within: ClassSymbol): boolean {
  const [own, theirs] = [
    signatureIn(selfType(within), method),
    signatureIn(selfType(within), other),
  ];
  const promised = substituted(theirs.result, theirs.typeParams, own.typeParams);
  if (own.result.kind === "primitive" || promised.kind === "primitive")
    return own.result === promised;
  return (
    isWithinBound(own.result, promised) ||
    (own.typeParams.length < theirs.typeParams.length && isSubtype(own.result, erased(promised)))
  );
}

function widerAccessFix(method: MethodSymbol, wanted: string, text: string): SourceFix {
  const { start, at } = method.node;
  const word = wanted === "package" ? "" : `${wanted} `;
  const old = /\b(private|protected)\s+/.exec(text.slice(start, at));
  const from = start + (old?.index ?? 0);
  return replacement(
    `Make it ${wanted === "package" ? "package-private" : wanted}`,
    from,
    from + (old?.[0].length ?? 0),
    word,
  );
}

/** Checks that `method` may override, implement or hide `other` in the class `within`. */
function checkOverride(method: MethodSymbol, other: MethodSymbol, within: ClassSymbol): void {
  const isOwn = method.owner === within;
  const at = isOwn ? method.node.at : within.node.at;
  const implementsOther = other.owner.kind === "interface" && method.owner.kind !== "interface";
  const instanceVerb = implementsOther ? "implement" : "override";
  const verb = isStatic(method) ? "hide" : instanceVerb;
  const fail = (reason: string, fix?: SourceFix): never =>
    refuse(
      "bad-override",
      `${ownedMethodText(method)} cannot ${verb} ${ownedMethodText(other)}: ${reason}.`,
      at,
      isOwn && fix,
    );
  if (isStatic(method) !== isStatic(other)) fail("one is static and the other is not");
  if (other.modifiers.has("final")) fail("that one is final");
  if (method.modifiers.has("default") && other.owner.kind !== "interface")
    fail("every class has Object's, which beats any default");
  const wanted = visibilityOf(other);
  const wantedText = wanted === "package" ? "visible in its package" : wanted;
  if (isLessVisible(method, other))
    fail(
      `that one is ${wantedText}, and this one is less visible`,
      isOwn ? widerAccessFix(method, wanted, within.file!.text) : undefined,
    );
  const theirs = signatureIn(selfType(within), other);
  if (!resultFits(method, other, within))
    fail(
      `it returns ${typeText(method.result)}, where that one promises ${typeText(theirs.result)}`,
    );
  const extra = signatureIn(selfType(within), method).thrown.find(
    (type) => isChecked(type) && !theirs.thrown.some((allowed) => isSubtype(type, erased(allowed))),
  );
  if (extra) fail(`it throws ${typeText(extra)}, which callers of that one are not ready for`);
  if (isOwn && !other.owner.file && !canOverride(other))
    refuseUnsupported(`Overriding ${ownedMethodText(other)}`, at);
}

function whyNoOverride(method: MethodSymbol, inherited: readonly MethodSymbol[]): string {
  if (isStatic(method)) return "A static method can only hide another.";
  const near =
    inherited.find(({ params }) => params.length === method.params.length) ?? inherited[0];
  if (!near) return "No parent has a method of that name.";
  return visibilityOf(near) === "private"
    ? `${ownedMethodText(near)} is private.`
    : `${ownedMethodText(near)} has other parameters, so this only overloads it.`;
}

function checkMethod(method: MethodSymbol): void {
  const { owner, node } = method;
  const inherited = methodsNamed([owner], method.name).filter((other) => other.owner !== owner);
  const overridden = inherited.filter((other) => overrides(method, other));
  for (const other of overridden) checkOverride(method, other, owner);
  const clash = inherited.find(
    (other) =>
      !overridden.includes(other) &&
      isInheritedBy(other, owner) &&
      haveSameErasedParams(other.params, method.params),
  );
  if (clash)
    refuse(
      "bad-override",
      `${methodText(method)} and ${ownedMethodText(clash)} are the same once their type arguments are erased, yet neither overrides the other.`,
      node.at,
    );
  const claim = node.annotations.find(({ name }) => name === "Override");
  if (!claim || isAccessor(method) || (overridden.length > 0 && !isStatic(method))) return;
  const reason = whyNoOverride(method, inherited);
  refuse(
    "bad-override",
    `${methodText(method)} is marked @Override, but overrides nothing. ${reason}`,
    claim.at,
    replacement("Remove @Override", claim.at, claim.end, ""),
  );
}

/** Whether neither class inherits from the other, so that the two first meet in a subclass. */
function comeFromTwoSides(method: MethodSymbol, other: MethodSymbol): boolean {
  const areRelated = isSubclass(method.owner, other.owner) || isSubclass(other.owner, method.owner);
  const areBothLibrary = !method.owner.file && !other.owner.file;
  const isAnyPrivate = visibilityOf(method) === "private" || visibilityOf(other) === "private";
  return !areRelated && !areBothLibrary && !isAnyPrivate;
}

/**
 * Checks two methods that meet in `symbol`. `other` is an interface's, and it `remains` if nothing
 * in the class overrides it.
 */
function checkInheritedPair(
  method: MethodSymbol,
  other: MethodSymbol,
  remains: boolean,
  symbol: ClassSymbol,
): void {
  const { at } = symbol.node;
  const [own, theirs] = [
    signatureIn(selfType(symbol), method),
    signatureIn(selfType(symbol), other),
  ];
  if (!isSubsignature(own, theirs)) {
    const clashes =
      remains && !isSubsignature(theirs, own) && haveSameErasedParams(method.params, other.params);
    if (!clashes) return;
    const both = `${ownedMethodText(method)} and ${ownedMethodText(other)}`;
    refuse(
      "conflict",
      `${className(symbol)} inherits ${both}, which are the same once erased.`,
      at,
    );
  }
  if (method.owner.kind !== "interface" && !isAbstract(method))
    checkOverride(method, other, symbol);
  if (!remains) return;
  const owners = `${method.owner.name} and ${other.owner.name}`;
  const pair = `${className(symbol)} inherits ${methodText(method)} from both ${owners}`;
  if (!resultFits(method, other, symbol) && !resultFits(other, method, symbol))
    refuse("conflict", `${pair}, with results that do not agree.`, at);
  if (method.modifiers.has("default"))
    refuse(
      "conflict",
      `${pair}, and neither overrides the other. It must declare its own.`,
      at,
      stubsFix(symbol, [method]),
    );
}

/** Checks each inherited method against those of its name in the class's other interfaces. */
function checkInherited(symbol: ClassSymbol, name: string): void {
  const ofInterfaces = methodsNamed([symbol], name).filter(
    ({ owner }) => owner.kind === "interface",
  );
  const inherited = effectiveMethods([symbol], name).filter(({ owner }) => owner !== symbol);
  for (const method of inherited)
    for (const other of ofInterfaces)
      if (comeFromTwoSides(method, other))
        checkInheritedPair(method, other, inherited.includes(other), symbol);
}

/** The fix that adds an empty override of each method at the end of the class. */
function stubsFix(symbol: ClassSymbol, methods: readonly MethodSymbol[]): SourceFix {
  const texts = methods.map((method) => {
    const { params, result, typeParams } = signatureIn(selfType(symbol), method);
    const declared = paramTexts({ params, isVarargs: method.isVarargs }).map(
      (type, at) => `${type} ${method.node.params[at]!.name}`,
    );
    const generic = typeParams.length > 0 ? `<${typeParams.map(typeText).join(", ")}> ` : "";
    const modifier = symbol.kind === "interface" ? "default" : "public";
    const head = `${modifier} ${generic}${typeText(result)} ${method.name}(${declared.join(", ")})`;
    const body = result === VOID ? "" : "        throw new UnsupportedOperationException();\n";
    return `\n    @Override\n    ${head} {\n${body}    }\n`;
  });
  return insertion(
    `Add ${listed(methods.map(methodText), "and", 3)}`,
    symbol.node.close,
    texts.join(""),
  );
}

function checkImplemented(symbol: ClassSymbol): void {
  const constants = [...symbol.members.fields.values()].filter(({ node }) => node.isEnumConstant);
  const lacking = constants.find(({ node }) => !enumConstantBody(node));
  // If every constant of an enum has a body, those classes are checked in its place.
  const leavesToConstants = constants.length > 0 && !lacking;
  const missing = isAbstract(symbol) || leavesToConstants ? [] : abstractMethodsOf(symbol);
  const [first] = missing;
  if (!first) return;
  const { node } = symbol;
  const makeAbstract =
    symbol.kind === "class" &&
    symbol.name !== "" &&
    insertion(`Make ${symbol.name} abstract`, node.at, "abstract ");
  if (first.owner === symbol && lacking) {
    const hasBodies = !symbol.modifiers.has("final");
    refuse(
      "unimplemented",
      `${methodText(first)} is abstract, so ${lacking.name} needs a body in braces that implements it.`,
      (hasBodies ? lacking : symbol).node.at,
    );
  }
  if (first.owner === symbol)
    refuse(
      "unimplemented",
      `${className(symbol)} has the abstract method ${methodText(first)}, so it must be abstract itself.`,
      node.at,
      makeAbstract,
    );
  const near = symbol.members.methods.get(first.name)?.[0];
  const note = near
    ? ` Its ${methodText(near)} has other parameters, so it only overloads that.`
    : "";
  const subject = symbol.name === "" ? `This ${className(symbol)}` : symbol.name;
  const labels = missing.map((each) =>
    ownedMethodText({ ...each, params: signatureIn(selfType(symbol), each).params }),
  );
  const message = `${subject} does not implement ${listed(labels, "and", 4)}.${note}`;
  refuse("unimplemented", message, node.at, stubsFix(symbol, missing), makeAbstract);
}

export function checkOverrides(symbol: ClassSymbol, scope: Scope): void {
  // A parent from the library that cannot be extended here has been refused already.
  const isRefused = (each: ClassSymbol): boolean =>
    !each.file && !canExtend(each) && !/^(Enum|Record)$/.test(each.name);
  if (ancestry(symbol).some(isRefused)) return;
  scope.attempt(symbol.node.at, () => {
    checkImplemented(symbol);
    if (symbol.parents.length > 1)
      for (const name of methodNamesIn(symbol)) checkInherited(symbol, name);
  });
  for (const method of methodsOf(symbol))
    if (!method.implicit) scope.attempt(method.node.at, () => checkMethod(method));
}
