// Binds a call in a body: the static types that it goes by, its result, and its problems.
import type { Argument, Binding, CallSite, Operations, Signature } from "../bodies/typed-body";
import { namesIn, nonNull, NULL, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { infer } from "../types/inference";
import type { Given } from "../types/inference";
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
  /** The names of those with valid signatures, for which any mechanism can be asked to choose. */
  wellTyped: ReadonlySet<string>;
  /** The names of those that their mechanisms can write out. A body may still have an error. */
  writable: ReadonlySet<string>;
}

/** The operations as the checker of a body with this signature sees them. */
export function operationsFor(signature: Signature, callables: Callables): Operations {
  return {
    parameterTypes(name) {
      // A method from Java is no operation to a body, which calls it as any other member.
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
    const unbound = {
      staticTypes: params,
      origins: [],
      result: undefined,
      goesOn: false,
      problems,
    };
    if (!this.callables.wellTyped.has(operation.name)) return unbound;
    if (goesOn)
      return this.checkNextCall() ? { ...unbound, goesOn, result: this.nextResult() } : unbound;

    this.checkCount();
    const given = params.map((_, at) => this.argumentType(at));
    if (isJavaSuper) given[0] = this.superclass();
    if (isJavaSuper && given[0] === undefined) return unbound;
    const staticTypes = params.map((type, at) =>
      this.signature.hierarchy.withoutVariables(given[at] ?? type),
    );
    if (this.isWritable) {
      this.checkChoice(staticTypes, given, isJavaSuper);
      this.checkUnknownTypes(staticTypes, given);
    }
    const declared = this.isWritable
      ? declaredResult(operation, this.callables.hierarchy, staticTypes)
      : operation.returns;
    return {
      ...unbound,
      staticTypes,
      origins: this.origins(staticTypes, given),
      result: this.result(declared, given),
    };
  }

  private get isWritable(): boolean {
    return this.callables.writable.has(this.operation.name);
  }

  /** The parameter types of the method whose body makes the call, without type variables. */
  private get callerTypes(): TypeName[] {
    const { params, hierarchy } = this.signature;
    return params.map(({ type }) => hierarchy.withoutVariables(type));
  }

  private warn(code: string, message: string, fixes?: Fix[]): void {
    this.problems.push(warning(code, message, this.place, fixes));
  }

  /** Checks a call of the next method. Returns false if the body is no method of the operation. */
  private checkNextCall(): boolean {
    const { site, operation, signature } = this;
    if (signature.place.operation !== operation.name) {
      const { mechanism, name } = operation;
      const meaning = `Under ${mechanism}, super.${name}(...) is next()`;
      const message = `${meaning}, which only a method of ${name} has. virtual can express it.`;
      const fix: Fix = { kind: "use-mechanism", operation: name, mechanism: "virtual" };
      this.problems.push(error("cannot-express", message, this.place, [fix]));
      return false;
    }
    this.checkNextExists();
    if (this.isSpelledOut) {
      for (const [at, { parameter }] of site.args.entries())
        if (parameter !== at) this.argumentType(at);
    } else if (site.args.length > 0 || site.hasSpread) {
      const all =
        site.form === "next"
          ? counted(this.params.length, "argument")
          : `${counted(this.params.length - 1, "argument")} after super`;
      const takes = `The next method of ${operation.name} takes ${all}.`;
      const effect = "This call gives another number, so it gets this method's own arguments.";
      this.warn("argument-count", `${takes} ${effect}`);
    }
    return true;
  }

  /** Under `virtual` the next method depends on no run-time type, so a gap is known at once. */
  private checkNextExists(): void {
    const { operation, signature, callables } = this;
    const mechanism = mechanismOf(operation);
    if (mechanism.goesBy !== "receiver" || !this.isWritable) return;
    const running = [signature.place.method!];
    const call = exactCall(operation, callables.hierarchy, this.callerTypes, running);
    const selection = mechanism.select(call);
    if (selection.outcome.kind === "none") this.warn("no-method", explainOutcome(call, selection));
  }

  private nextResult(): TypeName {
    const { operation, signature, callables } = this;
    const { params, typeParams = [] } = operation;
    const declared = this.isWritable
      ? nextResult(operation, callables.hierarchy, signature.place.method!, this.callerTypes)
      : operation.returns;
    const filled = params.flatMap(({ type }, at) => [
      ...inheritedBindings(type, signature.params[at]!.type, typeParams, signature.hierarchy),
    ]);
    return substituted(declared, new Map(filled));
  }

  /** The type that Java's `super` stands for. Undefined, with an error, if the call is invalid. */
  private superclass(): TypeName | undefined {
    const { hierarchy, params } = this.signature;
    const own = nonNull(params[0]!.type);
    const superclass = hierarchy.superclass(own);
    if (superclass !== undefined && this.isSpelledOut) return superclass;
    const expected = counted(this.params.length - 1, "argument");
    const message =
      superclass === undefined
        ? `${own} has no superclass for super to call. To reach an interface's default method, write next().`
        : `super.${this.operation.name} must be given ${expected}, each written out.`;
    this.problems.push(error("no-method", message, this.place));
    return undefined;
  }

  /** Whether the call writes out one argument for each parameter. */
  private get isSpelledOut(): boolean {
    return !this.site.hasSpread && this.site.args.length === this.params.length;
  }

  private checkCount(): void {
    const { site, params, operation } = this;
    if (this.isSpelledOut || site.hasSpread || site.form === "super") return;
    const besides = site.form === "dotted" ? ", the one before the dot among them" : "";
    const takes = `${operation.name} takes ${counted(params.length, "argument")}${besides}`;
    this.warn("argument-count", `${takes}, and this call gives ${site.args.length}.`);
  }

  /** An argument's static type. Undefined if it is unknown, or is warned of for not fitting. */
  private argumentType(position: number): TypeName | undefined {
    const { operation, site } = this;
    const { hierarchy } = this.signature;
    const [argument, wanted] = [site.args[position], this.params[position]!];
    if (argument?.type === undefined || hierarchy.fits(argument.type, wanted))
      return argument?.type;
    if (position === 0 && site.form === "super") return undefined;
    const { text, type } = argument;
    const mayBe = type !== NULL && hierarchy.overlaps(hierarchy.withoutVariables(type), wanted);
    const param = operation.params[position]!.name;
    const takes = `${operation.name} takes ${withArticle(wanted)} for ${param}`;
    const advice = mayBe
      ? ". It goes as one all the same. A cast would say that it is."
      : ", and can never be one.";
    const fixes = mayBe ? this.castFixes(argument, wanted) : undefined;
    this.warn("argument-type", `${takes}, but ${text} is ${withArticle(type)}${advice}`, fixes);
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

  /** Reports a call that a compiler would not accept among the overloads. */
  private checkChoice(staticTypes: readonly TypeName[], given: Given, isSuper: boolean): void {
    const { operation, site, place, callables } = this;
    const failure = compileError(operation, callables.hierarchy, staticTypes, place, {
      isSuper,
      written: writtenNames(site),
      isGuess: given.includes(undefined),
    });
    if (!failure) return;
    const fixes = [...this.castsAfterTests(staticTypes), ...(failure.fixes ?? [])];
    this.problems.push({ ...failure, fixes });
  }

  /** Warns of each argument whose static type is not known and could change the overload. */
  private checkUnknownTypes(staticTypes: readonly TypeName[], given: Given): void {
    const { operation, site } = this;
    const { hierarchy } = this.callables;
    const isUnknown = (at: number): boolean =>
      site.args[at] ? site.args[at].type === undefined : site.hasSpread;
    const unknown = [...given.keys()].filter((at) => given[at] === undefined && isUnknown(at));
    for (const position of decidingPositions(operation, hierarchy, staticTypes, unknown)) {
      const subject =
        site.args[position]?.text ??
        `what ... gives ${operation.name} for ${operation.params[position]!.name}`;
      const label = callLabel(operation, staticTypes);
      const fact = `The static type of ${subject} is not known here, so the call goes as ${label}.`;
      const advice =
        "A narrower type could pick another overload: give it an annotation or a cast.";
      this.warn("unknown-static-type", `${fact} ${advice}`);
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

  private origins(staticTypes: readonly TypeName[], given: Given): string[] {
    const { site, signature } = this;
    const isInMethod = signature.place.operation !== undefined;
    return site.args.slice(0, staticTypes.length).map((argument, at) => {
      const used = staticTypes[at]!;
      if (at === 0 && site.form === "super")
        return `\`super\` is ${withArticle(used)}, the superclass of ${argument.type}.`;
      return originSentence(argument, used, given[at] === undefined, isInMethod);
    });
  }

  /** The `declared` result with its variables filled in. Undefined if the call leaves one open. */
  private result(declared: TypeName, given: Given): TypeName | undefined {
    const { operation, site, signature } = this;
    const { typeParams = [] } = operation;
    if (typeParams.length === 0) return declared;
    const { bindings, unsettled, refusal } = infer(operation, given, signature.hierarchy, true);
    if (refusal && !this.problems.some(isError) && site.typeArguments.length === 0)
      this.warn("argument-type", refusal.fault);
    const stated = new Map<string, TypeName>();
    for (const [at, { name }] of typeParams.entries()) {
      const type = site.typeArguments[at];
      if (type !== undefined) stated.set(name, type);
    }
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
