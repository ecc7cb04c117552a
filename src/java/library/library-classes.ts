// The classes of Java's library, from their recorded signatures. Each is parsed when it is first
// used.
import {
  arrayOf,
  classType,
  intersectionOf,
  noMembers,
  PRIMITIVES,
  VOID,
} from "../model/java-types";
import type {
  ClassSymbol,
  ClassType,
  FieldSymbol,
  JavaType,
  Members,
  MethodSymbol,
  TypeVariable,
} from "../model/java-types";
import { parseFile } from "../syntax/parse-java";
import type {
  Constant,
  FieldNode,
  MethodNode,
  TypeNode,
  TypeParameterNode,
} from "../syntax/syntax-tree";
import SIGNATURES from "./signatures.json";

/** Each class as Java without bodies, by its binary name. */
const STUBS = new Map(Object.entries(SIGNATURES.classes));
const BY_SIMPLE_NAME = new Map([...STUBS.keys()].map((name) => [name.replace(/.*[.$]/, ""), name]));
/** The names of all classes in some packages of the JDK, whether they run here or not. */
const PACKAGES = new Map(
  Object.entries(SIGNATURES.packages).map(([name, all]) => [name, new Set(all.split(" "))]),
);
const symbols = new Map<string, ClassSymbol>();

export const LIBRARY_CLASS_NAMES: readonly string[] = [...BY_SIMPLE_NAME.keys()];

function typeOf(node: TypeNode, variables: readonly TypeVariable[]): JavaType {
  const inner = (part: TypeNode): JavaType => typeOf(part, variables);
  if (node.kind === "primitive") return PRIMITIVES[node.name];
  if (node.kind === "array") return arrayOf(inner(node.element));
  if (node.kind === "wildcard")
    return {
      kind: "wildcard",
      [node.isSuper ? "lower" : "upper"]: node.bound && inner(node.bound),
    };
  const variable = variables.findLast(({ name }) => name === node.name);
  if (variable) return variable;
  // A class without recorded signatures has no type parameters here.
  return libraryType(node.name, BY_SIMPLE_NAME.has(node.name) ? node.args?.map(inner) : []);
}

/** A bound may mention the class that is being made, so it is resolved on first use. */
function variablesOf(
  nodes: readonly TypeParameterNode[],
  outer: readonly TypeVariable[] = [],
): TypeVariable[] {
  const own = nodes.map(({ name, bounds }): TypeVariable => {
    let upper: JavaType | undefined;
    const resolve = (): JavaType =>
      bounds.length > 0
        ? intersectionOf(bounds.map((bound) => typeOf(bound, [...outer, ...own])))
        : libraryType("Object");
    return {
      kind: "variable",
      name,
      get upper() {
        return (upper ??= resolve());
      },
    };
  });
  return own;
}

/** The recorded signatures leave `public` out. */
function modifiersOf({ modifiers }: FieldNode | MethodNode): Set<string> {
  return modifiers.has("protected") ? modifiers : new Set([...modifiers, "public"]);
}

function methodOf(node: MethodNode, owner: ClassSymbol): MethodSymbol {
  const typeParams = variablesOf(node.typeParams, owner.typeParams);
  const resolve = (type: TypeNode): JavaType => typeOf(type, [...owner.typeParams, ...typeParams]);
  return {
    name: node.name,
    isConstructor: node.kind === "constructor",
    owner,
    modifiers: modifiersOf(node),
    typeParams,
    params: node.params.map(({ type }) => resolve(type!)),
    isVarargs: node.params.at(-1)?.isVarargs === true,
    result: node.result ? resolve(node.result) : VOID,
    thrown: node.thrown.map(resolve),
    node,
  };
}

/** A constant's value is recorded as text. */
function constantOf(text: string, type: JavaType): Constant {
  if (type === PRIMITIVES.long) return BigInt(text);
  return type === PRIMITIVES.float ? Math.fround(Number(text)) : Number(text);
}

function fieldOf(node: FieldNode, owner: ClassSymbol): FieldSymbol {
  const type = typeOf(node.type, []);
  const text =
    node.initializer?.kind === "literal" ? String(node.initializer.literal.value) : undefined;
  return {
    name: node.name,
    owner,
    modifiers: modifiersOf(node),
    type,
    node,
    constant: text === undefined ? undefined : constantOf(text, type),
  };
}

function membersOf(owner: ClassSymbol): Members {
  const members = noMembers();
  for (const node of owner.node.members) {
    if (node.kind === "field") members.fields.set(node.name, fieldOf(node, owner));
    if (node.kind === "constructor") members.constructors.push(methodOf(node, owner));
    if (node.kind === "method")
      members.methods.set(node.name, [
        ...(members.methods.get(node.name) ?? []),
        methodOf(node, owner),
      ]);
  }
  return members;
}

/** A class that only appears in signatures, such as Stream, has no members here. */
function symbolOf(name: string): ClassSymbol {
  const binaryName = BY_SIMPLE_NAME.get(name) ?? name;
  const node = parseFile(STUBS.get(binaryName) ?? `interface ${name} {}`, () => "").classes[0]!;
  const typeParams = variablesOf(node.typeParams);
  let parents: ClassType[] | undefined;
  let members: Members | undefined;
  const written = [node.superclass ?? [], node.interfaces].flat();
  const symbol: ClassSymbol = {
    kind: node.kind,
    name,
    binaryName,
    node,
    typeParams,
    allParams: typeParams,
    file: undefined,
    enclosing: undefined,
    isInner: false,
    isLocal: false,
    packageName: binaryName.replace(/\.[^.]*$/, ""),
    modifiers: new Set([
      ...node.modifiers,
      "public",
      ...(node.kind === "interface" ? ["abstract"] : []),
    ]),
    memberClasses: new Map(name === "Map" ? [["Entry", libraryClass("Entry")]] : []),
    get parents() {
      const implied = node.kind === "interface" ? [libraryType("Object")] : [];
      return (parents ??= [
        ...implied,
        ...written.map((parent) => typeOf(parent, typeParams) as ClassType),
      ]);
    },
    get members() {
      return (members ??= membersOf(symbol));
    },
  };
  return symbol;
}

export function libraryClass(simpleName: string): ClassSymbol {
  if (!symbols.has(simpleName)) symbols.set(simpleName, symbolOf(simpleName));
  return symbols.get(simpleName)!;
}

export function libraryType(simpleName: string, args: readonly JavaType[] = []): ClassType {
  return classType(libraryClass(simpleName), args);
}

/** Gives "unsupported" for a class that the JDK has, but that does not run here. */
export function findLibraryClass(
  packageName: string,
  name: string,
): ClassSymbol | "unsupported" | undefined {
  if (STUBS.has(`${packageName}.${name}`)) return libraryClass(name);
  return PACKAGES.get(packageName)?.has(name) ? "unsupported" : undefined;
}

/** Whether we know the name of every class in the package. */
export function isListedPackage(packageName: string): boolean {
  return PACKAGES.has(packageName) || packageName === "java.util.function";
}

export function packageOfLibraryClass(name: string): string | undefined {
  return [...PACKAGES.keys(), "java.util.function"].find((packageName) =>
    findLibraryClass(packageName, name),
  );
}
