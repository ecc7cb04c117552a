// An expression of any kind.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { BOOLEAN, isString } from "../model/java-types";
import type { ClassType, JavaType } from "../model/java-types";
import { fieldCode, thisCode } from "./access-code";
import { assignmentCode } from "./assignment-code";
import { callCode, newCode } from "./call-code";
import { conversion, erasedOrigin, literal, withErasureCast } from "./conversion-code";
import type { CodeWriter } from "./java-module";
import { lambdaCode } from "./lambda-code";
import { gathered } from "./library-calls";
import { binaryCode, joinedParts, unaryCode } from "./operator-code";
import { narrowingIn, typeTest } from "./patterns";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

function conditionalCode(conditional: TermOf<"conditional">, outer: CodeWriter): Written {
  const { test, yes, no } = conditional;
  const writer = narrowingIn(conditional, outer);
  const branch = (term: Term): Code => operand(writer.term(term), RANK.conditional);
  return {
    code: [operand(writer.term(test), RANK.or), " ? ", branch(yes), " : ", branch(no)],
    rank: RANK.conditional,
  };
}

function localCode({ variable }: TermOf<"local">, { module }: CodeWriter): Written {
  return module.aliases.get(variable) ?? primary(module.variables.get(variable));
}

function newArrayCode({ type, sizes }: TermOf<"new-array">, writer: CodeWriter): Written {
  const { element } = type as JavaType & { kind: "array" };
  const args = commas([
    writer.module.types.witness(element),
    ...sizes.map((size) => writer.code(size)),
  ]);
  return primary(`${writer.use("newArray")}<${writer.type(element)}>(`, args, ")");
}

function concatCode({ parts }: TermOf<"concat">, writer: CodeWriter): Written {
  const text = joinedParts(parts, writer);
  return writer.module.program.comparesStrings ? writer.helper("newText", text) : primary(text);
}

function conversionCode(
  { kind, operand: inner, type }: TermOf<"convert" | "cast">,
  writer: CodeWriter,
): Written {
  const source = { type: inner.type, origin: erasedOrigin(inner) };
  return conversion(uncastCode(inner, writer), source, type, kind === "cast", writer);
}

function classLiteralCode({ type, of }: TermOf<"class-literal">, writer: CodeWriter): Written {
  const typeArg = writer.type((type as ClassType).args[0]!);
  return primary(`${writer.use("JavaClass")}.of<${typeArg}>(${writer.module.types.witness(of)})`);
}

/**
 * A constant is written as its value where the expression would add nothing, or mean something else
 * in TypeScript.
 */
function isFolded(term: Term, writer: CodeWriter): boolean {
  if (term.constant === undefined || term.kind === "local" || term.kind === "field") return false;
  if (
    term.type === BOOLEAN ||
    writer.place.isEarly ||
    (isString(term.type) && writer.module.program.comparesStrings)
  )
    return true;
  const inner = withoutConversions("operand" in term ? term.operand : term);
  return (
    inner.kind === "literal" ||
    (inner.kind === "unary" && isFolded(inner, writer)) ||
    (term.kind === "concat" && term.parts.every(({ kind }) => kind === "literal"))
  );
}

/** The term without the cast that erasure may need around it. */
export function uncastCode(term: Term, writer: CodeWriter): Written {
  if (isFolded(term, writer)) return literal(term.constant!, term.type, writer);
  switch (term.kind) {
    case "literal":
      // Every other literal is a constant.
      return primary("null!");
    case "local":
      return localCode(term, writer);
    case "current":
      return writer.place.current!;
    case "field":
      return fieldCode(term, writer);
    case "this":
      return primary(thisCode(term.of, writer));
    case "length":
      return primary(operand(writer.term(term.array)), ".length");
    case "clone":
      return writer.helper("cloneArray", writer.code(term.array));
    case "element":
      return writer.helper("itemAt", writer.code(term.array), writer.code(term.index));
    case "call":
      return callCode(term, writer);
    case "new":
      return newCode(term, writer);
    case "new-array":
      return newArrayCode(term, writer);
    case "items":
      return gathered(term.items, term.type, writer);
    case "unary":
      return unaryCode(term, writer);
    case "binary":
      return binaryCode(term, writer);
    case "concat":
      return concatCode(term, writer);
    case "assign":
      return assignmentCode(term, writer, true);
    case "conditional":
      return conditionalCode(term, writer);
    case "convert":
    case "cast":
      return conversionCode(term, writer);
    case "instanceof":
      return typeTest(term, writer);
    case "lambda":
      return lambdaCode(term, writer);
    case "class-literal":
      return classLiteralCode(term, writer);
    case "switch":
      return writer.module.forms.switchExpression(term, writer);
    case "constructor-call":
      throw new Error("A constructor's first call is written with the constructor");
  }
}

export function termCode(term: Term, writer: CodeWriter): Written {
  const value = uncastCode(term, writer);
  return term.kind === "call" || term.kind === "field"
    ? withErasureCast(value, erasedOrigin(term), term.type, writer)
    : value;
}
