// Sentences for what is no call, but surprises as much: a hidden field, and a class's first use.
import { withArticle } from "../../types/wording";
import type { TermOf } from "../check/terms";
import { className, valueTypeText } from "../model/naming";
import { ancestry, isStatic } from "../model/types";
import type { ClassSymbol, SourceFile } from "../model/types";

/** Undefined unless a related class has a field of the same name. `heirs` are the subclasses of the field's class. */
export function hidingRemark(
  term: TermOf<"field">,
  heirs: readonly ClassSymbol[],
  { text }: SourceFile,
): string | undefined {
  const { field, target, start, end } = term;
  const declares = (symbol: ClassSymbol): boolean =>
    symbol !== field.owner && symbol.members.fields.has(field.name);
  const [below, above] = [heirs.find(declares), ancestry(field.owner).find(declares)];
  if ((!below && !above) || start === end) return undefined;
  const [written, owner] = [text.slice(start, end), className(field.owner)];
  const through = !target
    ? ""
    : target.kind === "this"
      ? target.isSuper
        ? "`super` looks in the parent. "
        : `This code is in ${className(target.of)}. `
      : `\`${text.slice(target.start, target.end)}\` has the static type ${valueTypeText(target.type)}. `;
  const both = isStatic(field)
    ? ""
    : ` ${withArticle(className(below ?? field.owner)).replace("a", "A")} has both fields.`;
  const other = below
    ? `even where the object is ${withArticle(className(below))}, whose own \`${field.name}\` hides it`
    : `which hides the one in ${className(above!)}`;
  return `${through}So \`${written}\` is ${owner}'s field, ${other}. A field is chosen by the static type, and is never overridden.${both}`.replace(
    /^So /,
    "",
  );
}

export function initializationRemark(symbol: ClassSymbol): string {
  return `${className(symbol)} is used for the first time, so its static fields and static blocks run now, from top to bottom.`;
}
