// Lambdas and method references.
import { block, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markCallee } from "../../codegen/marks";
import type { Routine, TermOf } from "../check/terms";
import { settled } from "../model/substitution";
import { ancestry, VOID } from "../model/java-types";
import type { ClassType, MethodSymbol } from "../model/java-types";
import { bridgeCasts } from "./conversion-code";
import { hasDefaults } from "./initialization";
import type { CodeWriter } from "./java-module";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

function arrowBody(
  { body, result, params }: Routine,
  method: MethodSymbol,
  writer: CodeWriter,
): Code {
  const casts = writer.module.program.isPolluted
    ? bridgeCasts(params, [method.params], writer)
    : [];
  const [only] = body.actions;
  const hasBraces = body.at !== body.close;
  if (hasBraces || casts.length > 0 || !only || !("value" in only))
    return block("", lines(...casts, writer.statements(body.actions)));
  const [hoisted, value] = writer.hoisting((inner) =>
    result === VOID ? inner.uncast(only.value!) : inner.term(only.value!),
  );
  const discardsValue = result === VOID && only.value!.type !== VOID;
  if (hoisted.length === 0 && !discardsValue) return [" ", operand(value, RANK.assignment)];
  return block("", lines(...hoisted, [result !== VOID && "return ", value.code, ";"]));
}

/** Reports the lambda's entry to the trace. For a method reference, its method does that. */
function marked(arrow: Code, { routine, method, at }: TermOf<"lambda">, writer: CodeWriter): Code {
  const { params } = routine;
  // A method reference has only parameters that the compiler supplied.
  const isReference =
    params.some(({ name }) => name.startsWith("#")) ||
    (params.length === 0 && writer.file.text.startsWith("::", at));
  if (isReference) return arrow;
  const mark = writer.mark(at, {
    kind: "entry",
    name: method.name,
    isConstructor: false,
    method,
    isLambda: true,
  });
  return markCallee(mark, arrow);
}

/** Making a lambda initializes those of its interfaces that have default methods. */
function afterInitializing({ symbol }: ClassType, object: Code, writer: CodeWriter): Code {
  const { initialization, types } = writer.module;
  const calls = ancestry(symbol)
    .filter((each) => hasDefaults(each) && !initialization.isEager(each))
    .reverse()
    .map((each) => `${writer.use("initialized")}(${types.className(each)}), `);
  return calls.length > 0 ? ["(", calls, object, ")"] : object;
}

export function lambdaCode(term: TermOf<"lambda">, outer: CodeWriter): Written {
  const { routine, method, bound } = term;
  const { types, members } = outer.module;
  const type = settled(term.type) as ClassType;
  const writer = outer.nested().with({ isTraced: false, isEarly: false, bareReturn: undefined });
  const given = bound && outer.helper("nonNull", outer.code(bound.value)).code;
  const receiver = bound && writer.declare(bound.variable);
  const params = routine.params.map((param) => writer.declare(param));
  const arrow = [`(${params.join(", ")}) =>`, arrowBody(routine, method, writer)];
  const object = [
    `${outer.use("lambda")}<${types.parent(type)}>(${types.witness(type)}, `,
    [`{ ${members.of(method)}: `, marked(arrow, term, outer), " })"],
  ];
  const made = afterInitializing(type, object, outer);
  return bound ? primary(`((${receiver}) => `, made, ")(", given, ")") : primary(made);
}
