// Trace marks: what the traced program reports as it runs. `sandbox/guest/` is the other end.
import { commas, indented, isEmpty } from "./code";
import type { Code } from "./code";

/** A call in a body, as the replay describes it. */
export interface Site {
  text: string;
  /** For each argument, a sentence on where its static type came from. */
  origins: readonly string[];
  /** What sentences call the arguments. */
  written?: readonly string[];
  /** What a call of the next method does that its text does not show. */
  note?: string;
  /** Set for Java's `super.f()`, where the first static type is the superclass. */
  isSuper?: boolean;
}

export type Mark =
  | { kind: "wire"; wire: number }
  /** `node` is absent for a call made inside a method, and `site` for one on a wire. */
  | { kind: "call"; operation: string; staticTypes: readonly string[]; node?: string; site?: Site }
  | { kind: "next"; operation: string; site: Site }
  /** A body's own `console.log`. */
  | { kind: "log" }
  /** `visitor` is the class whose visit method it is, where that is known. */
  | { kind: "hop"; hop: "accept" | "visit"; name: string; type: string; visitor?: string }
  | { kind: "method"; operation: string; method: number }
  /** A node chose one of its rows. */
  | { kind: "row"; node: string; row: number }
  /** A node starts on its own body. */
  | { kind: "body"; node: string }
  | { kind: "print"; node: string }
  /** A point of a chart. Its value can be collected, but it is no step of a replay. */
  | { kind: "point"; node: string }
  /** One of the Java program's `points`. */
  | { kind: "java"; point: number };

const TRACE = "$trace";

function traced(...parts: Code[]): Code {
  return { kind: "traced", code: parts };
}

function opening(action: string, mark: Mark): Code {
  return [`${TRACE}.${action}(`, { kind: "mark", mark }];
}

/**
 * Goes before a statement. Only the traced program evaluates `value`, so it must have no effects.
 */
export function markStatement(mark: Mark, value?: Code): Code {
  return traced(commas([opening(isEmpty(value) ? "at" : "value", mark), value]), "); ");
}

/** Reports the mark, then evaluates `expression`. */
export function markBefore(mark: Mark, expression: Code): Code {
  return [traced("(", opening("at", mark), "), "), expression, traced(")")];
}

/** Evaluates `expression`, then reports the mark with its value. */
export function markValue(mark: Mark, expression: Code): Code {
  return [traced(opening("value", mark), ", "), expression, traced(")")];
}

/** Evaluates a list, and hands each of its items to any tap on the mark. */
export function markEach(mark: Mark, list: Code): Code {
  return [traced(opening("each", mark), ", "), list, traced(")")];
}

/** Evaluates `condition`, and reports the mark if it is false. */
export function markUnless(mark: Mark, condition: Code): Code {
  return [condition, traced(" || ", opening("at", mark), ")")];
}

/** An `else` that only the traced program has. */
export function markElse(statement: Code): Code {
  return traced(" else { ", statement, "}");
}

/** Wraps a function so that its arguments, and its result or error, are reported. */
export function markCallee(mark: Mark, callee: Code): Code {
  return [traced(opening("calling", mark), ", "), callee, traced(")")];
}

/** As `markCallee`, for the receiver of a method call. It is reported as the first argument. */
export function markReceiver(mark: Mark, receiver: Code): Code {
  return [traced(opening("on", mark), ", "), receiver, traced(")")];
}

/**
 * As `markReceiver`, for a method that is not looked up on its receiver, such as `super.f`. Without
 * `receiver`, the caller must write `.call` after it.
 */
export function markMethod(mark: Mark, method: Code, receiver?: string): Code {
  return [traced(opening("method", mark), ", "), method, traced(receiver && `, ${receiver}`, ")")];
}

/** As `markCallee`, for a call of any shape whose arguments are plain names. */
export function markCall(mark: Mark, args: readonly Code[], expression: Code): Code {
  return [
    traced(opening("calling", mark), ", () => "),
    expression,
    traced(")(", commas(args), ")"),
  ];
}

/** Wraps an unchecked cast, so that a read that fails later is traced back to it. */
export function markWatched(cast: Code): Code {
  return [traced(`${TRACE}.watching(`), cast, traced(")")];
}

/** `console.log`, with its lines credited to a node. */
export function markNodeLog(node: string): Code {
  return [traced(opening("printing", { kind: "print", node }), ", "), "console.log", traced(")")];
}

/** Wraps a body's `console.log`, so that the trace knows its line. */
export function markBodyLog(log: Code): Code {
  return [traced(opening("logging", { kind: "log" }), ", "), log, traced(")")];
}

/** Credits to a node all that bodies print while `expression` is evaluated. */
export function markShown(node: string, expression: Code): Code {
  return [traced(opening("showing", { kind: "print", node }), ", () => "), expression, traced(")")];
}

/** A call's arguments, followed by one that reports the mark and adds nothing. */
export function markArguments(mark: Mark, args: readonly Code[]): Code {
  return [commas(args), traced(args.length > 0 && ", ", "...(", opening("at", mark), "), [])")];
}

/**
 * A function that reports its own entry and exit. Unlike a wrapper, it adds no frame to the stack,
 * and is seen whoever calls it.
 */
export function markEntered(mark: Mark, args: readonly Code[], head: Code, body: Code): Code {
  const entering = traced(" const $call = ", commas([opening("enter", mark), ...args]), "); try {");
  const leaving = traced(
    `} catch ($thrown) { throw $call.thrown = $thrown; } finally { ${TRACE}.leave($call); } `,
  );
  return isEmpty(body)
    ? [head, " {", entering, leaving, "}"]
    : [head, " {", entering, indented(["\n", body]), "\n", leaving, "}"];
}

/** Within `markEntered`: the value that it returns. */
export function markResult(value: Code): Code {
  return [traced("$call.result = "), value];
}

/** Within `markEntered`, for a constructor: the object that it has made. */
export const MARK_MADE: Code = traced(" $call.result = this;");
