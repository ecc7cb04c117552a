// What a sealed type and its subclasses must say about one another.
import { typeText } from "../model/type-texts";
import type { ClassSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { Scope } from "./scope";
import { resolveType } from "./type-names";

function checkSealedParent(symbol: ClassSymbol, parent: ClassSymbol): void {
  const { name, node, modifiers } = symbol;
  const { permits } = parent.node;
  const isListed = permits.some((each) => each.kind === "named" && each.name === name);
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
  const names = node.permits.map((each) => (each.kind === "named" ? each.name : ""));
  if (new Set(names).size < names.length)
    refuse("bad-declaration", "A class is permitted twice.", node.permits.at(-1)!.at);
  for (const written of node.permits) {
    const type = resolveType(written, scope.parent!);
    if (type.kind !== "class" || !subclasses.includes(type.symbol))
      refuse(
        "bad-declaration",
        `${typeText(type)} is permitted, but does not inherit from ${name}.`,
        written.at,
      );
  }
  if (subclasses.length === 0)
    refuse("bad-declaration", `${name} is sealed, so it needs at least one subclass.`, node.at);
}

export function checkSealed(symbol: ClassSymbol, scope: Scope): void {
  const { name, node, modifiers } = symbol;
  const sealedParents = symbol.parents.filter((parent) => parent.symbol.modifiers.has("sealed"));
  for (const parent of sealedParents) checkSealedParent(symbol, parent.symbol);
  if (modifiers.has("non-sealed") && sealedParents.length === 0)
    refuse("bad-declaration", `${name} is non-sealed, but has no sealed parent.`, node.at);
  if (modifiers.has("sealed")) checkPermits(symbol, scope);
  else if (node.permits[0])
    refuse("bad-declaration", "Only a sealed type has permits.", node.permits[0].at);
}
