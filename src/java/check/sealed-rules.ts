// What a sealed type and its subclasses must say about one another.
import { typeText } from "../model/type-texts";
import type { ClassSymbol, JavaType } from "../model/java-types";
import { refuse } from "../refusal";
import type { TypeNode } from "../syntax/syntax-tree";
import type { Scope } from "./scope";
import { resolveType } from "./type-names";

/** A `permits` clause is read in the scope around the sealed type. */
function permittedType(written: TypeNode, sealed: ClassSymbol, { program }: Scope): JavaType {
  return resolveType(written, program.scopes.get(sealed)!.parent!);
}

function isClass(type: JavaType, symbol: ClassSymbol): boolean {
  return type.kind === "class" && type.symbol === symbol;
}

function checkSealedParent(symbol: ClassSymbol, parent: ClassSymbol, scope: Scope): void {
  const { name, node, modifiers } = symbol;
  const { permits } = parent.node;
  // Only names that could be this class are resolved: a fault in another is the parent's to report.
  const isListed = permits.some(
    (each) =>
      each.kind === "named" &&
      each.name === name &&
      isClass(permittedType(each, parent, scope), symbol),
  );
  const isPermitted = permits.length > 0 ? isListed : parent.file === symbol.file;
  if (symbol.isLocal || !isPermitted) {
    const who = name || "an anonymous class";
    refuse("bad-declaration", `${parent.name} is sealed, and does not permit ${who}.`, node.at);
  }
  if (symbol.kind === "enum") return;
  if (["final", "sealed", "non-sealed"].some((each) => modifiers.has(each))) return;
  const message = `${name} inherits from the sealed ${parent.name}, so it must be final, sealed or non-sealed.`;
  refuse("bad-declaration", message, node.at);
}

function checkPermits(symbol: ClassSymbol, scope: Scope): void {
  const { name, node } = symbol;
  const subclasses = scope.program.permitted(symbol);
  const seen = new Set<ClassSymbol>();
  for (const written of node.permits) {
    const type = permittedType(written, symbol, scope);
    const subclass = subclasses.find((each) => isClass(type, each));
    if (!subclass) {
      const message = `${typeText(type)} is permitted, but does not inherit from ${name}.`;
      refuse("bad-declaration", message, written.at);
    }
    if (seen.has(subclass)) refuse("bad-declaration", "A class is permitted twice.", written.at);
    seen.add(subclass);
  }
  if (subclasses.length === 0)
    refuse("bad-declaration", `${name} is sealed, so it needs at least one subclass.`, node.at);
}

export function checkSealed(symbol: ClassSymbol, scope: Scope): void {
  const { name, node, modifiers } = symbol;
  const sealedParents = symbol.parents.filter((parent) => parent.symbol.modifiers.has("sealed"));
  for (const parent of sealedParents) checkSealedParent(symbol, parent.symbol, scope);
  if (modifiers.has("non-sealed") && sealedParents.length === 0)
    refuse("bad-declaration", `${name} is non-sealed, but has no sealed parent.`, node.at);
  if (modifiers.has("sealed")) checkPermits(symbol, scope);
  else if (node.permits[0])
    refuse("bad-declaration", "Only a sealed type has permits.", node.permits[0].at);
}
