// Applies an exercise's checks to an answer, and reads the answer to a question from a run. Both go by behaviour alone.
import { compile } from "../compiler";
import type { Compiled } from "../compiler";
import { prepared } from "../compiler/java";
import type { Playground } from "../document/schema";
import type { Check, GuideStep } from "../document/teaching";
import { paramTypes } from "../mechanisms/operation";
import type { FlowNode } from "../nodes";
import { fileAccess } from "../sandbox/file-access";
import type { Sandbox } from "../sandbox/sandbox";
import { VOID } from "../types/expression";
import { LIMITS } from "../types/limits";
import { isError } from "../types/problem";
import { counted, shortened } from "../types/wording";

export interface CheckResult {
  title: string;
  /** Why the check failed; absent if it passed. */
  fault?: string;
}

export interface Printed {
  lines: string[];
  /** The error that left part of the flow out, or stopped the run. */
  fault: string | undefined;
}

const KEPT_LINES = 10_000;

/** What monitors, scripts and void calls show. Any other `console.log` is left out, so that a stray one fails nobody. */
export async function printedBy({ program, problems }: Compiled, sandbox: Sandbox): Promise<Printed> {
  const result = await sandbox.run({
    source: program.traced,
    seconds: LIMITS.liveSeconds,
    keptLines: KEPT_LINES,
    isJava: program.isJava,
    ...fileAccess(program, new Map()),
  });
  const lines =
    result?.events.flatMap((event) => (event.kind === "print" && event.mark !== undefined ? event.text : [])) ?? [];
  const refusal = problems.find((problem) => isError(problem) && (problem.node ?? problem.file) !== undefined);
  return { lines, fault: result?.failure?.message ?? refusal?.message };
}

function differenceFrom(expected: readonly string[], { lines, fault }: Printed): string | undefined {
  if (fault !== undefined) return fault;
  const at = expected.findIndex((line, index) => line !== lines[index]);
  if (at < 0)
    return lines.length > expected.length
      ? `It prints ${counted(lines.length - expected.length, "line")} too many.`
      : undefined;
  const which = expected.length > 1 ? `Line ${at + 1}` : "It";
  const found = lines[at] === undefined ? "nothing is printed" : `is “${shortened(lines[at], 80)}”`;
  return `${which} should be “${shortened(expected[at]!, 80)}”, but ${found}.`;
}

/** The answer's types and operations with a flow that makes one call, whose arguments have the parameters' static types. */
export function callingFlow(
  answer: Playground,
  { operation: name, args }: Pick<Extract<Check, { kind: "call" }>, "operation" | "args">,
): Playground | undefined {
  const operation = answer.operations.find((each) => each.name === name);
  if (operation?.params.length !== args.length) return undefined;
  const sources = args.map((item, at): FlowNode => ({
    id: `argument${at}`,
    kind: "source",
    items: [item],
    ...(!operation.typeParams?.length && { type: paramTypes(operation)[at] }),
  }));
  const wires = [
    ...sources.map(({ id }, at) => ({ from: id, to: `call.${operation.params[at]!.name}` })),
    ...(operation.returns === VOID ? [] : [{ from: "call", to: "result" }]),
  ];
  return {
    ...answer,
    nodes: [
      ...sources,
      { id: "call", kind: "call", operation: name, pairing: "zip" },
      { id: "result", kind: "monitor" },
    ],
    wires,
  };
}

/** The answer with other items in one source. A learner may have made that source anew, under another id. */
export function withItems(
  answer: Playground,
  given: Extract<Check, { kind: "prints" }>["given"],
): Playground | undefined {
  if (!given) return answer;
  const sources = answer.nodes.filter((node) => node.kind === "source");
  const source = sources.find(({ id }) => id === given.node) ?? (sources.length === 1 ? sources[0] : undefined);
  return (
    source && {
      ...answer,
      nodes: answer.nodes.map((node) => (node === source ? { ...source, items: given.items } : node)),
    }
  );
}

async function faultOf(check: Check, answer: Compiled, sandbox: Sandbox): Promise<string | undefined> {
  const { playground, problems, program } = answer;
  switch (check.kind) {
    case "no-problems":
      return problems[0]?.message;
    case "avoids": {
      const helpers = program.declarations.filter(({ role }) => role === "helper");
      const own = program.text
        .split("\n")
        .filter((_, at) => !helpers.some(({ firstLine, lastLine }) => at + 1 >= firstLine && at < lastLine));
      const java = playground.java?.flatMap(({ text }) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").split("\n"));
      return (java ?? own).some((line) => !line.trimStart().startsWith("//") && line.includes(check.word))
        ? `The code still says ${check.word}.`
        : undefined;
    }
    case "call": {
      const flow = callingFlow(playground, check);
      if (!flow) return `There is no operation ${check.operation} with ${counted(check.args.length, "parameter")}.`;
      return differenceFrom([check.gives], await printedBy(compile(flow), sandbox));
    }
    case "prints": {
      const flow = withItems(playground, check.given);
      return flow
        ? differenceFrom(check.lines, await printedBy(compile(flow), sandbox))
        : "The source that the exercise began with is gone.";
    }
  }
}

export async function grade(checks: readonly Check[], answer: Playground, sandbox: Sandbox): Promise<CheckResult[]> {
  const compiled = compile(await prepared(answer));
  const verdicts: CheckResult[] = [];
  for (const check of checks) verdicts.push({ title: check.title, fault: await faultOf(check, compiled, sandbox) });
  return verdicts;
}

/** What a question's answer is when the monitor never prints that line. */
export const NO_LINE = { refused: "It is refused before the run", failed: "The run fails", silent: "Nothing" } as const;

/** `printed` is what the question's monitor printed, and `hasFailed` whether the run stopped early. */
export function answerTo(
  { monitor, line }: NonNullable<GuideStep["question"]>,
  { graph, problems }: Compiled,
  printed: readonly string[],
  hasFailed: boolean,
): string {
  const target = graph.nodes.get(monitor);
  const text = printed[line - 1];
  if (text !== undefined)
    return target?.node.kind === "monitor" && target.node.label ? text.replace(`${target.node.label}: `, "") : text;
  if (!target?.runs && problems.some(isError)) return NO_LINE.refused;
  return hasFailed ? NO_LINE.failed : NO_LINE.silent;
}
