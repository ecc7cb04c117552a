// Methods and fields, and the methods that a record gets from the compiler.
import { block, join, lines, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markEntered } from "../../codegen/marks";
import { template } from "../../codegen/quote";
import { holds } from "../check/terms";
import type { Term, Variable } from "../check/terms";
import { isMain } from "../main-method";
import { completes } from "../flow/reachability";
import { BOOLEAN, CHAR, isAbstract, isStatic, isSubclass, LONG, VOID } from "../model/types";
import type { FieldSymbol, JavaType, MethodSymbol } from "../model/types";
import { bridgeCasts, literal, placeholder } from "./conversions";
import { variableWish } from "./names";
import { primary } from "./pen";
import type { Pen } from "./pen";
import { withTrivia } from "./statement-parts";

/** In Java a class shares its private members with the classes around and inside it. */
function privacy({ modifiers, owner }: MethodSymbol | FieldSymbol, pen: Pen): string {
  const isAlone =
    !owner.enclosing && owner.kind !== "interface" && !pen.writer.sharesPrivates.has(owner);
  return modifiers.has("private") && isAlone ? "private " : "";
}

export function parameterList(params: readonly Variable[], pen: Pen): string[] {
  return params.map((param) => `${pen.declare(param)}: ${pen.type(param.type)}`);
}

function defaultValue(type: JavaType): string {
  if (type.kind !== "primitive") return "null!";
  if (type === BOOLEAN) return "false";
  if (type === LONG) return "0n";
  return type === CHAR ? '"\\0"' : "0";
}

/** For a place where no statement can go first: what it hoists goes into a function around it. */
function isolated(term: Term, pen: Pen): Code {
  const [hoisted, code] = pen.nested().hoisting((inner) => inner.code(term));
  return hoisted.length === 0
    ? code
    : ["(", block("() =>", lines(...hoisted, ["return ", code, ";"])), ")()"];
}

export function fieldDeclaration(field: FieldSymbol, pen: Pen): Code {
  const { layout, members, world } = pen.writer;
  const { owner, type, constant } = field;
  const isInline = isStatic(field) ? layout.isEager(owner) : layout.hasInlineFields(owner);
  const given = isInline ? world.fieldValues.get(field) : undefined;
  const isSetFirst = !isStatic(field) && layout.fieldsSetFirst(owner).includes(field);
  const initial = (): Code => {
    if (constant !== undefined) return literal(constant, type, pen).code;
    if (given) return isolated(given, pen.with({ isEarly: isStatic(field) }));
    return !isSetFirst && defaultValue(type);
  };
  const value = initial();
  const isReadOnly =
    field.modifiers.has("final") && (constant !== undefined || given !== undefined || isSetFirst);
  const head = `${privacy(field, pen)}${isStatic(field) ? "static " : ""}${isReadOnly ? "readonly " : ""}${members.of(field)}: ${pen.type(type)}`;
  return withTrivia(field.node, pen.ownedBy(field.node.at, [head, value && [" = ", value], ";"]));
}

function recordMethodBody({ owner, implicit }: MethodSymbol, pen: Pen): Code {
  const { members, types } = pen.writer;
  const fields = owner.node.components.map(({ name }) => owner.members.fields.get(name)!);
  const of = (holder: string, field: FieldSymbol): string => `${holder}.${members.of(field)}`;
  if (implicit === "toString") {
    const parts = fields.flatMap((field, at) => [
      `${at > 0 ? ", " : ""}${field.name}=`,
      { value: placeholder(primary(of("this", field)), field.type, pen) },
    ]);
    return ["return ", template(`${owner.name}[`, ...parts, "]"), ";"];
  }
  if (implicit === "hashCode") {
    const hashes = fields.map(
      (field) => pen.helper("hashAs", types.witness(field.type), of("this", field)).code,
    );
    return returning(hashes.length === 1 ? hashes[0] : pen.helper("recordHash", ...hashes).code);
  }
  const same = fields.map((field) => [
    field.type.kind === "primitive" ? "Object.is" : pen.use("equalOrBothNull"),
    `(${of("this", field)}, ${of("other", field)})`,
  ]);
  return ["return ", join([`other instanceof ${types.className(owner)}`, ...same], " && "), ";"];
}

function overrideKeyword(method: MethodSymbol, pen: Pen): string {
  const isOfSuperclass = ({ owner, name }: MethodSymbol): boolean =>
    owner !== method.owner &&
    owner.file !== undefined &&
    owner.kind !== "interface" &&
    isSubclass(method.owner, owner) &&
    !/^(toString|equals|hashCode)$/.test(name);
  return pen.writer.members.slots.get(method)!.some(isOfSuperclass) ? "override " : "";
}

/** As an interface or an abstract class declares it. */
export function signatureCode(method: MethodSymbol, pen: Pen): string {
  const params = method.node.params.map(
    ({ name }, at) => `${variableWish(name)}: ${pen.type(method.params[at]!)}`,
  );
  return `${pen.writer.members.of(method)}${pen.writer.types.parameters(method.typeParams)}(${params.join(", ")}): ${pen.type(method.result)}`;
}

export function methodCode(method: MethodSymbol, outer: Pen): Code {
  const { world, members, layout, types } = outer.writer;
  const { node, owner, result } = method;
  const pen = outer.nested().with({ isTraced: true, isSupplied: method.implicit !== undefined });
  const routine = world.routines.get(method);
  const keywords = `${privacy(method, pen)}${isStatic(method) ? "static " : ""}${isAbstract(method) ? "abstract " : ""}${overrideKeyword(method, pen)}`;
  if (!routine) {
    const head = keywords + signatureCode(method, pen);
    return withTrivia(
      node,
      pen.ownedBy(
        node.at,
        isAbstract(method) ? `${head};` : block(head, recordMethodBody(method, pen)),
      ),
    );
  }
  const head = `${keywords}${members.of(method)}${types.parameters(method.typeParams)}(${parameterList(routine.params, pen).join(", ")}): ${pen.type(result)}`;
  // A sorted collection hands `compareTo` whatever it holds.
  const casts =
    world.isPolluted || method.name === "compareTo"
      ? bridgeCasts(
          routine.params,
          members.slots.get(method)!.map(({ params }) => params),
          pen,
        )
      : [];
  const startsClass = isStatic(method) &&
    layout.initializesLazily(owner) && [
      pen.helper("initialized", types.className(owner)).code,
      ";",
    ];
  const isCutShort =
    result !== VOID &&
    holds(routine.body, ({ kind }) => kind === "elided") &&
    completes(routine.body);
  const inside = lines(
    startsClass,
    pen.statements(routine.body.actions),
    isCutShort && `return ${pen.use("stopAt")}("A result that is left out with ...");`,
  );
  const args = [
    ...(isStatic(method) ? [] : ["this"]),
    ...(isMain(method) ? [] : routine.params).map((param) => pen.writer.variables.get(param)!),
  ];
  const mark = pen.mark(node.at, {
    kind: "entry",
    name: method.name,
    isConstructor: false,
    method,
  });
  return withTrivia(
    node,
    pen.ownedBy(node.at, markEntered(mark, args, head, lines(...casts, inside))),
  );
}
