// Installs the package outside the checkout, from its tarball and from a git URL, and uses each
// copy as a user would. The git copy is of the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import ts from "typescript";

const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
const EXAMPLE = join(CHECKOUT, "src/compiler/fixtures/collisions");
const NAME = "dispatch-playground";
/** One for each way into the built app: script, worker, font, picture. */
const CREDITED = [
  "react",
  "quickjs-emscripten-core",
  "@fontsource-variable/inter",
  "@iconify-json/fluent-emoji-flat",
];

const read = (...path) => readFileSync(join(...path), "utf8");
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function checkServing(bin, cwd) {
  const server = spawn(bin, ["--port", "0"], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [said] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    const [base] = /http\S+/.exec(String(said));
    const get = async (path) => {
      const response = await fetch(new URL(path, base));
      assert.equal(response.status, 200, `${path} is served`);
      return response.text();
    };
    const page = await get("./");
    assert.match(page, /<script type="module"/);
    for (const [, path] of page.matchAll(/(?:src|href)="([^"]+)"/g)) {
      assert.match(path, /^\.\//, "the page works from any sub-path");
      await get(path);
    }
    const notices = await get("third-party-notices.txt");
    const workbox = [...(await get("sw.js")).matchAll(/workbox:([a-z-]+)/g)].map(
      ([, part]) => `workbox-${part}`,
    );
    for (const name of [...CREDITED, ...workbox])
      assert.ok(notices.includes(`\n${name} `), `${name} has its notice`);
  } finally {
    server.kill();
  }
}

/** Returns how many packages were installed. */
function checkDependencies(project) {
  const copy = join(project, "node_modules", NAME);
  const { dependencies } = JSON.parse(read(copy, "package.json"));
  const imported = readdirSync(join(copy, "dist/cli"))
    .flatMap((file) =>
      ts
        .createSourceFile(file, read(copy, "dist/cli", file), "Latest")
        .statements.filter(ts.isImportDeclaration),
    )
    .map(({ moduleSpecifier }) => moduleSpecifier.text)
    .filter((name) => !name.startsWith(".") && !isBuiltin(name));
  assert.deepEqual(
    new Set(imported),
    new Set(Object.keys(dependencies)),
    "dependencies are what dist/cli imports",
  );

  const namesIn = (folder) =>
    Object.entries(JSON.parse(read(folder, "package-lock.json")).packages)
      .filter(([path, { dev }]) => path !== "" && !dev)
      .map(([path]) => path.split("node_modules/").at(-1));
  const needed = new Set([NAME, ...namesIn(CHECKOUT)]);
  const installed = namesIn(project);
  assert.deepEqual(
    installed.filter((name) => !needed.has(name)),
    [],
    "only run-time dependencies are installed",
  );
  return installed.length;
}

async function checkInstall(project, spec) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", spec);
  const bin = join(project, "node_modules/.bin", NAME);
  assert.ok(existsSync(join(project, "node_modules", NAME, "LICENSE")), "the licence is shipped");
  assert.equal(run(project, bin, "run", `${EXAMPLE}.json`), read(`${EXAMPLE}.out`));
  assert.notEqual(run(project, bin, "run", "#lesson=visitor"), "", "a built-in lesson runs");
  await checkServing(bin, project);
  const packages = checkDependencies(project);
  console.log(`${spec}: serves the app and runs a document, with ${packages} packages in all`);
}

const scratch = mkdtempSync(join(tmpdir(), `${NAME}-`));
try {
  run(CHECKOUT, "npm", "pack", "--loglevel", "warn", "--pack-destination", scratch);
  const [tarball] = readdirSync(scratch);
  await checkInstall(join(scratch, "from-tarball"), join(scratch, tarball));
  await checkInstall(
    join(scratch, "from-git"),
    `git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, "")}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
