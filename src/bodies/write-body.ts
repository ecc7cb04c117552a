// A typed body as code: its own text, with each call in its mechanism's idiom, and with the casts
// that strict TypeScript needs.
import { call } from "../codegen/code";
import type { Code } from "../codegen/code";
import { asOperand } from "../codegen/coercion";
import { markBodyLog } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { erased, isNullable, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Place } from "../types/problem";
import { renamedTo, NEXT } from "./body";
import { CONSOLE_METHODS } from "./host-names";
import { Splicer } from "./splicing";
import type { Splice } from "./splicing";
import { typeNameOf } from "./static-type";
import { rangeOf } from "./tree";
import type { Name, Range, Syntax, SyntaxOf } from "./tree";
import type { BodyCall, TypedBody } from "./typed-body";
import { callCode, staysOperand, TRIVIA } from "./write-calls";
import type { CallContext, Target } from "./write-calls";

interface BodyOptions {
  module: Module;
  targetOf(call: BodyCall): Target;
  /** How each parameter is written, where that is not by its name. */
  parameters?: readonly string[];
  /** Whether the body stands in a class, and its first parameter is `this`. */
  saysThis?: boolean;
  /** The part of the text to write. The default is the whole body. */
  range?: Range;
  /** The place that owns the code written for an offset. The default is the offset's line. */
  placeAt?(offset: number): Place;
}

export function writeBody(typed: TypedBody, options: BodyOptions): Code {
  const { body, signature } = typed;
  const {
    module,
    saysThis = false,
    parameters = signature.params.map(({ name }) => name),
  } = options;
  const targets = new Map([...typed.calls].map(([node, each]) => [node, options.targetOf(each)]));
  const context = { typed, module, targets, parameters, saysThis };
  const calls = [...typed.calls.keys()].map((node): Splice => ({
    ...rangeOf(node),
    write: (inner) => [isShorthand(node) && `${node.name}: `, callCode(node, inner, context)],
  }));
  const splices = [
    ...typed.nullsAllowed.map((node) => assertedNonNull(node, context)),
    ...expressionSplices(context),
    ...calls,
    ...annotationSplices(context),
    ...nameSplices(context),
    ...typeSplices(context),
  ];
  const splicer = new Splicer(body, options.placeAt ?? linePlaces(typed), splices);
  return splicer.code(options.range ?? body.trimmed);
}

/** Gives the same object for all of a line, so that the printer joins its pieces into one span. */
function linePlaces({ body, signature }: TypedBody): (offset: number) => Place {
  const places: Place[] = [];
  return (offset) => {
    const line = body.lineAt(offset);
    return (places[line] ??= { ...signature.place, line });
  };
}

function isShorthand(node: Syntax): node is Name {
  return node.kind === "name" && node.isShorthand === true;
}

function replacing(range: Range, code: Code): Splice {
  return { ...rangeOf(range), write: () => code };
}

function wrapping(range: Range, wrap: (code: Code) => Code): Splice {
  return { ...rangeOf(range), write: (inner) => wrap(inner(range)) };
}

function assertedNonNull(node: Syntax, context: CallContext): Splice {
  return wrapping(node, (code) => [
    asOperand({ code, isOperand: staysOperand(node, context) }),
    "!",
  ]);
}

function expressionSplices(context: CallContext): Splice[] {
  const { typed } = context;
  return [...typed.types].flatMap(([node, { type }]) => {
    if (node.kind === "new" && typeof type === "string")
      return reifiedNew(node, type, context) ?? [];
    if (node.kind === "cast" && typeof type === "string")
      return acceptedCast(node, type, context) ?? [];
    if (node.kind === "call" && isConsole(node.callee)) return wrapping(node.callee, markBodyLog);
    return linkAfterCall(node, typed) ?? [];
  });
}

/** Gives `new Crate<Apple>(...)` its type token, if that instantiation is reified. */
function reifiedNew(
  node: SyntaxOf<"new">,
  type: TypeName,
  { typed, module }: CallContext,
): Splice | undefined {
  const { instantiations } = typed.signature.hierarchy;
  if (node.typeArguments.length === 0 || !instantiations.includes(type)) return undefined;
  return wrapping(node, (code) => call(module.helpers.use("withType"), [code, module.token(type)]));
}

/**
 * Java can cast null to anything, and a class to an interface that it lacks. TypeScript needs a `!`
 * or `as unknown` first.
 */
function acceptedCast(
  { value, isAngled }: SyntaxOf<"cast">,
  type: TypeName,
  context: CallContext,
): Splice | undefined {
  const { types, signature } = context.typed;
  const { hierarchy } = signature;
  const given = typeNameOf(types.get(value)?.narrowed);
  if (isAngled || type === OBJECT || given === undefined) return undefined;
  if (given !== NULL) {
    if (!hierarchy.overlaps(given, type)) return undefined;
    const [from, to] = [erased(nonNull(given)), erased(nonNull(type))];
    const areRelated = hierarchy.isSubtype(from, to) || hierarchy.isSubtype(to, from);
    if (!areRelated) return wrapping(value, (code) => [code, " as unknown"]);
  }
  const mayBeNull = given === NULL || isNullable(given);
  return mayBeNull && !isNullable(type) ? assertedNonNull(value, context) : undefined;
}

function isConsole(callee: Syntax): boolean {
  if (callee.kind !== "member" || callee.owner.kind !== "name" || callee.owner.local) return false;
  return callee.owner.name === "console" && CONSOLE_METHODS.includes(callee.key.name);
}

const LEADING_TRIVIA = new RegExp(`^${TRIVIA}*`);

/**
 * In `a?.speak().length` the rewritten call is not part of an optional chain, so the link after it
 * needs its own `?.`.
 */
function linkAfterCall(node: Syntax, { calls, body }: TypedBody): Splice | undefined {
  const link = node.kind === "call" ? node.callee : node;
  if ((link.kind !== "member" && link.kind !== "index") || link.chain !== "later") return undefined;
  const { owner } = link;
  if (!calls.has(owner.kind === "non-null" ? owner.value : owner)) return undefined;
  const gap = body.text.slice(owner.end).match(LEADING_TRIVIA)![0];
  const start = owner.end + gap.length;
  return replacing({ start, end: start + 1 }, body.text[start] === "." ? "?." : "?.[");
}

function annotationSplices({ typed, module }: CallContext): Splice[] {
  const { hierarchy } = typed.signature;
  return [...typed.widened].map(([name, type]) =>
    wrapping(name, (code) => [code, `: ${module.type(hierarchy.withoutVariables(type))}`]),
  );
}

function nameSplices({ typed: { body, signature }, parameters }: CallContext): Splice[] {
  const names = signature.params.map(({ name }) => name);
  // `this` and `next()` are written with the parameters' names, which no local may then hide.
  const needsParameters = body.tree.selves.length > 0 || body.mentions(NEXT);
  const renamed = body.tree.names.flatMap((node) => {
    const position = names.indexOf(node.name);
    if (position < 0 || node.role === "type" || (node.local && !needsParameters)) return [];
    const name = node.local ? body.spareNameFor(node.name, names) : parameters[position]!;
    return name === node.name ? [] : replacing(node, renamedTo(node, name).text);
  });
  return [...renamed, ...body.tree.selves.map((self) => replacing(self, parameters[0]))];
}

/** `Object` and a plain `Crate` mean in a body what they mean in the rest of the playground. */
function typeSplices({ typed: { body, fieldUses }, module }: CallContext): Splice[] {
  // Only TypeScript's own Object has a `toString` to call.
  const keepsObject = fieldUses.some(
    ({ owner, key }) => owner === OBJECT && key.name in Object.prototype,
  );
  return body.outsideNames.flatMap((node) => {
    if (node.role !== "type") return [];
    const isRaw =
      module.hierarchy.get(node.name)?.params?.length && !/^\s*</.test(body.text.slice(node.end));
    return isRaw || (node.name === OBJECT && !keepsObject)
      ? replacing(node, module.type(node.name))
      : [];
  });
}
