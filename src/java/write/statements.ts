// Statements.
import { block, clause, commas, firstCharacter, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markResult, markStatement } from "../../codegen/marks";
import { comment, quote } from "../../codegen/quote";
import { isReserved } from "../../types/identifiers";
import { patternVariables } from "../check/operators";
import { enumOf } from "../check/switches";
import { holds, withoutConversions } from "../check/terms";
import type { Action, ActionOf, Switch, Term, TermOf } from "../check/terms";
import { allComplete, newReach } from "../flow/reachability";
import { restOfLine } from "../lines";
import { erased, objectType } from "../model/substitution";
import { CHAR, INT, isString } from "../model/types";
import type { Trivia } from "../syntax/tree";
import { conversion } from "./conversions";
import { mayBeNull } from "./effects";
import { plainName } from "./names";
import { operand, primary } from "./pen";
import type { Pen, Written } from "./pen";
import { assignmentCode, usedClass } from "./places";
import { annotation, blockBody, body, declarator, keyword } from "./statement-parts";
import { tryCode } from "./try-statements";

/** Comments stay, as plain line comments. */
export function withTrivia({ comments = [] }: Trivia, code: Code): Code {
  const texts = comments
    .flatMap((text) => text.replace(/^\/[/*]+|\*+\/$/g, "").split("\n"))
    .map((line) => line.replace(/^\s*\*+/, ""));
  return lines(...texts.filter((text) => text.trim() !== "").map(comment), code);
}

function effectCode(term: Term, pen: Pen): Code {
  return (term.kind === "assign" ? assignmentCode(term, pen, false) : pen.uncast(term)).code;
}

function testCode(test: Term, pen: Pen): Code {
  return test.constant === undefined ? pen.code(test) : String(test.constant);
}

function ifCode({ test, yes, no }: ActionOf<"if">, pen: Pen): Code {
  const first = block(["if (", pen.code(test), ")"], body(yes, pen));
  return no
    ? [
        first,
        " ",
        no.kind === "if"
          ? ["else ", pen.ownedBy(no.at, ifCode(no, pen))]
          : block("else", body(no, pen)),
      ]
    : first;
}

/** `i++` cannot overflow while `i < n` holds. */
function stepCode(step: Term, { test, body: inside }: ActionOf<"loop">, pen: Pen): Code {
  if (
    step.kind !== "assign" ||
    step.type !== INT ||
    step.target.kind !== "local" ||
    step.value.kind !== "binary"
  )
    return effectCode(step, pen);
  const { variable } = step.target;
  const { operator, left, right } = step.value;
  const isVariable = (term: Term): boolean => term.kind === "local" && term.variable === variable;
  const isBounded =
    test?.kind === "binary" &&
    isVariable(test.left) &&
    test.left.type === INT &&
    (test.operator.length === 1 || Math.abs(Number(test.right.constant)) < 2 ** 30);
  const isSafe =
    isBounded &&
    left.kind === "current" &&
    right.constant === 1 &&
    { "+": "<", "-": ">" }[operator] === test.operator[0];
  const isAssigned = holds(inside, (part) => part.kind === "assign" && isVariable(part.target));
  return isSafe && !isAssigned
    ? `${pen.writer.variables.get(variable)}${operator}${operator}`
    : effectCode(step, pen);
}

/** A pattern's variable is declared ahead of the loop, so a lambda needs a copy of it for each round. */
function roundCode({ test, body: inside }: ActionOf<"loop">, outer: Pen): Code {
  const pen = outer.nested();
  const captures = (part: Action | Term): boolean =>
    part.kind === "lambda" ||
    part.kind === "class" ||
    (part.kind === "new" && part.body !== undefined);
  const shared = test
    ? patternVariables(test, true).filter(
        ({ isReassigned }) => !isReassigned && holds(inside, captures),
      )
    : [];
  const copies = shared.map((variable) => {
    const name = pen.writer.variables.get(variable);
    return `const ${pen.declare(variable)} = ${name};`;
  });
  return lines(...copies, body(inside, pen));
}

function loopCode(action: ActionOf<"loop">, outer: Pen): Code {
  const { node, start, test, steps } = action;
  const pen = outer.nested();
  if (node.kind === "do")
    return [block("do", body(action.body, pen)), " while (", testCode(test!, pen), ");"];
  if (node.kind === "while")
    return block(["while (", testCode(test!, pen), ")"], roundCode(action, pen));
  const starts = start.map((each) =>
    each.kind === "declare"
      ? declarator(each, pen)
      : effectCode((each as ActionOf<"run">).value, pen),
  );
  const head = [
    start[0]?.kind === "declare" && "let ",
    commas(starts),
    "; ",
    test && testCode(test, pen),
    "; ",
    commas(steps.map((step) => stepCode(step, action, pen))),
  ];
  return block(["for (", head, ")"], roundCode(action, pen));
}

function forEachCode(action: ActionOf<"for-each">, outer: Pen): Code {
  const { items, item, variable } = action;
  const pen = outer.nested();
  const isArray = erased(items.type).kind === "array";
  const given =
    isArray && mayBeNull(items, pen.writer.world)
      ? pen.helper("nonNull", outer.code(items)).code
      : outer.code(items);
  const name = pen.declare(variable);
  const source = { type: item.type, origin: isArray ? erased(item.type) : objectType() };
  const converted = (from: string): Written =>
    conversion(primary(from), source, variable.type, false, pen);
  const isSame =
    [converted(name).code].flat(9).join("") === name && pen.writesAlike(item.type, variable.type);
  const each = isSame ? name : pen.declare(item);
  const first = !isSame && [
    keyword(variable),
    name,
    annotation(variable, pen),
    " = ",
    converted(each).code,
    ";",
  ];
  return block(
    [
      `for (${isSame ? keyword(variable) : "const "}${each} of `,
      isArray ? given : pen.helper("itemsOf", given).code,
      ")",
    ],
    lines(first, body(action.body, pen)),
  );
}

function switchCode({ selector, cases }: Switch, outer: Pen, last?: Code): Code {
  const { type } = selector;
  const symbol = enumOf(type);
  const starts =
    symbol && usedClass(symbol, outer).includes("(") && mayBeNull(selector, outer.writer.world);
  const value = starts
    ? primary(`(${usedClass(symbol, outer)}, `, outer.code(selector), ")")
    : outer.term(selector);
  const subject = symbol
    ? [operand(value), ".name()"]
    : isString(type)
      ? [operand(value), ".valueOf()"]
      : value.code;
  const pen = outer.nested();
  // Java's cases share their variables, and TypeScript's would not exist until their declaration had run.
  const shared = cases
    .flatMap(({ body: actions, isArrow }) => (isArrow ? [] : actions))
    .filter((action) => action.kind === "declare");
  for (const { variable } of shared)
    pen.writer.variables.set(variable, pen.temporary(variable.name, variable.type));
  const clauses = cases.map(({ labels, body: actions, isArrow, at }) => {
    const texts = labels.map(
      (label) =>
        `case ${typeof label === "string" ? quote(label) : type === CHAR ? quote(String.fromCharCode(label as number)) : label}:`,
    );
    const head = pen.ownedBy(at, texts.length > 0 ? lines(...texts) : "default:");
    if (!isArrow) return actions.length === 0 ? head : clause(head, pen.statements(actions));
    const inside = lines(
      body(actions[0] ?? { kind: "empty", at }, pen),
      allComplete(actions, newReach()) && "break;",
    );
    return actions[0]?.kind === "block" ? block(head, inside) : clause(head, inside);
  });
  return block(
    ["switch (", subject, ")"],
    lines(...clauses, cases.every(({ labels }) => labels.length > 0) && last),
  );
}

export function switchExpression(term: TermOf<"switch">, outer: Pen): Written {
  const never = clause("default:", 'throw new Error("Every constant has a case");');
  const [hoisted, code] = outer
    .nested()
    .with({ isTraced: false })
    .hoisting((pen) => switchCode(term, pen, never));
  return primary("(", block(`(): ${outer.type(term.type)} =>`, lines(...hoisted, code)), ")()");
}

function labelName(label: string): string {
  return isReserved(label) ? `$${label}` : plainName(label);
}

function actionCode(action: Action, pen: Pen): Code {
  switch (action.kind) {
    case "block":
      return ["{", blockBody(body(action, pen)), "}"];
    case "declare": {
      const hoisted = pen.writer.variables.get(action.variable);
      if (
        hoisted === undefined &&
        action.value &&
        holds(action.value, (part) => part.kind === "local" && part.variable === action.variable)
      )
        return [
          "let ",
          declarator({ ...action, value: undefined }, pen),
          `; ${pen.writer.variables.get(action.variable)} = `,
          pen.code(action.value),
          ";",
        ];
      if (hoisted !== undefined)
        return action.value && [`${hoisted} = `, pen.code(action.value), ";"];
      return [action.value ? keyword(action.variable) : "let ", declarator(action, pen), ";"];
    }
    case "class":
      return pen.writer.forms.localClass(action.symbol, pen);
    case "run":
      return [effectCode(action.value, pen), ";"];
    case "throw":
      return [
        "throw ",
        withoutConversions(action.value).kind === "new"
          ? pen.code(action.value)
          : pen.helper("nonNull", pen.code(action.value)).code,
        ";",
      ];
    case "yield":
      return ["return ", pen.code(action.value), ";"];
    case "return":
      if (!action.value) return pen.place.bareReturn ?? "return;";
      return [
        "return ",
        pen.place.isTraced ? markResult(pen.code(action.value)) : pen.code(action.value),
        ";",
      ];
    case "if":
      return ifCode(action, pen);
    case "loop":
      return loopCode(action, pen);
    case "for-each":
      return forEachCode(action, pen);
    case "switch":
      return switchCode(action, pen);
    case "break":
    case "continue":
      return action.label === undefined
        ? `${action.kind};`
        : `${action.kind} ${labelName(action.label)};`;
    case "labelled":
      return [
        `${labelName(action.label)}: `,
        /^(loop|for-each|labelled|block|switch)$/.test(action.body.kind)
          ? actionCode(action.body, pen)
          : ["{", blockBody(body(action.body, pen)), "}"],
      ];
    case "try":
      return tryCode(action, pen);
    case "assert":
      return comment(
        `Java skips this unless it is run with -ea: ${restOfLine(pen.file, action.at)}`,
      );
    case "elided":
      return "// ...";
    case "empty":
      return undefined;
  }
}

const WITHOUT_A_STEP = new Set(["block", "class", "try", "labelled", "assert", "elided", "empty"]);

export function statementsCode(actions: readonly Action[], outer: Pen): Code {
  const written = actions.map((action, index) => {
    const [hoisted, code] = outer.hoisting((pen) => actionCode(action, pen));
    const hasStep =
      !WITHOUT_A_STEP.has(action.kind) &&
      !(action.kind === "declare" && !action.value) &&
      !outer.place.isSupplied;
    const mark =
      hasStep &&
      markStatement(
        outer.mark(action.at, { kind: "line", text: restOfLine(outer.file, action.at) }),
      );
    const whole = withTrivia(
      action,
      outer.ownedBy(action.at, lines(...hoisted, firstCharacter(code) !== "" && [mark, code])),
    );
    return firstCharacter(whole) !== "" && [index > 0 && action.followsBlank && "\n", whole];
  });
  return lines(...written);
}
