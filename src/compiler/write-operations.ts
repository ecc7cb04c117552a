// Writes the operations: each by its mechanism, or as a stand-in if it has an error.
import type { Body } from "../bodies/body";
import { block, declaration, lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import { comment, quote } from "../codegen/quote";
import type { JavaProgram } from "../java/api";
import { mechanismOf } from "../mechanisms";
import type { Writers } from "../mechanisms/call-targets";
import { compileError } from "../mechanisms/coverage";
import type { EmittedOperation } from "../mechanisms/mechanism";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { OperationWriter } from "../mechanisms/writer";
import { applied } from "../types/expression";
import { nameFault } from "../types/identifiers";
import { isError } from "../types/problem";
import type { CheckedDefinitions } from "./definitions";

export function writersFor(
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

/** Java's operations declare nothing here, because Java's front end writes their classes. */
export function emitOperations(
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

interface Written {
  module: Module;
  writers: Writers;
  emitted: ReadonlyMap<string, EmittedOperation>;
}

/** Call this after the flow is written, since a call there may ask for an entry function. */
export function operationDeclarations(
  definitions: CheckedDefinitions,
  bodies: readonly Body[],
  { module, writers, emitted }: Written,
): Code[] {
  exportNamedOperations(definitions.namedInBodies, writers);
  return [...definitions.operations.values()].flatMap((operation) => {
    const { name, javaMechanism } = operation;
    const own = emitted.get(name);
    if (javaMechanism) return [];
    if (!own) return [leftOut(name, definitions, bodies, module)];
    const entries = writers.get(name)!.entryFunctions(own.call);
    return [genericSignature(operation), ...own.declarations, ...entries];
  });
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

/** The signature as it was declared, since the code that follows has only its erasure. */
function genericSignature({ name, typeParams = [], params, returns }: Operation): Code {
  if (typeParams.length === 0) return undefined;
  const variables = typeParams.map(
    (variable) =>
      variable.name + (variable.bound === undefined ? "" : ` extends ${variable.bound}`),
  );
  const typedParams = params.map((param) => `${param.name}: ${param.type}`);
  const declared = `${applied(name, variables)}(${typedParams.join(", ")}): ${returns}`;
  const note =
    "As in Java, type variables are erased to their bounds, and a call checks what comes back.";
  return owned({ operation: name }, lines(comment(declared), comment(note)));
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
  const message = quote(`${name} is left out, because it has an error`);
  const failure = `throw new ${module.global("Error")}(${message});`;
  const standIn = block(`export function ${name}(..._: unknown[]): never`, failure);
  return declaration("operation", name, owned({ operation: name }, lines(note, standIn)));
}
