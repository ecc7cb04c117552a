// Turns a trace into the steps that a viewer sees. A call becomes three steps: the candidates,
// those that apply, and the choice.
import type { PlacedMark } from "../codegen/program";
import type { Compiled } from "../compiler";
import { showsBodyCalls } from "../compiler/graph";
import { traitsOf } from "../mechanisms";
import type { Call } from "../mechanisms/mechanism";
import { failureProblem, noteProblem } from "../sandbox/failure";
import type { RunResult, Snapshot, TraceEvent } from "../sandbox/trace";
import { NULL, OBJECT } from "../types/expression";
import type { Place, Problem } from "../types/problem";
import { JavaSteps } from "./java-steps";
import { Frame } from "./steps";
import type { Happening, OutputLine, Run, Step } from "./steps";
import { tallies } from "./tallies";

export function toRun(compiled: Compiled, result: RunResult): Run {
  const builder = new StepBuilder(compiled);
  builder.takeAll(result);
  const { steps, output } = builder;
  // Once the trace is full, its last frame says nothing about where the run ended.
  const lastFrame = result.tracedEvents === undefined ? builder.frame : undefined;
  const failure =
    result.failure &&
    failureProblem(result.failure, compiled.program, compiled.playground, placeOf(lastFrame));
  builder.end(failure);
  return {
    compiled,
    result,
    steps,
    stepsAt: stepsByNode(steps, compiled),
    output,
    outputAt: groupBy(output, (each) => each.node),
    tallies: tallies(steps, compiled.program, result.totals),
    failure,
    warnings: result.events.flatMap((event) =>
      event.kind === "note" && event.type === "may-differ"
        ? noteProblem(event, compiled.program)
        : [],
    ),
  };
}

function placeOf(frame: Frame | undefined): Place {
  if (!frame) return {};
  const { node, call, method, source } = frame;
  return { node, operation: call.operation.name, method, ...source };
}

function stepsByNode(
  steps: readonly Step[],
  { graph, definitions }: Compiled,
): Map<string, Step[]> {
  const targets = new Map(graph.wires.map((wire) => [wire.index, wire.to.node.id]));
  const byNode = groupBy(steps, (step) =>
    step.kind === "wire" ? targets.get(step.items[0]!.wire) : step.node,
  );
  const byOperation = groupBy(steps, (step) => step.frame?.call.operation.name);
  for (const target of graph.nodes.values()) {
    if (target.node.kind === "call" && showsBodyCalls(target, definitions))
      byNode.set(target.node.id, byOperation.get(target.node.operation) ?? []);
  }
  return byNode;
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

function groupBy<T>(all: readonly T[], keyOf: (each: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key)!).push(each);
  }
  return groups;
}

/** A trace is not trusted: it may name marks that do not exist, or return from no call. */
class StepBuilder {
  readonly steps: Step[] = [{ kind: "start", index: 0 }];
  readonly output: OutputLine[] = [];
  frame: Frame | undefined;
  /** For each value that an unchecked cast let through wrongly, the step at which it did. */
  private readonly suspects = new Map<number, number>();
  private readonly compiled: Compiled;
  private readonly java: JavaSteps | undefined;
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
    const cause =
      happening.kind === "throw" || happening.kind === "end" ? this.steps.at(-1)!.cause : undefined;
    this.steps.push({ ...happening, cause, ...at, index: this.steps.length });
  }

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
    const { frame } = this;
    const mark = "mark" in event ? this.markOf(event.mark) : undefined;
    if (this.java?.takes(event, mark)) return;
    if (event.kind === "print") {
      const { node } = this.record(event.text, event.mark);
      this.add(
        { kind: "print", text: event.text },
        { line: (this.markOf(event.from) ?? mark)?.line, node: node ?? frame?.node, frame },
      );
    } else if (event.kind === "call") {
      if (mark) this.enter(mark, event.args);
    } else if (event.kind === "mark") {
      if (mark) this.pass(mark, event.value);
    } else if (event.kind === "suspect") {
      this.suspects.set(event.id, this.steps.length - 1);
    } else if (event.kind === "blame") {
      const { line, node } = this.steps.at(-1)!;
      this.add({ kind: "blame" }, { line, node, frame, cause: this.suspects.get(event.id) });
    } else if (frame && (event.kind === "return" || event.kind === "throw")) {
      // A result that goes straight onto a wire shows there, and needs no step of its own.
      const isHandedOn = following?.kind === "mark" && this.markOf(following.mark)?.kind === "wire";
      if (event.kind === "throw") this.fail(frame, event.message);
      else if (!isHandedOn) this.inFrame({ kind: "return", value: event.value }, frame.line);
      if (event.kind === "return")
        Object.assign(frame, { result: event.value, argsAfter: event.args });
      frame.hasThrown = event.kind === "throw";
      frame.lastStep = this.steps.length - 1;
      this.frame = frame.caller;
    }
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
    const call: Call =
      owner?.method === undefined
        ? {
            operation,
            hierarchy,
            staticTypes: mark.kind === "call" ? mark.staticTypes : args.map(({ type }) => type),
            runTimeTypes: args.map(({ type, text }) =>
              type === OBJECT && text === "null" ? NULL : type,
            ),
            running: [],
            isSuper: mark.site?.isSuper,
            written: mark.site?.written,
          }
        : { ...owner.call, written: undefined, running: [...owner.call.running, owner.method] };
    this.frame = new Frame(
      call,
      args,
      caller,
      (mark.kind === "call" ? mark.node : undefined) ?? caller?.node,
      mark.line,
    );
    this.frame.site = mark.site;
    this.frame.firstStep = this.steps.length;
    if (operation.methods.length > 1 || traitsOf(operation).hops)
      this.inFrame({ kind: "candidates" }, mark.line);
  }

  private pass(mark: PlacedMark, value: Snapshot | undefined): void {
    const { frame } = this;
    const last = this.steps.at(-1)!;
    if (mark.kind === "wire" && value) {
      // The arguments of one call travel together.
      const target = this.wireTargets.get(mark.wire);
      const isCompanion =
        last.kind === "wire" &&
        last.line === mark.line &&
        last.items.every(({ wire }) => wire !== mark.wire && this.wireTargets.get(wire) === target);
      if (isCompanion) last.items.push({ wire: mark.wire, value });
      else this.add({ kind: "wire", items: [{ wire: mark.wire, value }] }, { line: mark.line });
    } else if (mark.kind === "row") {
      this.add({ kind: "row", row: mark.row, value }, { line: mark.line, node: mark.node });
    } else if (mark.kind === "body") {
      this.add({ kind: "body" }, { line: mark.line, node: mark.node });
    } else if (mark.kind === "hop" && frame) {
      // Which methods apply was settled when the visitor was written, so it precedes the hops.
      if (frame.hops.length === 0 && frame.call.operation.methods.length > 1)
        this.inFrame({ kind: "applicable" }, frame.line);
      this.inFrame({ kind: "hop", hop: mark, count: frame.hops.push(mark) }, mark.line);
    } else if (
      mark.kind === "method" &&
      frame?.call.operation.name === mark.operation &&
      frame.method === undefined
    ) {
      frame.method = mark.method;
      this.decide(frame, mark.line);
    }
  }

  private decide(frame: Frame, line: number): void {
    if (frame.call.operation.methods.length > 1 && frame.hops.length === 0)
      this.inFrame({ kind: "applicable" }, frame.line);
    frame.choiceStep = this.steps.length;
    this.inFrame({ kind: "choice" }, line);
  }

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
