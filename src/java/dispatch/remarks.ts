// The trace's sentences for two things other than calls: a hidden field, and a class's first use.
import { capitalized, withArticle } from "../../types/wording";
import type { Term, TermOf } from "../check/terms";
import { className, valueTypeText } from "../model/type-texts";
import { ancestry, isStatic } from "../model/java-types";
import type { ClassSymbol, SourceFile } from "../model/java-types";

/** Says in which class the compiler starts to look for a field of `target`. */
function lookupSentence(target: Term, text: string): string {
  const written = text.slice(target.start, target.end);
  if (target.kind !== "this")
    return `\`${written}\` has the static type ${valueTypeText(target.type)}.`;
  return target.isSuper
    ? "`super` looks in the parent."
    : `This code is in ${className(target.of)}.`;
}

/**
 * Says which of two fields of one name is meant. Undefined unless a related class has such a field.
 * `subclasses` are those of the field's class.
 */
export function hidingRemark(
  term: TermOf<"field">,
  subclasses: readonly ClassSymbol[],
  { text }: SourceFile,
): string | undefined {
  const { field, target, start, end } = term;
  const declares = (symbol: ClassSymbol): boolean =>
    symbol !== field.owner && symbol.members.fields.has(field.name);
  const below = subclasses.find(declares);
  const above = ancestry(field.owner).find(declares);
  const written = text.slice(start, end);
  // A use that the compiler supplied has no text to remark on.
  if ((!below && !above) || written === "") return undefined;
  const owner = className(field.owner);
  const lookup = target ? `${lookupSentence(target, text)} So ` : "";
  const holder = capitalized(withArticle(className(below ?? field.owner)));
  const both = isStatic(field) ? "" : ` ${holder} has both fields.`;
  const other = below
    ? `even where the object is ${withArticle(className(below))}, whose own \`${field.name}\` hides it`
    : `which hides the one in ${className(above!)}`;
  return `${lookup}\`${written}\` is ${owner}'s field, ${other}. A field is chosen by the static type, and is never overridden.${both}`;
}

export function initializationRemark(symbol: ClassSymbol): string {
  return `${className(symbol)} is used for the first time, so its static fields and static blocks run now, from top to bottom.`;
}
