// What tests do with a playground: compile it, type-check the program, and run it in Node and in
// the sandbox.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { withoutHelpers } from "../../codegen/program";
import { loadPlayground } from "../../document/load";
import { execute } from "../../sandbox/execute";
import { Sandbox } from "../../sandbox/sandbox";
import { compile } from "..";

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}

export function playground(parts) {
  return loadPlayground({ format: 1, ...parts });
}

export function compiled(parts) {
  return compile(playground(parts));
}

const OPTIONS = {
  strict: true,
  erasableSyntaxOnly: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  skipLibCheck: true,
};
const libraries = new Map();

/**
 * A program up to its helpers, and from there on. The helpers are most of it, and much the same in
 * every program.
 */
function splitAtHelpers(text) {
  const own = withoutHelpers(text);
  return [own, text.slice(own.length)];
}

/** What strict tsc says against each program. One batch, because starting tsc is the slow part. */
export function typeErrors(texts) {
  const files = new Map(
    [...new Set(texts)].map((text, index) => [`${process.cwd()}/program${index}.ts`, text]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (files.has(name)) return ts.createSourceFile(name, files.get(name), version);
    if (!libraries.has(name)) libraries.set(name, read(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files].flatMap(([name, text]) => {
    const file = program.getSourceFile(name);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const errors = found.map(({ start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${ts.flattenDiagnosticMessageText(messageText, " ")}\n  ${line + 1}: ${text.split("\n")[line]}`;
    });
    return errors.length > 0 ? [`${errors.join("\n")}\n\n${text.split("//#region")[0]}`] : [];
  });
}

export function toJavaScript(text) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}

const SCRIPT_OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  isolatedModules: true,
  noCheck: true,
  noLib: true,
  noResolve: true,
  types: [],
};

/** Each program as CommonJS. One batch, in which equal halves are compiled once. */
function toScripts(texts) {
  // Helpers that use the program's import have to be compiled along with it.
  const programs = texts.map((text) => (/^import /m.test(text) ? [text] : splitAtHelpers(text)));
  const files = new Map(
    [...new Set(programs.flat())].map((part, index) => [`/part${index}.ts`, part]),
  );
  const host = ts.createCompilerHost(SCRIPT_OPTIONS);
  host.getSourceFile = (name, version) => ts.createSourceFile(name, files.get(name), version);
  const scripts = new Map();
  host.writeFile = (name, script) => scripts.set(files.get(name.replace(/js$/, "ts")), script);
  ts.createProgram([...files.keys()], SCRIPT_OPTIONS, host).emit();
  return programs.map((parts) => parts.map((part) => scripts.get(part)).join("\n"));
}

function runScript(script) {
  const lines = [];
  const globals = {
    exports: {},
    require: createRequire(import.meta.url),
    console: { log: (...args) => lines.push(format(...args)) },
  };
  try {
    runInNewContext(`(() => {${script}\n})()`, globals);
    return { lines };
  } catch (thrown) {
    return { lines, failure: thrown.message };
  }
}

/**
 * Runs programs in V8, compiled by tsc, as a check on the sandbox, which uses neither. A batch is
 * far quicker than one program at a time.
 */
export function runAllInNode(texts) {
  return toScripts(texts).map(runScript);
}

export function runInNode(text) {
  return runAllInNode([text])[0];
}

/** The sandbox without its thread, and so without its watchdog. */
export function inProcessSandbox() {
  return new Sandbox((onMessage) => ({
    post: (request) => void execute(request, onMessage),
    terminate() {},
  }));
}

export function runSource(source, more = {}) {
  return inProcessSandbox().run({ source, seconds: 30, keptLines: 1_000_000, ...more });
}

export async function runTraced({ program }, more = {}) {
  const { events, failure } = await runSource(program.traced, { isJava: program.isJava, ...more });
  const lines = events.filter((event) => event.kind === "print").map((event) => event.text);
  return failure ? { lines, failure: failure.message } : { lines };
}

/**
 * The printed lines, once the program has passed tsc and has run alike in Node and, traced, in the
 * sandbox.
 */
export async function outcome(parts) {
  const result = compiled(parts);
  const errors = typeErrors([result.program.text]);
  if (errors.length > 0) throw new Error(errors[0]);
  const [inNode, inSandbox] = [runInNode(result.program.text), await runTraced(result)];
  if (JSON.stringify(inNode) !== JSON.stringify(inSandbox)) {
    throw new Error(
      `Node and the sandbox differ:\n${JSON.stringify(inNode)}\n${JSON.stringify(inSandbox)}`,
    );
  }
  return {
    ...inNode,
    problems: result.problems,
    codes: result.problems.map((problem) => problem.code),
    text: result.program.text,
  };
}

export async function printedLines(parts) {
  return (await outcome(parts)).lines;
}

/** Of many failures, the one that is quickest to read. */
export function shortest(failures) {
  return failures.length === 0
    ? undefined
    : `1 of ${failures.length}: ${failures.reduce((a, b) => (a.length <= b.length ? a : b))}`;
}
