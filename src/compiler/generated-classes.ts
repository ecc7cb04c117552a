// The classes and interfaces of a generated program. They are read from its text, so that a diagram
// of them cannot be wrong.
import { parse } from "@babel/parser";
import type { ClassDeclaration, Node, TSInterfaceDeclaration } from "@babel/types";
import { withoutHelpers } from "../codegen/program";
import type { Program } from "../codegen/program";
import type { Place } from "../types/problem";
import type { TypeDeclaration } from "../types/type-schemas";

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

function sourceOf(node: Node | null | undefined, { text }: Program): string {
  return node ? text.slice(node.start!, node.end!) : "";
}

function typeOf(node: Node, program: Program): string {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : node;
  return sourceOf(annotation, program).replace(/^: /, "");
}

/** Static fields, declared ones and brands only make up for TypeScript's structural types. */
function fieldOf(member: Node, program: Program): string | undefined {
  const isField =
    member.type === "TSPropertySignature" ||
    (member.type === "ClassProperty" && !member.static && !member.declare);
  if (!isField) return undefined;
  const type = typeOf(member, program);
  const isBrand = type === "true";
  return isBrand ? undefined : `${sourceOf(member.key, program)}: ${type}`;
}

function methodOf(member: Node, program: Program): GeneratedMember | undefined {
  const isSignature = member.type === "TSMethodSignature";
  const isMethod =
    isSignature || member.type === "ClassMethod" || member.type === "TSDeclareMethod";
  if (!isMethod || member.kind === "constructor") return undefined;
  const params = (isSignature ? member.parameters : member.params).map((param) =>
    typeOf(param, program),
  );
  const result = sourceOf(isSignature ? member.typeAnnotation : member.returnType, program);
  const [firstLine, lastLine] = [member.loc!.start.line, member.loc!.end.line];
  const span = program.spans.find(
    ({ line, place }) => line === firstLine && place.method !== undefined,
  );
  const text = `${sourceOf(member.key, program)}(${params.join(", ")})${result}`;
  return { text, place: span?.place, firstLine, lastLine };
}

function classOf(declared: Declared, program: Program): GeneratedClass {
  const source = (node: Node | null | undefined): string => sourceOf(node, program);
  const members: Node[] = declared.body.body;
  const fields = members.flatMap((member) => fieldOf(member, program) ?? []);
  const methods = members.flatMap((member) => methodOf(member, program) ?? []);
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
  const own = withoutHelpers(program.text).replace(/\/\/#region[^]*\/\/#endregion/, (library) =>
    library.replace(/./g, " "),
  );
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
