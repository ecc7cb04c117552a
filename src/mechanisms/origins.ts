// Says where the static type of an argument in a body comes from.
import type { Argument, CallSite } from "../bodies/typed-body";
import { asInJava, isNullable, NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import { capitalized, withArticle } from "../types/wording";

function sourceOf({ origin }: Argument, type: TypeName, isInMethod: boolean): string {
  const kind = withArticle(type);
  switch (origin.kind) {
    case "this":
      return `is ${kind} here, in a method on ${type}`;
    case "parameter":
      return isInMethod
        ? `is ${kind} here, as this method declares it`
        : `is ${kind} here, as this node takes it`;
    case "annotation":
      return `is declared ${kind}`;
    case "initializer":
      return `is ${kind}, by its first value`;
    case "each":
    case "item":
      return `is ${kind}, as the items of its list are`;
    case "field":
      return `is ${kind}, as ${origin.owner} declares that field`;
    case "cast":
      return `is ${kind} by its cast`;
    case "choice":
      return `is ${kind}, the nearest supertype of both its sides`;
    case "result":
      return `is ${kind}, the result of that call of ${origin.operation}`;
    default:
      return `is ${kind}`;
  }
}

/**
 * Says where an argument's static type comes from. `used` is the type that the call goes by.
 * `isFallback` says that `used` is the parameter's, as the argument's is unknown or does not fit.
 */
export function originSentence(
  argument: Argument,
  used: TypeName,
  isFallback: boolean,
  isInMethod: boolean,
): string {
  const { text, type, narrowed } = argument;
  if (type === undefined)
    return `The static type of ${text} is not known, so it goes as the parameter's ${used}.`;
  const source =
    type === NULL
      ? `${text} fits every type but number and boolean`
      : `${capitalized(text)} ${sourceOf(argument, type, isInMethod)}`;
  if (isFallback)
    return `${source}. That does not fit the parameter, so it goes as ${withArticle(used)}.`;
  if (asInJava(type) !== asInJava(used))
    return `${source}, so all that is known is that it is ${withArticle(used)}.`;
  const isTested =
    narrowed !== undefined && asInJava(narrowed) !== asInJava(type) && !isNullable(type);
  return isTested
    ? `${source}. A test shows it to be ${withArticle(narrowed)}, but only a cast changes that.`
    : `${source}.`;
}

const LONGEST_NAME = 24;

/**
 * What sentences call the arguments: their own text where that is short. A parameter's name would
 * mislead, since it may mean something else in the caller.
 */
export function writtenNames({ args }: CallSite): string[] {
  return args.map(({ text }, at) =>
    /^`.*`$/.test(text) && text.length <= LONGEST_NAME ? text.slice(1, -1) : `argument ${at + 1}`,
  );
}
