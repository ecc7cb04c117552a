// What the browser tests do to the page, in a user's terms.
import { test as base, expect } from "@playwright/test";
import { hashFor } from "../scripts/link-to.js";

export { expect };

/**
 * Monaco and its TypeScript each take seconds to start. A test with this tag gets both. Any other
 * does without the file that the option `heldBack` names, which is TypeScript's worker by default.
 */
export const WITH_TYPESCRIPT = { tag: "@typescript" };
/** For a sweep over all lessons, or one more seed or theme. Only `npm run test:long` runs it. */
export const LONG = { tag: "@long" };
/**
 * For `test.use`, in a file about something else. The code pane stays plain text, as it does on a
 * slow network.
 */
export const WITHOUT_MONACO = { heldBack: "*/editor.api-*" };

/** Leaves matching requests unanswered. Playwright's own `route` would switch the cache off. */
async function holdBack(page, urlPattern) {
  const session = await page.context().newCDPSession(page);
  await session.send("Fetch.enable", { patterns: [{ urlPattern }] });
  return session;
}

const OTHER_ORIGIN = /^https?:\/\/(?!127\.0\.0\.1|localhost|school\.test)/;

/** Every test also fails on an uncaught error, or a request to another origin. */
export const test = base.extend({
  heldBack: ["*/ts.worker-*", { option: true }],
  /** Off in `whole-page.config.ts`. */
  holdsBack: [true, { option: true }],
  page: async ({ page, heldBack, holdsBack }, use, { tags }) => {
    const holding =
      holdsBack && !tags.includes(WITH_TYPESCRIPT.tag) && (await holdBack(page, heldBack));
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text())) faults.push(message.text());
    });
    page.on("request", (request) => {
      if (OTHER_ORIGIN.test(request.url())) faults.push(request.url());
    });
    await use(page);
    if (holding && !page.isClosed()) await holding.detach();
    expect(faults).toEqual([]);
  },
});

const drawn = (page) => page.locator("section.playback").waitFor({ state: "attached" });
export const visit = (page, url) => page.goto(url).then(() => drawn(page));
export const reload = (page) => page.reload().then(() => drawn(page));

/** The palette is open from the start only in an empty playground. */
export async function openPalette(page) {
  await button(page, "More").click();
  await centre(page.locator(".react-flow__node").first());
}

export const linkTo = (parts) => `./${hashFor(parts)}`;
export const node = (page, id) => page.locator(`.react-flow__node[data-id="${id}"]`);
export const port = (page, id, name) => node(page, id).locator(`[data-handleid="${name}"]`);
export const entry = (page, name) =>
  page.getByRole("navigation", { name: "Palette" }).getByRole("button", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const tab = (page, name) => page.getByRole("tab", { name });
export const inspector = (page) => page.getByRole("complementary", { name: "Inspector" });
export const why = (page) => page.getByRole("region", { name: "Why this method" });
export const notice = (page) => page.locator(".notice[role=alert]");
export const sentence = (page) => page.locator(".sentence");
export const printed = (page, id) => node(page, id).locator(".printed[data-when]");
export const code = (page) => page.locator(".code-host .view-lines");

/**
 * Where an element is, once it has stopped moving. The view starts to glide a few frames after an
 * edit, which is later than Playwright's own check looks. Frames are counted, not time, so that a
 * slow machine waits longer.
 */
export async function centre(locator) {
  await locator.hover({ trial: true, force: true });
  const box = await locator.evaluate(async (element) => {
    const where = () => JSON.stringify(element.getBoundingClientRect());
    for (let stillFrames = 0; stillFrames < 8;) {
      const before = where();
      await new Promise(requestAnimationFrame);
      stillFrames = where() === before ? stillFrames + 1 : 0;
    }
    return element.getBoundingClientRect().toJSON();
  });
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** `to` is a locator or a point. `midway` runs while the button is still down. */
export async function drag(page, from, to, midway) {
  await from.scrollIntoViewIfNeeded();
  const [start, end] = [await centre(from), "x" in to ? to : await centre(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move((start.x + end.x) / 2, (start.y + end.y) / 2, { steps: 3 });
  await midway?.();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

/** Opens a menu of the header, and chooses one of its items. */
export async function chooseFromMenu(page, menu, name) {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name }).click();
}

/** Waits until the page has drawn what the last action changed. */
export const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Types a text into a field, and confirms it. */
export async function commit(locator, text) {
  await locator.fill(text);
  await locator.press("Enter");
}

/** Replaces the open body. `fill` hangs on Monaco, and typing would close brackets twice. */
export async function writeBody(page, text) {
  await page.locator(".editable-code .view-lines").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

/** Steps on until the sentence says this. */
export async function stepUntil(page, words) {
  for (let step = 0; step < 60 && !(await sentence(page).innerText()).includes(words); step++)
    await button(page, "Step").click();
  await expect(sentence(page)).toContainText(words);
}

/** The text of the lines that carry a decoration. */
export function litLines(page, className) {
  return page.locator(".code-host").evaluate((host, name) => {
    const tops = [...host.querySelectorAll(`.view-overlays .${name}`)].map(
      (mark) => mark.parentElement.style.top,
    );
    return [...host.querySelectorAll(".view-line")]
      .filter((line) => tops.includes(line.style.top))
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent)
      .join("")
      .replace(/\s+/g, " ");
  }, className);
}

export const nodes = (page) => page.locator(".react-flow__node");
export const heading = (page, id) => node(page, id).locator(".node-heading strong");
/** A node's place on the canvas, whatever the zoom. */
export const placeOf = (page, id) => node(page, id).evaluate((element) => element.style.transform);

/**
 * Each wire as "node.port > node.port", going by where its ends are drawn. An end that misses every
 * port is "?".
 */
export function drawnWires(page) {
  return page.locator(".canvas").evaluate((canvas) => {
    const portAt = (path, length) => {
      const { x, y } = path.getPointAtLength(length).matrixTransform(path.getScreenCTM());
      const found = [...canvas.querySelectorAll(".port")].find((each) => {
        const box = each.getBoundingClientRect();
        return (
          Math.abs(y - (box.top + box.bottom) / 2) < 2 && x > box.left - 2 && x < box.right + 2
        );
      });
      return found ? `${found.dataset.nodeid}.${found.dataset.handleid}` : "?";
    };
    return [...canvas.querySelectorAll("path.wire")].map(
      (path) => `${portAt(path, 0)} > ${portAt(path, path.getTotalLength())}`,
    );
  });
}

export const expectWires = (page, ...wires) => expect.poll(() => drawnWires(page)).toEqual(wires);

/** A point of the canvas, as fractions of its width and height. */
export async function onCanvas(page, across, down) {
  const { x, y, width, height } = await page.locator(".canvas").boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/**
 * React Flow learns of a held key one render after it goes down. A hand is slower than that, and
 * Playwright is not.
 */
export async function holding(page, key, action) {
  await page.keyboard.down(key);
  await nextFrames(page);
  await action();
  await page.keyboard.up(key);
}

export async function isAllInView(page) {
  const pane = await page.locator(".canvas").boundingBox();
  const boxes = await nodes(page).evaluateAll((all) =>
    all.map((each) => each.getBoundingClientRect().toJSON()),
  );
  return boxes.every(
    (box) =>
      box.left >= pane.x &&
      box.right <= pane.x + pane.width &&
      box.top >= pane.y &&
      box.bottom <= pane.y + pane.height,
  );
}

/** Clicks a node's heading once the view is at rest. */
export async function selectNode(page, id) {
  await centre(heading(page, id));
  await heading(page, id).click();
}
