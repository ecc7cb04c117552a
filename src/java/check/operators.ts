// Operators, assignments, casts and type tests.
import { withArticle } from "../../types/wording";
import { libraryType } from "../library/library-classes";
import {
  isCastable,
  isIntegral,
  isNumeric,
  isReifiable,
  isUncheckedCast,
  promoted,
  unboxed,
} from "../model/conversions";
import { typeText, valueTypeText } from "../model/type-texts";
import { captured } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { BOOLEAN, INT, intersectionOf, isString } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { refuse } from "../refusal";
import { withoutParentheses } from "../syntax/syntax-tree";
import type { Expression, ExpressionOf, Range } from "../syntax/syntax-tree";
import { converted } from "./arguments";
import { constantText, foldBinary, foldUnary } from "./constants";
import { namedValue } from "./name-lookup";
import type { Scope } from "./scope";
import { parameterVariable, termAt } from "./terms";
import type { Term, Variable } from "./terms";

/** The pattern variables that exist where a condition has turned out as `outcome`. */
export function patternVariables(term: Term, outcome: boolean): Variable[] {
  if (term.kind === "instanceof") return outcome && term.binding ? [term.binding] : [];
  if (term.kind === "unary" && term.operator === "!")
    return patternVariables(term.operand, !outcome);
  if (term.kind !== "binary" || term.operator !== (outcome ? "&&" : "||")) return [];
  return [...patternVariables(term.left, outcome), ...patternVariables(term.right, outcome)];
}

function takesOperand(operator: string, type: JavaType): boolean {
  if (operator === "!") return unboxed(type) === BOOLEAN;
  return operator === "~" ? isIntegral(type) : isNumeric(type);
}

export function unaryTerm(node: ExpressionOf<"unary">, scope: Scope): Term {
  const { operator } = node;
  const given = scope.value(node.operand);
  if (!takesOperand(operator, given.type))
    refuse(
      "type-mismatch",
      `${operator} does not work on ${withArticle(valueTypeText(given.type))}.`,
      node.at,
    );
  const type = operator === "!" ? BOOLEAN : promoted(given.type);
  const operand = converted(given, type);
  const constant =
    operand.constant === undefined ? undefined : foldUnary(operator, operand.constant, type);
  return { ...termAt(node, type, { kind: "unary", operator, operand }), constant };
}

function concatenation(range: Range, left: Term, right: Term): Term {
  const texts = [left, right].map(({ constant, type }) =>
    constant === undefined ? undefined : constantText(constant, type),
  );
  const parts = [left, right].flatMap((side) => (side.kind === "concat" ? side.parts : side));
  const constant = texts.includes(undefined) ? undefined : texts.join("");
  return { ...termAt(range, libraryType("String"), { kind: "concat", parts }), constant };
}

/** The types that the operands convert to. Undefined if the operator does not work on them. */
function operandTypes(
  operator: string,
  a: JavaType,
  b: JavaType,
  scope: Scope,
): JavaType[] | undefined {
  const both = (test: (type: JavaType) => boolean): boolean => test(a) && test(b);
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && a.kind !== "primitive" && b.kind !== "primitive")
    return isCastable(a, b, scope.program.permitted) ? [a, b] : undefined;
  if (both((type) => unboxed(type) === BOOLEAN))
    return /^([=!]=|&&?|\|\|?|\^)$/.test(operator) ? [BOOLEAN, BOOLEAN] : undefined;
  if (/^(<<|>>>?)$/.test(operator))
    return both(isIntegral) ? [promoted(a), promoted(b)] : undefined;
  if (both(/^[&|^]$/.test(operator) ? isIntegral : isNumeric) && !/^(&&|\|\|)$/.test(operator))
    return [promoted(a, b), promoted(a, b)];
  return undefined;
}

function binary(range: Range, operator: string, a: Term, b: Term, scope: Scope): Term {
  if (operator === "+" && (isString(a.type) || isString(b.type))) return concatenation(range, a, b);
  const types = operandTypes(operator, a.type, b.type, scope);
  if (!types) {
    const pair = [a, b].map(({ type }) => withArticle(valueTypeText(type))).join(" and ");
    refuse(
      "type-mismatch",
      /^[=!]=$/.test(operator)
        ? `${operator} cannot compare ${pair}, since their types do not match.`
        : `${operator} does not work on ${pair}.`,
      range.at,
    );
  }
  const [left, right] = [converted(a, types[0]!), converted(b, types[1]!)];
  if (types.some(isString) && types.every(({ kind }) => kind !== "null"))
    scope.program.comparesStrings = true;
  const isKnown = left.constant !== undefined && right.constant !== undefined;
  const constant = isKnown
    ? foldBinary(operator, left.constant!, right.constant!, left.type)
    : undefined;
  const type = /^([=!<>]=|[<>])$/.test(operator) ? BOOLEAN : left.type;
  return { ...termAt(range, type, { kind: "binary", operator, left, right }), constant };
}

export function binaryTerm(node: ExpressionOf<"binary">, scope: Scope): Term {
  const { operator } = node;
  const left = scope.value(node.left);
  const isLogical = operator === "&&" || operator === "||";
  const bound = isLogical ? patternVariables(left, operator === "&&") : [];
  const right = (bound.length > 0 ? scope.with(bound) : scope).value(node.right);
  return binary(node, operator, left, right, scope);
}

function declaredType(term: Term): JavaType {
  if (term.kind === "local") return term.variable.type;
  return term.kind === "field" && term.field.owner.allParams.length === 0
    ? term.field.type
    : term.type;
}

function assignmentTarget(written: Expression, scope: Scope, isRead: boolean): Term {
  const node = withoutParentheses(written);
  const term =
    node.kind === "name" || node.kind === "select"
      ? namedValue(node, scope, !isRead)
      : scope.value(node);
  if (term.kind === "length")
    refuse("final", "An array's length is fixed when it is made.", node.at);
  if (term.kind !== "local" && term.kind !== "field" && term.kind !== "element")
    refuse(
      "type-mismatch",
      `${scope.textOf(node)} is a value, and only a variable can be assigned to.`,
      node.at,
    );
  return { ...term, type: uncaptured(declaredType(term)), constant: undefined };
}

/** A variable holds its declared type, not the capture that reading it gives. */
function uncaptured(type: JavaType): JavaType {
  if (type.kind !== "class") return type;
  return {
    ...type,
    args: type.args.map((arg) => (arg.kind === "variable" && arg.captured ? arg.captured : arg)),
  };
}

function compoundAssignment(
  node: Expression,
  target: Term,
  operator: string,
  operand: Term,
  scope: Scope,
): Term {
  const { type } = target;
  const result = binary(node, operator, termAt(target, type, { kind: "current" }), operand, scope);
  // `++` on a Byte narrows its sum before boxing it, which `+= 1` does not.
  const stored = node.kind === "increment" ? converted(result, unboxed(type)!) : result;
  if (!isCastable(stored.type, type, scope.program.permitted)) {
    const [given, wanted] = [withArticle(valueTypeText(result.type)), withArticle(typeText(type))];
    refuse(
      "type-mismatch",
      `This gives ${given}, which cannot go back into ${wanted}.`,
      operand.at,
    );
  }
  const givesOld = node.kind === "increment" && !node.isPrefix;
  return termAt(node, type, {
    kind: "assign",
    target,
    value: converted(stored, type),
    readsTarget: true,
    givesOld,
  });
}

export function assignTerm(node: ExpressionOf<"assign">, scope: Scope): Term {
  const target = assignmentTarget(node.left, scope, node.operator !== "");
  if (node.operator !== "")
    return compoundAssignment(node, target, node.operator, scope.value(node.right), scope);
  const value = scope.expect(node.right, target.type);
  return termAt(node, captured(target.type), {
    kind: "assign",
    target,
    value,
    readsTarget: false,
    givesOld: false,
  });
}

export function incrementTerm(node: ExpressionOf<"increment">, scope: Scope): Term {
  const target = assignmentTarget(node.operand, scope, true);
  if (!isNumeric(target.type))
    refuse(
      "type-mismatch",
      `${node.operator.repeat(2)} does not work on ${withArticle(typeText(target.type))}.`,
      node.at,
    );
  return compoundAssignment(
    node,
    target,
    node.operator,
    { ...termAt(node, INT, { kind: "literal" }), constant: 1 },
    scope,
  );
}

function checkCastable(operand: Term, type: JavaType, scope: Scope): void {
  if (isCastable(operand.type, type, scope.program.permitted)) return;
  const given = withArticle(valueTypeText(operand.type));
  const wanted = withArticle(typeText(type));
  const message = `${scope.textOf(operand)} is ${given}, which can never be ${wanted}.`;
  refuse("type-mismatch", message, operand.at);
}

export function castTerm(node: ExpressionOf<"cast">, scope: Scope): Term {
  const type = intersectionOf(node.types.map((each) => scope.type(each)));
  if (["lambda", "reference"].includes(withoutParentheses(node.operand).kind))
    return scope.expect(node.operand, type);
  const operand = scope.value(node.operand);
  checkCastable(operand, type, scope);
  if (isUncheckedCast(operand.type, type)) scope.program.isPolluted = true;
  return {
    ...converted(operand, captured(type), "cast"),
    at: node.at,
    start: node.start,
    end: node.end,
  };
}

export function typeTestTerm(node: ExpressionOf<"instanceof">, scope: Scope): Term {
  const [operand, tested] = [scope.value(node.operand), scope.type(node.type)];
  if (operand.type.kind === "primitive" || tested.kind === "primitive")
    refuse(
      "type-mismatch",
      "instanceof works on objects and classes, not on primitives.",
      operand.at,
    );
  checkCastable(operand, tested, scope);
  if (!isReifiable(tested) && isUncheckedCast(operand.type, tested))
    refuse(
      "type-mismatch",
      `Type arguments are erased before the run, so instanceof cannot test for ${typeText(tested)}.`,
      operand.at,
    );
  if (node.binding && operand.type.kind !== "null" && isSubtype(operand.type, tested))
    refuse(
      "type-mismatch",
      `${scope.textOf(operand)} is always ${withArticle(typeText(tested))}, and Java 17 refuses a pattern that cannot fail.`,
      node.at,
    );
  if (tested.kind === "class") scope.program.tested.add(tested.symbol);
  const binding = node.binding && parameterVariable(node.binding, tested);
  return termAt(node, BOOLEAN, { kind: "instanceof", operand, tested, binding });
}
