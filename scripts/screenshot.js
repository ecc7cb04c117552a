// Takes the README's screenshot from the production build.
import { openApp } from "./open-app.js";

const { page, url, close } = await openApp({ deviceScaleFactor: 1.5 });
try {
  await page.goto(`${url}#lesson=collisions&step=10`);
  await page.locator(".line-running").and(page.locator(".cdr")).first().waitFor();
  await page.locator(".node-row[data-state=chosen]").click();
  await page.locator(".editable-code .view-lines").waitFor();
  await page.mouse.move(700, 20);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await close();
}
