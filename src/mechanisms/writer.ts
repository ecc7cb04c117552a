// The pieces from which every mechanism builds its idiom: bodies, signatures, functions and failures.
import { Body } from "../codegen/body";
import { block, call, commas, declaration, lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markBefore, markCallee, markStatement } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { quote } from "../codegen/quote";
import type { Token } from "../codegen/tokens";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Place } from "../types/problem";
import type { EmittedOperation, Outcome } from "./mechanism";
import { callLabel, methodLabel, onOf, paramNames, paramTypes } from "./operation";
import type { Operation } from "./operation";
import { mostSpecific, outcomeAmong } from "./specificity";

export class OperationWriter {
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly operation: Operation;
  readonly params: readonly string[];
  readonly returns: string;
  /** Bodies call an operation by its name, whatever its idiom. */
  readonly isCalledFromBodies: boolean;
  private readonly operations: ReadonlyMap<string, Operation>;
  private readonly functionNames = new Map<number, string>();

  constructor(module: Module, operation: Operation, operations: ReadonlyMap<string, Operation>, isCalled: boolean) {
    this.module = module;
    this.hierarchy = module.hierarchy;
    this.operation = operation;
    this.operations = operations;
    this.params = paramNames(operation);
    this.returns = this.module.type(operation.returns);
    this.isCalledFromBodies = isCalled;
  }

  get methods(): number[] {
    return [...this.operation.methods.keys()];
  }

  on(method: number): TypeName[] {
    return onOf(this.operation, method);
  }

  place(method?: number): Place {
    return { operation: this.operation.name, method };
  }

  /** A body with an error becomes one that throws it, so that the rest of the idiom still shows. */
  body(method: number): Body {
    const body = Body.of(this.operation.methods[method]!.body);
    const fault = body.faultWith(this.params);
    return fault ? Body.of(`throw ${quote(`This body has an error on line ${fault.line}: ${fault.message}`)};`) : body;
  }

  usesNext(method: number): boolean {
    return this.body(method).mentions("next");
  }

  /** `a: Circle`, one for each parameter. */
  typedParams(types: readonly TypeName[] = paramTypes(this.operation)): string[] {
    return this.params.map((name, position) => `${name}: ${this.module.type(types[position]!)}`);
  }

  /** The body's statements. `self` names a parameter to be written as `this`. */
  statements(method: number, self?: string): Code {
    const text = this.body(method).toCode(this.place(method), (token) => this.rewrite(token, self));
    return [markStatement(this.mark(method)), text];
  }

  /** The body as one expression, if it is one. */
  expression(method: number): Code {
    const body = this.body(method);
    const range = body.soleExpression;
    return (
      range &&
      markBefore(
        this.mark(method),
        body.toCode(this.place(method), (token) => this.rewrite(token), range),
      )
    );
  }

  /** `const next = ...`, for a body that wants it. */
  nextDeclaration(method: number, target: () => Code): Code {
    return this.usesNext(method) && [`const next = (): ${this.returns} => `, target(), ";"];
  }

  /** The method as an arrow function whose parameter types come from its context. */
  arrow(method: number): Code {
    const head = `(${[...this.params, ...(this.usesNext(method) ? ["next"] : [])].join(", ")}) =>`;
    const expression = this.expression(method);
    return expression ? [head, " ", expression] : block(head, this.statements(method));
  }

  /** `[Circle, Shape]`: the method's types as run-time values. */
  witnesses(method: number): string {
    return `[${this.on(method)
      .map((type) => this.module.witness(type))
      .join(", ")}]`;
  }

  /** `<[Shape, Shape], string>`. */
  get typeArguments(): string {
    return `<[${paramTypes(this.operation)
      .map((type) => this.module.type(type))
      .join(", ")}], ${this.returns}>`;
  }

  functionName(method: number): string {
    if (!this.functionNames.has(method)) {
      this.functionNames.set(
        method,
        this.module.names.claim(this.operation.name + this.on(method).map(typeWord).join("")),
      );
    }
    return this.functionNames.get(method)!;
  }

  /** The method as a function of its own. `next` is its last parameter unless `nextTarget` says where that leads. */
  methodFunction(method: number, nextTarget?: () => Code, params = this.typedParams(this.on(method))): Code {
    const name = this.functionName(method);
    const nextParam = !nextTarget && this.usesNext(method) && `next: () => ${this.returns}`;
    const head = this.head(name, [...params, nextParam]);
    const body = lines(nextTarget && this.nextDeclaration(method, nextTarget), this.statements(method));
    return this.declare(name, block(head, body), method);
  }

  /** The winner among `applicable`, and then the winner among the rest for as long as `next()` may be called. */
  chain(applicable: readonly number[]): Outcome[] {
    const outcomes: Outcome[] = [];
    for (let left = applicable; ;) {
      const outcome = outcomeAmong(mostSpecific(left, this.operation, this.hierarchy));
      outcomes.push(outcome);
      if (outcome.kind !== "method" || !this.usesNext(outcome.method)) return outcomes;
      left = left.filter((method) => method !== outcome.method);
    }
  }

  /** Calls the first method of a chain, handing it the rest as `next`. */
  invoke(chain: readonly Outcome[], args: (method?: number) => readonly Code[]): Code {
    return chain.reduceRight((next: Code, outcome) => {
      if (outcome.kind !== "method") return this.failure(outcome, args());
      return call(this.functionName(outcome.method), [...args(outcome.method), next && ["() => ", next]]);
    }, undefined);
  }

  /** An expression that throws "no method" or "ambiguous". */
  failure(outcome: Exclude<Outcome, { kind: "method" }> = { kind: "none" }, args: readonly Code[] = this.params): Code {
    const common = [quote(this.operation.name), ["[", commas(args), "]"]];
    if (outcome.kind === "none") return call(this.module.helpers.use("noMethod"), common);
    const rivals = outcome.rivals.map((method) => methodLabel(this.operation, method)).join(" and ");
    return call(this.module.helpers.use("ambiguous"), [...common, quote(rivals)]);
  }

  /** `function name(a: Shape, b: Shape): string`. */
  head(name: string, params: readonly Code[] = this.typedParams()): Code {
    return [`function ${name}(`, commas(params), `): ${this.returns}`];
  }

  /** The exported function that has the operation's own name. */
  entry(body: Code): Code {
    return this.declare(this.operation.name, block(["export ", this.head(this.operation.name)], body));
  }

  declare(name: string, code: Code, method?: number): Code {
    return declaration("operation", name, owned(this.place(method), code));
  }

  /** Registering a method edits nothing else: it could stand in any file, so it counts as a declaration of its own. */
  declareRegistration(method: number, code: Code): Code {
    return this.declare(callLabel(this.operation, this.on(method)), code, method);
  }

  /** For idioms that the flow calls by the operation's own name. */
  calledByName(declarations: Code[]): EmittedOperation {
    return { declarations, call: (args) => ({ code: call(this.operation.name, args) }) };
  }

  private mark(method: number): Mark {
    return { kind: "method", operation: this.operation.name, method };
  }

  private rewrite({ text }: Token, self?: string): Code {
    if (this.params.includes(text)) return text === self && "this";
    if (text === "next") return markCallee({ kind: "next", operation: this.operation.name }, text);
    const called = this.operations.get(text);
    return called && markCallee({ kind: "call", operation: text, staticTypes: paramTypes(called) }, text);
  }
}

export function returning(expression: Code): Code {
  return ["return ", expression, ";"];
}
