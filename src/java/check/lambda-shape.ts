// Whether a lambda's body can give a value, judged from its syntax alone. Overloads are chosen by
// this before the body is checked.
import { withArticle } from "../../types/wording";
import { VOID } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { typeText } from "../model/type-texts";
import { isStatementExpression } from "../syntax/parse-statements";
import { withoutParentheses } from "../syntax/syntax-tree";
import type { Block, Expression, Statement, StatementOf } from "../syntax/syntax-tree";

function statementsIn(node: Statement): Statement[] {
  if (node.kind === "block") return node.statements;
  if (node.kind === "if") return node.no ? [node.yes, node.no] : [node.yes];
  if (node.kind === "switch") return node.cases.flatMap(({ body }) => body);
  if (node.kind === "try")
    return [node.body, ...node.catches.map(({ body }) => body), node.finalizer ?? []].flat();
  return "body" in node ? [node.body] : [];
}

function returnsValue(node: Statement): boolean {
  return node.kind === "return" ? node.value !== undefined : statementsIn(node).some(returnsValue);
}

function hasBreak(node: Statement): boolean {
  return node.kind === "break" || statementsIn(node).some(hasBreak);
}

function isTrue(test: Expression): boolean {
  const node = withoutParentheses(test);
  return node.kind === "literal" && node.literal.value === true;
}

function switchMayNeverEnd(node: StatementOf<"switch">): boolean {
  const { cases } = node;
  const hasDefault = cases.some(({ labels }) => labels.length === 0);
  // A case with a colon falls through, so only the last one can reach the end.
  const ending = cases.filter(({ isArrow }, at) => isArrow || at === cases.length - 1);
  return hasDefault && !hasBreak(node) && ending.every(({ body }) => mayNeverEnd(body.at(-1)));
}

/** Whether the statement may always throw or loop. Flow analysis gives the exact answer later. */
function mayNeverEnd(node: Statement | undefined): boolean {
  switch (node?.kind) {
    case "throw":
    case "elided":
    case "while":
    case "for":
      return true;
    case "block":
      return mayNeverEnd(node.statements.at(-1));
    case "if":
      return mayNeverEnd(node.yes) && mayNeverEnd(node.no);
    case "do":
      return !hasBreak(node) && (isTrue(node.test) || mayNeverEnd(node.body));
    case "labelled":
      return !hasBreak(node) && mayNeverEnd(node.body);
    case "synchronized":
      return mayNeverEnd(node.body);
    case "switch":
      return switchMayNeverEnd(node);
    case "try":
      return (
        mayNeverEnd(node.finalizer) ||
        [node, ...node.catches].every(({ body }) => mayNeverEnd(body))
      );
    default:
      return false;
  }
}

/** Why a lambda with this body cannot have this result type. Undefined if it may. */
export function shapeFault(body: Expression | Block, result: JavaType): string | undefined {
  if (result === VOID) {
    const givesValue = body.kind === "block" ? returnsValue(body) : !isStatementExpression(body);
    return givesValue ? "it gives a value, where none is wanted" : undefined;
  }
  const mayGiveValue = body.kind !== "block" || returnsValue(body) || mayNeverEnd(body);
  return mayGiveValue ? undefined : `it must return ${withArticle(typeText(result))}`;
}
