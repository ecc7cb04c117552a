// The commands, each a thin layer over the core.
import { compile } from "../compiler";
import { setJavaMain } from "../document/java-sources";
import { linkHash } from "../formats/link";
import { canGrade, checksOf, firstFault, gradesCsv } from "../library/class-grades";
import { isError } from "../types/problem";
import type { Problem } from "../types/problem";
import { listed } from "../types/wording";
import type { Command, Operands, Options } from "./command";
import { gradeAll, gradesTable } from "./grade";
import { importCommand } from "./import";
import { readSource } from "./read-source";
import type { Source } from "./read-source";
import { explainCompiled, runCompiled } from "./run";
import { printable, warn, writeOutput } from "./terminal";
import { DEFAULT_FOLDER, DEFAULT_HOST, DEFAULT_PORT, EXIT, UsageError } from "./usage";

const DAY_IN_SECONDS = 86_400;

const ONE_SOURCE: Operands = {
  least: 1,
  most: 1,
  needed: "a SOURCE: a file, a link, or - for standard input",
};

function numberOption(
  options: Options,
  name: string,
  isValid: (value: number) => boolean,
  expected: string,
): number | undefined {
  const given = options[name];
  if (given === undefined) return undefined;
  if (given === "" || !isValid(Number(given)))
    throw new UsageError(`--${name} takes ${expected}, not “${given}”.`);
  return Number(given);
}

/** Prints the problems, and gives the exit status for them. */
function report(problems: readonly Problem[], stream: NodeJS.WriteStream): number {
  for (const { severity, code, node, file, line, message } of problems) {
    const place = file === undefined ? node : `${file}:${line}`;
    const at = place === undefined ? "" : ` at ${place}`;
    stream.write(printable(`${severity} [${code}]${at}: ${message}\n`));
  }
  return statusOf(problems);
}

function statusOf(problems: readonly Problem[]): number {
  return problems.some(isError) ? EXIT.failed : EXIT.fine;
}

export const SERVE: Command = {
  options: { port: { type: "string" }, host: { type: "string" } },
  takes: { least: 0, most: 0 },
  async perform(_, options) {
    const port = numberOption(
      options,
      "port",
      (n) => Number.isInteger(n) && n >= 0 && n < 65_536,
      "a number from 0 to 65535",
    );
    const { serve } = await import("./serve");
    const url = await serve(String(options.host || DEFAULT_HOST), port);
    process.stdout.write(`Dispatch Playground is at ${url}\n`);
    return EXIT.fine;
  },
};

/** Applies `--main`. Without it, warns if the Java has several mains and nothing says which. */
function withJavaMain(source: Source, main: Options[string]): Source {
  const { playground, definitions } = source;
  const mains = definitions.java?.mains ?? [];
  if (main === undefined) {
    if (mains.length > 1 && !playground.javaRun?.main) {
      const chosen = definitions.java!.main;
      warn(`${listed(mains)} each have a main, and ${chosen} runs. Choose another with --main.`);
    }
    return source;
  }
  if (mains.length > 0 && !mains.some((name) => name === main || name.endsWith(`.${main}`)))
    throw new UsageError(`--main takes a class that has a main: ${listed(mains, "or")}.`);
  return { ...source, ...compile(setJavaMain(String(main))(playground)) };
}

/** `run` and `explain` differ only in their runner. */
const runCommand = (runner: typeof runCompiled): Command => ({
  options: { timeout: { type: "string" }, files: { type: "string" }, main: { type: "string" } },
  takes: ONE_SOURCE,
  async perform([source], options) {
    const seconds = numberOption(
      options,
      "timeout",
      (n) => n > 0 && n <= DAY_IN_SECONDS,
      `seconds, above 0 and up to ${DAY_IN_SECONDS}`,
    );
    const compiled = withJavaMain(await readSource(source!), options.main);
    const status = report(compiled.problems, process.stderr);
    if (compiled.isPipe && status !== EXIT.fine) return status;
    const failure = await runner(
      compiled,
      { seconds, folder: String(options.files || DEFAULT_FOLDER) },
      { write: writeOutput, report: (problem) => report([problem], process.stderr) },
    );
    return failure ? report([failure], process.stderr) : status;
  },
});

const emit: Command = {
  options: {},
  takes: ONE_SOURCE,
  async perform([source]) {
    const { program, problems } = await readSource(source!);
    writeOutput(program.text);
    return report(problems, process.stderr);
  },
};

const check: Command = {
  options: { json: { type: "boolean" } },
  takes: ONE_SOURCE,
  async perform([source], { json }) {
    const { problems } = await readSource(source!);
    if (json) {
      const rows = problems.map(({ severity, code, message, node, file, line }) => ({
        severity,
        code,
        message,
        node,
        ...(file !== undefined && { file, line }),
      }));
      writeOutput(`${JSON.stringify(rows, undefined, 2)}\n`);
      return statusOf(problems);
    }
    if (problems.length === 0) process.stdout.write("No problems.\n");
    return report(problems, process.stdout);
  },
};

const link: Command = {
  options: { base: { type: "string" } },
  takes: ONE_SOURCE,
  async perform([source], options) {
    const base = String(options.base ?? `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`);
    if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
      throw new UsageError(
        `--base takes a URL such as https://example.org/playground/, not “${base}”.`,
      );
    }
    const { playground, problems } = await readSource(source!);
    process.stdout.write(`${base.split("#")[0]}${linkHash({ playground })}\n`);
    return report(problems, process.stderr);
  },
};

const grade: Command = {
  options: { csv: { type: "boolean" } },
  takes: {
    least: 2,
    most: Infinity,
    needed:
      "an EXERCISE and at least one ANSWER, each a file or a link, or - for a list on standard input",
  },
  async perform([exercise, ...answers], { csv }) {
    const { playground } = await readSource(exercise!);
    const checks = checksOf(playground);
    const graded = canGrade(playground) ? await gradeAll(playground, answers) : [];
    if (checks.length === 0 && !graded.some(({ predictions }) => predictions))
      throw new UsageError(
        "The first argument should be the teacher's exercise, and this playground has no checks.",
      );
    writeOutput(csv ? gradesCsv(graded, checks) : printable(gradesTable(graded, checks)));
    return graded.every((each) => firstFault(each) === undefined) ? EXIT.fine : EXIT.failed;
  },
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    serve: SERVE,
    run: runCommand(runCompiled),
    explain: runCommand(explainCompiled),
    emit,
    check,
    link,
    grade,
    import: importCommand,
  }),
);
