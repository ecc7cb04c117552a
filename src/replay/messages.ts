// A run as the messages of a sequence diagram: who calls whom, and who answers.
import { titleOf } from "../nodes";
import type { FlowNode } from "../nodes";
import type { Snapshot } from "../sandbox/trace";
import { isList, isPrimitive, nonNull } from "../types/expression";
import { counted, shortened } from "../types/wording";
import { boundLabel, hasOverloadedVisit, objectLabel, ranLabel, resultLabel } from "./labels";
import type { Frame, Hop, Run, Step } from "./steps";

export interface Lifeline {
  kind: "object" | "visitor" | "function" | "caller";
  label: string;
  /** An object's run-time type, for its picture. */
  type?: string;
  id?: number;
}

/** A lifeline's label in two parts: a long name may be cut, but the number tells objects apart. */
export function labelParts({ label, type, id }: Lifeline): [name: string, number: string] {
  return type === undefined || id === undefined ? [label, ""] : [objectLabel({ type }), ` #${id}`];
}

export interface Message {
  kind: "call" | "hop" | "return" | "print" | "fold";
  from: Lifeline;
  to: Lifeline;
  /** The call's other arguments. */
  others: readonly Lifeline[];
  /** The lifelines that are active once it has arrived. */
  active: Activation | undefined;
  /** The step at which it is sent, and the one that shows it best. */
  step: number;
  target: number;
  frame: Frame | undefined;
  hop?: Hop;
  text?: string;
  /** For a fold: how many calls it stands for. */
  count?: number;
}

/** A stack of lifelines, innermost first. */
interface Activation {
  lifeline: Lifeline;
  outer: Activation | undefined;
}

/** Calls are folded away below this depth, and again below each multiple of it. */
const UNFOLDED_DEPTH = 4;

/** The call that must be unfolded for this one to show. */
export function foldAround(frame: Frame | undefined): Frame | undefined {
  let outer = frame?.caller;
  while (outer && (outer.depth + 1) % UNFOLDED_DEPTH !== 0) outer = outer.caller;
  return outer;
}

class MessageBuilder {
  readonly messages: Message[] = [];
  private readonly lifelines = new Map<string, Lifeline>();
  /** The calls in progress that show, each with what was active before it. */
  private readonly open: { frame: Frame; before: Activation }[] = [];
  private active: Activation | undefined;
  private readonly run: Run;
  private readonly isUnfolded: (frame: Frame) => boolean;

  constructor(run: Run, isUnfolded: (frame: Frame) => boolean) {
    this.run = run;
    this.isUnfolded = isUnfolded;
  }

  take(step: Step): void {
    while (this.open.length > 0 && this.open.at(-1)!.frame.lastStep < step.index) this.leave();
    const { frame } = step;
    const innermost = this.open.at(-1)?.frame;
    if (frame && frame !== innermost && innermost && this.isFolded(innermost))
      return this.fold(step, innermost);
    if (frame && frame !== innermost) this.enter(frame, step);
    if (step.kind === "hop" && step.count > 1) this.hop(step.hop, step.count, step);
    // The first hop was drawn when its call was entered.
    if (step.kind === "hop" && step.count === 1) this.messages.at(-1)!.target = step.index;
    if (step.kind === "print" && (frame || this.nodeOf(step)?.kind === "script")) {
      const at = (frame && this.active?.lifeline) ?? this.callerAt(step);
      this.add("print", at, at, step.index, frame, { text: step.text });
    }
  }

  private isFolded(frame: Frame): boolean {
    return (frame.depth + 1) % UNFOLDED_DEPTH === 0 && !this.isUnfolded(frame);
  }

  private add(
    kind: Message["kind"],
    from: Lifeline,
    to: Lifeline,
    step: number,
    frame?: Frame,
    more: Partial<Message> = {},
  ): void {
    this.messages.push({
      kind,
      from,
      to,
      others: [],
      active: this.active,
      step,
      target: step,
      frame,
      ...more,
    });
  }

  private lifeline(kind: Lifeline["kind"], label: string, object?: Snapshot): Lifeline {
    const key = `${kind} ${label}`;
    if (!this.lifelines.has(key))
      this.lifelines.set(key, { kind, label, type: object?.type, id: object?.id });
    return this.lifelines.get(key)!;
  }

  private objectOf(value: Snapshot | undefined): Lifeline | undefined {
    return value?.id === undefined ? undefined : this.lifeline("object", objectLabel(value), value);
  }

  private nodeOf({ node }: Step): FlowNode | undefined {
    return this.run.compiled.graph.nodes.get(node ?? "")?.node;
  }

  /** Whoever makes the outermost calls: a node with a body of its own, or else the flow. */
  private callerAt(step: Step): Lifeline {
    const node = this.nodeOf(step);
    return this.lifeline("caller", node && "body" in node ? titleOf(node) : "Flow");
  }

  private send(kind: "call" | "hop", to: Lifeline, step: Step, more: Partial<Message>): void {
    const from = this.active!.lifeline;
    this.active = { lifeline: to, outer: this.active };
    this.add(kind, from, to, step.index, step.frame, more);
  }

  private enter(frame: Frame, step: Step): void {
    const { name, methods } = frame.call.operation;
    const { staticIn } = methods[frame.method!] ?? {};
    // Nobody calls Java's `main`.
    const isMain = this.open.length === 0 && staticIn !== undefined && frame.node === undefined;
    if (this.open.length === 0) {
      const lifeline = isMain ? this.lifeline("function", staticIn) : this.callerAt(step);
      this.active = { lifeline, outer: undefined };
    }
    this.open.push({ frame, before: this.active! });
    if (isMain) return;
    // Under `visitor` the first hop is the call.
    if (frame.hops.length > 0) return this.hop(frame.hops[0]!, 1, step);
    const objects = frame.args.map((arg) => this.objectOf(arg));
    const isNext = frame.call.running.length > 0;
    const receiver = staticIn === undefined ? objects[0] : this.lifeline("function", staticIn);
    const to = isNext ? this.active!.lifeline : (receiver ?? this.lifeline("function", name));
    const others = isNext
      ? []
      : objects.filter((each): each is Lifeline => each !== undefined && each !== to);
    this.send("call", to, step, { others, target: frame.choiceStep ?? step.index });
  }

  /** `count` is the hop's place among those of its call, from 1. */
  private hop(hop: Hop, count: number, step: Step): void {
    const { hops, args, call } = step.frame!;
    if (hop.hop === "visit") {
      const name =
        hops.slice(count - 1).find(({ visitor }) => visitor !== undefined)?.visitor ?? "visitor";
      return this.send("hop", this.lifeline("visitor", name), step, { hop });
    }
    const isVisited = (arg: Snapshot, position: number): boolean => {
      const type = nonNull(call.operation.params[position]!.type);
      return !isPrimitive(type) && !isList(type) && arg.text !== "null";
    };
    const earlierAccepts = hops.slice(0, count - 1).filter((each) => each.hop === "accept");
    const visited = args.filter(isVisited)[earlierAccepts.length];
    const to = this.objectOf(visited) ?? this.lifeline("function", hop.type);
    this.send(count === 1 ? "call" : "hop", to, step, { hop });
  }

  private fold(step: Step, around: Frame): void {
    if (this.messages.at(-1)?.kind !== "fold") {
      const at = this.active!.lifeline;
      this.add("fold", at, at, step.index, around, { count: 0 });
    }
    if (step.frame!.firstStep === step.index) this.messages.at(-1)!.count!++;
  }

  private leave(): void {
    const { frame, before } = this.open.pop()!;
    // A result that goes straight onto a wire has no step, and shows at the next one.
    const hasOwnStep = ["return", "throw"].includes(this.run.steps[frame.lastStep]!.kind);
    const step = hasOwnStep ? frame.lastStep : frame.lastStep + 1;
    const hasEnded = frame.result !== undefined || frame.hasThrown;
    while (this.active !== before) {
      const from = this.active!.lifeline;
      this.active = this.active!.outer;
      if (hasEnded) this.add("return", from, this.active!.lifeline, step, frame);
    }
    if (this.open.length === 0) this.active = undefined;
  }
}

export function messagesOf(run: Run, isUnfolded: (frame: Frame) => boolean): Message[] {
  const builder = new MessageBuilder(run, isUnfolded);
  for (const step of run.steps) builder.take(step);
  return builder.messages;
}

/** The text above a message's arrow and below it. Only the messages on show need theirs. */
export function labelsOf(message: Message): [above: string, below: string] {
  const { kind, frame, hop, text, count } = message;
  if (kind === "print") return [`prints “${shortened(text!, 60)}”`, ""];
  if (kind === "fold") return [counted(count!, "deeper call"), ""];
  if (kind === "return") return [resultLabel(frame!), ""];
  if (!hop) return [boundLabel(frame!), ranLabel(frame!)];
  if (hop.hop === "accept")
    return [kind === "call" ? `${boundLabel(frame!)}: accept` : "accept", `runs ${hop.name}`];
  const name = hasOverloadedVisit(frame!) ? `visit(${hop.type})` : `${hop.name}(this)`;
  return [name, hop === frame!.hops.at(-1) ? ranLabel(frame!) : ""];
}

/** The message as a sentence, for a screen reader. */
export function messageSentence(message: Message): string {
  const { kind, from, to, others } = message;
  const [above, below] = labelsOf(message);
  if (kind === "print") return `${from.label} ${above}`;
  if (kind === "fold") return `${from.label} makes ${above}, which are folded`;
  if (kind === "return") {
    const action = message.frame!.result ? `returns ${above}`.trim() : above;
    return `${from.label} ${action} to ${to.label}`;
  }
  const passed = others.length > 0 ? ` with ${others.map(({ label }) => label).join(" and ")}` : "";
  return `${from.label} calls ${above} on ${to.label}${passed}${below && `: ${below}`}`;
}
