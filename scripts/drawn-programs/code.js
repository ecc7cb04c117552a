// A piece of code in both languages: `ts`, `java`, the statements that must come before it, and the
// features it uses. A value also has its static `type`, a type that it is `known` to have at run
// time, and whether it `mayBeNull`.
import { javaType } from "./type-names.js";

/** A string or a number stands for code that is the same in both languages. */
function lifted(part) {
  return typeof part === "object"
    ? part
    : { ts: `${part}`, java: `${part}`, setup: [], features: [] };
}

export function joined(parts, separator = ", ") {
  const [pieces, between] = [parts.map(lifted), lifted(separator)];
  return {
    ts: pieces.map(({ ts }) => ts).join(between.ts),
    java: pieces.map(({ java }) => java).join(between.java),
    setup: pieces.flatMap(({ setup }) => setup),
    features: pieces.flatMap(({ features }) => features),
  };
}

/** A template that reads the same in both languages, apart from its parts. */
export function code(texts, ...parts) {
  const pieces = texts.flatMap((text, at) => [text, parts[at] ?? ""]);
  return joined(pieces, "");
}

/** Two spellings of the same thing, made of the same parts. */
export function either(inTypeScript, inJava) {
  const { ts, setup, features } = lifted(inTypeScript);
  return { ts, java: lifted(inJava).java, setup, features };
}

/** Adds a feature, if there is one, to those that a piece of code uses. */
export function withFeature(feature, piece) {
  return feature ? { ...piece, features: [...piece.features, feature] } : piece;
}

export function typed(piece, { type, known = type, mayBeNull = false }) {
  return { ...lifted(piece), type, known, mayBeNull };
}

/** Statements in order, each after its setup. The Java stays on one line. */
export function statements(...parts) {
  const lines = parts.filter(Boolean).flatMap((part) => [...part.setup, { ...part, setup: [] }]);
  return joined(lines, either("\n", " "));
}

export function block(...parts) {
  const lineBreak = either("\n", " ");
  const inside = statements(...parts);
  return code`{${lineBreak}${{ ...inside, ts: inside.ts.replace(/^/gm, "  ") }}${lineBreak}}`;
}

/** The piece, with a statement that must run before it. */
export function after(statement, piece) {
  return { ...piece, setup: [statements(statement), ...piece.setup] };
}

export const typeName = (type) => either(type, javaType(type));
export const javaCast = (value, type) => code`((${typeName(type)}) ${value})`;
export const printing = (text) => code`${either("console.log", "System.out.println")}(${text});`;

export function cast(value, type) {
  return typed(either(code`(${value} as ${type})`, javaCast(value, type)), { ...value, type });
}

export function declaration(keyword, name, value, annotation) {
  if (!annotation) return code`${either(keyword, "var")} ${name} = ${value};`;
  const written = value.mayBeNull ? `${annotation} | null` : annotation;
  const head = either(`${keyword} ${name}: ${written}`, `${javaType(annotation)} ${name}`);
  return code`${head} = ${value};`;
}

export function callback(name, result) {
  const body = result.setup.length > 0 ? block(code`return ${result};`) : result;
  return code`${either(`(${name}) =>`, `${name} ->`)} ${body}`;
}
