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
 * Commits a new title, which compiles and runs the playground anew as any edit does. Resolves to the milliseconds from
 * the key to the first frame that has both the new code in Monaco and the new run.
 */
export async function timedEdit(page, title) {
  const field = page.getByLabel("Title", { exact: true });
  await field.fill(title);
  await page.evaluate(() => {
    const bar = document.querySelector(".playback");
    window.edited = new Promise((resolve) => {
      addEventListener(
        "keydown",
        ({ timeStamp }) => {
          const observer = new MutationObserver(() => {
            if (bar.ariaBusy === "true") return;
            observer.disconnect();
            requestAnimationFrame(() => resolve(performance.now() - timeStamp));
          });
          observer.observe(bar, { attributeFilter: ["aria-busy"] });
        },
        { once: true, capture: true },
      );
    });
  });
  await field.press("Enter");
  return page.evaluate(() => window.edited);
}
