// What several kinds of statement are written from.
import { indented, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { comment } from "../../codegen/quote";
import type { Action, ActionOf, Term, Variable } from "../check/terms";
import type { Trivia } from "../syntax/tree";
import type { Pen } from "./pen";
import { assignmentCode } from "./places";

/** Comments stay, as plain line comments. */
export function withTrivia({ comments = [] }: Trivia, code: Code): Code {
  const texts = comments
    .flatMap((text) => text.replace(/^\/[/*]+|\*+\/$/g, "").split("\n"))
    .map((line) => line.replace(/^\s*\*+/, ""));
  return lines(...texts.filter((text) => text.trim() !== "").map(comment), code);
}

/** An expression whose value is not used. */
export function effectCode(term: Term, pen: Pen): Code {
  return (term.kind === "assign" ? assignmentCode(term, pen, false) : pen.uncast(term)).code;
}

export function body(action: Action, pen: Pen): Code {
  return pen.nested().statements(action.kind === "block" ? action.actions : [action]);
}

export function annotation({ type }: Variable, pen: Pen): string {
  return type.kind === "class" && type.symbol.name === "" ? "" : `: ${pen.type(type)}`;
}

export function declarator(
  { variable, value }: Pick<ActionOf<"declare">, "variable" | "value">,
  pen: Pen,
): Code {
  const name = pen.declare(variable);
  return value
    ? [name, annotation(variable, pen), " = ", pen.code(value)]
    : `${name}!${annotation(variable, pen)}`;
}

export function keyword({ isReassigned }: Variable): string {
  return isReassigned ? "let " : "const ";
}

/** Braces on lines of their own around code, even if that is empty. */
export function braced(inside: Code): Code {
  return ["{", indented(["\n", inside]), "\n}"];
}
