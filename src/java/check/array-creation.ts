// `new` for arrays, and an array's items in braces.
import { withArticle } from "../../types/wording";
import { isReifiable } from "../model/conversions";
import { INT } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { typeText } from "../model/type-texts";
import { refuse } from "../refusal";
import type { ExpressionOf } from "../syntax/syntax-tree";
import type { Scope } from "./scope";
import { termAt } from "./terms";
import type { Term } from "./terms";

function checkCreatable(type: JavaType, at: number): void {
  if (!isReifiable(type))
    refuse(
      "type-mismatch",
      `An array knows its type when it runs, so none can be made of the erased ${typeText(type)}.`,
      at,
    );
}

export function arrayItems(node: ExpressionOf<"items">, type: JavaType, scope: Scope): Term {
  if (type.kind !== "array")
    refuse(
      "type-mismatch",
      `Items in braces make an array, and ${withArticle(typeText(type))} is needed here.`,
      node.at,
    );
  checkCreatable(type, node.at);
  return termAt(node, type, {
    kind: "items",
    items: node.items.map((item) => scope.expect(item, type.element)),
  });
}

export function newArray(node: ExpressionOf<"new-array">, scope: Scope): Term {
  const type = scope.type(node.type);
  checkCreatable(type, node.at);
  if (node.items?.kind === "items")
    return { ...arrayItems(node.items, type, scope), start: node.start };
  return termAt(node, type, {
    kind: "new-array",
    sizes: node.sizes.map((size) => scope.expect(size, INT)),
  });
}
