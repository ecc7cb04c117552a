// The playground before a room, inside another page, without a network, and on a phone.
import { once } from "node:events";
import { createServer } from "node:http";
import { guide } from "./guide";
import {
  button,
  centre,
  code,
  expect,
  field,
  node,
  printed,
  sentence,
  tab,
  test,
  visit,
  WITH_TYPESCRIPT,
} from "./page";

let course;
test.afterEach(() => course?.close().closeAllConnections());

/**
 * Opens a teacher's own page. It has a real server, because Chromium takes a routed page for a
 * public one, which may not frame a local address.
 */
async function visitCourse(page, html) {
  course = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(html));
  await once(course.listen(0, "127.0.0.1"), "listening");
  await page.goto(`http://localhost:${course.address().port}/`);
}

const iframe = (url, width, height) =>
  `<iframe src="${url}" width="${width}" height="${height}"></iframe>`;

/** A scaled box is measured a rounding error short of 1. */
const WHOLLY = { ratio: 0.999 };

const position = (page) => field(page, "Position in the run");

test("presenting has large type and no side panels, and steps by arrow keys", async ({ page }) => {
  await visit(page, "./#lesson=collisions&present");
  await expect(position(page)).not.toHaveAttribute("max", "0");
  await expect(position(page)).toHaveValue("0");
  await expect(button(page, "Add Dog")).toHaveCount(0);
  await expect(page).toHaveTitle("Colliding shapes · Dispatch Playground");
  await expect(sentence(page)).toHaveCSS("font-size", "28px");
  for (const [key, step] of [
    ["ArrowRight", "1"],
    ["ArrowRight", "2"],
    ["ArrowLeft", "1"],
  ]) {
    await page.keyboard.press(key);
    await expect(position(page)).toHaveValue(step);
  }
  await tab(page, "Code").click();
  await page.keyboard.press("ArrowRight");
  await expect(position(page)).toHaveValue("2");
  await expect(tab(page, "Code")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Escape");
  await expect(button(page, "Add Dog")).toBeVisible();
  await expect(button(page, "Tidy the layout")).toBeVisible();
});

test("a clicker moves through a presented lesson, and reveals each answer first", async ({
  page,
}) => {
  await visit(page, "./#lesson=overloads-are-static&present");
  for (const [key, shown] of [
    ["PageDown", "Reveal"],
    ["PageDown", "It is B."],
    ["PageDown", "Step 3 of 4"],
    ["PageUp", "It is B."],
  ]) {
    await page.keyboard.press(key);
    await expect(guide(page)).toContainText(shown);
  }
  await expect(page.locator(".why")).toContainText("(Object) is the only method left");
});

test("a lesson keeps its step when it is presented, and shows the tab that the step is about", async ({
  page,
}) => {
  await visit(page, "./#lesson=ambiguity");
  await button(page, "Next step of the lesson").click();
  await button(page, "Present").click();
  await expect(button(page, "Stop presenting")).toBeVisible();
  await expect(guide(page)).toContainText("Step 2 of 5");
  await expect(page.getByRole("grid")).toBeVisible();
});

test("an embedded playground runs in another site's page with its storage blocked", async ({
  page,
  baseURL,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied for this document.", "SecurityError");
        },
      });
  });
  await visitCourse(page, iframe(`${baseURL}#lesson=overriding&embed`, 700, 480));
  const frame = page.frameLocator("iframe");
  await button(frame, "Next step of the lesson").click();
  await button(frame, "woof").click();
  await expect(guide(frame)).toContainText("Right.");
  await expect(frame.locator(".why")).toContainText("nearest override");
  await tab(frame, "Flow").click();
  await button(frame, "Run to the end").click();
  await expect(printed(frame, "out").first()).toHaveText("woof");
  await expect(node(frame, "out")).toBeInViewport(WHOLLY);
  await expect(frame.locator("[role=alert]:not(.monaco-alert)")).toHaveCount(0);

  const [opened] = await Promise.all([
    page.context().waitForEvent("page"),
    frame.getByRole("link", { name: "Open in the playground" }).click(),
  ]);
  await expect(field(opened, "Title")).toHaveValue("Overriding");
});

test.describe("with service workers", () => {
  test.use({ serviceWorkers: "allow" });

  test(
    "after one visit, a lesson never opened before runs offline, with Monaco",
    WITH_TYPESCRIPT,
    async ({ page, context }) => {
      test.slow();
      await visit(page, "./");
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
      await page.goto("about:blank");
      const session = await context.newCDPSession(page);
      await session.send("Network.clearBrowserCache");
      await context.setOffline(true);

      await page.goto("./third-party-notices.txt");
      await expect(page.locator("body")).toContainText("monaco-editor");
      await visit(page, "./?utm_source=course&id=3#lesson=visitor");
      await button(page, "meow").click();
      await expect(guide(page)).toContainText("Right.");
      await expect(code(page)).toContainText(/\w/);
      expect(
        await page.evaluate(() =>
          fetch("./not-kept").then(
            () => "online",
            () => "offline",
          ),
        ),
      ).toBe("offline");
    },
  );
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 740 }, hasTouch: true, isMobile: true });

  test("a lesson is readable and playable, and its code is plain text", async ({ page }) => {
    await visit(page, "./#lesson=overriding");
    await button(page, "Next step of the lesson").tap();
    await button(page, "woof").tap();
    await expect(guide(page)).toContainText("Right.");
    await tab(page, "Flow").tap();
    await button(page, "Run to the end").tap();
    await expect(node(page, "out")).toBeInViewport(WHOLLY);
    await tab(page, "Output").tap();
    await expect(page.getByRole("region", { name: "Output" })).toContainText("woof");
    await tab(page, "Code").tap();
    await expect(page.getByRole("region", { name: "Generated TypeScript" })).toContainText(
      "class Puppy extends Dog",
    );
    await expect(page.locator(".monaco-editor")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("the wheel over an embed scrolls the course page, and playback never does", async ({
  page,
  baseURL,
}) => {
  const embed = iframe(`${baseURL}#lesson=collisions&embed`, 800, 560);
  await visitCourse(page, `${embed}<div style="height:3000px"></div>`);
  const frame = page.frameLocator("iframe");
  const scrolled = () => page.evaluate(() => scrollY);
  for (const name of ["Types", "Flow"]) {
    await page.evaluate(() => scrollTo(0, 0));
    await tab(frame, name).click();
    await centre(frame.locator(".react-flow__node").first());
    const view = () =>
      frame.locator(".react-flow__viewport").evaluate(({ style }) => style.transform);
    const before = await view();
    await frame.locator(".canvas").hover();
    await page.mouse.wheel(0, 300);
    await expect.poll(scrolled).toBeGreaterThan(200);
    expect(await view()).toBe(before);
  }
  await tab(frame, "Output").click();
  await page.evaluate(() => scrollTo(0, 1500));
  await button(frame, "Run to the end").dispatchEvent("click");
  await expect(frame.locator(".output [data-when=now]")).toHaveCount(1);
  expect(await scrolled()).toBe(1500);
});
