// The playground by keyboard, by touch, with a screen reader and with reduced motion.
import {
  button,
  centre,
  entry,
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
  sentence,
  test,
  visit,
} from "./page";
import { PET_WIRES, PETS } from "./samples";

/**
 * Presses a key that moves the focus until it is on the target. A menu moves it a moment after the
 * key, so each move is awaited: one press too many would pass the target.
 */
async function reach(page, target, key = "Tab") {
  await target.waitFor();
  const hasFocus = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 25 && !(await hasFocus()); presses++) {
    const before = await page.evaluateHandle(() => document.activeElement);
    await page.keyboard.press(key);
    await page.waitForFunction((element) => element !== document.activeElement, before);
  }
  await expect(target).toBeFocused();
}

async function pick(page, name) {
  await page.keyboard.press("/");
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused();
  await page.keyboard.type(name);
  await page.keyboard.press("Enter");
}

test("a graph is built and run by keyboard alone", async ({ page }) => {
  await visit(page, linkTo({}));
  await reach(page, field(page, "Search the palette"));
  await page.keyboard.type("dog");
  await page.keyboard.press("Enter");
  await reach(page, node(page, "dog"));
  await pick(page, "speak");
  await expect(node(page, "speak")).toBeFocused();
  await reach(page, port(page, "dog", "out"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await reach(page, port(page, "speak", "animal"));
  await expect(port(page, "speak", "animal")).toHaveAccessibleName("speak, input animal, fits");
  await page.keyboard.press("Enter");
  await reach(page, port(page, "speak", "out"));
  await page.keyboard.press("Enter");
  await pick(page, "monitor");
  await expect(node(page, "monitor")).toBeFocused();
  await expectWires(page, "dog.out > speak.animal", "speak.out > monitor.in");
  await expect(printed(page, "monitor")).toHaveText(["Rex says woof"]);
  await page.keyboard.press("End");
  await expect(sentence(page)).toHaveText("The run is over. It printed 1 line.");

  await page.keyboard.press("Delete");
  await expect(nodes(page)).toHaveCount(2);
  await reach(page, node(page, "speak"), "Shift+Tab");
});

test("wires are made and removed in the inspector, without the ports", async ({ page }) => {
  await visit(page, linkTo({ ...PETS, wires: PETS.wires.slice(0, 1) }));
  await heading(page, "out").click();
  await field(page, "Add a wire to in").selectOption("greet");
  await expectWires(page, ...PET_WIRES);
  await button(page, "Unwire in from greet").click();
  await expectWires(page, PET_WIRES[0]);
});

test("the first tab stop skips to the canvas", async ({ page }) => {
  await visit(page, linkTo(PETS));
  await expectWires(page, ...PET_WIRES);
  await page.keyboard.press("Tab");
  await expect(button(page, "Skip to the canvas")).toBeInViewport();
  await page.keyboard.press("Enter");
  await reach(page, node(page, "pets"));
});

test("the focus comes back from a dialog", async ({ page }) => {
  await visit(page, linkTo(PETS));
  await reach(page, button(page, "File"));
  await page.keyboard.press("Enter");
  await reach(page, page.getByRole("menuitem", { name: "Shortcuts" }), "ArrowDown");
  await page.keyboard.press("Enter");
  await expect(button(page, "Close")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "File")).toBeFocused();
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });

  async function swipe(page, from, to) {
    const [start, end] = [await centre(from), "x" in to ? to : await centre(to)];
    const session = await page.context().newCDPSession(page);
    // Stamped as a finger that takes its time. After a flick, the browser spends the next tap on
    // stopping the fling.
    let timestamp = Date.now() / 1000 - 2;
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints,
        timestamp: (timestamp += 0.25),
      });
    await touch("touchStart", start);
    // Sideways first, since a list takes an upright swipe for scrolling.
    await touch("touchMove", { x: start.x + 30, y: start.y });
    for (const part of [0.3, 0.6, 1, 1])
      await touch("touchMove", {
        x: start.x + (end.x - start.x) * part,
        y: start.y + (end.y - start.y) * part,
      });
    await touch("touchEnd");
  }

  test("a graph is built and run by touch alone", async ({ page }) => {
    await visit(page, linkTo({}));
    await entry(page, "Dog").scrollIntoViewIfNeeded();
    await swipe(page, entry(page, "Dog"), await onCanvas(page, 0.12, 0.15));
    await expect(node(page, "dog")).toBeVisible();
    await entry(page, "speak").tap();
    await centre(port(page, "speak", "animal"));
    await port(page, "dog", "out").tap();
    await port(page, "speak", "animal").tap();
    await swipe(page, port(page, "speak", "out"), await onCanvas(page, 0.5, 0.8));
    await page.getByRole("option", { name: /^Monitor/ }).tap();
    await expectWires(page, "dog.out > speak.animal", "speak.out > monitor.in");
    await expect(printed(page, "monitor")).toHaveText(["Rex says woof"]);
    await button(page, "Run to the end").tap();
    await expect(sentence(page)).toHaveText("The run is over. It printed 1 line.");

    const before = await placeOf(page, "dog");
    await swipe(page, heading(page, "dog"), await onCanvas(page, 0.3, 0.7));
    await expect.poll(() => placeOf(page, "dog")).not.toBe(before);
    await button(page, "Duplicate").tap();
    await expect(nodes(page)).toHaveCount(4);
    await inspector(page).getByRole("button", { name: "Delete this" }).tap();
    await expect(nodes(page)).toHaveCount(3);
  });
});

test("steps are announced one by one, and not while they race past", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=2");
  const announcer = page.getByRole("region", { name: "Playback" }).getByRole("status");
  await expect(page.locator(".position")).toContainText("2 /");
  await page.keyboard.press("ArrowRight");
  await expect(announcer).toHaveText(/^a is a Circle and b is a Circle/);
  await expect(announcer).toHaveAttribute("aria-live", "polite");
  await page.keyboard.press("Space");
  await expect(announcer).toHaveAttribute("aria-live", "off");
});

test("with reduced motion an item is at its port at once", async ({ page }) => {
  await visit(page, `${linkTo(PETS)}&step=1`);
  await expectWires(page, ...PET_WIRES);
  await expect(page.locator(".travelling-item")).not.toHaveCSS("animation-duration", "0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".travelling-item")).toHaveCSS("animation-duration", "0s");
  await expect(page.locator(".travelling-item")).toHaveCSS("offset-distance", "100%");
});
