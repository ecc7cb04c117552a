// Asks javac and java about many programs at once, since each is slow to start. A program is a
// `seed` and its Java `lines`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { javaText } from "./write-java.js";

const ONE_CORE = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];
const JAVAC = [
  ...ONE_CORE.map((flag) => `-J${flag}`),
  "-proc:none",
  "-nowarn",
  "-Xmaxerrs",
  "1000000",
];
const ERROR_CODES = ["-XDrawDiagnostics", "-Xdiags:verbose"];
const CHECK_ONLY = ["-XDshould-stop.ifError=FLOW", "-XDshould-stop.ifNoError=FLOW"];

const RUNNER = `public class Runner {
  public static void main(String[] seeds) throws Exception {
    for (String seed : seeds) {
      System.out.println("#program " + seed);
      try {
        Class.forName("p" + seed + ".Main" + seed).getMethod("main", String[].class).invoke(null, (Object) seeds);
      } catch (java.lang.reflect.InvocationTargetException failure) {
        System.out.println("#threw " + failure.getCause().getClass().getSimpleName());
      }
    }
  }
}`;

function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "drawn-programs-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Status 1 is how javac reports errors in the source. Anything worse stops the recording. */
function execute(folder, command, args, worstStatus = 0) {
  const result = spawnSync(command, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (result.error) throw result.error;
  if (result.status === null || result.status > worstStatus)
    throw new Error(`${command} failed:\n${result.stderr.slice(-4000)}`);
  return result;
}

/** An error names its file without the folder, so the main class is given the seed as well. */
function writeSources(folder, programs) {
  return programs.map(({ seed, lines }) => {
    const file = join(`p${seed}`, `Main${seed}.java`);
    mkdirSync(join(folder, `p${seed}`));
    writeFileSync(
      join(folder, file),
      `package p${seed}; ${javaText(lines).replace(/\bMain\b/g, `Main${seed}`)}`,
    );
    return file;
  });
}

/** For each seed, javac's errors: the `code`, and the `line` it is about. */
export function compileErrors(programs) {
  const check = (folder) =>
    execute(
      folder,
      "javac",
      [...JAVAC, ...ERROR_CODES, ...CHECK_ONLY, ...writeSources(folder, programs)],
      1,
    );
  const { stderr } = inFolder(check);
  const found = [...stderr.matchAll(/^Main(\d+)\.java:(\d+):\d+: compiler\.err\.([\w.]+)/gm)];
  const errorsOf = ({ seed, lines }) =>
    found
      .filter((match) => Number(match[1]) === seed)
      .map(([, , number, code]) => ({ code, line: lines[number - 1] }));
  return new Map(programs.map((program) => [program.seed, errorsOf(program)]));
}

function readRun(text) {
  const [seed, ...prints] = text.split(/\r?\n/).slice(0, -1);
  return [Number(seed), { prints, thrown: /^#threw (.*)/.exec(prints.at(-1))?.[1] }];
}

/** For each seed, what the program `prints`, and the class of what was `thrown`, if anything. */
export function runAll(programs) {
  return inFolder((folder) => {
    writeFileSync(join(folder, "Runner.java"), RUNNER);
    execute(folder, "javac", [
      ...JAVAC,
      "-XDstringConcat=inline",
      "Runner.java",
      ...writeSources(folder, programs),
    ]);
    const { stdout } = execute(folder, "java", [
      ...ONE_CORE,
      "-cp",
      ".",
      "Runner",
      ...programs.map(({ seed }) => `${seed}`),
    ]);
    return new Map(stdout.split("#program ").slice(1).map(readRun));
  });
}
