// The program's `console`, and the members of `$trace` that say which node shows a line.
import { show } from "../../codegen/runtime/show";
import { installProcess } from "./java-process";
import type { JavaProcess } from "./java-process";
import { clipped, toJson } from "./snapshots";
import type { Callable, Tracer } from "./tracer";

const NO_MARK = -1;

/** Joins arguments as Node's console does, with its common % placeholders. */
function format([first, ...rest]: unknown[]): string {
  const fill = (found: string): string => {
    if (found === "%%") return "%";
    if (rest.length === 0) return found;
    const value = rest.shift();
    if (found === "%i") return show(Math.trunc(Number(value)));
    return show(found === "%d" || found === "%f" ? Number(value) : value);
  };
  const head =
    typeof first === "string" && rest.length > 0 ? first.replace(/%[sdifoO%]/g, fill) : show(first);
  return [head, ...rest.map((value) => show(value))].join(" ");
}

export class Printer {
  readonly log = this.logger();
  /** The mark of the node that shows what bodies print at the moment. */
  private showing = NO_MARK;
  /** The mark of the node that showed the last piece of a line that is still open. */
  private writing = NO_MARK;
  private readonly tracer: Tracer;
  private readonly java: JavaProcess | undefined;

  constructor(tracer: Tracer) {
    this.tracer = tracer;
    this.java = tracer.isJava ? this.javaProcess() : undefined;
  }

  /**
   * Makes a `console.log`. `shownBy` is the mark of the node that shows its lines, and `from` is
   * the mark of the place in a body that calls it.
   */
  private logger(shownBy?: number, from = NO_MARK): Callable {
    return (...args) => {
      const text = args.length === 0 ? "" : format(args);
      if (this.java && shownBy === undefined && from === NO_MARK) this.java.write(`${text}\n`);
      else this.tracer.host.print(toJson(text), shownBy ?? this.showing, from);
    };
  }

  marks(): object {
    return {
      printing: (mark: number): Callable => this.logger(mark),
      // A body may have a `console` of its own.
      logging: (from: number, given: Callable): Callable =>
        given === this.log ? this.logger(undefined, from) : given,
      showing: (mark: number, action: () => unknown): unknown => {
        this.showing = mark;
        try {
          return action();
        } finally {
          this.showing = NO_MARK;
        }
      },
    };
  }

  finish(): void {
    this.java?.finish();
  }

  private javaProcess(): JavaProcess {
    const { host } = this.tracer;
    return installProcess({
      line: (text) =>
        host.print(toJson(text), this.showing === NO_MARK ? this.writing : this.showing, NO_MARK),
      part: (text) => {
        this.writing = this.showing;
        this.tracer.report({ kind: "write", text: clipped(text), length: text.length });
      },
      note: (note) => host.note(toJson(note)),
      // The program then unwinds, which Java's does not, so the trace must not show it.
      exited: () => (this.tracer.isOn = false),
    });
  }
}
