// Operators, with Java's arithmetic.
import type { Code } from "../../codegen/code";
import { template } from "../../codegen/quote";
import { constantText } from "../check/constants";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { libraryType } from "../library/library-classes";
import { erased } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { BOOLEAN, CHAR, FLOAT, INT, isString, LONG } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { placeholder } from "./conversion-code";
import type { CodeWriter } from "./java-module";
import { asInt, infix, operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

/** The comparisons that are not listed have `RANK.relation`. */
const RANKS: Record<string, number> = {
  "||": RANK.or,
  "&&": RANK.and,
  "|": RANK.bitOr,
  "^": RANK.xor,
  "&": RANK.bitAnd,
  "==": RANK.equality,
  "!=": RANK.equality,
  "<<": RANK.shift,
  ">>": RANK.shift,
  ">>>": RANK.shift,
  "+": RANK.sum,
  "-": RANK.sum,
  "*": RANK.product,
  "/": RANK.product,
  "%": RANK.product,
};

function negated(value: Written): Written {
  return { code: ["!", operand(value, RANK.unary)], rank: RANK.unary };
}

/** Cuts an exact result down to an int or a long, as Java's overflow does. */
function wrapped(value: Written, type: JavaType, writer: CodeWriter): Written {
  return type === INT ? asInt(value) : writer.helper("wrapLong", value.code);
}

export function unaryCode(
  { operator, operand: inner, type }: TermOf<"unary">,
  writer: CodeWriter,
): Written {
  const value = writer.term(inner);
  if (operator === "+") return value;
  const result = {
    code: [operator, operand(value, operator === "-" ? RANK.primary : RANK.unary)],
    rank: RANK.unary,
  };
  const mayOverflow = operator === "-" && (type === INT || type === LONG);
  return mayOverflow ? wrapped(result, type, writer) : result;
}

/** A run of sums is exact in a double or a bigint, so it need wrap only once. */
function unwrappedSum(term: Term, writer: CodeWriter): Written {
  if (term.kind !== "binary" || (term.operator !== "+" && term.operator !== "-"))
    return writer.term(term);
  return infix(
    unwrappedSum(term.left, writer),
    term.operator,
    unwrappedSum(term.right, writer),
    RANK.sum,
  );
}

function shiftCode({ operator, left, right, type }: TermOf<"binary">, writer: CodeWriter): Written {
  const [value, distance] = [writer.term(left), writer.term(right)];
  if (type === INT) {
    const by = right.type === LONG ? writer.helper("longToInt", distance.code) : distance;
    const shifted = infix(value, operator, by, RANK.shift);
    return operator === ">>>" ? asInt(shifted) : shifted;
  }
  // Java shifts a long by the low six bits of the distance, and a bigint has no `>>>`.
  const by =
    right.constant === undefined
      ? primary("(BigInt(", distance.code, ") & 63n)")
      : primary(`${BigInt(right.constant) & 63n}n`);
  const shifted =
    operator === ">>>"
      ? infix(writer.helper("lowBits", "64", value.code), ">>", by, RANK.shift)
      : infix(value, operator, by, RANK.shift);
  return wrapped(shifted, type, writer);
}

/** An operator whose result is an int or a long. */
function wholeArithmetic(term: TermOf<"binary">, writer: CodeWriter): Written {
  const { operator, left, right, type } = term;
  const rank = RANKS[operator]!;
  if (rank === RANK.sum) return wrapped(unwrappedSum(term, writer), type, writer);
  if (rank === RANK.shift) return shiftCode(term, writer);
  const [a, b] = [writer.term(left), writer.term(right)];
  // The bitwise operators cannot overflow.
  if (rank !== RANK.product) return infix(a, operator, b, rank);
  if (operator === "*" && type === INT) return primary("Math.imul(", a.code, ", ", b.code, ")");
  const mayDivideByZero = operator !== "*" && !right.constant;
  const checked = mayDivideByZero ? writer.helper("divisor", b.code) : b;
  return wrapped(infix(a, operator, checked, rank), type, writer);
}

function equality({ operator, left, right }: TermOf<"binary">, writer: CodeWriter): Written {
  const [a, b] = [writer.uncast(left), writer.uncast(right)];
  const asWritten = (same: Written): Written => (operator === "==" ? same : negated(same));
  if (left.type === BOOLEAN && right.constant !== undefined)
    return right.constant === (operator === "==") ? a : negated(a);
  const types = [left, right].map(({ type }) => erased(type));
  const mayBeString = (type: JavaType): boolean =>
    type.kind !== "null" && isSubtype(libraryType("String"), type);
  if (types.every(mayBeString)) return asWritten(writer.helper("isSameObject", a.code, b.code));
  // TypeScript refuses `===` where it has narrowed both sides to values that differ, or sees no
  // overlap of their types.
  const isPlain =
    left.type.kind === "primitive"
      ? left.type !== BOOLEAN
      : types.some(({ kind }) => kind === "null") ||
        writer.writesAlike(left.type, right.type) ||
        [left, right].some(({ type }) => writer.previewType(type) === "unknown");
  return isPlain
    ? infix(a, `${operator}=`, b, RANK.equality)
    : asWritten(primary("Object.is(", a.code, ", ", b.code, ")"));
}

export function binaryCode(term: TermOf<"binary">, writer: CodeWriter): Written {
  const { operator, type } = term;
  // Two chars compare as strings just as their codes would, so they need not be widened.
  const chars = [term.left, term.right].map(withoutConversions);
  const [left, right] =
    type === BOOLEAN && chars.every((each) => each.type === CHAR)
      ? (chars as [Term, Term])
      : [term.left, term.right];
  if (operator === "==" || operator === "!=") return equality({ ...term, left, right }, writer);
  if (type === INT || type === LONG) return wholeArithmetic(term, writer);
  const [a, b] = [writer.term(left), writer.term(right)];
  if (operator === "^") return negated(primary("Object.is(", a.code, ", ", b.code, ")"));
  // On booleans, `&` and `|` evaluate both sides.
  if (operator === "&" || operator === "|")
    return primary("[", a.code, ", ", b.code, `].${operator === "&" ? "every" : "some"}(Boolean)`);
  const result = infix(a, operator, b, RANKS[operator] ?? RANK.relation);
  return type === FLOAT ? primary("Math.fround(", result.code, ")") : result;
}

/** The operands of String's `+` as one template literal. */
export function joinedParts(parts: readonly Term[], writer: CodeWriter): Code {
  const pieces: (string | { value: Code })[] = [];
  for (const part of parts) {
    if (part.kind === "literal" && part.constant !== undefined) {
      // Texts are joined before they are escaped, since two of them could meet as `${`.
      const before = typeof pieces.at(-1) === "string" ? (pieces.pop() as string) : "";
      pieces.push(before + constantText(part.constant, part.type));
    } else {
      const value = isString(part.type) ? writer.term(part) : writer.uncast(part);
      pieces.push({ value: placeholder(value, part.type, writer) });
    }
  }
  return template(...pieces);
}
