// Makes a symbol for each class. Parents and members are resolved on first use, since they may name
// any other class.
import { libraryType } from "../library/library-classes";
import { typeText } from "../model/type-texts";
import { erased, objectType } from "../model/substitution";
import { intersectionOf, isInterface, selfType } from "../model/java-types";
import type { ClassSymbol, ClassType, JavaType, Members, TypeVariable } from "../model/java-types";
import { refuse, unsupported } from "../refusal";
import { isClassNode } from "../syntax/syntax-tree";
import type { ClassNode, TypeNode, TypeParameterNode } from "../syntax/syntax-tree";
import type { Scope } from "./scope";
import { referenceType, resolveType } from "./type-names";

/**
 * Declares type parameters in `scope`. A bound that has an error, or leads back to itself, counts
 * as Object.
 */
export function enterTypeParams(nodes: readonly TypeParameterNode[], scope: Scope): TypeVariable[] {
  return nodes.map(({ name, bounds, at }) => {
    let upper: JavaType | undefined;
    const resolve = (): JavaType => {
      // This is what a bound sees that leads back here.
      upper = objectType();
      const types = bounds.map((bound) => referenceType(bound, scope));
      for (let each = types[0]; each?.kind === "variable"; each = each.upper)
        if (each === variable) refuse("bad-declaration", `${name} cannot be its own bound.`, at);
      if (!types.slice(1).every(isInterface) || types[0]?.kind === "array")
        refuse(
          "bad-declaration",
          `The bound of ${name} is one class, and after it only interfaces.`,
          at,
        );
      const repeats = (): boolean =>
        new Set(types.map((type) => typeText(erased(type)))).size < types.length;
      if (types.length > 1 && (types[0]!.kind === "variable" || repeats()))
        refuse(
          "bad-declaration",
          `The bounds of ${name} repeat a type, or follow a type parameter with more.`,
          at,
        );
      return types.length > 0 ? intersectionOf(types) : upper;
    };
    const variable: TypeVariable = {
      kind: "variable",
      name,
      get upper() {
        return upper ?? (upper = scope.attempt(at, resolve) ?? objectType());
      },
    };
    if (scope.types.has(name))
      scope.report("duplicate-name", `There are two type parameters called ${name}.`, at);
    scope.types.set(name, variable);
    return variable;
  });
}

function leadsTo(symbol: ClassSymbol, target: ClassSymbol, seen = new Set<ClassSymbol>()): boolean {
  if (symbol === target) return true;
  if (!symbol.file || seen.has(symbol)) return false;
  seen.add(symbol);
  return symbol.parents.some((parent) => leadsTo(parent.symbol, target, seen));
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
  if (leadsTo(type.symbol, symbol))
    refuse(
      "bad-declaration",
      `${symbol.name} would inherit from itself.`,
      Math.min(symbol.node.at, type.symbol.node.at),
    );
  return type;
}

/** `parents` is visible while it grows, so that a cycle can be seen. */
function resolveParents(symbol: ClassSymbol, header: Scope, parents: ClassType[]): void {
  const { node } = symbol;
  const resolve = (written: TypeNode, wantsInterface: boolean): ClassType | undefined =>
    header.attempt(written.at, () => parentType(written, wantsInterface, symbol, header));
  const implied = { enum: libraryType("Enum", [selfType(symbol)]), record: libraryType("Record") }[
    node.kind as string
  ];
  parents.push((node.superclass && resolve(node.superclass, false)) ?? implied ?? objectType());
  for (const written of node.interfaces) {
    const type = resolve(written, true);
    if (type && parents.some((other) => other.symbol === type.symbol))
      header.report(
        "bad-declaration",
        `${type.symbol.name} is listed twice.${type.args.length > 0 ? " Type arguments are erased, so in the run the two would be one interface." : ""}`,
        written.at,
      );
    else if (type) parents.push(type);
  }
}

function modifiersOf(
  node: ClassNode,
  enclosing: ClassSymbol | undefined,
  isLocal: boolean,
): Set<string> {
  const hasBodies = node.members.some(
    (member) =>
      member.kind === "field" &&
      member.isEnumConstant &&
      member.initializer?.kind === "new" &&
      member.initializer.body,
  );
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
  for (const inner of node.members.filter(isClassNode)) {
    body.attempt(inner.at, () => {
      if (isLocal && !modifiers.has("static"))
        unsupported("A class inside a local or anonymous class", inner.at);
      const isTaken = [...body.outwards()].some(
        ({ scope }) => scope.traits.kind === "class" && scope.owner.name === inner.name,
      );
      if (isTaken || symbol.memberClasses.has(inner.name))
        refuse("duplicate-name", `There is a class called ${inner.name} here already.`, inner.at);
      symbol.memberClasses.set(inner.name, enterClass(inner, body, makeMembers));
    });
  }
  return symbol;
}
