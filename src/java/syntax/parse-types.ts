// Reads types, modifiers and parameters.
import { LIMITS } from "../../types/limits";
import { refuse, refuseUnsupported } from "../refusal";
import { checkAnnotations, refuseIfUnknown } from "./annotations";
import type { Cursor } from "./cursor";
import { PRIMITIVE_NAMES } from "./syntax-tree";
import type {
  Annotation,
  Modified,
  NamedType,
  Parameter,
  PrimitiveName,
  TypeNode,
  TypeParameterNode,
} from "./syntax-tree";

const PRIMITIVES = new Set<string>(PRIMITIVE_NAMES);
const MODIFIERS = new Set(
  `public protected private static abstract final native synchronized transient volatile strictfp
   default`.split(/\s+/),
);

export function isPrimitiveAt(cursor: Cursor, ahead = 0): boolean {
  return PRIMITIVES.has(cursor.peek(ahead).text);
}

/** Like `afterType`, for the `<...>` that starts `start` tokens ahead. */
function afterTypeArguments(cursor: Cursor, start: number): number {
  for (let ahead = start, depth = 0; depth <= LIMITS.javaNesting * 2; ahead++) {
    const { text } = cursor.peek(ahead);
    if (text === "<") depth++;
    else if (text === ">" && --depth === 0) return ahead + 1;
    else if (
      !cursor.isName(ahead) &&
      !PRIMITIVES.has(text) &&
      !/^([>.,?[\]@]|extends|super)$/.test(text)
    )
      break;
  }
  return -1;
}

/**
 * Looks past the type that starts `start` tokens ahead, and gives how many tokens ahead the one
 * after it is. Gives -1 if no type starts there.
 */
export function afterType(cursor: Cursor, start = 0): number {
  let ahead = start + 1;
  if (!isPrimitiveAt(cursor, start)) {
    if (!cursor.isName(start)) return -1;
    for (; ; ahead += 2) {
      if (cursor.is("<", ahead)) ahead = afterTypeArguments(cursor, ahead);
      if (ahead < 0) return -1;
      if (!cursor.is(".", ahead) || !cursor.isName(ahead + 1)) break;
    }
  }
  while (cursor.is("[", ahead) && cursor.is("]", ahead + 1)) ahead += 2;
  return ahead;
}

function typeArgument(cursor: Cursor): TypeNode {
  const at = cursor.token.start;
  if (!cursor.take("?")) return parseType(cursor);
  const isSuper = cursor.take("super");
  if (!isSuper && !cursor.take("extends")) return { kind: "wildcard", at };
  return { kind: "wildcard", at, isSuper, bound: parseType(cursor) };
}

export function parseTypeArguments(cursor: Cursor): TypeNode[] | undefined {
  if (!cursor.take("<")) return undefined;
  const args = cursor.is(">") ? [] : cursor.list(() => typeArgument(cursor));
  cursor.expect(">");
  return args;
}

function parseNamedType(cursor: Cursor): NamedType {
  let type: NamedType | undefined;
  do {
    cursor.deepen();
    const { text: name, start: at } = cursor.name();
    type = { kind: "named", at, name, qualifier: type, args: parseTypeArguments(cursor) };
  } while (cursor.is(".") && cursor.isName(1) && cursor.take("."));
  return type;
}

export function parseElementType(cursor: Cursor): TypeNode {
  while (cursor.is("@")) refuseIfUnknown(annotation(cursor));
  const at = cursor.token.start;
  if (isPrimitiveAt(cursor))
    return { kind: "primitive", at, name: cursor.next().text as PrimitiveName };
  return cursor.isName() ? parseNamedType(cursor) : cursor.unexpected("A type");
}

/** Reads any `[]` that follow, and gives the type with a dimension for each. */
export function withBrackets(cursor: Cursor, element: TypeNode): TypeNode {
  if (!cursor.is("[") || !cursor.is("]", 1)) return element;
  cursor.index += 2;
  return cursor.nested(() => withBrackets(cursor, { kind: "array", at: element.at, element }));
}

export function parseType(cursor: Cursor): TypeNode {
  return cursor.nested(() => withBrackets(cursor, parseElementType(cursor)));
}

export function parseTypeParameters(cursor: Cursor): TypeParameterNode[] {
  if (!cursor.take("<")) return [];
  const params = cursor.list(() => {
    const { text: name, start: at } = cursor.name();
    return {
      at,
      name,
      bounds: cursor.take("extends") ? cursor.list(() => parseType(cursor), "&") : [],
    };
  });
  cursor.expect(">");
  return params;
}

/** An annotation's arguments change nothing in a run, so they are skipped. */
function annotation(cursor: Cursor): Annotation {
  const at = cursor.next().start;
  const name = cursor.list(() => cursor.name().text, ".").at(-1)!;
  let depth = cursor.take("(") ? 1 : 0;
  while (depth > 0) {
    if (cursor.token.kind === "end") cursor.expect(")");
    const { text } = cursor.next();
    if (text === "(") depth++;
    if (text === ")") depth--;
  }
  return { name, at, end: cursor.end };
}

/** `sealed` and `non-sealed` are modifiers only before a declaration. */
function modifierAt(cursor: Cursor): [modifier: string, tokens: number] | undefined {
  const { text } = cursor.token;
  if (text === "non" && cursor.is("-", 1) && cursor.is("sealed", 2)) return ["non-sealed", 3];
  if (text === "sealed" && cursor.peek(1).kind === "keyword" && !cursor.is("instanceof", 1))
    return [text, 1];
  return MODIFIERS.has(text) ? [text, 1] : undefined;
}

export function startsWithModifier(cursor: Cursor): boolean {
  return cursor.is("@") || modifierAt(cursor) !== undefined;
}

export function parseModifiers(cursor: Cursor): Modified {
  const { start: at, comments, followsBlank } = cursor.token;
  const modified: Modified = {
    at,
    start: at,
    modifiers: new Set(),
    annotations: [],
    comments,
    followsBlank,
  };
  for (;;) {
    const [modifier, tokens] = modifierAt(cursor) ?? [];
    if (modifier !== undefined) {
      if (modified.modifiers.has(modifier))
        refuse("syntax", `${modifier} is there twice.`, cursor.token.start);
      modified.modifiers.add(modifier);
      cursor.index += tokens!;
    } else if (cursor.is("@") && !cursor.is("interface", 1)) {
      modified.annotations.push(annotation(cursor));
      if (modified.modifiers.size === 0) modified.start = cursor.token.start;
    } else return modified;
  }
}

/** Whether a variable is final, which is all that its modifiers can say. */
export function isFinalVariable({ modifiers, annotations, start }: Modified): boolean {
  checkAnnotations(annotations, "variable");
  const other = [...modifiers].find((modifier) => modifier !== "final");
  if (other) refuse("syntax", `A parameter or a local variable cannot be ${other}.`, start);
  return modifiers.has("final");
}

export function parseParameter(cursor: Cursor): Parameter {
  const isFinal = isFinalVariable(parseModifiers(cursor));
  const declared = parseType(cursor);
  const isVarargs = cursor.take("...");
  if (cursor.is("this")) refuseUnsupported("A receiver parameter", cursor.token.start);
  const { text: name, start: at } = cursor.name();
  if (isVarargs && cursor.is(","))
    refuse("syntax", `Only the last parameter can have ..., and ${name} is not last.`, at);
  const type: TypeNode = isVarargs
    ? { kind: "array", at, element: declared }
    : withBrackets(cursor, declared);
  return { at, name, type, isFinal, isVarargs };
}
