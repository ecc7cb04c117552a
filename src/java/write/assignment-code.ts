// Assignments to variables, fields and array items, with `+=` and `++`.
import type { Code } from "../../codegen/code";
import { withoutConversions } from "../check/terms";
import type { Term, TermOf } from "../check/terms";
import { DOUBLE, isStatic } from "../model/java-types";
import {
  afterEvaluating,
  fieldAccess,
  holderOf,
  needsInitializing,
  usedClass,
} from "./access-code";
import type { CodeWriter } from "./java-module";
import { joinedParts } from "./operator-code";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

type Assignment = TermOf<"assign">;

/** What is assigned to. A compound assignment evaluates `read` inside what `write` gives. */
interface Target {
  read: Written;
  write(value: Written): Written;
  /** For a plain variable or field: how it is written before `+=`. */
  name?: Code;
}

function assigned(name: Code, value: Written): Written {
  return { code: [name, " = ", value.code], rank: RANK.assignment };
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

/** A part of a target as it is first evaluated, and as it is read again. */
type UsedTwice = [first: Written, again: Written];

/** Keeps the part's value in a temporary, so that it is evaluated only once. */
function savedIn(wish: string, part: Term, value: Written, writer: CodeWriter): UsedTwice {
  const name = writer.temporary(wish, part.type);
  return [assigned(name, value), primary(name)];
}

function elementTarget(
  { array, index }: TermOf<"element">,
  { readsTarget }: Assignment,
  writer: CodeWriter,
): Target {
  const usedTwice = (wish: string, part: Term): UsedTwice => {
    const value = writer.term(part);
    // An index with an effect may change the variable that holds the array.
    const needsSaving = readsTarget && (!isRepeatable(part) || writer.module.effects.has(index));
    return needsSaving ? savedIn(wish, part, value, writer) : [value, value];
  };
  const [firstArray, sameArray] = usedTwice("array", array);
  const [firstIndex, sameIndex] = usedTwice("index", index);
  return {
    read: writer.helper("itemAt", sameArray.code, sameIndex.code),
    write: (next) => writer.helper("setItemAt", firstArray.code, firstIndex.code, next.code),
  };
}

function staticFieldTarget(
  { field, target, type }: TermOf<"field">,
  { value, readsTarget }: Assignment,
  writer: CodeWriter,
): Target {
  const read = primary(`${usedClass(field.owner, writer)}.${writer.module.members.of(field)}`);
  // Java evaluates the new value before it initializes the class.
  const valueComesFirst =
    !readsTarget && needsInitializing(field.owner, writer) && value.constant === undefined;
  const assigning = (next: Written): Written => {
    if (!valueComesFirst) return assigned(read.code, next);
    const name = writer.temporary("value", type);
    return primary(`(${name} = `, next.code, ", ", read.code, ` = ${name})`);
  };
  return { read, write: (next) => afterEvaluating(target, assigning(next), writer) };
}

function instanceFieldTarget(
  term: TermOf<"field">,
  { readsTarget }: Assignment,
  writer: CodeWriter,
): Target {
  const holder = holderOf(term, writer);
  const needsSaving = readsTarget && !isRepeatable(term.target!);
  const [first, again]: UsedTwice = needsSaving
    ? savedIn("holder", term.target!, holder, writer)
    : [holder, holder];
  const name = fieldAccess(term, first, writer);
  const read = primary(operand(again), ".", writer.module.members.of(term.field));
  return { read, write: (next) => assigned(name, next), name };
}

function targetOf(assignment: Assignment, writer: CodeWriter): Target {
  const { target } = assignment;
  if (target.kind === "element") return elementTarget(target, assignment, writer);
  if (target.kind === "field")
    return isStatic(target.field)
      ? staticFieldTarget(target, assignment, writer)
      : instanceFieldTarget(target, assignment, writer);
  const read = writer.term(target);
  return { read, write: (next) => assigned(read.code, next), name: read.code };
}

/** A compound assignment such as `+=`. Undefined unless TypeScript's means the same as Java's. */
function shorthand(
  { value, type }: Assignment,
  name: Code,
  writer: CodeWriter,
): Written | undefined {
  const compound = (operator: string, right: Code): Written => ({
    code: [name, ` ${operator}= `, right],
    rank: RANK.assignment,
  });
  if (type === DOUBLE && value.kind === "binary" && value.left.kind === "current")
    return compound(value.operator, writer.code(value.right));
  const joined = withoutConversions(value);
  const appendsText =
    joined.kind === "concat" &&
    writer.previewType(type) === "string" &&
    !writer.module.program.comparesStrings;
  return appendsText ? compound("+", joinedParts(joined.parts.slice(1), writer)) : undefined;
}

export function assignmentCode(
  term: Assignment,
  writer: CodeWriter,
  isValueUsed: boolean,
): Written {
  const { read, write, name } = targetOf(term, writer);
  if (term.givesOld && isValueUsed) {
    const old = writer.temporary("before", term.type);
    const next = writer.with({ current: assigned(old, read) }).term(term.value);
    return primary("(", write(next).code, `, ${old})`);
  }
  const short = term.readsTarget && name && shorthand(term, name, writer);
  return short || write(writer.with({ current: read }).term(term.value));
}
