// Expressions that know how tightly they bind, and so get parentheses only where they need them.
import type { Code } from "../../codegen/code";

/** How tightly an expression binds, as in TypeScript's grammar. */
export const RANK = {
  assignment: 1,
  conditional: 2,
  or: 3,
  and: 4,
  bitOr: 5,
  xor: 6,
  bitAnd: 7,
  equality: 8,
  relation: 9,
  shift: 10,
  sum: 11,
  product: 12,
  unary: 13,
  primary: 14,
};

/** An expression's code, and how tightly it binds. */
export interface Written {
  code: Code;
  rank: number;
}

export function primary(...code: Code[]): Written {
  return { code, rank: RANK.primary };
}

/** In parentheses if it binds less tightly than `least`. */
export function operand({ code, rank }: Written, least = RANK.primary): Code {
  return rank < least ? ["(", code, ")"] : code;
}

export function infix(left: Written, operator: string, right: Written, rank: number): Written {
  return { code: [operand(left, rank), ` ${operator} `, operand(right, rank + 1)], rank };
}

/** `value | 0`, which keeps the low 32 bits. */
export function asInt(value: Written): Written {
  return { code: [operand(value, RANK.unary), " | 0"], rank: RANK.bitOr };
}
