// Writes one flow: the main one, or a subflow's function. Each source is a loop, with all that lies downstream inside it.
import { block, call, declaration, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement, markValue } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { variableFor, variableFrom } from "../codegen/names";
import type { Scope } from "../codegen/names";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { gathers, kindOf, titleOf } from "../nodes";
import type { Accumulator, Definitions, FlowWriter, Item } from "../nodes/kind";
import { codeOf } from "../nodes/sending";
import { listOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import { capitalized, plural } from "../types/wording";
import type { GraphNode, GraphWire } from "./graph";
import { carries, stagesOf, waits } from "./schedule";
import { Statements } from "./statements";

/** A longer chain continues in a function: parsers, ours too, handle only so much nesting. */
const LONGEST_CHAIN = 24;

type Sent = Parameters<FlowWriter["send"]>[1];

/** What all the flows of a program share. */
export interface FlowContext {
  module: Module;
  definitions: Definitions;
  operations: ReadonlyMap<string, EmittedOperation>;
  /** Top-level declarations, which go ahead of the main flow. */
  declarations: Code[];
  subflowFunction(name: string): string;
}

export class Flow {
  private readonly context: FlowContext;
  private readonly module: Module;
  private readonly nodes: readonly GraphNode[];
  private readonly scope: Scope;
  /** For a subflow, the function's parameter for each of its input and output nodes. */
  private readonly parameters: ReadonlyMap<string, string>;
  /** What lasts for one run of this flow: lists in which items wait, buses, and the functions that use them. */
  private readonly state: Code[] = [];
  private readonly lists = new Map<string, string>();
  private readonly functions = new Map<GraphNode, string>();
  private readonly accumulators = new Map<GraphNode, Accumulator>();
  private out: Statements;
  private chainLength = 0;

  constructor(
    context: FlowContext,
    nodes: readonly GraphNode[],
    scope: Scope,
    parameters: ReadonlyMap<string, string> = new Map(),
  ) {
    this.context = context;
    this.module = context.module;
    this.nodes = nodes;
    this.scope = scope;
    this.parameters = parameters;
    this.out = new Statements(scope);
  }

  write(): Code[] {
    const stages = stagesOf(this.nodes, this.context.definitions).map((stage) => {
      if (gathers(stage.node, this.context.definitions)) this.writeGathering(stage);
      else if (stage.inputs.length > 1) this.writeJoin(stage);
      else this.writeSource(stage);
      return declaration("flow", stage.node.id, this.out.take());
    });
    // Writing one function may ask for another, and the loop reaches those too.
    for (const [node, name] of this.functions) this.writeFunction(node, name);
    return [...this.state, ...stages];
  }

  /** Where a join's port has one wire and that comes straight from a source, the join reads the source's own list. */
  private readsSourceDirectly(wire: GraphWire): boolean {
    const { from, to } = wire;
    const isAlone = to.incoming.every((other) => other === wire || other.toPort !== wire.toPort || !carries(other));
    const isPlain = [from, to].every(({ node }) => !gathers(node, this.context.definitions));
    return to.inputs.length > 1 && from.inputs.length === 0 && isPlain && isAlone && wire.wire.as === undefined;
  }

  private writeSource(source: GraphNode): void {
    const { node } = source;
    const { name: port, types } = source.outputs[0]!;
    const parameter = this.parameters.get(node.id);
    const wires = this.wiresFrom(source, port).filter((wire) => !this.readsSourceDirectly(wire));
    const deliver = ([name]: string[]): void => wires.forEach((wire) => this.deliver(wire, { name: name! }));
    if (parameter !== undefined && !this.context.definitions.subflows.get(node.in!)!.waits) return deliver([parameter]);
    const head = kindOf(node).loopHead?.(node);
    if (head && wires.length > 0 && wires.length === this.wiresFrom(source, port).length)
      return this.loop(source, [variableFor(types[0]!)], ([name]) => head(name!), deliver);
    const list = parameter ?? this.scope.claim(variableFrom(node.label ?? "", variableFor(listOf(types[0]!))));
    this.lists.set(node.id, list);
    if (parameter === undefined) {
      this.out.add({ node: node.id }, [
        `const ${list}: ${this.module.list(types)} = `,
        kindOf(node).items!(node, this.writerFor(source)),
        ";",
      ]);
    }
    if (wires.length > 0) this.loop(source, [variableFor(types[0]!)], ([name]) => `const ${name} of ${list}`, deliver);
  }

  private loop(
    owner: GraphNode,
    preferred: string[],
    head: (names: string[]) => string,
    write: (names: string[]) => void,
  ): void {
    const outer = this.out.scope;
    this.out.scope = outer.nested();
    const names = preferred.map((name) => this.out.scope.claim(name));
    this.out.block({ node: owner.node.id }, `for (${head(names)})`, () => write(names));
    this.out.scope = outer;
  }

  private accumulatorOf(target: GraphNode): Accumulator | undefined {
    const { node, arriving } = target;
    const made = this.accumulators.get(target) ?? kindOf(node).accumulate?.(node, arriving[0]!, this.writerFor(target));
    if (made) this.accumulators.set(target, made);
    return made;
  }

  private writeGathering(target: GraphNode): void {
    const accumulator = this.accumulatorOf(target);
    if (accumulator) return accumulator.finish();
    const lists = target.inputs.map((_, at) => ({ list: this.buffer(target, at), type: target.arriving[at]! }));
    kindOf(target.node).gather!(target.node, lists, this.writerFor(target));
  }

  private writeJoin(join: GraphNode): void {
    const direct = join.inputs.map((port) =>
      join.incoming.find((wire) => wire.toPort === port.name && carries(wire) && this.readsSourceDirectly(wire)),
    );
    const lists = direct.map((wire, at) => (wire ? this.lists.get(wire.from.node.id)! : this.buffer(join, at)));
    const ports = join.inputs.map((port, at) => variableFrom(port.name, variableFor(join.arriving[at]!)));
    const handle = (names: string[]): void => {
      for (const [at, wire] of direct.entries()) {
        if (wire) this.out.mark(markStatement({ kind: "wire", wire: wire.index }, names[at]));
      }
      this.handle(
        join,
        names.map((name, at) => ({ name, type: join.arriving[at]! })),
      );
    };
    const nest = (outer: string[]): void => {
      const at = outer.length;
      if (at === ports.length) return handle(outer);
      this.loop(
        join,
        [ports[at]!],
        ([name]) => `const ${name} of ${lists[at]}`,
        (names) => nest([...outer, ...names]),
      );
    };
    if (kindOf(join.node).pairing?.(join.node) === "all") return nest([]);
    const zip = this.module.helpers.use("zip");
    this.loop(join, ports, (names) => `const [${names.join(", ")}] of ${zip}(${lists.join(", ")})`, handle);
  }

  /** The list in which items wait at a port. */
  private buffer(target: GraphNode, position: number): string {
    const key = JSON.stringify([target.node.id, position]);
    if (!this.lists.has(key)) {
      const [port, type] = [variableFrom(target.inputs[position]!.name, ""), target.arriving[position]!];
      const preferred =
        target.node.kind === "subflow"
          ? variableFrom(`${target.node.subflow} ${plural(port)}`, "items")
          : port === ""
            ? `all${capitalized(variableFor(listOf(type)))}`
            : port.length > 2
              ? plural(port)
              : `${port}Items`;
      this.lists.set(
        key,
        this.keep(target, preferred, (name) => `const ${name}: ${this.module.type(type)}[] = [];`),
      );
    }
    return this.lists.get(key)!;
  }

  /** State is named as a top-level declaration would be, so that no variable hides it. */
  private keep(owner: GraphNode, preferred: string, write: (name: string) => Code): string {
    const name = this.module.names.claim(preferred);
    const code = write(name);
    this.state.push(declaration("flow", name, owned({ node: owner.node.id }, code)));
    return name;
  }

  /** The statements of a function of one item. */
  private functionBody(outer: Scope, type: TypeName, write: (param: string) => void): { param: string; body: Code } {
    const before = this.out;
    this.out = new Statements(outer.nested());
    const param = this.out.scope.claim(variableFor(type));
    write(param);
    const body = this.out.take();
    this.out = before;
    return { param, body };
  }

  private writeFunction(target: GraphNode, name: string): void {
    const type = target.arriving[0]!;
    const { param, body } = this.functionBody(this.scope, type, (item) => this.handle(target, [{ name: item, type }]));
    const code = block(`function ${name}(${param}: ${this.module.type(type)}): void`, body);
    this.state.push(declaration("flow", name, owned({ node: target.node.id }, code)));
  }

  private wiresFrom(node: GraphNode, port: string): GraphWire[] {
    return node.outgoing.filter((wire) => wire.fromPort === port && carries(wire));
  }

  private typesOf(node: GraphNode, port: string): readonly TypeName[] {
    return node.outputs.find(({ name }) => name === port)!.types;
  }

  private constant(owner: GraphNode, types: readonly TypeName[], code: Code): string {
    const name = this.out.scope.claim(variableFor(types[0]!));
    this.out.add({ node: owner.node.id }, [`const ${name}: ${this.module.intersection(types)} = `, code, ";"]);
    return name;
  }

  private send(from: GraphNode, port: string, sent: Sent): void {
    const wires = this.wiresFrom(from, port);
    if ("name" in sent) return wires.forEach((wire) => this.deliver(wire, sent));
    const code = owned({ node: from.node.id }, sent.code);
    if (wires.length === 0) return this.out.add({ node: from.node.id }, [code, ";"]);
    const item = wires.length === 1 ? { code } : { name: this.constant(from, this.typesOf(from, port), code) };
    for (const wire of wires) this.deliver(wire, item);
  }

  private deliver(wire: GraphWire, sent: Sent): void {
    const { to } = wire;
    const position = to.inputs.findIndex((port) => port.name === wire.toPort);
    const mark = { kind: "wire", wire: wire.index } as const;
    const type = to.arriving[position]!;
    if ("name" in sent) this.out.mark(markStatement(mark, sent.name));
    let item: Item = "name" in sent ? { type, name: sent.name } : { type, code: markValue(mark, sent.code) };

    const accumulator = this.accumulatorOf(to);
    if (accumulator) return accumulator.add(item);
    const isWaiting = waits(to, this.context.definitions);
    const isOneLine = to.node.kind === "monitor" || to.node.kind === "output";
    if (isWaiting || (!isOneLine && to.incoming.filter(carries).length > 1) || this.chainLength >= LONGEST_CHAIN) {
      const callee = isWaiting ? `${this.buffer(to, position)}.push` : this.functionFor(to);
      return this.out.add({ node: to.node.id }, [call(callee, [codeOf(item)]), ";"]);
    }
    // Widening is what `as` is there to show, so it gets a line of its own.
    if (wire.wire.as !== undefined) item = { type, name: this.constant(to, [type], codeOf(item)) };
    this.handle(to, [item]);
  }

  private functionFor(target: GraphNode): string {
    if (!this.functions.has(target)) {
      this.functions.set(
        target,
        this.module.names.claim(`to${capitalized(variableFrom(titleOf(target.node), "node"))}`),
      );
    }
    return this.functions.get(target)!;
  }

  private handle(target: GraphNode, items: readonly Item[]): void {
    this.chainLength++;
    kindOf(target.node).emit!(target.node, items, this.writerFor(target));
    this.chainLength--;
  }

  private writerFor(target: GraphNode): FlowWriter {
    const { module, definitions, operations, declarations, subflowFunction } = this.context;
    const place = { node: target.node.id };
    const isWired = (node: GraphNode, port: string): boolean => this.wiresFrom(node, port).length > 0;
    const markRow = (row: number): void => this.out.mark(markStatement({ kind: "row", node: place.node, row }));
    return {
      module,
      definitions,
      subflowFunction,
      operation: (name) => operations.get(name)!,
      parameterOf: (node) => this.parameters.get(node)!,
      typesOf: (port) => this.typesOf(target, port),
      statement: (code) => this.out.add(place, code),
      mark: (mark, value) => this.out.mark(markStatement(mark, value)),
      block: (head, write, continues) => this.out.block(place, head, write, continues),
      variable: (preferred) => this.out.scope.claim(preferred),
      named: (item) => item.name ?? this.constant(target, [item.type], item.code),
      isWired: (port) => isWired(target, port),
      isWanted: (port, type) =>
        this.wiresFrom(target, port).some(
          ({ to }) => kindOf(to.node).wants?.(to.node, type, definitions, (other) => isWired(to, other)) ?? true,
        ),
      send: (port, sent) => this.send(target, port, sent),
      branches: (branches, name) => {
        for (const [row, { test, port }] of branches.entries()) {
          const write = (): void => {
            markRow(row);
            this.send(target, port, { name });
          };
          if (test !== undefined) this.out.block(place, `${row > 0 ? "else " : ""}if (${test})`, write, row > 0);
          else if (row === 0) write();
          else if (isWired(target, port)) this.out.block(place, "else", write, true);
          else this.out.tracedElse(markStatement({ kind: "row", node: place.node, row }));
        }
      },
      callback: (port, { row, receive } = {}) => {
        const { param, body } = this.functionBody(this.out.scope, this.typesOf(target, port)[0]!, (name) => {
          if (row !== undefined) markRow(row);
          this.send(target, port, receive && isWired(target, port) ? { code: receive(name) } : { name });
        });
        return isWired(target, port) ? block(`(${param}) =>`, body) : "() => {}";
      },
      declare: (name, code) => void declarations.push(declaration("flow", name, owned(place, code))),
      state: (preferred, write) => this.keep(target, preferred, write),
    };
  }
}
