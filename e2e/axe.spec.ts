// Every view against WCAG 2.2 AA, as far as axe can check it.
import AxeBuilder from "@axe-core/playwright";
import { teach } from "./guide";
import {
  button,
  chooseFromMenu,
  code,
  expect,
  heading,
  inspector,
  linkTo,
  LONG,
  node,
  sentence,
  tab,
  test,
  visit,
} from "./page";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const zoomOf = (page) =>
  page.evaluate(
    () => new DOMMatrix(document.querySelector(".react-flow__viewport")?.style.transform).a,
  );

/** Runs axe on what the page shows now. `view` names that in a failure. */
async function check(page, view, within = "html") {
  await expect(page.getByText("Loading…")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .options({ resultTypes: ["violations"] })
    .withTags(WCAG_22_AA)
    .setLegacyMode()
    .analyze();
  // Zooming out shrinks the ports with all else. WCAG 2.5.8 allows a small target that has a
  // full-size equivalent, here the inspector's "Wires in", which axe cannot know. At full size the
  // ports are held to the rule.
  const isZoomedOut = (await zoomOf(page)) < 1;
  const counts = (id, html) =>
    !(isZoomedOut && id === "target-size" && html.includes("data-handleid"));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes
      .filter(({ html }) => counts(id, html))
      .map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
  expect.soft(found, view).toEqual([]);
}

async function open(page, hash) {
  await visit(page, hash);
  await expect(sentence(page)).not.toHaveText("Starting…");
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(
    `axe finds nothing in the ${colorScheme} theme`,
    colorScheme === "dark" ? LONG : {},
    () => {
      test.use({ colorScheme, reducedMotion: "reduce" });
      test.slow();

      test("in a lesson, with each tab", async ({ page }) => {
        await open(page, "./#lesson=collisions&step=4");
        await expect(code(page)).toContainText("collide");
        await check(page, "flow, code, why");
        await tab(page, "Table").click();
        await tab(page, "Output").click();
        await heading(page, "collide").click();
        await expect(page.getByRole("grid")).toBeVisible();
        await check(page, "table, output, a call's inspector");
        await tab(page, "Compare").click();
        await tab(page, "Problems").click();
        await heading(page, "shapes").click();
        await check(page, "compare, problems, a source's inspector");
        await tab(page, "Table").click();
        await tab(page, "Files").click();
        await tab(page, "Types").click();
        await page.locator(".diagram").getByText("Circle", { exact: true }).first().click();
        await expect(inspector(page).getByLabel("Type name")).toBeVisible();
        await check(page, "types, files, a type's inspector");
        for (const name of ["Calls", "Objects"]) {
          await tab(page, name).click();
          await check(page, name, "main");
        }
      });

      test("in an exercise, a body's editor and an empty playground", async ({ page }) => {
        await open(page, "./#lesson=settle-the-tie&step=0");
        await page.locator('.node[data-kind="call"] .node-row').first().click();
        await expect(page.locator(".editable-code .view-lines")).toBeVisible();
        await tab(page, "Problems").click();
        await check(page, "exercise, body, problems");
        await visit(page, linkTo({}));
        await tab(page, "Pipe text").click();
        await expect(page.locator(".canvas-hint")).toBeVisible();
        await check(page, "empty, pipe text");
      });

      test("in the dialogs", async ({ page }) => {
        await open(page, "./#lesson=collisions&step=0");
        for (const name of [
          "Lessons",
          "Share",
          "My playgrounds",
          "All commands…",
          "Shortcuts",
          "Grade a class…",
          "Hand in…",
        ]) {
          if (await button(page, name).isVisible()) await button(page, name).click();
          else await chooseFromMenu(page, "File", name);
          await expect(page.getByRole("dialog")).toBeVisible();
          await check(page, name, "[role=dialog]");
          await button(page, "Close").click();
        }
        await teach(page);
        await expect(page.locator(".teach-panel")).toBeVisible();
        await check(page, "teaching", ".teach-panel");
      });

      test("presented, embedded and on a phone", async ({ page }) => {
        await open(page, "./#lesson=collisions&step=4&present");
        await expect.poll(() => zoomOf(page)).toBeGreaterThan(1);
        await check(page, "present");
        await open(page, "./#lesson=collisions&step=4&embed");
        await expect(page.getByRole("link", { name: "Open in the playground" })).toBeVisible();
        await check(page, "embed");
        await page.setViewportSize({ width: 390, height: 780 });
        await open(page, "./#lesson=collisions&step=4");
        await expect(button(page, "Menu")).toBeVisible();
        await expect(node(page, "collide")).toBeVisible();
        await check(page, "phone");
      });
    },
  );
}
