// The steps of Java code. Its methods report their own entry, and a mark just before says which call led there.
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

/** A call that has begun. One that the library may answer has no frame until the next event shows who does. */
interface Open {
  frame?: Frame;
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
  private site: Reached | undefined;
  private here: Reached | undefined;
  /** How much of the open line of output has had a step already. */
  private written = 0;

  constructor(java: JavaProgram, sink: StepSink) {
    this.java = java;
    this.sink = sink;
  }

  /** Answers whether the event was Java's. */
  takes(event: TraceEvent, mark: PlacedMark | undefined): boolean {
    const point = mark?.kind === "java" ? this.java.points[mark.point] : undefined;
    const reached = point && { point, line: mark!.line };
    if (mark?.kind === "call") this.node = mark.node;
    if (event.kind === "call")
      return reached ? this.called(reached, event.args) : this.open.push(undefined) < 0;
    this.answerByLibrary();
    if (event.kind === "return" || event.kind === "throw") return this.left(event);
    if (event.kind === "mark") return reached !== undefined && this.passed(reached);
    if (event.kind === "note" && event.type === "stderr")
      this.sink.record(event.text, undefined).isError = true;
    else if (event.kind === "print" && this.open.at(-1)) this.sink.record(event.text, event.mark);
    else if (event.kind !== "write") return event.kind === "note";
    this.add(
      { kind: "print", text: event.kind === "print" ? event.text.slice(this.written) : event.text },
      this.here,
    );
    if (event.kind !== "note")
      this.written = event.kind === "write" ? this.written + event.text.length : 0;
    return true;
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

  private passed(reached: Reached): boolean {
    const { point } = reached;
    this.site = point.kind === "site" ? reached : undefined;
    if (point.kind === "line") this.here = reached;
    if (point.kind === "line" || point.kind === "remark")
      this.add({ kind: point.kind, text: point.text }, reached);
    return true;
  }

  private called(reached: Reached, args: readonly Snapshot[]): boolean {
    const { point } = reached;
    const isAbout = (site: Reached | undefined): boolean =>
      site?.point.kind === "site" && point.kind === "entry" && site.point.name === point.name;
    const outer = this.open.at(-1);
    const site = isAbout(outer?.waiting)
      ? outer!.waiting
      : isAbout(this.site)
        ? this.site
        : undefined;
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
    return true;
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
    Object.assign(frame, {
      site: written,
      method: method < 0 ? undefined : method,
      firstStep: this.sink.steps.length,
    });
    Object.assign(open, { frame, result });
    this.sink.frame = frame;
    if (call.operation.methods.length > 1)
      for (const kind of ["candidates", "applicable"] as const) this.add({ kind }, site);
    frame.choiceStep = this.sink.steps.length;
    this.add({ kind: "choice" }, (this.here = entry ?? site));
  }

  private left(event: Extract<TraceEvent, { kind: "return" | "throw" }>): boolean {
    const call = this.open.pop();
    const frame = call?.frame;
    if (!frame) return call !== undefined;
    if (event.kind === "throw") {
      frame.hasThrown = true;
      this.add(
        {
          kind: "throw",
          message: /\bnull\b/.test(event.message) ? "NullPointerException" : event.message,
        },
        this.here,
      );
    } else {
      frame.result = call.result!(event.value);
      frame.argsAfter = call.isConstructor && event.value.id ? [event.value] : event.args;
      if (call.isConstructor && frame.args[0]?.id === undefined && event.value.id)
        frame.args = [{ ...event.value, parts: [] }, ...frame.args.slice(1)];
      this.add({ kind: "return", value: frame.result }, this.here);
    }
    frame.lastStep = this.sink.steps.length - 1;
    [this.sink.frame, this.here, this.site] = [frame.caller, call.from, undefined];
    return true;
  }
}
