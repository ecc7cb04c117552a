// Takes the README's screenshot from the production build.
import { readFileSync } from "node:fs";
import { hashFor } from "./link-to.js";
import { openApp } from "./open-app.js";

const { title, java } = JSON.parse(
  readFileSync("src/library/lessons/visitor-by-hand.json", "utf8"),
);
const { page, url, close } = await openApp({ deviceScaleFactor: 1.5 });
try {
  await page.goto(`${url}${hashFor({ title, java })}&step=0`);
  await page.locator(".editable-code .view-line").first().waitFor();
  await page.getByRole("tab", { name: "Calls" }).click();
  await page.getByRole("tab", { name: "Why" }).click();
  const sentence = page.locator(".sentence");
  while (!/its own visit\(Cat\) runs/.test(await sentence.innerText()))
    await page.getByRole("button", { name: "Step", exact: true }).click({ timeout: 2_000 });
  await page.mouse.move(700, 20);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await close();
}
