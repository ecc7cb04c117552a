import { downloaded } from "./download";
import { button, commit, expect, field, linkTo, node, tab, test, visit, WITHOUT_MONACO } from "./page";

test.use(WITHOUT_MONACO);

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await page.getByRole("main", { includeHidden: true }).dispatchEvent("drop", { dataTransfer });
}

function paste(locator, text) {
  return locator.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

async function output(page) {
  await button(page, "Run to the end").click();
  await tab(page, "Output").click();
  return page.getByRole("tabpanel", { name: "Output" });
}

async function results(page, id, form) {
  await node(page, id).locator(".node-heading").click();
  return (await downloaded(page, () => button(page, `Download results as ${form}`).click())).bytes.toString();
}

test.beforeEach(async ({ page }) => {
  await visit(page, linkTo({ title: "Mine" }));
  await expect(field(page, "Title")).toHaveValue("Mine");
});

test("a spreadsheet's file gets a type to confirm, and its key column feeds a factory", async ({ page }) => {
  await drop(
    page,
    "sales.csv",
    Buffer.from("Spring\r\n\r\nKind;Unit price;Note\r\ncafé;1,5;=1+1\r\ntea;2;007\r\n", "latin1"),
  );
  await expect(field(page, "Type name")).toHaveValue("Sale");
  await expect(page.getByRole("dialog")).toContainText("Windows-1252");
  await field(page, "Type of Note").selectOption("number");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText('Line 4: Note is "=1+1"');
  await expect(button(page, "Add to the playground")).toBeDisabled();
  await field(page, "Type of Note").selectOption("string");
  await commit(field(page, "Field for Unit price"), "price");
  await field(page, "Key column").selectOption("kind");
  await button(page, "Add to the playground").click();
  await expect(await output(page)).toContainText(/Café\s+1\.5\s+=1\+1/);
  expect(await results(page, "table", "CSV")).toBe("\ufeff(class),price,note\r\nCafé,1.5,'=1+1\r\nTea,2,007\r\n");
  await button(page, "Undo").click();
  await expect(page.locator(".react-flow__node")).toHaveCount(0);
});

test("a long file stays out of the link, and every row of it can be downloaded", async ({ page }) => {
  await drop(page, "rows.csv", `id,name\n${Array.from({ length: 20_000 }, (_, id) => `${id},n${id}`).join("\n")}`);
  await expect(field(page, "Keep the data")).toHaveValue("file");
  await button(page, "Add to the playground").click();
  const items = JSON.parse(await results(page, "table", "JSON"));
  expect([items.length, items.at(-1)]).toEqual([20_000, { $type: "Row", id: 19_999, name: "n19999" }]);
  await button(page, "Share").click();
  expect((await field(page, "Link").inputValue()).length).toBeLessThan(1_000);
});

test("dropping the file that a shared playground names supplies it", async ({ page }) => {
  await visit(
    page,
    linkTo({
      types: [{ name: "Row", fields: [{ name: "a", type: "number" }] }],
      nodes: [
        { id: "rows", kind: "data", file: "rows.csv", type: "Row" },
        { id: "monitor", kind: "monitor" },
      ],
      wires: [{ from: "rows", to: "monitor" }],
    }),
  );
  await expect(node(page, "rows")).toBeVisible();
  await drop(page, "rows.csv", "a\n41");
  await expect(node(page, "monitor")).toContainText("41");
});

test("pasted data is imported, a pasted playground is opened, and text fields keep their own pastes", async ({
  page,
}) => {
  await paste(field(page, "Title"), "a\n1");
  await paste(page.getByRole("main"), '{"dispatchPlayground":1}');
  await paste(page.getByRole("main"), '{"format":1,"title":"Pasted"}');
  await expect(field(page, "Title")).toHaveValue("Pasted");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await paste(page.getByRole("main"), '{"pets":[{"age":2}],"id":1}\n{"pets":[],"id":2}');
  await expect(page.getByRole("dialog")).toContainText("Pet { age: number }");
});

test("text that cannot be read stays in the dialog, with the cause", async ({ page }) => {
  await button(page, "File").click();
  await page.getByRole("menuitem", { name: "Import data…" }).click();
  await field(page, "Data").fill('a,b\n1,"x');
  await button(page, "Continue").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("line 2 opens a quote");
  await expect(field(page, "Data")).toHaveValue('a,b\n1,"x');
});
