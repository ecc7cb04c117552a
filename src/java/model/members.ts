// Finds fields, methods and member classes, with inheritance, overriding and access.
import { asSuper, captured, erased, objectType, seenFrom, substituted } from "./substitution";
import { haveSameErasure, isIdentical, isSubtype } from "./java-subtyping";
import {
  ancestry,
  classType,
  isAbstract,
  isRaw,
  isStatic,
  isSubclass,
  methodsOf,
  outermost,
  selfType,
} from "./java-types";
import type {
  ClassSymbol,
  ClassType,
  FieldSymbol,
  JavaType,
  MethodSymbol,
  TypeVariable,
} from "./java-types";

type Visibility = "private" | "package" | "protected" | "public";
export const VISIBILITIES: readonly Visibility[] = ["private", "package", "protected", "public"];

interface Owned {
  owner: ClassSymbol;
  modifiers: ReadonlySet<string>;
}

export function visibilityOf({ modifiers }: Pick<Owned, "modifiers">): Visibility {
  return VISIBILITIES.find((each) => modifiers.has(each)) ?? "package";
}

export function isLessVisible(
  one: Pick<Owned, "modifiers">,
  other: Pick<Owned, "modifiers">,
): boolean {
  return VISIBILITIES.indexOf(visibilityOf(one)) < VISIBILITIES.indexOf(visibilityOf(other));
}

/** A method's types, with its receiver's type arguments filled in. */
export interface Signature {
  method: MethodSymbol;
  typeParams: readonly TypeVariable[];
  /** One for each type parameter. */
  bounds: readonly JavaType[];
  params: readonly JavaType[];
  result: JavaType;
  thrown: readonly JavaType[];
}

/** `site` is the static type of the receiver. */
export function signatureIn(site: JavaType, method: MethodSymbol): Signature {
  const view = isStatic(method) ? undefined : asSuper(site, method.owner);
  const owner = view && (captured(view) as ClassType);
  const seen = (type: JavaType): JavaType => (owner ? seenFrom(owner, type) : type);
  // A member of a raw type is erased, and loses its own type parameters too.
  const typeParams = owner && isRaw(owner) ? [] : method.typeParams;
  return {
    method,
    typeParams,
    bounds: typeParams.map(({ upper }) => seen(upper)),
    params: method.params.map(seen),
    result: seen(method.result),
    thrown: method.thrown.map(seen),
  };
}

export function fieldTypeIn(site: JavaType, field: FieldSymbol): JavaType {
  const view = isStatic(field) ? undefined : asSuper(site, field.owner);
  return view ? seenFrom(captured(view) as ClassType, field.type) : field.type;
}

/** Whether `sub` has `sup`'s parameters, or their erasure. */
export function isSubsignature(sub: Signature, sup: Signature): boolean {
  if (sub.params.length !== sup.params.length) return false;
  const renamed = (type: JavaType): JavaType => substituted(type, sup.typeParams, sub.typeParams);
  const isSame =
    sub.typeParams.length === sup.typeParams.length &&
    sub.bounds.every((bound, at) => isIdentical(bound, renamed(sup.bounds[at]!))) &&
    sub.params.every((param, at) => isIdentical(param, renamed(sup.params[at]!)));
  return (
    isSame ||
    (sub.typeParams.length === 0 &&
      sub.params.every((param, at) => isIdentical(param, erased(sup.params[at]!))))
  );
}

export function haveSameErasedParams(a: readonly JavaType[], b: readonly JavaType[]): boolean {
  return a.length === b.length && a.every((param, at) => haveSameErasure(param, b[at]!));
}

export function isInheritedBy(member: Owned, subclass: ClassSymbol): boolean {
  if (member.owner === subclass) return true;
  const visibility = visibilityOf(member);
  if (visibility === "private") return false;
  if (visibility !== "package") return true;
  const between = ancestry(subclass).filter((each) => isSubclass(each, member.owner));
  return between.every(({ packageName }) => packageName === member.owner.packageName);
}

/** Whether two parameter types plainly differ. This settles most pairs of overloads cheaply. */
function plainlyDiffer(a: JavaType, b: JavaType): boolean {
  return a.kind === "class" && b.kind === "class"
    ? a.symbol !== b.symbol
    : a !== b && (a.kind === "primitive" || b.kind === "primitive");
}

/** Whether `method` overrides `other`, or as a static method hides it, in the class `within`. */
export function overrides(
  method: MethodSymbol,
  other: MethodSymbol,
  within: ClassSymbol = method.owner,
): boolean {
  if (method === other || method.params.length !== other.params.length) return false;
  if (method.params.some((param, at) => plainlyDiffer(param, other.params[at]!))) return false;
  const visibility = visibilityOf(other);
  if (
    visibility === "private" ||
    (visibility === "package" && other.owner.packageName !== method.owner.packageName)
  )
    return false;
  if (isStatic(other) && other.owner.kind === "interface") return false;
  if (method.owner !== within && visibilityOf(method) === "private") return false;
  const site = selfType(isSubclass(method.owner, other.owner) ? method.owner : within);
  return isSubsignature(signatureIn(site, method), signatureIn(site, other));
}

/** The classes whose members a value of this type has. */
export function classesOf(type: JavaType): ClassSymbol[] {
  if (type.kind === "variable") return classesOf(type.upper);
  if (type.kind === "intersection") return type.parts.flatMap(classesOf);
  return [type.kind === "class" ? type.symbol : objectType().symbol];
}

/** Every method of this name in the classes and their ancestors, nearest first. */
export function methodsNamed(classes: readonly ClassSymbol[], name: string): MethodSymbol[] {
  const all = [...new Set(classes.flatMap(ancestry))].flatMap(
    (symbol) => symbol.members.methods.get(name) ?? [],
  );
  const isInterfaceOnly = classes.every(({ kind }) => kind === "interface");
  return all.filter((method) =>
    method.owner.kind === "interface"
      ? !isStatic(method) || classes.includes(method.owner)
      : !isInterfaceOnly || visibilityOf(method) === "public",
  );
}

/** Whether `method` stands in for `other` in a class that inherits both. */
function displaces(method: MethodSymbol, other: MethodSymbol, within: ClassSymbol): boolean {
  if (method.owner === other.owner) return false;
  // An interface may declare `equals` again, but a class still has Object's.
  if (
    method.owner.kind === "interface" &&
    other.owner.kind !== "interface" &&
    within.kind !== "interface" &&
    visibilityOf(other) === "public"
  )
    return false;
  if (isSubclass(method.owner, other.owner)) return overrides(method, other, within);
  const isClassOverInterface =
    method.owner.kind !== "interface" && other.owner.kind === "interface";
  if (!isClassOverInterface || !isSubclass(within, method.owner) || within.kind === "interface")
    return false;
  // Object's protected clone does not implement an interface's.
  return (
    (method.owner.file !== undefined || visibilityOf(method) === "public") &&
    overrides(method, other, within)
  );
}

/** The methods of this name that a class has: those that nothing overrides or hides. */
export function effectiveMethods(classes: readonly ClassSymbol[], name: string): MethodSymbol[] {
  const cache = classes.length === 1 ? classes[0]!.members.effective : undefined;
  const cached = cache?.get(name);
  if (cached) return cached;
  const all = methodsNamed(classes, name);
  const isDisplaced = (other: MethodSymbol): boolean =>
    all.some((method) => classes.some((within) => displaces(method, other, within)));
  const found = all.filter((each) => !isDisplaced(each));
  cache?.set(name, found);
  return found;
}

export function methodNamesIn(symbol: ClassSymbol): string[] {
  return [...new Set(ancestry(symbol).flatMap((each) => [...each.members.methods.keys()]))];
}

/** The method that a call of `method` runs on an object of this class. */
export function implementationOf(method: MethodSymbol, symbol: ClassSymbol): MethodSymbol {
  if (isStatic(method) || visibilityOf(method) === "private" || method.isConstructor) return method;
  const family = [method];
  for (const each of methodsNamed([symbol], method.name).reverse())
    if (family.some((member) => each.owner !== member.owner && overrides(each, member, symbol)))
      family.push(each);
  const left = effectiveMethods([symbol], method.name).filter((each) => family.includes(each));
  return left.find((each) => !isAbstract(each)) ?? left[0] ?? method;
}

/** The nearest declarations of a name. Several if it is inherited twice. */
function nearest<T>(symbol: ClassSymbol, own: (symbol: ClassSymbol) => T | undefined): T[] {
  const owners = own(symbol) ? [symbol] : ancestry(symbol).filter(own);
  return owners
    .filter((each) => !owners.some((other) => other !== each && isSubclass(other, each)))
    .map((each) => own(each)!);
}

/** The nearest fields of this name. One that is not inherited counts only if no other is found. */
export function fieldsNamed(symbol: ClassSymbol, name: string): FieldSymbol[] {
  const found = nearest(symbol, (each) => each.members.fields.get(name));
  const inherited = found.filter((field) => isInheritedBy(field, symbol));
  return inherited.length > 0 ? inherited : found;
}

export function memberClassNamed(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  return nearest(symbol, (each) => each.memberClasses.get(name))[0];
}

/** Whether code in `from` may use the member. `site` is the type that it is reached through. */
export function isAccessible(member: Owned, from: ClassSymbol, site?: JavaType): boolean {
  const visibility = visibilityOf(member);
  if (visibility === "public") return true;
  if (visibility === "private") return outermost(member.owner) === outermost(from);
  if (member.owner.packageName === from.packageName) return true;
  if (visibility === "package") return false;
  for (let user: ClassSymbol | undefined = from; user; user = user.enclosing)
    if (isSubclass(user, member.owner) && (!site || isStatic(member) || asSuper(site, user)))
      return true;
  return false;
}

/** Like `isAccessible`, but a private member is not inherited, so `site` must declare it. */
export function isAccessibleOn(
  site: JavaType,
  member: Owned,
  from: ClassSymbol,
  isSuper: boolean,
): boolean {
  if (member.modifiers.has("private") && !classesOf(site).includes(member.owner)) return false;
  return isAccessible(member, from, isSuper ? undefined : site);
}

/**
 * The abstract methods that a class declares or inherits. An interface's method that Object
 * implements, such as Comparator's `equals`, does not count.
 */
export function abstractMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  const ofObject = methodsOf(objectType().symbol).filter((each) => visibilityOf(each) === "public");
  const isInObject = ({ name, params, owner }: MethodSymbol): boolean =>
    owner.kind === "interface" &&
    ofObject.some((each) => each.name === name && haveSameErasedParams(each.params, params));
  return methodNamesIn(symbol)
    .flatMap((name) => effectiveMethods([symbol], name))
    .filter((method) => isAbstract(method) && !isInObject(method));
}

/** The one abstract method of a functional interface. */
export function functionalMethodOf(symbol: ClassSymbol): MethodSymbol | undefined {
  const all =
    symbol.kind === "interface" && !symbol.modifiers.has("sealed") ? abstractMethodsOf(symbol) : [];
  const signature = (method: MethodSymbol): Signature => signatureIn(selfType(symbol), method);
  const covers = (method: MethodSymbol, other: MethodSymbol): boolean =>
    isSubsignature(signature(method), signature(other)) &&
    isSubtype(erased(signature(method).result), erased(signature(other).result));
  return all.find((method) => all.every((other) => other === method || covers(method, other)));
}

/** The type that a lambda has when its target has wildcards. */
export function withoutWildcards({ symbol, args }: ClassType): ClassType {
  const plain = (arg: JavaType, at: number): JavaType =>
    arg.kind === "wildcard" ? (arg.lower ?? arg.upper ?? erased(symbol.allParams[at]!)) : arg;
  return classType(symbol, args.map(plain));
}
