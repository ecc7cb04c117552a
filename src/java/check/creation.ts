// `new` for objects, and calls of one constructor from another.
import { withArticle } from "../../types/wording";
import { classesOf, isAccessible, memberClassNamed, signatureIn } from "../model/members";
import type { Signature } from "../model/members";
import { className, methodText, typeText } from "../model/type-texts";
import { asSuper, objectType, settled, substituted } from "../model/substitution";
import {
  classType,
  isAbstract,
  isInterface,
  isSubclass,
  ownArguments,
  selfType,
  VOID,
} from "../model/java-types";
import type { ClassSymbol, ClassType, FieldSymbol, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { Expression, ExpressionOf, NamedType, Range } from "../syntax/syntax-tree";
import { pendingArgument } from "./arguments";
import { invoke } from "./invocations";
import type { Invoked } from "./invocations";
import { enclosingThis } from "./name-lookup";
import type { Scope } from "./scope";
import { termAt } from "./terms";
import type { Term, TermOf } from "./terms";
import { checkClassAccess, enclosingArguments, namedSymbol } from "./type-names";
import type { Argument } from "./checked-program";

/**
 * The object that a new object of an inner class belongs to, where the code does not say. The
 * search goes outwards, and starts at the class `from`.
 */
function impliedOuter(
  symbol: ClassSymbol,
  range: Range,
  scope: Scope,
  from: ClassSymbol | undefined,
): Term | undefined {
  if (!symbol.isInner) return undefined;
  let around = from;
  while (around && !isSubclass(around, symbol.enclosing!)) around = around.enclosing;
  return enclosingThis(around ?? symbol.enclosing!, `The inner class ${symbol.name}`, range, scope);
}

/** With the diamond, a constructor is a generic method that returns its class. */
function diamondSignature(type: ClassType, constructor: MethodSymbol): Signature {
  const signature = signatureIn(type, constructor);
  const { typeParams, allParams } = type.symbol;
  const bounds = typeParams.map(({ upper }) => substituted(upper, allParams, type.args));
  return {
    ...signature,
    typeParams: [...typeParams, ...signature.typeParams],
    bounds: [...bounds, ...signature.bounds],
    result: type,
  };
}

interface Construction {
  type: ClassType;
  args: readonly Expression[];
  at: number;
  isDiamond?: boolean;
  /** A subclass may call a protected constructor. */
  isForSubclass: boolean;
}

function construct(
  { type, args, at, isDiamond, isForSubclass }: Construction,
  scope: Scope,
): Invoked {
  const { symbol } = isInterface(type) ? objectType() : type;
  const options = symbol.members.constructors.map((constructor) => ({
    signature: isDiamond
      ? diamondSignature(type, constructor)
      : { ...signatureIn(type, constructor), result: type },
    isAccessible: constructor.modifiers.has("protected")
      ? isForSubclass || symbol.packageName === scope.owner.packageName
      : isAccessible(constructor, scope.owner),
  }));
  if (options.length === 0)
    refuse("access", `${symbol.name} has no constructor that can be called.`, at);
  const passed = args.map((arg) => scope.argument(arg));
  const invoked = invoke(
    { site: type, options, args: passed, typeArgs: [], at, open: at, name: className(type.symbol) },
    scope,
  );
  // An unchecked argument erases a method's result, and a constructor's only with the diamond.
  return invoked.result === VOID
    ? { ...invoked, result: isDiamond ? classType(type.symbol) : type }
    : invoked;
}

function createdType(written: NamedType, outer: Term | undefined, scope: Scope): ClassType {
  const isDiamond = written.args?.length === 0;
  if (!outer && !isDiamond) {
    const type = scope.type(written);
    if (type.kind !== "class")
      refuse(
        "type-mismatch",
        `${typeText(type)} is erased before the run, so new cannot make one.`,
        written.at,
      );
    return type;
  }
  const symbol = outer
    ? memberClassNamed(classesOf(outer.type)[0]!, written.name)
    : namedSymbol(written, scope);
  if (outer && symbol && symbol.kind !== "variable" && !symbol.isInner)
    refuse(
      "type-mismatch",
      `${symbol.name} is static, so it is made with new alone, and no object before it.`,
      written.at,
    );
  if (!symbol || symbol.kind === "variable")
    refuse("unknown-name", `There is no inner class called ${written.name} here.`, written.at);
  if (isDiamond && symbol.typeParams.length === 0)
    refuse("type-mismatch", `${symbol.name} is not generic, so it takes no <>.`, written.at);
  const around = outer
    ? asSuper(outer.type, symbol.enclosing!)!.args
    : (enclosingArguments(symbol, written, scope) ?? []);
  const own = isDiamond ? symbol.typeParams : (written.args ?? []).map((arg) => scope.type(arg));
  const args = [...around, ...own];
  return classType(
    checkClassAccess(symbol, scope, written.at),
    args.length === symbol.allParams.length ? args : [],
  );
}

function enumConstantOf(node: Expression, scope: Scope): FieldSymbol | undefined {
  const field = scope.traits.initializes;
  return field?.node.isEnumConstant && field.node.initializer === node ? field : undefined;
}

function checkInstantiable(
  node: ExpressionOf<"new">,
  type: ClassType,
  isEnumConstant: boolean,
): void {
  const { at, body } = node;
  const { symbol } = type;
  if (symbol.kind === "enum" && !isEnumConstant)
    refuse(
      "type-mismatch",
      `${symbol.name} is an enum, so its constants are its only objects.`,
      at,
    );
  if (isAbstract(symbol) && !body) {
    const what = isInterface(type) ? "an interface" : "abstract";
    const message = `${symbol.name} is ${what}, so new needs a class that completes it.`;
    refuse("unimplemented", message, at);
  }
  if (ownArguments(type).some(({ kind }) => kind === "wildcard"))
    refuse(
      "type-mismatch",
      `new needs exact type arguments, not the wildcards of ${typeText(type)}.`,
      at,
    );
  if (isInterface(type) && node.args.length > 0)
    refuse(
      "no-method",
      `${symbol.name} is an interface, so it has no constructor to take arguments.`,
      node.args[0]!.at,
    );
}

export function newArgument(node: ExpressionOf<"new">, scope: Scope): Argument {
  const { at, body } = node;
  const given = node.outer && scope.value(node.outer);
  const type = createdType(node.type, given, scope);
  const { symbol } = type;
  const enumConstant = enumConstantOf(node, scope);
  checkInstantiable(node, type, enumConstant !== undefined);
  const outer = given ?? impliedOuter(symbol, node, scope, scope.owner);
  const isDiamond = node.type.args?.length === 0;
  const { invocation, result, inference } = construct(
    { type, args: node.args, at, isDiamond, isForSubclass: body !== undefined },
    scope,
  );
  const term: TermOf<"new"> = termAt(node, result, {
    kind: "new",
    outer,
    enumConstant,
    ...invocation,
  });
  if (body)
    inference.afterwards.push(() => {
      term.body = scope.program.rules.localClass(body, scope, settled(result) as ClassType);
      term.type = selfType(term.body);
    });
  return pendingArgument(node, term, inference, scope);
}

/**
 * Checks `this(...)` or `super(...)`. Without `node` it gives the `super()` that the compiler
 * supplies, or undefined in an enum or a record.
 */
export function constructorCall(
  node: ExpressionOf<"constructor-call"> | undefined,
  range: Range,
  outerScope: Scope,
): Term | undefined {
  const scope = outerScope.nested({ isBeforeSuper: true });
  const { owner } = scope;
  const isSuper = node?.isSuper ?? true;
  if (isSuper && owner.kind !== "class") {
    if (!node) return undefined;
    const message = `The constructor of ${withArticle(owner.kind)} cannot call super.`;
    refuse("bad-statement", message, range.at);
  }
  const type = isSuper ? owner.parents[0]! : selfType(owner);
  const { constructors } = type.symbol.members;
  if (!node && constructors.every(({ params, isVarargs }) => params.length > Number(isVarargs))) {
    const reason = `${type.symbol.name} has no constructor without parameters`;
    const others = constructors.map(methodText).join(", ");
    const message = `${owner.name} must start its constructor with super(...), since ${reason}.`;
    refuse("no-method", `${message} It has ${others}.`, range.at);
  }
  const given = node?.outer && scope.value(node.outer);
  const outer =
    given ?? (isSuper ? impliedOuter(type.symbol, range, scope, owner.enclosing) : undefined);
  const { invocation, inference } = construct(
    { type, args: node?.args ?? [], at: range.at, isForSubclass: true },
    scope,
  );
  inference.finish(range.at);
  return termAt(range, VOID, {
    kind: "constructor-call",
    outer,
    isSuper,
    isImplicit: !node,
    ...invocation,
  });
}
