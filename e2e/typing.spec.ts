// Nothing typed is lost or garbled: by undo, on another keyboard, or through an input method.
import { call, operation, type } from "../src/compiler/testing/shorthand";
import {
  button,
  commit,
  expect,
  field,
  linkTo,
  LONG,
  nextFrames,
  node,
  nodes,
  openPalette,
  test,
  visit,
} from "./page";

const BODY = "return animal.name;";
const PLAYGROUND = {
  types: [type("Animal", { name: "Rex" })],
  operations: [operation("greet", { animal: "Animal" }, "string", { Animal: BODY })],
  nodes: [call("go", "greet")],
};

const editor = (page) => page.locator(".editable-code .view-lines");

async function openBody(page) {
  await visit(page, linkTo(PLAYGROUND));
  await node(page, "go").locator(".node-row", { hasText: "Animal" }).click();
  await editor(page).waitFor();
}

async function shownBody(page) {
  await nextFrames(page);
  return editor(page).evaluate((lines) =>
    [...lines.children]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent)
      .join("")
      .replace(/\s/g, ""),
  );
}

async function pressInBody(page, ...keys) {
  await editor(page).click();
  for (const key of keys) await page.keyboard.press(key);
}

test("undo by the button and then by the keyboard leaves the body whole", async ({ page }) => {
  await openBody(page);
  await pressInBody(page, "ControlOrMeta+Home");
  await page.keyboard.insertText("//hello");
  await button(page, "Undo").click();
  await pressInBody(page, "ControlOrMeta+z");
  expect(await shownBody(page)).toBe("returnanimal.name;");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  expect(await shownBody(page)).toBe("//helloreturnanimal.name;");
});

test("the selection in a body stays where it is when Monaco arrives", async ({ page }) => {
  let letThrough;
  const allowed = new Promise((resolve) => (letThrough = resolve));
  await page.route(/editor\.api/, (route) => allowed.then(() => route.continue()));
  await visit(page, linkTo(PLAYGROUND));
  await node(page, "go").locator(".node-row", { hasText: "Animal" }).click();
  await page.locator(".method-details textarea.control").click();
  for (const key of ["End", "ArrowLeft", ...Array(4).fill("Shift+ArrowLeft")])
    await page.keyboard.press(key);
  letThrough();
  await editor(page).waitFor();
  await page.keyboard.insertText("age");
  expect(await shownBody(page)).toBe("returnanimal.age;");
});

for (const seed of [1, 2]) {
  test(
    `typing, renames, undo and redo show only texts that once existed (seed ${seed})`,
    seed > 1 ? LONG : {},
    async ({ page }) => {
      await openBody(page);
      let state = seed * 7_919;
      const below = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
      const existed = new Set([await shownBody(page)]);
      const press = async (name) =>
        (await button(page, name).isEnabled()) && button(page, name).click();
      const travels = [
        () => pressInBody(page, "ControlOrMeta+z"),
        () => pressInBody(page, "ControlOrMeta+z", "ControlOrMeta+z"),
        () => pressInBody(page, "ControlOrMeta+Shift+z"),
        () => press("Undo"),
        () => press("Redo"),
      ];
      const reached = new Set();
      for (let turn = 0; turn < 40; turn++) {
        const choice = below(travels.length + 3) - 3;
        if (choice >= 0) {
          await travels[choice]();
          const text = await shownBody(page);
          expect([...existed], `turn ${turn}`).toContain(text);
          reached.add(text);
          continue;
        }
        if (choice === -1) await commit(page.getByLabel(/^Name of parameter/), `p${turn}`);
        else {
          await pressInBody(page, below(2) ? "ControlOrMeta+Home" : "ControlOrMeta+End");
          await page.keyboard.insertText(`/*${turn}*/`);
        }
        existed.add(await shownBody(page));
      }
      expect(reached.size).toBeGreaterThan(3);
    },
  );
}

/** Playwright has only the US layout. */
async function pressRaw(page, event) {
  const session = await page.context().newCDPSession(page);
  for (const kind of ["rawKeyDown", "keyUp"])
    await session.send("Input.dispatchKeyEvent", { type: kind, ...event });
}

test("shortcuts work on a Cyrillic layout", async ({ page }) => {
  const CONTROL = 2;
  await visit(page, linkTo(PLAYGROUND));
  await node(page, "go").locator("strong").click();
  await pressRaw(page, { key: "в", code: "KeyD", modifiers: CONTROL });
  await expect(nodes(page)).toHaveCount(2);
  await pressRaw(page, { key: "я", code: "KeyZ", modifiers: CONTROL });
  await expect(nodes(page)).toHaveCount(1);
  await pressRaw(page, { key: "л", code: "KeyK", modifiers: CONTROL });
  await expect(page.getByRole("dialog", { name: "Commands" })).toBeVisible();
});

test("the keys that end a composition do nothing else", async ({ page }) => {
  const composing = (key) => pressRaw(page, { key, code: key, windowsVirtualKeyCode: 229 });
  await visit(page, linkTo(PLAYGROUND));
  await field(page, "Title").fill("にほん");
  await composing("Enter");
  await composing("Escape");
  await expect(field(page, "Title")).toHaveValue("にほん");
  await expect(button(page, "Undo")).toBeDisabled();
  await field(page, "Title").press("Escape");

  await openPalette(page);
  await field(page, "Search the palette").fill("Dog");
  await composing("Enter");
  await expect(nodes(page)).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(nodes(page)).toHaveCount(2);
});
