// The page under a translator that works as Chrome's does: it joins texts, and swaps them for
// <font> elements.
import { hasRun } from "./guide";
import { button, expect, node, sentence, tab, test, visit } from "./page";

function translate() {
  document.documentElement.classList.add("translated-ltr");
  window.translated = new Set();
  const pass = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const parents = new Set();
    while (walker.nextNode()) {
      const { parentElement, data } = walker.currentNode;
      if (
        data.trim() &&
        parentElement.translate &&
        !parentElement.closest("font, textarea, style, noscript")
      )
        parents.add(parentElement);
    }
    for (const parent of parents) {
      parent.normalize();
      for (const text of [...parent.childNodes].filter((child) => child instanceof Text)) {
        window.translated.add(text.data);
        const font = Object.assign(document.createElement("font"), {
          textContent: text.data.toUpperCase(),
        });
        parent.replaceChild(font, text);
      }
    }
  };
  window.translateNow = pass;
  pass();
  setInterval(pass, 30);
}

const shown = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(".sentence, .position, .why, .react-flow__node")].map(
      ({ textContent }) => textContent.toUpperCase(),
    ),
  );

test("a translated page shows every step as an untranslated one does", async ({
  page,
  context,
}) => {
  const plain = await context.newPage();
  await plain.route(/editor\.api|ts\.worker/, () => undefined);
  for (const each of [plain, page]) {
    await visit(each, "./#lesson=collisions&step=0");
    await expect(sentence(each)).toContainText("The run starts");
    await tab(each, "Why").click();
  }
  await page.evaluate(translate);
  for (let step = 0; step < 16; step++) {
    for (const each of [plain, page]) await button(each, "Step").dispatchEvent("click");
    await expect(sentence(page).locator("font").first()).toBeAttached();
    await expect.poll(() => shown(page)).toEqual(await shown(plain));
  }
  await expect(page.getByText(/stopped working/i)).toHaveCount(0);
});

test("prose is translated, and code and the playground's names are not", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=4");
  await page.evaluate(translate);
  const settle = async () => {
    await expect(page.getByText(/loading…/i)).toHaveCount(0);
    await hasRun(page);
    await page.evaluate(() => window.translateNow());
  };
  await node(page, "collide").locator(".node-row").first().click();
  await page.locator(".editable-code .view-lines").waitFor();
  for (const name of ["Why", "Output", "Types", "Table", "Compare", "Flow"]) {
    await tab(page, name).click();
    await settle();
  }
  await page.getByLabel("Mechanism of collide").first().selectOption("visitor");
  await button(page, "Run to the end").click();
  await settle();
  const translated = await page.evaluate(() => [...window.translated]);
  expect(translated.join("\n")).toContain("is more specific");
  expect(
    translated.filter((text) => /\b(Circle|Square|Rectangle|Triangle|collide|return)\b/.test(text)),
  ).toEqual([]);
  await expect(page.getByText(/stopped working/i)).toHaveCount(0);
});
