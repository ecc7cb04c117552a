// The steps of Java code. A Java method reports its own entry, and the mark just before that says
// which call site led there.
import type { PlacedMark } from "../codegen/program";
import type { JavaProgram, TracePoint } from "../java/api";
import type { Snapshot, TraceEvent } from "../sandbox/trace";
import { Frame } from "./steps";
import type { Happening, OutputLine, Step } from "./steps";

/** The replay that these steps go into. */
interface StepSink {
  readonly steps: Step[];
  frame: Frame | undefined;
  add(happening: Happening, at: Pick<Step, "line" | "source" | "node" | "frame">): void;
  record(text: string, mark: number | undefined): OutputLine;
}

/** A point of the Java that the run has reached, with its line in the generated program. */
interface Reached {
  point: TracePoint;
  line: number;
}

/** A call that has begun. It has no frame while it is unknown whose method will run. */
interface OpenCall {
  frame?: Frame;
  /** The site of a call that the library answers, unless the next event enters a user's method. */
  waiting?: Reached & { args: readonly Snapshot[] };
  /** Gives the returned value the type that it has in Java. */
  result?(value: Snapshot): Snapshot;
  isConstructor?: boolean;
  /** Where its caller was. */
  from: Reached | undefined;
}

export class JavaSteps {
  private readonly java: JavaProgram;
  private readonly sink: StepSink;
  /** The calls in progress, innermost last. Undefined stands for a call that is not Java's. */
  private readonly open: (OpenCall | undefined)[] = [];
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
  take(event: TraceEvent, mark: PlacedMark | undefined): boolean {
    const point = mark?.kind === "java" ? this.java.points[mark.point] : undefined;
    const reached = point && { point, line: mark!.line };
    if (mark?.kind === "call") this.node = mark.node;
    if (event.kind === "call") {
      if (reached) this.onCall(reached, event.args);
      else this.open.push(undefined);
      return reached !== undefined;
    }
    this.answerByLibrary();
    switch (event.kind) {
      case "return":
      case "throw":
        return this.onExit(event);
      case "mark":
        if (reached) this.onMark(reached);
        return reached !== undefined;
      case "note":
        if (event.type !== "stderr") return true;
        this.sink.record(event.text, undefined).isError = true;
        this.addPrint(event.text);
        return true;
      case "write":
        this.addPrint(event.text);
        this.written += event.length;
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

  private onMark(reached: Reached): void {
    const { point } = reached;
    this.site = point.kind === "site" ? reached : undefined;
    if (point.kind === "line") this.here = reached;
    if (point.kind === "line" || point.kind === "remark")
      this.add({ kind: point.kind, text: point.text }, reached);
  }

  private onCall(reached: Reached, args: readonly Snapshot[]): void {
    const { point } = reached;
    const leadsHere = (site: Reached | undefined): boolean =>
      site?.point.kind === "site" && point.kind === "entry" && site.point.name === point.name;
    const outer = this.open.at(-1);
    const site = [outer?.waiting, this.site].find(leadsHere);
    if (site && site === outer?.waiting) outer.waiting = undefined;
    this.answerByLibrary();
    this.site = undefined;
    const call: OpenCall = {
      from: this.here,
      isConstructor: point.kind === "entry" && point.isConstructor,
    };
    this.open.push(call);
    if (point.kind === "site") call.waiting = { ...reached, args };
    else this.enter(call, site, reached, args);
  }

  /** A call that still waits for a user's method has entered none, so the library's has run. */
  private answerByLibrary(): void {
    const call = this.open.at(-1);
    if (!call?.waiting) return;
    const { waiting } = call;
    call.waiting = undefined;
    this.enter(call, waiting, undefined, waiting.args);
  }

  private enter(
    open: OpenCall,
    site: Reached | undefined,
    entry: Reached | undefined,
    given: readonly Snapshot[],
  ): void {
    const explained = this.java.explain(site?.point, entry?.point, given);
    const { call, method, args, result } = explained;
    const caller = this.sink.frame;
    const frame = new Frame(call, args, caller, caller?.node ?? this.node, (site ?? entry)!.line);
    frame.site = explained.site;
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

  private onExit(event: Extract<TraceEvent, { kind: "return" | "throw" }>): boolean {
    const call = this.open.pop();
    const frame = call?.frame;
    if (!frame) return call !== undefined;
    if (event.kind === "throw") {
      frame.hasThrown = true;
      const message = event.usedNull ? "NullPointerException" : event.message;
      this.add({ kind: "throw", message }, this.here);
    } else {
      frame.result = call.result!(event.value);
      const made = call.isConstructor && event.value.id ? event.value : undefined;
      frame.argsAfter = made ? [made] : event.args;
      // On the way in, a constructor's first argument was only its class.
      if (made && frame.args[0]?.id === undefined)
        frame.args = [{ ...made, parts: [] }, ...frame.args.slice(1)];
      this.add({ kind: "return", value: frame.result }, this.here);
    }
    frame.lastStep = this.sink.steps.length - 1;
    this.sink.frame = frame.caller;
    this.here = call.from;
    this.site = undefined;
    return true;
  }
}
