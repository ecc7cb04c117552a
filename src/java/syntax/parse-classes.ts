// Reads classes and their members.
import { insertion, refuse, refuseUnsupported } from "../refusal";
import type { Cursor } from "./cursor";
import { parseArguments } from "./parse-expressions";
import { parseBlock, parseDeclarator } from "./parse-statements";
import {
  parseModifiers,
  parseParameter,
  parseType,
  parseTypeParameters,
  withBrackets,
} from "./parse-types";
import type {
  ClassKind,
  ClassNode,
  Expression,
  FieldNode,
  InitializerNode,
  Member,
  MethodNode,
  Modified,
  NamedType,
  TypeNode,
} from "./syntax-tree";

/** The modifiers of a declaration that the compiler supplies. */
export function unmodified(at: number, ...modifiers: string[]): Modified {
  return { at, start: at, modifiers: new Set(modifiers), annotations: [] };
}

export function emptyClass(modified: Modified, kind: ClassKind, name: string): ClassNode {
  return {
    ...modified,
    kind,
    name,
    typeParams: [],
    interfaces: [],
    permits: [],
    components: [],
    members: [],
    close: 0,
  };
}

/** A constant is read as the field that it stands for: `static final Colour RED = new Colour()`. */
function enumConstant(cursor: Cursor, owner: ClassNode): FieldNode {
  const { annotations, comments, followsBlank } = parseModifiers(cursor);
  const { text: name, start: at } = cursor.name();
  const type: NamedType = { kind: "named", at, name: owner.name };
  const args = cursor.is("(") ? parseArguments(cursor) : [];
  const body = cursor.is("{") ? parseAnonymousClass(cursor) : undefined;
  const initializer: Expression = { kind: "new", at, start: at, end: cursor.end, type, args, body };
  const modified = {
    ...unmodified(at, "public", "static", "final"),
    annotations,
    comments,
    followsBlank,
  };
  return { ...modified, kind: "field", name, type, initializer, isEnumConstant: true };
}

function withBody(cursor: Cursor, declared: ClassNode): ClassNode {
  cursor.expect("{");
  if (declared.kind === "enum") {
    if (!cursor.isName() && !/^[@;}]$/.test(cursor.token.text))
      cursor.unexpected("The enum's constants, or a ; for none,");
    while (cursor.isName() || cursor.is("@")) {
      declared.members.push(enumConstant(cursor, declared));
      if (!cursor.take(",")) break;
    }
    if (!cursor.is("}")) cursor.expect(";");
  }
  while (!cursor.is("}"))
    declared.members.push(...cursor.nested(() => parseMember(cursor, declared)));
  declared.close = cursor.next().start;
  return declared;
}

export function parseAnonymousClass(cursor: Cursor): ClassNode {
  return withBody(cursor, emptyClass(unmodified(cursor.token.start), "class", ""));
}

/** Reads a class whose modifiers have been read. Undefined if no class starts here. */
export function parseClassAfter(cursor: Cursor, modified: Modified): ClassNode | undefined {
  const { text, start: at } = cursor.token;
  if (text === "@") refuseUnsupported("Declaring an annotation", at);
  const isRecord =
    text === "record" && cursor.isName(1) && (cursor.is("(", 2) || cursor.is("<", 2));
  if (!isRecord && !/^(class|interface|enum)$/.test(text)) return undefined;
  const declared = emptyClass(
    { ...modified, at },
    cursor.next().text as ClassKind,
    cursor.name().text,
  );
  if (/^(var|yield|record|sealed|permits)$/.test(declared.name))
    refuse("syntax", `A type cannot be called ${declared.name}.`, at);
  const typesAfter = (word: string): TypeNode[] =>
    cursor.take(word) ? cursor.list(() => parseType(cursor)) : [];
  if (text !== "enum") declared.typeParams = parseTypeParameters(cursor);
  if (isRecord) declared.components = cursor.parenthesized(() => parseParameter(cursor));
  if (text === "class" && cursor.take("extends")) {
    declared.superclass = parseType(cursor);
    if (cursor.is(","))
      refuse(
        "syntax",
        "A class extends only one class. It can implement many interfaces.",
        cursor.end,
      );
  }
  declared.interfaces = typesAfter(text === "interface" ? "extends" : "implements");
  declared.permits = typesAfter("permits");
  return withBody(cursor, declared);
}

function method(
  cursor: Cursor,
  head: Modified & Pick<MethodNode, "kind" | "typeParams" | "result">,
): MethodNode {
  const { text: name, start: at } = cursor.name();
  const isCompact = cursor.is("{");
  const params = isCompact ? [] : cursor.parenthesized(() => parseParameter(cursor));
  const result = head.result && withBrackets(cursor, head.result);
  const thrown = cursor.take("throws") ? cursor.list(() => parseType(cursor)) : [];
  const body = cursor.is("{") ? parseBlock(cursor) : undefined;
  if (!body) cursor.expect(";");
  return { ...head, at, name, params, result, thrown, body, isCompact };
}

function initializer(cursor: Cursor, modified: Modified): InitializerNode {
  const other = [...modified.modifiers].find((modifier) => modifier !== "static");
  if (other) refuse("syntax", `An initializer block cannot be ${other}.`, cursor.token.start);
  return { ...modified, kind: "initializer", body: parseBlock(cursor) };
}

/** A list, since one declaration may have several fields, and a stray `;` or `...` has none. */
export function parseMember(cursor: Cursor, owner: ClassNode): Member[] {
  if (cursor.take(";") || cursor.take("...")) return [];
  const modified = parseModifiers(cursor);
  const inner = parseClassAfter(cursor, modified);
  if (inner) return [inner];
  if (cursor.is("{")) return [initializer(cursor, modified)];
  const typeParams = parseTypeParameters(cursor);
  const { text, start } = cursor.token;
  if (cursor.isName() && (cursor.is("(", 1) || (owner.kind === "record" && cursor.is("{", 1)))) {
    if (text === owner.name && owner.kind !== "interface")
      return [method(cursor, { ...modified, kind: "constructor", typeParams })];
    if (text === owner.name || (owner.name === "" && /^[A-Z]/.test(text)))
      refuse(
        "syntax",
        `An ${owner.name === "" ? "anonymous class" : "interface"} cannot have a constructor.`,
        start,
      );
    const message = `${text} needs a result type, such as void. Only a constructor has none, and it has its class's name.`;
    refuse("syntax", message, start, insertion("Add void", start, "void "));
  }
  const type = parseType(cursor);
  if (cursor.is("(") || cursor.is("="))
    refuse(
      "syntax",
      "A statement cannot stand directly in a class. Put it in a method.",
      cursor.end,
    );
  if (cursor.is("(", 1))
    return [method(cursor, { ...modified, kind: "method", typeParams, result: type })];
  const declarators = cursor.list(() => parseDeclarator(cursor, type));
  if (typeParams.length > 0) cursor.expect("(");
  cursor.expect(";");
  return declarators.map((declarator, index) => ({
    ...modified,
    ...(index > 0 && { comments: undefined, followsBlank: false }),
    ...declarator,
    kind: "field",
    modifiers: new Set(modified.modifiers),
  }));
}
