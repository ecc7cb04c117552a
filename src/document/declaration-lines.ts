// Reads a type, a field or an operation from one line of TypeScript or of Java.
import { variableFor } from "../codegen/names";
import type { Param } from "../mechanisms/operation";
import { erased, normalized } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";
import type { Field, TypeDeclaration, TypeParam, Value } from "../types/type-schemas";

export type DeclarationLine =
  | {
      kind: "type";
      name: string;
      /** Absent where the line does not say. */
      typeKind?: TypeDeclaration["kind"];
      params: TypeParam[];
      extended: TypeName[];
      implemented: TypeName[];
      fields: Field[];
    }
  | { kind: "field"; field: Field }
  | {
      kind: "operation";
      name: string;
      params: Param[];
      returns?: TypeName;
      /** False where the line gives only types, as in `meet(Dog, Cat)`. */
      namesParams: boolean;
    };

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const pattern = (source: string): RegExp => new RegExp(`^${source}$`, "u");
const TYPE_HEAD = String.raw`(abstract )?(class |interface )?(${NAME}) ?(?:<([^<>]*)>)?`;
const PARENTS = String.raw`(?: extends (.+?))?(?: implements (.+?))?`;
const TYPE = pattern(String.raw`${TYPE_HEAD}${PARENTS} ?(?:\{(.*)\})?`);
const OPERATION = pattern(String.raw`(?:([^=]+) )?(${NAME}) ?\((.*)\) ?(?:: ?(.+))?`);
const NAME_FIRST = pattern(String.raw`(${NAME}) ?: ?(.+)`);
const TYPE_FIRST = pattern(String.raw`(${NAME}(?:<.*>)?[\[\]?]*) (${NAME})`);

const FROM_JAVA = new Map(
  Object.entries({
    string: "String char Character",
    number: "int long short byte float double Integer Long Short Byte Float Double",
    boolean: "Boolean",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours])),
);

/** Whether the playground has a type of this name. If so, the name is not read as Java's. */
type IsOwn = (name: string) => boolean;

function typeIn(text: string, isOwn: IsOwn): TypeName {
  const ours = text.replace(/\w+/g, (word) => (isOwn(word) ? word : (FROM_JAVA.get(word) ?? word)));
  const listed = isOwn("List") ? ours : ours.replace(/^\s*List<(.*)>\s*$/, "$1[]");
  return normalized(listed.replace(/\s*\|\s*null\s*$/, "?"));
}

/** Splits at the commas and semicolons that are outside brackets and quotes. */
function partsOf(text = ""): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of text.matchAll(/"[^"]*"|'[^']*'|./gsu)) {
    depth += Number("<[{".includes(piece)) - Number(">]}".includes(piece));
    if (depth === 0 && ",;".includes(piece)) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Reads `name: Type` or `Type name`. */
function paramIn(text: string, isOwn: IsOwn): Param | undefined {
  const [, name, type] = NAME_FIRST.exec(text) ?? [];
  if (name && type) return { name, type: typeIn(type, isOwn) };
  const [, first, second] = TYPE_FIRST.exec(text) ?? [];
  return first && second ? { name: second, type: typeIn(first, isOwn) } : undefined;
}

function literal(text: string): Value | undefined {
  try {
    return /^'.*'$/.test(text) ? text.slice(1, -1) : (JSON.parse(text) as Value);
  } catch {
    return undefined;
  }
}

function fieldIn(text: string, isOwn: IsOwn): Field | undefined {
  const [, head = "", written] =
    /^(?:(?:public|private|protected|final|readonly) )*([^=]*?)(?: ?= ?(.+))?$/.exec(text) ?? [];
  const value = written === undefined ? undefined : literal(written);
  if (written !== undefined && value === undefined) return undefined;
  const isInferred = pattern(NAME).test(head) && value !== undefined && typeof value !== "object";
  const field = isInferred ? { name: head, type: typeof value } : paramIn(head, isOwn);
  return field && (value === undefined ? field : { ...field, default: value });
}

function operationIn(text: string, isOwn: IsOwn): DeclarationLine | undefined {
  const [, before, name, list, returns = before] =
    OPERATION.exec(text.replace(/^function | ?\{ ?\}$/g, "")) ?? [];
  if (name === undefined) return undefined;
  const params: Param[] = [];
  for (const part of partsOf(list)) {
    const type = typeIn(part, isOwn);
    const isTaken = (each: string): boolean =>
      each === name || params.some((param) => param.name === each);
    params.push(
      paramIn(part, isOwn) ?? { name: firstFree(variableFor(erased(type)), isTaken), type },
    );
  }
  const namesParams = partsOf(list).some((part) => paramIn(part, isOwn));
  return {
    kind: "operation",
    name,
    params,
    returns: returns && typeIn(returns, isOwn),
    namesParams,
  };
}

function typeKindOf(
  keyword: string | undefined,
  isAbstract: boolean,
): TypeDeclaration["kind"] | undefined {
  if (keyword === "interface ") return "interface";
  if (isAbstract) return "abstract";
  return keyword === undefined ? undefined : "class";
}

function typeDeclarationIn(text: string, isOwn: IsOwn): DeclarationLine | undefined {
  const [, abstract, keyword, name, variables, extended, implemented, members] =
    TYPE.exec(text) ?? [];
  const fields = partsOf(members).map((part) => fieldIn(part, isOwn));
  if (name === undefined || fields.includes(undefined)) return undefined;
  const params = partsOf(variables).map((part) => {
    const [variable, bound] = part.split(" extends ");
    return { name: variable!, ...(bound && { bound: typeIn(bound, isOwn) }) };
  });
  return {
    kind: "type",
    name,
    params,
    fields: fields as Field[],
    typeKind: typeKindOf(keyword, abstract !== undefined),
    extended: partsOf(extended).map(normalized),
    implemented: partsOf(implemented).map(normalized),
  };
}

/** Undefined for a line that declares no type, field or operation. */
export function readDeclarationLine(line: string, isOwn: IsOwn): DeclarationLine | undefined {
  const text = line
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^((public|static) )+| ?[;{]$/g, "");
  const type = typeDeclarationIn(text, isOwn);
  if (type) return type;
  const field = text.split("=")[0]!.includes("(") ? undefined : fieldIn(text, isOwn);
  return field ? { kind: "field", field } : operationIn(text, isOwn);
}
