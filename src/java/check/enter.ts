// Makes a symbol for each class. Parents and members are resolved on first use, since they may name
// any other class.
import { libraryType } from "../library/library-classes";
import { typeText } from "../model/type-texts";
import { erased, objectType } from "../model/substitution";
import { intersectionOf, isFreeStanding, isInterface, selfType } from "../model/java-types";
import type { ClassSymbol, ClassType, JavaType, Members, TypeVariable } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import { enumConstantBody, isClassNode } from "../syntax/syntax-tree";
import type { ClassNode, TypeNode, TypeParameterNode } from "../syntax/syntax-tree";
import type { Scope } from "./scope";
import { referenceType, resolveType } from "./type-names";

/** The upper bound that is written for a type parameter. */
function boundOf(
  variable: TypeVariable,
  { name, bounds, at }: TypeParameterNode,
  scope: Scope,
): JavaType {
  const fail = (message: string): never => refuse("bad-declaration", message, at);
  const types = bounds.map((bound) => referenceType(bound, scope));
  const [first, ...others] = types;
  if (!first) return objectType();
  for (let each: JavaType = first; each.kind === "variable"; each = each.upper)
    if (each === variable) fail(`${name} cannot be its own bound.`);
  if (first.kind === "array" || !others.every(isInterface))
    fail(`The bound of ${name} is one class, and after it only interfaces.`);
  if (others.length === 0) return first;
  const erasures = new Set(types.map((type) => typeText(erased(type))));
  if (first.kind === "variable" || erasures.size < types.length)
    fail(`The bounds of ${name} repeat a type, or follow a type parameter with more.`);
  return intersectionOf(types);
}

/** Declares type parameters in `scope`. A bound that has an error counts as Object. */
export function enterTypeParams(nodes: readonly TypeParameterNode[], scope: Scope): TypeVariable[] {
  return nodes.map((node) => {
    const { name, at } = node;
    let upper: JavaType | undefined;
    const variable: TypeVariable = {
      kind: "variable",
      name,
      get upper() {
        if (upper) return upper;
        // A bound that leads back to this variable sees Object meanwhile.
        upper = objectType();
        upper = scope.attempt(at, () => boundOf(variable, node, scope)) ?? upper;
        return upper;
      },
    };
    if (scope.types.has(name))
      scope.report("duplicate-name", `There are two type parameters called ${name}.`, at);
    scope.types.set(name, variable);
    return variable;
  });
}

function inheritsFrom(
  symbol: ClassSymbol,
  target: ClassSymbol,
  seen = new Set<ClassSymbol>(),
): boolean {
  if (symbol === target) return true;
  if (!symbol.file || seen.has(symbol)) return false;
  seen.add(symbol);
  return symbol.parents.some((parent) => inheritsFrom(parent.symbol, target, seen));
}

function parentType(
  node: TypeNode,
  wantsInterface: boolean,
  symbol: ClassSymbol,
  header: Scope,
): ClassType {
  const type = resolveType(node, header);
  if (type.kind !== "class" || type.args.some(({ kind }) => kind === "wildcard"))
    refuse(
      "bad-declaration",
      "A parent must be a class or an interface, without wildcards.",
      node.at,
    );
  const { name } = type.symbol;
  if (isInterface(type) && !wantsInterface)
    refuse(
      "bad-declaration",
      `${name} is an interface, so a class implements it and cannot extend it.`,
      node.at,
    );
  if (!isInterface(type) && wantsInterface)
    refuse("bad-declaration", `${name} is a class, and only an interface can stand here.`, node.at);
  if (type.symbol.kind === "enum")
    refuse("bad-declaration", `${name} is an enum, so no class can extend it.`, node.at);
  if (inheritsFrom(type.symbol, symbol))
    refuse(
      "bad-declaration",
      `${symbol.name} would inherit from itself.`,
      Math.min(symbol.node.at, type.symbol.node.at),
    );
  return type;
}

function impliedSuperclass(symbol: ClassSymbol): ClassType {
  if (symbol.kind === "enum") return libraryType("Enum", [selfType(symbol)]);
  return symbol.kind === "record" ? libraryType("Record") : objectType();
}

/** Fills `parents`, which the symbol shows already while it grows, so that a cycle is seen. */
function resolveParents(symbol: ClassSymbol, header: Scope, parents: ClassType[]): void {
  const { node } = symbol;
  const resolve = (written: TypeNode, wantsInterface: boolean): ClassType | undefined =>
    header.attempt(written.at, () => parentType(written, wantsInterface, symbol, header));
  parents.push((node.superclass && resolve(node.superclass, false)) ?? impliedSuperclass(symbol));
  for (const written of node.interfaces) {
    const type = resolve(written, true);
    if (!type) continue;
    if (parents.some((other) => other.symbol === type.symbol)) {
      const note =
        type.args.length > 0
          ? " Type arguments are erased, so in the run the two would be one interface."
          : "";
      header.report("bad-declaration", `${type.symbol.name} is listed twice.${note}`, written.at);
    } else parents.push(type);
  }
}

function modifiersOf(
  node: ClassNode,
  enclosing: ClassSymbol | undefined,
  isLocal: boolean,
): Set<string> {
  const hasBodies = node.members.some(enumConstantBody);
  const implied = [
    node.kind === "interface" && "abstract",
    node.kind !== "class" && "static",
    (node.kind === "record" || (node.kind === "enum" && !hasBodies)) && "final",
    ...(enclosing?.kind === "interface" && !isLocal ? ["public", "static"] : []),
  ];
  return new Set([...node.modifiers, ...implied.filter((each) => each !== false)]);
}

function binaryNameOf(
  { name }: ClassNode,
  scope: Scope,
  enclosing: ClassSymbol | undefined,
  isLocal: boolean,
): string {
  if (!enclosing) return [scope.file.tree.packageName, name].filter(Boolean).join(".");
  if (!isLocal) return `${enclosing.binaryName}$${name}`;
  const key = `${enclosing.binaryName} ${name}`;
  const count = (scope.program.localCounts.get(key) ?? 0) + 1;
  scope.program.localCounts.set(key, count);
  return `${enclosing.binaryName}$${count}${name}`;
}

/** This is `enterMembers`, which is passed in because its module imports this one. */
type MemberMaker = (symbol: ClassSymbol, scope: Scope) => Members;

/**
 * Enters the class and its member classes. `parent` is what an anonymous class extends or
 * implements.
 */
export function enterClass(
  node: ClassNode,
  outer: Scope,
  makeMembers: MemberMaker,
  parent?: ClassType,
): ClassSymbol {
  const { program, file, traits } = outer;
  const enclosing = traits.kind === "file" ? undefined : outer.owner;
  const isLocal = enclosing !== undefined && traits.kind !== "class";
  const modifiers = modifiersOf(node, enclosing, isLocal);
  let parents = parent && (isInterface(parent) ? [objectType(), parent] : [parent]);
  let members: Members | undefined;
  const symbol: ClassSymbol = {
    kind: node.kind,
    name: node.name,
    node,
    file,
    enclosing,
    modifiers,
    isLocal,
    binaryName: binaryNameOf(node, outer, enclosing, isLocal),
    packageName: file.tree.packageName,
    isInner: enclosing !== undefined && !isLocal && !modifiers.has("static"),
    typeParams: [],
    allParams: [],
    memberClasses: new Map(),
    get parents() {
      if (!parents) resolveParents(symbol, header, (parents = []));
      return parents;
    },
    get members() {
      return (members ??= makeMembers(symbol, body));
    },
  };
  const header = outer.nested({ kind: "header", isStatic: modifiers.has("static") }, symbol);
  const body = header.nested({ kind: "class" });
  symbol.typeParams = enterTypeParams(node.typeParams, header);
  symbol.allParams = [...(symbol.isInner ? enclosing!.allParams : []), ...symbol.typeParams];
  program.classes.push(symbol);
  program.scopes.set(symbol, body);
  for (const inner of node.members.filter(isClassNode))
    body.attempt(inner.at, () => enterMemberClass(inner, body, makeMembers));
  return symbol;
}

function enterMemberClass(node: ClassNode, body: Scope, makeMembers: MemberMaker): void {
  const { owner } = body;
  if (!isFreeStanding(owner))
    refuseUnsupported("A class inside a local or anonymous class", node.at);
  const isTaken = body.enclosingClasses().some(({ name }) => name === node.name);
  if (isTaken || owner.memberClasses.has(node.name))
    refuse("duplicate-name", `There is a class called ${node.name} here already.`, node.at);
  owner.memberClasses.set(node.name, enterClass(node, body, makeMembers));
}
