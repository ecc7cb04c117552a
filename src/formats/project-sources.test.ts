// Built-in playgrounds as exported projects: each passes strict tsc, and its own recorded test.
import { thinned } from "../compiler/testing/thinning";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "../compiler";
import { inProcessSandbox } from "../compiler/testing/harness";
import { LESSON_SLUGS, loadLesson } from "../library/lessons";
import { fileAccess } from "../sandbox/file-access";
import { playgroundFromJson } from "./file";
import { projectSources } from "./project-sources";

const FILES = new Map([["towns.csv", "# Towns\nName,north\nOslo,yes\n"]]);
const frozen = (name) =>
  playgroundFromJson(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

test("each project compiles, and passes the test that was recorded for it", async () => {
  const root = mkdtempSync(join(tmpdir(), "projects-"));
  writeFileSync(join(root, "package.json"), '{"type":"module"}');
  // One lesson reads a field that its type lacks, on purpose.
  const slugs = [...new Set([...thinned(LESSON_SLUGS, 4), "anonymous-subclass"])];
  const all = [
    ...(await Promise.all(slugs.map(loadLesson))),
    ...["format-1", "format-1-bodies", "format-1-data"].map(frozen),
  ];
  const paths = [];
  for (const [at, playground] of all.entries()) {
    const compiled = compile(playground);
    const sources = await projectSources(compiled, inProcessSandbox(), {
      ...fileAccess(compiled.program, new Map()),
      files: FILES,
    });
    mkdirSync(join(root, `${at}`, "playground-files"), { recursive: true });
    for (const [name, text] of [...sources, ["playground-files/towns.csv", FILES.get("towns.csv")]])
      writeFileSync(join(root, `${at}`, name), text);
    paths.push(
      ...[...sources.keys()]
        .filter((name) => name.endsWith(".ts"))
        .map((name) => join(root, `${at}`, name)),
    );
  }
  const options = {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: ["node_modules/@types"],
    strict: true,
    skipLibCheck: true,
  };
  const program = ts.createProgram(paths, options);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  expect(errors).toEqual([expect.stringContaining("Property 'trick' does not exist")]);
  program.emit(undefined, (path, text) => {
    mkdirSync(join(path, "../dist"), { recursive: true });
    writeFileSync(path.replace(/[^/]*$/, "dist/$&"), text);
  });
  for (const [at, { title }] of all.entries())
    expect(
      execFileSync(process.execPath, ["--test-reporter=tap", "dist/pipeline.test.js"], {
        cwd: join(root, `${at}`),
        encoding: "utf8",
      }),
      title,
    ).toContain("# pass 1");
});
