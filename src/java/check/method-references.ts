// Method references. Each is checked as the lambda that it stands for.
import { converts } from "../model/conversions";
import { classesOf, effectiveMethods } from "../model/members";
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
  checkReceiver,
  meaningOf,
  refuseMissingMember,
  refuseUnknownVariable,
} from "./name-lookup";
import { chooseOverload } from "./overloads";
import type { PassedArgument } from "./overloads";
import type { Scope } from "./scope";
import { parameterVariable } from "./terms";
import type { Term, Variable } from "./terms";
import type { Argument } from "./checked-program";

type Reference = ExpressionOf<"reference">;

/** What stands before the `::`, and its methods of the name that stands after. */
interface Referent {
  site: JavaType;
  /** For `value::method`. */
  value: Term | undefined;
  methods: MethodSymbol[];
}

/** The type before the `::`, and the value if what stands there is one. */
function qualifierOf(node: Reference, scope: Scope): Pick<Referent, "site" | "value"> {
  const { target, at } = node;
  // `meaningOf` would refuse a type parameter, as in `T::compareTo`.
  const isTypeParameter =
    target.kind === "name" &&
    [...scope.outwards()].some((outer) => outer.scope.types.get(target.name)?.kind === "variable");
  if (target.kind === "type" || isTypeParameter)
    return { site: scope.type(typeNodeOf(node)), value: undefined };
  const meaning = meaningOf(target, scope);
  if ("packageName" in meaning) refuseUnknownVariable(meaning, scope);
  if ("symbol" in meaning) return { site: classType(meaning.symbol), value: undefined };
  checkReceiver(meaning.term, scope, at);
  return { site: meaning.term.type, value: meaning.term };
}

function referentOf(node: Reference, scope: Scope): Referent {
  const { name, at } = node;
  const { site, value } = qualifierOf(node, scope);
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
  { site, value, methods }: Referent,
  params: readonly JavaType[],
  scope: Scope,
  node: Reference,
): boolean {
  if (value || node.name === "new" || !params[0] || !isSubtype(params[0], site)) return false;
  const winner = (types: readonly JavaType[], on: JavaType): MethodSymbol | undefined => {
    const args = types.map((type): PassedArgument => ({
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
  const takesAll = winner(params, site);
  const takesRest = winner(params.slice(1), receiverType(site, params[0]));
  if (takesAll && isStatic(takesAll) && takesRest && !isStatic(takesRest))
    refuse(
      "ambiguous",
      `${scope.textOf(node)} could be the static method or the instance method of that name.`,
      node.at,
    );
  return !(takesAll && isStatic(takesAll));
}

/** In `List::size` the raw type gets its arguments from the lambda's first parameter. */
function receiverType(site: JavaType, first: JavaType): JavaType {
  return site.kind === "class" && isRaw(site) ? (asSuper(first, site.symbol) ?? site) : site;
}

/** `item` for the only one, and else `a` to `h`, then `aa` to `hh`, and so on. */
function parameterName(index: number, count: number): string {
  return count === 1 ? "item" : "abcdefgh"[index % 8]!.repeat(1 + Math.floor(index / 8));
}

function asLambda(
  node: Reference,
  referent: Referent,
  types: readonly JavaType[],
  scope: Scope,
): ReturnType<Functional["written"]> {
  const { at, start, end, name, target } = node;
  const made = (form: ExpressionForm): Expression => ({ at, start, end, ...form });
  const variable = (word: string, type: JavaType): Variable =>
    parameterVariable({ name: `#${word}`, at, isFinal: true }, type);
  const read = (each: Variable): Expression => made({ kind: "name", name: each.name });
  const unbound = isUnbound(referent, types, scope, node);
  const params = types.map((type, index) =>
    variable(
      parameterName(index, types.length),
      unbound && index === 0 ? receiverType(referent.site, type) : type,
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
      body: made({
        kind: "new",
        type: { ...type, args: isRaw(referent.site) ? [] : type.args },
        args,
      }),
    };
  }
  if (unbound) return { params, body: call(args[0]!, args.slice(1)) };
  const { value } = referent;
  // A receiver is evaluated once, unless it cannot change, as `this` and `System.out` cannot.
  const isFixed =
    !value || value.kind === "this" || (value.kind === "field" && !value.field.owner.file);
  if (isFixed) return { params, body: call(target, args) };
  const receiver = variable("receiver", value.type);
  return { params, body: call(read(receiver), args), bound: { variable: receiver, value } };
}

/** Whether the reference means one method, whose parameters are known without a target. */
function isExact({ site, methods }: Referent): boolean {
  const [only, other] = methods;
  return (
    only !== undefined && !other && !only.isVarargs && only.typeParams.length === 0 && !isRaw(site)
  );
}

/** Why the reference cannot stand for a lambda with these parameters. Undefined if it may. */
function referenceFault(
  node: Reference,
  referent: Referent,
  params: readonly JavaType[],
  scope: Scope,
): string | undefined {
  const { site, value, methods } = referent;
  // In `String::length`, the lambda's first parameter is the receiver.
  const receivers = (method: MethodSymbol): JavaType[] =>
    value || method.isConstructor || isStatic(method) ? [] : [site];
  const isUsable = (method: MethodSymbol): boolean =>
    !(value && isStatic(method)) && takes(method, params.length - receivers(method).length);
  const makesArray = site.kind === "array" && node.name === "new";
  if (makesArray ? params.length !== 1 : !methods.some(isUsable))
    return `no method of that name can be called with the ${params.length} arguments that it would get`;
  if (!isExact(referent)) return undefined;
  const { signature } = optionsFor(referent, scope)[0]!;
  const wanted = [...receivers(signature.method), ...signature.params];
  const fits = (param: JavaType, at: number): boolean =>
    (param.kind === "unknown" && wanted[at]!.kind === "primitive") ||
    converts(param, wanted[at]!, "loose");
  return params.every(fits)
    ? undefined
    : "the method does not take the arguments that it would get";
}

export function referenceArgument(node: Reference, scope: Scope): Argument {
  const referent = referentOf(node, scope);
  const { site, value, methods } = referent;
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
  return functionalArgument(
    node,
    {
      bodyMayDecide: isExact(referent),
      fault: ({ params }) => referenceFault(node, referent, params, scope),
      written: (types) => asLambda(node, referent, types, scope),
    },
    scope,
  );
}
