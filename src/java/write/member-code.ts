// Methods and fields, and the methods that a record gets from the compiler.
import { block, join, lines, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markEntered } from "../../codegen/marks";
import { template } from "../../codegen/quote";
import { somePart } from "../check/terms";
import type { Routine, Term, Variable } from "../check/terms";
import { byPosition } from "../dispatch/positions";
import { isMain } from "../main-method";
import { completes } from "../flow/reachability";
import { BOOLEAN, CHAR, isAbstract, isStatic, isSubclass, LONG, VOID } from "../model/java-types";
import type { FieldSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { bridgeCasts, literal, placeholder } from "./conversion-code";
import { variableWish } from "./emitted-names";
import type { CodeWriter } from "./java-module";
import { primary } from "./precedence";
import { withTrivia } from "./statement-parts";

/** In Java a class shares its private members with the classes around and inside it. */
function staysPrivate(
  { modifiers, owner }: MethodSymbol | FieldSymbol,
  writer: CodeWriter,
): boolean {
  const isAlone =
    !owner.enclosing && owner.kind !== "interface" && !writer.module.sharesPrivates.has(owner);
  return modifiers.has("private") && isAlone;
}

/** Those of the keywords that apply, each followed by a space. */
function keywords(applying: Record<string, boolean>): string {
  return Object.entries(applying)
    .map(([word, applies]) => (applies ? `${word} ` : ""))
    .join("");
}

export function parameterList(params: readonly Variable[], writer: CodeWriter): string[] {
  return params.map((param) => `${writer.declare(param)}: ${writer.type(param.type)}`);
}

function defaultValue(type: JavaType): string {
  if (type.kind !== "primitive") return "null!";
  if (type === BOOLEAN) return "false";
  if (type === LONG) return "0n";
  return type === CHAR ? '"\\0"' : "0";
}

/** An expression where no statement can precede it. What it hoists goes in a function with it. */
function isolated(term: Term, writer: CodeWriter): Code {
  const [hoisted, code] = writer.nested().hoisting((inner) => inner.code(term));
  return hoisted.length === 0
    ? code
    : ["(", block("() =>", lines(...hoisted, ["return ", code, ";"])), ")()"];
}

export function fieldDeclaration(field: FieldSymbol, writer: CodeWriter): Code {
  const { initialization, members, program } = writer.module;
  const { owner, type, constant } = field;
  const isInline = isStatic(field)
    ? initialization.isEager(owner)
    : initialization.hasInlineFields(owner);
  const given = isInline ? program.fieldValues.get(field) : undefined;
  const isSetFirst = !isStatic(field) && initialization.fieldsSetFirst(owner).includes(field);
  const initial = (): Code => {
    if (constant !== undefined) return literal(constant, type, writer).code;
    if (given) return isolated(given, writer.with({ isEarly: isStatic(field) }));
    return !isSetFirst && defaultValue(type);
  };
  const value = initial();
  const isReadOnly =
    field.modifiers.has("final") && (constant !== undefined || given !== undefined || isSetFirst);
  const modifiers = keywords({
    private: staysPrivate(field, writer),
    static: isStatic(field),
    readonly: isReadOnly,
  });
  const head = `${modifiers}${members.of(field)}: ${writer.type(type)}`;
  return withTrivia(
    field.node,
    writer.ownedBy(field.node.at, [head, value && [" = ", value], ";"]),
  );
}

function recordMethodBody({ owner, implicit }: MethodSymbol, writer: CodeWriter): Code {
  const { members, types } = writer.module;
  const fields = owner.node.components.map(({ name }) => owner.members.fields.get(name)!);
  const of = (holder: string, field: FieldSymbol): string => `${holder}.${members.of(field)}`;
  if (implicit === "toString") {
    const parts = fields.flatMap((field, at) => [
      `${at > 0 ? ", " : ""}${field.name}=`,
      { value: placeholder(primary(of("this", field)), field.type, writer) },
    ]);
    return ["return ", template(`${owner.name}[`, ...parts, "]"), ";"];
  }
  if (implicit === "hashCode") {
    const hashes = fields.map(
      (field) => writer.helper("hashAs", types.witness(field.type), of("this", field)).code,
    );
    return returning(hashes.length === 1 ? hashes[0] : writer.helper("recordHash", ...hashes).code);
  }
  const same = fields.map((field) => [
    field.type.kind === "primitive" ? "Object.is" : writer.use("equalOrBothNull"),
    `(${of("this", field)}, ${of("other", field)})`,
  ]);
  return ["return ", join([`other instanceof ${types.className(owner)}`, ...same], " && "), ";"];
}

/** Whether TypeScript sees it override a method of one of the user's classes. */
function isOverride(method: MethodSymbol, writer: CodeWriter): boolean {
  const isOfSuperclass = ({ owner, name }: MethodSymbol): boolean =>
    owner !== method.owner &&
    owner.file !== undefined &&
    owner.kind !== "interface" &&
    isSubclass(method.owner, owner) &&
    !/^(toString|equals|hashCode)$/.test(name);
  return writer.module.members.slots.get(method)!.some(isOfSuperclass);
}

function methodHead(method: MethodSymbol, params: readonly string[], writer: CodeWriter): string {
  const { members, types } = writer.module;
  const name = members.of(method) + types.parameters(method.typeParams);
  return `${name}(${params.join(", ")}): ${writer.type(method.result)}`;
}

/** The head of a method that has no body in the Java, and so no variables for its parameters. */
export function signatureCode(method: MethodSymbol, writer: CodeWriter): string {
  const params = method.node.params.map(
    ({ name }, at) => `${variableWish(name)}: ${writer.type(method.params[at]!)}`,
  );
  return methodHead(method, params, writer);
}

function methodBody(method: MethodSymbol, { params, body }: Routine, writer: CodeWriter): Code {
  const { program, members, initialization, types } = writer.module;
  const { owner, result } = method;
  // A sorted collection hands `compareTo` whatever it holds.
  const mayGetOtherTypes = program.isPolluted || method.name === "compareTo";
  const overridden = members.slots.get(method)!.map((each) => each.params);
  const casts = mayGetOtherTypes ? bridgeCasts(params, overridden, writer) : [];
  const startsClass = isStatic(method) && initialization.initializesLazily(owner);
  const isCutShort =
    result !== VOID && somePart(body, ({ kind }) => kind === "elided") && completes(body);
  return lines(
    ...casts,
    startsClass && [writer.helper("initialized", types.className(owner)).code, ";"],
    writer.statements(body.actions),
    isCutShort && `return ${writer.use("stopAt")}("A result that is left out with ...");`,
  );
}

/** A method with a body, which reports its entry and its arguments to the trace. */
function tracedMethod(
  method: MethodSymbol,
  routine: Routine,
  modifiers: string,
  writer: CodeWriter,
): Code {
  const { name, node } = method;
  const head = modifiers + methodHead(method, parameterList(routine.params, writer), writer);
  const body = methodBody(method, routine, writer);
  const reported = isMain(method) ? [] : routine.params;
  const names = reported.map((param) => writer.module.variables.get(param)!);
  const mark = writer.mark(node.at, { kind: "entry", name, isConstructor: false, method });
  return markEntered(mark, byPosition(method, "this", names), head, body);
}

/** An abstract method, or one that a record gets from the compiler. */
function methodWithoutBody(method: MethodSymbol, modifiers: string, writer: CodeWriter): Code {
  const head = modifiers + signatureCode(method, writer);
  return isAbstract(method) ? `${head};` : block(head, recordMethodBody(method, writer));
}

export function methodCode(method: MethodSymbol, outer: CodeWriter): Code {
  const writer = outer.nested().with({ isTraced: true, isSupplied: method.implicit !== undefined });
  const routine = writer.module.program.routines.get(method);
  const modifiers = keywords({
    private: staysPrivate(method, writer),
    static: isStatic(method),
    abstract: isAbstract(method),
    override: isOverride(method, writer),
  });
  const code = routine
    ? tracedMethod(method, routine, modifiers, writer)
    : methodWithoutBody(method, modifiers, writer);
  return withTrivia(method.node, writer.ownedBy(method.node.at, code));
}
