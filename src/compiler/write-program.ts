// Assembles the program: types, operations, flow, helpers.
import type { Body } from "../bodies/body";
import { typeDeclarations } from "../codegen/type-declarations";
import { block, declaration, isEmpty, lines, owned, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markShown } from "../codegen/marks";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import type { Program } from "../codegen/program";
import { comment, quote } from "../codegen/quote";
import { declareTypeTokens } from "../codegen/reification";
import { JAVA_OUTPUT } from "../document/java-sources";
import type { JavaProgram } from "../java/api";
import { mechanismOf } from "../mechanisms";
import type { Writers } from "../mechanisms/call-targets";
import { compileError } from "../mechanisms/coverage";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { paramNames, paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { OperationWriter } from "../mechanisms/writer";
import { applied } from "../types/expression";
import { nameFault } from "../types/identifiers";
import { isError } from "../types/problem";
import { allBodies } from "./all-bodies";
import { Boundary } from "./boundary";
import type { Checked } from "./check";
import type { CheckedDefinitions } from "./definitions";
import { refusedCalls } from "./refused-calls";
import { flowsCode } from "./write-flows";

export function writeProgram(checked: Checked): Program {
  return assemble(checked, false).program;
}

/** The same program with its flow as a function, for an exported project. */
export function writeAsFunction(checked: Checked): { program: Program; boundary: Boundary } {
  const { program, boundary } = assemble(checked, true);
  return { program, boundary: boundary! };
}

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
  exportNamedOperations(definitions.namedInBodies, writers);
  const operations = [...definitions.operations.values()].flatMap((operation) => {
    const own = emitted.get(operation.name);
    if (operation.javaMechanism) return [];
    if (!own) return [leftOut(operation.name, definitions, bodies, module)];
    return [
      genericSignature(operation),
      ...own.declarations,
      ...writers.get(operation.name)!.entryFunctions(own.call),
    ];
  });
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
    !isEmpty(helpers) && lines("//#region Helpers", paragraphs(helpers), "//#endregion"),
  ];
  const program = {
    ...print([paragraphs(sections), "\n"], { files: module.files }),
    isJava: java !== undefined,
  };
  // Without an export it would be a script, whose classes clash with globals such as Event.
  const isModule =
    module.files.length > 0 ||
    program.declarations.some(
      ({ name, role }) => role === "operation" && definitions.operations.has(name),
    );
  return {
    program: isModule || boundary ? program : { ...program, text: `${program.text}\nexport {};\n` },
    boundary,
  };
}

/** Java's operations declare nothing here, because Java's front end writes their classes. */
function emitOperations(
  writers: Writers,
  java: JavaProgram | undefined,
): Map<string, EmittedOperation> {
  const emitted = new Map(
    [...writers].map(([name, writer]) => [name, writer.mechanism.emit(writer)]),
  );
  if (!java?.isSound) return emitted;
  for (const { name } of java.operations)
    emitted.set(name, {
      declarations: [],
      call: (args, types) => ({ code: java.callCode(name, args, types) }),
    });
  return emitted;
}

/** The signature as it was declared, since the code that follows has only its erasure. */
function genericSignature({ name, typeParams = [], params, returns }: Operation): Code {
  if (typeParams.length === 0) return undefined;
  const variables = typeParams.map(
    (variable) =>
      variable.name + (variable.bound === undefined ? "" : ` extends ${variable.bound}`),
  );
  const typedParams = params.map((param) => `${param.name}: ${param.type}`);
  const declared = `${applied(name, variables)}(${typedParams.join(", ")}): ${returns}`;
  return owned(
    { operation: name },
    lines(
      comment(declared),
      comment(
        "As in Java, type variables are erased to their bounds, and a call checks what comes back.",
      ),
    ),
  );
}

function writersFor(
  { operations, writable, methodBodies, calledFromBodies }: CheckedDefinitions,
  module: Module,
): Writers {
  const writers = new Map<string, OperationWriter>();
  for (const name of writable) {
    const operation = operations.get(name)!;
    const surroundings = {
      module,
      writers,
      bodies: methodBodies.get(name)!,
      isCalledFromBodies: calledFromBodies.has(name),
    };
    writers.set(name, new OperationWriter(operation, mechanismOf(operation), surroundings));
  }
  return writers;
}

/** An operation that a body names as a function is exported as one, whatever its mechanism. */
function exportNamedOperations(named: ReadonlySet<string>, writers: Writers): void {
  for (const [name, writer] of writers) {
    const { operation, hierarchy } = writer;
    const types = paramTypes(operation);
    if (named.has(name) && !compileError(operation.declared ?? operation, hierarchy, types, {}))
      writer.entryFor(types);
  }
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

/** Stands in for an operation with an error, so that the bodies that call it still compile. */
function leftOut(
  name: string,
  { problems }: CheckedDefinitions,
  bodies: readonly Body[],
  module: Module,
): Code {
  const reason =
    problems.find((problem) => isError(problem) && problem.operation === name)?.message ?? "";
  const note = comment(`${name} is left out. ${reason}`);
  if (!bodies.some((body) => body.mayCall(name)) || nameFault(name, "operation"))
    return owned({ operation: name }, note);
  const failure = `throw new ${module.global("Error")}(${quote(`${name} is left out, because it has an error`)});`;
  return declaration(
    "operation",
    name,
    owned(
      { operation: name },
      lines(note, block(`export function ${name}(..._: unknown[]): never`, failure)),
    ),
  );
}
