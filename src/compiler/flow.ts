// The state of one flow while it is written, the main one or a subflow's. Sending an item from a
// port writes the code of all that lies downstream.
import { block, call, declaration, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement, markValue } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { pluralName, typeWord, variableFor, variableFrom } from "../codegen/names";
import type { Scope } from "../codegen/names";
import type { Writers } from "../mechanisms/call-targets";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { actsOnce, kindOf, titleOf } from "../nodes";
import type { Accumulator, Definitions, Item, Sender, Sent } from "../nodes/kind";
import { codeOf } from "../nodes/sending";
import { isNullable, listOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import { capitalized } from "../types/wording";
import type { Boundary } from "./boundary";
import { losesNull, outputTypes } from "./graph";
import type { GraphNode, GraphWire } from "./graph";
import { nodeWriter } from "./node-writer";
import { carries, waits, wiresFrom } from "./schedule";
import { Statements } from "./statement-list";

/** A longer chain continues in a function: parsers, ours too, handle only so much nesting. */
const LONGEST_CHAIN = 24;

/** What all the flows of a program share. */
export interface FlowContext {
  module: Module;
  definitions: Definitions;
  writers: Writers;
  operations: ReadonlyMap<string, EmittedOperation>;
  /** Top-level declarations, which go ahead of the main flow. */
  declarations: Code[];
  subflowFunction(name: string): string;
  /** Set when the main flow is written as a function, for an exported project. */
  boundary?: Boundary | undefined;
}

export class Flow {
  readonly context: FlowContext;
  readonly module: Module;
  /** For a subflow, the function's parameter for each of its input and output nodes. */
  readonly parameters: ReadonlyMap<string, string>;
  /** Where statements go at the moment. */
  out: Statements;
  /** Declarations that last for one run of the flow: waiting lists, totals, buses and functions. */
  private readonly state: Code[] = [];
  private readonly scope: Scope;
  private readonly waitingLists = new Map<string, string>();
  private readonly functions = new Map<GraphNode, string>();
  /** The nodes whose functions have a name and no code yet. */
  private readonly unwritten: GraphNode[] = [];
  private readonly soleItems = new Map<string, string>();
  private readonly topLevel: Statements;
  private readonly accumulators = new Map<GraphNode, Accumulator>();
  private chainLength = 0;

  constructor(
    context: FlowContext,
    scope: Scope,
    parameters: ReadonlyMap<string, string> = new Map(),
  ) {
    this.context = context;
    this.module = context.module;
    this.scope = scope;
    this.parameters = parameters;
    this.out = this.topLevel = new Statements(scope.nested());
  }

  /** The state and functions that the latest stage needs, to be placed ahead of it. */
  takeState(): Code[] {
    // Writing one function may ask for another, and the loop reaches those too.
    while (this.unwritten.length > 0) this.writeFunction(this.unwritten.shift()!);
    return this.state.splice(0);
  }

  /** The name of the item at a port, if the program is certain to bring exactly one there. */
  soleItemAt(target: GraphNode, position: number): string | undefined {
    return this.soleItems.get(portKey(target, position));
  }

  /** Undefined for a node of a kind that does not accumulate. */
  accumulatorOf(target: GraphNode): Accumulator | undefined {
    const { node, arriving } = target;
    const made =
      this.accumulators.get(target) ??
      kindOf(node).accumulate?.(node, arriving[0]!, nodeWriter(this, target));
    if (made) this.accumulators.set(target, made);
    return made;
  }

  /** The list in which items wait at a port. */
  waitingList(target: GraphNode, position: number): string {
    const key = portKey(target, position);
    if (!this.waitingLists.has(key)) {
      const declare = (name: string): Code =>
        `const ${name}: ${this.module.list([target.arriving[position]!])} = [];`;
      this.waitingLists.set(key, this.keep(target, waitingListName(target, position), declare));
    }
    return this.waitingLists.get(key)!;
  }

  /** Declares state for a node. It gets a top-level name, so that no variable hides it. */
  keep(owner: GraphNode, preferred: string, write: (name: string) => Code): string {
    const name = this.module.names.claim(preferred);
    const code = write(name);
    this.state.push(declaration("flow", name, owned({ node: owner.node.id }, code)));
    return name;
  }

  /** The statements of a function of one item. */
  functionBody(type: TypeName, write: (param: string) => void): { param: string; body: Code } {
    const before = this.out;
    this.out = new Statements(this.scope.nested());
    const param = this.out.scope.claim(variableFor(type));
    write(param);
    const body = this.out.take();
    this.out = before;
    return { param, body };
  }

  private writeFunction(target: GraphNode): void {
    const name = this.functions.get(target)!;
    const type = target.arriving[0]!;
    const { param, body } = this.functionBody(type, (item) =>
      this.handle(target, [{ name: item, type }]),
    );
    const code = block(`function ${name}(${param}: ${this.module.type(type)}): void`, body);
    this.state.push(declaration("flow", name, owned({ node: target.node.id }, code)));
  }

  /** Declares a constant, with the first free name among `wishes`, its type's and its sender's. */
  constant(
    owner: GraphNode,
    types: readonly TypeName[],
    { code, sender = asSender(owner) }: { code: Code; sender?: Sender },
    wishes: string[] = [],
  ): string {
    const word = variableFor(types[0]!);
    const senders = [sender.title, sender.id].map((name) => `${word} from ${name}`);
    const others = [typeWord(types[0]!), ...senders].map((text) => variableFrom(text, word));
    const name = this.out.scope.claimOneOf(...wishes, word, ...others);
    this.out.add({ node: owner.node.id }, [
      `const ${name}: ${this.module.intersection(types)} = `,
      code,
      ";",
    ]);
    return name;
  }

  send(from: GraphNode, port: string, sent: Sent): void {
    const wires = wiresFrom(from, port);
    if ("name" in sent) return wires.forEach((wire) => this.deliver(wire, sent));
    const code = owned({ node: from.node.id }, sent.code);
    if (wires.length === 0) return this.out.add({ node: from.node.id }, [code, ";"]);
    const item =
      wires.length === 1
        ? { code }
        : { name: this.constant(from, outputTypes(from, port), { code }) };
    for (const wire of wires) this.deliver(wire, item);
  }

  /** Writes what the node at the wire's end does with the item: here, or by way of a function. */
  deliver(wire: GraphWire, sent: Sent): void {
    const { to } = wire;
    const position = to.inputs.findIndex((port) => port.name === wire.toPort);
    const mark = { kind: "wire", wire: wire.index } as const;
    const type = to.arriving[position]!;
    if ("name" in sent) this.out.mark(markStatement(mark, sent.name));
    const sender = asSender(wire.from);
    const carried: Item =
      "name" in sent
        ? { type, name: sent.name }
        : { type, code: markValue(mark, sent.code), sender };
    const item: Item = losesNull(wire, this.module.hierarchy)
      ? { type, code: [codeOf(carried), "!"], sender }
      : carried;

    if (waits(to, this.context.definitions)) return this.hold(to, position, item);
    const isShared = !kindOf(to.node).isOneStatement && to.incoming.filter(carries).length > 1;
    if (isShared || this.chainLength >= LONGEST_CHAIN)
      return this.pass(to, this.functionFor(to), item);
    // Widening is what `as` is there to show, so it gets a line of its own.
    if (wire.wire.as === undefined) return this.handle(to, [item]);
    this.handle(to, [{ type, name: this.constant(to, [type], { code: codeOf(item), sender }) }]);
  }

  /** Keeps an item for a node that waits: in its running result if it has one, else in a list. */
  private hold(target: GraphNode, position: number, item: Item): void {
    const accumulator = this.accumulatorOf(target);
    if (accumulator) accumulator.add(item);
    else if (this.isOnlyItem(target, position)) {
      const wish = variableFrom(target.inputs[position]!.name, variableFor(item.type));
      this.soleItems.set(
        portKey(target, position),
        this.constant(target, [item.type], { ...item, code: codeOf(item) }, [wish]),
      );
    } else this.pass(target, `${this.waitingList(target, position)}.push`, item);
  }

  /** Whether exactly one item reaches the port, as it does from outside every loop and branch. */
  private isOnlyItem({ node, inputs, incoming, arriving }: GraphNode, position: number): boolean {
    const wires = incoming.filter(
      (wire) => wire.toPort === inputs[position]!.name && carries(wire),
    );
    const runsOnce = this.out === this.topLevel && this.out.isOutermost;
    return (
      runsOnce &&
      wires.length === 1 &&
      !actsOnce(node, this.context.definitions) &&
      keepsItsType(arriving[position]!)
    );
  }

  private pass(target: GraphNode, callee: string, item: Item): void {
    this.out.add({ node: target.node.id }, [call(callee, [codeOf(item)]), ";"]);
  }

  /** A function for a node and all that lies downstream, so that they are written only once. */
  private functionFor(target: GraphNode): string {
    if (!this.functions.has(target)) {
      this.unwritten.push(target);
      const title = capitalized(variableFrom(titleOf(target.node), "node"));
      this.functions.set(target, this.module.names.claim(`sendTo${title}`));
    }
    return this.functions.get(target)!;
  }

  handle(target: GraphNode, items: readonly Item[]): void {
    this.chainLength++;
    kindOf(target.node).emit!(target.node, items, nodeWriter(this, target));
    this.chainLength--;
  }
}

function portKey({ node }: GraphNode, position: number): string {
  return JSON.stringify([node.id, position]);
}

/** Whether a constant keeps this declared type. TypeScript narrows a union to its value's type. */
export function keepsItsType(type: TypeName): boolean {
  return !isNullable(type) && type !== "boolean";
}

function waitingListName({ node, inputs, arriving }: GraphNode, position: number): string {
  const port = variableFrom(inputs[position]!.name, "");
  if (node.kind === "subflow") return variableFrom(`${node.subflow} ${pluralName(port)}`, "items");
  if (port === "") return `all${capitalized(variableFor(listOf(arriving[position]!)))}`;
  return pluralName(port);
}

function asSender({ node }: GraphNode): Sender {
  return { id: node.id, title: titleOf(node) };
}
