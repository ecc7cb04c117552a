// What is wrong with a playground, where, and what would mend it.
// Throughout the code, a fault is a message that has no code or place yet. A function whose name
// ends in `Fault` returns undefined when all is well.

/** A part of a playground. Problems, source ranges and the selection all point with this. */
export interface Place {
  node?: string;
  /** Index into the document's wires. */
  wire?: number;
  /** Index into a node's table. */
  row?: number;
  type?: string;
  operation?: string;
  /** Index into the operation's methods. */
  method?: number;
  /** One of the playground's Java files. */
  file?: string;
  /** Line of the method's body, or of the file, from 1. */
  line?: number;
}

export type JavaLine = Required<Pick<Place, "file" | "line">>;

/** A repair as data; `document/fixes` turns it into an edit. */
export type Fix =
  | { kind: "add-method"; operation: string; on: string[] }
  | { kind: "move-method"; operation: string; from: number; to: number }
  | { kind: "use-mechanism"; operation: string; mechanism: string }
  | { kind: "visitor-options"; operation: string; options: object }
  | { kind: "insert-cast"; from: string; to: string; type: string }
  | { kind: "insert-converter"; from: string; to: string; input: string; make: string }
  /** Casts the expression that stands from `start` to `end` in a method's or a node's body. */
  | {
      kind: "cast-argument";
      body: Place;
      start: number;
      end: number;
      isOperand: boolean;
      isReceiver: boolean;
      type: string;
    }
  | { kind: "rewrite-body"; label: string; body: Place; start: number; end: number; text: string }
  | { kind: "reify"; operation?: string; node?: string }
  | { kind: "set-variance"; type: string; param: string; variance: "in" | "out" }
  /** Replaces stretches of a Java file, which are in order and do not overlap. */
  | {
      kind: "edit-java";
      file: string;
      label: string;
      edits: { start: number; end: number; text: string }[];
    }
  | { kind: "remove-wire"; wire: number };

export interface Problem extends Place {
  severity: "error" | "warning";
  code: string;
  message: string;
  fixes?: Fix[];
  /** For a problem in a Java file, how many characters of the file precede it. */
  offset?: number;
  /** Set if this only follows from an error in a type's declaration, which is reported too. */
  isEcho?: boolean;
}

/** Why a call or a wire is not accepted: a fault, with the fixes that would mend it. */
export interface Refusal {
  fault: string;
  fixes?: Fix[];
}

export function error(code: string, message: string, place: Place = {}, fixes?: Fix[]): Problem {
  return { severity: "error", code, message, ...place, ...(fixes && { fixes }) };
}

export function warning(code: string, message: string, place: Place = {}, fixes?: Fix[]): Problem {
  return { ...error(code, message, place, fixes), severity: "warning" };
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

export function firstFault<T>(
  parts: Iterable<T>,
  faultOf: (part: T) => string | undefined,
): string | undefined {
  for (const part of parts) {
    const fault = faultOf(part);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
