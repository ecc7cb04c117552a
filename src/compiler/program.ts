// Assembles the program: types, operations, flow, helpers.
import { isFree } from "../codegen/body";
import { typeDeclarations } from "../codegen/classes";
import { block, declaration, isEmpty, lines, owned, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import type { Program } from "../codegen/print";
import { comment, quote } from "../codegen/quote";
import { declareTypeTokens } from "../codegen/reification";
import { mechanismOf } from "../mechanisms";
import { lowered } from "../mechanisms/generics";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { paramNames } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { OperationWriter } from "../mechanisms/writer";
import { applied } from "../types/expression";
import { nameFault } from "../types/identifiers";
import { isError } from "../types/problem";
import { allBodies } from "./bodies";
import type { Checked } from "./check";
import type { CheckedDefinitions } from "./definitions";
import { flowsCode } from "./flows";

export function writeProgram(checked: Checked): Program {
  const { playground, definitions, graph } = checked;
  const module = moduleFor(checked);
  const goesByStaticTypes = (operation: Operation): boolean =>
    definitions.writable.has(operation.name) && mechanismOf(operation).goesBy !== "run-time";
  declareTypeTokens(module);
  const emitted = new Map<string, EmittedOperation>();
  const operations = [...definitions.operations.values()].flatMap((operation) => {
    const { name } = operation;
    if (!definitions.writable.has(name)) return [leftOut(name, definitions, module)];
    const writer = new OperationWriter(module, operation, lowered(operation, mechanismOf(operation)), {
      ...definitions,
      goesByStaticTypes,
    });
    emitted.set(name, mechanismOf(operation).emit(writer));
    return [genericSignature(operation), ...emitted.get(name)!.declarations];
  });
  const flow = flowsCode(graph, module, definitions, emitted);
  const types = typeDeclarations(module);
  const helpers = module.helpers.declarations();
  const sections = [
    playground.title.trim() !== "" && comment(playground.title),
    module.helpers.importLine(),
    ...types,
    ...module.sharedDeclarations,
    ...operations,
    ...flow,
    !isEmpty(helpers) && lines("//#region Helpers", paragraphs(helpers), "//#endregion"),
  ];
  const program = print([paragraphs(sections), "\n"], module.files);
  // A file without an export is a script, whose classes would clash with global ones such as Node or Event.
  const isModule =
    module.files.length > 0 ||
    program.declarations.some(({ name, role }) => role === "operation" && definitions.operations.has(name));
  return isModule ? program : { ...program, text: `${program.text}\nexport {};\n` };
}

/** The signature as it was declared, since the code that follows has only its erasure. */
function genericSignature({ name, typeParams = [], params, returns }: Operation): Code {
  if (typeParams.length === 0) return undefined;
  const variables = typeParams.map(
    (variable) => variable.name + (variable.bound === undefined ? "" : ` extends ${variable.bound}`),
  );
  const declared = `${applied(name, variables)}(${params.map((param) => `${param.name}: ${param.type}`).join(", ")}): ${returns}`;
  return owned(
    { operation: name },
    lines(
      comment(declared),
      comment("As in Java, type variables are erased to their bounds, and a call checks what comes back."),
    ),
  );
}

function moduleFor({ playground, definitions: { hierarchy, operations }, graph }: Checked): Module {
  const all = [...operations.values()];
  const tokens = allBodies(all, playground.nodes).map((body) => body.tokens);
  const ports = [...graph.nodes.values()].flatMap(({ inputs }) => inputs.map((port) => port.name));
  const module = new Module(hierarchy, {
    operations: [...operations.keys()],
    parameters: [...all.flatMap(paramNames), ...ports],
    inBodies: tokens.flat().flatMap(({ role, text }) => (role === "variable" || role === "declaration" ? text : [])),
  });
  // A body may use an interface as a value, or narrow to a look-alike class, as generated code does.
  for (const body of tokens) {
    for (const [index, token] of body.entries()) {
      if (!isFree(token) || token.inType || !hierarchy.get(token.text)) continue;
      module.witness(token.text);
      if (body[index - 1]?.text === "instanceof") module.narrowed.add(token.text);
    }
  }
  return module;
}

/** Stands in for an operation with an error, so that the bodies that call it still compile. */
function leftOut(name: string, { problems, calledFromBodies }: CheckedDefinitions, module: Module): Code {
  const reason = problems.find((problem) => isError(problem) && problem.operation === name)?.message ?? "";
  const note = comment(`${name} is left out. ${reason}`);
  if (!calledFromBodies.has(name) || nameFault(name, "operation")) return owned({ operation: name }, note);
  const failure = `throw new ${module.global("Error")}(${quote(`${name} is left out, because it has an error`)});`;
  return declaration(
    "operation",
    name,
    owned({ operation: name }, lines(note, block(`export function ${name}(..._: unknown[]): never`, failure))),
  );
}
