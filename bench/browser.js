// What the browser benchmarks share.
import { openApp } from "../scripts/open-app.js";

export async function withApp(use) {
  const app = await openApp({ serviceWorkers: "block" });
  try {
    await use(app);
  } finally {
    await app.close();
  }
}

export async function settled(page) {
  await page.locator('.playback[aria-busy="false"]').waitFor();
  await page.locator(".code-host .view-line").first().waitFor();
}

/**
 * Presses a key, and resolves to the milliseconds from it to the first frame that has the new code
 * and the new run.
 */
export async function timedKey(page, key) {
  await page.evaluate(() => {
    const bar = document.querySelector(".playback");
    window.edited = new Promise((resolve) => {
      const watch = ({ timeStamp }) => {
        const observer = new MutationObserver(() => {
          if (bar.ariaBusy === "true") return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - timeStamp));
        });
        observer.observe(bar, { attributeFilter: ["aria-busy"] });
      };
      addEventListener("keydown", watch, { once: true, capture: true });
    });
  });
  await page.keyboard.press(key);
  return page.evaluate(() => window.edited);
}

/** A new title compiles and runs the playground anew, as any edit does. */
export async function retitle(page, title) {
  await page.getByLabel("Title", { exact: true }).fill(title);
  await timedKey(page, "Enter");
}

export const zoomOf = (page) =>
  page
    .locator(".react-flow__viewport")
    .evaluate((viewport) => new DOMMatrix(viewport.style.transform).a);
