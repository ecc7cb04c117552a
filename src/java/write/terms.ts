// An expression of any kind.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { erased } from "../model/substitution";
import { isSubtype } from "../model/subtyping";
import { BOOLEAN, isString } from "../model/types";
import type { ClassType, JavaType } from "../model/types";
import { callCode, newCode } from "./calls";
import { conversion, erasedOrigin, literal, withErasureCast } from "./conversions";
import { lambdaCode } from "./lambdas";
import { gathered } from "./library-calls";
import { binaryCode, joinedParts, unaryCode } from "./operators";
import { operand, primary, RANK } from "./pen";
import type { Pen, Written } from "./pen";
import { assignmentCode, fieldCode, thisCode } from "./places";

/** Whether `instanceof` can test for it without TypeScript narrowing the value to nothing. */
function isNarrowable(operandType: JavaType, tested: JavaType): boolean {
  const isOwnClass =
    tested.kind === "class" &&
    tested.symbol.file &&
    tested.symbol.kind !== "interface" &&
    !tested.symbol.isLocal;
  return (
    Boolean(isOwnClass) &&
    operandType.kind === "class" &&
    !isSubtype(erased(operandType), erased(tested))
  );
}

function typeTest(
  { operand: tested, tested: type, binding }: TermOf<"instanceof">,
  pen: Pen,
): Written {
  const name = binding && pen.temporary(binding.name, binding.type);
  if (binding) pen.writer.variables.set(binding, name!);
  const isPlain = tested.kind === "local" || tested.kind === "this";
  const value =
    name && !isPlain
      ? primary(`(${name} = `, operand(pen.uncast(tested), RANK.unary), ` as ${pen.type(type)})`)
      : pen.uncast(tested);
  const witness = pen.writer.types.witness(type);
  const narrows = isNarrowable(tested.type, type) && (isPlain || !name);
  const test = narrows
    ? { code: [operand(value, RANK.shift), ` instanceof ${witness}`], rank: RANK.relation }
    : pen.helper("isInstance", value.code, witness);
  if (!name || !isPlain) return test;
  const cast = narrows && pen.type(type) === witness ? "" : ` as unknown as ${pen.type(type)}`;
  return { code: [test.code, ` && ((${name} = `, value.code, cast, "), true)"], rank: RANK.and };
}

function conditionalCode({ test, yes, no }: TermOf<"conditional">, pen: Pen): Written {
  const branch = (term: Term): Code => operand(pen.term(term), RANK.conditional);
  return {
    code: [operand(pen.term(test), RANK.or), " ? ", branch(yes), " : ", branch(no)],
    rank: RANK.conditional,
  };
}

function localCode({ variable }: TermOf<"local">, { writer }: Pen): Written {
  return writer.outsideValues.get(variable) ?? primary(writer.variables.get(variable));
}

function newArrayCode({ type, sizes }: TermOf<"new-array">, pen: Pen): Written {
  const { element } = type as JavaType & { kind: "array" };
  const args = commas([pen.writer.types.witness(element), ...sizes.map((size) => pen.code(size))]);
  return primary(`${pen.use("newArray")}<${pen.type(element)}>(`, args, ")");
}

function concatCode({ parts }: TermOf<"concat">, pen: Pen): Written {
  const text = joinedParts(parts, pen);
  return pen.writer.world.comparesStrings ? pen.helper("newText", text) : primary(text);
}

function conversionCode(
  { kind, operand: inner, type }: TermOf<"convert" | "cast">,
  pen: Pen,
): Written {
  const source = { type: inner.type, origin: erasedOrigin(inner) };
  return conversion(uncastCode(inner, pen), source, type, kind === "cast", pen);
}

function classLiteralCode({ type, of }: TermOf<"class-literal">, pen: Pen): Written {
  const typeArg = pen.type((type as ClassType).args[0]!);
  return primary(`${pen.use("JavaClass")}.of<${typeArg}>(${pen.writer.types.witness(of)})`);
}

/** A constant is written as its value where the expression would add nothing, or mean something else in TypeScript. */
function isFolded(term: Term, pen: Pen): boolean {
  if (term.constant === undefined || term.kind === "local" || term.kind === "field") return false;
  if (
    term.type === BOOLEAN ||
    pen.place.isEarly ||
    (isString(term.type) && pen.writer.world.comparesStrings)
  )
    return true;
  const inner = withoutConversions("operand" in term ? term.operand : term);
  return (
    inner.kind === "literal" ||
    (inner.kind === "unary" && isFolded(inner, pen)) ||
    (term.kind === "concat" && term.parts.every(({ kind }) => kind === "literal"))
  );
}

/** The term without the cast that erasure may need around it. */
export function uncastCode(term: Term, pen: Pen): Written {
  if (isFolded(term, pen)) return literal(term.constant!, term.type, pen);
  switch (term.kind) {
    case "literal":
      // Every other literal is a constant.
      return primary("null!");
    case "local":
      return localCode(term, pen);
    case "current":
      return pen.place.current!;
    case "field":
      return fieldCode(term, pen);
    case "this":
      return primary(thisCode(term.of, pen));
    case "length":
      return primary(operand(pen.term(term.array)), ".length");
    case "clone":
      return pen.helper("cloneArray", pen.code(term.array));
    case "element":
      return pen.helper("itemAt", pen.code(term.array), pen.code(term.index));
    case "call":
      return callCode(term, pen);
    case "new":
      return newCode(term, pen);
    case "new-array":
      return newArrayCode(term, pen);
    case "items":
      return gathered(term.items, term.type, pen);
    case "unary":
      return unaryCode(term, pen);
    case "binary":
      return binaryCode(term, pen);
    case "concat":
      return concatCode(term, pen);
    case "assign":
      return assignmentCode(term, pen, true);
    case "conditional":
      return conditionalCode(term, pen);
    case "convert":
    case "cast":
      return conversionCode(term, pen);
    case "instanceof":
      return typeTest(term, pen);
    case "lambda":
      return lambdaCode(term, pen);
    case "class-literal":
      return classLiteralCode(term, pen);
    case "switch":
      return pen.writer.forms.switchExpression(term, pen);
    case "constructor-call":
      throw new Error("A constructor's first call is written with the constructor");
  }
}

export function termCode(term: Term, pen: Pen): Written {
  const value = uncastCode(term, pen);
  return term.kind === "call" || term.kind === "field"
    ? withErasureCast(value, erasedOrigin(term), term.type, pen)
    : value;
}
