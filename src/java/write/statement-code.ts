// Statements.
import { block, clause, firstCharacter, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markResult, markStatement } from "../../codegen/marks";
import { comment, quote } from "../../codegen/quote";
import { isReserved } from "../../types/identifiers";
import { patternVariables } from "../check/operators";
import { enumOf } from "../check/switches";
import { somePart, withoutConversions } from "../check/terms";
import type { Action, ActionOf, Switch, Term, TermOf } from "../check/terms";
import { allComplete, completes, newReach } from "../flow/reachability";
import { lineText } from "../lines";
import { CHAR, isString } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import type { Constant } from "../syntax/syntax-tree";
import { needsInitializing, usedClass } from "./access-code";
import { mayBeNull } from "./effects";
import { plainName } from "./emitted-names";
import type { CodeWriter } from "./java-module";
import { forEachCode, loopCode } from "./loop-code";
import { narrowingIn, patternDeclarations } from "./patterns";
import { operand, primary } from "./precedence";
import type { Written } from "./precedence";
import {
  bodyCode,
  braced,
  declarator,
  effectCode,
  letOrConst,
  withTrivia,
} from "./statement-parts";
import { tryCode } from "./try-code";

/** A pattern's variable outlives its branch if the other one cannot complete. */
function testCode({ test, yes, no }: ActionOf<"if">, writer: CodeWriter): Code {
  const outlives = (sense: boolean, own: Action, other: Action): boolean =>
    patternVariables(test, sense).length > 0 && completes(own) && !completes(other);
  const isReadAfterwards = no && (outlives(true, yes, no) || outlives(false, no, yes));
  return (isReadAfterwards ? writer : narrowingIn(test, writer)).code(test);
}

function ifCode(action: ActionOf<"if">, writer: CodeWriter): Code {
  const { test, yes, no } = action;
  const branch = (sense: boolean, own: Action): Code => {
    const inside = writer.nested();
    return lines(...patternDeclarations(test, sense, inside), bodyCode(own, inside));
  };
  const first = block(["if (", testCode(action, writer), ")"], branch(true, yes));
  if (!no) return first;
  if (no.kind === "if" && patternVariables(test, false).length === 0)
    return [first, " else ", writer.ownedBy(no.at, ifCode(no, writer))];
  return [first, block(" else", branch(false, no))];
}

/** The variable of `if (!(other instanceof Point point)) return false;` is declared after it. */
function ifStatement(action: ActionOf<"if">, writer: CodeWriter): Code {
  const code = ifCode(action, writer);
  const isGuard = !action.no && !completes(action.yes);
  return isGuard ? lines(code, ...patternDeclarations(action.test, false, writer)) : code;
}

function returnCode({ value }: ActionOf<"return">, writer: CodeWriter): Code {
  if (!value) return writer.place.bareReturn ?? "return;";
  const result = narrowingIn(value, writer).code(value);
  return ["return ", writer.place.isTraced ? markResult(result) : result, ";"];
}

/** An enum constant is compared by its name. A String that is null must fail, as in Java. */
function subjectCode(selector: Term, writer: CodeWriter): Code {
  const symbol = enumOf(selector.type);
  const value = writer.term(selector);
  if (!symbol) return isString(selector.type) ? [operand(value), ".valueOf()"] : value.code;
  // A switch initializes its enum even if the value is null.
  return needsInitializing(symbol, writer) && mayBeNull(selector, writer.module.program)
    ? [`(${usedClass(symbol, writer)}, `, value.code, ").name()"]
    : [operand(value), ".name()"];
}

function labelCode(label: Constant, type: JavaType): string {
  if (type === CHAR) return quote(String.fromCharCode(label as number));
  return typeof label === "string" ? quote(label) : String(label);
}

/** `fallback` is the clause to add if the switch has no default. */
function switchCode({ selector, cases }: Switch, outer: CodeWriter, fallback?: Code): Code {
  const { type } = selector;
  const subject = subjectCode(selector, outer);
  const writer = outer.nested();
  // Java's cases share their variables, and TypeScript's would not exist until their declaration
  // had run.
  const shared = cases
    .flatMap(({ body: actions, isArrow }) => (isArrow ? [] : actions))
    .filter((action) => action.kind === "declare");
  for (const { variable } of shared)
    writer.module.variables.set(variable, writer.temporary(variable.name, variable.type));
  const clauses = cases.map(({ labels, body: actions, isArrow, at }) => {
    const texts = labels.map((label) => `case ${labelCode(label, type)}:`);
    const head = writer.ownedBy(at, texts.length > 0 ? lines(...texts) : "default:");
    if (!isArrow) return actions.length === 0 ? head : clause(head, writer.statements(actions));
    const inside = lines(
      bodyCode(actions[0] ?? { kind: "empty", at }, writer),
      allComplete(actions, newReach()) && "break;",
    );
    return actions[0]?.kind === "block" ? block(head, inside) : clause(head, inside);
  });
  return block(
    ["switch (", subject, ")"],
    lines(...clauses, cases.every(({ labels }) => labels.length > 0) && fallback),
  );
}

export function switchExpression(term: TermOf<"switch">, outer: CodeWriter): Written {
  const unreachable = clause("default:", 'throw new Error("Every constant has a case");');
  const [hoisted, code] = outer
    .nested()
    .with({ isTraced: false })
    .hoisting((writer) => switchCode(term, writer, unreachable));
  return primary("(", block(`(): ${outer.type(term.type)} =>`, lines(...hoisted, code)), ")()");
}

function labelName(label: string): string {
  return isReserved(label) ? `$${label}` : plainName(label);
}

function declarationCode({ variable, value }: ActionOf<"declare">, writer: CodeWriter): Code {
  const { variables } = writer.module;
  // A variable that a switch's cases share has been declared ahead of the switch.
  if (variables.has(variable))
    return value && [`${variables.get(variable)} = `, writer.code(value), ";"];
  const mentionsItself =
    value && somePart(value, (part) => part.kind === "local" && part.variable === variable);
  if (!mentionsItself)
    return [
      value ? letOrConst(variable) : "let ",
      declarator({ variable, value }, value ? narrowingIn(value, writer) : writer),
      ";",
    ];
  // Java allows `int x = (x = 1) + x;`, where TypeScript's `x` would not exist yet.
  const declared = declarator({ variable, value: undefined }, writer);
  return ["let ", declared, `; ${variables.get(variable)} = `, writer.code(value), ";"];
}

/** `throw null` throws a NullPointerException. */
function throwCode(value: Term, writer: CodeWriter): Code {
  const code = writer.code(value);
  const isNew = withoutConversions(value).kind === "new";
  return ["throw ", isNew ? code : writer.helper("nonNull", code).code, ";"];
}

function labelledCode({ label, body }: ActionOf<"labelled">, writer: CodeWriter): Code {
  const takesLabel = ["loop", "for-each", "labelled", "block", "switch"].includes(body.kind);
  const code = takesLabel ? actionCode(body, writer) : braced(bodyCode(body, writer));
  return [`${labelName(label)}: `, code];
}

function actionCode(action: Action, writer: CodeWriter): Code {
  switch (action.kind) {
    case "block":
      return braced(bodyCode(action, writer));
    case "declare":
      return declarationCode(action, writer);
    case "class":
      return writer.module.forms.localClass(action.symbol, writer);
    case "run":
      return [effectCode(action.value, writer), ";"];
    case "throw":
      return throwCode(action.value, writer);
    case "yield":
      return ["return ", writer.code(action.value), ";"];
    case "return":
      return returnCode(action, writer);
    case "if":
      return ifStatement(action, writer);
    case "loop":
      return loopCode(action, writer);
    case "for-each":
      return forEachCode(action, writer);
    case "switch":
      return switchCode(action, writer);
    case "break":
    case "continue":
      return action.label === undefined
        ? `${action.kind};`
        : `${action.kind} ${labelName(action.label)};`;
    case "labelled":
      return labelledCode(action, writer);
    case "try":
      return tryCode(action, writer);
    case "assert":
      return comment(
        `Java skips this unless it is run with -ea: ${lineText(writer.file, action.at)}`,
      );
    case "elided":
      return "// ...";
    case "empty":
      return undefined;
  }
}

/** The statements at which stepping through a run does not stop. */
const WITHOUT_A_STEP = new Set(["block", "class", "try", "labelled", "assert", "elided", "empty"]);

export function statementsCode(actions: readonly Action[], outer: CodeWriter): Code {
  const written = actions.map((action, index) => {
    const [hoisted, code] = outer.hoisting((writer) => actionCode(action, writer));
    const hasStep =
      !WITHOUT_A_STEP.has(action.kind) &&
      !(action.kind === "declare" && !action.value) &&
      !outer.place.isSupplied;
    const mark =
      hasStep &&
      markStatement(outer.mark(action.at, { kind: "line", text: lineText(outer.file, action.at) }));
    const whole = withTrivia(
      action,
      outer.ownedBy(action.at, lines(...hoisted, firstCharacter(code) !== "" && [mark, code])),
    );
    return firstCharacter(whole) !== "" && [index > 0 && action.followsBlank && "\n", whole];
  });
  return lines(...written);
}
