// Reads expressions.
import { refuse, refuseUnsupported } from "../refusal";
import type { Cursor } from "./cursor";
import { tooLarge } from "./literals";
import {
  afterType,
  isPrimitiveAt,
  parseElementType,
  parseParameter,
  parseType,
  parseTypeArguments,
  withBrackets,
} from "./parse-types";
import { isVar } from "./syntax-tree";
import type { Expression, ExpressionForm, NamedType, Parameter, TypeNode } from "./syntax-tree";

/** The binary operators, from those that bind most loosely to the tightest. */
const LEVELS = [
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >= instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, rank) => level.split(" ").map((operator) => [operator, rank])),
);

/** Gives a form its range, which ends with the last token taken. */
function located(cursor: Cursor, start: number, at: number, form: ExpressionForm): Expression {
  return Object.assign(form, { start, at, end: cursor.end });
}

/** The operator that starts here, and its count of tokens: `>>=` is three that touch. */
function operatorAt(cursor: Cursor): [operator: string, tokens: number] {
  let [operator, tokens] = [cursor.token.text, 1];
  while (/^>{1,3}$/.test(operator) && cursor.peek(tokens).start === cursor.peek(tokens - 1).end) {
    const { text } = cursor.peek(tokens);
    if (text !== ">" && text !== "=") break;
    [operator, tokens] = [operator + text, tokens + 1];
  }
  return [operator, tokens];
}

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const left = parseConditional(cursor);
    const [operator, tokens] = operatorAt(cursor);
    if (!/^([-+*/%&|^]|<<|>>>?)?=$/.test(operator)) return left;
    const at = cursor.token.start;
    cursor.index += tokens;
    const right = parseExpression(cursor);
    return located(cursor, left.start, at, {
      kind: "assign",
      operator: operator.slice(0, -1),
      left,
      right,
    });
  });
}

/** In a case label an arrow ends the expression, and starts no lambda. */
export function parseConditional(cursor: Cursor, isLabel = false): Expression {
  if (!isLabel && startsLambda(cursor)) return lambda(cursor);
  const test = binary(cursor, 0);
  const at = cursor.token.start;
  if (!cursor.take("?")) return test;
  const yes = parseExpression(cursor);
  cursor.expect(":");
  const no = cursor.nested(() => parseConditional(cursor, isLabel));
  return located(cursor, test.start, at, { kind: "conditional", test, yes, no });
}

/** Reads operators of the rank `loosest` or tighter, with their operands. */
function binary(cursor: Cursor, loosest: number): Expression {
  let left = unary(cursor);
  for (;;) {
    const [operator, tokens] = operatorAt(cursor);
    const rank = PRECEDENCE.get(operator);
    if (rank === undefined || rank < loosest) return left;
    const at = cursor.token.start;
    cursor.index += tokens;
    const form: ExpressionForm =
      operator === "instanceof"
        ? typeTest(cursor, left)
        : { kind: "binary", operator, left, right: cursor.nested(() => binary(cursor, rank + 1)) };
    left = located(cursor, left.start, at, form);
    cursor.deepen();
  }
}

function typeTest(cursor: Cursor, operand: Expression): ExpressionForm {
  const isFinal = cursor.take("final");
  const type = parseType(cursor);
  if (cursor.is("(")) refuseUnsupported("A record pattern, which came after Java 17,", type.at);
  const name = isFinal || cursor.isName() ? cursor.name() : undefined;
  return {
    kind: "instanceof",
    operand,
    type,
    binding: name && { at: name.start, name: name.text, isFinal },
  };
}

function startsLambda(cursor: Cursor): boolean {
  if (!cursor.is("(")) return cursor.isName() && cursor.is("->", 1);
  if (cursor.is(")", 1) || cursor.is("final", 1) || cursor.is("@", 1)) return true;
  const after = afterType(cursor, 1);
  if (after < 0) return false;
  if (cursor.is(")", after)) return cursor.is("->", after + 1);
  return cursor.isName(after) || cursor.is("...", after) || (after === 2 && cursor.is(",", 2));
}

/** A parameter that is bare, or declared with `var`, has no type in the tree. */
function lambdaParameters(cursor: Cursor): Parameter[] {
  const bare = (): Parameter => ({ at: cursor.token.start, name: cursor.name().text });
  if (!cursor.is("(")) return [bare()];
  if (cursor.is(",", 2) || cursor.is(")", 2)) return cursor.parenthesized(bare);
  const { start } = cursor.token;
  const params = cursor.parenthesized(() => parseParameter(cursor));
  if (!params.some(({ type }) => isVar(type))) return params;
  if (!params.every(({ type }) => isVar(type)))
    refuse("syntax", "Either all of a lambda's parameters have var, or none has.", start);
  return params.map((param) => ({ ...param, type: undefined }));
}

function lambda(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const params = lambdaParameters(cursor);
  const at = cursor.expect("->").start;
  const body = cursor.is("{") ? cursor.grammar.block(cursor) : parseExpression(cursor);
  return located(cursor, start, at, { kind: "lambda", params, body });
}

function startsCast(cursor: Cursor): boolean {
  let after = cursor.is("(") ? afterType(cursor, 1) : -1;
  while (after > 0 && cursor.is("&", after)) after = afterType(cursor, after + 1);
  if (after < 0 || !cursor.is(")", after)) return false;
  const { kind, text } = cursor.peek(after + 1);
  // `(a) + b` is a sum, where `(int) +b` is a cast.
  if (isPrimitiveAt(cursor, 1) || kind === "name" || kind === "literal") return true;
  return /^([(!~]|this|super|new|switch)$/.test(text) || isPrimitiveAt(cursor, after + 1);
}

function unary(cursor: Cursor): Expression {
  const { text, start } = cursor.token;
  const operand = (): Expression =>
    cursor.nested(() => (startsLambda(cursor) ? lambda(cursor) : unary(cursor)));
  if (text === "-" && cursor.peek(1).literal?.needsMinus) {
    cursor.next();
    return located(cursor, start, start, { kind: "literal", literal: cursor.next().literal! });
  }
  if (/^([-+!~]|\+\+|--)$/.test(text)) {
    cursor.next();
    const form: ExpressionForm =
      text.length === 2
        ? { kind: "increment", operator: text[0] as "+" | "-", isPrefix: true, operand: operand() }
        : { kind: "unary", operator: text, operand: operand() };
    return located(cursor, start, start, form);
  }
  if (!startsCast(cursor)) return cursor.nested(() => withSuffixes(cursor, primary(cursor)));
  cursor.next();
  const types = cursor.list(() => parseType(cursor), "&");
  cursor.expect(")");
  return located(cursor, start, start, { kind: "cast", types, operand: operand() });
}

export function parseArguments(cursor: Cursor): Expression[] {
  return cursor.parenthesized(() => parseExpression(cursor));
}

export function parseParenthesized(cursor: Cursor): Expression {
  cursor.expect("(");
  const inner = parseExpression(cursor);
  cursor.expect(")");
  return inner;
}

/** An expression, or an array's items in braces. */
export function parseInitializer(cursor: Cursor): Expression {
  const { start } = cursor.token;
  if (!cursor.take("{")) return parseExpression(cursor);
  const items: Expression[] = [];
  while (!cursor.is("}") && !cursor.is(",")) {
    items.push(cursor.nested(() => parseInitializer(cursor)));
    if (!cursor.take(",")) break;
  }
  if (items.length === 0) cursor.take(",");
  cursor.expect("}");
  return located(cursor, start, start, { kind: "items", items });
}

/** `int[]` before `::`, or a class literal. */
function typeAsExpression(cursor: Cursor): ExpressionForm | undefined {
  const after = afterType(cursor);
  if (after < 0) return undefined;
  if (cursor.is("::", after) && /^[>\]]$/.test(cursor.peek(after - 1).text))
    return { kind: "type", type: parseType(cursor) };
  if (!cursor.is(".", after) || !cursor.is("class", after + 1)) return undefined;
  const type = parseType(cursor);
  cursor.index += 2;
  return { kind: "class-literal", type };
}

function primaryForm(cursor: Cursor): ExpressionForm {
  const { text, start, literal } = cursor.token;
  const asType = typeAsExpression(cursor);
  if (asType) return asType;
  if (text === "(") return { kind: "parentheses", inner: parseParenthesized(cursor) };
  if (text === "<") refuseUnsupported("A constructor call with type arguments of its own", start);
  if (text === "...")
    refuse("syntax", "... can stand for statements or members, but not for a value.", start);
  if (!literal && !cursor.isName() && !/^(this|super|new|switch)$/.test(text))
    cursor.unexpected("An expression");
  cursor.next();
  if (literal)
    return literal.needsMinus
      ? refuse("syntax", tooLarge(text), start)
      : { kind: "literal", literal };
  if (text === "new") return creation(cursor);
  if (text === "switch")
    return {
      kind: "switch",
      selector: parseParenthesized(cursor),
      cases: cursor.grammar.cases(cursor, true),
    };
  if (text !== "this" && text !== "super")
    return cursor.is("(") ? call(cursor, undefined, text, []) : { kind: "name", name: text };
  if (cursor.is("("))
    return { kind: "constructor-call", isSuper: text === "super", args: parseArguments(cursor) };
  if (text === "super" && !cursor.is("::") && !cursor.is(".")) cursor.expect(".");
  return { kind: text };
}

function primary(cursor: Cursor): Expression {
  const { start } = cursor.token;
  return located(cursor, start, start, primaryForm(cursor));
}

function call(
  cursor: Cursor,
  target: Expression | undefined,
  name: string,
  typeArgs: TypeNode[],
): ExpressionForm {
  return {
    kind: "call",
    target,
    name,
    typeArgs,
    open: cursor.token.start,
    args: parseArguments(cursor),
  };
}

function creation(cursor: Cursor, outer?: Expression): ExpressionForm {
  if (cursor.is("<"))
    refuseUnsupported("A constructor call with type arguments of its own", cursor.token.start);
  const type = parseElementType(cursor);
  if (type.kind === "named" && !cursor.is("[")) {
    const args = parseArguments(cursor);
    return {
      kind: "new",
      outer,
      type,
      args,
      body: cursor.is("{") ? cursor.grammar.anonymousClass(cursor) : undefined,
    };
  }
  return arrayCreation(cursor, type);
}

function arrayCreation(cursor: Cursor, element: TypeNode): ExpressionForm {
  if (!cursor.is("[")) cursor.expect("[");
  let type = element;
  const sizes: Expression[] = [];
  while (cursor.is("[") && !cursor.is("]", 1)) {
    cursor.next();
    cursor.deepen();
    sizes.push(parseExpression(cursor));
    cursor.expect("]");
    type = { kind: "array", at: type.at, element: type };
  }
  type = withBrackets(cursor, type);
  const hasSizes = sizes.length > 0;
  if (cursor.is("{") === hasSizes || cursor.is("["))
    refuse(
      "syntax",
      "A new array needs either its first size in [ ] or its items in { }.",
      cursor.token.start,
    );
  return {
    kind: "new-array",
    type,
    sizes,
    items: hasSizes ? undefined : parseInitializer(cursor),
  };
}

/** A chain of names, read as a type. */
export function asTypeName(node: Expression): NamedType | undefined {
  if (node.kind === "name") return { kind: "named", at: node.at, name: node.name };
  if (node.kind !== "select") return undefined;
  const qualifier = asTypeName(node.target);
  return qualifier && { kind: "named", at: node.at, name: node.name, qualifier };
}

function afterDot(cursor: Cursor, target: Expression): ExpressionForm {
  if (cursor.take("new")) return creation(cursor, target);
  if (cursor.is("(", 1) && cursor.take("super"))
    return { kind: "constructor-call", isSuper: true, outer: target, args: parseArguments(cursor) };
  const qualifier = cursor.is("this") || cursor.is("super") ? asTypeName(target) : undefined;
  if (qualifier) return { kind: cursor.next().text as "this" | "super", qualifier };
  if (cursor.is("<") && cursor.is(">", 1))
    refuse("syntax", "<> can only follow a class's name after new.", cursor.token.start);
  const typeArgs = parseTypeArguments(cursor);
  const name = cursor.name().text;
  return typeArgs || cursor.is("(")
    ? call(cursor, target, name, typeArgs ?? [])
    : { kind: "select", target, name };
}

/** Reads one `.name`, `[index]`, `::name`, `++` or `--` after `target`, if one follows. */
function suffix(cursor: Cursor, target: Expression): ExpressionForm | undefined {
  if (cursor.take(".")) return afterDot(cursor, target);
  if (cursor.take("[")) {
    const index = parseExpression(cursor);
    cursor.expect("]");
    return { kind: "index", array: target, index };
  }
  if (cursor.take("::")) {
    if (cursor.is("<"))
      refuseUnsupported("A method reference with type arguments", cursor.token.start);
    return { kind: "reference", target, name: cursor.take("new") ? "new" : cursor.name().text };
  }
  if (!cursor.is("++") && !cursor.is("--")) return undefined;
  return {
    kind: "increment",
    operator: cursor.next().text[0] as "+" | "-",
    isPrefix: false,
    operand: target,
  };
}

function withSuffixes(cursor: Cursor, first: Expression): Expression {
  for (let target = first; ; cursor.deepen()) {
    const at = cursor.token.start;
    const form = suffix(cursor, target);
    if (!form) return target;
    target = located(cursor, first.start, at, form);
  }
}
