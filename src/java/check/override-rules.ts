// What an override must keep, and what a class must implement.
import { listed } from "../../types/wording";
import { isChecked } from "../flow/exceptions";
import { canExtend, canOverride } from "../library/supported";
import {
  abstractMethodsOf,
  effectiveMethods,
  haveSameErasedParams,
  isInheritedBy,
  isSubsignature,
  methodNamesIn,
  methodsNamed,
  overrides,
  signatureIn,
  VISIBILITIES,
  visibilityOf,
} from "../model/members";
import { className, methodText, ownedMethodText, paramTexts, typeText } from "../model/naming";
import { erased, substituted } from "../model/substitution";
import { isIdentical, isSubtype, isWithinBound } from "../model/subtyping";
import {
  ancestry,
  isAbstract,
  isStatic,
  isSubclass,
  methodsOf,
  selfType,
  VOID,
} from "../model/types";
import type { ClassSymbol, MethodSymbol } from "../model/types";
import { insertion, refuse, replacement, unsupported } from "../refusal";
import type { Mend } from "../refusal";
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

function widerAccess(method: MethodSymbol, wanted: string, text: string): Mend {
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

function checkOverride(method: MethodSymbol, other: MethodSymbol, within: ClassSymbol): void {
  const isOwn = method.owner === within;
  const at = isOwn ? method.node.at : within.node.at;
  const verb = isStatic(method)
    ? "hide"
    : other.owner.kind === "interface" && method.owner.kind !== "interface"
      ? "implement"
      : "override";
  const fail = (reason: string, mend?: Mend): never =>
    refuse(
      "bad-override",
      `${ownedMethodText(method)} cannot ${verb} ${ownedMethodText(other)}: ${reason}.`,
      at,
      isOwn && mend,
    );
  if (isStatic(method) !== isStatic(other)) fail("one is static and the other is not");
  if (other.modifiers.has("final")) fail("that one is final");
  if (method.modifiers.has("default") && other.owner.kind !== "interface")
    fail("every class has Object's, which beats any default");
  const wanted = visibilityOf(other);
  if (VISIBILITIES.indexOf(visibilityOf(method)) < VISIBILITIES.indexOf(wanted))
    fail(
      `that one is ${wanted === "package" ? "visible in its package" : wanted}, and this one is less visible`,
      isOwn ? widerAccess(method, wanted, within.file!.text) : undefined,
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
    unsupported(`Overriding ${ownedMethodText(other)}`, at);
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
  const isAccessor =
    method.params.length === 0 && owner.node.components.some(({ name }) => name === method.name);
  if (!claim || isAccessor || (overridden.length > 0 && !isStatic(method))) return;
  const near =
    inherited.find(({ params }) => params.length === method.params.length) ?? inherited[0];
  const reason = isStatic(method)
    ? "A static method can only hide another."
    : !near
      ? "No parent has a method of that name."
      : visibilityOf(near) === "private"
        ? `${ownedMethodText(near)} is private.`
        : `${ownedMethodText(near)} has other parameters, so this only overloads it.`;
  refuse(
    "bad-override",
    `${methodText(method)} is marked @Override, but overrides nothing. ${reason}`,
    claim.at,
    replacement("Remove @Override", claim.at, claim.end, ""),
  );
}

/** Methods that meet only in this class: an inherited one that implements an interface's, or two from interfaces. */
function checkMeetings(symbol: ClassSymbol, name: string): void {
  const all = methodsNamed([symbol], name).filter(({ owner }) => owner.kind === "interface");
  const signature = (method: MethodSymbol): ReturnType<typeof signatureIn> =>
    signatureIn(selfType(symbol), method);
  const left = effectiveMethods([symbol], name).filter(({ owner }) => owner !== symbol);
  for (const method of left) {
    for (const other of all) {
      if (
        isSubclass(method.owner, other.owner) ||
        isSubclass(other.owner, method.owner) ||
        (!method.owner.file && !other.owner.file)
      )
        continue;
      if (visibilityOf(method) === "private" || visibilityOf(other) === "private") continue;
      if (!isSubsignature(signature(method), signature(other))) {
        if (
          !left.includes(other) ||
          isSubsignature(signature(other), signature(method)) ||
          !haveSameErasedParams(method.params, other.params)
        )
          continue;
        refuse(
          "conflict",
          `${className(symbol)} inherits ${ownedMethodText(method)} and ${ownedMethodText(other)}, which are the same once erased.`,
          symbol.node.at,
        );
      }
      if (method.owner.kind !== "interface" && !isAbstract(method))
        checkOverride(method, other, symbol);
      if (!left.includes(other)) continue;
      const pair = `${className(symbol)} inherits ${methodText(method)} from both ${method.owner.name} and ${other.owner.name}`;
      if (!resultFits(method, other, symbol) && !resultFits(other, method, symbol))
        refuse("conflict", `${pair}, with results that do not agree.`, symbol.node.at);
      if (method.modifiers.has("default"))
        refuse(
          "conflict",
          `${pair}, and neither overrides the other. It must declare its own.`,
          symbol.node.at,
          stubs(symbol, [method]),
        );
    }
  }
}

function stubs(symbol: ClassSymbol, methods: readonly MethodSymbol[]): Mend {
  const texts = methods.map((method) => {
    const { params, result, typeParams } = signatureIn(selfType(symbol), method);
    const declared = paramTexts({ params, isVarargs: method.isVarargs }).map(
      (type, at) => `${type} ${method.node.params[at]!.name}`,
    );
    const generic = typeParams.length > 0 ? `<${typeParams.map(typeText).join(", ")}> ` : "";
    const head = `${symbol.kind === "interface" ? "default" : "public"} ${generic}${typeText(result)} ${method.name}(${declared.join(", ")})`;
    return `\n    @Override\n    ${head} {\n${isIdentical(result, VOID) ? "" : "        throw new UnsupportedOperationException();\n"}    }\n`;
  });
  return insertion(
    `Add ${listed(methods.map(methodText), "and", 3)}`,
    symbol.node.close,
    texts.join(""),
  );
}

function checkImplemented(symbol: ClassSymbol): void {
  const constants = [...symbol.members.fields.values()].filter(({ node }) => node.isEnumConstant);
  const leavesToConstants =
    constants.length > 0 &&
    constants.every(({ node: { initializer } }) => initializer?.kind === "new" && initializer.body);
  const missing = isAbstract(symbol) || leavesToConstants ? [] : abstractMethodsOf(symbol);
  const [first] = missing;
  if (!first) return;
  const { node } = symbol;
  const mayBeAbstract =
    symbol.kind === "class" &&
    symbol.name !== "" &&
    insertion(`Make ${symbol.name} abstract`, node.at, "abstract ");
  const lacking = constants.find(
    ({ node: { initializer } }) => initializer?.kind === "new" && !initializer.body,
  );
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
      mayBeAbstract,
    );
  const near = symbol.members.methods.get(first.name)?.[0];
  const note = near
    ? ` Its ${methodText(near)} has other parameters, so it only overloads that.`
    : "";
  const subject = symbol.name === "" ? `This ${className(symbol)}` : symbol.name;
  const message = `${subject} does not implement ${listed(
    missing.map((each) =>
      ownedMethodText({ ...each, params: signatureIn(selfType(symbol), each).params }),
    ),
    "and",
    4,
  )}.${note}`;
  refuse("unimplemented", message, node.at, stubs(symbol, missing), mayBeAbstract);
}

export function checkOverrides(symbol: ClassSymbol, scope: Scope): void {
  // Of such a parent we know too little, and it has been refused already.
  if (
    ancestry(symbol).some(
      (each) => !each.file && !canExtend(each) && !/^(Enum|Record)$/.test(each.name),
    )
  )
    return;
  scope.attempt(symbol.node.at, () => {
    checkImplemented(symbol);
    if (symbol.parents.length > 1)
      for (const name of methodNamesIn(symbol)) checkMeetings(symbol, name);
  });
  for (const method of methodsOf(symbol))
    if (!method.implicit) scope.attempt(method.node.at, () => checkMethod(method));
}
