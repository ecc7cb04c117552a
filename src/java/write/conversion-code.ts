// Literals, conversions between Java's types, and values as text.
import type { Code } from "../../codegen/code";
import { quote } from "../../codegen/quote";
import type { Term, Variable } from "../check/terms";
import { boxed, unboxed } from "../model/conversions";
import { erased, settled, typesIn } from "../model/substitution";
import { convertsUnchecked, isSubtype, widens } from "../model/java-subtyping";
import { CHAR, DOUBLE, FLOAT, INT, isInterface, isRaw, isString, LONG } from "../model/java-types";
import type { ClassType, JavaType, Primitive } from "../model/java-types";
import { floatText } from "../runtime/decimals";
import type { Constant } from "../syntax/syntax-tree";
import type { CodeWriter } from "./java-module";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

export function literal(value: Constant, type: JavaType, writer: CodeWriter): Written {
  if (typeof value === "string")
    return writer.module.program.comparesStrings
      ? writer.helper("interned", quote(value))
      : primary(quote(value));
  if (type === CHAR) return primary(quote(String.fromCharCode(value as number)));
  if (type === FLOAT && Number.isFinite(value)) {
    const asPrinted = Number(floatText(value as number));
    if (asPrinted !== value) return primary(`Math.fround(${asPrinted})`);
  }
  if (typeof value === "boolean") return primary(String(value));
  if (typeof value === "bigint") return { code: `${value}n`, rank: RANK.unary };
  return { code: Object.is(value, -0) ? "-0" : String(value), rank: RANK.unary };
}

export function primitiveConversion(
  value: Written,
  from: Primitive,
  to: Primitive,
  writer: CodeWriter,
): Written {
  if (from === to) return value;
  if (from === CHAR)
    return primitiveConversion(primary(operand(value), ".charCodeAt(0)"), INT, to, writer);
  if (to === LONG)
    return widens(from, INT)
      ? primary("BigInt(", value.code, ")")
      : writer.helper("toLong", value.code);
  if (to === DOUBLE) return from === LONG ? primary("Number(", value.code, ")") : value;
  if (to === FLOAT)
    return from === LONG
      ? writer.helper("longToFloat", value.code)
      : primary("Math.fround(", value.code, ")");
  const whole = widens(from, INT)
    ? value
    : writer.helper(from === LONG ? "longToInt" : "toInt", value.code);
  if (to === CHAR) return primary("String.fromCharCode(", whole.code, ")");
  if (to === INT || widens(from, to)) return whole;
  const bits = to.name === "byte" ? 24 : 16;
  return { code: ["(", operand(whole, RANK.unary), ` << ${bits}) >> ${bits}`], rank: RANK.shift };
}

function boxing(value: Written, type: Primitive, writer: CodeWriter): Written {
  const box = writer.module.types.className((boxed(type) as ClassType).symbol);
  return primary(box, ".of(", value.code, ")");
}

/** A cast that throws a ClassCastException where Java's would. */
function checkedCast(value: Written, type: JavaType, writer: CodeWriter): Written {
  const [shown, witness] = [writer.type(type), writer.module.types.witness(type)];
  const isInferred = shown === witness && !isInterface(type);
  const typeArg = isInferred ? "" : `<${shown}>`;
  return primary(writer.use("cast"), typeArg, "(", value.code, `, ${witness})`);
}

/** A type assertion, which satisfies TypeScript and checks nothing. */
function retyped(value: Written, type: JavaType, writer: CodeWriter, isDirect = false): Written {
  return {
    code: [operand(value, RANK.unary), isDirect ? "" : " as unknown", ` as ${writer.type(type)}`],
    rank: RANK.assignment,
  };
}

/** The class that a value is sure to have after erasure. It may be wider than its static type. */
export function erasedOrigin(term: Term): JavaType {
  if (term.kind === "call" && term.method.name !== "getClass") return erased(term.method.result);
  return erased(term.kind === "field" ? term.field.type : term.type);
}

/**
 * The cast that javac inserts where erasure has lost a type. Only a program with raw types or
 * unchecked casts can fail it.
 */
export function withErasureCast(
  value: Written,
  origin: JavaType,
  wanted: JavaType,
  writer: CodeWriter,
): Written {
  const isNeeded =
    writer.module.program.isPolluted &&
    origin.kind !== "primitive" &&
    !isSubtype(origin, erased(wanted));
  return isNeeded ? checkedCast(value, wanted, writer) : value;
}

/**
 * Converts a value to the type `target`. `isCast` is true if the user wrote a cast. `value` must
 * have had no erasure cast yet, and `source.origin` is its `erasedOrigin`.
 */
export function conversion(
  value: Written,
  source: Pick<Term, "type"> & { origin: JavaType },
  target: JavaType,
  isCast: boolean,
  writer: CodeWriter,
): Written {
  const [from, to] = [settled(source.type), settled(target)];
  if (from.kind === "primitive") {
    const inside = to.kind === "primitive" ? to : (unboxed(to) ?? from);
    const converted = primitiveConversion(value, from, inside, writer);
    return to.kind === "primitive" ? converted : boxing(converted, inside, writer);
  }
  if (to.kind === "primitive") {
    const inside = unboxed(from);
    const box = inside
      ? withErasureCast(value, source.origin, from, writer)
      : checkedCast(value, boxed(to), writer);
    return primitiveConversion(primary(operand(box), ".value"), inside ?? to, to, writer);
  }
  if (from.kind === "null") return isCast ? retyped(value, to, writer, true) : value;

  const unproven = (to.kind === "intersection" ? to.parts : [to]).filter(
    (part) => isCast && !isSubtype(erased(from), erased(part)),
  );
  if (unproven.length > 0) {
    const checked = unproven.reduce((inner, part) => checkedCast(inner, part, writer), value);
    return to.kind === "intersection" ? retyped(checked, to, writer) : checked;
  }
  const checked = withErasureCast(value, source.origin, to, writer);
  // What Java lets pass unchecked, TypeScript accepts only with an assertion.
  const hasRaw = [from, to].flatMap(typesIn).some(isRaw);
  const isUnchecked = isCast
    ? !isSubtype(from, to) || isRaw(to)
    : convertsUnchecked(from, to) || (hasRaw && writer.previewType(to) !== "unknown");
  return checked === value && isUnchecked && !writer.writesAlike(from, to)
    ? retyped(value, to, writer, writer.previewType(from) === "unknown")
    : checked;
}

/** The value in a form that a template literal's placeholder turns into Java's text. */
export function placeholder(value: Written, type: JavaType, writer: CodeWriter): Code {
  if (type === DOUBLE || type === FLOAT)
    return writer.helper(type === DOUBLE ? "doubleText" : "floatText", value.code).code;
  return type.kind === "primitive" || type.kind === "null" || isString(type)
    ? value.code
    : writer.helper("textOf", value.code).code;
}

/** What `String.valueOf` gives for a parameter of this type. */
export function asText(
  value: Written,
  type: JavaType,
  isNeverNull: boolean,
  writer: CodeWriter,
): Written {
  if (type.kind === "array" && type.element === CHAR) return primary(operand(value), '.join("")');
  if (type === CHAR || (isNeverNull && isString(type))) return value;
  if (isString(type)) return writer.helper("textOf", value.code);
  const shown = placeholder(value, type, writer);
  return shown === value.code ? primary("String(", shown, ")") : primary(shown);
}

/**
 * The casts of javac's bridge methods, for the parameters that an overridden method declares wider.
 * `declared` has the parameter types of each such method.
 */
export function bridgeCasts(
  params: readonly Variable[],
  declared: readonly (readonly JavaType[])[],
  writer: CodeWriter,
): Code[] {
  const { variables, types } = writer.module;
  const isWider = (at: number): boolean =>
    declared
      .map((list) => list[at]!)
      .some(
        (type) => type.kind !== "primitive" && !isSubtype(erased(type), erased(params[at]!.type)),
      );
  const check = (param: Variable): Code => [
    writer.helper("cast", variables.get(param), types.witness(param.type)).code,
    ";",
  ];
  return params.flatMap((param, at) => (isWider(at) ? [check(param)] : []));
}
