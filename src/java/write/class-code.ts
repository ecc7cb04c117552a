// Classes and interfaces.
import { block, lines, paragraphs } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { quote } from "../../codegen/quote";
import type { TermOf } from "../check/terms";
import { libraryTemplate, SAME } from "../library/supported";
import { abstractMethodsOf, effectiveMethods, methodNamesIn } from "../model/members";
import { asSuper } from "../model/substitution";
import {
  ancestry,
  isAbstract,
  isObject,
  isStatic,
  isSubclass,
  methodsOf,
  selfType,
} from "../model/java-types";
import type { ClassSymbol, ClassType, MethodSymbol } from "../model/java-types";
import { isEnumLookup, objectMethodFor } from "./call-code";
import { anonymousConstructor, classInitializer, constructorCode } from "./constructor-code";
import { hasDefaults } from "./initialization";
import type { CodeWriter } from "./java-module";
import { fieldDeclaration, methodCode, signatureCode } from "./member-code";
import { withTrivia } from "./statement-parts";

/** Serializable and Cloneable have no members, and are no more than `unknown` to TypeScript. */
function typedInterfaces({ parents }: ClassSymbol): ClassType[] {
  return parents
    .slice(1)
    .filter(({ symbol }) => symbol.file || !/^(Serializable|Cloneable)$/.test(symbol.name));
}

/** The last argument of a call that declares the class at run time, with its comma. */
function interfacesArgument({ parents }: ClassSymbol, writer: CodeWriter): string {
  const witnesses = parents.slice(1).map((parent) => writer.module.types.witness(parent));
  return witnesses.length > 0 ? `, [${witnesses.join(", ")}]` : "";
}

/** The methods that the class does not declare, and has from the interfaces that it names. */
function fromInterfaces(symbol: ClassSymbol): MethodSymbol[] {
  const isNew = (method: MethodSymbol): boolean =>
    method.owner.kind === "interface" &&
    method.owner !== symbol &&
    !isStatic(method) &&
    !method.modifiers.has("private") &&
    symbol.parents.slice(1).some((parent) => isSubclass(parent.symbol, method.owner));
  if (symbol.parents.length <= 1) return [];
  return methodNamesIn(symbol)
    .flatMap((name) => effectiveMethods([symbol], name))
    .filter((method) => isNew(method) && (method.owner.file || libraryTemplate(method) === SAME));
}

function declaredMethods(symbol: ClassSymbol, writer: CodeWriter): MethodSymbol[] {
  const isWritten = (method: MethodSymbol): boolean =>
    !isEnumLookup(method) && !objectMethodFor(method, writer);
  return methodsOf(symbol)
    .filter(isWritten)
    .sort((a, b) => a.node.at - b.node.at);
}

/** An interface without code: a TypeScript interface, and a value for casts and tests. */
function plainInterface(symbol: ClassSymbol, writer: CodeWriter): Code {
  const { types } = writer.module;
  const name = types.className(symbol);
  const parents = typedInterfaces(symbol).map((parent) => types.parent(parent));
  const extension = parents.length > 0 ? ` extends ${parents.join(", ")}` : "";
  const head = `interface ${name}${types.parameters(symbol.allParams)}${extension}`;
  const methods = declaredMethods(symbol, writer).map((method) =>
    withTrivia(method.node, writer.ownedBy(method.node.at, `${signatureCode(method, writer)};`)),
  );
  const raw = types.parent({ kind: "class", symbol, args: [] });
  const args = quote(symbol.binaryName) + interfacesArgument(symbol, writer);
  return lines(
    block(head, lines(...methods)),
    `const ${name} = ${writer.use("javaInterface")}<${raw}>(${args});`,
  );
}

/**
 * Tells the library the class's Java name and interfaces. It is left out where the TypeScript
 * class's own name and `extends` say it all.
 */
function runTimeDeclaration(symbol: ClassSymbol, writer: CodeWriter): Code {
  const inheritsLibrary = ancestry(symbol).some((each) => !each.file && each.name !== "Object");
  const inheritsName = ancestry(symbol).some(
    (each) =>
      each.file &&
      (each.kind === "interface" || each.binaryName !== writer.module.classNames.get(each)),
  );
  if (!inheritsLibrary && !inheritsName) return undefined;
  const declare = writer.use(symbol.kind === "interface" ? "declareInterface" : "declareType");
  const args = quote(symbol.binaryName) + interfacesArgument(symbol, writer);
  return `static { ${declare}(this, ${args}); }`;
}

/**
 * TypeScript compares classes by their members, so `instanceof` needs one that only this class has.
 */
function brand(symbol: ClassSymbol, writer: CodeWriter): Code {
  const { members, program, types } = writer.module;
  const isOwn = (method: MethodSymbol): boolean =>
    !isStatic(method) && members.slots.get(method)!.every(({ owner }) => isSubclass(owner, symbol));
  const hasOwn =
    methodsOf(symbol).some(isOwn) ||
    [...symbol.members.fields.values()].some((field) => !isStatic(field));
  return (
    program.tested.has(symbol) &&
    !hasOwn &&
    `declare readonly $${types.className(symbol)}: true; // tells look-alikes apart`
  );
}

/** An anonymous class cannot merge with an interface, so it declares each inherited method. */
function inheritedDeclaration(
  method: MethodSymbol,
  symbol: ClassSymbol,
  { module }: CodeWriter,
): Code {
  const name = module.members.of(method);
  const source = module.types.parent(asSuper(selfType(symbol), method.owner)!);
  return `declare ${name}: ${source}[${quote(name)}];`;
}

function classBody(symbol: ClassSymbol, writer: CodeWriter, made: TermOf<"new"> | undefined): Code {
  const { members, initialization } = writer.module;
  const inherited = made ? fromInterfaces(symbol) : [];
  const fields = lines(
    symbol.kind === "interface" &&
      !initialization.isEager(symbol) &&
      hasDefaults(symbol) &&
      "static readonly hasDefaults = true;",
    brand(symbol, writer),
    symbol.isInner &&
      `${members.outerField(symbol)}: ${writer.type(selfType(symbol.enclosing!))} = null!;`,
    ...inherited.map((method) => inheritedDeclaration(method, symbol, writer)),
    ...[...symbol.members.fields.values()].map((field) => fieldDeclaration(field, writer)),
  );
  return paragraphs([
    runTimeDeclaration(symbol, writer),
    fields,
    classInitializer(symbol, writer),
    made ? anonymousConstructor(symbol, made, writer) : undefined,
    ...symbol.members.constructors.map((constructor) => constructorCode(constructor, writer)),
    ...declaredMethods(symbol, writer).map((method) => methodCode(method, writer)),
  ]);
}

/** `made` is the `new` of an anonymous class. */
export function classCode(symbol: ClassSymbol, writer: CodeWriter, made?: TermOf<"new">): Code {
  const { types } = writer.module;
  const { node, members, parents } = symbol;
  const hasNoCode = members.fields.size === 0 && methodsOf(symbol).every(isAbstract);
  if (symbol.kind === "interface" && hasNoCode)
    return withTrivia(node, writer.ownedBy(node.at, plainInterface(symbol, writer)));
  const name = made ? "" : ` ${types.className(symbol)}${types.parameters(symbol.allParams)}`;
  const interfaces = typedInterfaces(symbol)
    .map((parent) => types.parent(parent))
    .join(", ");
  // A class takes what it does not declare itself from an interface of the same name.
  const isMerged =
    !made &&
    interfaces !== "" &&
    (symbol.kind === "interface" || fromInterfaces(symbol).length > 0);
  const head = [
    !made && (isAbstract(symbol) || abstractMethodsOf(symbol).length > 0) && "abstract ",
    `class${name}`,
    !isObject(parents[0]!) && ` extends ${types.parent(parents[0]!)}`,
    interfaces !== "" && !isMerged && ` implements ${interfaces}`,
  ];
  const note =
    symbol.kind === "interface" &&
    "// An interface with code of its own. Classes implement it, and never extend it.";
  const merged = isMerged && `interface${name} extends ${interfaces} {}`;
  const code = lines(note, merged, block(head, classBody(symbol, writer, made)));
  return withTrivia(node, writer.ownedBy(node.at, code));
}

/** A class in a body stays there, to see the variables around it. A static one goes to the top. */
export function localClassCode(
  symbol: ClassSymbol,
  writer: CodeWriter,
  made?: TermOf<"new">,
): Code {
  if (isStatic(symbol)) return undefined;
  // The class has a `this` of its own, so the outer one gets a variable when it is first needed.
  const wish = `this${writer.module.classNames.get(writer.place.owner)}`;
  let alias: string | undefined;
  const outerSelf = (): string => (alias ??= writer.hoist(wish, (name) => `const ${name} = this;`));
  writer.module.outerSelves.set(symbol, outerSelf);
  return classCode(symbol, writer.module.writerIn(symbol, writer.place.scope), made);
}
