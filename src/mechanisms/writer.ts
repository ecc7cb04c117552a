// The pieces from which every mechanism builds its idiom: bodies, signatures, functions and failures.
import { Body } from "../codegen/body";
import { block, call, commas, declaration, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markBefore, markCallee, markStatement } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { comment, quote } from "../codegen/quote";
import { uncheckedCast, withTokens } from "../codegen/reification";
import type { Token } from "../codegen/tokens";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/hierarchy";
import type { Hierarchy } from "../types/hierarchy";
import type { Place } from "../types/problem";
import { listed, withArticle } from "../types/wording";
import { bodyCalls } from "./body-calls";
import type { EmittedOperation, Outcome } from "./mechanism";
import { callLabel, methodLabel, onOf, paramNames, paramTypes } from "./operation";
import type { Operation } from "./operation";
import { mostSpecific, outcomeAmong } from "./specificity";

/** The rest of the playground's operations. */
export interface Surroundings {
  operations: ReadonlyMap<string, Operation>;
  /** The operations that bodies call, each with the static types of those calls. */
  calledFromBodies: ReadonlyMap<string, readonly TypeName[][]>;
  goesByStaticTypes(operation: Operation): boolean;
}

export class OperationWriter {
  readonly module: Module;
  readonly hierarchy: Hierarchy;
  readonly operation: Operation;
  readonly params: readonly string[];
  readonly returns: string;
  private readonly declared: Operation;
  private readonly surroundings: Surroundings;
  private readonly functionNames = new Map<number, string>();

  /** `operation` is what `declared` comes to once its generics are lowered. */
  constructor(module: Module, declared: Operation, operation: Operation, surroundings: Surroundings) {
    this.module = module;
    this.hierarchy = module.hierarchy;
    this.declared = declared;
    this.operation = operation;
    this.surroundings = surroundings;
    this.params = paramNames(operation);
    this.returns = module.type(operation.returns);
  }

  /** Bodies call an operation by its name, whatever its idiom. */
  get isCalledFromBodies(): boolean {
    return this.surroundings.calledFromBodies.has(this.operation.name);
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

  /** The body's statements. `self` names a parameter to be written as `this`. */
  statements(method: number, self?: string): Code {
    const { body, preamble } = this.prepared(method, self);
    return [markStatement(this.mark(method)), lines(...preamble, this.bodyCode(body, method, self))];
  }

  /** The body as one expression, if it is one. */
  expression(method: number): Code {
    const { body, preamble } = this.prepared(method);
    const range = preamble.length === 0 && body.soleExpression;
    return range && markBefore(this.mark(method), this.bodyCode(body, method, undefined, range));
  }

  /** The body, and the lines that give back to it what erasure took: its type variables, and its parameters' type arguments. */
  private prepared(method: number, self?: string): { body: Body; preamble: Code[] } {
    const { module, declared } = this;
    let body = withTokens(this.body(method), module);
    const variables = declared.typeParams?.filter(({ name }) => body.mentions(name)) ?? [];
    const preamble: Code[] = variables.map(
      ({ name }) => `type ${name} = ${module.type(atBounds(name, declared.typeParams))};`,
    );
    for (const [at, name] of this.params.entries()) {
      const type = atBounds(onOf(declared, method)[at]!, declared.typeParams);
      if (type === this.on(method)[at] || !body.mentions(name)) continue;
      const local = module.once(`cast of ${name} to ${type}`, () => module.names.claim(`${name}As${typeWord(type)}`));
      const origin = `${callLabel(declared, onOf(declared, method))} was chosen with the type arguments erased`;
      preamble.push([
        `${body.assigns(name) ? "let" : "const"} ${local} = `,
        uncheckedCast(name === self ? "this" : name, type, origin, module),
        ";",
      ]);
      body = Body.of(body.renamed(name, local));
    }
    return { body, preamble };
  }

  private bodyCode(body: Body, method: number, self?: string, range?: { start: number; end: number }): Code {
    const found = bodyCalls(body, this.declared, method, this.surroundings.operations, this.hierarchy);
    const calls = new Map(found.map((each) => [each.token, each]));
    const rewrite = (token: Token): Code => {
      if (this.params.includes(token.text)) return token.text === self && "this";
      if (token.text === "next") return markCallee({ kind: "next", operation: this.operation.name }, "next");
      if (!calls.has(token)) return undefined;
      const { called, staticTypes } = calls.get(token)!;
      return markCallee({ kind: "call", operation: called.name, staticTypes }, this.entryName(called, staticTypes));
    };
    return body.toCode(this.place(method), rewrite, range);
  }

  /** Where static types decide, a call with other ones than the parameters' needs an entry of its own. */
  private entryName(called: Operation, staticTypes: readonly TypeName[]): string {
    if (!this.surroundings.goesByStaticTypes(called) || staticTypes.join() === paramTypes(called).join())
      return called.name;
    return this.module.once(`entry ${callLabel(called, staticTypes)}`, () =>
      this.module.names.claim(`${called.name}Through${staticTypes.map(typeWord).join("")}`),
    );
  }

  /** For idioms that the flow does not call by name: the functions through which bodies call them. */
  entriesForBodies(callWith: EmittedOperation["call"]): Code[] {
    return (this.surroundings.calledFromBodies.get(this.operation.name) ?? []).map((staticTypes) => {
      const name = this.entryName(this.declared, staticTypes);
      const { code, note } = callWith(this.params, staticTypes);
      const body = lines(note && comment(note), returning(code));
      return name === this.operation.name
        ? this.entry(body)
        : this.declare(name, block(this.head(name, this.typedParams(staticTypes)), body));
    });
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
    const tokens = this.on(method).map((type) => this.module.token(type));
    return `[${tokens.join(", ")}]`;
  }

  /** `<[Shape, Shape], string>`. */
  get typeArguments(): string {
    const types = paramTypes(this.operation).map((type) => this.module.type(type));
    return `<[${types.join(", ")}], ${this.returns}>`;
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

  /** A function for each method but those that the idiom has written in place. */
  methodFunctions(inlined: ReadonlySet<number> = new Set()): Code[] {
    return this.methods.filter((method) => !inlined.has(method)).map((method) => this.methodFunction(method));
  }

  /** The remark at a call whose overload the compiler picks. */
  pickNote(args: readonly string[], staticTypes: readonly TypeName[], picked: readonly TypeName[]): string {
    const declared = listed(args.map((arg, at) => `${arg} is ${withArticle(staticTypes[at]!)}`));
    return `To the compiler ${declared}, so it picks ${callLabel(this.operation, picked)}.`;
  }

  /** The winner among `applicable`, and then the winner among the rest for as long as `next()` may be called. */
  chain(applicable: readonly number[]): Outcome[] {
    const outcomes: Outcome[] = [];
    let left = applicable;
    for (;;) {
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
}
