// Variables, fields and array items: reading them and assigning to them.
import type { Code } from "../../codegen/code";
import { markBefore } from "../../codegen/marks";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { hidingRemark } from "../dispatch/remarks";
import { libraryField } from "../library/supported";
import { DOUBLE, isStatic, isSubclass } from "../model/java-types";
import type { ClassSymbol } from "../model/java-types";
import { literal } from "./conversion-code";
import { joinedParts } from "./operator-code";
import { operand, primary, RANK } from "./java-module";
import type { CodeWriter, Written } from "./java-module";

/** The enclosing object of a class. The path is lazy, since reaching past a local class hoists. */
export function thisCode(of: ClassSymbol, writer: CodeWriter): string {
  let path = (): string => "this";
  for (let symbol = writer.place.owner; symbol !== of; symbol = symbol.enclosing!) {
    const [inner, field] = [path, symbol.isInner && writer.module.members.outerField(symbol)];
    path = field ? () => `${inner()}.${field}` : writer.module.outerSelves.get(symbol)!;
  }
  return path();
}

/** Whether a use of the class here may be its first, which runs its static initializers. */
export function needsInitializing(symbol: ClassSymbol, writer: CodeWriter): boolean {
  const { owner } = writer.place;
  const isUnderWay = owner === symbol || (symbol.kind !== "interface" && isSubclass(owner, symbol));
  return !isUnderWay && writer.module.initialization.initializesLazily(symbol);
}

/** The class as a value, at a place where Java would initialize it. */
export function usedClass(symbol: ClassSymbol, writer: CodeWriter): string {
  const name = writer.module.types.className(symbol);
  return needsInitializing(symbol, writer) ? `${writer.use("initialized")}(${name})` : name;
}

/** Whether evaluating it twice is the same as once. */
function isRepeatable(given: Term): boolean {
  const term = withoutConversions(given);
  if (term.kind === "binary" && /^[+-]$/.test(term.operator))
    return isRepeatable(term.left) && isRepeatable(term.right);
  return term.kind === "field"
    ? !term.target || isRepeatable(term.target)
    : ["this", "local", "literal"].includes(term.kind);
}

/** What stands before a static member is evaluated, and then ignored. */
export function afterEvaluating(
  target: Term | undefined,
  value: Written,
  writer: CodeWriter,
): Written {
  const isHarmless =
    !target ||
    ["this", "local"].includes(target.kind) ||
    (target.kind === "field" && target.target?.kind === "this");
  return isHarmless
    ? value
    : primary("(void ", operand(writer.uncast(target), RANK.unary), ", ", value.code, ")");
}

function holderOf({ field, target, type, constant }: TermOf<"field">, writer: CodeWriter): Written {
  const isConstant = (constant ?? field.constant) !== undefined && type === field.type;
  if (!isStatic(field))
    return target!.kind === "this" ? primary(thisCode(target!.of, writer)) : writer.term(target!);
  return afterEvaluating(
    target,
    primary(
      isConstant ? writer.module.types.className(field.owner) : usedClass(field.owner, writer),
    ),
    writer,
  );
}

function withRemark(term: TermOf<"field">, holder: Written, writer: CodeWriter): Code {
  const text = hidingRemark(
    term,
    writer.module.members.subclassesOf(term.field.owner),
    writer.file,
  );
  return text === undefined
    ? operand(holder)
    : markBefore(writer.mark(term.at, { kind: "remark", text }), operand(holder));
}

export function fieldCode(term: TermOf<"field">, writer: CodeWriter): Written {
  const { field, target } = term;
  const template = field.owner.file ? undefined : libraryField(field);
  if (template)
    return afterEvaluating(target, primary(writer.module.library.resolved(template)), writer);
  if (!field.owner.file || (writer.place.isEarly && field.constant !== undefined))
    return afterEvaluating(target, literal(field.constant!, field.type, writer), writer);
  return primary(
    withRemark(term, holderOf(term, writer), writer),
    ".",
    writer.module.members.of(field),
  );
}

interface Target {
  read: Written;
  write(value: Written): Written;
  /** For a plain variable or field: how it is written before `+=`. */
  name?: Code;
}

function targetOf({ target, value, readsTarget }: TermOf<"assign">, writer: CodeWriter): Target {
  /** A part of the target as it is first evaluated, and as it is read again. */
  const once = (
    term: Term,
    wish: string,
    written = writer.term(term),
  ): [first: Written, again: Written] => {
    if (
      !readsTarget ||
      (isRepeatable(term) &&
        !(target.kind === "element" && writer.module.effects.has(target.index)))
    )
      return [written, written];
    const name = writer.temporary(wish, term.type);
    return [{ code: [`${name} = `, written.code], rank: RANK.assignment }, primary(name)];
  };
  const assigning =
    (name: Code) =>
    (next: Written): Written => ({ code: [name, " = ", next.code], rank: RANK.assignment });
  if (target.kind === "element") {
    const [[array, sameArray], [index, sameIndex]] = [
      once(target.array, "array"),
      once(target.index, "index"),
    ];
    return {
      read: writer.helper("itemAt", sameArray.code, sameIndex.code),
      write: (next) => writer.helper("setItemAt", array.code, index.code, next.code),
    };
  }
  if (target.kind !== "field")
    return {
      read: writer.term(target),
      write: assigning(writer.code(target)),
      name: writer.code(target),
    };
  const member = writer.module.members.of(target.field);
  if (isStatic(target.field)) {
    const read = primary(`${usedClass(target.field.owner, writer)}.${member}`);
    // Java evaluates the new value before it initializes the class.
    const comesFirst =
      !readsTarget && needsInitializing(target.field.owner, writer) && value.constant === undefined;
    const write = (next: Written): Written => {
      const name = comesFirst && writer.temporary("value", target.type);
      const whole = name
        ? primary(`(${name} = `, next.code, ", ", read.code, ` = ${name})`)
        : assigning(read.code)(next);
      return afterEvaluating(target.target, whole, writer);
    };
    return { read, write };
  }
  const [first, again] = once(target.target!, "holder", holderOf(target, writer));
  const name = [withRemark(target, first, writer), ".", member];
  return { read: primary(operand(again), ".", member), write: assigning(name), name };
}

/** A compound assignment such as `+=`, where TypeScript's means the same as Java's. */
function shorthand(
  { value, type }: TermOf<"assign">,
  name: Code,
  writer: CodeWriter,
): Written | undefined {
  const made = (operator: string, right: Code): Written => ({
    code: [name, ` ${operator}= `, right],
    rank: RANK.assignment,
  });
  if (type === DOUBLE && value.kind === "binary" && value.left.kind === "current")
    return made(value.operator, writer.code(value.right));
  const joined = withoutConversions(value);
  if (
    joined.kind !== "concat" ||
    writer.previewType(type) !== "string" ||
    writer.module.program.comparesStrings
  )
    return undefined;
  return made("+", joinedParts(joined.parts.slice(1), writer));
}

export function assignmentCode(
  term: TermOf<"assign">,
  writer: CodeWriter,
  isValueUsed: boolean,
): Written {
  const { read, write, name } = targetOf(term, writer);
  if (term.givesOld && isValueUsed) {
    const old = writer.temporary("before", term.type);
    const next = writer
      .with({ current: { code: [`${old} = `, read.code], rank: RANK.assignment } })
      .term(term.value);
    return primary("(", write(next).code, `, ${old})`);
  }
  return (
    (term.readsTarget && name && shorthand(term, name, writer)) ||
    write(writer.with({ current: read }).term(term.value))
  );
}
