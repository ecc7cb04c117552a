// Pipe text, files, subflows and the nodes that work on many items.
import { downloaded } from "./download";
import { upload } from "./incoming";
import {
  button,
  commit,
  entry,
  expect,
  field,
  holding,
  inspector,
  linkTo,
  node,
  printed,
  selectNode,
  tab,
  test,
  visit,
  WITH_TYPESCRIPT,
  WITHOUT_MONACO,
  writeBody,
} from "./page";

test.use(WITHOUT_MONACO);

const ELEMENT_NAMES = [
  "Table",
  "Range",
  "Map",
  "Filter",
  "Fold",
  "Collect",
  "Split",
  "Split by type",
  "Cast",
  "Factory",
  "Converter",
  "Token factory",
  "Type token",
  "Copy",
  "Bus",
  "Packets",
  "Walk",
  "Get",
  "Set",
  "Save",
  "Load",
  "AppleTree",
  "ApplePress",
];

async function build(page, text) {
  await visit(page, linkTo({}));
  await tab(page, "Pipe text").click();
  await page.getByRole("textbox", { name: "Pipe text" }).fill(text);
  await button(page, "Build the graph").click();
}

test("pipe text builds the orchard, @select asks for its name, and files download and upload", async ({
  page,
}) => {
  await build(
    page,
    "AppleTree 2 tree | ApplePieMaker | AppleSave @select(*.sav)\nAppleLoad mine.sav | ApplePieMonitor screen",
  );
  await commit(page.getByLabel("File to save to (*.sav)"), "pies");
  const { bytes } = await downloaded(page, () => button(page, "Download pies.sav").click());
  await upload(page, () => button(page, "Upload").click(), {
    name: "mine.sav",
    mimeType: "text/plain",
    buffer: bytes,
  });
  await expect(printed(page, "screen")).toHaveText(Array(2).fill("ApplePie { slices: 6 }"));
  await tab(page, "Pipe text").click();
  const text = page.getByRole("textbox", { name: "Pipe text" });
  await expect(text).toHaveValue(/^AppleTree 2 \| ApplePieMaker \| AppleSave @select\(\*\.sav\)\n/);
  await text.fill("AppleTree | ApplePress | ApplePieMaker");
  await expect(page.locator(".dock-page .fault")).toContainText(
    "Line 1, column 26: ApplePieMaker takes an Apple, but this wire carries AppleCider",
  );
});

test("nodes count what passes, past the end of the trace too", async ({ page }) => {
  await build(
    page,
    'Range 30000 | Filter "return item % 3 === 0;" thirds | Fold sum | Monitor out',
  );
  await button(page, "Run to the end").click();
  await expect(printed(page, "out")).toHaveText(["10000"]);
  await expect(node(page, "thirds").locator(".count")).toHaveText(["10,000", "20,000"]);
  await expect(node(page, "thirds").locator(".status")).toContainText("30,000 in");
});

test(
  "selected nodes become a subflow that can be named, edited inside and used again",
  WITH_TYPESCRIPT,
  async ({ page }) => {
    await build(
      page,
      'Range 3 | Map "return item * 2;" number twice | Filter "return item > 2;" big | Monitor out',
    );
    await selectNode(page, "twice");
    await holding(page, "ControlOrMeta", () => node(page, "big").getByText("Filter").click());
    await button(page, "Make a subflow").click();
    await commit(field(page, "Subflow name"), "prepare");
    await expect(entry(page, "prepare")).toBeVisible();
    await button(page, "Look inside prepare").click();
    await selectNode(page, "twice");
    await writeBody(page, "return item * 10;");
    await button(page, "Main flow").click();
    await expect(printed(page, "out")).toHaveText(["10", "20", "30"]);
  },
);

test("a nested value shows as a tree that folds", async ({ page }) => {
  await build(page, "Source Circle Square | Collect | Monitor out");
  await expect(printed(page, "out")).toHaveCount(1);
  await button(page, "Run to the end").click();
  await selectNode(page, "out");
  await expect(inspector(page).getByText("radius:")).toBeVisible();
  await inspector(page).getByText("list of 2").click();
  await expect(inspector(page).getByText("radius:")).toBeHidden();
});

test("every ready node can be added and inspected, and starts without an error", async ({
  page,
}) => {
  await visit(page, linkTo({}));
  for (const name of ELEMENT_NAMES) {
    await entry(page, name).click();
    await expect(inspector(page).getByRole("heading", { level: 2 }), name).toContainText("node");
    await expect(
      page.locator(".node[data-severity=error]:not([data-kind=load])"),
      name,
    ).toHaveCount(0);
    await button(page, "Undo").click();
  }
});
