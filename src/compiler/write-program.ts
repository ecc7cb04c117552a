// Assembles the program: types, operations, flow, helpers.
import type { Body } from "../bodies/body";
import { isEmpty, lines, paragraphs } from "../codegen/code";
import { markShown } from "../codegen/marks";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import { HELPERS_REGION } from "../codegen/program";
import type { Program } from "../codegen/program";
import { comment } from "../codegen/quote";
import { declareTypeTokens } from "../codegen/reification";
import { typeDeclarations } from "../codegen/type-declarations";
import { JAVA_OUTPUT } from "../document/java-sources";
import { paramNames } from "../mechanisms/operation";
import { allBodies } from "./all-bodies";
import { Boundary } from "./boundary";
import type { Checked } from "./check";
import type { CheckedDefinitions } from "./definitions";
import { refusedCalls } from "./refused-calls";
import { flowsCode } from "./write-flows";
import { emitOperations, operationDeclarations, writersFor } from "./write-operations";

export function writeProgram(checked: Checked): Program {
  return assemble(checked, false).program;
}

/** The same program with its flow as a function, for an exported project. */
export function writeAsFunction(checked: Checked): { program: Program; boundary: Boundary } {
  const { program, boundary } = assemble(checked, true);
  return { program, boundary: boundary! };
}

/** The order matters: each part may ask for helpers and members, so types and helpers come last. */
function assemble(
  checked: Checked,
  asFunction: boolean,
): { program: Program; boundary: Boundary | undefined } {
  const { playground, definitions, graph } = checked;
  const bodies = allBodies([...definitions.operations.values()], playground.nodes);
  const module = moduleFor(checked, bodies);
  declareTypeTokens(module);
  const writers = writersFor(definitions, module);
  const { java } = definitions;
  const emitted = emitOperations(writers, java);
  const boundary = asFunction ? new Boundary(module) : undefined;
  const flow = flowsCode(graph, { module, definitions, writers, operations: emitted, boundary });
  const main = [java?.mainCall && [markShown(JAVA_OUTPUT, java.mainCall), ";"], ...flow.main];
  const running = boundary?.declarations(main) ?? main;
  const operations = operationDeclarations(definitions, bodies, { module, writers, emitted });
  const types = typeDeclarations(module);
  const helpers = module.helpers.declarations();
  const own = [
    ...types,
    ...module.sharedDeclarations,
    ...operations,
    ...flow.declarations,
    ...running,
  ];
  const sections = [
    playground.title.trim() !== "" && comment(playground.title),
    module.helpers.imports(),
    // Code that is yet to be written may call any method of what an exported function gives.
    ...(java?.declarations(asFunction ? undefined : own) ?? []),
    ...own,
    ...refusedCalls(checked),
    !isEmpty(helpers) && lines(HELPERS_REGION, paragraphs(helpers), "//#endregion"),
  ];
  const program = {
    ...print([paragraphs(sections), "\n"], { files: module.files }),
    isJava: java !== undefined,
  };
  return { program: boundary ? program : asModule(program, definitions), boundary };
}

/** With no import or export it would be a script, whose classes clash with globals like Event. */
function asModule(program: Program, { operations }: CheckedDefinitions): Program {
  const exportsOperation = program.declarations.some(
    ({ name, role }) => role === "operation" && operations.has(name),
  );
  const isModule = exportsOperation || program.files.length > 0;
  return isModule ? program : { ...program, text: `${program.text}\nexport {};\n` };
}

function moduleFor(
  { definitions: { hierarchy, operations, java }, graph }: Checked,
  bodies: readonly Body[],
): Module {
  const ports = [...graph.nodes.values()].flatMap(({ inputs }) => inputs.map((port) => port.name));
  const parameters = new Set([...[...operations.values()].flatMap(paramNames), ...ports]);
  const module = new Module(hierarchy, {
    operations: [
      ...operations.keys(),
      ...(java?.names.filter((name) => !hierarchy.get(name)) ?? []),
    ],
    parameters: [...parameters],
    inBodies: bodies.flatMap(({ tree }) => tree.names.map(({ name }) => name)),
    unbound: bodies
      .flatMap(({ outsideNames }) => outsideNames.map(({ name }) => name))
      .filter((name) => !parameters.has(name)),
  });
  module.constructInJava = java?.construction;
  // A type that a body uses as a value needs a witness, and one that it tests may need a brand.
  for (const { outsideNames, tree } of bodies) {
    for (const { name, role } of outsideNames)
      if (role === "value" && hierarchy.get(name)) module.witness(name);
    for (const { name, local } of tree.tested)
      if (!local && hierarchy.get(name)) module.narrowed.add(name);
  }
  return module;
}
