// What each call in a body is written as, and the mark that tells the trace of it.
import type { BodyCall, TypedBody } from "../bodies/typed-body";
import { passesArguments } from "../bodies/write-calls";
import type { Target } from "../bodies/write-calls";
import { block, declaration } from "../codegen/code";
import type { Mark, Site } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { OBJECT } from "../types/expression";
import { isError } from "../types/problem";
import { shortened } from "../types/wording";
import { writtenNames } from "./origins";
import type { OperationWriter } from "./writer";

/** The writer of each operation that its mechanism can write out. */
export type Writers = ReadonlyMap<string, OperationWriter>;

export function targetOf(
  call: BodyCall,
  { body, signature }: TypedBody,
  writers: Writers,
  module: Module,
): Target {
  const { operation, staticTypes, form, origins } = call;
  const writer = writers.get(operation);
  const site: Site = { text: shortened(body.textOf(call).replace(/\s+/g, " "), 80), origins };
  if (call.goesOn) {
    const mark: Mark = {
      kind: "next",
      operation,
      site: { ...site, note: nextNote(call, writer!) },
    };
    return { ...writer!.nextTarget(signature.place.method!), mark };
  }
  const isSuper = form === "super";
  if (isSuper && (!writer || call.problems.some(isError)))
    return anyArguments(superStandIn(module));
  const mark: Mark = {
    kind: "call",
    operation,
    staticTypes,
    node: signature.place.node,
    site: { ...site, isSuper, written: writtenNames(call) },
  };
  if (!writer) return { ...anyArguments(operation), mark };
  const isSpelledOut = !call.hasSpread && call.args.length === staticTypes.length;
  const bound = isSpelledOut
    ? writer.mechanism.boundTarget?.(writer, staticTypes, isSuper)
    : undefined;
  return { ...(bound ?? writer.entryFor(staticTypes)), mark };
}

function nextNote(call: BodyCall, writer: OperationWriter): string {
  const { mechanism, name } = writer.operation;
  const sentences = [
    call.form === "super" && `Under ${mechanism}, super.${name}(...) means next().`,
    call.form === "next" &&
      writer.mechanism.goesBy === "receiver" &&
      `Under ${mechanism}, next() means super.${name}(...).`,
    passesArguments(call) &&
      "The running method's own arguments choose the next one, which is then given these.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The target for a stand-in function, which takes any arguments and throws. */
function anyArguments(name: string): Target {
  return { kind: "function", name, params: [], result: OBJECT };
}

/** Declares the stand-in for a `super` call that has an error, and gives its name. */
function superStandIn(module: Module): string {
  return module.once("refused super", () => {
    const name = module.names.claim("refusedSuper");
    const message = "super cannot be called like this. The error on this line says why";
    const failure = `throw new ${module.global("Error")}("${message}");`;
    module.sharedDeclarations.push(
      declaration("helper", name, block(`function ${name}(..._: unknown[]): never`, failure)),
    );
    return name;
  });
}
