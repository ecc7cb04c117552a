// `instanceof`, and the variable that its pattern may declare. TypeScript has no such variable.
import type { Code } from "../../codegen/code";
import { holds } from "../check/terms";
import type { ActionOf, Term, TermOf, Variable } from "../check/terms";
import { completes } from "../flow/reachability";
import { erased } from "../model/substitution";
import { isSubtype } from "../model/subtyping";
import type { JavaType } from "../model/types";
import { keyword } from "./statement-parts";
import { operand, primary, RANK } from "./writer";
import type { CodeWriter, Written } from "./writer";

type TypeTest = TermOf<"instanceof">;
/** A test with a variable, whose operand can be read a second time. */
type Pattern = TypeTest & { binding: Variable };

/** Whether `instanceof` can test for it without TypeScript narrowing the value to nothing. */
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

function isPlainPattern(term: Term): term is Pattern {
  if (term.kind !== "instanceof" || !term.binding) return false;
  return term.operand.kind === "local" || term.operand.kind === "this";
}

/** The test alone, without its variable. */
export function bareTest({ operand: value, tested }: TypeTest, writer: CodeWriter): Written {
  const [written, witness] = [writer.uncast(value), writer.module.types.witness(tested)];
  return isNarrowable(value.type, tested)
    ? { code: [operand(written, RANK.shift), ` instanceof ${witness}`], rank: RANK.relation }
    : writer.helper("isInstance", written.code, witness);
}

/** Whether TypeScript gives the operand the variable's very type once the test has passed. */
function narrowsExactly({ operand: value, tested }: TypeTest, writer: CodeWriter): boolean {
  return (
    isNarrowable(value.type, tested) && writer.type(tested) === writer.module.types.witness(tested)
  );
}

function narrowedValue(pattern: Pattern, writer: CodeWriter): Code {
  const cast = narrowsExactly(pattern, writer)
    ? ""
    : ` as unknown as ${writer.type(pattern.tested)}`;
  return [writer.uncast(pattern.operand).code, cast];
}

/** In the general case the variable is declared ahead of the statement, and set inside the test. */
export function typeTest(term: TypeTest, writer: CodeWriter): Written {
  const { operand: value, tested, binding } = term;
  const { variables } = writer.module;
  if (!binding || writer.module.aliases.has(binding)) return bareTest(term, writer);
  const name = writer.temporary(binding.name, binding.type);
  variables.set(binding, name);
  if (isPlainPattern(term)) {
    const test = bareTest(term, writer).code;
    return {
      code: [test, ` && ((${name} = `, narrowedValue(term, writer), "), true)"],
      rank: RANK.and,
    };
  }
  const kept = primary(
    `(${name} = `,
    operand(writer.uncast(value), RANK.unary),
    ` as ${writer.type(tested)})`,
  );
  return writer.helper("isInstance", kept.code, writer.module.types.witness(tested));
}

/**
 * The pattern that starts a chain such as `a instanceof Dog dog && dog.age > 2`. TypeScript narrows
 * `a` for the rest of such a chain, so there it can stand for `dog`.
 */
function leadingPattern(chain: Term): Pattern | undefined {
  let first = chain;
  while (first.kind === "binary" && first.operator === "&&") first = first.left;
  if (!isPlainPattern(first) || first.operand.kind !== "local") return undefined;
  const losesNarrowing = holds(chain, (part) =>
    part.kind === "new"
      ? part.body !== undefined
      : ["assign", "lambda", "switch"].includes(part.kind),
  );
  return losesNarrowing ? undefined : first;
}

/** For an expression outside which its leading pattern's variable is not read, or is declared. */
export function chainCode(chain: Term, writer: CodeWriter): Code {
  const pattern = leadingPattern(chain);
  if (!pattern) return writer.code(chain);
  const { aliases } = writer.module;
  const value = narrowedValue(pattern, writer);
  aliases.set(
    pattern.binding,
    narrowsExactly(pattern, writer) ? primary(value) : primary("(", value, ")"),
  );
  const code = writer.code(chain);
  aliases.delete(pattern.binding);
  return code;
}

/** The test of an `if`, and the pattern whose variable is to be declared in its first branch. */
export function branchTest(
  { test, yes, no }: ActionOf<"if">,
  writer: CodeWriter,
): [Code, Pattern?] {
  const outlivesBranch = no !== undefined && completes(yes) && !completes(no);
  if (outlivesBranch) return [writer.code(test)];
  if (isPlainPattern(test)) return [bareTest(test, writer).code, test];
  return [chainCode(test, writer), leadingPattern(test)];
}

/** The pattern of `if (!(other instanceof Point point)) return false;`. */
export function guardPattern({ test, yes, no }: ActionOf<"if">): Pattern | undefined {
  if (test.kind !== "unary" || !isPlainPattern(test.operand)) return undefined;
  return !no && !completes(yes) ? test.operand : undefined;
}

/** The pattern's variable as a statement, for where the test has passed. */
export function patternDeclaration(pattern: Pattern, writer: CodeWriter): Code {
  const value = narrowedValue(pattern, writer);
  const { binding } = pattern;
  return [
    keyword(binding),
    writer.declare(binding),
    `: ${writer.type(binding.type)} = `,
    value,
    ";",
  ];
}
