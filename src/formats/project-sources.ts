// The code of an exported project: the flow as a function, its helpers, a command and a test.
import { IMPORTS } from "../codegen/helpers";
import { print } from "../codegen/print";
import type { Program } from "../codegen/program";
import { range } from "../codegen/runtime/sequences";
import type { Compiled } from "../compiler";
import type { Boundary } from "../compiler/boundary";
import { writeAsFunction } from "../compiler/write-program";
import { fullSecondsFor } from "../sandbox/allowances";
import type { Sandbox } from "../sandbox/sandbox";
import type { RunRequest } from "../sandbox/trace";

const RECORDED_LINES = 1_000;
const REGION_MARKER = /^\/\/#(end)?region/;
/** Matches the first line of a top-level declaration, and captures its name. */
const DECLARED = /^(?:abstract |async )?(?:function\*?|class|interface|type|const|let) ([\w$]+)/;

/** Line numbers, from 0, of all that is folded away in the code pane. */
function helperLines({ text, declarations }: Program): Set<number> {
  const own = declarations.filter(({ role }) => role !== "helper");
  const imports = declarations.find(({ name }) => name === IMPORTS);
  const folded = new Set(imports ? range(imports.firstLine - 1, imports.lastLine - 1) : []);
  let isInside = false;
  for (const [at, line] of text.split("\n").entries()) {
    const isMarker =
      REGION_MARKER.test(line) &&
      !own.some(({ firstLine, lastLine }) => at + 1 >= firstLine && at < lastLine);
    if (isInside || isMarker) folded.add(at);
    if (isMarker) isInside = line.startsWith("//#region");
  }
  return folded;
}

function importLine(names: readonly string[], file: string): string {
  return print(`import { ${names.join(", ")} } from "./${file}.js";`).text;
}

/** The names that code may refer to: its words, without those in strings or after a dot. */
function namesUsedIn(code: string): Set<string> {
  const withoutStrings = code.replace(/"(?:[^"\\\n]|\\.)*"/g, (text) =>
    text.includes("${") ? text : "",
  );
  return new Set(withoutStrings.match(/(?<!(?<!\.)\.|[\w$])[\w$]+/g));
}

/** The program without its helpers, and with its types exported. */
function ownCode({ text, declarations }: Program, folded: ReadonlySet<number>): string {
  const typeLines = new Set(
    declarations
      .filter(({ role }) => role === "type")
      .flatMap(({ firstLine, lastLine }) => range(firstLine - 1, lastLine - 1)),
  );
  return text
    .split("\n")
    .map((line, at) => (typeLines.has(at) && DECLARED.test(line) ? `export ${line}` : line))
    .filter((_, at) => !folded.has(at))
    .join("\n");
}

function splitProgram(program: Program): { pipeline: string; helpers: string } {
  const folded = helperLines(program);
  const own = ownCode(program, folded);
  const helpers = program.text
    .split("\n")
    .filter((line, at) => folded.has(at) && !REGION_MARKER.test(line));
  const usedNames = namesUsedIn(own);
  const declaredOn = (line: string): string => DECLARED.exec(line)?.[1] ?? "";
  const isUsed = (line: string): boolean => usedNames.has(declaredOn(line));
  const imported = [...new Set(helpers.filter(isUsed).map(declaredOn))].sort();
  const imports = imported.length > 0 ? `${importLine(imported, "helpers")}\n\n` : "";
  // The imports go below the comment that opens the program.
  const [, title = "", rest = own] = /^((?:\/\/.*\n)+)\n([^]*)/.exec(own) ?? [];
  const helperCode = helpers.map((line) => (isUsed(line) ? `export ${line}` : line)).join("\n");
  return {
    pipeline: `${title}${imports}${rest.trim()}\n`,
    helpers: `// What the generated code is built on.\n${helperCode || "export {};"}\n`,
  };
}

function mainSource({ names: { playgroundInputs, printing, run }, paths }: Boundary): string {
  const readsFiles = paths.length > 0;
  const comment = readsFiles
    ? "// Files on the command line stand in for the playground's own, and may be of any size.\n"
    : "";
  const inputs = `${playgroundInputs}(${readsFiles ? "process.argv.slice(2)" : ""})`;
  return `${importLine([playgroundInputs, printing, run], "pipeline")}

${comment}${run}(${inputs}, ${printing}(console.log));
`;
}

/** How the test gets the lines of a run: an import, and statements that declare `lines`. */
interface LineCollector {
  imports: string;
  statements: string[];
}

/** A flow with no outputs prints for itself, so its test reads what the command prints. */
const FROM_COMMAND: LineCollector = {
  imports: 'import { spawnSync } from "node:child_process";',
  statements: [
    'const { stdout } = spawnSync(process.execPath, ["dist/main.js"], { encoding: "utf8" });',
    'const lines = stdout.split("\\n")' +
      '.slice(0, stdout.endsWith("\\n") || stdout === "" ? -1 : undefined);',
  ],
};

function fromOutputs({ names }: Boundary, fails: boolean): LineCollector {
  const { playgroundInputs, printing, run } = names;
  const running = `${run}(${playgroundInputs}(), ${printing}((line) => lines.push(String(line))))`;
  return {
    imports: importLine([playgroundInputs, printing, run], "pipeline"),
    statements: [
      "const lines: string[] = [];",
      fails ? `assert.throws(() => ${running});` : `${running};`,
    ],
  };
}

function testSource(boundary: Boundary, fails: boolean): string {
  const { imports, statements } =
    boundary.printers.size > 0 ? fromOutputs(boundary, fails) : FROM_COMMAND;
  return `import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
${imports}

test("it gives what the playground gave", () => {
  const recorded = JSON.parse(readFileSync("recorded.json", "utf8"));
  ${statements.join("\n  ")}
  assert.deepEqual(lines.slice(0, recorded.firstLines.length), recorded.firstLines);
  assert.equal(lines.length, recorded.lineCount);
});
`;
}

/** The lines that the test expects: those of the outputs, or every line if the flow has none. */
async function recording(
  { program }: Compiled,
  { printers }: Boundary,
  sandbox: Sandbox,
  files: Partial<RunRequest>,
): Promise<{ lineCount: number; firstLines: string[]; fails: boolean }> {
  const recorded = { lineCount: 0, firstLines: [] as string[] };
  const request = {
    ...files,
    source: program.traced,
    seconds: fullSecondsFor(files.files),
    keptLines: Infinity,
    isUntraced: true,
    isJava: program.isJava,
  };
  const result = await sandbox.run(request, (event) => {
    if (event.kind !== "print") return;
    const mark = program.marks[event.mark ?? -1];
    if (printers.size > 0 && !(mark?.kind === "print" && printers.has(mark.node))) return;
    for (const line of printers.size > 0 ? [event.text] : event.text.split("\n"))
      if (recorded.lineCount++ < RECORDED_LINES) recorded.firstLines.push(line);
  });
  return { ...recorded, fails: result?.failure !== undefined };
}

/** The test is recorded from a run in the sandbox. `files` says what that may read. */
export async function projectSources(
  compiled: Compiled,
  sandbox: Sandbox,
  files: Partial<RunRequest> = {},
): Promise<Map<string, string>> {
  const { program, boundary } = writeAsFunction(compiled);
  const { pipeline, helpers } = splitProgram(program);
  const { fails, ...recorded } = await recording(compiled, boundary, sandbox, files);
  return new Map([
    ["pipeline.ts", pipeline],
    ["helpers.ts", helpers],
    ["main.ts", mainSource(boundary)],
    ["pipeline.test.ts", testSource(boundary, fails)],
    ["recorded.json", `${JSON.stringify(recorded, undefined, 2)}\n`],
  ]);
}
