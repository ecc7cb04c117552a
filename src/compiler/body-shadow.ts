// A body's shadow is the body as a TypeScript file of its own, for the editor to ask about. The
// compiler binds its calls and TypeScript is told only their results, so the two cannot disagree.
// It is the same under every mechanism.
import { Body } from "../bodies/body";
import { checkBody } from "../bodies/check-body";
import type { BodyCall, Signature, TypedBody } from "../bodies/typed-body";
import { writeBody } from "../bodies/write-body";
import type { Target } from "../bodies/write-calls";
import { typeDeclarations } from "../codegen/type-declarations";
import { paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import type { Program } from "../codegen/program";
import { operationsFor } from "../mechanisms/binding";
import type { Callables } from "../mechanisms/binding";
import { paramTypes } from "../mechanisms/operation";
import { OBJECT } from "../types/expression";
import type { Place } from "../types/problem";
import { atBounds } from "../types/type-variables";

/** A body's own signature, and the operations that it may call. */
export interface BodyContext {
  signature: Signature;
  callables: Callables;
}

/** A stretch of the shadow: a copy of the body from offset `source`, or code written for it. */
interface Piece {
  start: number;
  length: number;
  source: number;
  isCopy: boolean;
}

export interface Shadow {
  text: string;
  /** The body's function comes first, and ends here. */
  end: number;
  toShadow(offset: number): number;
  /** Undefined for an offset in the function's head. */
  toBody(offset: number): number | undefined;
}

/** Unlike the compiler, this goes on with a body that is valid TypeScript but not valid here. */
export function typedIn({ signature, callables }: BodyContext, text: string): TypedBody {
  return checkBody(Body.of(text), signature, operationsFor(signature, callables));
}

export function shadowOf(context: BodyContext, text: string): Shadow {
  const { hierarchy, operations } = context.callables;
  const typed = typedIn(context, text);
  const inBodies = typed.body.tree.names.map(({ name }) => name);
  const module = new Module(hierarchy, {
    operations: [...operations.keys()],
    parameters: [],
    inBodies,
  });
  const sources = new Map<Place, number>();
  const placeAt = (offset: number): Place => {
    const place = {};
    sources.set(place, offset);
    return place;
  };
  const range = { start: 0, end: typed.body.text.length };
  const body = writeBody(typed, {
    module,
    range,
    placeAt,
    targetOf: (call) => standIn(call, context, module),
  });
  const own = [headOf(context.signature, module), "\n", body, "\n}"];
  const ambient = ambientDeclarations(context, module);
  // The body may test for any type, so each needs its witness and its brand.
  for (const { name } of hierarchy.types) module.typeTest("", name);
  const types = typeDeclarations(module);
  const program = print(
    paragraphs([
      own,
      ...ambient,
      ...types,
      ...module.sharedDeclarations,
      ...module.helpers.declarations(),
      "export {};",
    ]),
    { breaksLines: false },
  );
  return withOffsets(
    program,
    piecesOf(program, sources, typed.body.text),
    print(own, { breaksLines: false }).text.length,
  );
}

function standIn(
  { operation, result }: BodyCall,
  { signature, callables }: BodyContext,
  module: Module,
): Target {
  const { returns, typeParams } = callables.operations.get(operation)!;
  const declared = callables.wellTyped.has(operation) ? atBounds(returns, typeParams) : undefined;
  const type = result === undefined ? declared : signature.hierarchy.withoutVariables(result);
  return {
    kind: "function",
    name: `$call<${type === undefined ? "never" : module.type(type)}>`,
    params: [],
    result: type ?? OBJECT,
  };
}

function headOf({ params, returns = OBJECT, hierarchy }: Signature, module: Module): string {
  const closed = params.map(({ name, type }) => ({ name, type: hierarchy.withoutVariables(type) }));
  const result = module.type(hierarchy.withoutVariables(returns));
  return `function $body(${module.parameters(closed)}): ${result} {`;
}

/** The operations and `next` are declared only so that completion offers them. */
function ambientDeclarations({ signature, callables }: BodyContext, module: Module): Code[] {
  const { hierarchy, place, returns = OBJECT } = signature;
  const operations = [...callables.wellTyped].map((name) => {
    const operation = callables.operations.get(name)!;
    const params = paramTypes(operation).map((type, at) => ({
      name: operation.params[at]!.name,
      type,
    }));
    const result = atBounds(operation.returns, operation.typeParams);
    return `declare function ${name}(${module.parameters(params)}): ${module.type(result)};`;
  });
  return [
    "declare function $call<Result>(...args: unknown[]): Result;",
    place.operation !== undefined &&
      `declare function next(): ${module.type(hierarchy.withoutVariables(returns))};`,
    ...hierarchy.variables.map(
      (name) => `type ${name} = ${module.type(hierarchy.withoutVariables(name))};`,
    ),
    ...operations,
  ];
}

function piecesOf(
  { text, spans }: Program,
  sources: ReadonlyMap<Place, number>,
  body: string,
): Piece[] {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return spans.flatMap(({ line, from, to, place }) => {
    const source = sources.get(place);
    if (source === undefined) return [];
    const [start, length] = [lineStarts[line - 1]! + from - 1, to - from];
    return {
      start,
      length,
      source,
      isCopy: body.startsWith(text.slice(start, start + length), source),
    };
  });
}

function withOffsets({ text }: Program, pieces: readonly Piece[], end: number): Shadow {
  const bodyStart = text.indexOf("\n") + 1;
  return {
    text,
    end,

    toShadow(offset) {
      const before = pieces
        .filter(({ source }) => source <= offset)
        .sort((a, b) => a.source - b.source);
      const piece =
        before.findLast(({ isCopy, source, length }) => isCopy && offset <= source + length) ??
        before.at(-1);
      if (!piece) return bodyStart;
      return piece.start + (piece.isCopy ? Math.min(offset - piece.source, piece.length) : 0);
    },

    toBody(offset) {
      const piece = pieces.findLast(({ start }) => start <= offset);
      return (
        piece && piece.source + (piece.isCopy ? Math.min(offset - piece.start, piece.length) : 0)
      );
    },
  };
}
