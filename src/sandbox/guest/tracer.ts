// The guest's side of the trace: what the host offers, and whether it still wants events.
import type { RunRequest, Snapshot, TraceEvent } from "../trace";
import { snapshot, toJson } from "./snapshots";

export interface Host {
  /** Takes an event as JSON, and answers whether the trace has room for more. */
  report(event: string): boolean;
  /**
   * Takes the text as JSON, because a C string would end at its first NUL. The marks are those of a
   * `PrintEvent`, or -1.
   */
  print(text: string, mark: number, from: number): void;
  /** Takes a `Note` as JSON. */
  note(note: string): void;
  /** Takes a `LocaleQuestion` and gives a `LocaleAnswer`, as JSON. */
  locale(question: string): string;
  /** Takes `TappedRow`s as JSON, and answers whether there is room for more. */
  tap(mark: number, rows: string): boolean;
}

export interface GuestOptions extends Pick<RunRequest, "taps" | "isUntraced" | "isJava"> {
  localeMethods: Record<string, string[]>;
}

export type Callable = (...args: unknown[]) => unknown;

const PARTS_IN_A_SNAPSHOT = 120;

export class Tracer {
  /** It turns false for good once the trace is full, or a Java program has exited. */
  isOn: boolean;
  readonly isJava: boolean;
  readonly host: Host;

  constructor(host: Host, { isUntraced = false, isJava = false }: GuestOptions) {
    this.host = host;
    this.isOn = !isUntraced;
    this.isJava = isJava;
  }

  report(event: TraceEvent): void {
    if (this.isOn) this.reportJson(toJson(event));
  }

  /** For the commonest events, since `JSON.stringify` is slow in QuickJS. */
  reportJson(event: string): void {
    if (this.isOn) this.isOn = this.host.report(event);
  }

  snapshot(value: unknown, partsLeft = PARTS_IN_A_SNAPSHOT): Snapshot {
    return snapshot(value, { partsLeft, isJava: this.isJava });
  }
}
