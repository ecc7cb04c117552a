// Methods and fields, and the methods that a record gets from the compiler.
import { block, join, lines, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markEntered } from "../../codegen/marks";
import { template } from "../../codegen/quote";
import { holds } from "../check/terms";
import type { Term, Variable } from "../check/terms";
import { isMain } from "../main-method";
import { completes } from "../flow/reachability";
import { BOOLEAN, CHAR, isAbstract, isStatic, isSubclass, LONG, VOID } from "../model/java-types";
import type { FieldSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { bridgeCasts, literal, placeholder } from "./conversion-code";
import { variableWish } from "./emitted-names";
import { primary } from "./java-module";
import type { CodeWriter } from "./java-module";
import { withTrivia } from "./statement-parts";

/** In Java a class shares its private members with the classes around and inside it. */
function privacy({ modifiers, owner }: MethodSymbol | FieldSymbol, writer: CodeWriter): string {
  const isAlone =
    !owner.enclosing && owner.kind !== "interface" && !writer.module.sharesPrivates.has(owner);
  return modifiers.has("private") && isAlone ? "private " : "";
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

/** For a place where no statement can go first: what it hoists goes into a function around it. */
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
  const head = `${privacy(field, writer)}${isStatic(field) ? "static " : ""}${isReadOnly ? "readonly " : ""}${members.of(field)}: ${writer.type(type)}`;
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

function overrideKeyword(method: MethodSymbol, writer: CodeWriter): string {
  const isOfSuperclass = ({ owner, name }: MethodSymbol): boolean =>
    owner !== method.owner &&
    owner.file !== undefined &&
    owner.kind !== "interface" &&
    isSubclass(method.owner, owner) &&
    !/^(toString|equals|hashCode)$/.test(name);
  return writer.module.members.slots.get(method)!.some(isOfSuperclass) ? "override " : "";
}

/** As an interface or an abstract class declares it. */
export function signatureCode(method: MethodSymbol, writer: CodeWriter): string {
  const params = method.node.params.map(
    ({ name }, at) => `${variableWish(name)}: ${writer.type(method.params[at]!)}`,
  );
  return `${writer.module.members.of(method)}${writer.module.types.parameters(method.typeParams)}(${params.join(", ")}): ${writer.type(method.result)}`;
}

export function methodCode(method: MethodSymbol, outer: CodeWriter): Code {
  const { program, members, initialization, types } = outer.module;
  const { node, owner, result } = method;
  const writer = outer.nested().with({ isTraced: true, isSupplied: method.implicit !== undefined });
  const routine = program.routines.get(method);
  const keywords = `${privacy(method, writer)}${isStatic(method) ? "static " : ""}${isAbstract(method) ? "abstract " : ""}${overrideKeyword(method, writer)}`;
  if (!routine) {
    const head = keywords + signatureCode(method, writer);
    return withTrivia(
      node,
      writer.ownedBy(
        node.at,
        isAbstract(method) ? `${head};` : block(head, recordMethodBody(method, writer)),
      ),
    );
  }
  const head = `${keywords}${members.of(method)}${types.parameters(method.typeParams)}(${parameterList(routine.params, writer).join(", ")}): ${writer.type(result)}`;
  // A sorted collection hands `compareTo` whatever it holds.
  const casts =
    program.isPolluted || method.name === "compareTo"
      ? bridgeCasts(
          routine.params,
          members.slots.get(method)!.map(({ params }) => params),
          writer,
        )
      : [];
  const startsClass = isStatic(method) &&
    initialization.initializesLazily(owner) && [
      writer.helper("initialized", types.className(owner)).code,
      ";",
    ];
  const isCutShort =
    result !== VOID &&
    holds(routine.body, ({ kind }) => kind === "elided") &&
    completes(routine.body);
  const inside = lines(
    startsClass,
    writer.statements(routine.body.actions),
    isCutShort && `return ${writer.use("stopAt")}("A result that is left out with ...");`,
  );
  const args = [
    ...(isStatic(method) ? [] : ["this"]),
    ...(isMain(method) ? [] : routine.params).map((param) => writer.module.variables.get(param)!),
  ];
  const mark = writer.mark(node.at, {
    kind: "entry",
    name: method.name,
    isConstructor: false,
    method,
  });
  return withTrivia(
    node,
    writer.ownedBy(node.at, markEntered(mark, args, head, lines(...casts, inside))),
  );
}
