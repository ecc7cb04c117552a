// The ways of sending an item on that several node kinds share.
import type { Code } from "../codegen/code";
import { variableFor } from "../codegen/names";
import type { TypeName } from "../types/expression";
import { FAILED, MAIN_OUTPUT } from "./kind";
import type { FlowWriter, Item } from "./kind";

export function codeOf(item: Item): Code {
  return item.name ?? item.code;
}

/** Evaluates `code`. Its value goes to `use`, and what it throws to `failed` if that is wired. */
export function attempting(flow: FlowWriter, code: Code, use: (value: Code) => void): void {
  if (!flow.isWired(FAILED.name)) return use(code);
  const attempt = flow.module.helpers.use("attempt");
  const result = flow.variable("result");
  flow.statement([`const ${result} = ${attempt}(() => `, code, ");"]);
  const sendError = (): void => flow.send(FAILED.name, { code: `${result}.message` });
  if (!flow.isWired(MAIN_OUTPUT)) return flow.block(`if (!${result}.ok)`, sendError);
  flow.block(`if (${result}.ok)`, () => use(`${result}.value`));
  flow.block("else", sendError, true);
}

/** Sends a value to `out`. With `skips`, the value may be undefined, and then nothing is sent. */
export function sendUnlessSkipped(
  flow: FlowWriter,
  code: Code,
  types: readonly TypeName[],
  skips: boolean,
): void {
  if (!skips || !flow.isWired(MAIN_OUTPUT)) return flow.send(MAIN_OUTPUT, { code });
  const name = flow.variable(variableFor(types[0]!));
  flow.statement([`const ${name}: ${flow.module.intersection(types)} | undefined = `, code, ";"]);
  flow.block(`if (${name} !== undefined)`, () => flow.send(MAIN_OUTPUT, { name }));
}

/** Sends the value of `code`, which may throw, to `out`, or its error to `failed`. */
export function sendOrFail(flow: FlowWriter, code: Code): void {
  attempting(flow, code, (value) => flow.send(MAIN_OUTPUT, { code: value }));
}
