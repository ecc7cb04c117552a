// An expression of any kind.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { erased } from "../model/substitution";
import { isSubtype } from "../model/subtyping";
import { BOOLEAN, isString } from "../model/types";
import type { JavaType } from "../model/types";
import { callCode, lambdaCode, newCode } from "./calls";
import { conversion, erasedOrigin, literal, withErasureCast } from "./conversions";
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

export function uncastCode(term: Term, pen: Pen): Written {
  if (isFolded(term, pen)) return literal(term.constant!, term.type, pen);
  switch (term.kind) {
    case "literal":
      return primary("null!");
    case "local":
      return (
        pen.writer.outsideValues.get(term.variable) ??
        primary(pen.writer.variables.get(term.variable))
      );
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
    case "new-array": {
      const { element } = term.type as JavaType & { kind: "array" };
      const sizes = commas(term.sizes.map((size) => pen.code(size)));
      return primary(
        pen.use("newArray"),
        `<${pen.type(element)}>(${pen.writer.types.witness(element)}, `,
        sizes,
        ")",
      );
    }
    case "items":
      return gathered(term.items, term.type, pen);
    case "unary":
      return unaryCode(term, pen);
    case "binary":
      return binaryCode(term, pen);
    case "concat":
      return pen.writer.world.comparesStrings
        ? pen.helper("newText", joinedParts(term.parts, pen))
        : primary(joinedParts(term.parts, pen));
    case "assign":
      return assignmentCode(term, pen, true);
    case "conditional":
      return conditionalCode(term, pen);
    case "convert":
    case "cast":
      return conversion(
        uncastCode(term.operand, pen),
        { type: term.operand.type, origin: erasedOrigin(term.operand) },
        term.type,
        term.kind === "cast",
        pen,
      );
    case "instanceof":
      return typeTest(term, pen);
    case "lambda":
      return lambdaCode(term, pen);
    case "class-literal":
      return primary(
        pen.use("JavaClass"),
        `.of<${pen.type((term.type as JavaType & { kind: "class" }).args[0]!)}>(${pen.writer.types.witness(term.of)})`,
      );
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
