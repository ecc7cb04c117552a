// The `process` that Java's library writes to.
import type { Note } from "../trace";

interface Outlets {
  line(text: string): void;
  /** Text that does not end its line yet. */
  part(text: string): void;
  note(note: Note): void;
  exited(): void;
}

export interface JavaProcess {
  write(text: string): void;
  /** Prints a last line that was never ended. */
  finish(): void;
}

export function installProcess({ line, part, note, exited }: Outlets): JavaProcess {
  /** For each stream, the text of the line that has not ended yet. */
  const open = { out: "", err: "" };
  let hasExited = false;
  const writer = (stream: "out" | "err", ended: (text: string) => void) => (given: string) => {
    if (hasExited) return;
    const pieces = String(given).split("\n");
    const rest = pieces.pop()!;
    for (const piece of pieces) {
      ended(open[stream] + piece);
      open[stream] = "";
    }
    open[stream] += rest;
    if (stream === "out" && rest !== "") part(rest);
  };
  const stderr = (text: string): void => note({ kind: "note", type: "stderr", text });
  const write = writer("out", line);
  const process = {
    stdout: { write },
    stderr: { write: writer("err", stderr) },
    emitWarning(text: string, type: Note["type"]): void {
      if (!hasExited) note({ kind: "note", type, text, stack: new Error().stack });
    },
    // What is thrown unwinds the program, and a `finally` that it passes can no longer print.
    exit(status: number): never {
      if (!hasExited) note({ kind: "note", type: "exit", text: String(status) });
      hasExited = true;
      exited();
      throw new Error("The program has exited.");
    },
  };
  Object.assign(globalThis, { process });
  return {
    write,
    finish() {
      if (open.err !== "") stderr(open.err);
      if (open.out === "") return;
      note({ kind: "note", type: "unended", text: "" });
      line(open.out);
    },
  };
}
