// Reads statements.
import { refuse, refuseUnsupported } from "../refusal";
import type { Cursor } from "./cursor";
import {
  parseConditional,
  parseExpression,
  parseInitializer,
  parseParenthesized,
} from "./parse-expressions";
import {
  afterType,
  isFinalVariable,
  isPrimitiveAt,
  parseModifiers,
  parseParameter,
  parseType,
  startsWithModifier,
  withBrackets,
} from "./parse-types";
import { isVar } from "./syntax-tree";
import type {
  Block,
  Case,
  Catch,
  Declarator,
  Expression,
  Statement,
  StatementForm,
  StatementOf,
  TypeNode,
} from "./syntax-tree";

/** Keywords that cannot start a statement, with the message for each. */
const MISPLACED_KEYWORDS = new Map([
  ["else", "This else has no if. Is there a ; or a second statement after the if?"],
  ["catch", "This catch has no try."],
  ["finally", "This finally has no try."],
  ["case", "This case is outside any switch."],
  ["default", "This default is outside any switch."],
]);

export function parseBlock(cursor: Cursor): Block {
  const at = cursor.expect("{").start;
  const statements: Statement[] = [];
  while (!cursor.is("}")) statements.push(parseBlockStatement(cursor));
  return { kind: "block", at, statements, close: cursor.next().start };
}

export function parseDeclarator(cursor: Cursor, declared: TypeNode): Declarator {
  const { text: name, start: at } = cursor.name();
  const type = withBrackets(cursor, declared);
  if (cursor.is("["))
    refuse("syntax", "A size belongs after new, not in the variable's type.", cursor.token.start);
  return { at, name, type, initializer: cursor.take("=") ? parseInitializer(cursor) : undefined };
}

function startsVariable(cursor: Cursor): boolean {
  if (cursor.is("yield")) return false;
  const after = afterType(cursor);
  if (after < 0 || cursor.is(".", after) || cursor.is("::", after)) return false;
  return (
    cursor.isName(after) || isPrimitiveAt(cursor) || /^[>\]]$/.test(cursor.peek(after - 1).text)
  );
}

function variables(cursor: Cursor, isFinal: boolean): StatementOf<"variables"> {
  const type = parseType(cursor);
  const declarators = cursor.list(() => parseDeclarator(cursor, type));
  if (isVar(type) && declarators.length > 1)
    refuse("syntax", "var declares one variable at a time.", declarators[1]!.at);
  return { kind: "variables", at: declarators[0]!.at, isFinal, declarators };
}

/** Reads a local class or local variables. Undefined if neither starts here. */
function declaration(cursor: Cursor): Statement | undefined {
  if (cursor.is("synchronized") || cursor.is("default")) return undefined;
  if (/^(public|protected|private)$/.test(cursor.token.text)) {
    const message = `Nothing inside a method can be ${cursor.token.text}. Is a } missing above?`;
    refuse("syntax", message, cursor.token.start);
  }
  const hasModifiers = startsWithModifier(cursor);
  const modified = parseModifiers(cursor);
  const declared = cursor.grammar.classAfter(cursor, modified);
  if (declared) return { kind: "class", at: declared.at, declaration: declared };
  if (!hasModifiers && !startsVariable(cursor)) return undefined;
  const statement = variables(cursor, isFinalVariable(modified));
  if (cursor.is("(") && !statement.declarators.at(-1)!.initializer)
    refuse(
      "syntax",
      "A method cannot be declared inside another. Is a } missing above?",
      cursor.end,
    );
  cursor.expect(";");
  return statement;
}

export function parseBlockStatement(cursor: Cursor): Statement {
  const { comments, followsBlank, start: at } = cursor.token;
  const statement = cursor.nested(() => declaration(cursor) ?? { at, ...statementForm(cursor) });
  return Object.assign(statement, { comments, followsBlank });
}

/** The body of an `if` or a loop. */
function embedded(cursor: Cursor): Statement {
  const statement = parseBlockStatement(cursor);
  if (statement.kind === "variables" || statement.kind === "class")
    refuse("syntax", "A declaration cannot stand alone here. Put braces around it.", statement.at);
  return statement;
}

export function isStatementExpression({ kind }: Expression): boolean {
  return ["assign", "increment", "call", "constructor-call", "new"].includes(kind);
}

function statementExpression(cursor: Cursor): Expression {
  const value = parseExpression(cursor);
  if (!isStatementExpression(value))
    refuse(
      "syntax",
      "This is not a statement: it gives a value, and nothing is done with it.",
      value.at,
    );
  return value;
}

function withSemicolon<T>(cursor: Cursor, result: T): T {
  cursor.expect(";");
  return result;
}

function forLoop(cursor: Cursor): StatementForm {
  cursor.expect("(");
  const declares = startsWithModifier(cursor) || startsVariable(cursor);
  const { index } = cursor;
  const variable = declares ? parseParameter(cursor) : undefined;
  if (variable && cursor.take(":")) {
    const items = parseExpression(cursor);
    cursor.expect(")");
    return { kind: "for-each", variable, items, body: embedded(cursor) };
  }
  cursor.index = index;
  const expressions = (end: string): Expression[] =>
    cursor.is(end) ? [] : cursor.list(() => statementExpression(cursor));
  const start = declares
    ? [variables(cursor, isFinalVariable(parseModifiers(cursor)))]
    : expressions(";").map((value): Statement => ({ kind: "expression", at: value.at, value }));
  cursor.expect(";");
  const test = withSemicolon(cursor, cursor.is(";") ? undefined : parseExpression(cursor));
  const updates = expressions(")");
  cursor.expect(")");
  return { kind: "for", start, test, updates, body: embedded(cursor) };
}

function resource(cursor: Cursor): Declarator | Expression {
  if (!startsWithModifier(cursor) && !startsVariable(cursor)) {
    const value = parseExpression(cursor);
    if (!["name", "select", "this"].includes(value.kind))
      refuse("syntax", "A resource must declare a variable, or name one.", value.at);
    return value;
  }
  // A resource is final whether or not it says so, but its modifiers must still be a variable's.
  isFinalVariable(parseModifiers(cursor));
  const declarator = parseDeclarator(cursor, parseType(cursor));
  if (!declarator.initializer) cursor.expect("=");
  return declarator;
}

function catchClause(cursor: Cursor): Catch {
  const at = cursor.next().start;
  cursor.expect("(");
  const isFinal = isFinalVariable(parseModifiers(cursor));
  const types = cursor.list(() => parseType(cursor), "|");
  const { text: name, start } = cursor.name();
  cursor.expect(")");
  return {
    at,
    param: { at: start, name, isFinal: isFinal || types.length > 1 },
    types,
    body: parseBlock(cursor),
  };
}

function tryStatement(cursor: Cursor, at: number): StatementForm {
  const resources: (Declarator | Expression)[] = [];
  if (cursor.take("(")) {
    do resources.push(resource(cursor));
    while (cursor.take(";") && !cursor.is(")"));
    cursor.expect(")");
  }
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.is("catch")) catches.push(catchClause(cursor));
  const finalizer = cursor.take("finally") ? parseBlock(cursor) : undefined;
  if (!finalizer && catches.length + resources.length === 0)
    refuse("syntax", "This try needs a catch or a finally.", at);
  return { kind: "try", resources, body, catches, finalizer };
}

function caseLabel(cursor: Cursor): Expression {
  if (cursor.is("null") || cursor.isName(afterType(cursor)))
    refuseUnsupported("A pattern or null in a case, which came after Java 17,", cursor.token.start);
  return cursor.nested(() => parseConditional(cursor, true));
}

function arrowBody(cursor: Cursor, isExpression: boolean): Statement {
  if (cursor.is("{") || cursor.is("throw")) return parseBlockStatement(cursor);
  const value = withSemicolon(
    cursor,
    isExpression ? parseExpression(cursor) : statementExpression(cursor),
  );
  return { kind: isExpression ? "yield" : "expression", at: value.start, value };
}

function colonBody(cursor: Cursor): Statement[] {
  cursor.expect(":");
  const body: Statement[] = [];
  while (!/^(case|default|})$/.test(cursor.token.text)) body.push(parseBlockStatement(cursor));
  return body;
}

export function parseCases(cursor: Cursor, isExpression: boolean): Case[] {
  cursor.expect("{");
  const cases: Case[] = [];
  while (!cursor.take("}")) {
    const at = cursor.token.start;
    const labels = cursor.take("case") ? cursor.list(() => caseLabel(cursor)) : [];
    if (labels.length === 0 && !cursor.take("default")) cursor.unexpected("A case or a default");
    const isArrow = cursor.take("->");
    if (cases.length > 0 && cases[0]!.isArrow !== isArrow)
      refuse("syntax", "One switch cannot mix cases with : and cases with ->.", at);
    const body = isArrow ? [arrowBody(cursor, isExpression)] : colonBody(cursor);
    cases.push({ at, labels, isArrow, body });
  }
  return cases;
}

/** Whether the `yield` that was just taken is a variable's name, as in `yield = 1` or `yield++`. */
function isYieldAVariable(cursor: Cursor): boolean {
  const { text } = cursor.token;
  if (text === "++" || text === "--") return cursor.is(";", 1);
  return /^([=.[>]|([-+*/%&|^]|<<)=)$/.test(text);
}

/** Reads the rest of the statement that `keyword` starts. Undefined if it starts none. */
function keywordStatement(cursor: Cursor, keyword: string, at: number): StatementForm | undefined {
  switch (keyword) {
    case ";":
      return { kind: "empty" };
    case "...":
      cursor.take(";");
      return { kind: "elided" };
    case "if": {
      const [test, yes] = [parseParenthesized(cursor), embedded(cursor)];
      return { kind: "if", test, yes, no: cursor.take("else") ? embedded(cursor) : undefined };
    }
    case "while":
      return { kind: "while", test: parseParenthesized(cursor), body: embedded(cursor) };
    case "do": {
      const body = embedded(cursor);
      cursor.expect("while");
      return withSemicolon(cursor, { kind: "do", body, test: parseParenthesized(cursor) });
    }
    case "for":
      return forLoop(cursor);
    case "switch":
      return {
        kind: "switch",
        selector: parseParenthesized(cursor),
        cases: parseCases(cursor, false),
      };
    case "try":
      return tryStatement(cursor, at);
    case "synchronized":
      return { kind: "synchronized", lock: parseParenthesized(cursor), body: parseBlock(cursor) };
    case "return":
      return withSemicolon(cursor, {
        kind: "return",
        value: cursor.is(";") ? undefined : parseExpression(cursor),
      });
    case "throw":
      return withSemicolon(cursor, { kind: "throw", value: parseExpression(cursor) });
    case "yield":
      if (isYieldAVariable(cursor)) return undefined;
      return withSemicolon(cursor, { kind: "yield", value: parseExpression(cursor) });
    case "break":
    case "continue":
      return withSemicolon(cursor, {
        kind: keyword,
        label: cursor.isName() ? cursor.next().text : undefined,
      });
    case "assert": {
      const test = parseExpression(cursor);
      return withSemicolon(cursor, {
        kind: "assert",
        test,
        detail: cursor.take(":") ? parseExpression(cursor) : undefined,
      });
    }
    default:
      return undefined;
  }
}

function statementForm(cursor: Cursor): StatementForm {
  const { index, token } = cursor;
  if (token.text === "{") return parseBlock(cursor);
  if (MISPLACED_KEYWORDS.has(token.text))
    refuse("syntax", MISPLACED_KEYWORDS.get(token.text)!, token.start);
  if (cursor.isName() && cursor.is(":", 1)) {
    cursor.index += 2;
    return { kind: "labelled", label: token.text, body: embedded(cursor) };
  }
  const form = keywordStatement(cursor, cursor.next().text, token.start);
  if (form) return form;
  cursor.index = index;
  return withSemicolon(cursor, { kind: "expression", value: statementExpression(cursor) });
}
