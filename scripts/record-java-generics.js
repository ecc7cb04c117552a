// Asks a real javac about each rule of generics that the playground models, and records its answers
// as test data.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FILE = "src/compiler/fixtures/java-generics.json";
const data = JSON.parse(readFileSync(FILE, "utf8"));
const folder = mkdtempSync(join(tmpdir(), "java-generics-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** The line numbers, from 0, of the members that javac refuses. */
function refusedLines(members) {
  writeFileSync(
    join(folder, "Main.java"),
    `${data.declarations.join(" ")} public class Main {\n${members.join("\n")}\n}`,
  );
  const { stderr, error } = spawnSync("javac", ["-Xmaxerrs", "100000", "Main.java"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (error) throw error;
  return new Set([...stderr.matchAll(/^Main\.java:(\d+): error/gm)].map(([, line]) => line - 2));
}

// Java has no declared variance. A wildcard at every use is what it means.
const java = (type) =>
  type
    .replaceAll("Basket<", "Basket<? extends ")
    .replaceAll("Eater<", "Eater<? super ")
    .replaceAll("? extends Object", "?")
    .replace(/^Crate$/, "Crate<?>");

const pairs = data.subtyping.types.flatMap((sub) => data.subtyping.types.map((sup) => [sub, sup]));
const refused = refusedLines(
  pairs.map(([sub, sup], at) => `${java(sup)} m${at}(${java(sub)} x) { return x; }`),
);
data.subtyping.accepted = Object.fromEntries(
  data.subtyping.types.map((type) => [
    type,
    pairs.filter(([sub], at) => sub === type && !refused.has(at)).map(([, sup]) => sup),
  ]),
);

for (const rule of Object.values(data.rules)) {
  const onFailedCast = 'catch (ClassCastException e) { System.out.println("cannot cast"); }';
  const body = `try { ${rule.main ?? ""} } ${onFailedCast}`;
  const main = `public static void main(String[] args) { ${body} }`;
  const compiles = refusedLines([rule.members ?? "", main]).size === 0;
  rule.outcome = compiles
    ? execFileSync("java", ["Main"], { cwd: folder, encoding: "utf8" }).split("\n").slice(0, -1)
    : "refused";
}
data.recordedWith = execFileSync("javac", ["--version"], { encoding: "utf8" }).trim();
writeFileSync(FILE, `${JSON.stringify(data, undefined, 1)}\n`);
