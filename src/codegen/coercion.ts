// Makes an expression that Java would accept for a type acceptable to strict TypeScript too.
import { erased, nonNull, NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Code } from "./code";
import type { Module } from "./module";

export interface Expression {
  code: Code;
  /** The type that TypeScript gives it. Undefined where that is unknown. */
  type?: TypeName | undefined;
  /** Whether a dot may follow it as it stands. */
  isOperand: boolean;
}

export function variable(name: string, type: TypeName): Expression {
  return { code: name, type, isOperand: true };
}

export function asOperand({ code, isOperand }: Expression): Code {
  return isOperand ? code : ["(", code, ")"];
}

/**
 * Adds the `!` or the cast that TypeScript needs to take `value` for a `wanted`. `hierarchy` must
 * have in scope any type variables that the expression's type mentions.
 */
export function coerced(
  value: Expression,
  wanted: TypeName,
  module: Module,
  hierarchy = module.hierarchy,
): Expression {
  const { type } = value;
  if (type === undefined || hierarchy.isSubtype(type, wanted)) return value;
  if (type === NULL || hierarchy.isSubtype(nonNull(type), wanted))
    return { code: [asOperand(value), "!"], type: wanted, isOperand: true };
  const [from, to] = [erased(nonNull(type)), erased(nonNull(wanted))];
  const areRelated =
    hierarchy.isSubtype(to, from) || (hierarchy.isSubtype(from, to) && from === nonNull(type));
  const code = [asOperand(value), areRelated ? " as " : " as unknown as ", module.type(wanted)];
  return { code, type: wanted, isOperand: false };
}
