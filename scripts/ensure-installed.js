// Installs the dependencies when they are missing or older than the lock file, so that a fresh
// clone just works.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.lock-hash";
const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== wanted) {
  execSync("npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund", {
    stdio: "inherit",
  });
  writeFileSync(STAMP, wanted);
}
