// What the compiler tells a body's editor: which operations may follow a dot, and how the call at a
// position is bound.
import { Body } from "../bodies/body";
import { fieldType } from "../bodies/check-members";
import { hasBuiltInMember } from "../bodies/standard-library";
import { typeNameOf } from "../bodies/static-type";
import type { Range } from "../bodies/tree";
import type { BodyCall } from "../bodies/typed-body";
import { explainBinding } from "../mechanisms/explain-binding";
import { callLabel, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { nonNull } from "../types/expression";
import { typedIn } from "./body-shadow";
import type { BodyContext } from "./body-shadow";

/** Stands for the word that is being typed. */
const PLACEHOLDER = "$$";
const CLOSERS = ["", ")", "))", "]", "}", ")}", "})", "`", "}`"];

/** The body with a placeholder for the unfinished word, and a closing bracket if it needs one. */
export function completable(text: string, word: Range): string {
  const [before, after] = [text.slice(0, word.start) + PLACEHOLDER, text.slice(word.end)];
  const attempts = CLOSERS.flatMap((closer) => [
    before + closer + after,
    `${before}${after}\n${closer}`,
  ]);
  return attempts.find((attempt) => !Body.of(attempt).syntaxFault) ?? attempts[0]!;
}

export interface DottedOperation {
  name: string;
  /** Its signature without the receiver. */
  detail: string;
}

/** The operations that apply to what stands before the dot. `text` comes from `completable`. */
export function operationsAfterDot(
  context: BodyContext,
  text: string,
  offset: number,
): DottedOperation[] {
  const { hierarchy } = context.signature;
  const owner = typedIn(context, text).fieldUses.find(({ key }) => key.start === offset)?.owner;
  const name = typeof owner === "string" || owner?.kind === "list" ? typeNameOf(owner) : undefined;
  if (name === undefined) return [];
  const type = nonNull(name);

  function isOffered(operation: Operation): boolean {
    const [receiver] = paramTypes(operation);
    const inside = context.callables.hierarchy.withVariables(operation.typeParams);
    const mayApply = ({ on }: Operation["methods"][number]): boolean =>
      hierarchy.overlaps(hierarchy.withoutVariables(type), inside.withoutVariables(on[0]!));
    const isTaken =
      fieldType(type, operation.name, hierarchy) !== undefined ||
      hasBuiltInMember(type, operation.name);
    return (
      receiver !== undefined &&
      !isTaken &&
      hierarchy.fits(type, receiver) &&
      operation.methods.some(mayApply)
    );
  }

  const operations = [...context.callables.wellTyped].map((each) =>
    context.callables.operations.get(each)!,
  );
  return operations.filter(isOffered).map(({ name: own, params, returns }) => {
    const others = params.slice(1).map((param) => `${param.name}: ${param.type}`);
    return { name: own, detail: `${own}(${others.join(", ")}): ${returns}` };
  });
}

export interface CallHelp extends Range {
  /** The call with its static types and its result. */
  heading: string;
  /** Backticks mark code. */
  sentences: string[];
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** For the call whose name is at `offset`, or else the innermost one that has an argument there. */
export function callHelpAt(
  context: BodyContext,
  text: string,
  offset: number,
): CallHelp | undefined {
  const calls = [...typedIn(context, text).calls.values()].sort(
    (a, b) => a.end - a.start - (b.end - b.start),
  );
  const named = calls.find(({ name }) => holds(name, offset));
  if (named) return help(named, named.name, named.origins, context);
  const call = calls.find(({ args }) => args.some((argument) => holds(argument, offset)));
  const position = call?.args.findIndex((argument) => holds(argument, offset)) ?? 0;
  return (
    call && help(call, call.args[position]!, call.origins.slice(position, position + 1), context)
  );
}

function help(
  call: BodyCall,
  { start, end }: Range,
  origins: readonly string[],
  context: BodyContext,
): CallHelp {
  const { operations, writable, hierarchy } = context.callables;
  const { signature } = context;
  const operation = operations.get(call.operation)!;
  const own = signature.params.map(({ type }) => signature.hierarchy.withoutVariables(type));
  const staticTypes = call.goesOn ? own : call.staticTypes;
  const running = call.goesOn ? [signature.place.method!] : [];
  const isSuper = call.form === "super" && !call.goesOn;
  const isBound =
    writable.has(operation.name) && (call.goesOn || !isSuper || call.origins.length > 0);
  const binding = isBound
    ? explainBinding({
        operation,
        hierarchy,
        staticTypes,
        runTimeTypes: staticTypes,
        running,
        isSuper,
      })
    : [];
  const label = call.goesOn ? "next()" : callLabel(operation, staticTypes);
  return {
    start,
    end,
    heading: call.result === undefined ? label : `${label}: ${call.result}`,
    sentences: [...origins, binding].flat(),
  };
}
