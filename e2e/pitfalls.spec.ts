// Faults that other node editors and playgrounds have shipped.
import {
  button,
  code,
  drag,
  expect,
  expectWires,
  field,
  heading,
  inspector,
  linkTo,
  node,
  nodes,
  onCanvas,
  placeOf,
  port,
  printed,
  test,
  visit,
  WITH_TYPESCRIPT,
  writeBody,
} from "./page";
import { PET_WIRES, PETS } from "./samples";

async function open(page, base = "./") {
  await visit(page, `${linkTo(PETS).replace("./", base)}&step=0`);
  await expect(printed(page, "out")).toHaveText(["hello"]);
}

test("wires sit on their ports after a parameter is added, wired, removed and undone", async ({
  page,
}) => {
  await open(page);
  await heading(page, "greet").click();
  await button(page, "Add parameter").click();
  await drag(page, port(page, "pets", "out"), port(page, "greet", "other"));
  await expectWires(page, ...PET_WIRES, "pets.out > greet.other");
  await button(page, "Remove parameter pet").click();
  await expectWires(page, PET_WIRES[1], "pets.out > greet.other");
  await button(page, "Undo").click();
  await expectWires(page, ...PET_WIRES, "pets.out > greet.other");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(port(page, "greet", "other")).toHaveCount(0);
  await expectWires(page, ...PET_WIRES);
});

test("moving a node redraws no other node, and runs nothing", async ({ page }) => {
  await page.addInitScript(() => {
    window.runs = 0;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      // The grid of a selected node makes an untraced run of its own.
      if (message?.source !== undefined && !message.isUntraced) window.runs++;
      postMessage.call(this, message, ...rest);
    };
  });
  await open(page);
  await heading(page, "pets").click();
  // React gives an element new props whenever it renders it.
  const props = await page.evaluateHandle(
    () => () =>
      [
        ...document.querySelectorAll(
          '.node:not([data-kind=source]), [data-id=out], .react-flow__edge[data-id="1"]',
        ),
      ].map((card) => Object.entries(card).find(([key]) => key.startsWith("__reactProps"))[1]),
  );
  const before = await props.evaluateHandle((read) => read());
  await drag(page, heading(page, "pets"), await onCanvas(page, 0.15, 0.2));
  await page.keyboard.press("ArrowDown");
  await expect(button(page, "Undo")).toBeEnabled();
  expect(
    await props.evaluate((read, old) => read().map((each, at) => each === old[at]), before),
  ).toEqual([true, true, true, true]);
  // Every new compilation starts a run, so this counts both.
  expect(await page.evaluate(() => window.runs)).toBe(1);
});

test("keys typed in an editor leave the graph alone", async ({ page }) => {
  await open(page);
  await drag(page, heading(page, "greet"), await onCanvas(page, 0.5, 0.2));
  const place = await placeOf(page, "greet");
  await node(page, "greet").locator(".node-row").first().click();
  await writeBody(page, 'return "ab";');
  for (const key of [
    "ArrowLeft",
    "ArrowLeft",
    "Backspace",
    "Space",
    "t",
    "Shift+Space",
    "f",
    "Space",
    "/",
  ])
    await page.keyboard.press(key);
  await expect(printed(page, "out")).toHaveText(["a t f /"]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(printed(page, "out")).not.toHaveText(["a t f /"]);

  await code(page).getByText("console").click();
  for (const key of ["Backspace", "Delete", "ArrowDown", "Space"]) await page.keyboard.press(key);
  await expect(nodes(page)).toHaveCount(3);
  expect(await placeOf(page, "greet")).toBe(place);
  await expect(field(page, "Position in the run")).toHaveValue("0");
});

test("under a sub-path, a body's type error shows", WITH_TYPESCRIPT, async ({ page, baseURL }) => {
  const base = "http://school.test/a/b/";
  const strays = [];
  await page.context().route(/^http/, async (route) => {
    const url = route.request().url();
    if (url.startsWith(base))
      return route.fulfill({ response: await route.fetch({ url: url.replace(base, baseURL) }) });
    strays.push(url);
    return route.abort();
  });
  await open(page, base);
  await node(page, "greet").locator(".node-row").first().click();
  await writeBody(page, "return 1;");
  await expect(inspector(page)).toContainText("Type 'number' is not assignable to type 'string'", {
    timeout: 40_000,
  });
  expect(strays).toEqual([]);
});

test("a cancelled gesture changes nothing and is no step to undo", async ({ page }) => {
  await open(page);
  const escape = () => page.keyboard.press("Escape");
  const empty = await onCanvas(page, 0.5, 0.85);
  const place = await placeOf(page, "greet");
  await drag(page, button(page, "Add Monitor"), empty, escape);
  await drag(page, button(page, "Add Monitor"), field(page, "Title"));
  await drag(page, port(page, "pets", "out"), port(page, "out", "in"), escape);
  await drag(page, heading(page, "greet"), empty, escape);
  await drag(page, port(page, "pets", "out"), empty);
  await button(page, "Close").click();
  await field(page, "Title").fill("Never mind");
  await escape();
  await expect(field(page, "Title")).toHaveValue("Pets");
  await expectWires(page, ...PET_WIRES);
  expect(await placeOf(page, "greet")).toBe(place);
  await expect(button(page, "Undo")).toBeDisabled();

  await drag(page, heading(page, "greet"), empty);
  await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();
});
