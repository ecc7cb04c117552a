// The pieces from which every mechanism builds its idiom: bodies, signatures, calls and failures.
import type { Body } from "../bodies/body";
import type { Range } from "../bodies/tree";
import type { TypedBody } from "../bodies/typed-body";
import { writeBody } from "../bodies/write-body";
import { passesArguments } from "../bodies/write-calls";
import type { Target } from "../bodies/write-calls";
import { block, call, commas, declaration, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { coerced, variable } from "../codegen/coercion";
import type { Expression } from "../codegen/coercion";
import { markBefore, markStatement } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { comment, quote } from "../codegen/quote";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Place } from "../types/problem";
import { targetOf } from "./call-targets";
import type { Writers } from "./call-targets";
import { lowered } from "./lowered-operation";
import type { EmittedOperation, Mechanism, Outcome } from "./mechanism";
import { callLabel, methodLabel, onOf, paramNames, paramTypes, resultOf } from "./operation";
import type { Lowered, Operation } from "./operation";
import { meetsVariables, readsParameter, unerased } from "./unerasing";
import type { ErasedMethod } from "./unerasing";

/** What an operation's writer is told of the rest of the playground. */
interface Surroundings {
  module: Module;
  writers: Writers;
  /** The typed body of each of its methods. */
  bodies: readonly TypedBody[];
  isCalledFromBodies: boolean;
}

export class OperationWriter {
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly mechanism: Mechanism;
  /** What `declared` comes to once its generics are lowered. */
  readonly operation: Lowered;
  readonly params: readonly string[];
  readonly returns: string;
  /** Whether some body gives `next` arguments. Then every `next` of the operation takes them. */
  readonly passesArguments: boolean;
  private readonly declared: Operation;
  private readonly surroundings: Surroundings;
  private readonly functionNames = new Map<number, string>();
  /** The functions that stand for calls with given static types, by name. */
  private readonly entries = new Map<string, readonly TypeName[]>();

  constructor(declared: Operation, mechanism: Mechanism, surroundings: Surroundings) {
    this.module = surroundings.module;
    this.hierarchy = this.module.hierarchy;
    this.mechanism = mechanism;
    this.declared = declared;
    this.operation = lowered(declared, mechanism, this.hierarchy);
    this.surroundings = surroundings;
    this.params = paramNames(declared);
    this.returns = this.module.type(this.operation.returns);
    this.passesArguments = surroundings.bodies.some(({ calls }) =>
      [...calls.values()].some(passesArguments),
    );
  }

  get isCalledFromBodies(): boolean {
    return this.surroundings.isCalledFromBodies;
  }

  get writers(): Writers {
    return this.surroundings.writers;
  }

  /** The index of each method. */
  get methods(): number[] {
    return [...this.operation.methods.keys()];
  }

  on(method: number): TypeName[] {
    return onOf(this.operation, method);
  }

  place(method?: number): Place {
    return { operation: this.operation.name, method };
  }

  body(method: number): Body {
    return this.surroundings.bodies[method]!.body;
  }

  reads(method: number, position: number): boolean {
    return readsParameter(this.body(method), this.params[position]!, position);
  }

  usesNext(method: number): boolean {
    return [...this.surroundings.bodies[method]!.calls.values()].some(({ goesOn }) => goesOn);
  }

  meetsVariables(method: number): boolean {
    return meetsVariables(this.erased(method));
  }

  returnsOf(method: number | undefined): string {
    return this.module.type(resultOf(this.operation, method));
  }

  /** The last statement of a function that gives what `expression` does. */
  ending(expression: Code): Code {
    return this.operation.returns === VOID ? [expression, ";"] : returning(expression);
  }

  /** Variables of the `given` types, coerced to be arguments for parameters of `wanted` types. */
  passed(
    args: readonly string[],
    given: readonly TypeName[],
    wanted: readonly TypeName[],
  ): Expression[] {
    return args.map((arg, at) => coerced(variable(arg, given[at]!), wanted[at]!, this.module));
  }

  get anyUsesNext(): boolean {
    return this.methods.some((method) => this.usesNext(method));
  }

  /** Whether some parameter's type has no concrete class, so that no call can be made. */
  get hasNoValues(): boolean {
    return this.operation.params.some(({ type }) => this.hierarchy.runTimeTypes(type).length === 0);
  }

  /** `a: Circle`, one for each parameter. */
  typedParams(types: readonly TypeName[] = paramTypes(this.operation)): string[] {
    return this.params.map((name, position) => `${name}: ${this.module.type(types[position]!)}`);
  }

  /** The body's statements. With `saysThis`, its first parameter is written as `this`. */
  statements(method: number, saysThis = false): Code {
    const { parameters, preamble } = unerased(this.erased(method), saysThis);
    return [
      markStatement(this.mark(method)),
      lines(...preamble, this.bodyCode(method, parameters, saysThis)),
    ];
  }

  /** The body as one expression, if it is one. */
  expression(method: number): Code {
    const { parameters, preamble } = unerased(this.erased(method), false);
    const range = preamble.length === 0 && this.body(method).soleExpression;
    return range && markBefore(this.mark(method), this.bodyCode(method, parameters, false, range));
  }

  private erased(method: number): ErasedMethod {
    const { module, declared, mechanism } = this;
    const typed = this.surroundings.bodies[method]!;
    return { module, declared, mechanism, method, on: this.on(method), typed };
  }

  private bodyCode(
    method: number,
    parameters: readonly string[],
    saysThis: boolean,
    range?: Range,
  ): Code {
    const { module, bodies, writers } = this.surroundings;
    const typed = bodies[method]!;
    return writeBody(typed, {
      module,
      parameters,
      saysThis,
      range,
      targetOf: (each) => targetOf(each, typed, writers, module),
    });
  }

  /** The function that takes arguments of these static types and makes the call. */
  entryFor(staticTypes: readonly TypeName[]): Target {
    const { operation, module } = this;
    const params = this.mechanism.goesBy === "run-time" ? paramTypes(operation) : staticTypes;
    const claim = (): string =>
      module.names.claim(`${operation.name}Through${params.map(typeWord).join("")}`);
    const isOwn = params.join() === paramTypes(operation).join();
    const name = isOwn
      ? operation.name
      : module.once(`entry ${callLabel(operation, params)}`, claim);
    if (this.mechanism.goesBy !== "run-time") this.entries.set(name, params);
    return { kind: "function", name, params, result: operation.returns };
  }

  /** The functions that `entryFor` has promised. Ask once every body is written. */
  entryFunctions(callWith: EmittedOperation["call"]): Code[] {
    return [...this.entries].map(([name, staticTypes]) => {
      const { code, note } = callWith(this.params, staticTypes);
      const body = lines(note && comment(note), this.ending(code));
      if (name === this.operation.name) return this.entry(body);
      return this.declare(name, block(this.head(name, this.typedParams(staticTypes)), body));
    });
  }

  /** What a method calls to go on to the next one. */
  nextTarget(method: number): Target {
    const { operation } = this;
    const fixed = this.mechanism.nextTarget?.(this, method);
    if (fixed && "name" in fixed) return fixed;
    const result = operation.returns;
    if (!fixed) {
      const params = this.passesArguments ? paramTypes(operation) : [];
      return { kind: "function", name: "next", params, result };
    }
    // There is no next method, so the callee is an arrow function that throws.
    const lacksSuper = fixed.kind === "none" && this.mechanism.goesBy === "receiver";
    const callee = lacksSuper ? `super.${operation.name}` : operation.name;
    const failure = this.failure(fixed, this.params, callee);
    const name = ["((", commas(this.typedParams(this.on(method))), ") => ", failure, ")"];
    return { kind: "function", name, params: this.on(method), result };
  }

  /** `const next = ...`, for a body that wants it. */
  nextDeclaration(method: number, target: () => Code): Code {
    return this.usesNext(method) && [`const next = (): ${this.returns} => `, target(), ";"];
  }

  functionName(method: number): string {
    if (!this.functionNames.has(method)) {
      const preferred = this.operation.name + this.on(method).map(typeWord).join("");
      this.functionNames.set(method, this.module.names.claim(preferred));
    }
    return this.functionNames.get(method)!;
  }

  /**
   * The method as a function of its own. If it calls `next`, that is its last parameter, unless
   * `nextTarget` says where it leads.
   */
  methodFunction(
    method: number,
    nextTarget?: () => Code,
    params = this.typedParams(this.on(method)),
  ): Code {
    const name = this.functionName(method);
    const takesNext = !nextTarget && !this.mechanism.nextTarget && this.usesNext(method);
    const nextParams = this.passesArguments ? this.typedParams().join(", ") : "";
    const next = takesNext && `next: (${nextParams}) => ${this.returns}`;
    const head = this.head(name, [...params, next], method);
    const body = lines(
      nextTarget && this.nextDeclaration(method, nextTarget),
      this.statements(method),
    );
    return this.declare(name, block(head, body), method);
  }

  /** A function for each method but those that the idiom has written in place. */
  methodFunctions(inlined: ReadonlySet<number> = new Set()): Code[] {
    return this.methods
      .filter((method) => !inlined.has(method))
      .map((method) => this.methodFunction(method));
  }

  /** An expression that throws "no method" or "ambiguous". */
  failure(
    outcome: Exclude<Outcome, { kind: "method" }> = { kind: "none" },
    args: readonly Code[] = this.params,
    name = this.operation.name,
  ): Code {
    const common = [quote(name), ["[", commas(args), "]"]];
    if (outcome.kind === "none") return call(this.module.helpers.use("noMethod"), common);
    const rivals = outcome.rivals
      .map((method) => methodLabel(this.operation, method))
      .join(" and ");
    return call(this.module.helpers.use("ambiguous"), [...common, quote(rivals)]);
  }

  /** `function name(a: Shape, b: Shape): string`. */
  head(name: string, params: readonly Code[] = this.typedParams(), method?: number): Code {
    return [`function ${name}(`, commas(params), `): ${this.returnsOf(method)}`];
  }

  /** The exported function that has the operation's own name. */
  entry(body: Code): Code {
    return this.declare(
      this.operation.name,
      block(["export ", this.head(this.operation.name)], body),
    );
  }

  declare(name: string, code: Code, method?: number): Code {
    return declaration("operation", name, owned(this.place(method), code));
  }

  /** The result of `emit` for an idiom that the flow calls by the operation's own name. */
  calledByName(declarations: Code[]): EmittedOperation {
    const callWith: EmittedOperation["call"] = (args, staticTypes) => {
      const passed = this.passed(args, staticTypes, paramTypes(this.operation));
      const codes = passed.map(({ code }) => code);
      return { code: call(this.operation.name, codes) };
    };
    return { declarations, call: callWith };
  }

  private mark(method: number): Mark {
    return { kind: "method", operation: this.operation.name, method };
  }
}
