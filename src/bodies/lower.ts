// From Babel's tree to ours: the entry point, expressions, and the syntax that no body may hold.
import type * as Babel from "@babel/types";
import { messageOf } from "../types/wording";
import { lowerClassParts, lowerFunction, lowerPattern } from "./lower-declarations";
import { lowerBlock, lowerStatement } from "./lower-statements";
import { lowerType, lowerTypeArguments } from "./lower-types";
import { childrenOf, LowerContext } from "./lower-context";
import type { Lower, PatternRole } from "./lower-context";
import { parseBody, TOO_DEEP } from "./parse";
import type { ChainLink, Entry, Syntax, SyntaxOf, Tree } from "./tree";

/** The deepest nesting allowed. It leaves room on the stack for every later walk of the tree. */
const DEEPEST = 1_000;

/** Throws a `BodySyntaxError` for text that is not a valid body. */
export function treeOf(text: string): Tree {
  const context = new LowerContext(text);
  const root = lowerBlock(parseBody(text), context, new Lowerer(context));
  context.scopes.resolve();
  context.found.names.sort((a, b) => a.start - b.start);
  return { root, ...context.found };
}

class Lowerer implements Lower {
  private readonly context: LowerContext;
  private depth = 0;

  constructor(context: LowerContext) {
    this.context = context;
  }

  node(node: Babel.Node): Syntax {
    const { context } = this;
    if (++this.depth > DEEPEST) context.refuse(node, TOO_DEEP);
    const lowered = lowerStatement(node, context, this) ?? this.expression(node);
    this.depth--;
    return lowered;
  }

  private all(nodes: readonly Babel.Node[]): Syntax[] {
    return nodes.map((node) => this.node(node));
  }

  private expression(node: Babel.Node): Syntax {
    const { context } = this;
    const range = context.range(node);
    switch (node.type) {
      case "Identifier":
        return context.use(node, "value");
      case "ThisExpression":
      case "Super":
        return this.self(node);
      case "StringLiteral":
      case "DirectiveLiteral":
        context.found.verbatim.push(range);
        return { ...range, kind: "literal", type: "string", text: node.value };
      case "NumericLiteral":
        return { ...range, kind: "literal", type: "number" };
      case "BigIntLiteral":
        return { ...range, kind: "literal", type: "bigint" };
      case "BooleanLiteral":
        return { ...range, kind: "literal", type: "boolean" };
      case "NullLiteral":
        return { ...range, kind: "literal", type: "null" };
      case "TemplateLiteral":
        context.found.verbatim.push(...node.quasis.map((text) => context.range(text)));
        return { ...range, kind: "template", parts: this.all(node.expressions) };
      case "ArrayExpression":
        return {
          ...range,
          kind: "list",
          items: node.elements.map((item) => (item ? this.node(item) : undefined)),
        };
      case "SpreadElement":
        return { ...range, kind: "spread", value: this.node(node.argument) };
      case "ObjectExpression":
        return {
          ...range,
          kind: "record",
          entries: node.properties.flatMap((each) => this.entries(each)),
        };
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.member(node);
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
        return this.call(node);
      case "TSAsExpression":
      case "TSTypeAssertion":
      case "TSSatisfiesExpression":
        return this.cast(node);
      case "ParenthesizedExpression":
        return {
          ...range,
          kind: "group",
          value: this.node(node.expression),
          isParenthesized: true,
        };
      case "TSNonNullExpression":
        return { ...range, kind: "non-null", value: this.node(node.expression) };
      case "ConditionalExpression":
        return this.conditional(node);
      case "BinaryExpression":
      case "LogicalExpression":
        return this.binary(node);
      case "UnaryExpression":
      case "UpdateExpression":
        return this.unary(node);
      case "AssignmentExpression":
        return this.assignment(node);
      default:
        return this.functionOrOpaque(node);
    }
  }

  private functionOrOpaque(node: Babel.Node): Syntax {
    const { context } = this;
    const opaque = (children: Syntax[] = []): Syntax => ({
      ...context.range(node),
      kind: "opaque",
      children,
    });
    switch (node.type) {
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        return lowerFunction(node, this.context, this);
      case "ClassExpression":
      case "ClassDeclaration":
        return opaque(lowerClassParts(node, this.context, this));
      case "RegExpLiteral":
        this.checkRegExp(node);
        return opaque();
      case "PrivateName":
        return opaque();
      case "TSTypeAnnotation":
      case "TSTypeParameterInstantiation":
      case "TSDeclareFunction":
      case "TSDeclareMethod":
      case "TSIndexSignature":
        lowerType(node, context);
        return opaque();
      default:
        this.refuseUnsupported(node);
        return opaque(this.all(childrenOf(node)));
    }
  }

  private refuseUnsupported(node: Babel.Node): void {
    const { context } = this;
    const isImport =
      /^(TS)?Import/.test(node.type) ||
      (node.type === "MetaProperty" && node.meta.name === "import");
    if (isImport) context.refuse(node, "A body cannot import: it sees only the playground");
    if (/^(TS)?(Namespace)?Export/.test(node.type))
      context.refuse(node, "A body cannot export: it sees only the playground");
    if (node.type === "TSEnumDeclaration") context.refuse(node, "A body cannot declare an enum");
    if (node.type === "TSModuleDeclaration")
      context.refuse(node, `A body cannot declare a ${node.kind}`);
  }

  /** Babel does not check a regular expression, and an invalid one would stop the whole program. */
  private checkRegExp(node: Babel.RegExpLiteral): void {
    try {
      new RegExp(node.pattern, node.flags);
    } catch (thrown) {
      const reason = messageOf(thrown).split(": ").at(-1);
      this.context.refuse(node, `This regular expression is not valid: ${reason}`);
    }
  }

  private self(node: Babel.ThisExpression | Babel.Super): Syntax {
    const range = this.context.range(node);
    if (this.context.hidesThis) return { ...range, kind: "opaque", children: [] };
    const self: SyntaxOf<"this" | "super"> = {
      ...range,
      kind: node.type === "Super" ? "super" : "this",
    };
    this.context.found.selves.push(self);
    return self;
  }

  private conditional(node: Babel.ConditionalExpression): Syntax {
    const test = this.node(node.test);
    const [whenTrue, whenFalse] = [this.node(node.consequent), this.node(node.alternate)];
    return { ...this.context.range(node), kind: "conditional", test, whenTrue, whenFalse };
  }

  private binary(node: Babel.BinaryExpression | Babel.LogicalExpression): Syntax {
    const { operator } = node;
    const [left, right] = [this.node(node.left), this.node(node.right)];
    if (operator === "instanceof" && right.kind === "name") this.context.found.tested.push(right);
    return { ...this.context.range(node), kind: "binary", operator, left, right };
  }

  private unary(node: Babel.UnaryExpression | Babel.UpdateExpression): Syntax {
    const { type, operator, argument } = node;
    const value =
      type === "UpdateExpression" ? this.pattern(argument, "assigned") : this.node(argument);
    return { ...this.context.range(node), kind: "unary", operator, value };
  }

  private assignment(node: Babel.AssignmentExpression): Syntax {
    const { operator } = node;
    const target = this.pattern(node.left, "assigned");
    if (target.kind === "member") this.context.found.ownKeys.add(target.key.name);
    const value = this.node(node.right);
    return { ...this.context.range(node), kind: "assignment", operator, target, value };
  }

  private member(node: Babel.MemberExpression | Babel.OptionalMemberExpression): Syntax {
    const common = {
      ...this.context.range(node),
      owner: this.node(node.object),
      chain: linkOf(node),
    };
    const key = this.context.key(node.property, node.computed);
    return key
      ? { ...common, kind: "member", key, isDotted: !node.computed }
      : { ...common, kind: "index", index: this.node(node.property) };
  }

  private call(
    node: Babel.CallExpression | Babel.OptionalCallExpression | Babel.NewExpression,
  ): Syntax {
    const { context } = this;
    const range = context.range(node);
    const open = context.range(node.typeParameters ?? node.callee).end;
    const callee = this.node(node.callee);
    const common = {
      ...range,
      callee,
      typeArguments: lowerTypeArguments(node.typeParameters, context),
    };
    const args = this.all(node.arguments);
    if (node.type === "NewExpression") {
      const hasParentheses = open < range.end;
      const construction: SyntaxOf<"new"> = { ...common, kind: "new", args, hasParentheses };
      context.found.constructions.push(construction);
      return construction;
    }
    const call: SyntaxOf<"call"> = { ...common, kind: "call", args, open, chain: linkOf(node) };
    context.found.calls.push(call);
    return call;
  }

  private cast(
    node: Babel.TSAsExpression | Babel.TSTypeAssertion | Babel.TSSatisfiesExpression,
  ): Syntax {
    const range = this.context.range(node);
    const value = this.node(node.expression);
    const type = lowerType(node.typeAnnotation, this.context);
    const keepsType =
      node.type === "TSSatisfiesExpression" ||
      (type.kind === "named" && type.name.name === "const");
    return keepsType
      ? { ...range, kind: "group", value, isParenthesized: false }
      : { ...range, kind: "cast", value, type, isAngled: node.type === "TSTypeAssertion" };
  }

  /**
   * The entries of one property, of an object or (with `role`) of a pattern. A computed key comes
   * first, as an entry of its own.
   */
  entries(
    node: Babel.ObjectMember | Babel.SpreadElement | Babel.RestElement,
    role?: PatternRole,
  ): Entry[] {
    const lower = (part: Babel.Node): Syntax => (role ? this.pattern(part, role) : this.node(part));
    if (node.type === "SpreadElement" || node.type === "RestElement")
      return [{ key: undefined, value: lower(node) }];
    const isShorthand = node.type === "ObjectProperty" && node.shorthand;
    const key = this.context.key(node.key, node.computed, isShorthand);
    if (key && !role) this.context.found.ownKeys.add(key.name);
    const value = lower(node.type === "ObjectMethod" ? node : node.value);
    const name = value.kind === "defaulted" ? value.target : value;
    if (isShorthand && name.kind === "name") name.isShorthand = true;
    if (!node.computed || key) return [{ key, value }];
    const computed: Syntax = {
      ...this.context.range(node.key),
      kind: "opaque",
      children: [this.node(node.key)],
    };
    return [
      { key: undefined, value: computed },
      { key: undefined, value },
    ];
  }

  pattern(node: Babel.Node, role: PatternRole): Syntax {
    return lowerPattern(node, role, this.context, this);
  }
}

function linkOf(node: Babel.Node): ChainLink | undefined {
  if (node.type !== "OptionalMemberExpression" && node.type !== "OptionalCallExpression")
    return undefined;
  return node.optional ? "optional" : "later";
}
