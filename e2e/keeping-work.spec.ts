// No work is lost: to a reload, to another tab, to failing storage or to a bad file.
import { unzipSync } from "fflate";
import { call, chain, operation, source, type, value } from "../src/compiler/testing/shorthand";
import { downloaded } from "./download";
import { upload } from "./incoming";
import {
  button,
  chooseFromMenu,
  commit,
  expect,
  field,
  linkTo,
  node,
  placeOf,
  printed,
  reload,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const title = (page) => field(page, "Title");
const savedTitles = (page) => page.locator(".saved-title strong");

async function retitle(page, text) {
  await commit(title(page), text);
  await expect(page.locator(".save-status")).toHaveText("Saved");
}

const savedBy = async (page, trigger) => (await downloaded(page, () => trigger.click())).bytes;

test("edits survive a reload and a killed tab, a nudge by arrow key too", async ({
  page,
  context,
}) => {
  await visit(page, "./");
  await retitle(page, "Kept");
  await node(page, "shapes").getByText("Source").click();
  const place = (on) => placeOf(on, "shapes");
  const before = await place(page);
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => place(page)).not.toBe(before);
  await expect(page.locator(".save-status")).toHaveText("Saved");
  const moved = await place(page);
  await reload(page);
  await expect(title(page)).toHaveValue("Kept");
  await page.close({ runBeforeUnload: false });
  const next = await context.newPage();
  await visit(next, "./");
  expect(await place(next)).toBe(moved);
});

test("a link opens in the same tab, overwrites nothing and leaves no clutter, and Back and Forward behave", async ({
  page,
}) => {
  await visit(page, linkTo({ title: "First" }));
  await retitle(page, "Draft");
  await visit(page, linkTo({ title: "Second" }));
  await expect(title(page)).toHaveValue("Second");
  await page.goBack();
  await expect(title(page)).toHaveValue("Draft");
  await page.goForward();
  await expect(title(page)).toHaveValue("Second");
  await button(page, "My playgrounds").click();
  await expect(savedTitles(page)).toHaveText(["Draft"]);
});

test("My playgrounds renames, duplicates, deletes with undo, and exports all", async ({ page }) => {
  await visit(page, "./");
  await retitle(page, "One");
  await button(page, "My playgrounds").click();
  await button(page, "Duplicate One").click();
  await button(page, "Rename One (copy)").click();
  await commit(field(page, "New title"), "Two");
  await expect(savedTitles(page)).toHaveText(["Two", "One"]);
  await button(page, "Delete One").click();
  await expect(savedTitles(page)).toHaveText(["Two"]);
  await button(page, "Undo the deletion").click();
  await expect(savedTitles(page)).toHaveText(["Two", "One"]);
  expect(Object.keys(unzipSync(await savedBy(page, button(page, "Export all"))))).toEqual([
    "two.json",
    "one.json",
  ]);
  await savedTitles(page).first().click();
  await expect(node(page, "collide")).toBeVisible();
});

test("two tabs on one playground keep both versions", async ({ page, context }) => {
  await visit(page, linkTo({}));
  await retitle(page, "Shared");
  const other = await context.newPage();
  await visit(other, page.url());
  await retitle(other, "Theirs");
  await retitle(page, "Mine");
  await expect(page.locator(".notice")).toContainText("another tab");
  await button(page, "My playgrounds").click();
  await expect(savedTitles(page)).toHaveText(["Mine", "Theirs"]);
});

for (const [what, sabotage] of Object.entries({
  full: () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    }),
  blocked: () =>
    ["indexedDB", "localStorage"].forEach((name) =>
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied.", "SecurityError");
        },
      }),
    ),
  damaged: () => void indexedDB.open("dispatch-playground", 1),
})) {
  test(`storage that is ${what} gives a lasting notice and a download, and the app works`, async ({
    page,
  }) => {
    await page.addInitScript(sabotage);
    await visit(page, "./");
    await commit(title(page), "Precious");
    await button(page, "Add Dog").click();
    await expect(node(page, "dog")).toBeVisible();
    expect(JSON.parse(await savedBy(page, page.locator(".banner").getByRole("button"))).title).toBe(
      "Precious",
    );
    await button(page, "My playgrounds").click();
    await expect(savedTitles(page)).toHaveText(["Precious"]);
  });
}

test("a saved playground of a newer format says so and is left untouched", async ({ page }) => {
  await visit(page, linkTo({}));
  await retitle(page, "Future");
  const json = '{"format":2,"title":"Future"}';
  await page.evaluate(
    (text) =>
      new Promise((done) => {
        indexedDB.open("dispatch-playground").onsuccess = ({ target }) =>
          (target.result
            .transaction("playgrounds", "readwrite")
            .objectStore("playgrounds")
            .put({ id: location.hash.slice(6), title: "Future", json: text }).onsuccess = () =>
            done(true));
      }),
    json,
  );
  await reload(page);
  await expect(page.getByRole("dialog")).toContainText("has format 2");
  await button(page, "Go on without it").click();
  await retitle(page, "Other");
  await button(page, "My playgrounds").click();
  expect(String(await savedBy(page, button(page, "Download Future")))).toBe(json);
});

test("editing goes on when the address cannot be written", async ({ page }) => {
  await page.addInitScript(
    () =>
      (history.replaceState = () => {
        throw new DOMException("Too many.", "SecurityError");
      }),
  );
  await visit(page, "./");
  await retitle(page, "Anyway");
  await reload(page);
  await expect(title(page)).toHaveValue("Anyway");
});

test("a hand-edited file opens, with dangling references as problems, and saves again", async ({
  page,
}) => {
  await visit(page, "./");
  const text =
    '\ufeff{ // mine\r\n"format": 1, "title": "By hand", "nodes": [{"id": "go", "kind": "call", "operation": "gone"},],}';
  await upload(page, () => chooseFromMenu(page, "File", "Open a file"), {
    name: "mine.json",
    mimeType: "application/json",
    buffer: Buffer.from(text, "utf16le"),
  });
  await expect(node(page, "go").locator(".node-problem")).toHaveAccessibleName(
    /no operation called “gone”/,
  );
  await button(page, "File").click();
  expect(
    JSON.parse(await savedBy(page, page.getByRole("menuitem", { name: "Save as a file" }))).title,
  ).toBe("By hand");
});

test("a panel that crashes is contained, and offers the playground", async ({ page }) => {
  await page.route(/TableTab.*\.js/, (route) => route.abort());
  await visit(page, "./");
  await tab(page, "Table").click();
  expect(JSON.parse(await savedBy(page, button(page, "Download the playground"))).title).toBe(
    "Colliding shapes",
  );
  await expect(node(page, "collide")).toBeVisible();
});

test("Share gives a lesson's short link, a step, a QR code and a warning for a long link, on plain http too", async ({
  page,
  baseURL,
}) => {
  await page.route("http://school.test/**", async (route) =>
    route.fulfill({
      response: await route.fetch({
        url: route.request().url().replace("http://school.test/", baseURL),
      }),
    }),
  );
  await visit(page, "http://school.test/#lesson=collisions&step=4");
  expect(await page.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([
    false,
    false,
  ]);
  await expect(page.locator(".position")).toContainText("4 /");
  await button(page, "Share").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  await page.getByLabel("Open at step 4").check();
  await expect(field(page, "Link")).toHaveValue("http://school.test/#lesson=collisions&step=4");
  await expect(field(page, "Embed code")).toHaveValue(
    /^<iframe src="http:\/\/school\.test\/#lesson=collisions&amp;step=4&amp;embed"/,
  );
  await page.locator(".qr").click();
  expect((await page.locator(".qr svg").boundingBox()).height).toBeGreaterThan(700);
  await page.keyboard.press("Escape");
  await retitle(
    page,
    Array.from({ length: 900 }, (_, at) => Math.sin(at).toString(36).slice(-4)).join(""),
  );
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("The file is safer");
  await expect(page.getByRole("dialog")).toContainText("too long for a QR code");
});

test("a stranger's text stays text, and the page's policy blocks injected script", async ({
  page,
}) => {
  const text = '</script><img src=x onerror="window.hacked=1">';
  const echo = operation("echo", { note: "Note" }, "string", { Note: "return note.text;" });
  const flow = chain(
    { ...source("in", value("Note")), label: text },
    { ...call("go", "echo"), title: text },
  );
  await visit(
    page,
    linkTo({
      title: text,
      types: [type("Note", { text }, { picture: text }), type(text)],
      operations: [echo],
      ...flow,
    }),
  );
  await expect(printed(page, "out")).toHaveText([text]);
  for (const name of ["Problems", "Output", "Types", "Table"]) await tab(page, name).click();
  await expect(node(page, "Note")).toBeVisible();
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  page.removeAllListeners("console");
  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.hacked = 1" }),
    ),
  );
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});

test("an endless loop is stopped again at each reopening, and stays editable", async ({ page }) => {
  await visit(
    page,
    linkTo(chain(source("in", 1), { id: "spin", kind: "map", body: "for (;;) {}" })),
  );
  await retitle(page, "Spinning");
  await reload(page);
  await expect(node(page, "spin").locator(".node-problem")).toHaveAccessibleName(/time limit/);
  await retitle(page, "Still mine");
});

test("a reload in the same moment as the first edit keeps it, once", async ({ page }) => {
  await visit(page, linkTo({ title: "Link" }));
  await title(page).fill("Quick");
  const reloaded = page.waitForEvent("load");
  await title(page).evaluate((input) => {
    input.blur();
    location.reload();
  });
  await reloaded;
  await expect(title(page)).toHaveValue("Quick");
  await title(page).fill("Never committed");
  await reload(page);
  await expect(title(page)).toHaveValue("Never committed");
  await button(page, "My playgrounds").click();
  await expect(savedTitles(page)).toHaveText(["Never committed"]);
});

test("Back in the same moment as the first edit leaves both entries of the history whole", async ({
  page,
}) => {
  await visit(page, linkTo({ title: "First" }));
  await visit(page, linkTo({ title: "Second" }));
  await expect(title(page)).toHaveValue("Second");
  await title(page).fill("Edited");
  await title(page).evaluate((input) => {
    input.blur();
    history.back();
  });
  await expect(title(page)).toHaveValue("First");
  await page.goForward();
  await expect(title(page)).toHaveValue("Edited");
  await page.goBack();
  await expect(title(page)).toHaveValue("First");
});

for (const isGranted of [true, false]) {
  test(`lasting storage is asked for, and ${isGranted ? "granted in silence" : "its lack is told"}`, async ({
    page,
  }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = async () => {
        window.wasAsked = true;
        return answer;
      };
      navigator.storage.persisted = async () => window.wasAsked === true && answer;
    }, isGranted);
    await visit(page, "./#new");
    await retitle(page, "Work");
    await page.waitForFunction(() => window.wasAsked);
    await button(page, "My playgrounds").click();
    await expect(savedTitles(page)).toHaveText(["Work"]);
    await expect(page.getByText("Not protected.")).toHaveCount(isGranted ? 0 : 1);
  });
}
