// Java's library for generated programs: output, and the end of a run.
// `../write/library-parts` cuts these files up as text, and says how they must be laid out.

declare const process: {
  stdout: { write(text: string): void };
  stderr: { write(text: string): void };
  emitWarning(text: string, type: string): void;
  exit(status: number): never;
};

export function printTo(stream: "stdout" | "stderr", text: string): void {
  process[stream].write(text);
}

export function exitWith(status: number): never {
  process.exit(status);
}

/** Ends the run where Java would go on in a way that is not known here. */
export function stopAt(construct: string): never {
  process.emitWarning(`${construct} is not supported here.`, "unsupported");
  process.exit(1);
}

export const warningsGiven = new Set<string>();

/** Warns of something that differs from one run of Java to the next. */
export function warnOnce(reason: string): void {
  if (!warningsGiven.has(reason))
    process.emitWarning(`${reason}, so Java's output may differ from this.`, "may-differ");
  warningsGiven.add(reason);
}

/** Gives the value, with a warning that Java's may be another. */
export function varying<T>(reason: string, value: T): T {
  warnOnce(reason);
  return value;
}
