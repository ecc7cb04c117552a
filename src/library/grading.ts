// Records an exercise's checks, and applies them to an answer.
import { compile } from "../compiler";
import type { Compiled } from "../compiler";
import { withJavaLoaded } from "../compiler/load-java";
import { inTurn } from "../document/flow-edits";
import { putJavaFile, setJavaMain, withJavaDispatch } from "../document/java-sources";
import type { Playground } from "../document/schema";
import type { Check } from "../document/teaching";
import { withoutJavaComments } from "../formats/java-files";
import { paramTypes } from "../mechanisms/operation";
import type { FlowNode } from "../nodes";
import { fileAccess } from "../sandbox/file-access";
import type { Sandbox } from "../sandbox/sandbox";
import type { RunResult } from "../sandbox/trace";
import { VOID } from "../types/expression";
import { firstFree } from "../types/identifiers";
import { LIMITS } from "../types/limits";
import { isError } from "../types/problem";
import { counted, shortened } from "../types/wording";

export interface CheckResult {
  title: string;
  /** Why the check failed; absent if it passed. */
  fault?: string;
}

type CallCheck = Extract<Check, { kind: "call" }>;
type PrintsCheck = Extract<Check, { kind: "prints" }>;

/** A check whose expected output is recorded from a run of a solution. */
export type RecordedCheck = CallCheck | PrintsCheck;

interface Printed {
  lines: string[];
  haveBodiesPrinted: boolean;
  /** The error that left part of the flow out, or stopped the run. */
  fault: string | undefined;
}

export function runInSandbox(
  { program }: Compiled,
  sandbox: Sandbox,
): Promise<RunResult | undefined> {
  return sandbox.run({
    source: program.traced,
    seconds: LIMITS.liveSeconds,
    keptLines: LIMITS.keptLines,
    isJava: program.isJava,
    ...fileAccess(program, new Map()),
  });
}

/** What monitors, scripts and void calls show; and if asked, what any body prints. */
async function printedBy(flow: Playground, sandbox: Sandbox, withBodies = false): Promise<Printed> {
  const compiled = compile(flow);
  const result = await runInSandbox(compiled, sandbox);
  const prints = result?.events.filter((event) => event.kind === "print") ?? [];
  const shown = prints.filter(({ mark }) => mark !== undefined);
  const blocking = compiled.problems.find(
    (problem) => isError(problem) && (problem.node ?? problem.file) !== undefined,
  );
  return {
    lines: (withBodies ? prints : shown).map(({ text }) => text),
    haveBodiesPrinted: shown.length < prints.length,
    fault: result?.failure?.message ?? blocking?.message,
  };
}

function differenceFrom(
  expected: readonly string[],
  { lines, fault }: Printed,
): string | undefined {
  if (fault !== undefined) return fault;
  const at = expected.findIndex((line, index) => line !== lines[index]);
  if (at < 0) {
    const surplus = lines.length - expected.length;
    return surplus > 0 ? `It prints ${counted(surplus, "line")} too many.` : undefined;
  }
  const which = expected.length > 1 ? `Line ${at + 1}` : "It";
  const found = lines[at] === undefined ? "nothing is printed" : `is “${shortened(lines[at], 80)}”`;
  return `${which} should be “${shortened(expected[at]!, 80)}”, but ${found}.`;
}

/** The answer with a flow that makes one call. Each argument has its parameter's static type. */
function callingFlow(
  answer: Playground,
  { operation: name, args }: CallCheck,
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

/** The answer with other items in one source, which a learner may have remade under another id. */
function withItems(answer: Playground, given: PrintsCheck["given"]): Playground | undefined {
  if (!given) return answer;
  const sources = answer.nodes.filter((node) => node.kind === "source");
  const source =
    sources.find(({ id }) => id === given.node) ?? (sources.length === 1 ? sources[0] : undefined);
  if (!source) return undefined;
  const refilled = { ...source, items: given.items };
  return { ...answer, nodes: answer.nodes.map((node) => (node === source ? refilled : node)) };
}

/** The answer's classes, under a `main` of the check's. */
function withMain(answer: Playground, statements: string | undefined): Playground {
  if (statements === undefined || !answer.java) return answer;
  const isMentioned = (word: string): boolean =>
    answer.java!.some((file) => file.name.includes(word) || file.text.includes(word));
  const name = firstFree("Check", isMentioned);
  const main = `public static void main(String[] args) throws Exception { ${statements}\n}`;
  const text = `import java.util.*; class ${name} { ${main} }`;
  return inTurn(putJavaFile({ name: `${name}.java`, text }), setJavaMain(name))(answer);
}

function notRun(fault: string): Printed {
  return { lines: [], haveBodiesPrinted: false, fault };
}

async function runFor(
  check: RecordedCheck,
  answer: Playground,
  sandbox: Sandbox,
): Promise<Printed> {
  const flow =
    check.kind === "call"
      ? callingFlow(answer, check)
      : withItems(withMain(answer, check.main), check.given);
  if (flow) return printedBy(flow, sandbox, check.withBodies);
  if (check.kind === "prints") return notRun("The source that the exercise began with is gone.");
  const params = counted(check.args.length, "parameter");
  return notRun(`There is no operation ${check.operation} with ${params}.`);
}

/** Runs the playground, and makes the check expect what it prints. Rejects if the run fails. */
export async function recorded(
  check: RecordedCheck,
  playground: Playground,
  sandbox: Sandbox,
): Promise<RecordedCheck> {
  const { lines, fault, haveBodiesPrinted } = await runFor(
    { ...check, withBodies: true },
    playground,
    sandbox,
  );
  if (fault !== undefined) throw new Error(`This run cannot be recorded. ${fault}`);
  if (lines.length === 0)
    throw new Error("This run cannot be recorded. It prints nothing: wire something to a monitor.");
  const result =
    check.kind === "call" ? { ...check, gives: lines.join("\n") } : { ...check, lines };
  delete result.stale;
  delete result.withBodies;
  return haveBodiesPrinted ? { ...result, withBodies: true } : result;
}

/** The lines of the answer's Java, or else of its generated code without the helpers. */
function ownLines({ playground, program }: Compiled): string[] {
  if (playground.java)
    return playground.java.flatMap(({ text }) => withoutJavaComments(text).split("\n"));
  const helpers = program.declarations.filter(({ role }) => role === "helper");
  const isHelper = (line: number): boolean =>
    helpers.some(({ firstLine, lastLine }) => line >= firstLine && line <= lastLine);
  return program.text.split("\n").filter((_, at) => !isHelper(at + 1));
}

async function faultOf(
  check: Check,
  answer: Compiled,
  sandbox: Sandbox,
): Promise<string | undefined> {
  const { playground, problems } = answer;
  switch (check.kind) {
    case "no-problems":
      return problems[0]?.message;
    case "avoids": {
      const code = ownLines(answer).filter((line) => !line.trimStart().startsWith("//"));
      const saysIt = code.some((line) => line.includes(check.word));
      return saysIt ? `The code still says ${check.word}.` : undefined;
    }
    case "call": {
      const printed = await runFor(check, playground, sandbox);
      return differenceFrom(check.gives.split("\n"), {
        ...printed,
        lines: printed.lines.flatMap((line) => line.split("\n")),
      });
    }
    case "prints":
      return differenceFrom(check.lines, await runFor(check, playground, sandbox));
  }
}

export async function grade(
  checks: readonly Check[],
  answer: Playground,
  sandbox: Sandbox,
): Promise<CheckResult[]> {
  // Trying another mechanism on Java is no way to make it print the right thing.
  const compiled = compile(await withJavaLoaded(answer.java ? withJavaDispatch(answer) : answer));
  const results: CheckResult[] = [];
  for (const check of checks)
    results.push({ title: check.title, fault: await faultOf(check, compiled, sandbox) });
  return results;
}
