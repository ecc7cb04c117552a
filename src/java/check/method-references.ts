// Method references. Each is checked as the lambda that it stands for.
import { converts } from "../model/conversions";
import { classesOf, effectiveMethods } from "../model/members";
import type { Signature } from "../model/members";
import { asSuper, captured } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { classType, isAbstract, isRaw, isStatic } from "../model/java-types";
import type { JavaType, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import { asTypeName } from "../syntax/parse-expressions";
import type { Expression, ExpressionForm, ExpressionOf, TypeNode } from "../syntax/syntax-tree";
import { optionsFor } from "./calls";
import { functionalArgument } from "./lambdas";
import type { Functional } from "./lambdas";
import {
  meaningOf,
  refuseMissingMember,
  refusePrimitiveReceiver,
  refuseUnknownVariable,
} from "./name-lookup";
import { chooseOverload } from "./overloads";
import type { Passed } from "./overloads";
import type { Scope } from "./scope";
import type { Term, Variable } from "./terms";
import { findType } from "./type-names";
import type { Argument } from "./checked-program";

type Reference = ExpressionOf<"reference">;

interface Referred {
  site: JavaType;
  /** For `value::method`. */
  value: Term | undefined;
  methods: MethodSymbol[];
}

function referred(node: Reference, scope: Scope): Referred {
  const { target, name, at } = node;
  const variable =
    target.kind === "name" && /^[A-Z]\d?$/.test(target.name)
      ? findType(target.name, scope, at)
      : undefined;
  const meaning =
    target.kind === "type" || variable?.kind === "variable" ? undefined : meaningOf(target, scope);
  if (meaning && "packageName" in meaning) refuseUnknownVariable(meaning, scope);
  const value = meaning && "term" in meaning ? meaning.term : undefined;
  const site =
    value?.type ??
    (meaning && "symbol" in meaning ? classType(meaning.symbol) : scope.type(typeNodeOf(node)));
  if (value) refusePrimitiveReceiver(value, scope, at);
  if (name === "new")
    return { site, value, methods: site.kind === "class" ? site.symbol.members.constructors : [] };
  const methods = effectiveMethods(classesOf(site), name);
  return methods.length > 0
    ? { site, value, methods }
    : refuseMissingMember("method", name, site, scope, at);
}

function typeNodeOf({ target, at }: Reference): TypeNode {
  return (
    (target.kind === "type" ? target.type : asTypeName(target)) ??
    refuse("syntax", "A class must stand before ::new.", at)
  );
}

function takes({ params, isVarargs }: MethodSymbol, count: number): boolean {
  return params.length === count || (isVarargs && count >= params.length - 1);
}

/** Whether the lambda's first parameter is the receiver, as in `String::length`. */
function isUnbound(
  { site, value, methods }: Referred,
  params: readonly JavaType[],
  scope: Scope,
  node: Reference,
): boolean {
  if (value || node.name === "new" || !params[0] || !isSubtype(params[0], site)) return false;
  const bound = (types: readonly JavaType[], on: JavaType): MethodSymbol | undefined => {
    const args = types.map((type): Passed => ({
      type,
      fits: (target, context) => converts(captured(type), target, context),
    }));
    const call = {
      site: on,
      options: optionsFor({ site: on, methods }, scope),
      args,
      typeArgs: [],
      trail: scope.program.trail,
      at: node.at,
    };
    return chooseOverload(call).winners[0]?.signature.method;
  };
  const [whole, rest] = [
    bound(params, site),
    bound(params.slice(1), receiverType(site, params[0])),
  ];
  if (whole && isStatic(whole) && rest && !isStatic(rest))
    refuse(
      "ambiguous",
      `${scope.textOf(node)} could be the static method or the instance method of that name.`,
      node.at,
    );
  return !(whole && isStatic(whole));
}

function receiverType(site: JavaType, first: JavaType): JavaType {
  return site.kind === "class" && isRaw(site) ? (asSuper(first, site.symbol) ?? site) : site;
}

/** `item` for the only one, and else `a` to `h`, then `aa` to `hh`, and so on. */
function parameterName(index: number, count: number): string {
  return count === 1 ? "item" : "abcdefgh"[index % 8]!.repeat(1 + Math.floor(index / 8));
}

function asLambda(
  node: Reference,
  what: Referred,
  types: readonly JavaType[],
  scope: Scope,
): ReturnType<Functional["written"]> {
  const { at, start, end, name, target } = node;
  const made = (form: ExpressionForm): Expression => ({ at, start, end, ...form });
  const variable = (word: string, type: JavaType): Variable => ({
    name: `#${word}`,
    at,
    type,
    isFinal: true,
    isInitialized: true,
  });
  const read = (each: Variable): Expression => made({ kind: "name", name: each.name });
  const unbound = isUnbound(what, types, scope, node);
  const params = types.map((type, index) =>
    variable(
      parameterName(index, types.length),
      unbound && index === 0 ? receiverType(what.site, type) : type,
    ),
  );
  const args = params.map(read);
  const call = (receiver: Expression, passed: Expression[]): Expression =>
    made({ kind: "call", target: receiver, name, typeArgs: [], args: passed, open: at });
  if (name === "new") {
    const type = typeNodeOf(node);
    if (type.kind !== "named")
      return { params, body: made({ kind: "new-array", type, sizes: args }) };
    return {
      params,
      body: made({ kind: "new", type: { ...type, args: isRaw(what.site) ? [] : type.args }, args }),
    };
  }
  if (unbound) return { params, body: call(args[0]!, args.slice(1)) };
  const { value } = what;
  const isFixed =
    !value || value.kind === "this" || (value.kind === "field" && !value.field.owner.file);
  if (isFixed) return { params, body: call(target, args) };
  const receiver = variable("receiver", value.type);
  return { params, body: call(read(receiver), args), bound: { variable: receiver, value } };
}

export function referenceArgument(node: Reference, scope: Scope): Argument {
  const what = referred(node, scope);
  const { site, value, methods } = what;
  const [only] = methods;
  if (node.name === "new" && site.kind === "class" && isAbstract(site.symbol))
    refuse(
      "unimplemented",
      `${site.symbol.name} is abstract, so it has no objects of its own to make.`,
      node.at,
    );
  if (value && methods.every(isStatic))
    refuse(
      "static-context",
      `${node.name} is static, so its class must stand before the ::.`,
      node.at,
    );
  const isExact =
    only !== undefined &&
    methods.length === 1 &&
    !only.isVarargs &&
    only.typeParams.length === 0 &&
    !isRaw(site);
  // In `String::length`, the lambda's first parameter is the receiver.
  const receivers = (method: MethodSymbol): number =>
    Number(!value && !method.isConstructor && !isStatic(method));

  function fault({ params }: Signature): string | undefined {
    const usable = methods.filter(
      (method) => !(value && isStatic(method)) && takes(method, params.length - receivers(method)),
    );
    if (site.kind === "array" && node.name === "new" ? params.length !== 1 : usable.length === 0)
      return `no method of that name can be called with the ${params.length} arguments that it would get`;
    if (!isExact) return undefined;
    const wanted = [
      ...(receivers(only) ? [site] : []),
      ...optionsFor(what, scope)[0]!.signature.params,
    ];
    const fits = (param: JavaType, at: number): boolean =>
      (param.kind === "unknown" && wanted[at]!.kind === "primitive") ||
      converts(param, wanted[at]!, "loose");
    return params.every(fits)
      ? undefined
      : "the method does not take the arguments that it would get";
  }

  return functionalArgument(
    node,
    { bodyMayDecide: isExact, fault, written: (types) => asLambda(node, what, types, scope) },
    scope,
  );
}
