// Checks an expression of any kind.
import { withArticle } from "../../types/wording";
import { libraryType } from "../library/library-classes";
import { boxed, isReifiable, unboxed } from "../model/conversions";
import { valueTypeText } from "../model/type-texts";
import { captured, erased } from "../model/substitution";
import { BOOLEAN, INT, isString, NULL_TYPE, PRIMITIVES } from "../model/java-types";
import { refuse } from "../refusal";
import type { Expression, ExpressionOf } from "../syntax/syntax-tree";
import { branchingArgument, standaloneArgument } from "./arguments";
import { arrayItems, newArray } from "./array-creation";
import { callArgument } from "./calls";
import { newArgument } from "./creation";
import { lambdaArgument } from "./lambdas";
import { namedValue, thisTerm } from "./name-lookup";
import {
  assignTerm,
  binaryTerm,
  castTerm,
  incrementTerm,
  patternVariables,
  typeTestTerm,
  unaryTerm,
} from "./operators";
import { referenceArgument } from "./method-references";
import type { Scope } from "./scope";
import { switchArgument } from "./switches";
import { termAt } from "./terms";
import type { Term } from "./terms";
import { resolveType } from "./type-names";
import type { Argument } from "./checked-program";

function literalTerm(node: ExpressionOf<"literal">): Term {
  const { type, value } = node.literal;
  if (type === "null") return termAt(node, NULL_TYPE, { kind: "literal" });
  return {
    ...termAt(node, type === "String" ? libraryType(type) : PRIMITIVES[type], { kind: "literal" }),
    constant: value,
  };
}

function elementTerm(node: ExpressionOf<"index">, scope: Scope): Term {
  const array = scope.value(node.array);
  let { type } = array;
  while (type.kind === "variable") type = type.upper;
  if (type.kind !== "array")
    refuse(
      "type-mismatch",
      `${scope.textOf(array)} is ${withArticle(valueTypeText(type))}, and [ ] needs an array.`,
      node.at,
    );
  return termAt(node, captured(type.element), {
    kind: "element",
    array,
    index: scope.expect(node.index, INT),
  });
}

function classLiteralTerm(node: ExpressionOf<"class-literal">, scope: Scope): Term {
  const type = resolveType(node.type, scope);
  if (!isReifiable(type) || (node.type.kind === "named" && node.type.args))
    refuse(
      "type-mismatch",
      "Type parameters and arguments are erased before the run, so they have no .class.",
      node.at,
    );
  return termAt(node, libraryType("Class", [boxed(erased(type))]), {
    kind: "class-literal",
    of: type,
  });
}

function conditionalArgument(node: ExpressionOf<"conditional">, scope: Scope): Argument {
  const test = scope.expect(node.test, BOOLEAN);
  const branches = [
    scope.with(patternVariables(test, true)).argument(node.yes),
    scope.with(patternVariables(test, false)).argument(node.no),
  ];
  const isPrimitive = branches.every(({ type }) => type && (type.kind === "null" || unboxed(type)));
  const make = ([yes, no]: Term[], type: Term["type"]): Term => {
    const isKnown =
      [test, yes!, no!].every(({ constant }) => constant !== undefined) &&
      (type.kind === "primitive" || isString(type));
    const taken = test.constant ? yes! : no!;
    const constant = isKnown ? taken.constant : undefined;
    return { ...termAt(node, type, { kind: "conditional", test, yes: yes!, no: no! }), constant };
  };
  return branchingArgument(node, branches, !isPrimitive, make, scope);
}

function itemsArgument(node: ExpressionOf<"items">, scope: Scope): Argument {
  return {
    node,
    type: undefined,
    fits: ({ kind }) => kind === "array",
    bind: (target) => arrayItems(node, target, scope),
    alone: () =>
      refuse(
        "type-mismatch",
        "Items in braces need an array type, which var cannot guess.",
        node.at,
      ),
  };
}

function standaloneTerm(node: Expression, scope: Scope): Term {
  switch (node.kind) {
    case "literal":
      return literalTerm(node);
    case "name":
    case "select":
      return namedValue(node, scope);
    case "this":
    case "super":
      return thisTerm(node, scope);
    case "index":
      return elementTerm(node, scope);
    case "new-array":
      return newArray(node, scope);
    case "unary":
      return unaryTerm(node, scope);
    case "binary":
      return binaryTerm(node, scope);
    case "increment":
      return incrementTerm(node, scope);
    case "assign":
      return assignTerm(node, scope);
    case "cast":
      return castTerm(node, scope);
    case "instanceof":
      return typeTestTerm(node, scope);
    case "class-literal":
      return classLiteralTerm(node, scope);
    case "constructor-call":
      return refuse(
        "bad-statement",
        `${node.isSuper ? "super" : "this"}(...) can only be the first statement of a constructor.`,
        node.at,
      );
    default:
      return refuse("syntax", "A type stands here, where a value is needed.", node.at);
  }
}

export function checkExpression(node: Expression, scope: Scope): Argument {
  switch (node.kind) {
    case "parentheses":
      return { ...checkExpression(node.inner, scope), node };
    case "call":
      return callArgument(node, scope);
    case "new":
      return newArgument(node, scope);
    case "lambda":
      return lambdaArgument(node, scope);
    case "reference":
      return referenceArgument(node, scope);
    case "conditional":
      return conditionalArgument(node, scope);
    case "switch":
      return switchArgument(node, scope);
    case "items":
      return itemsArgument(node, scope);
    default:
      return standaloneArgument(node, standaloneTerm(node, scope), scope);
  }
}
