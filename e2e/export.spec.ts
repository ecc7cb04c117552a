// Exporting a playground as code, as a project and as a picture.
import { execSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";
import lzString from "lz-string";
import { downloaded } from "./download";
import { upload } from "./incoming";
import {
  button,
  chooseFromMenu,
  expect,
  linkTo,
  node,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const LABEL = "<script>&</text>";
const FLOW = {
  title: "My pears",
  types: [
    { name: "Fruit", kind: "abstract" },
    { name: "Pear", parents: ["Fruit"], fields: [{ name: "weight", type: "number" }] },
  ],
  nodes: [
    { id: "rows", kind: "data", file: "pears.csv", type: "Pear" },
    { id: "monitor", kind: "monitor", label: LABEL },
  ],
  wires: [{ from: "rows", to: "monitor" }],
};

const choose = (page, name) => chooseFromMenu(page, "Export", name);
const exported = (page, name) => downloaded(page, () => choose(page, name));

function parsed(page, { bytes }) {
  return page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      width: Number(svg.documentElement.getAttribute("width")),
      texts: [...svg.querySelectorAll("text")].map((each) => each.textContent),
      foreign: svg.querySelectorAll("parsererror, script, foreignObject").length,
    };
  }, bytes.toString());
}

test.beforeEach(async ({ page }) => {
  await visit(page, linkTo(FLOW));
  await expect(node(page, "monitor")).toBeVisible();
});

test("the zip is a project that starts, with the playground's files", async ({ page }, info) => {
  await exported(page, "Project as a zip");
  await expect(page.locator(".notice")).toContainText("The zip lacks pears.csv");
  await chooseFromMenu(page, "File", "Import data…");
  await upload(page, () => button(page, "Choose a file…").click(), {
    name: "pears.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("weight\n180\n"),
  });
  await expect(page.getByRole("dialog")).toHaveCount(0);
  for (const [path, bytes] of Object.entries(
    unzipSync((await exported(page, "Project as a zip")).bytes),
  )) {
    mkdirSync(dirname(info.outputPath(path)), { recursive: true });
    writeFileSync(info.outputPath(path), bytes);
  }
  const cwd = info.outputPath("my-pears");
  // Stands in for `npm install`, so that the test needs no network.
  symlinkSync(
    fileURLToPath(new URL("../node_modules", import.meta.url)),
    join(cwd, "node_modules"),
    "junction",
  );
  expect(execSync("npm run --silent check && npm start --silent", { cwd }).toString()).toBe(
    `${LABEL}: Pear { weight: 180 }\n`,
  );
});

test("the TypeScript Playground gets the same code as the file", async ({ page }) => {
  const { name, bytes } = await exported(page, "TypeScript file");
  expect([name, bytes.toString()]).toEqual([
    "my-pears.ts",
    expect.stringContaining("class Pear extends Fruit"),
  ]);
  await page.evaluate(() => void (window.open = (url) => void (window.opened = url)));
  await choose(page, "Open in the TypeScript Playground");
  const link = await (await page.waitForFunction(() => window.opened)).jsonValue();
  expect(lzString.decompressFromEncodedURIComponent(link.split("#code/")[1])).toBe(
    bytes.toString(),
  );
});

test("pictures are plain shapes in which a user's text stays text", async ({ page }) => {
  const flow = await parsed(page, await exported(page, "Picture as SVG"));
  expect(flow).toMatchObject({ foreign: 0, texts: expect.arrayContaining([LABEL]) });
  await tab(page, "Types").click();
  await expect(node(page, "Pear")).toBeVisible();
  const types = await parsed(page, await exported(page, "Picture as SVG"));
  expect(types).toMatchObject({ foreign: 0, texts: expect.arrayContaining(["Fruit", "Pear"]) });
  const { name, bytes } = await exported(page, "Picture as PNG");
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["my-pears-types.png", "PNG"]);
  expect(bytes.readUInt32BE(16) / types.width).toBeCloseTo(2, 1);
});

test("a picture leaves out what playback has lit, and the canvas keeps it", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=4");
  await expect(node(page, "collide")).toContainText("less specific");
  const { bytes } = await exported(page, "Picture as SVG");
  expect(bytes.toString()).toContain(">collide<");
  expect(bytes.toString()).not.toContain("less specific");
  await expect(node(page, "collide")).toContainText("less specific");
});

test("an empty canvas gives a message in place of a picture", async ({ page }) => {
  await visit(page, linkTo({}));
  await expect(node(page, "monitor")).toHaveCount(0);
  await choose(page, "Picture as PNG");
  await expect(page.locator(".notice")).toContainText("nothing on the canvas");
});
