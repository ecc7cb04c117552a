// From Babel's tree to ours: patterns, functions and classes, which all declare names.
import type * as Babel from "@babel/types";
import { lowerType } from "./lower-types";
import type { Lower, LowerContext, PatternRole } from "./lower-context";
import type { Syntax } from "./tree";

export function lowerPattern(
  node: Babel.Node,
  role: PatternRole,
  context: LowerContext,
  lower: Lower,
): Syntax {
  const target = unannotatedPattern(node, role, context, lower);
  const annotation = "typeAnnotation" in node && node.typeAnnotation;
  if (!annotation || annotation.type !== "TSTypeAnnotation") return target;
  return {
    ...context.range(node),
    kind: "annotated",
    target,
    type: lowerType(annotation, context),
  };
}

function unannotatedPattern(
  node: Babel.Node,
  role: PatternRole,
  context: LowerContext,
  lower: Lower,
): Syntax {
  const range = context.range(node);
  const inner = (part: Babel.Node): Syntax => lower.pattern(part, role);
  switch (node.type) {
    case "Identifier":
      if (role === "assigned")
        return Object.assign(context.use(node, "value"), { isAssigned: true });
      return context.declare(node, ["value"], role === "var");
    case "ArrayPattern":
      return {
        ...range,
        kind: "list",
        items: node.elements.map((item) => (item ? inner(item) : undefined)),
      };
    case "ObjectPattern":
      return {
        ...range,
        kind: "record",
        entries: node.properties.flatMap((each) => lower.entries(each, role)),
      };
    case "RestElement":
      return { ...range, kind: "spread", value: inner(node.argument) };
    case "AssignmentPattern":
      return {
        ...range,
        kind: "defaulted",
        target: inner(node.left),
        value: lower.node(node.right),
      };
    case "TSParameterProperty":
      return inner(node.parameter);
    case "TSAsExpression":
    case "TSTypeAssertion":
    case "TSSatisfiesExpression":
      lowerType(node.typeAnnotation, context);
      return { ...range, kind: "opaque", children: [inner(node.expression)] };
    case "ParenthesizedExpression":
    case "TSNonNullExpression":
      return inner(node.expression);
    default:
      return lower.node(node);
  }
}

export function lowerFunction(node: Babel.Function, context: LowerContext, lower: Lower): Syntax {
  const { scopes } = context;
  const declared =
    node.type === "FunctionDeclaration" && node.id
      ? context.declare(node.id, ["value"])
      : undefined;
  const read = (): Syntax => {
    if (node.type === "FunctionExpression" && node.id) context.declare(node.id, ["value"]);
    lowerType(node.typeParameters, context);
    const params = node.params.map((param) => lower.pattern(param, "let"));
    const returns = node.returnType ? lowerType(node.returnType, context) : undefined;
    usePredicateSubject(node, context);
    const isPlain = !node.async && !node.generator && !("kind" in node && node.kind !== "method");
    const body = lower.node(node.body);
    return {
      ...context.range(node),
      kind: "function",
      name: declared,
      params,
      returns,
      body,
      isPlain,
    };
  };
  const isArrow = node.type === "ArrowFunctionExpression";
  return scopes.inFunction(isArrow ? read : () => context.withThisHidden(read));
}

/**
 * The `x` of a result `x is Dog` names a parameter. In a signature without a body it is no use of a
 * variable, so `lowerType` leaves it alone.
 */
function usePredicateSubject({ returnType }: Babel.Function, context: LowerContext): void {
  const result = returnType?.type === "TSTypeAnnotation" ? returnType.typeAnnotation : undefined;
  if (result?.type === "TSTypePredicate" && result.parameterName.type === "Identifier")
    context.use(result.parameterName, "value");
}

/** A class is opaque to the checker, so this gives only the parts that may hold calls. */
export function lowerClassParts(node: Babel.Class, context: LowerContext, lower: Lower): Syntax[] {
  if (node.type === "ClassDeclaration") context.declare(node.id!, ["value", "type"]);
  return context.scopes.inBlock(() => {
    if (node.type === "ClassExpression" && node.id) context.declare(node.id, ["value", "type"]);
    for (const type of [node.typeParameters, node.superTypeParameters, ...(node.implements ?? [])])
      lowerType(type, context);
    const outside = node.superClass ? [lower.node(node.superClass)] : [];
    for (const member of node.body.body) {
      const key =
        "key" in member && context.key(member.key, "computed" in member && member.computed);
      if (key) context.found.ownKeys.add(key.name);
      else if (member.type === "ClassMethod" && member.computed)
        outside.push(lower.node(member.key));
    }
    return [
      ...outside,
      ...context.withThisHidden(() => node.body.body.map((member) => lower.node(member))),
    ];
  });
}
