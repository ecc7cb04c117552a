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
import { asInt, infix, placeholder } from "./conversion-code";
import { operand, primary, RANK } from "./java-module";
import type { CodeWriter, Written } from "./java-module";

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
  if (operator !== "-") return result;
  if (type === INT) return asInt(result);
  return type === LONG ? writer.helper("wrapLong", result.code) : result;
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

function wholeArithmetic(term: TermOf<"binary">, writer: CodeWriter): Written {
  const { operator, left, right, type } = term;
  const wrap = (value: Written): Written =>
    type === INT ? asInt(value) : writer.helper("wrapLong", value.code);
  if (operator === "+" || operator === "-") return wrap(unwrappedSum(term, writer));
  const [a, b] = [writer.term(left), writer.term(right)];
  const plain = (second: Written, first = a): Written =>
    infix(first, operator, second, RANKS[operator]!);
  if (operator === "*")
    return type === INT ? primary("Math.imul(", a.code, ", ", b.code, ")") : wrap(plain(b));
  if (operator === "/" || operator === "%")
    return wrap(plain(right.constant ? b : writer.helper("divisor", b.code)));
  if (RANKS[operator] !== RANK.shift) return plain(b);
  if (type === INT) {
    const shifted = plain(right.type === LONG ? writer.helper("longToInt", b.code) : b);
    return operator === ">>>" ? asInt(shifted) : shifted;
  }
  const by =
    right.constant !== undefined
      ? primary(`${BigInt(right.constant) & 63n}n`)
      : primary("(BigInt(", b.code, ") & 63n)");
  return operator === ">>>"
    ? wrap(infix(writer.helper("lowBits", "64", a.code), ">>", by, RANK.shift))
    : wrap(plain(by));
}

function equality({ operator, left, right }: TermOf<"binary">, writer: CodeWriter): Written {
  const [a, b] = [writer.uncast(left), writer.uncast(right)];
  const sense = (same: Written, isSame = true): Written =>
    isSame === (operator === "==") ? same : negated(same);
  if (left.type === BOOLEAN && right.constant !== undefined)
    return sense(a, right.constant as boolean);
  const types = [left, right].map(({ type }) => erased(type));
  if (types.every((type) => type.kind !== "null" && isSubtype(libraryType("String"), type)))
    return sense(writer.helper("isSameObject", a.code, b.code));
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
    : sense(primary("Object.is(", a.code, ", ", b.code, ")"));
}

export function binaryCode(term: TermOf<"binary">, writer: CodeWriter): Written {
  const { operator, type } = term;
  const chars = [term.left, term.right].map(withoutConversions);
  const [left, right] =
    type === BOOLEAN && chars.every((each) => each.type === CHAR)
      ? (chars as [Term, Term])
      : [term.left, term.right];
  if (operator === "==" || operator === "!=") return equality({ ...term, left, right }, writer);
  if (type === INT || type === LONG) return wholeArithmetic(term, writer);
  const [a, b] = [writer.term(left), writer.term(right)];
  if (operator === "^") return negated(primary("Object.is(", a.code, ", ", b.code, ")"));
  // On booleans these evaluate both sides.
  if (operator === "&" || operator === "|")
    return primary("[", a.code, ", ", b.code, `].${operator === "&" ? "every" : "some"}(Boolean)`);
  const result = infix(a, operator, b, RANKS[operator] ?? RANK.relation);
  return type === FLOAT ? primary("Math.fround(", result.code, ")") : result;
}

export function joinedParts(parts: readonly Term[], writer: CodeWriter): Code {
  const pieces = parts.map((part) => {
    if (part.kind === "literal" && part.constant !== undefined)
      return constantText(part.constant, part.type);
    return {
      value: placeholder(
        isString(part.type) ? writer.term(part) : writer.uncast(part),
        part.type,
        writer,
      ),
    };
  });
  // Two pieces of text could meet as `${`.
  const merged = pieces.reduce<typeof pieces>(
    (all, piece) =>
      typeof piece === "string" && typeof all.at(-1) === "string"
        ? all.with(-1, `${all.at(-1) as string}${piece}`)
        : [...all, piece],
    [],
  );
  return template(...merged);
}
