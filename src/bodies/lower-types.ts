// From Babel's tree to ours: type annotations.
import type * as Babel from "@babel/types";
import { childrenOf } from "./lower-context";
import type { LowerContext } from "./lower-context";
import type { TypeSyntax } from "./tree";

const OPAQUE: TypeSyntax = { kind: "opaque" };

const LITERALS = new Map(
  Object.entries({ StringLiteral: "string", NumericLiteral: "number", BooleanLiteral: "boolean" }),
);

/** Records the names in the type too, which is all that some callers want. */
export function lowerType(node: Babel.Node | null | undefined, context: LowerContext): TypeSyntax {
  return node ? context.withThisHidden(() => lowerTypeNode(node, context)) : OPAQUE;
}

export function lowerTypeArguments(
  node: Babel.Node | null | undefined,
  context: LowerContext,
): TypeSyntax[] {
  return node ? childrenOf(node).map((each) => lowerType(each, context)) : [];
}

function lowerTypeNode(node: Babel.Node, context: LowerContext): TypeSyntax {
  const lower = (part: Babel.Node | null | undefined): TypeSyntax => lowerType(part, context);
  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
      return lower(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? lower(node.typeAnnotation) : opaque(node, context);
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments": {
      const name = node.type === "TSTypeReference" ? node.typeName : node.expression;
      const args = lowerTypeArguments(node.typeParameters, context);
      return name.type === "Identifier"
        ? { kind: "named", name: context.use(name, "type"), args }
        : OPAQUE;
    }
    case "TSArrayType":
      return { kind: "list", item: lower(node.elementType) };
    case "TSUnionType":
      return { kind: "union", parts: node.types.map(lower) };
    case "TSIntersectionType":
      return { kind: "intersection", parts: node.types.map(lower) };
    case "TSLiteralType":
      return { kind: "keyword", word: LITERALS.get(node.literal.type) ?? "any" };
    case "TSTypeLiteral":
      return {
        kind: "record",
        fields: new Map(node.members.flatMap((member) => fieldOf(member, context))),
      };
    case "TSFunctionType":
      return context.scopes.inBlock(() => {
        lower(node.typeParameters);
        const params = node.parameters.map((param) => lower(param.typeAnnotation));
        return { kind: "function", params, result: lower(node.typeAnnotation) };
      });
    case "TSPropertySignature":
    case "TSMethodSignature":
      fieldOf(node, context);
      return OPAQUE;
    default: {
      const word = /^TS(\w+)Keyword$/.exec(node.type)?.[1]?.toLowerCase();
      return word === undefined ? opaque(node, context) : { kind: "keyword", word };
    }
  }
}

function fieldOf(member: Babel.TSTypeElement, context: LowerContext): [string, TypeSyntax][] {
  const type =
    member.type === "TSPropertySignature"
      ? lowerType(member.typeAnnotation, context)
      : opaque(member, context);
  const key = "key" in member ? context.key(member.key, member.computed) : undefined;
  if (key) context.found.ownKeys.add(key.name);
  return key ? [[key.name, type]] : [];
}

/** A type that the checker does not follow. Only the names in it are recorded. */
function opaque(node: Babel.Node, context: LowerContext): TypeSyntax {
  if (node.type === "TSTypeParameter") context.declare(node, ["type"]);
  if (node.type === "TSTypeQuery") {
    let subject: Babel.Node = node.exprName;
    while (subject.type === "TSQualifiedName") subject = subject.left;
    if (subject.type === "Identifier" && subject.name !== "this") context.use(subject, "value");
  }
  for (const child of childrenOf(node)) lowerTypeNode(child, context);
  return OPAQUE;
}
