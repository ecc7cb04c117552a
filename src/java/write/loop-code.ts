// Loops.
import { block, commas, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { patternVariables } from "../check/operators";
import { somePart } from "../check/terms";
import type { Action, ActionOf, Term, Variable } from "../check/terms";
import { erased, objectType } from "../model/substitution";
import { INT } from "../model/java-types";
import { conversion } from "./conversion-code";
import { mayBeNull } from "./effects";
import type { CodeWriter } from "./java-module";
import { primary } from "./precedence";
import type { Written } from "./precedence";
import { annotation, bodyCode, declarator, effectCode, letOrConst } from "./statement-parts";

function testCode(test: Term, writer: CodeWriter): Code {
  return test.constant === undefined ? writer.code(test) : String(test.constant);
}

function isVariable(term: Term, variable: Variable): boolean {
  return term.kind === "local" && term.variable === variable;
}

/** Whether the test is `variable < n` for a step of `+`, or `variable > n` for one of `-`. */
function preventsOverflow(test: Term | undefined, variable: Variable, operator: string): boolean {
  if (test?.kind !== "binary" || !isVariable(test.left, variable) || test.left.type !== INT)
    return false;
  const comparison = { "+": "<", "-": ">" }[operator];
  if (comparison === undefined) return false;
  const isFarFromLimit = Math.abs(Number(test.right.constant)) < 2 ** 30;
  return test.operator === comparison || (test.operator === `${comparison}=` && isFarFromLimit);
}

/** `i++` or `i--` as it is. Undefined for another update, or for one that might overflow. */
function plainStep(update: Term, { test, body }: ActionOf<"loop">, writer: CodeWriter): Code {
  if (update.kind !== "assign" || update.type !== INT) return undefined;
  const { target, value } = update;
  if (target.kind !== "local" || value.kind !== "binary") return undefined;
  const { variable } = target;
  const { operator, left, right } = value;
  const isSafe =
    left.kind === "current" &&
    right.constant === 1 &&
    preventsOverflow(test, variable, operator) &&
    !somePart(body, (part) => part.kind === "assign" && isVariable(part.target, variable));
  return isSafe ? `${writer.module.variables.get(variable)}${operator}${operator}` : undefined;
}

/**
 * A loop's body. A pattern's variable is declared ahead of the loop, so a lambda or a class in the
 * body needs a copy of it for each round.
 */
function roundCode({ test, body: inside }: ActionOf<"loop">, outer: CodeWriter): Code {
  const writer = outer.nested();
  const captures = (part: Action | Term): boolean =>
    part.kind === "lambda" ||
    part.kind === "class" ||
    (part.kind === "new" && part.body !== undefined);
  const shared = test
    ? patternVariables(test, true).filter(
        ({ isReassigned }) => !isReassigned && somePart(inside, captures),
      )
    : [];
  const copies = shared.map((variable) => {
    const name = writer.module.variables.get(variable);
    return `const ${writer.declare(variable)} = ${name};`;
  });
  return lines(...copies, bodyCode(inside, writer));
}

export function loopCode(action: ActionOf<"loop">, outer: CodeWriter): Code {
  const { node, start, test, updates } = action;
  const writer = outer.nested();
  if (node.kind === "do")
    return [block("do", bodyCode(action.body, writer)), " while (", testCode(test!, writer), ");"];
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
    commas(
      updates.map((update) => plainStep(update, action, writer) ?? effectCode(update, writer)),
    ),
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
  // Where the items need converting, the loop gets a variable of its own for them.
  const isSame = converted(value) === value && writer.writesAlike(item.type, variable.type);
  const each = isSame ? name : writer.declare(item);
  const first = !isSame && [
    letOrConst(variable),
    name,
    annotation(variable, writer),
    " = ",
    converted(primary(each)).code,
    ";",
  ];
  const declared = `${isSame ? letOrConst(variable) : "const "}${each}`;
  const iterable = isArray ? given : writer.helper("itemsOf", given).code;
  return block(
    [`for (${declared} of `, iterable, ")"],
    lines(first, bodyCode(action.body, writer)),
  );
}
