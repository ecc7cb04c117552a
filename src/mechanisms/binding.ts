// Binds a call in a body: the static types that it goes by, its result, and its problems.
import type { Argument, Binding, CallSite, Operations, Signature } from "../bodies/typed-body";
import { namesIn, nonNull, NULL, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { infer } from "../types/inference";
import { error, isError, warning } from "../types/problem";
import type { Fix, Place, Problem } from "../types/problem";
import { counted, withArticle } from "../types/wording";
import { compileError } from "./coverage";
import { decidingPositions } from "./deciding-positions";
import { explainOutcome } from "./explain";
import { mechanismOf } from "./index";
import { exactCall } from "./mechanism";
import { callLabel, inheritedBindings, paramTypes } from "./operation";
import type { Operation } from "./operation";
import { originSentence, writtenNames } from "./origins";
import { declaredResult, nextResult } from "./result-types";

/** The playground's operations, and how far each can be relied on. */
export interface Callables {
  hierarchy: Hierarchy;
  operations: ReadonlyMap<string, Operation>;
  /** Those whose types are in order, so that any mechanism can be asked to choose for them. */
  wellTyped: ReadonlySet<string>;
  /** Those that their mechanisms can write out. One of these may still have an error in a body. */
  writable: ReadonlySet<string>;
}

export function operationsFor(signature: Signature, callables: Callables): Operations {
  return {
    parameterTypes(name) {
      // A body calls a method of Java's as TypeScript would.
      const operation = callables.operations.get(name);
      return operation && !operation.javaMechanism ? paramTypes(operation) : undefined;
    },
    bind: (site) => new Binder(site, signature, callables).binding(),
  };
}

class Binder {
  private readonly site: CallSite;
  private readonly signature: Signature;
  private readonly callables: Callables;
  private readonly operation: Operation;
  private readonly params: readonly TypeName[];
  private readonly place: Place;
  private readonly problems: Problem[] = [];

  constructor(site: CallSite, signature: Signature, callables: Callables) {
    this.site = site;
    this.signature = signature;
    this.callables = callables;
    this.operation = callables.operations.get(site.operation)!;
    this.params = paramTypes(this.operation);
    this.place = { ...signature.place, line: site.line };
  }

  binding(): Binding {
    const { site, operation, params, problems } = this;
    const isJavaSuper = site.form === "super" && mechanismOf(operation).goesBy === "receiver";
    const goesOn = site.form === "next" || (site.form === "super" && !isJavaSuper);
    const plain = { staticTypes: params, origins: [], result: undefined, goesOn: false, problems };
    if (!this.callables.wellTyped.has(operation.name)) return plain;
    if (goesOn) return this.mayGoOn() ? { ...plain, goesOn, result: this.nextResult() } : plain;

    this.checkCount();
    const given = params.map((_, at) => this.argumentType(at));
    if (isJavaSuper) given[0] = this.superclass();
    if (isJavaSuper && given[0] === undefined) return plain;
    const staticTypes = params.map((type, at) =>
      this.signature.hierarchy.withoutVariables(given[at] ?? type),
    );
    const isWritable = this.callables.writable.has(operation.name);
    if (isWritable) this.checkChoice(staticTypes, given, isJavaSuper);
    const declared = isWritable
      ? declaredResult(operation, this.callables.hierarchy, staticTypes)
      : operation.returns;
    return {
      ...plain,
      staticTypes,
      origins: this.origins(staticTypes, given),
      result: this.result(declared, given),
    };
  }

  /** Checks a call of the next method, and returns whether this body has a next method to call. */
  private mayGoOn(): boolean {
    const { site, operation, signature } = this;
    if (signature.place.operation !== operation.name) {
      const message = `Under ${operation.mechanism}, super.${operation.name}(...) is next(), which only a method of ${operation.name} has. virtual can express it.`;
      const fix: Fix = { kind: "use-mechanism", operation: operation.name, mechanism: "virtual" };
      this.problems.push(error("cannot-express", message, this.place, [fix]));
      return false;
    }
    this.checkNextExists();
    if (site.args.length === this.params.length && !site.hasSpread) {
      for (const [at, { parameter }] of site.args.entries())
        if (parameter !== at) this.argumentType(at);
    } else if (site.args.length > 0 || site.hasSpread) {
      const all =
        site.form === "next"
          ? counted(this.params.length, "argument")
          : `${counted(this.params.length - 1, "argument")} after super`;
      const message = `The next method of ${operation.name} takes ${all}. This call gives another number, so it gets this method's own arguments.`;
      this.problems.push(warning("argument-count", message, this.place));
    }
    return true;
  }

  /** Under `virtual` the next method depends on no run-time type, so a gap is known at once. */
  private checkNextExists(): void {
    const { operation, signature, callables } = this;
    const mechanism = mechanismOf(operation);
    if (mechanism.goesBy !== "receiver" || !callables.writable.has(operation.name)) return;
    const types = signature.params.map(({ type }) => signature.hierarchy.withoutVariables(type));
    const call = exactCall(operation, callables.hierarchy, types, [signature.place.method!]);
    const selection = mechanism.select(call);
    if (selection.outcome.kind === "none")
      this.problems.push(warning("no-method", explainOutcome(call, selection), this.place));
  }

  private nextResult(): TypeName {
    const { operation, signature, callables } = this;
    const { params, typeParams = [] } = operation;
    const types = signature.params.map(({ type }) => signature.hierarchy.withoutVariables(type));
    const isWritable = callables.writable.has(operation.name);
    const declared = isWritable
      ? nextResult(operation, callables.hierarchy, signature.place.method!, types)
      : operation.returns;
    const filled = params.flatMap(({ type }, at) => [
      ...inheritedBindings(type, signature.params[at]!.type, typeParams, signature.hierarchy),
    ]);
    return substituted(declared, new Map(filled));
  }

  /**
   * The type that Java's `super` stands for. Undefined, with an error, if the call is not valid.
   */
  private superclass(): TypeName | undefined {
    const { hierarchy, params } = this.signature;
    const own = nonNull(params[0]!.type);
    const superclass = hierarchy.superclass(own);
    if (superclass !== undefined && this.isSpelledOut) return superclass;
    const message =
      superclass === undefined
        ? `${own} has no superclass for super to call. To reach an interface's default method, write next().`
        : `super.${this.operation.name} must be given ${counted(this.params.length - 1, "argument")}, each written out.`;
    this.problems.push(error("no-method", message, this.place));
    return undefined;
  }

  private get isSpelledOut(): boolean {
    return !this.site.hasSpread && this.site.args.length === this.params.length;
  }

  private checkCount(): void {
    const { site, params, operation } = this;
    if (this.isSpelledOut || site.hasSpread || site.form === "super") return;
    const besides = site.form === "dotted" ? ", the one before the dot among them" : "";
    const message = `${operation.name} takes ${counted(params.length, "argument")}${besides}, and this call gives ${site.args.length}.`;
    this.problems.push(warning("argument-count", message, this.place));
  }

  /**
   * An argument's static type. Undefined if that is unknown, or does not fit, which is reported.
   */
  private argumentType(position: number): TypeName | undefined {
    const { operation, site } = this;
    const { hierarchy } = this.signature;
    const [argument, wanted] = [site.args[position], this.params[position]!];
    if (argument?.type === undefined || hierarchy.fits(argument.type, wanted))
      return argument?.type;
    if (position === 0 && site.form === "super") return undefined;
    const { text, type } = argument;
    const mayBe = type !== NULL && hierarchy.overlaps(hierarchy.withoutVariables(type), wanted);
    const mismatch = `${operation.name} takes ${withArticle(wanted)} for ${operation.params[position]!.name}, but ${text} is ${withArticle(type)}`;
    const advice = mayBe
      ? ". It goes as one all the same. A cast would say that it is."
      : ", and can never be one.";
    this.problems.push(
      warning(
        "argument-type",
        mismatch + advice,
        this.place,
        mayBe ? this.castFixes(argument, wanted) : undefined,
      ),
    );
    return undefined;
  }

  private castFixes({ start, end, isOperand }: Argument, type: TypeName): Fix[] | undefined {
    if (isOperand === undefined) return undefined;
    const isReceiver = this.site.form === "dotted" && start === this.site.args[0]!.start;
    return [
      {
        kind: "cast-argument",
        body: this.signature.place,
        start,
        end,
        isOperand,
        isReceiver,
        type: nonNull(type),
      },
    ];
  }

  private checkChoice(
    staticTypes: readonly TypeName[],
    given: readonly (TypeName | undefined)[],
    isSuper: boolean,
  ): void {
    const { operation, site, place } = this;
    const { hierarchy } = this.callables;
    const guessed = [...given.keys()].filter((at) => given[at] === undefined);
    const failure = compileError(operation, hierarchy, staticTypes, place, {
      isSuper,
      written: writtenNames(site),
      isGuess: guessed.length > 0,
    });
    if (failure)
      this.problems.push({
        ...failure,
        fixes: [...this.castsAfterTests(staticTypes), ...(failure.fixes ?? [])],
      });
    const unknown = guessed.filter(
      (at) => site.args[at]?.type === undefined && (site.args[at] || site.hasSpread),
    );
    for (const position of decidingPositions(operation, hierarchy, staticTypes, unknown)) {
      const subject =
        site.args[position]?.text ??
        `what ... gives ${operation.name} for ${operation.params[position]!.name}`;
      const message = `The static type of ${subject} is not known here, so the call goes as ${callLabel(operation, staticTypes)}. A narrower type could pick another overload: give it an annotation or a cast.`;
      this.problems.push(warning("unknown-static-type", message, place));
    }
  }

  /** Fixes for a call that does not compile: a cast of each argument that a test has narrowed. */
  private castsAfterTests(staticTypes: readonly TypeName[]): Fix[] {
    return staticTypes.flatMap((type, at) => {
      const argument = this.site.args[at];
      const narrowed = argument?.narrowed;
      const isNarrower =
        narrowed !== undefined &&
        narrowed !== nonNull(type) &&
        this.callables.hierarchy.get(narrowed);
      return (isNarrower && this.castFixes(argument!, narrowed)) || [];
    });
  }

  private origins(
    staticTypes: readonly TypeName[],
    given: readonly (TypeName | undefined)[],
  ): string[] {
    const { site, signature } = this;
    return site.args.slice(0, staticTypes.length).map((argument, at) => {
      if (at === 0 && site.form === "super")
        return `\`super\` is ${withArticle(staticTypes[0]!)}, the superclass of ${argument.type}.`;
      return originSentence(
        argument,
        staticTypes[at]!,
        given[at] === undefined,
        signature.place.operation !== undefined,
      );
    });
  }

  /** With the type variables filled in. Undefined where the arguments leave one open. */
  private result(
    declared: TypeName,
    given: readonly (TypeName | undefined)[],
  ): TypeName | undefined {
    const { operation, site } = this;
    const { typeParams = [] } = operation;
    if (typeParams.length === 0) return declared;
    const { bindings, unsettled, refusal } = infer(
      operation,
      given,
      this.signature.hierarchy,
      true,
    );
    if (refusal && !this.problems.some(isError) && site.typeArguments.length === 0)
      this.problems.push(warning("argument-type", refusal.fault, this.place));
    const stated = new Map(
      typeParams.flatMap(({ name }, at) =>
        site.typeArguments[at] ? [[name, site.typeArguments[at]] as const] : [],
      ),
    );
    const isUnknown = (name: string): boolean =>
      unsettled.includes(name) ||
      operation.params.some(
        ({ type }, at) => given[at] === undefined && namesIn(type).includes(name),
      );
    const isOpen = typeParams.some(
      ({ name }) => namesIn(declared).includes(name) && !stated.has(name) && isUnknown(name),
    );
    return isOpen ? undefined : substituted(declared, new Map([...bindings, ...stated]));
  }
}
