// How the service worker brings in a new version of the app.
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { commit, expect, field, reload, test, visit, WITHOUT_MONACO } from "./page";

test.use({ ...WITHOUT_MONACO, serviceWorkers: "allow" });

test("a new version waits while a tab is open, and arrives whole afterwards", async ({
  page,
  context,
}, info) => {
  test.slow();
  const site = info.outputPath("site");
  cpSync(new URL("../dist/app", import.meta.url), site, { recursive: true });
  const server = createServer(sirv(site, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const change = (file, from, to) =>
    writeFileSync(`${site}/${file}`, readFileSync(`${site}/${file}`, "utf8").replace(from, to));
  const isNew = (tab) => tab.evaluate(() => document.documentElement.hasAttribute("data-new"));
  try {
    await visit(page, `${url}#new`);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await commit(field(page, "Title"), "In progress");
    await expect(page.locator(".save-status")).toHaveText("Saved");

    change("index.html", "<html", "<html data-new");
    change("sw.js", /(?<="index.html",\s*"?revision"?:\s*")\w+/, "new");
    await page.evaluate(async () => {
      window.registration = await navigator.serviceWorker.ready;
      await window.registration.update();
    });
    await page.waitForFunction(() => window.registration.waiting?.state === "installed");
    await reload(page);
    await expect(field(page, "Title")).toHaveValue("In progress");
    expect(await isNew(page)).toBe(false);

    await page.close();
    await expect(async () => {
      const later = await context.newPage();
      await visit(later, url);
      const seen = [await isNew(later), await field(later, "Title").inputValue()];
      await later.close();
      expect(seen).toEqual([true, "In progress"]);
    }).toPass();
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
