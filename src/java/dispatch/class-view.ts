// A class as the diagram shows it, with its members in UML's notation.
import type { TypeDeclaration } from "../../types/type-schemas";
import type { JavaClassView } from "../api";
import { lineAt } from "../lines";
import { visibilityOf } from "../model/members";
import { methodText, typeText } from "../model/type-texts";
import { isStatic, methodsOf, selfType, VOID } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";

const SIGNS = { public: "+", protected: "#", package: "~", private: "-" };

function prefixOf(member: FieldSymbol | MethodSymbol): string {
  return `${SIGNS[visibilityOf(member)]} ${isStatic(member) ? "static " : ""}`;
}

function fieldLine(field: FieldSymbol): string {
  const { name, type, node } = field;
  return node.isEnumConstant ? name : `${prefixOf(field)}${name}: ${typeText(type)}`;
}

function methodLine(method: MethodSymbol): string {
  const result = method.result === VOID ? "" : `: ${typeText(method.result)}`;
  return prefixOf(method) + methodText(method) + result;
}

export function classView(symbol: ClassSymbol, type: TypeDeclaration): JavaClassView {
  const { file, node, members } = symbol;
  const methods = [...members.constructors, ...methodsOf(symbol)].filter(
    ({ implicit }) => !implicit,
  );
  return {
    type,
    title: typeText(selfType(symbol)),
    source: lineAt(file!, node.at),
    fields: [...members.fields.values()].map(fieldLine),
    methods: methods.map((method) => ({
      text: methodLine(method),
      source: lineAt(file!, method.node.at),
    })),
  };
}
