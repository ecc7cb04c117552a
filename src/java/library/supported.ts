// Which members of the library run here, and what a use of each is written as.
//
// `supported.json` has a table for each class. Its keys are tried in this order:
//   name(ErasedParam,...)   one overload; a constructor's name is `new`
//   name/COUNT              the overloads with that many parameters
//   name                    every overload
//   .FIELD                  a field
// Its values are templates of TypeScript, with these placeholders:
//   @     the receiver
//   #0    an argument
//   #!0   an argument that must not be null
//   ~0    an argument as text
//   #*    all arguments, with varargs spread
//   <>    the type arguments
// The entry `same` lists the keys that need no template, because `../runtime` has a member of that
// name with the same parameters. A method without an entry uses that of the method it overrides.
import { haveSameErasedParams, methodsNamed, overrides } from "../model/members";
import { typeText } from "../model/type-texts";
import { erased } from "../model/substitution";
import { isAbstract, isStatic, isSubclass } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";
import { libraryClass } from "./library-classes";
import SUPPORTED from "./supported.json";

/** The template of a member that is called as it is. */
export const SAME = "same";

const TABLES = new Map(
  Object.entries<Record<string, string>>(SUPPORTED).flatMap(
    ([names, { same = "", ...templates }]) => {
      const table = new Map([
        ...same.split(" ").map((key): [string, string] => [key, SAME]),
        ...Object.entries(templates),
      ]);
      return names.split(" ").map((name) => [name, table]);
    },
  ),
);

const EXTENSIBLE_CLASSES = new Set(
  `Object Comparable Comparator Iterable Iterator Runnable Callable Cloneable Serializable
   AutoCloseable Closeable`.split(/\s+/),
);

function isThrowable(symbol: ClassSymbol): boolean {
  return isSubclass(symbol, libraryClass("Throwable"));
}

function isFunctional({ name, packageName }: ClassSymbol): boolean {
  return packageName === "java.util.function" || name === "Runnable" || name === "Callable";
}

/** Whether a class of the user's, or a lambda, may have it as a parent. */
export function canExtend(symbol: ClassSymbol): boolean {
  return EXTENSIBLE_CLASSES.has(symbol.name) || isFunctional(symbol) || isThrowable(symbol);
}

function ownTemplate(method: MethodSymbol, owner = method.owner): string | undefined {
  const name = method.isConstructor ? "new" : method.name;
  const keys = [
    `${name}(${method.params.map((param) => typeText(erased(param)))})`,
    `${name}/${method.params.length}`,
    name,
  ];
  const found = keys.map((key) => TABLES.get(owner.name)?.get(key)).find(Boolean);
  return found ?? (isFunctional(owner) && isAbstract(method) ? SAME : undefined);
}

const templates = new Map<MethodSymbol, string | undefined>();

function findTemplate(method: MethodSymbol): string | undefined {
  if (method.isConstructor)
    return (
      ownTemplate(method) ??
      (isThrowable(method.owner) ? ownTemplate(method, libraryClass("Throwable")) : undefined)
    );
  const isSameOrOverridden = (other: MethodSymbol): boolean =>
    other === method ||
    (!isStatic(method) &&
      (haveSameErasedParams(other.params, method.params) || overrides(method, other)));
  return [method, ...methodsNamed([method.owner], method.name).filter(isSameOrOverridden)]
    .map((each) => ownTemplate(each))
    .find(Boolean);
}

/** The template for a call. Undefined for a method that does not run here. */
export function libraryTemplate(method: MethodSymbol): string | undefined {
  if (!templates.has(method)) templates.set(method, findTemplate(method));
  return templates.get(method);
}

/** The template for reading a field. Undefined for a field that does not run here. */
export function libraryFieldTemplate({ owner, name }: FieldSymbol): string | undefined {
  return TABLES.get(owner.name)?.get(`.${name}`);
}

/** An override takes effect only where generated code calls the method by its Java name. */
export function canOverride(method: MethodSymbol): boolean {
  return (
    libraryTemplate(method) === SAME ||
    /^(toString|equals|hashCode|clone|finalize|compareTo)$/.test(method.name)
  );
}
