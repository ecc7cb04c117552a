// What a name in an expression stands for: a variable, a field, a class or a package.
import { listed } from "../../types/wording";
import { libraryFieldTemplate } from "../library/supported";
import {
  classesOf,
  fieldsNamed,
  fieldTypeIn,
  isAccessibleOn,
  isInheritedBy,
} from "../model/members";
import { className, valueTypeText } from "../model/type-texts";
import { asSuper, captured } from "../model/substitution";
import {
  ancestry,
  classType,
  INT,
  isStatic,
  isString,
  isSubclass,
  selfType,
} from "../model/java-types";
import type { ClassSymbol, FieldSymbol, JavaType } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import type { Expression, ExpressionOf, Range } from "../syntax/syntax-tree";
import { withArrayBound } from "./arguments";
import { refuseAccess } from "./invocations";
import type { Scope } from "./scope";
import { isSuper, termAt } from "./terms";
import type { Term } from "./terms";
import {
  checkClassAccess,
  classAtPath,
  classInPackage,
  findType,
  knownClassNames,
  memberClass,
  namedSymbol,
  refuseUnknown,
} from "./type-names";

/**
 * What a name stands for. A name that is nothing known counts as a package's, and `node` is then
 * the first name of its chain.
 */
type Meaning = { term: Term } | { symbol: ClassSymbol } | { packageName: string; node: Expression };

/** The enclosing object of a class. `what` names, for a message, the code that needs it. */
export function enclosingThis(symbol: ClassSymbol, what: string, range: Range, scope: Scope): Term {
  let isBeforeSuper = false;
  for (const { scope: each, isStatic: isStaticHere } of scope.outwards()) {
    isBeforeSuper ||= each.traits.isBeforeSuper === true;
    if (each.traits.kind !== "class") continue;
    if (each.owner === symbol) {
      if (isStaticHere)
        refuse(
          "static-context",
          /^(this|super)$/.test(what)
            ? `Static code belongs to no object, so it has no ${what}.`
            : `${what} needs an object of ${className(symbol)}, and static code has none. Make one with new.`,
          range.at,
        );
      if (isBeforeSuper)
        refuse(
          "static-context",
          `${what} needs the object, which does not exist until its parent's constructor has run.`,
          range.at,
        );
      return termAt(range, selfType(symbol), { kind: "this", of: symbol });
    }
    isBeforeSuper = false;
  }
  refuse(
    "static-context",
    `${what} needs an object of ${className(symbol)}, and this code is not inside one.`,
    range.at,
  );
}

/** The classes that `import static` could bring this name from. */
export function staticImports(name: string, scope: Scope): ClassSymbol[] {
  return scope.file.tree.imports.flatMap(({ isStatic: imports, isWildcard, path, at }) =>
    imports && (isWildcard || path.at(-1) === name)
      ? (classAtPath(isWildcard ? path : path.slice(0, -1), scope, at) ?? [])
      : [],
  );
}

function checkEnumConstruction(field: FieldSymbol, at: number, scope: Scope): void {
  const { owner, name } = field;
  if (owner.kind !== "enum" || !isStatic(field) || !isSubclass(scope.owner, owner)) return;
  if (!scope.memberTraits.isConstructing || field.constant !== undefined) return;
  const message = `An enum's constants are made before its static fields, so their construction cannot use ${name}.`;
  refuse("static-context", message, at);
}

function fieldTerm(
  node: Expression,
  fields: FieldSymbol[],
  site: JavaType,
  target: Term | undefined,
  scope: Scope,
): Term {
  const field = fields[0]!;
  const label = `${className(field.owner)}.${field.name}`;
  if (fields.length > 1) {
    const owners = listed(fields.map(({ owner }) => owner.name));
    const message = `${field.name} is inherited from ${owners}. Say which one is meant.`;
    refuse("ambiguous", message, node.at);
  }
  if (!isAccessibleOn(site, field, scope.owner, isSuper(target)))
    refuseAccess(label, field, node.at);
  if (!field.owner.file && field.constant === undefined && !libraryFieldTemplate(field))
    refuseUnsupported(`The library's ${label}`, node.at);
  if (!target && !isStatic(field))
    refuse(
      "static-context",
      `${field.name} belongs to each object, so it needs one, not the class ${field.owner.name}.`,
      node.at,
    );
  checkEnumConstruction(field, node.at, scope);
  const isOwn = target?.kind === "this" && !isSuper(target) && target.of === scope.owner;
  const isSimple = node.kind === "name" || isOwn;
  const type = captured(fieldTypeIn(site, field));
  const constant = node.kind === "name" || !target ? field.constant : undefined;
  return { ...termAt(node, type, { kind: "field", field, target, isSimple }), constant };
}

/** An initializer may not read, by its bare name, its own field or one declared further down. */
function checkReadOrder(field: FieldSymbol, at: number, scope: Scope): void {
  const { initializerAt, initializes, isStatic: isInStatic = false } = scope.memberTraits;
  if (field.owner !== scope.owner) return;
  const isEarly =
    initializerAt !== undefined &&
    isStatic(field) === isInStatic &&
    (field.node.at > initializerAt || field === initializes);
  if (isEarly)
    refuse("unassigned", `${field.name} is read here before its declaration has run.`, at);
}

function variableNamed(
  node: ExpressionOf<"name">,
  scope: Scope,
  isAssigned: boolean,
): Term | undefined {
  const { name, at } = node;
  let uninherited: FieldSymbol | undefined;
  for (const { scope: each, isStatic: isStaticHere, isCaptured } of scope.outwards()) {
    const variable = each.variables.get(name);
    if (variable?.isBroken) refuse("follow-on", "", at);
    if (variable && isStaticHere)
      refuse("static-context", `${name} is a local variable outside this static class.`, at);
    if (variable)
      return {
        ...termAt(node, captured(variable.type), { kind: "local", variable, isCaptured }),
        constant: variable.constant,
      };
    const fields = each.traits.kind === "class" ? fieldsNamed(each.owner, name) : [];
    const [field] = fields;
    if (field && !isInheritedBy(field, each.owner)) uninherited ??= field;
    else if (field) {
      if (!isAssigned) checkReadOrder(field, at, scope);
      const target = isStatic(field) ? undefined : enclosingThis(each.owner, name, node, scope);
      return fieldTerm(node, fields, selfType(each.owner), target, scope);
    }
  }
  const imported = [
    ...new Set(staticImports(name, scope).flatMap((symbol) => fieldsNamed(symbol, name))),
  ].filter(isStatic);
  if (imported[0]) return fieldTerm(node, imported, classType(imported[0].owner), undefined, scope);
  return uninherited && refuseAccess(`${uninherited.owner.name}.${name}`, uninherited, at);
}

/** If a subclass has the member, the message says so, since that is the usual mistake. */
export function refuseMissingMember(
  what: "field" | "method",
  name: string,
  site: JavaType,
  scope: Scope,
  at: number,
): never {
  const members = (symbol: ClassSymbol): Map<string, unknown> =>
    what === "field" ? symbol.members.fields : symbol.members.methods;
  const classes = classesOf(site);
  const subclass = scope.program.classes.find(
    (each) => members(each).has(name) && classes.every((symbol) => isSubclass(each, symbol)),
  );
  if (subclass?.name) {
    const missing = `${valueTypeText(site)} has no ${what} ${name}.`;
    const reason = `${subclass.name} has, but the compiler goes by the static type.`;
    refuse("unknown-name", `${missing} ${reason} Cast to ${subclass.name} first.`, at);
  }
  if (name === "length" && (site.kind === "array" || isString(site)))
    refuse(
      "unknown-name",
      "An array has the field length, and a String has the method length().",
      at,
    );
  const known = classes.flatMap(ancestry).flatMap((symbol) => [...members(symbol).keys()]);
  refuseUnknown(`${what} of ${valueTypeText(site)}`, name, known, scope, at);
}

export function checkReceiver(target: Term, scope: Scope, at: number): void {
  if (target.type.kind === "primitive" || target.type.kind === "null")
    refuse(
      "type-mismatch",
      `${scope.textOf(target)} has the type ${valueTypeText(target.type)}, which has no fields or methods.`,
      at,
    );
}

function selected(node: ExpressionOf<"select">, scope: Scope): Meaning {
  const { name, at } = node;
  const outer = meaningOf(node.target, scope);
  if ("packageName" in outer) {
    const symbol = classInPackage(outer.packageName, name, scope, at);
    return symbol
      ? { symbol: checkClassAccess(symbol, scope, at) }
      : { ...outer, packageName: `${outer.packageName}.${name}` };
  }
  const target = "term" in outer ? outer.term : undefined;
  const site = "term" in outer ? outer.term.type : classType(outer.symbol);
  if (target) checkReceiver(target, scope, at);
  const array = target && name === "length" ? withArrayBound(target) : undefined;
  if (array?.type.kind === "array") return { term: termAt(node, INT, { kind: "length", array }) };
  const fields = classesOf(site).flatMap((symbol) => fieldsNamed(symbol, name));
  if (fields.length > 0) return { term: fieldTerm(node, fields, site, target, scope) };
  const inner = "symbol" in outer ? memberClass(outer.symbol, name, at) : undefined;
  return inner
    ? { symbol: checkClassAccess(inner, scope, at) }
    : refuseMissingMember("field", name, site, scope, at);
}

export function meaningOf(node: Expression, scope: Scope, isAssigned = false): Meaning {
  if (node.kind === "select") return selected(node, scope);
  if (node.kind !== "name") return { term: scope.value(node) };
  const term = variableNamed(node, scope, isAssigned);
  if (term) return { term };
  const found = findType(node.name, scope, node.at);
  if (found?.kind === "variable")
    refuse(
      "type-mismatch",
      `${found.name} is a type parameter, and is erased before the run.`,
      node.at,
    );
  return found
    ? { symbol: checkClassAccess(found, scope, node.at) }
    : { packageName: node.name, node };
}

export function refuseUnknownVariable({ node }: { node: Expression }, scope: Scope): never {
  const name = node.kind === "name" ? node.name : "";
  const known = [...scope.outwards()].flatMap(({ scope: each }) => [
    ...each.variables.keys(),
    ...(each.traits.kind === "class" ? each.owner.members.fields.keys() : []),
  ]);
  refuseUnknown("variable or class", name, [...known, ...knownClassNames(scope)], scope, node.at);
}

export function namedValue(node: Expression, scope: Scope, isAssigned = false): Term {
  const meaning = meaningOf(node, scope, isAssigned);
  if ("term" in meaning) return meaning.term;
  if ("packageName" in meaning) refuseUnknownVariable(meaning, scope);
  refuse("unknown-name", `${meaning.symbol.name} is a class, and a value is needed here.`, node.at);
}

/** `this`, `super`, `Outer.this` or `Face.super`. */
export function thisTerm(node: ExpressionOf<"this" | "super">, scope: Scope): Term {
  const named = node.qualifier ? namedSymbol(node.qualifier, scope) : scope.owner;
  if (named.kind === "variable") refuse("type-mismatch", `${named.name} is not a class.`, node.at);
  const isOfInterface =
    node.kind === "super" && node.qualifier !== undefined && named.kind === "interface";
  const self = enclosingThis(isOfInterface ? scope.owner : named, node.kind, node, scope);
  if (node.kind === "this" || self.kind !== "this") return self;
  const { parents } = self.of;
  if (isOfInterface && !parents.some(({ symbol }) => symbol === named))
    refuse(
      "type-mismatch",
      `${named.name}.super needs ${named.name} to be a direct parent of ${className(self.of)}.`,
      node.at,
    );
  const below =
    isOfInterface && parents.find(({ symbol }) => symbol !== named && isSubclass(symbol, named));
  if (below)
    refuse(
      "type-mismatch",
      `${named.name}.super would skip ${below.symbol.name}, which inherits from it.`,
      node.at,
    );
  if (!isOfInterface && self.of.kind === "interface")
    refuse("type-mismatch", "In an interface, super needs a parent's name before it.", node.at);
  return { ...self, isSuper: true, type: isOfInterface ? asSuper(self.type, named)! : parents[0]! };
}
