// A call in a body, in the idiom of its operation's mechanism.
import { firstCharacter } from "../codegen/code";
import type { Code } from "../codegen/code";
import { asOperand, coerced } from "../codegen/coercion";
import type { Expression } from "../codegen/coercion";
import { markCallee, markMethod, markReceiver } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Inner } from "./splicing";
import { isOperand } from "./tree";
import type { Range, Syntax, SyntaxOf } from "./tree";
import type { BodyCall, TypedBody } from "./typed-body";

/** What a call is written as: `name(a, b)`, `a.name(b)`, or `owner`'s own method, as `super.name(b)` is. */
export type Callee =
  | { kind: "function"; name: Code }
  | { kind: "method"; name: string }
  | { kind: "inherited"; name: string; owner: string };

export type Target = Callee & {
  /** As TypeScript has them, with the receiver first. */
  params: readonly TypeName[];
  result: TypeName;
  mark?: Mark;
};

export interface CallContext {
  typed: TypedBody;
  module: Module;
  /** How each parameter is written. */
  parameters: readonly string[];
  /** Whether the body stands in a class, and its first parameter is `this`. */
  saysThis: boolean;
}

interface Written extends Expression {
  /** The comments and line breaks ahead of it. */
  lead?: Code;
  isSelf?: boolean;
}

/** Whether a call that goes on to the next method has arguments of its own for it. */
export function passesArguments({ goesOn, hasSpread, args, staticTypes }: BodyCall): boolean {
  const isComplete = goesOn && !hasSpread && args.length === staticTypes.length;
  return isComplete && args.some(({ parameter }, at) => parameter !== at);
}

export function callCode(node: Syntax, call: BodyCall, target: Target, inner: Inner, context: CallContext): Code {
  if (node.kind !== "call") {
    if (!call.goesOn) return asCallback(call, target, context);
    return ["(() => ", applied(target, ownArguments(target, context), undefined, context), ")"];
  }
  const { args, tail } = writtenArguments(node, call, inner, context);
  const passed = call.goesOn && !passesArguments(call) ? ownArguments(target, context) : args;
  const isOptional = call.form === "dotted" && node.chain !== undefined;
  const write = (all: readonly Written[]): Code =>
    withResult(applied(target, all, tail, context), call, target, context);
  const code = isOptional ? ifPresent(passed, write, context) : write(passed);
  // Without the semicolon, a bracket would continue the line before.
  return [context.typed.body.tree.looseStarts.has(node.start) && /[([`]/.test(firstCharacter(code)) && ";", code];
}

function traced({ name, mark }: Target): Code {
  return mark ? markCallee(mark, name) : name;
}

/** An operation that is passed on by name. */
function asCallback({ result }: BodyCall, target: Target, { module, typed }: CallContext): Code {
  const type = result === undefined ? target.result : typed.signature.hierarchy.withoutVariables(result);
  if (module.hierarchy.isSubtype(target.result, type)) return traced(target);
  return ["(", traced(target), ` as (...args: unknown[]) => ${module.type(type)})`];
}

function ownArguments({ params }: Target, { parameters, typed }: CallContext): Written[] {
  return params.map((_, at) => ({
    code: parameters[at],
    type: typed.signature.params[at]!.type,
    isOperand: true,
    isSelf: at === 0,
  }));
}

function writtenArguments(
  node: SyntaxOf<"call">,
  call: BodyCall,
  inner: Inner,
  { typed, parameters }: CallContext,
): { args: Written[]; tail: Code } {
  const between = (start: number, end: number): Code => trivia({ start, end }, typed, inner);
  const receivers = node.callee.kind === "member" ? [node.callee.owner] : [];
  const args = [...receivers, ...node.args].map((arg, at): Written => {
    const position = at - receivers.length;
    const known = call.args[at];
    return {
      code: arg.kind === "super" ? parameters[0] : inner(arg),
      type: known?.narrowed,
      isOperand: isOperand(arg),
      isSelf: known?.parameter === 0,
      lead: position >= 0 && between(node.args[position - 1]?.end ?? node.open, arg.start),
    };
  });
  const beforeName = receivers[0] && between(receivers[0].end, call.name.start);
  const comments = receivers[0] && typed.body.text.slice(receivers[0].end, call.name.start).includes("/") && beforeName;
  return { args, tail: [comments, between(node.args.at(-1)?.end ?? node.open, node.end)] };
}

/** The comments and line breaks among a call's punctuation. Undefined if there are none. */
function trivia({ start, end }: Range, { body }: TypedBody, inner: Inner): Code {
  const text = body.text.slice(start, end);
  if (!/[\n/]/.test(text)) return undefined;
  const pieces = [...text.matchAll(/(?:\/\/.*|\/\*[^]*?\*\/|\s)+/g)];
  return pieces.map(({ 0: piece, index }) => inner({ start: start + index, end: start + index + piece.length }));
}

function applied(
  target: Target,
  given: readonly Written[],
  tail: Code,
  { module, typed, saysThis }: CallContext,
): Code {
  const args = given.map((arg, at): Written => {
    const wanted = target.params[at];
    return wanted === undefined ? arg : { ...arg, ...coerced(arg, wanted, module, typed.signature.hierarchy) };
  });
  const list = (all: readonly Written[], first?: Code): Code => [
    "(",
    first,
    all.map(({ code, lead }, at) => [at > 0 && ",", lead || (at > 0 && " "), code]),
    tail,
    ")",
  ];
  if (target.kind === "function") return [traced(target), list(args)];
  const [receiver, ...others] = args as [Written, ...Written[]];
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
): Code {
  if (result === undefined || result === VOID || isDiscarded) return code;
  const { hierarchy } = typed.signature;
  return asOperand(coerced({ code, type: target.result, isOperand: true }, hierarchy.withoutVariables(result), module));
}

/** `a?.speak(b)`, which must work where `speak` is a function too. */
function ifPresent(
  [receiver, ...others]: readonly Written[],
  write: (args: Written[]) => Code,
  { module }: CallContext,
): Code {
  const name = module.once("present value", () => module.names.claim("present"));
  const call = write([{ code: name, type: receiver!.type, isOperand: true }, ...others]);
  return [module.helpers.use("ifPresent"), "(", receiver!.code, `, (${name}) => `, call, ")"];
}
