import { strFromU8, unzipSync } from "fflate";
import lzString from "lz-string";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, it } from "vitest";
import { projectZip } from "./project";
import { svgElement, svgText } from "./svg";
import { typeScriptPlaygroundLink } from "./typescript-playground";

it("keeps a project's files inside its folder, and gives it a name that npm takes", () => {
  const files = new Map([
    ["größe.csv", "é"],
    ["../outside", ""],
  ]);
  const zip = unzipSync(
    projectZip({ folder: "café-日本", sources: new Map(), playgroundJson: "{}", files }),
  );
  expect(Object.keys(zip).filter((path) => path.includes("playground-files"))).toEqual([
    "café-日本/playground-files/größe.csv",
  ]);
  expect(JSON.parse(strFromU8(zip["café-日本/package.json"])).name).toBe("cafe");
});

it("puts the whole program in the TypeScript Playground's link", () => {
  const { hash } = new URL(typeScriptPlaygroundLink('console.log("é + 🍎");'));
  expect(lzString.decompressFromEncodedURIComponent(hash.slice("#code/".length))).toBe(
    'console.log("é + 🍎");',
  );
});

it("writes markup and control characters in SVG as harmless text", () => {
  expect(svgText(svgElement("text", { id: '"' }, "<b>&\0\ud800🍎"))).toBe(
    '<text id="&#34;">&#60;b&#62;&#38;\ufffd\ufffd🍎</text>\n',
  );
});

it("asks the TypeScript Playground for output that it can evaluate", () => {
  const { searchParams } = new URL(typeScriptPlaygroundLink(""));
  const options = {
    target: Number(searchParams.get("target")),
    module: Number(searchParams.get("module")),
  };
  const printed = [];
  const output = ts.transpile(
    "export function f(): number { return 1; }\nconsole.log(f());",
    options,
  );
  runInNewContext(output, { exports: {}, console: { log: (value) => printed.push(value) } });
  expect([searchParams.get("module"), printed]).toEqual(["1", [1]]);
});
