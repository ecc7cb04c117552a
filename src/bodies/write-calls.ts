// A call in a body, in the idiom of its operation's mechanism.
import { firstCharacter } from "../codegen/code";
import type { Code } from "../codegen/code";
import { asOperand, coerced, variable } from "../codegen/coercion";
import type { Expression } from "../codegen/coercion";
import { markCallee, markMethod, markReceiver } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { variableFor } from "../codegen/names";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Body } from "./body";
import type { Inner } from "./splicing";
import { isOperand } from "./tree";
import type { Range, Syntax, SyntaxOf } from "./tree";
import type { BodyCall, TypedBody } from "./typed-body";

/**
 * How a call is written: as `name(a, b)`, as `a.name(b)`, or as a call of the method that `owner`
 * has, like `super.name(b)`.
 */
type Callee =
  | { kind: "function"; name: Code }
  | { kind: "method"; name: string }
  | { kind: "inherited"; name: string; owner: string };

/** What a mechanism wants a call to be written as. */
export type Target = Callee & {
  /** The parameter types in the generated code, with the receiver first. */
  params: readonly TypeName[];
  result: TypeName;
  mark?: Mark;
};

export interface CallContext {
  typed: TypedBody;
  module: Module;
  /** What each call is written as. */
  targets: ReadonlyMap<Syntax, Target>;
  /** How each parameter is written. */
  parameters: readonly string[];
  /** Whether the body stands in a class, and its first parameter is `this`. */
  saysThis: boolean;
}

interface WrittenArgument extends Expression {
  /** The comments and line breaks ahead of it. */
  lead?: Code;
  /** Whether it is the body's own first parameter. */
  isSelf?: boolean;
}

/** Whether a call that goes on to the next method has arguments of its own for it. */
export function passesArguments({ goesOn, hasSpread, args, staticTypes }: BodyCall): boolean {
  const isComplete = goesOn && !hasSpread && args.length === staticTypes.length;
  return isComplete && args.some(({ parameter }, at) => parameter !== at);
}

export function callCode(node: Syntax, inner: Inner, context: CallContext): Code {
  const { body, calls } = context.typed;
  const [call, target] = [calls.get(node)!, context.targets.get(node)!];
  if (node.kind !== "call") return asCallback(call, target, context);
  const { args, tail } = writtenArguments(node, call, inner, context);
  const passed = call.goesOn && !passesArguments(call) ? ownArguments(target, context) : args;
  const write = (all: readonly WrittenArgument[]): Expression =>
    withResult(invocation(target, all, tail, context), call, target, context);
  const made =
    call.form === "dotted" && node.chain ? ifPresent(passed, write, context) : write(passed);
  const code = isDelimited(node, body) ? made.code : asOperand(made);
  // Without the semicolon, a bracket would continue the line before.
  return [body.tree.looseStarts.has(node.start) && /[([`]/.test(firstCharacter(code)) && ";", code];
}

/** Whether the punctuation around an expression lets a cast follow it without parentheses. */
function isDelimited({ start, end }: Range, { text }: Body): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 12), start), text.slice(end, end + 12)];
  return /(?:[(,[]|[^<>=!]=|=>|\breturn) *$/.test(before) && /^ *[),;\]]/.test(after);
}

/** Whether a dot may follow an expression as it will be written, which may be with a cast. */
export function staysOperand(node: Syntax, context: CallContext): boolean {
  const call = node.kind === "call" ? context.typed.calls.get(node) : undefined;
  const isCast = call && needsCast(call, context.targets.get(node)!, context);
  return isCast ? !isDelimited(node, context.typed.body) : isOperand(node);
}

function needsCast(call: BodyCall, target: Target, context: CallContext): boolean {
  return !withResult("", call, target, context).isOperand;
}

function markedCallee({ name, mark }: Target): Code {
  return mark ? markCallee(mark, name) : name;
}

/**
 * Writes an operation or `next` that is passed on by name: as the function itself where its types
 * fit, and otherwise as an arrow around the call.
 */
function asCallback(call: BodyCall, target: Target, context: CallContext): Code {
  const { module } = context;
  const types = call.goesOn ? [] : call.staticTypes;
  const fits = target.params.every((type, at) =>
    module.hierarchy.isSubtype(types[at] ?? type, type),
  );
  const isPlain =
    !call.goesOn && target.kind === "function" && fits && !needsCast(call, target, context);
  if (isPlain) return markedCallee(target);
  const scope = module.names.nested();
  const params = types.map((type) => ({ name: scope.claim(variableFor(type)), type }));
  const args = call.goesOn
    ? ownArguments(target, context)
    : params.map(({ name, type }) => variable(name, type));
  const { code } = withResult(invocation(target, args, undefined, context), call, target, context);
  const arrow = [`(${module.parameters(params)}) => `, code];
  return isDelimited(call, context.typed.body) ? arrow : ["(", arrow, ")"];
}

/** The body's own parameters, as the arguments that a bare `next()` passes on. */
function ownArguments({ params }: Target, { parameters, typed }: CallContext): WrittenArgument[] {
  return params.map((_, at) => ({
    code: parameters[at],
    type: typed.signature.params[at]!.type,
    isOperand: true,
    isSelf: at === 0,
  }));
}

/** The arguments with any receiver first, and the comments that go ahead of the closing `)`. */
function writtenArguments(
  node: SyntaxOf<"call">,
  call: BodyCall,
  inner: Inner,
  context: CallContext,
): { args: WrittenArgument[]; tail: Code } {
  const { typed, parameters } = context;
  const between = (start: number, end: number): Code => trivia({ start, end }, typed, inner);
  const receivers = node.callee.kind === "member" ? [node.callee.owner] : [];
  const args = [...receivers, ...node.args].map((arg, at): WrittenArgument => {
    const position = at - receivers.length;
    const known = call.args[at];
    return {
      code: arg.kind === "super" ? parameters[0] : inner(arg),
      type: known?.narrowed,
      isOperand: staysOperand(arg, context),
      isSelf: known?.parameter === 0,
      lead: position >= 0 && between(node.args[position - 1]?.end ?? node.open, arg.start),
    };
  });
  const [receiver] = receivers;
  const aroundDot = receiver && { start: receiver.end, end: call.name.start };
  // The dot may not survive, so comments around it move inside the parentheses.
  const hasComments = aroundDot && typed.body.textOf(aroundDot).includes("/");
  const moved = hasComments && trivia(aroundDot, typed, inner);
  return { args, tail: [moved, between(node.args.at(-1)?.end ?? node.open, node.end)] };
}

/** The pattern of one comment or one character of white space. */
export const TRIVIA = String.raw`(?://.*|/\*[^]*?\*/|\s)`;

/** The comments and line breaks among a call's punctuation. Undefined if there are none. */
function trivia({ start, end }: Range, { body }: TypedBody, inner: Inner): Code {
  const text = body.text.slice(start, end);
  if (!/[\n/]/.test(text)) return undefined;
  const pieces = [...text.matchAll(new RegExp(`${TRIVIA}+`, "g"))];
  return pieces.map(({ 0: piece, index }) =>
    inner({ start: start + index, end: start + index + piece.length }),
  );
}

/** Calls the target, with each argument coerced to its parameter. `tail` precedes the `)`. */
function invocation(
  target: Target,
  given: readonly WrittenArgument[],
  tail: Code,
  { module, typed, saysThis }: CallContext,
): Code {
  const args = given.map((arg, at): WrittenArgument => {
    const wanted = target.params[at];
    return wanted === undefined
      ? arg
      : { ...arg, ...coerced(arg, wanted, module, typed.signature.hierarchy) };
  });
  const list = (all: readonly WrittenArgument[], opening?: Code): Code => [
    "(",
    opening,
    all.map(({ code, lead }, at) => [at > 0 && ",", lead || (at > 0 && " "), code]),
    tail,
    ")",
  ];
  if (target.kind === "function") return [markedCallee(target), list(args)];
  const [receiver, ...others] = args as [WrittenArgument, ...WrittenArgument[]];
  const { name, mark } = target;
  // A line break ahead of the receiver could end a `return`, so it moves inside the parentheses.
  const rest = list(others, others[0]?.lead ? undefined : receiver.lead);
  if (target.kind === "method") return [markReceiver(mark!, asOperand(receiver)), `.${name}`, rest];
  if (saysThis && receiver.isSelf) return [markMethod(mark!, `super.${name}`, "this"), rest];
  return [markMethod(mark!, `${target.owner}.prototype.${name}`), ".call", list(args)];
}

/** Where the call's static type is narrower than TypeScript can see, a cast says so. */
function withResult(
  code: Code,
  { result, isDiscarded }: BodyCall,
  target: Target,
  { module, typed }: CallContext,
): Expression {
  const made = { code, type: target.result, isOperand: true };
  if (result === undefined || result === VOID || isDiscarded) return made;
  return coerced(made, typed.signature.hierarchy.withoutVariables(result), module);
}

/** Writes `a?.speak(b)` with a helper, since `speak` may be a function, which `?.` cannot skip. */
function ifPresent(
  [receiver, ...others]: readonly WrittenArgument[],
  write: (args: WrittenArgument[]) => Expression,
  { module }: CallContext,
): Expression {
  const name = module.once("present value", () => module.names.claim("present"));
  const call = write([{ code: name, type: receiver!.type, isOperand: true }, ...others]);
  return {
    code: [module.helpers.use("ifPresent"), "(", receiver!.code, `, (${name}) => `, call.code, ")"],
    isOperand: true,
  };
}
