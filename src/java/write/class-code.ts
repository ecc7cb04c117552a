// Classes and interfaces.
import { block, lines, paragraphs } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { quote } from "../../codegen/quote";
import type { TermOf } from "../check/terms";
import { libraryTarget, SAME } from "../library/supported";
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
import { objectMethodFor } from "./call-code";
import { anonymousConstructor, classInitializer, constructorCode } from "./constructor-code";
import { hasDefaults } from "./initialization";
import { fieldDeclaration, methodCode, signatureCode } from "./member-code";
import type { CodeWriter } from "./java-module";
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

/** The methods that it has only through its own interfaces. */
function fromInterfaces(symbol: ClassSymbol): MethodSymbol[] {
  const isNew = (method: MethodSymbol): boolean =>
    method.owner.kind === "interface" &&
    method.owner !== symbol &&
    !isStatic(method) &&
    !method.modifiers.has("private") &&
    symbol.parents.slice(1).some((parent) => isSubclass(parent.symbol, method.owner));
  return symbol.parents.length > 1
    ? methodNamesIn(symbol)
        .flatMap((name) => effectiveMethods([symbol], name))
        .filter((method) => isNew(method) && (method.owner.file || libraryTarget(method) === SAME))
    : [];
}

function declaredMethods(symbol: ClassSymbol, writer: CodeWriter): MethodSymbol[] {
  const isWritten = (method: MethodSymbol): boolean =>
    method.implicit !== "values" &&
    method.implicit !== "valueOf" &&
    !objectMethodFor(method, writer);
  return methodsOf(symbol)
    .filter(isWritten)
    .sort((a, b) => a.node.at - b.node.at);
}

function plainInterface(symbol: ClassSymbol, writer: CodeWriter): Code {
  const { types } = writer.module;
  const name = types.className(symbol);
  const parents = typedInterfaces(symbol).map((parent) => types.parent(parent));
  const head = `interface ${name}${types.parameters(symbol.allParams)}${parents.length > 0 ? ` extends ${parents.join(", ")}` : ""}`;
  const methods = declaredMethods(symbol, writer).map((method) =>
    withTrivia(method.node, writer.ownedBy(method.node.at, `${signatureCode(method, writer)};`)),
  );
  const raw = types.parent({ kind: "class", symbol, args: [] });
  return lines(
    block(head, lines(...methods)),
    `const ${name} = ${writer.use("javaInterface")}<${raw}>(${quote(symbol.binaryName)}${interfacesArgument(symbol, writer)});`,
  );
}

/** Only a class that TypeScript's own name and `extends` do not describe needs this. */
function runTimeDeclaration(symbol: ClassSymbol, writer: CodeWriter): Code {
  const inheritsLibrary = ancestry(symbol).some((each) => !each.file && each.name !== "Object");
  const inheritsName = ancestry(symbol).some(
    (each) =>
      each.file &&
      (each.kind === "interface" || each.binaryName !== writer.module.classNames.get(each)),
  );
  const declare = (): string =>
    writer.use(symbol.kind === "interface" ? "declareInterface" : "declareType");
  return (
    (inheritsLibrary || inheritsName) &&
    `static { ${declare()}(this, ${quote(symbol.binaryName)}${interfacesArgument(symbol, writer)}); }`
  );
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

function classBody(symbol: ClassSymbol, writer: CodeWriter, made: TermOf<"new"> | undefined): Code {
  const { members, types, initialization } = writer.module;
  const borrowed = made ? fromInterfaces(symbol) : [];
  const fields = lines(
    symbol.kind === "interface" &&
      !initialization.isEager(symbol) &&
      hasDefaults(symbol) &&
      "static readonly hasDefaults = true;",
    brand(symbol, writer),
    symbol.isInner &&
      `${members.outerField(symbol)}: ${writer.type(selfType(symbol.enclosing!))} = null!;`,
    ...borrowed.map(
      (method) =>
        `declare ${members.of(method)}: ${types.parent(asSuper(selfType(symbol), method.owner)!)}[${quote(members.of(method))}];`,
    ),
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
  if (
    symbol.kind === "interface" &&
    members.fields.size === 0 &&
    methodsOf(symbol).every(isAbstract)
  )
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
  return withTrivia(
    node,
    writer.ownedBy(
      node.at,
      lines(
        note,
        isMerged && `interface${name} extends ${interfaces} {}`,
        block(head, classBody(symbol, writer, made)),
      ),
    ),
  );
}

/** A class in a body stays there, to see the variables around it. A static one goes to the top. */
export function localClassCode(
  symbol: ClassSymbol,
  writer: CodeWriter,
  made?: TermOf<"new">,
): Code {
  if (isStatic(symbol)) return undefined;
  let alias: string | undefined;
  writer.module.outerSelves.set(
    symbol,
    () =>
      (alias ??= writer.hoist(
        `this${writer.module.classNames.get(writer.place.owner)}`,
        (name) => `const ${name} = this;`,
      )),
  );
  return classCode(symbol, writer.module.writerIn(symbol, writer.place.scope), made);
}
