// From the name of a type to the type: scopes, packages and imports.
import { closestWord, counted, withArticle } from "../../types/wording";
import {
  findLibraryClass,
  isListedPackage,
  LIBRARY_CLASS_NAMES,
  packageOfLibraryClass,
} from "../library/library-classes";
import { isAccessible, memberClassNamed } from "../model/members";
import { typeText } from "../model/type-texts";
import { asSuper, captured, substituted } from "../model/substitution";
import { isWithinBound } from "../model/java-subtyping";
import { arrayOf, classType, isRaw, PRIMITIVES, selfType, VOID } from "../model/java-types";
import type { ClassSymbol, ClassType, JavaType, TypeVariable } from "../model/java-types";
import { insertion, JavaRefusal, refuse, replacement, refuseUnsupported } from "../refusal";
import type { Import, NamedType, TypeNode } from "../syntax/syntax-tree";
import type { Scope } from "./scope";

/** A fragment may leave out the imports of these. */
const AUTO_IMPORTED_PACKAGES = /^java\.(util|util\.function|io)$/;
const PLATFORM = /^(java|javax|javafx|jdk|sun)\b/;
/** By convention, `Entry` is a class, and `out` and `PI` are not. */
const CLASS_LIKE_NAME = /^[A-Z][a-z]/;

/** Undefined if there is no such class, though there may be a package. */
export function classInPackage(
  packageName: string,
  name: string,
  scope: Scope,
  at: number,
): ClassSymbol | undefined {
  const found =
    scope.program.topLevel.get(`${packageName}.${name}`) ?? findLibraryClass(packageName, name);
  const isUnlisted =
    !found && PLATFORM.test(packageName) && !isListedPackage(packageName) && /^[A-Z]/.test(name);
  if (found === "unsupported" || isUnlisted)
    refuseUnsupported(`The class ${packageName}.${name}`, at);
  return found;
}

/** Most member classes of the library are not recorded, so a likely one is unsupported. */
export function memberClass(owner: ClassSymbol, name: string, at: number): ClassSymbol | undefined {
  const found = memberClassNamed(owner, name);
  if (!found && !owner.file && CLASS_LIKE_NAME.test(name))
    refuseUnsupported(`The class ${owner.name}.${name}`, at);
  return found;
}

/** The class that a full name such as `java.util.Map.Entry` stands for, if there is one. */
export function classAtPath(
  path: readonly string[],
  scope: Scope,
  at: number,
): ClassSymbol | undefined {
  let found: ClassSymbol | undefined;
  for (const [index, name] of path.entries()) {
    if (found) {
      found = memberClass(found, name, at);
      if (!found) return undefined;
    } else if (index > 0) found = classInPackage(path.slice(0, index).join("."), name, scope, at);
  }
  return found;
}

function importedByName(name: string, scope: Scope): ClassSymbol | undefined {
  const line = scope.file.tree.imports.find(
    ({ isWildcard, path }) => !isWildcard && path.at(-1) === name,
  );
  if (!line || (line.isStatic && !CLASS_LIKE_NAME.test(name))) return undefined;
  return classAtPath(line.path, scope, line.at);
}

/** The class of this name that `import path.*` brings in. */
function classUnder(
  path: readonly string[],
  name: string,
  scope: Scope,
  at: number,
): ClassSymbol | undefined {
  const owner = classAtPath(path, scope, at);
  if (owner) return memberClassNamed(owner, name);
  const packageName = path.join(".");
  const isKnown =
    scope.program.topLevel.has(`${packageName}.${name}`) || findLibraryClass(packageName, name);
  const symbol = isKnown ? classInPackage(packageName, name, scope, at) : undefined;
  return symbol?.modifiers.has("public") ? symbol : undefined;
}

function importedOnDemand(name: string, scope: Scope, at: number): ClassSymbol | undefined {
  const wildcards = scope.file.tree.imports.filter(({ isWildcard }) => isWildcard);
  const paths = [["java", "lang"], ...wildcards.map(({ path }) => path)];
  const found = paths.flatMap((path) => classUnder(path, name, scope, at) ?? []);
  const [first, second] = new Set(found);
  if (second)
    refuse(
      "ambiguous",
      `${name} could be ${first!.binaryName} or ${second.binaryName}. Import one by name.`,
      at,
    );
  return first;
}

/** A class of the library that the file uses without its import. The first use gets a warning. */
function autoImported(name: string, scope: Scope, at: number): ClassSymbol | undefined {
  const packageName = packageOfLibraryClass(name) ?? "";
  if (
    !AUTO_IMPORTED_PACKAGES.test(packageName) ||
    findLibraryClass(packageName, name) === "unsupported"
  )
    return undefined;
  const { program, file } = scope;
  const key = `${file.name} ${name}`;
  if (!program.unimported.has(key)) {
    program.unimported.add(key);
    const line = `import ${packageName}.${name};`;
    const afterPackage = /^\s*package\s[^;]*;/m.exec(file.text);
    const fix = afterPackage
      ? insertion("Add the import", afterPackage.index + afterPackage[0].length, `\n${line}`)
      : insertion("Add the import", 0, `${line}\n`);
    const message = `This runs here, but javac would want “${line}”.`;
    program.warn(file, new JavaRefusal("unknown-name", message, at, [fix]));
  }
  return classInPackage(packageName, name, scope, at);
}

/** What a simple name stands for as a type: the nearest in scope, or else by the imports. */
export function findType(
  name: string,
  scope: Scope,
  at: number,
): ClassSymbol | TypeVariable | undefined {
  for (const { scope: each, isStatic } of scope.outwards()) {
    const found =
      each.types.get(name) ??
      (each.traits.kind === "class" ? memberClassNamed(each.owner, name) : undefined);
    if (found?.kind === "variable" && isStatic)
      refuse("static-context", `${name} belongs to each object, so static code cannot use it.`, at);
    if (found) return found;
  }
  const { packageName } = scope.file.tree;
  return (
    importedByName(name, scope) ??
    scope.program.topLevel.get(`${packageName}.${name}`) ??
    importedOnDemand(name, scope, at) ??
    autoImported(name, scope, at)
  );
}

/** For a name that is nothing in scope. `known` are the names that it may be a misspelling of. */
export function refuseUnknown(
  what: string,
  name: string,
  known: Iterable<string>,
  scope: Scope,
  at: number,
): never {
  const packageName = packageOfLibraryClass(name);
  if (packageName && findLibraryClass(packageName, name) === "unsupported")
    refuseUnsupported(`The class ${packageName}.${name}`, at);
  const unlisted = scope.file.tree.imports.find(
    ({ isWildcard, isStatic, path }) =>
      isWildcard && !isStatic && PLATFORM.test(path[0]!) && !isListedPackage(path.join(".")),
  );
  if (unlisted && /^[A-Z]/.test(name))
    refuseUnsupported(`${name}, if it is a class of ${unlisted.path.join(".")},`, at);
  const meant = closestWord(name, known);
  const advice = meant === undefined ? "" : ` Did you mean ${meant}?`;
  // `at` is at the last part of a qualified name, and at the dot before a member's name.
  const start = name.includes(".")
    ? scope.file.text.lastIndexOf(name, at)
    : scope.file.text.indexOf(name, at);
  const fix =
    meant !== undefined &&
    start >= 0 &&
    replacement(`Change it to ${meant}`, start, start + name.length, meant);
  refuse("unknown-name", `There is no ${what} called ${name} here.${advice}`, at, fix);
}

export function knownClassNames({ program }: Scope): string[] {
  return [...program.classes.map(({ name }) => name), ...LIBRARY_CLASS_NAMES];
}

export function checkClassAccess(symbol: ClassSymbol, scope: Scope, at: number): ClassSymbol {
  const member = { owner: symbol.enclosing ?? symbol, modifiers: symbol.modifiers };
  if (symbol.isLocal || isAccessible(member, scope.owner)) return symbol;
  const reason = symbol.modifiers.has("private")
    ? `private to ${member.owner.name}`
    : "not public, and is in another package";
  refuse("access", `The class ${symbol.name} is ${reason}.`, at);
}

/** Gives a string for the name of a package. */
function typeOrPackage(
  { name, qualifier, at }: NamedType,
  scope: Scope,
): ClassSymbol | TypeVariable | string {
  if (!qualifier) return findType(name, scope, at) ?? name;
  const outer = typeOrPackage(qualifier, scope);
  if (typeof outer === "string")
    return classInPackage(outer, name, scope, at) ?? `${outer}.${name}`;
  const found = outer.kind === "variable" ? undefined : memberClass(outer, name, at);
  return found ?? refuse("unknown-name", `${outer.name} has no class called ${name}.`, at);
}

export function namedSymbol(node: NamedType, scope: Scope): ClassSymbol | TypeVariable {
  const found = typeOrPackage(node, scope);
  if (typeof found !== "string")
    return found.kind === "variable" ? found : checkClassAccess(found, scope, node.at);
  if (found === "var")
    refuse("syntax", "var can only be the whole type of a local variable, without [ ].", node.at);
  refuseUnknown("class", found, knownClassNames(scope), scope, node.at);
}

/** The arguments of the class around an inner one. Undefined if that is raw. */
export function enclosingArguments(
  symbol: ClassSymbol,
  node: NamedType,
  scope: Scope,
): readonly JavaType[] | undefined {
  if (symbol.allParams.length === symbol.typeParams.length) return [];
  const around = node.qualifier
    ? [resolveType(node.qualifier, scope)]
    : [...scope.outwards()].flatMap(({ scope: each, isStatic }) =>
        each.traits.kind === "class" && !isStatic ? selfType(each.owner) : [],
      );
  const view = around.map((type) => asSuper(type, symbol.enclosing!)).find(Boolean);
  return view && !isRaw(view) ? view.args : undefined;
}

export function referenceType(node: TypeNode, scope: Scope): JavaType {
  const type = resolveType(node, scope);
  if (type.kind !== "primitive") return type;
  refuse(
    "type-mismatch",
    `${type.name} is a primitive, and only a class can stand here. Use its wrapper, such as Integer for int.`,
    node.at,
  );
}

function withTypeArguments(symbol: ClassSymbol, node: NamedType, scope: Scope): ClassType {
  const { typeParams, name } = symbol;
  const { args, at } = node;
  const outer = enclosingArguments(symbol, node, scope);
  if (!args) return classType(symbol, typeParams.length === 0 ? outer : []);
  if (args.length !== typeParams.length)
    refuse(
      "type-mismatch",
      `${name} takes ${counted(typeParams.length, "type argument")}, not ${args.length}.`,
      at,
    );
  const own = args.map((arg) => referenceType(arg, scope));
  return classType(symbol, outer ? [...outer, ...own] : []);
}

export function resolveType(node: TypeNode, scope: Scope): JavaType {
  switch (node.kind) {
    case "primitive":
      return PRIMITIVES[node.name];
    case "array": {
      const element = resolveType(node.element, scope);
      return element === VOID
        ? refuse("type-mismatch", "There are no arrays of void.", node.at)
        : arrayOf(element);
    }
    case "wildcard":
      return {
        kind: "wildcard",
        [node.isSuper ? "lower" : "upper"]: node.bound && referenceType(node.bound, scope),
      };
    case "named": {
      const found = namedSymbol(node, scope);
      if (found.kind !== "variable") return withTypeArguments(found, node, scope);
      return node.args
        ? refuse("type-mismatch", `${found.name} takes no type arguments.`, node.at)
        : found;
    }
  }
}

/**
 * Refuses a type argument outside its bound, and gives the type back. This is apart from
 * `resolveType`, because it needs every class to know its parents.
 */
export function checkBounds(type: JavaType, scope: Scope, at: number): JavaType {
  if (type.kind === "array") checkBounds(type.element, scope, at);
  if (type.kind !== "class") return type;
  if (isRaw(type)) scope.program.isPolluted = true;
  const { allParams } = type.symbol;
  const { args } = captured(type) as ClassType;
  for (const [index, arg] of type.args.entries()) {
    checkBounds(arg, scope, at);
    const bound = substituted(allParams[index]!.upper, allParams, args);
    if (arg.kind === "wildcard" || isWithinBound(arg, bound)) continue;
    const { name } = allParams[index]!;
    const wanted = withArticle(typeText(bound));
    const message = `${typeText(arg)} cannot stand for ${name}, which must be ${wanted}.`;
    refuse("type-mismatch", message, at);
  }
  return type;
}

export function checkImport({ path, at, isStatic, isWildcard }: Import, scope: Scope): void {
  const name = path.join(".");
  const owner = classAtPath(isStatic && !isWildcard ? path.slice(0, -1) : path, scope, at);
  if (owner && !owner.modifiers.has("public") && owner.packageName !== scope.file.tree.packageName)
    refuse("access", `The class ${owner.name} is not public, and is in another package.`, at);
  const isPackage =
    PLATFORM.test(name) || scope.program.classes.some(({ packageName }) => packageName === name);
  if (owner || (isWildcard && !isStatic && isPackage)) return;
  if (PLATFORM.test(name)) refuse("unknown-name", `Java has no class ${name}.`, at);
  refuse(
    "unknown-name",
    `${name} is in none of the files here, and other libraries are not at hand.`,
    at,
  );
}
