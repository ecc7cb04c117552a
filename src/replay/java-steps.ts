// The steps of Java code. A Java method reports its own entry, and the mark just before that says
// which call site led there.
import type { PlacedMark } from "../codegen/program";
import type { JavaProgram, TracePoint } from "../java/api";
import type { Snapshot, TraceEvent } from "../sandbox/trace";
import { Frame } from "./steps";
import type { Happening, OutputLine, Step } from "./steps";

/** The replay that these steps go into. */
export interface StepSink {
  readonly steps: Step[];
  frame: Frame | undefined;
  add(happening: Happening, at: Pick<Step, "line" | "source" | "node" | "frame">): void;
  record(text: string, mark: number | undefined): OutputLine;
}

interface Reached {
  point: TracePoint;
  line: number;
}

/** A call that has begun. It has no frame while it is unknown whose method will run. */
interface Open {
  frame?: Frame;
  /** The site of a call that the library answers, unless the next event enters a user's method. */
  waiting?: Reached & { args: readonly Snapshot[] };
  result?(value: Snapshot): Snapshot;
  isConstructor?: boolean;
  /** Where its caller was. */
  from: Reached | undefined;
}

export class JavaSteps {
  private readonly java: JavaProgram;
  private readonly sink: StepSink;
  /** Undefined stands for a call that is not Java's. */
  private readonly open: (Open | undefined)[] = [];
  /** The node of the flow that made the latest call. */
  private node: string | undefined;
  /** The call site that the last mark reported. */
  private site: Reached | undefined;
  /** The line that is running. */
  private here: Reached | undefined;
  /** How much of the open line of output has had a step already. */
  private written = 0;

  constructor(java: JavaProgram, sink: StepSink) {
    this.java = java;
    this.sink = sink;
  }

  /** Adds the steps for an event, and returns whether it was Java's. */
  takes(event: TraceEvent, mark: PlacedMark | undefined): boolean {
    const point = mark?.kind === "java" ? this.java.points[mark.point] : undefined;
    const reached = point && { point, line: mark!.line };
    if (mark?.kind === "call") this.node = mark.node;
    if (event.kind === "call") {
      if (reached) this.called(reached, event.args);
      else this.open.push(undefined);
      return reached !== undefined;
    }
    this.answerByLibrary();
    switch (event.kind) {
      case "return":
      case "throw":
        return this.left(event);
      case "mark":
        if (reached) this.passed(reached);
        return reached !== undefined;
      case "note":
        if (event.type !== "stderr") return true;
        this.sink.record(event.text, undefined).isError = true;
        this.addPrint(event.text);
        return true;
      case "write":
        this.addPrint(event.text);
        this.written += event.text.length;
        return true;
      case "print":
        if (!this.open.at(-1)) return false;
        this.sink.record(event.text, event.mark);
        this.addPrint(event.text.slice(this.written));
        this.written = 0;
        return true;
      default:
        return false;
    }
  }

  private addPrint(text: string): void {
    this.add({ kind: "print", text }, this.here);
  }

  private add(happening: Happening, at: Reached | undefined): void {
    const { frame } = this.sink;
    if (frame) frame.source = at?.point.source;
    this.sink.add(happening, {
      line: at?.line,
      source: at?.point.source,
      frame,
      node: frame?.node,
    });
  }

  private passed(reached: Reached): void {
    const { point } = reached;
    this.site = point.kind === "site" ? reached : undefined;
    if (point.kind === "line") this.here = reached;
    if (point.kind === "line" || point.kind === "remark")
      this.add({ kind: point.kind, text: point.text }, reached);
  }

  private called(reached: Reached, args: readonly Snapshot[]): void {
    const { point } = reached;
    const leadsHere = (site: Reached | undefined): boolean =>
      site?.point.kind === "site" && point.kind === "entry" && site.point.name === point.name;
    const outer = this.open.at(-1);
    const site = [outer?.waiting, this.site].find(leadsHere);
    if (site && site === outer?.waiting) outer.waiting = undefined;
    this.answerByLibrary();
    this.site = undefined;
    const call: Open = {
      from: this.here,
      isConstructor: point.kind === "entry" && point.isConstructor,
    };
    this.open.push(call);
    if (point.kind === "site") call.waiting = { ...reached, args };
    else this.enter(call, site, reached, args);
  }

  private answerByLibrary(): void {
    const call = this.open.at(-1);
    if (!call?.waiting) return;
    const { waiting } = call;
    call.waiting = undefined;
    this.enter(call, waiting, undefined, waiting.args);
  }

  private enter(
    open: Open,
    site: Reached | undefined,
    entry: Reached | undefined,
    given: readonly Snapshot[],
  ): void {
    const {
      call,
      site: written,
      method,
      args,
      result,
    } = this.java.explain(site?.point, entry?.point, given);
    const caller = this.sink.frame;
    const frame = new Frame(call, args, caller, caller?.node ?? this.node, (site ?? entry)!.line);
    frame.site = written;
    frame.method = method < 0 ? undefined : method;
    frame.firstStep = this.sink.steps.length;
    open.frame = frame;
    open.result = result;
    this.sink.frame = frame;
    if (call.operation.methods.length > 1)
      for (const kind of ["candidates", "applicable"] as const) this.add({ kind }, site);
    frame.choiceStep = this.sink.steps.length;
    this.here = entry ?? site;
    this.add({ kind: "choice" }, this.here);
  }

  private left(event: Extract<TraceEvent, { kind: "return" | "throw" }>): boolean {
    const call = this.open.pop();
    const frame = call?.frame;
    if (!frame) return call !== undefined;
    if (event.kind === "throw") {
      frame.hasThrown = true;
      // A Java exception arrives as its class's name, and a use of null as the engine's message.
      const message = /\bnull\b/.test(event.message) ? "NullPointerException" : event.message;
      this.add({ kind: "throw", message }, this.here);
    } else {
      frame.result = call.result!(event.value);
      frame.argsAfter = call.isConstructor && event.value.id ? [event.value] : event.args;
      if (call.isConstructor && frame.args[0]?.id === undefined && event.value.id)
        frame.args = [{ ...event.value, parts: [] }, ...frame.args.slice(1)];
      this.add({ kind: "return", value: frame.result }, this.here);
    }
    frame.lastStep = this.sink.steps.length - 1;
    this.sink.frame = frame.caller;
    this.here = call.from;
    this.site = undefined;
    return true;
  }
}
