// What tests do with Java: compile it, and run it as the command line and the app do.
import { compile } from "../../compiler";
import { loadJava } from "../../compiler/load-java";
import { playground, runSource } from "../../compiler/testing/harness";
import { toRun } from "../../replay/replay";

await loadJava();

/** `java` is the text of one file, or texts by file name. */
export function compiledJava(java, more = {}) {
  const files = Object.entries(typeof java === "string" ? { "Main.java": java } : java);
  return compile(playground({ java: files.map(([name, text]) => ({ name, text })), ...more }));
}

export function errorsIn({ problems }) {
  return problems.filter(({ severity }) => severity === "error");
}

/** The replay, with `printed` as standard output has it. `which` is `traced` or `text`. */
export async function ran(compiled, which = "traced") {
  const result = await runSource(compiled.program[which], { isJava: true });
  const lines = result.events.filter(({ kind }) => kind === "print").map(({ text }) => text);
  const isUnended = result.events.some(({ type }) => type === "unended");
  return {
    ...toRun(compiled, result),
    lines,
    printed: lines.join("\n") + (isUnended || lines.length === 0 ? "" : "\n"),
  };
}
