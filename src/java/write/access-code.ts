// Reaching `this`, a class and a field.
import type { Code } from "../../codegen/code";
import { markBefore } from "../../codegen/marks";
import type { Term, TermOf } from "../check/terms";
import { hidingRemark } from "../dispatch/remarks";
import { libraryFieldTemplate } from "../library/supported";
import { isStatic, isSubclass } from "../model/java-types";
import type { ClassSymbol } from "../model/java-types";
import { literal } from "./conversion-code";
import type { CodeWriter } from "./java-module";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

/** Java's `Outer.this`: the object of the class `of` in which the current code runs. */
export function thisCode(of: ClassSymbol, writer: CodeWriter): string {
  const { members, outerSelves } = writer.module;
  // Only the last local class on the way counts, and asking for its outer object hoists a variable.
  let start = (): string => "this";
  let fields: string[] = [];
  for (let symbol = writer.place.owner; symbol !== of; symbol = symbol.enclosing!) {
    if (symbol.isInner) fields.push(members.outerField(symbol));
    else [start, fields] = [outerSelves.get(symbol)!, []];
  }
  return [start(), ...fields].join(".");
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

/** A static member's `value`, after its `target`, which Java evaluates and then ignores. */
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

/** The object or the class that holds a field. Reading a constant does not initialize its class. */
export function holderOf(term: TermOf<"field">, writer: CodeWriter): Written {
  const { field, target, type, constant } = term;
  if (!isStatic(field))
    return target!.kind === "this" ? primary(thisCode(target!.of, writer)) : writer.term(target!);
  const isConstant = (constant ?? field.constant) !== undefined && type === field.type;
  const { owner } = field;
  const holder = isConstant ? writer.module.types.className(owner) : usedClass(owner, writer);
  return afterEvaluating(target, primary(holder), writer);
}

/** `holder.field`. If the field hides another or is hidden, the trace remarks on that. */
export function fieldAccess(term: TermOf<"field">, holder: Written, writer: CodeWriter): Code {
  const { members } = writer.module;
  const text = hidingRemark(term, members.subclassesOf(term.field.owner), writer.file);
  const before =
    text === undefined
      ? operand(holder)
      : markBefore(writer.mark(term.at, { kind: "remark", text }), operand(holder));
  return [before, ".", members.of(term.field)];
}

export function fieldCode(term: TermOf<"field">, writer: CodeWriter): Written {
  const { field, target } = term;
  const template = field.owner.file ? undefined : libraryFieldTemplate(field);
  if (template)
    return afterEvaluating(target, primary(writer.module.library.resolved(template)), writer);
  if (!field.owner.file || (writer.place.isEarly && field.constant !== undefined))
    return afterEvaluating(target, literal(field.constant!, field.type, writer), writer);
  return primary(fieldAccess(term, holderOf(term, writer), writer));
}
