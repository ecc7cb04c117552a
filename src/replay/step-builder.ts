// Makes steps from a trace's events, one at a time. A call becomes three steps: the candidates,
// those that apply, and the choice. Events from Java code go to `./java-steps`.
import type { PlacedMark } from "../codegen/program";
import type { Compiled } from "../compiler";
import { traitsOf } from "../mechanisms";
import type { Call } from "../mechanisms/mechanism";
import type { PrintEvent, RunResult, Snapshot, TraceEvent } from "../sandbox/trace";
import { NULL, OBJECT } from "../types/expression";
import type { Place, Problem } from "../types/problem";
import { JavaSteps } from "./java-steps";
import { Frame } from "./steps";
import type { Happening, Hop, ItemOnWire, OutputLine, Step } from "./steps";

type Exit = Extract<TraceEvent, { kind: "return" | "throw" }>;

function runTimeTypeOf({ type, text }: Snapshot): string {
  return type === OBJECT && text === "null" ? NULL : type;
}

/** The call that `next()` makes: the same one again, without the method that is running. */
function nextCall({ call, method }: Frame): Call | undefined {
  if (method === undefined) return undefined;
  return { ...call, written: undefined, running: [...call.running, method] };
}

function isSameLine(a: Place, b: Place): boolean {
  if (a.file !== undefined || b.file !== undefined) return a.file === b.file && a.line === b.line;
  return (
    (a.operation !== undefined || a.node === b.node) &&
    a.operation === b.operation &&
    a.method === b.method &&
    a.line === b.line
  );
}

/** A trace is not trusted: it may name marks that do not exist, or return from no call. */
export class StepBuilder {
  readonly steps: Step[] = [{ kind: "start", index: 0 }];
  readonly output: OutputLine[] = [];
  /** The innermost call in progress. */
  frame: Frame | undefined;
  /** For each value that an unchecked cast let through wrongly, the step at which it did. */
  private readonly suspects = new Map<number, number>();
  private readonly compiled: Compiled;
  private readonly java: JavaSteps | undefined;
  /** The node that each wire leads to, by the wire's index. */
  private readonly wireTargets: ReadonlyMap<number, object>;

  constructor(compiled: Compiled) {
    this.compiled = compiled;
    this.java = compiled.definitions.java && new JavaSteps(compiled.definitions.java, this);
    this.wireTargets = new Map(compiled.graph.wires.map((wire) => [wire.index, wire.to]));
  }

  add(
    happening: Happening,
    at: Pick<Step, "line" | "source" | "node" | "frame" | "cause"> = {},
  ): void {
    // What let a wrong value through stays in view while the failure unwinds.
    const cause =
      happening.kind === "throw" || happening.kind === "end" ? this.steps.at(-1)!.cause : undefined;
    this.steps.push({ ...happening, cause, ...at, index: this.steps.length });
  }

  /** Adds a line to the output. It belongs to the step that is added next. */
  record(text: string, markId: number | undefined): OutputLine {
    const mark = this.markOf(markId);
    const line: OutputLine = {
      text,
      node: mark?.kind === "print" ? mark.node : undefined,
      step: this.steps.length,
    };
    this.output.push(line);
    return line;
  }

  takeAll({ events, tracedEvents }: RunResult): void {
    const traced = tracedEvents ?? events.length;
    for (const [at, event] of events.slice(0, traced).entries()) this.take(event, events[at + 1]);
    for (const unfinished of this.frame?.stack ?? []) unfinished.lastStep = this.steps.length - 1;
    if (tracedEvents !== undefined) this.add({ kind: "trace-full" });
    // Past the end of the trace there is still output, which gets no steps.
    for (const event of events.slice(traced)) {
      if (event.kind === "print") this.record(event.text, event.mark);
      if (event.kind === "note" && event.type === "stderr")
        this.record(event.text, undefined).isError = true;
    }
  }

  /** Adds the last step. After a failure, it is at the line that failed. */
  end(failure: Problem | undefined): void {
    if (!failure) return this.add({ kind: "end" });
    const { file, line } = failure;
    const { spans } = this.compiled.program;
    const span =
      line === undefined ? undefined : spans.find(({ place }) => isSameLine(place, failure));
    const source = file === undefined ? undefined : { file, line: line! };
    this.add({ kind: "end" }, { line: span?.line ?? this.steps.at(-1)?.line, source });
  }

  private take(event: TraceEvent, following: TraceEvent | undefined): void {
    const mark = "mark" in event ? this.markOf(event.mark) : undefined;
    if (this.java?.take(event, mark)) return;
    switch (event.kind) {
      case "print":
        return this.print(event, mark);
      case "call":
        return mark && this.enter(mark, event.args);
      case "mark":
        return mark && this.pass(mark, event.value);
      case "return":
      case "throw":
        return this.frame && this.leave(this.frame, event, following);
      case "suspect":
        this.suspects.set(event.id, this.steps.length - 1);
        return;
      case "blame": {
        const { line, node } = this.steps.at(-1)!;
        const cause = this.suspects.get(event.id);
        return this.add({ kind: "blame" }, { line, node, frame: this.frame, cause });
      }
    }
  }

  private print(event: PrintEvent, mark: PlacedMark | undefined): void {
    const { frame } = this;
    const { node } = this.record(event.text, event.mark);
    const line = (this.markOf(event.from) ?? mark)?.line;
    this.add({ kind: "print", text: event.text }, { line, node: node ?? frame?.node, frame });
  }

  private leave(frame: Frame, event: Exit, following: TraceEvent | undefined): void {
    if (event.kind === "throw") {
      frame.hasThrown = true;
      this.fail(frame, event.message);
    } else {
      frame.result = event.value;
      frame.argsAfter = event.args;
      // A result that goes straight onto a wire shows there, and needs no step of its own.
      const isHandedOn = following?.kind === "mark" && this.markOf(following.mark)?.kind === "wire";
      if (!isHandedOn) this.inFrame({ kind: "return", value: event.value }, frame.line);
    }
    frame.lastStep = this.steps.length - 1;
    this.frame = frame.caller;
  }

  private markOf(id: number | undefined): PlacedMark | undefined {
    return id === undefined ? undefined : this.compiled.program.marks[id];
  }

  private inFrame(happening: Happening, line: number): void {
    this.add(happening, { line, node: this.frame?.node, frame: this.frame });
  }

  private enter(mark: PlacedMark, given: readonly Snapshot[]): void {
    const { operations, hierarchy, wellTyped } = this.compiled.definitions;
    const caller = this.frame;
    if ((mark.kind !== "call" && mark.kind !== "next") || !wellTyped.has(mark.operation)) return;
    const operation = operations.get(mark.operation)!;
    // `next` may be called from a closure, deeper down than the method that it belongs to.
    const owner =
      mark.kind === "next"
        ? caller?.stack.findLast((each) => each.call.operation === operation)
        : undefined;
    const passed = given.length < operation.params.length ? (owner?.args ?? given) : given;
    const args = operation.params.map((_, at) => passed[at] ?? { type: OBJECT, text: "undefined" });
    const call: Call = (owner && nextCall(owner)) ?? {
      operation,
      hierarchy,
      staticTypes: mark.kind === "call" ? mark.staticTypes : args.map(({ type }) => type),
      runTimeTypes: args.map(runTimeTypeOf),
      running: [],
      isSuper: mark.site?.isSuper,
      written: mark.site?.written,
    };
    const node = (mark.kind === "call" ? mark.node : undefined) ?? caller?.node;
    this.frame = new Frame(call, args, caller, node, mark.line);
    this.frame.site = mark.site;
    this.frame.firstStep = this.steps.length;
    if (operation.methods.length > 1 || traitsOf(operation).hops)
      this.inFrame({ kind: "candidates" }, mark.line);
  }

  private pass(mark: PlacedMark, value: Snapshot | undefined): void {
    const { frame } = this;
    const { line } = mark;
    switch (mark.kind) {
      case "wire":
        return value && this.travel({ wire: mark.wire, value }, line);
      case "row":
        return this.add({ kind: "row", row: mark.row, value }, { line, node: mark.node });
      case "body":
        return this.add({ kind: "body" }, { line, node: mark.node });
      case "hop":
        return frame && this.hop(frame, mark);
      case "method":
        if (frame?.call.operation.name !== mark.operation || frame.method !== undefined) return;
        frame.method = mark.method;
        return this.decide(frame, line);
    }
  }

  /** The arguments of one call travel together, in one step. */
  private travel(item: ItemOnWire, line: number): void {
    const last = this.steps.at(-1)!;
    const target = this.wireTargets.get(item.wire);
    const isOtherArgument = ({ wire }: ItemOnWire): boolean =>
      wire !== item.wire && this.wireTargets.get(wire) === target;
    if (last.kind === "wire" && last.line === line && last.items.every(isOtherArgument))
      last.items.push(item);
    else this.add({ kind: "wire", items: [item] }, { line });
  }

  private hop(frame: Frame, hop: Hop): void {
    // Which methods apply was settled when the visitor was written, so it precedes the hops.
    if (frame.hops.length === 0 && frame.call.operation.methods.length > 1)
      this.inFrame({ kind: "applicable" }, frame.line);
    frame.hops.push(hop);
    this.inFrame({ kind: "hop", hop, count: frame.hops.length }, hop.line);
  }

  private decide(frame: Frame, line: number): void {
    if (frame.call.operation.methods.length > 1 && frame.hops.length === 0)
      this.inFrame({ kind: "applicable" }, frame.line);
    frame.choiceStep = this.steps.length;
    this.inFrame({ kind: "choice" }, line);
  }

  /** Only the call where an error starts gets a step, which is its choice if it found no method. */
  private fail(frame: Frame, message: string): void {
    const last = this.steps.at(-1)!;
    const isPassingThrough =
      last.frame !== frame &&
      (last.kind === "throw" || (last.kind === "choice" && last.frame?.method === undefined));
    if (isPassingThrough) return;
    if (frame.method === undefined && frame.selection.outcome.kind !== "method")
      this.decide(frame, frame.line);
    else this.inFrame({ kind: "throw", message }, last.line ?? frame.line);
  }
}
