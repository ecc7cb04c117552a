// `instanceof`, and the variable that its pattern may declare. TypeScript has no such variable, but
// it narrows the operand, so where the operand cannot change it stands for the variable.
import type { Code } from "../../codegen/code";
import { patternVariables } from "../check/operators";
import { somePart } from "../check/terms";
import type { Action, Term, TermOf } from "../check/terms";
import { erased } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { isStatic } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import type { CodeWriter } from "./java-module";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";
import { letOrConst } from "./statement-parts";

type TypeTest = TermOf<"instanceof">;

/** Whether TypeScript's `instanceof` can make the test, and narrows the operand usefully. */
function isNarrowable(operandType: JavaType, tested: JavaType): boolean {
  const isOwnClass =
    tested.kind === "class" &&
    tested.symbol.file &&
    tested.symbol.kind !== "interface" &&
    !tested.symbol.isLocal;
  return (
    Boolean(isOwnClass) &&
    operandType.kind === "class" &&
    !isSubtype(erased(operandType), erased(tested))
  );
}

/** Whether it is only names and dots, such as `sum.left`. TypeScript narrows nothing else. */
function isPath(code: Code): boolean {
  return Array.isArray(code)
    ? code.every(isPath)
    : typeof code === "string" && /^[\w$.]+$/.test(code);
}

/** Whether it may run code of the user's. The first read of a static field may do so too. */
function runsCode(part: Action | Term): boolean {
  if (part.kind === "field") return isStatic(part.field) && part.constant === undefined;
  return ["call", "new", "concat"].includes(part.kind);
}

/** Whether only an assignment in the same method can change its value. */
function isFixed(term: Term): boolean {
  if (term.kind !== "field") return term.kind === "local" || term.kind === "this";
  return term.field.modifiers.has("final") && (!term.target || isFixed(term.target));
}

/** Whether the operand, written as `code`, has one value all through the expression around it. */
function staysTheSame(value: Term, code: Code, around: Term): boolean {
  if (value.kind !== "field") return isFixed(value);
  return isPath(code) && (isFixed(value) || !somePart(around, runsCode));
}

/** The test alone, without its pattern's variable. */
function bareTest(
  { operand: value, tested }: TypeTest,
  written: Written,
  writer: CodeWriter,
): Written {
  const witness = writer.module.types.witness(tested);
  return isNarrowable(value.type, tested)
    ? { code: [operand(written, RANK.shift), ` instanceof ${witness}`], rank: RANK.relation }
    : writer.helper("isInstance", written.code, witness);
}

/** The operand with the variable's type, for where the test has passed. */
function narrowed(
  { operand: value, tested }: TypeTest,
  written: Written,
  writer: CodeWriter,
): Written {
  const type = writer.type(tested);
  const isExact =
    isNarrowable(value.type, tested) &&
    isPath(written.code) &&
    type === writer.module.types.witness(tested);
  return isExact
    ? written
    : { code: [operand(written, RANK.unary), ` as unknown as ${type}`], rank: RANK.assignment };
}

/** A variable that the operand cannot stand for is declared ahead, and set inside the test. */
export function typeTest(term: TypeTest, writer: CodeWriter): Written {
  const { operand: value, tested, binding } = term;
  const { variables, aliases } = writer.module;
  const around = writer.place.narrowsIn;
  const written = writer.uncast(value);
  if (!binding) return bareTest(term, written, writer);
  if (around && staysTheSame(value, written.code, around)) {
    aliases.set(binding, narrowed(term, written, writer));
    return bareTest(term, written, writer);
  }
  const name = writer.temporary(binding.name, binding.type);
  variables.set(binding, name);
  if (value.kind === "local" || value.kind === "this") {
    const [test, kept] = [bareTest(term, written, writer), narrowed(term, written, writer)];
    return { code: [test.code, ` && ((${name} = `, kept.code, "), true)"], rank: RANK.and };
  }
  // TypeScript refuses a cast to a sibling of the type to which it has narrowed a field.
  const isDowncast = value.kind === "call" && isSubtype(erased(tested), erased(value.type));
  const cast = `${isDowncast ? "" : " as unknown"} as ${writer.type(tested)}`;
  const kept = primary(`(${name} = `, operand(written, RANK.unary), cast, ")");
  return writer.helper("isInstance", kept.code, writer.module.types.witness(tested));
}

/**
 * The writer for an expression outside which its patterns' variables are not read, or are declared
 * by `patternDeclarations`. An assignment or a function inside it would end the narrowing.
 */
export function narrowingIn(expression: Term, writer: CodeWriter): CodeWriter {
  const losesNarrowing = somePart(expression, (part) =>
    part.kind === "new"
      ? part.body !== undefined
      : ["assign", "lambda", "switch"].includes(part.kind),
  );
  return writer.with({ narrowsIn: losesNarrowing ? undefined : expression });
}

/**
 * Declares the pattern variables that are in scope when the test comes out as `sense`. The test
 * must have been written already, since that decides which of them need declaring.
 */
export function patternDeclarations(test: Term, sense: boolean, writer: CodeWriter): Code[] {
  const { aliases } = writer.module;
  return patternVariables(test, sense).flatMap((variable) => {
    const value = aliases.get(variable);
    if (!value) return [];
    aliases.delete(variable);
    const head = letOrConst(variable) + writer.declare(variable);
    return [[head, `: ${writer.type(variable.type)}`, " = ", value.code, ";"]];
  });
}
