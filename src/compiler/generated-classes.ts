// The classes and interfaces of a generated program, read from its own text so that a diagram of them cannot be wrong.
import { parse } from "@babel/parser";
import type { ClassDeclaration, Node, TSInterfaceDeclaration } from "@babel/types";
import type { Program } from "../codegen/program";
import type { Place } from "../types/problem";
import type { TypeDeclaration } from "../types/schema";

export interface GeneratedMember {
  text: string;
  /** The playground's method that it is, if it is one. */
  place: Place | undefined;
  firstLine: number;
  lastLine: number;
}

export interface GeneratedClass {
  name: string;
  /** With its type parameters. */
  title: string;
  kind: TypeDeclaration["kind"];
  parents: string[];
  fields: string[];
  methods: GeneratedMember[];
}

type Declared = ClassDeclaration | TSInterfaceDeclaration;

function classOf(declared: Declared, { text, spans }: Program): GeneratedClass {
  const source = (node: Node | null | undefined): string =>
    node ? text.slice(node.start!, node.end!) : "";
  const typeOf = (param: Node): string =>
    source("typeAnnotation" in param ? param.typeAnnotation : param).replace(/^: /, "");
  const members: Node[] = declared.body.body;
  const fields = members.flatMap((member) => {
    // What is static or only declared stands in for what TypeScript's types lack.
    const isField =
      member.type === "ClassProperty"
        ? !member.static && !member.declare
        : member.type === "TSPropertySignature";
    const line = isField && "key" in member && `${source(member.key)}: ${typeOf(member)}`;
    return line && !line.endsWith(": true") ? line : [];
  });
  const methods = members.flatMap((member): GeneratedMember | [] => {
    const isSignature = member.type === "TSMethodSignature";
    if (!isSignature && member.type !== "ClassMethod" && member.type !== "TSDeclareMethod")
      return [];
    if (member.kind === "constructor") return [];
    const params = (isSignature ? member.parameters : member.params).map(typeOf);
    const [firstLine, lastLine] = [member.loc!.start.line, member.loc!.end.line];
    const place = spans.find(
      (span) => span.line === firstLine && span.place.method !== undefined,
    )?.place;
    const result = source(isSignature ? member.typeAnnotation : member.returnType);
    return {
      text: `${source(member.key)}(${params.join(", ")})${result}`,
      place,
      firstLine,
      lastLine,
    };
  });
  const name = declared.id!.name;
  const title = name + source(declared.typeParameters);
  if (declared.type === "TSInterfaceDeclaration")
    return {
      name,
      title,
      kind: "interface",
      parents: declared.extends?.map(source) ?? [],
      fields,
      methods,
    };
  const superclass = declared.superClass
    ? [source(declared.superClass) + source(declared.superTypeParameters)]
    : [];
  const parents = [...superclass, ...(declared.implements?.map(source) ?? [])];
  return { name, title, kind: declared.abstract ? "abstract" : "class", parents, fields, methods };
}

/** Helpers and Java's library are left out. */
export function generatedClasses(program: Program): GeneratedClass[] {
  const own = program.text
    .split("\n//#region Helpers\n")[0]!
    .replace(/\/\/#region[^]*\/\/#endregion/, (library) => library.replace(/./g, " "));
  const { body } = parse(own, {
    sourceType: "module",
    plugins: ["typescript"],
    errorRecovery: true,
  }).program;
  return body
    .map((statement) =>
      statement.type === "ExportNamedDeclaration" ? statement.declaration : statement,
    )
    .filter((each) => each?.type === "ClassDeclaration" || each?.type === "TSInterfaceDeclaration")
    .map((declared) => classOf(declared, program));
}
