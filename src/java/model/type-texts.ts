// How types and methods are written in messages and on the screen.
import { enumConstantBody } from "../syntax/syntax-tree";
import { resolved, withoutCaptures } from "./substitution";
import { isObject, ownArguments } from "./java-types";
import type { ClassSymbol, JavaType, MethodSymbol } from "./java-types";

/** An anonymous class is named after its parent, and an enum constant's after the constant. */
export function className(symbol: ClassSymbol): string {
  if (symbol.name !== "") return symbol.name;
  const parent = symbol.parents.at(-1)!.symbol.name;
  const constant = symbol.enclosing!.node.members.find(
    (member) => enumConstantBody(member) === symbol.node,
  );
  return constant?.kind === "field" ? `${parent}.${constant.name}` : `anonymous ${parent}`;
}

export function typeText(given: JavaType): string {
  const type = resolved(given);
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class": {
      const own = ownArguments(type);
      return className(type.symbol) + (own.length > 0 ? `<${own.map(typeText).join(", ")}>` : "");
    }
    case "array":
      return `${typeText(type.element)}[]`;
    case "variable":
      return type.captured ? typeText(type.captured) : type.name;
    case "wildcard":
      if (type.lower) return `? super ${typeText(type.lower)}`;
      return type.upper && !isObject(type.upper) ? `? extends ${typeText(type.upper)}` : "?";
    case "unknown":
      return type.variable.name;
    case "intersection":
      return type.parts.map(typeText).join(" & ");
    case "null":
      return "null";
  }
}

/** Like `typeText`, but a captured `? extends Shape` reads `Shape`, as suits a value's type. */
export function valueTypeText(type: JavaType): string {
  return typeText(withoutCaptures(type));
}

export function paramTexts({
  params,
  isVarargs,
}: Pick<MethodSymbol, "params" | "isVarargs">): string[] {
  return params.map((param, at) => {
    const text = typeText(param);
    return isVarargs && at === params.length - 1 ? `${text.slice(0, -2)}...` : text;
  });
}

/** `show(int)`. */
export function methodText(method: MethodSymbol): string {
  const name = method.isConstructor ? className(method.owner) : method.name;
  return `${name}(${paramTexts(method).join(", ")})`;
}

/** `Display.show(int)`, or for a constructor `Display(int)`. */
export function ownedMethodText(method: MethodSymbol): string {
  return method.isConstructor
    ? methodText(method)
    : `${className(method.owner)}.${methodText(method)}`;
}
