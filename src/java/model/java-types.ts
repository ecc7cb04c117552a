// Java's types and the declarations that they refer to.
import { PRIMITIVE_NAMES } from "../syntax/syntax-tree";
import type {
  ClassKind,
  ClassNode,
  Constant,
  FieldNode,
  FileNode,
  MethodNode,
  PrimitiveName,
} from "../syntax/syntax-tree";

export interface Primitive {
  kind: "primitive";
  name: PrimitiveName;
}

export interface ClassType {
  kind: "class";
  symbol: ClassSymbol;
  /** One for each of the symbol's `allParams`, or none if the type is raw. */
  args: readonly JavaType[];
}

export interface TypeVariable {
  kind: "variable";
  name: string;
  upper: JavaType;
  lower?: JavaType | undefined;
  /** The wildcard that it is the capture of, if it is one. */
  captured?: Wildcard;
}

interface Wildcard {
  kind: "wildcard";
  upper?: JavaType | undefined;
  lower?: JavaType | undefined;
}

/** A type argument that is being inferred: an inference variable, in the specification's terms. */
export interface Unknown {
  kind: "unknown";
  variable: TypeVariable;
  lower: JavaType[];
  upper: JavaType[];
  equal: JavaType[];
  /** Present once it is solved. */
  value?: JavaType;
  /** It stands in a `throws` clause, so with no other bound it becomes RuntimeException. */
  isThrown?: boolean;
  /**
   * For each bound added so far, the list that it went into, so that `tentatively` can take it
   * back. All unknowns of a program share one trail.
   */
  trail: JavaType[][];
}

export type JavaType =
  | Primitive
  | ClassType
  | TypeVariable
  | Wildcard
  | Unknown
  | { kind: "array"; element: JavaType }
  | { kind: "intersection"; parts: readonly JavaType[] }
  | { kind: "null" };

export interface SourceText {
  name: string;
  text: string;
}

export interface SourceFile extends SourceText {
  tree: FileNode;
}

export interface ClassSymbol {
  kind: ClassKind;
  /** Empty for an anonymous class. */
  name: string;
  /** As `getName` gives it: `shapes.Outer$1`. */
  binaryName: string;
  packageName: string;
  modifiers: ReadonlySet<string>;
  node: ClassNode;
  /** Absent for a class of the library. */
  file: SourceFile | undefined;
  /** The class in whose text it stands. */
  enclosing: ClassSymbol | undefined;
  /** A member class whose objects each belong to an object of the enclosing class. */
  isInner: boolean;
  /** It is declared in a body, with a name or without. */
  isLocal: boolean;
  typeParams: readonly TypeVariable[];
  /** `typeParams`, and for an inner class those of the enclosing class before them. */
  allParams: readonly TypeVariable[];
  memberClasses: Map<string, ClassSymbol>;
  /** The superclass, or Object, and then the interfaces. They are resolved on first use. */
  readonly parents: readonly ClassType[];
  readonly members: Members;
}

export interface Members {
  fields: Map<string, FieldSymbol>;
  methods: Map<string, MethodSymbol[]>;
  constructors: MethodSymbol[];
  /** What `effectiveMethods` has found so far. */
  effective: Map<string, MethodSymbol[]>;
}

export interface FieldSymbol {
  name: string;
  owner: ClassSymbol;
  modifiers: ReadonlySet<string>;
  type: JavaType;
  node: FieldNode;
  /** Its value, if it is final and its initializer is a constant expression. */
  readonly constant: Constant | undefined;
}

export interface MethodSymbol {
  /** A constructor has its class's name. */
  name: string;
  isConstructor: boolean;
  owner: ClassSymbol;
  modifiers: ReadonlySet<string>;
  typeParams: readonly TypeVariable[];
  params: readonly JavaType[];
  isVarargs: boolean;
  result: JavaType;
  thrown: readonly JavaType[];
  node: MethodNode;
  /** Present only on a method that the compiler supplies. */
  implicit?: "constructor" | "accessor" | "values" | "valueOf" | "toString" | "equals" | "hashCode";
}

export const PRIMITIVES = Object.fromEntries(
  PRIMITIVE_NAMES.map((name) => [name, { kind: "primitive", name }]),
) as Record<PrimitiveName, Primitive>;
export const {
  boolean: BOOLEAN,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
  void: VOID,
} = PRIMITIVES;
export const NULL_TYPE: JavaType = { kind: "null" };

export function classType(symbol: ClassSymbol, args: readonly JavaType[] = []): ClassType {
  return { kind: "class", symbol, args };
}

/** A class as its own members see it. */
export function selfType(symbol: ClassSymbol): ClassType {
  return classType(symbol, symbol.allParams);
}

/** A type's arguments, without those that an inner class has from the class around it. */
export function ownArguments({ symbol, args }: ClassType): readonly JavaType[] {
  return args.slice(symbol.allParams.length - symbol.typeParams.length);
}

export function arrayOf(element: JavaType): JavaType {
  return { kind: "array", element };
}

export function intersectionOf(parts: readonly JavaType[]): JavaType {
  return parts.length === 1 ? parts[0]! : { kind: "intersection", parts };
}

export function isRaw(type: JavaType): boolean {
  if (type.kind === "array") return isRaw(type.element);
  return type.kind === "class" && type.args.length < type.symbol.allParams.length;
}

/** `name` is a binary name in the library, such as `java.lang.String`. */
function isLibraryType(type: JavaType, name: string): boolean {
  return type.kind === "class" && !type.symbol.file && type.symbol.binaryName === name;
}

export function isString(type: JavaType): boolean {
  return isLibraryType(type, "java.lang.String");
}

export function isObject(type: JavaType): boolean {
  return isLibraryType(type, "java.lang.Object");
}

export function isStatic({ modifiers }: { modifiers: ReadonlySet<string> }): boolean {
  return modifiers.has("static");
}

export function isAbstract({ modifiers }: { modifiers: ReadonlySet<string> }): boolean {
  return modifiers.has("abstract");
}

/** Whether it is a class of the user's that can use no local variable of the code around it. */
export function isFreeStanding(symbol: ClassSymbol): boolean {
  return symbol.file !== undefined && (!symbol.isLocal || isStatic(symbol));
}

export function isInterface(type: JavaType): boolean {
  return type.kind === "class" && type.symbol.kind === "interface";
}

export function superclassOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return symbol.kind === "interface" ? undefined : symbol.parents[0]?.symbol;
}

export function outermost(symbol: ClassSymbol): ClassSymbol {
  return symbol.enclosing ? outermost(symbol.enclosing) : symbol;
}

export function noMembers(): Members {
  return { fields: new Map(), methods: new Map(), constructors: [], effective: new Map() };
}

export function methodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return [...symbol.members.methods.values()].flat();
}

/** The class, then its superclasses, then their interfaces, each nearest first. */
export function ancestry(symbol: ClassSymbol): ClassSymbol[] {
  const all = new Set<ClassSymbol>();
  for (let each: ClassSymbol | undefined = symbol; each; each = superclassOf(each)) all.add(each);
  for (const each of all) for (const parent of each.parents) all.add(parent.symbol);
  return [...all];
}

export function isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean {
  if (sub === sup) return true;
  const hasInterface = sub.kind === "interface" || sup.kind === "interface";
  return hasInterface ? ancestry(sub).includes(sup) : extendsClass(sub, sup);
}

function extendsClass(sub: ClassSymbol | undefined, sup: ClassSymbol): boolean {
  return sub !== undefined && (sub === sup || extendsClass(superclassOf(sub), sup));
}
