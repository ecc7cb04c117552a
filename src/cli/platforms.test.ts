import { readdirSync, readFileSync } from "node:fs";
import semver from "semver";
import { expect, test } from "vitest";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");

test("every version of Node that the package promises is one that all its tools run on", () => {
  const { node } = JSON.parse(read("package.json")).engines;
  const versions = semver.toComparators(node).map(([least]) => semver.minVersion(least).version);
  const refusing = Object.entries(JSON.parse(read("package-lock.json")).packages).filter(
    ([, { engines }]) =>
      engines?.node && versions.some((version) => !semver.satisfies(version, engines.node)),
  );
  expect(refusing.map(([name]) => name)).toEqual([]);
  expect(["21.7.0", "22.11.0"].filter((version) => semver.satisfies(version, node))).toEqual([]);
});

test("no command in the manual has single quotes, which cmd.exe does not know", () => {
  const pages = [
    "README.md",
    ...readdirSync(new URL("docs", ROOT)).flatMap((name) =>
      name.endsWith(".md") ? `docs/${name}` : [],
    ),
  ];
  const blocks = pages.flatMap((page) =>
    [...read(page).matchAll(/```sh\r?\n([^]*?)```/g)].map(([, block]) => block),
  );
  expect(blocks.length).toBeGreaterThan(4);
  expect(
    blocks
      .join("")
      .split("\n")
      .filter((line) => line.replace(/ #.*/, "").includes("'")),
  ).toEqual([]);
});
