// A run as the viewer sees it: its steps, and the calls in progress at each. `./replay` makes it.
import type { Site } from "../codegen/marks";
import type { PlacedMark } from "../codegen/program";
import type { Compiled } from "../compiler";
import { mechanismOf } from "../mechanisms";
import type { Call, Selection } from "../mechanisms/mechanism";
import type { RunResult, Snapshot } from "../sandbox/trace";
import type { JavaLine, Problem } from "../types/problem";
import type { Tally } from "./tallies";

export type Hop = Extract<PlacedMark, { kind: "hop" }>;

/** One call in progress. */
export class Frame {
  readonly call: Call;
  /** A constructor learns only at its end which object it has made. */
  args: readonly Snapshot[];
  readonly caller: Frame | undefined;
  /** The node whose call this is, or is nested in. */
  readonly node: string | undefined;
  /** The call's line in the generated program. */
  readonly line: number;
  /** Absent for a call on a wire. */
  site: Site | undefined;
  readonly hops: Hop[] = [];
  /** The method that the trace shows running. */
  method: number | undefined;
  /** How many calls it is nested in. */
  readonly depth: number;
  readonly outermost: Frame;
  /** Its steps run from the first to the last, and include those of the calls inside it. */
  firstStep = 0;
  lastStep = 0;
  /** The step at which its method is chosen. */
  choiceStep: number | undefined;
  /** Absent if it threw, or if the trace ended first. */
  result: Snapshot | undefined;
  hasThrown = false;
  /** In Java: the line that it has reached. */
  source: JavaLine | undefined;
  /** The arguments when it returned, if any had changed. */
  argsAfter: readonly Snapshot[] | undefined;
  private cachedSelection: Selection | undefined;

  constructor(
    call: Call,
    args: readonly Snapshot[],
    caller: Frame | undefined,
    node: string | undefined,
    line: number,
  ) {
    this.call = call;
    this.args = args;
    this.caller = caller;
    this.node = node;
    this.line = line;
    this.depth = caller ? caller.depth + 1 : 0;
    this.outermost = caller?.outermost ?? this;
  }

  /** Worked out on demand: most of a long trace is never looked at. */
  get selection(): Selection {
    return (this.cachedSelection ??= mechanismOf(this.call.operation).select(this.call));
  }

  /** This call and those that it is nested in, outermost first. */
  get stack(): Frame[] {
    return [...(this.caller?.stack ?? []), this];
  }
}

export interface ItemOnWire {
  wire: number;
  value: Snapshot;
}

/** What happens at a step, without where and when. */
export type Happening =
  | {
      kind:
        "start" | "body" | "blame" | "end" | "trace-full" | "candidates" | "applicable" | "choice";
    }
  | { kind: "wire"; items: ItemOnWire[] }
  | { kind: "hop"; hop: Hop; count: number }
  | { kind: "return"; value: Snapshot }
  | { kind: "throw"; message: string }
  | { kind: "row"; row: number; value: Snapshot | undefined }
  /** A `line` of Java is about to run, and a `remark` explains one. */
  | { kind: "print" | "line" | "remark"; text: string };

export type Step = Happening & {
  index: number;
  /** The line of the generated program. */
  line?: number;
  /** The line of Java that `line` was written for. */
  source?: JavaLine | undefined;
  node?: string;
  frame?: Frame;
  /** For a failed read: the step that let the value through. */
  cause?: number;
};

export interface OutputLine {
  text: string;
  /** The node that shows it: a monitor, a script or a void call. */
  node: string | undefined;
  step: number;
  /** It went to Java's `System.err`. */
  isError?: boolean;
}

export interface Run {
  compiled: Compiled;
  result: RunResult;
  steps: Step[];
  /** Each node's own steps, and the steps on which items reach it. */
  stepsAt: ReadonlyMap<string, Step[]>;
  output: OutputLine[];
  outputAt: ReadonlyMap<string, OutputLine[]>;
  tallies: ReadonlyMap<string, Tally>;
  failure: Problem | undefined;
  /** What Java's library had to say about the run. */
  warnings: Problem[];
}
