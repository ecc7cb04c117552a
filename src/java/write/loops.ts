// Loops.
import { block, commas, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { patternVariables } from "../check/operators";
import { holds } from "../check/terms";
import type { Action, ActionOf, Term } from "../check/terms";
import { erased, objectType } from "../model/substitution";
import { INT } from "../model/types";
import { conversion } from "./conversions";
import { mayBeNull } from "./effects";
import { primary } from "./pen";
import type { Pen, Written } from "./pen";
import { annotation, body, declarator, effectCode, keyword } from "./statement-parts";

function testCode(test: Term, pen: Pen): Code {
  return test.constant === undefined ? pen.code(test) : String(test.constant);
}

/** `i++` stays as it is where it cannot overflow, as while `i < n` holds. */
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

export function loopCode(action: ActionOf<"loop">, outer: Pen): Code {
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

export function forEachCode(action: ActionOf<"for-each">, outer: Pen): Code {
  const { items, item, variable } = action;
  const pen = outer.nested();
  const isArray = erased(items.type).kind === "array";
  const given =
    isArray && mayBeNull(items, pen.writer.world)
      ? pen.helper("nonNull", outer.code(items)).code
      : outer.code(items);
  const name = pen.declare(variable);
  const source = { type: item.type, origin: isArray ? erased(item.type) : objectType() };
  const converted = (from: Written): Written => conversion(from, source, variable.type, false, pen);
  const value = primary(name);
  const isSame = converted(value) === value && pen.writesAlike(item.type, variable.type);
  const each = isSame ? name : pen.declare(item);
  const first = !isSame && [
    keyword(variable),
    name,
    annotation(variable, pen),
    " = ",
    converted(primary(each)).code,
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
