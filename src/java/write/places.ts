// Variables, fields and array items: reading them and assigning to them.
import type { Code } from "../../codegen/code";
import { markBefore } from "../../codegen/marks";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { hidingRemark } from "../dispatch/remarks";
import { libraryField } from "../library/supported";
import { DOUBLE, isStatic, isSubclass } from "../model/types";
import type { ClassSymbol } from "../model/types";
import { literal } from "./conversions";
import { joinedParts } from "./operators";
import { operand, primary, RANK } from "./pen";
import type { Pen, Written } from "./pen";

/** The enclosing object of a class. The path is lazy, since reaching past a local class hoists. */
export function thisCode(of: ClassSymbol, pen: Pen): string {
  let path = (): string => "this";
  for (let symbol = pen.place.owner; symbol !== of; symbol = symbol.enclosing!) {
    const [inner, field] = [path, symbol.isInner && pen.writer.members.outerField(symbol)];
    path = field ? () => `${inner()}.${field}` : pen.writer.outerSelves.get(symbol)!;
  }
  return path();
}

/** Whether a use of the class here may be its first, which runs its static initializers. */
export function needsInitializing(symbol: ClassSymbol, pen: Pen): boolean {
  const { owner } = pen.place;
  const isUnderWay = owner === symbol || (symbol.kind !== "interface" && isSubclass(owner, symbol));
  return !isUnderWay && pen.writer.layout.initializesLazily(symbol);
}

/** The class as a value, at a place where Java would initialize it. */
export function usedClass(symbol: ClassSymbol, pen: Pen): string {
  const name = pen.writer.types.className(symbol);
  return needsInitializing(symbol, pen) ? `${pen.use("initialized")}(${name})` : name;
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
export function afterEvaluating(target: Term | undefined, value: Written, pen: Pen): Written {
  const isHarmless =
    !target ||
    ["this", "local"].includes(target.kind) ||
    (target.kind === "field" && target.target?.kind === "this");
  return isHarmless
    ? value
    : primary("(void ", operand(pen.uncast(target), RANK.unary), ", ", value.code, ")");
}

function holderOf({ field, target, type, constant }: TermOf<"field">, pen: Pen): Written {
  const isConstant = (constant ?? field.constant) !== undefined && type === field.type;
  if (!isStatic(field))
    return target!.kind === "this" ? primary(thisCode(target!.of, pen)) : pen.term(target!);
  return afterEvaluating(
    target,
    primary(isConstant ? pen.writer.types.className(field.owner) : usedClass(field.owner, pen)),
    pen,
  );
}

function withRemark(term: TermOf<"field">, holder: Written, pen: Pen): Code {
  const text = hidingRemark(term, pen.writer.members.heirsOf(term.field.owner), pen.file);
  return text === undefined
    ? operand(holder)
    : markBefore(pen.mark(term.at, { kind: "remark", text }), operand(holder));
}

export function fieldCode(term: TermOf<"field">, pen: Pen): Written {
  const { field, target } = term;
  const template = field.owner.file ? undefined : libraryField(field);
  if (template) return afterEvaluating(target, primary(pen.writer.library.resolved(template)), pen);
  if (!field.owner.file || (pen.place.isEarly && field.constant !== undefined))
    return afterEvaluating(target, literal(field.constant!, field.type, pen), pen);
  return primary(withRemark(term, holderOf(term, pen), pen), ".", pen.writer.members.of(field));
}

interface Target {
  read: Written;
  write(value: Written): Written;
  /** For a plain variable or field: how it is written before `+=`. */
  name?: Code;
}

function targetOf({ target, value, readsTarget }: TermOf<"assign">, pen: Pen): Target {
  /** A part of the target as it is first evaluated, and as it is read again. */
  const once = (
    term: Term,
    wish: string,
    written = pen.term(term),
  ): [first: Written, again: Written] => {
    if (
      !readsTarget ||
      (isRepeatable(term) && !(target.kind === "element" && pen.writer.effects.has(target.index)))
    )
      return [written, written];
    const name = pen.temporary(wish, term.type);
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
      read: pen.helper("itemAt", sameArray.code, sameIndex.code),
      write: (next) => pen.helper("setItemAt", array.code, index.code, next.code),
    };
  }
  if (target.kind !== "field")
    return { read: pen.term(target), write: assigning(pen.code(target)), name: pen.code(target) };
  const member = pen.writer.members.of(target.field);
  if (isStatic(target.field)) {
    const read = primary(`${usedClass(target.field.owner, pen)}.${member}`);
    // Java evaluates the new value before it initializes the class.
    const comesFirst =
      !readsTarget && needsInitializing(target.field.owner, pen) && value.constant === undefined;
    const write = (next: Written): Written => {
      const name = comesFirst && pen.temporary("value", target.type);
      const whole = name
        ? primary(`(${name} = `, next.code, ", ", read.code, ` = ${name})`)
        : assigning(read.code)(next);
      return afterEvaluating(target.target, whole, pen);
    };
    return { read, write };
  }
  const [first, again] = once(target.target!, "holder", holderOf(target, pen));
  const name = [withRemark(target, first, pen), ".", member];
  return { read: primary(operand(again), ".", member), write: assigning(name), name };
}

/** A compound assignment such as `+=`, where TypeScript's means the same as Java's. */
function shorthand({ value, type }: TermOf<"assign">, name: Code, pen: Pen): Written | undefined {
  const made = (operator: string, right: Code): Written => ({
    code: [name, ` ${operator}= `, right],
    rank: RANK.assignment,
  });
  if (type === DOUBLE && value.kind === "binary" && value.left.kind === "current")
    return made(value.operator, pen.code(value.right));
  const joined = withoutConversions(value);
  if (
    joined.kind !== "concat" ||
    pen.previewType(type) !== "string" ||
    pen.writer.world.comparesStrings
  )
    return undefined;
  return made("+", joinedParts(joined.parts.slice(1), pen));
}

export function assignmentCode(term: TermOf<"assign">, pen: Pen, isValueUsed: boolean): Written {
  const { read, write, name } = targetOf(term, pen);
  if (term.givesOld && isValueUsed) {
    const old = pen.temporary("before", term.type);
    const next = pen
      .with({ current: { code: [`${old} = `, read.code], rank: RANK.assignment } })
      .term(term.value);
    return primary("(", write(next).code, `, ${old})`);
  }
  return (
    (term.readsTarget && name && shorthand(term, name, pen)) ||
    write(pen.with({ current: read }).term(term.value))
  );
}
