// Editing on the canvas: wires, selections, the clipboard, the view and the menus.
import { operation } from "../src/compiler/testing/shorthand";
import { drop } from "./incoming";
import {
  button,
  centre,
  drag,
  entry,
  expect,
  expectWires,
  field,
  heading,
  holding,
  isAllInView,
  linkTo,
  node,
  nodes,
  notice,
  onCanvas,
  openPalette,
  placeOf,
  port,
  printed,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";
import { at, PET_WIRES, PETS } from "./samples";

test.use(WITHOUT_MONACO);

const option = (page, name) => page.getByRole("option", { name });
const selected = (page) => page.locator(".react-flow__node.selected");
const menuItem = (page, name) => page.getByRole("menuitem", { name, exact: true });
const SHOUT = operation("shout", { text: "string" }, "string", {
  string: "return text.toUpperCase();",
});

async function open(page, more = {}) {
  await visit(page, `${linkTo({ ...PETS, ...more })}&step=0`);
  await expectWires(page, ...PET_WIRES);
}

async function undoOnce(page) {
  await button(page, "Undo").click();
  await expectWires(page, ...PET_WIRES);
  await expect(button(page, "Undo")).toBeDisabled();
}

test("a wire dropped on the canvas offers the nodes that fit, from either end", async ({
  page,
}) => {
  await open(page, { operations: [...PETS.operations, SHOUT] });
  await drag(page, port(page, "greet", "out"), await onCanvas(page, 0.6, 0.85));
  await expect(option(page, /^shout/)).toBeVisible();
  await expect(option(page, /^(greet|Newt|area)/)).toHaveCount(0);
  await page.keyboard.type("sho");
  await page.keyboard.press("Enter");
  await expectWires(page, ...PET_WIRES, "greet.out > shout.text");
  await expect(node(page, "shout")).toBeFocused();
  await undoOnce(page);

  await drag(page, port(page, "greet", "pet"), await onCanvas(page, 0.3, 0.85));
  await expect(option(page, /^Newt/)).toBeVisible();
  await expect(option(page, /^(shout|Dog|Monitor)/)).toHaveCount(0);
  await option(page, /^Newt/).click();
  await expectWires(page, ...PET_WIRES, "newt.out > greet.pet");
});

test("a node dropped on a wire goes into it as one step, unless it does not fit", async ({
  page,
}) => {
  const loose = at(280, 220, { id: "loose", kind: "call", operation: "shout" });
  await open(page, { operations: [...PETS.operations, SHOUT], nodes: [...PETS.nodes, loose] });
  const label = (index) => page.locator(`[data-wire="${index}"]`);
  await drag(page, heading(page, "loose"), label(1));
  await expectWires(page, PET_WIRES[0], "greet.out > loose.text", "loose.out > out.in");
  await expect(printed(page, "out")).toHaveText(["HELLO"]);
  await expect.poll(() => isAllInView(page)).toBe(true);
  await undoOnce(page);

  await openPalette(page);
  await drag(page, entry(page, "shout"), label(1));
  await expectWires(page, PET_WIRES[0], "greet.out > shout.text", "shout.out > out.in");
  await undoOnce(page);

  await drag(page, heading(page, "loose"), label(0));
  await expect(page.locator(".notice")).toContainText("It was not put into the wire");
  await expectWires(page, ...PET_WIRES);
});

test("the end of a wire moves to another port, and stays if that does not fit", async ({
  page,
}) => {
  await open(page, {
    nodes: [
      ...PETS.nodes,
      at(620, 220, { id: "other", kind: "monitor" }),
      at(280, 220, { id: "size", kind: "monitor", type: "number" }),
    ],
  });
  const end = page.locator('[data-wire="1"]');
  await drag(page, end, port(page, "other", "in"));
  await expectWires(page, PET_WIRES[0], "greet.out > other.in");
  await undoOnce(page);
  await end.click();
  await expect(field(page, "Static type of the wire")).toBeVisible();
  await drag(page, end, port(page, "out", "in"));
  await drag(page, end, port(page, "size", "in"));
  await expect(page.locator(".notice")).toContainText("number");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a wire from a node to itself is refused with the reason", async ({ page }) => {
  await open(page);
  await drag(page, port(page, "greet", "out"), port(page, "greet", "pet"));
  await expect(notice(page)).toContainText("would close a loop");
});

test("a box selects nodes, which move, duplicate and go together", async ({ page }) => {
  await open(page);
  const [from, to] = [
    await onCanvas(page, 0.01, 0.1),
    await port(page, "greet", "out").boundingBox(),
  ];
  await holding(page, "Shift", async () => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x + 20, (await onCanvas(page, 0, 0.9)).y, { steps: 4 });
    await page.mouse.up();
  });
  await expect(selected(page)).toHaveCount(2);
  const before = await placeOf(page, "pets");
  await drag(page, heading(page, "greet"), await onCanvas(page, 0.5, 0.2));
  expect(await placeOf(page, "pets")).not.toBe(before);
  await undoOnce(page);
  await page.keyboard.press("ControlOrMeta+d");
  await expectWires(page, ...PET_WIRES, "pets2.out > greet2.pet");
  await expect.poll(() => isAllInView(page)).toBe(true);
  await page.keyboard.press("Delete");
  await expect(nodes(page)).toHaveCount(3);
  await expectWires(page, ...PET_WIRES);
});

test("nodes pasted into another tab bring the types and operations that they need", async ({
  page,
  context,
}) => {
  await open(page);
  await heading(page, "greet").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+c");
  const other = await context.newPage();
  await visit(other, linkTo({ title: "Other" }));
  await expect(other.locator(".canvas-hint")).toBeVisible();
  await other.keyboard.press("ControlOrMeta+v");
  await expect(printed(other, "out")).toHaveText(["hello"]);
  await expect.poll(() => isAllInView(other)).toBe(true);
  await expect(entry(other, "Pet")).toBeVisible();
  await expect(entry(other, "Unused")).toHaveCount(0);
  await button(other, "Undo").click();
  await expect(entry(other, "greet")).toHaveCount(0);
});

test("tidy untangles a heap, fit brings it back, and only a big graph has a minimap", async ({
  page,
}) => {
  await open(page, { nodes: PETS.nodes.map((each, index) => at(-40 * index, 60 * index, each)) });
  await button(page, "Tidy the layout").click();
  await expect
    .poll(async () => {
      const [pets, greet, out] = await Promise.all(
        ["pets", "greet", "out"].map((id) => node(page, id).boundingBox()),
      );
      return (
        pets.x + pets.width < greet.x && greet.x + greet.width < out.x && (await isAllInView(page))
      );
    })
    .toBe(true);
  await centre(node(page, "pets"));
  await button(page, "Zoom in").click();
  await expect.poll(() => isAllInView(page)).toBe(false);
  await page.keyboard.press("f");
  await expect.poll(() => isAllInView(page)).toBe(true);
  await expect(page.locator(".react-flow__minimap")).toHaveCount(0);

  const many = Array.from({ length: 24 }, (_, index) =>
    at(260 * (index % 6), 200 + 150 * Math.floor(index / 6), { id: `m${index}`, kind: "monitor" }),
  );
  await open(page, { nodes: [...PETS.nodes, ...many] });
  await expect(page.locator(".react-flow__minimap-node")).toHaveCount(27);
});

test("a gliding view waits for a click, and then goes on", async ({ page }) => {
  await page.clock.install();
  await open(page);
  const home = await centre(heading(page, "greet"));
  const empty = await onCanvas(page, 0.5, 0.7);
  await page.mouse.move(empty.x, empty.y);
  await page.mouse.down();
  await page.mouse.move(empty.x, empty.y - 200, { steps: 2 });
  await page.mouse.up();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await page.keyboard.press("f");
  await page.clock.runFor(80);
  const midway = await heading(page, "greet").boundingBox();
  expect(midway.y).toBeLessThan(home.y - 60);
  await page.mouse.move(midway.x + midway.width / 2, midway.y + midway.height / 2);
  await page.mouse.down();
  await page.clock.runFor(400);
  await page.mouse.up();
  await page.clock.resume();
  await expect(node(page, "greet")).toHaveClass(/selected/);
  await expect(button(page, "Undo")).toBeDisabled();
  await expect.poll(async () => (await centre(heading(page, "greet"))).y).toBeCloseTo(home.y, 0);
});

test("nodes, wires and the canvas have context menus", async ({ page }) => {
  await open(page);
  await heading(page, "out").click({ button: "right" });
  await menuItem(page, "Copy").click();
  const empty = await onCanvas(page, 0.3, 0.8);
  await page.mouse.click(empty.x, empty.y, { button: "right" });
  await menuItem(page, "Paste").click();
  await expect(nodes(page)).toHaveCount(4);
  await undoOnce(page);
  await page.locator('[data-wire="1"]').click({ button: "right" });
  await menuItem(page, "Delete").click();
  await expectWires(page, PET_WIRES[0]);
});

test("the command palette runs commands and adds nodes, and the sheet lists the shortcuts", async ({
  page,
}) => {
  await open(page);
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox", { name: "Commands" }).fill("dog");
  await page.keyboard.press("Enter");
  await expect(node(page, "dog")).toBeFocused();
  await page.keyboard.press("/");
  await page.getByRole("combobox", { name: "Commands" }).fill("s");
  await page.keyboard.type("hortc");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toContainText(
    /Duplicate\s*(Ctrl\+|⌘ )D/,
  );
  await page.keyboard.press("Escape");
  await expect(node(page, "dog")).toBeFocused();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toBeVisible();
});

test("a playground's file opens when it is dropped on the page", async ({ page }) => {
  await visit(page, linkTo({ title: "Before" }));
  await expect(field(page, "Title")).toHaveValue("Before");
  await drop(page, "pets.json", JSON.stringify({ format: 1, ...PETS }));
  await expect(field(page, "Title")).toHaveValue("Pets");
  await expect(printed(page, "out")).toHaveText(["hello"]);
});
