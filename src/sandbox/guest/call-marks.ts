// The members of `$trace` that report calls, their results and what they throw.
import { show } from "../../codegen/runtime/show";
import { saysNullInJava } from "../engine-wording";
import { toJson } from "./snapshots";
import type { Callable, Tracer } from "./tracer";

type Members = Record<string, Callable>;

/** As many as an operation may have. */
const MOST_ARGUMENTS = 8;
const LONGEST_MESSAGE = 1_000;
/** An outermost call's arguments are kept in more detail, since the calls inside it use them. */
const PARTS_IN_AN_ARGUMENT = { outermost: 60, nested: 12 };

class CallStack {
  /** The calls in progress, each with its arguments and how they looked on the way in. */
  private readonly calls: { args: unknown[]; before: string }[] = [];
  private readonly tracer: Tracer;

  constructor(tracer: Tracer) {
    this.tracer = tracer;
  }

  enter(mark: number, given: unknown[]): void {
    if (!this.tracer.isOn) return;
    const before = this.snapshotsJson(given);
    this.calls.push({ args: given, before });
    this.tracer.reportJson(`{"kind":"call","mark":${mark},"args":${before}}`);
  }

  leave(result: unknown): unknown {
    if (!this.tracer.isOn) return result;
    const call = this.calls.pop();
    const after = this.snapshotsJson(call?.args ?? []);
    const value = toJson(this.tracer.snapshot(result, this.partsEach()));
    const changed = after === call?.before ? "" : `,"args":${after}`;
    this.tracer.reportJson(`{"kind":"return","value":${value}${changed}}`);
    return result;
  }

  fail(thrown: unknown): unknown {
    this.calls.pop();
    if (!this.tracer.isOn) return thrown;
    const message = this.describe(thrown).slice(0, LONGEST_MESSAGE);
    const usedNull = this.tracer.isJava && thrown instanceof TypeError && saysNullInJava(message);
    this.tracer.report({ kind: "throw", message, usedNull });
    return thrown;
  }

  /**
   * Wraps `owner[name]`, and reports `first` ahead of its arguments. The stack is small, so the
   * wrapper adds just one frame to it.
   */
  wrap(mark: number, owner: Members, name: string, first: unknown[] = []): Callable {
    return (...args) => {
      this.enter(mark, first.concat(args));
      try {
        return this.leave(owner[name]!(...args));
      } catch (thrown) {
        throw this.fail(thrown);
      }
    };
  }

  private partsEach(): number {
    return PARTS_IN_AN_ARGUMENT[this.calls.length === 0 ? "outermost" : "nested"];
  }

  private snapshotsJson(values: unknown[]): string {
    const parts = this.partsEach();
    const shown = values.slice(0, MOST_ARGUMENTS);
    return toJson(shown.map((value) => this.tracer.snapshot(value, parts)));
  }

  /** A Java exception is no `Error`, and is described by its class's name. */
  private describe(thrown: unknown): string {
    if (thrown instanceof Error) return thrown.message;
    return this.tracer.isJava ? this.tracer.snapshot(thrown, 0).type : show(thrown);
  }
}

export function callMarks(tracer: Tracer): object {
  const stack = new CallStack(tracer);
  return {
    /** A Java method calls this and `leave` itself, and fills in the object between the two. */
    enter(mark: number, ...args: unknown[]): object {
      stack.enter(mark, args);
      return {};
    },
    leave: (call: { result?: unknown; thrown?: unknown }): unknown =>
      "thrown" in call ? stack.fail(call.thrown) : stack.leave(call.result),
    calling: (mark: number, callee: Callable): Callable =>
      tracer.isOn ? stack.wrap(mark, { callee }, "callee") : callee,
    on: (mark: number, receiver: Members): Members =>
      tracer.isOn
        ? new Proxy({}, { get: (_, name: string) => stack.wrap(mark, receiver, name, [receiver]) })
        : receiver,
    /** Stands for a method that is to be called through its `call`, or else on `receiver`. */
    method(mark: number, method: Callable, ...receiver: unknown[]): unknown {
      const bound = (self: unknown): Callable =>
        stack.wrap(mark, { method: method.bind(self) }, "method", [self]);
      return receiver.length > 0
        ? bound(receiver[0])
        : { call: (self: unknown, ...args: unknown[]) => bound(self)(...args) };
    },
  };
}
