// What several kinds of statement are written from.
import type { Code } from "../../codegen/code";
import type { Action, ActionOf, Variable } from "../check/terms";
import type { Pen } from "./pen";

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

export function blockBody(inside: Code): Code {
  return [{ kind: "indented", code: ["\n", inside] }, "\n"];
}
