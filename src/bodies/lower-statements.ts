// From Babel's tree to ours: statements.
import type * as Babel from "@babel/types";
import { lowerType } from "./lower-types";
import { childrenOf } from "./lower-context";
import type { Lower, LowerContext } from "./lower-context";
import type { Syntax, SyntaxOf } from "./tree";

/** Opens no scope of its own: the caller decides whether the block needs one. */
export function lowerBlock(
  node: Babel.BlockStatement,
  context: LowerContext,
  lower: Lower,
): SyntaxOf<"block"> {
  const statements = lowerSequence([...node.directives, ...node.body], context, lower);
  return { ...context.range(node), kind: "block", statements, alwaysExits: alwaysExits(node) };
}

function lowerSequence(
  statements: readonly Babel.Node[],
  context: LowerContext,
  lower: Lower,
): Syntax[] {
  for (const [at, statement] of statements.slice(1).entries()) {
    const isLoose = context.text[context.range(statements[at]!).end - 1] !== ";";
    if (isLoose) context.found.looseStarts.add(context.range(statement).start);
  }
  return statements.map((statement) => lower.node(statement));
}

/** Undefined for a node that is no statement, or one with nothing special about it. */
export function lowerStatement(
  node: Babel.Node,
  context: LowerContext,
  lower: Lower,
): Syntax | undefined {
  const range = context.range(node);
  const optional = (part: Babel.Node | null | undefined): Syntax | undefined =>
    part ? lower.node(part) : undefined;
  const inScope = (read: () => Syntax): Syntax => context.scopes.inBlock(read);
  const block = (statements: Syntax[]): Syntax => ({
    ...range,
    kind: "block",
    statements,
    alwaysExits: false,
  });
  const opaque = (children: Syntax[]): Syntax => ({ ...range, kind: "opaque", children });
  switch (node.type) {
    case "BlockStatement":
      return inScope(() => lowerBlock(node, context, lower));
    case "ExpressionStatement":
      return { ...range, kind: "statement", value: lower.node(node.expression) };
    case "VariableDeclaration":
      return block(
        node.declarations.map(({ id, init }) => {
          const target = lower.pattern(id, roleOf(node, context));
          return { ...range, kind: "declaration", target, value: optional(init) };
        }),
      );
    case "IfStatement": {
      const [test, whenTrue] = [lower.node(node.test), lower.node(node.consequent)];
      return { ...range, kind: "if", test, whenTrue, whenFalse: optional(node.alternate) };
    }
    case "WhileStatement":
      return {
        ...range,
        kind: "loop",
        setUp: undefined,
        test: lower.node(node.test),
        body: [lower.node(node.body)],
      };
    case "ForStatement":
      return inScope(() => {
        const [setUp, test] = [optional(node.init), optional(node.test)];
        const body = [node.body, node.update].flatMap((part) => optional(part) ?? []);
        return { ...range, kind: "loop", setUp, test, body };
      });
    case "ForOfStatement":
    case "ForInStatement":
      return inScope(() => lowerEach(node, context, lower));
    case "ReturnStatement":
      return { ...range, kind: "return", value: optional(node.argument) };
    case "ThrowStatement":
      return { ...range, kind: "jump", value: lower.node(node.argument) };
    case "BreakStatement":
    case "ContinueStatement":
      return { ...range, kind: "jump", value: undefined };
    case "SwitchStatement":
    case "StaticBlock":
      return inScope(() => opaque(childrenOf(node).map((part) => lower.node(part))));
    case "SwitchCase":
      return block([
        ...(node.test ? [lower.node(node.test)] : []),
        ...lowerSequence(node.consequent, context, lower),
      ]);
    case "CatchClause":
      return inScope(() => {
        const target = node.param && lower.pattern(node.param, "let");
        const caught: Syntax[] = target
          ? [{ ...range, kind: "declaration", target, value: undefined }]
          : [];
        return block([...caught, lower.node(node.body)]);
      });
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
      context.declare(node.id, ["type"]);
      return inScope(() => {
        lowerType(node, context);
        return opaque([]);
      });
    default:
      return undefined;
  }
}

function lowerEach(node: Babel.ForXStatement, context: LowerContext, lower: Lower): Syntax {
  const target = loopTarget(node.left, context, lower);
  const [list, body] = [lower.node(node.right), lower.node(node.body)];
  const isOverKeys = node.type === "ForInStatement";
  return { ...context.range(node), kind: "each", target, list, body, isOverKeys };
}

function loopTarget(
  left: Babel.ForXStatement["left"],
  context: LowerContext,
  lower: Lower,
): Syntax {
  if (left.type !== "VariableDeclaration") return lower.pattern(left, "assigned");
  return lower.pattern(left.declarations[0]!.id, roleOf(left, context));
}

function roleOf(node: Babel.VariableDeclaration, context: LowerContext): "var" | "let" {
  if (node.kind.endsWith("using")) context.refuse(node, "A body cannot declare with using");
  return node.kind === "var" ? "var" : "let";
}

/** Whether every way through the statement ends in `return` or `throw`. In doubt, no. */
function alwaysExits(node: Babel.Node | null | undefined): boolean {
  switch (node?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return true;
    case "BlockStatement":
      return node.body.some(alwaysExits);
    case "IfStatement":
      return alwaysExits(node.consequent) && alwaysExits(node.alternate);
    case "TryStatement":
      return alwaysExits(node.block) && (!node.handler || alwaysExits(node.handler.body));
    case "SwitchStatement":
      return (
        node.cases.some(({ test }) => !test) &&
        node.cases.at(-1)!.consequent.some(alwaysExits) &&
        !hasBreak(node)
      );
    default:
      return false;
  }
}

function hasBreak(node: Babel.Node): boolean {
  return node.type === "BreakStatement" || childrenOf(node).some(hasBreak);
}
