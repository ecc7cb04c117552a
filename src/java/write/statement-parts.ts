// What several kinds of statement are written from.
import { indented, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { comment } from "../../codegen/quote";
import type { Action, ActionOf, Term, Variable } from "../check/terms";
import type { Trivia } from "../syntax/syntax-tree";
import { assignmentCode } from "./assignment-code";
import type { CodeWriter } from "./java-module";

/** The code with the Java's comments above it, as plain line comments. */
export function withTrivia({ comments = [] }: Trivia, code: Code): Code {
  const texts = comments
    .flatMap((text) => text.replace(/^\/[/*]+|\*+\/$/g, "").split("\n"))
    .map((line) => line.replace(/^\s*\*+/, ""));
  return lines(...texts.filter((text) => text.trim() !== "").map(comment), code);
}

/** An expression whose value is not used. */
export function effectCode(term: Term, writer: CodeWriter): Code {
  return (term.kind === "assign" ? assignmentCode(term, writer, false) : writer.uncast(term)).code;
}

/** The statements of a branch or a loop, in a scope of their own and without braces. */
export function bodyCode(action: Action, writer: CodeWriter): Code {
  return writer.nested().statements(action.kind === "block" ? action.actions : [action]);
}

/** An anonymous class has no name to write, so TypeScript is left to infer it. */
export function annotation({ type }: Variable, writer: CodeWriter): string {
  return type.kind === "class" && type.symbol.name === "" ? "" : `: ${writer.type(type)}`;
}

/** `name: Type = value`, without `let` or `const`. */
export function declarator(
  { variable, value }: Pick<ActionOf<"declare">, "variable" | "value">,
  writer: CodeWriter,
): Code {
  const name = writer.declare(variable);
  return value
    ? [name, annotation(variable, writer), " = ", writer.code(value)]
    : `${name}!${annotation(variable, writer)}`;
}

export function letOrConst({ isReassigned }: Variable): string {
  return isReassigned ? "let " : "const ";
}

/** Braces on lines of their own around code, even if that is empty. */
export function braced(inside: Code): Code {
  return ["{", indented(["\n", inside]), "\n}"];
}
