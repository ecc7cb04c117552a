// Loops.
import { block, commas, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { patternVariables } from "../check/operators";
import { holds } from "../check/terms";
import type { Action, ActionOf, Term } from "../check/terms";
import { erased, objectType } from "../model/substitution";
import { INT } from "../model/java-types";
import { conversion } from "./conversion-code";
import { mayBeNull } from "./effects";
import { primary } from "./java-module";
import type { CodeWriter, Written } from "./java-module";
import { annotation, body, declarator, effectCode, keyword } from "./statement-parts";

function testCode(test: Term, writer: CodeWriter): Code {
  return test.constant === undefined ? writer.code(test) : String(test.constant);
}

/** `i++` stays as it is where it cannot overflow, as while `i < n` holds. */
function updateCode(
  update: Term,
  { test, body: inside }: ActionOf<"loop">,
  writer: CodeWriter,
): Code {
  if (
    update.kind !== "assign" ||
    update.type !== INT ||
    update.target.kind !== "local" ||
    update.value.kind !== "binary"
  )
    return effectCode(update, writer);
  const { variable } = update.target;
  const { operator, left, right } = update.value;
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
    ? `${writer.module.variables.get(variable)}${operator}${operator}`
    : effectCode(update, writer);
}

/**
 * A pattern's variable is declared ahead of the loop, so a lambda needs a copy of it for each
 * round.
 */
function roundCode({ test, body: inside }: ActionOf<"loop">, outer: CodeWriter): Code {
  const writer = outer.nested();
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
    const name = writer.module.variables.get(variable);
    return `const ${writer.declare(variable)} = ${name};`;
  });
  return lines(...copies, body(inside, writer));
}

export function loopCode(action: ActionOf<"loop">, outer: CodeWriter): Code {
  const { node, start, test, updates } = action;
  const writer = outer.nested();
  if (node.kind === "do")
    return [block("do", body(action.body, writer)), " while (", testCode(test!, writer), ");"];
  if (node.kind === "while")
    return block(["while (", testCode(test!, writer), ")"], roundCode(action, writer));
  const starts = start.map((each) =>
    each.kind === "declare"
      ? declarator(each, writer)
      : effectCode((each as ActionOf<"run">).value, writer),
  );
  const head = [
    start[0]?.kind === "declare" && "let ",
    commas(starts),
    "; ",
    test && testCode(test, writer),
    "; ",
    commas(updates.map((update) => updateCode(update, action, writer))),
  ];
  return block(["for (", head, ")"], roundCode(action, writer));
}

export function forEachCode(action: ActionOf<"for-each">, outer: CodeWriter): Code {
  const { items, item, variable } = action;
  const writer = outer.nested();
  const isArray = erased(items.type).kind === "array";
  const given =
    isArray && mayBeNull(items, writer.module.program)
      ? writer.helper("nonNull", outer.code(items)).code
      : outer.code(items);
  const name = writer.declare(variable);
  const source = { type: item.type, origin: isArray ? erased(item.type) : objectType() };
  const converted = (from: Written): Written =>
    conversion(from, source, variable.type, false, writer);
  const value = primary(name);
  const isSame = converted(value) === value && writer.writesAlike(item.type, variable.type);
  const each = isSame ? name : writer.declare(item);
  const first = !isSame && [
    keyword(variable),
    name,
    annotation(variable, writer),
    " = ",
    converted(primary(each)).code,
    ";",
  ];
  return block(
    [
      `for (${isSame ? keyword(variable) : "const "}${each} of `,
      isArray ? given : writer.helper("itemsOf", given).code,
      ")",
    ],
    lines(first, body(action.body, writer)),
  );
}
