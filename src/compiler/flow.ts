// Writes the flow. Each source is a loop, and all that lies downstream is written inside it, depth first.
import { block, call, declaration, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement, markValue } from "../codegen/marks";
import { intersectionCode, listCode, typeCode } from "../codegen/module";
import type { Module } from "../codegen/module";
import { variableFor, variableFrom } from "../codegen/names";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { kindOf, titleOf } from "../nodes";
import { codeOf } from "../nodes/kind";
import type { FlowWriter, Item } from "../nodes/kind";
import { listOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import { capitalized, plural } from "../types/wording";
import type { Graph, GraphNode, GraphWire } from "./graph";
import { Statements } from "./statements";

/** A longer chain continues in a function: parsers, ours too, handle only so much nesting. */
const LONGEST_CHAIN = 24;

type Sent = Parameters<FlowWriter["send"]>[1];

export function flowCode(graph: Graph, module: Module, operations: ReadonlyMap<string, EmittedOperation>): Code[] {
  return new Flow(graph, module, operations).write();
}

function carries(wire: GraphWire): boolean {
  return wire.from.runs && wire.to.runs;
}

function isJoin(node: GraphNode): boolean {
  return node.inputs.length > 1;
}

/** Where a join's port has one wire and that comes straight from a source, the join reads the source's own list. */
function readsSourceDirectly(wire: GraphWire): boolean {
  const isAlone = wire.to.incoming.every((other) => other === wire || other.toPort !== wire.toPort || !carries(other));
  return isJoin(wire.to) && wire.from.inputs.length === 0 && isAlone && wire.wire.as === undefined;
}

class Flow {
  private readonly graph: Graph;
  private readonly module: Module;
  private readonly operations: ReadonlyMap<string, EmittedOperation>;
  private readonly declarations: Code[] = [];
  private readonly lists = new Map<string, string>();
  private readonly functions = new Map<GraphNode, string>();
  private out: Statements;
  private chainLength = 0;

  constructor(graph: Graph, module: Module, operations: ReadonlyMap<string, EmittedOperation>) {
    this.graph = graph;
    this.module = module;
    this.operations = operations;
    this.out = new Statements(module.names);
  }

  write(): Code[] {
    const stages = this.stages().map((node) => {
      if (isJoin(node)) this.writeJoin(node);
      else this.writeSource(node);
      return declaration("flow", node.node.id, this.out.take());
    });
    // Writing one function may ask for another, and the loop reaches those too.
    for (const [node, name] of this.functions) this.writeFunction(node, name);
    return [...this.declarations, ...stages];
  }

  /** The sources in listed order, each followed by the joins for which it was the last thing upstream. */
  private stages(): GraphNode[] {
    const stages: GraphNode[] = [];
    const running = [...this.graph.nodes.values()].filter((node) => node.runs);
    const listed = new Map(running.map((node, index) => [node, index]));
    const waiting = new Map(running.map((node) => [node, node.incoming.filter(carries).length]));
    for (const source of running.filter((node) => node.inputs.length === 0)) {
      for (let ready = [source], stage; (stage = ready.shift());) {
        stages.push(stage);
        const finished = [stage];
        for (const node of finished) {
          for (const { to } of node.outgoing.filter(carries)) {
            waiting.set(to, waiting.get(to)! - 1);
            if (waiting.get(to) === 0) (isJoin(to) ? ready : finished).push(to);
          }
        }
        ready = ready.sort((a, b) => listed.get(a)! - listed.get(b)!);
      }
    }
    return stages;
  }

  private writeSource(source: GraphNode): void {
    const { node } = source;
    const { name: port, types } = source.outputs[0]!;
    const place = { node: node.id };
    const list = this.module.names.claim(variableFrom(node.label ?? "", variableFor(listOf(types[0]!))));
    this.lists.set(node.id, list);
    this.out.add(place, [`const ${list}: ${listCode(types)} = `, kindOf(node).items!(node, this.module), ";"]);
    const wires = this.wiresFrom(source, port).filter((wire) => !readsSourceDirectly(wire));
    if (wires.length === 0) return;
    this.loop(
      source,
      [variableFor(types[0]!)],
      ([name]) => `const ${name} of ${list}`,
      ([name]) => {
        for (const wire of wires) this.deliver(wire, { name: name! });
      },
    );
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

  private writeJoin(join: GraphNode): void {
    const direct = join.inputs.map((port) =>
      join.incoming.find((wire) => wire.toPort === port.name && carries(wire) && readsSourceDirectly(wire)),
    );
    const lists = direct.map((wire, at) => (wire ? this.lists.get(wire.from.node.id)! : this.buffer(join, at)));
    const ports = join.inputs.map((port) => port.name);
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

  /** The list in which items wait at a join's port. */
  private buffer(join: GraphNode, position: number): string {
    const key = JSON.stringify([join.node.id, position]);
    if (!this.lists.has(key)) {
      const port = join.inputs[position]!.name;
      const name = this.module.names.claim(port.length > 2 ? plural(port) : `${port}Items`);
      this.lists.set(key, name);
      this.declare(join, name, `const ${name}: ${typeCode(join.arriving[position]!)}[] = [];`);
    }
    return this.lists.get(key)!;
  }

  private writeFunction(target: GraphNode, name: string): void {
    const type = target.arriving[0]!;
    this.out = new Statements(this.module.names.nested());
    const param = this.out.scope.claim(variableFor(type));
    this.handle(target, [{ name: param, type }]);
    this.declare(target, name, block(`function ${name}(${param}: ${typeCode(type)}): void`, this.out.take()));
  }

  private declare(owner: GraphNode, name: string, code: Code): void {
    this.declarations.push(declaration("flow", name, owned({ node: owner.node.id }, code)));
  }

  private wiresFrom(node: GraphNode, port: string): GraphWire[] {
    return node.outgoing.filter((wire) => wire.fromPort === port && carries(wire));
  }

  private constant(owner: GraphNode, types: readonly TypeName[], code: Code): string {
    const name = this.out.scope.claim(variableFor(types[0]!));
    this.out.add({ node: owner.node.id }, [`const ${name}: ${intersectionCode(types)} = `, code, ";"]);
    return name;
  }

  private send(from: GraphNode, port: string, sent: Sent): void {
    const wires = this.wiresFrom(from, port);
    const { types } = from.outputs.find(({ name }) => name === port)!;
    if ("name" in sent) return wires.forEach((wire) => this.deliver(wire, sent));
    const code = owned({ node: from.node.id }, sent.code);
    if (wires.length === 0) return this.out.add({ node: from.node.id }, [code, ";"]);
    const item = wires.length === 1 ? { code } : { name: this.constant(from, types, code) };
    for (const wire of wires) this.deliver(wire, item);
  }

  private deliver(wire: GraphWire, sent: Sent): void {
    const { to } = wire;
    const position = to.inputs.findIndex((port) => port.name === wire.toPort);
    const mark = { kind: "wire", wire: wire.index } as const;
    const type = to.arriving[position]!;
    if ("name" in sent) this.out.mark(markStatement(mark, sent.name));
    let item: Item = "name" in sent ? { type, name: sent.name } : { type, code: markValue(mark, sent.code) };

    const isShared = to.outputs.length > 0 && to.incoming.filter(carries).length > 1;
    if (isJoin(to) || isShared || this.chainLength >= LONGEST_CHAIN) {
      const callee = isJoin(to) ? `${this.buffer(to, position)}.push` : this.functionFor(to);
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
    const { node } = target;
    const place = { node: node.id };
    this.chainLength++;
    kindOf(node).emit!(node, items, {
      module: this.module,
      operation: (name) => this.operations.get(name)!,
      statement: (code) => this.out.add(place, code),
      mark: (mark, value) => this.out.mark(markStatement(mark, value)),
      block: (head, write, continues) => this.out.block(place, head, write, continues),
      variable: (preferred) => this.out.scope.claim(preferred),
      named: (item) => item.name ?? this.constant(target, [item.type], item.code),
      isWired: (port) => this.wiresFrom(target, port).length > 0,
      send: (port, sent) => this.send(target, port, sent),
      declare: (name, code) => this.declare(target, name, code),
    });
    this.chainLength--;
  }
}
