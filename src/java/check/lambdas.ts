// Lambdas. A lambda takes its type from where it is used, so its body is checked only then.
import { counted, withArticle } from "../../types/wording";
import { thrownBy } from "../flow/checked-exceptions";
import { canExtend } from "../library/supported";
import { functionalMethodOf, signatureIn, withoutWildcards } from "../model/members";
import type { Signature } from "../model/members";
import { typeText } from "../model/type-texts";
import { resolved, settled } from "../model/substitution";
import { isSameType, isSubtype } from "../model/java-subtyping";
import { classType, VOID } from "../model/java-types";
import type { ClassType, JavaType } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import type { Block, Expression, ExpressionOf } from "../syntax/syntax-tree";
import { shapeFault } from "./lambda-shape";
import { unknownsIn } from "./type-argument-inference";
import type { Inference } from "./type-argument-inference";
import type { Scope } from "./scope";
import { parameterVariable, termAt } from "./terms";
import type { BlockAction, Term, TermOf, Variable } from "./terms";
import type { Argument } from "./checked-program";

/** A lambda or a method reference, as `functionalArgument` needs to know it. */
export interface Functional {
  /** The types that it declares for its parameters. */
  declared?: readonly JavaType[] | undefined;
  bodyMayDecide: boolean;
  /** Why it cannot have this signature, judged without checking its body. This may add bounds. */
  fault(signature: Signature): string | undefined;
  /** Its parameters and its body, once the parameters' types are known. */
  written(params: readonly JavaType[]): {
    params: Variable[];
    body: Expression | Block;
    bound?: TermOf<"lambda">["bound"];
  };
}

/** The target without wildcards. A parameter type that the lambda declares replaces its own. */
function groundType(target: ClassType, declared: readonly JavaType[] = []): ClassType {
  const method = functionalMethodOf(target.symbol)!;
  const { args } = withoutWildcards(target);
  const given = (at: number): JavaType | undefined =>
    target.args[at]!.kind === "wildcard"
      ? declared[method.params.indexOf(target.symbol.allParams[at]!)]
      : undefined;
  return classType(
    target.symbol,
    args.map((arg, at) => given(at) ?? arg),
  );
}

/** A lambda's interface, and the signature that the interface's method has there. */
interface Fit {
  type: ClassType;
  signature: Signature;
}

/**
 * The signature that a lambda has if its type is `given`, or else the reason why it does not fit.
 */
function signatureFor(given: JavaType, { declared, fault }: Functional): Fit | string {
  const target = resolved(given);
  if (target.kind === "class" && target.symbol.modifiers.has("sealed"))
    return `${typeText(target)} is sealed`;
  const method = target.kind === "class" ? functionalMethodOf(target.symbol) : undefined;
  if (!method || target.kind !== "class")
    return `${typeText(target)} is not an interface with one abstract method`;
  const type = groundType(target, declared);
  const signature = signatureIn(type, method);
  const differs =
    declared?.length === signature.params.length &&
    !(
      isSubtype(type, target) &&
      declared.every((each, at) => isSameType(each, signature.params[at]!))
    );
  return (
    fault(signature) ??
    (differs ? `its parameters are not those of ${typeText(target)}` : { type, signature })
  );
}

/** Like `signatureFor`, but refuses a lambda that does not fit. `what` names it in the message. */
function checkFit(target: JavaType, functional: Functional, what: string, at: number): Fit {
  if (resolved(target).kind === "intersection")
    refuseUnsupported("A lambda with several interfaces", at);
  const fit = signatureFor(target, functional);
  if (typeof fit === "string") refuse("type-mismatch", `${what} does not fit here: ${fit}.`, at);
  const { symbol } = fit.type;
  if (!symbol.file && !canExtend(symbol))
    refuseUnsupported(`A lambda for the library's ${symbol.name}`, at);
  if (fit.signature.typeParams.length > 0)
    refuseUnsupported("A lambda or reference for a generic method", at);
  return fit;
}

/** What the body throws becomes a bound of the unknown in the method's `throws`, if it has one. */
function inferThrown(body: BlockAction, declared: readonly JavaType[]): void {
  const unknown = declared.find((type) => resolved(type).kind === "unknown");
  if (!unknown) return;
  const context = { caught: new Map(), report() {}, fromInitializers: () => [] };
  for (const { type } of thrownBy(body, context)) isSubtype(type, unknown);
}

/** Checks the body, and completes `term`, which so far has only its type. */
function checkBody(
  term: TermOf<"lambda">,
  signature: Signature,
  functional: Functional,
  inference: Inference,
  outer: Scope,
): void {
  const { result, thrown } = signature;
  const { params, body, bound } = functional.written(signature.params.map(settled));
  const returns = (value: Expression | undefined, scope: Scope, at: number): Term | undefined => {
    if ((result === VOID) !== !value)
      refuse(
        "type-mismatch",
        `This lambda must return ${result === VOID ? "nothing" : withArticle(typeText(result))}.`,
        value?.at ?? at,
      );
    if (!value) return undefined;
    return unknownsIn(result).length > 0
      ? scope.argument(value).bind(result, inference)
      : scope.expect(value, settled(result));
  };
  const scope = (bound ? outer.with([bound.variable]) : outer).nested({ kind: "lambda", returns });
  for (const param of params) scope.declare(param);
  const single = (value: Expression): BlockAction => {
    const { start: at } = value;
    const action =
      result === VOID
        ? { kind: "run" as const, at, value: scope.argument(value).alone() }
        : { kind: "return" as const, at, value: returns(value, scope, at) };
    return { kind: "block", at, close: at, actions: [action] };
  };
  const block =
    body.kind === "block"
      ? (scope.program.rules.statement(body, scope)[0] as BlockAction)
      : single(body);
  outer.program.lambdaMethods.add(signature.method);
  inferThrown(block, thrown);
  Object.assign(term, {
    method: signature.method,
    bound,
    routine: { params, body: block, result, thrown },
  });
}

export function functionalArgument(
  node: Expression,
  functional: Functional,
  scope: Scope,
): Argument {
  const what = node.kind === "lambda" ? "This lambda" : scope.textOf(node);
  return {
    node,
    type: undefined,
    bodyMayDecide: functional.bodyMayDecide,
    fits: (target) =>
      resolved(target).kind === "unknown" || typeof signatureFor(target, functional) !== "string",
    alone: () =>
      refuse(
        "type-mismatch",
        `${what} needs an interface to take its type from, and there is none here.`,
        node.at,
      ),
    bind(target, inference) {
      const term = termAt(node, target, { kind: "lambda" } as TermOf<"lambda">);
      let fitted: Fit | undefined;
      // A target that is still an unknown can be fitted only once that is solved.
      const fit = (): Fit => {
        fitted ??= checkFit(target, functional, what, node.at);
        term.type = fitted.type;
        return fitted;
      };
      if (resolved(target).kind !== "unknown") fit();
      inference.deferred.push({
        inputs: () =>
          resolved(target).kind === "unknown"
            ? unknownsIn(target)
            : unknownsIn(...fit().signature.params),
        check: () => checkBody(term, fit().signature, functional, inference, scope),
      });
      inference.afterwards.push(() => (term.type = settled(term.type)));
      return term;
    },
  };
}

export function lambdaArgument(node: ExpressionOf<"lambda">, scope: Scope): Argument {
  const isExplicit = node.params.every(({ type }) => type);
  const functional: Functional = {
    declared: isExplicit ? node.params.map(({ type }) => scope.type(type!)) : undefined,
    bodyMayDecide: isExplicit,
    fault: ({ params, result, method }) =>
      params.length === node.params.length
        ? shapeFault(node.body, result)
        : `${method.name} has ${counted(params.length, "parameter")}`,
    written: (types) => ({
      params: node.params.map((param, index) => parameterVariable(param, types[index]!)),
      body: node.body,
    }),
  };
  return functionalArgument(node, functional, scope);
}
