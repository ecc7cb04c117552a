// Data files: importing them, working on their rows, and downloading the results.
import { readFileSync } from "node:fs";
import { downloaded } from "./download";
import { drop, paste } from "./incoming";
import {
  button,
  chooseFromMenu,
  commit,
  expect,
  field,
  inspector,
  isAllInView,
  linkTo,
  node,
  printed,
  selectNode,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

async function output(page) {
  await button(page, "Run to the end").click();
  await tab(page, "Output").click();
  return page.getByRole("tabpanel", { name: "Output" });
}

async function results(page, id, form) {
  await selectNode(page, id);
  return (
    await downloaded(page, () => button(page, `Download results as ${form}`).click())
  ).bytes.toString();
}

test.beforeEach(async ({ page }) => {
  await visit(page, linkTo({ title: "Mine" }));
  await expect(field(page, "Title")).toHaveValue("Mine");
});

test("a spreadsheet's file gets a type to confirm, and its key column feeds a factory", async ({
  page,
}) => {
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
  expect(await results(page, "table", "CSV")).toBe(
    "\ufeff(class),price,note\r\nCafé,1.5,'=1+1\r\nTea,2,007\r\n",
  );
  await button(page, "Undo").click();
  await expect(page.locator(".react-flow__node")).toHaveCount(0);
});

test("a long file stays out of the link, and every row of it can be downloaded", async ({
  page,
}) => {
  await drop(
    page,
    "rows.csv",
    `id,name\n${Array.from({ length: 20_000 }, (_, id) => `${id},n${id}`).join("\n")}`,
  );
  await expect(field(page, "Keep the data")).toHaveValue("file");
  await button(page, "Add to the playground").click();
  const items = JSON.parse(await results(page, "table", "JSON with classes"));
  expect([items.length, items.at(-1)]).toEqual([
    20_000,
    { $type: "Row", id: 19_999, name: "n19999" },
  ]);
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
  await chooseFromMenu(page, "File", "Import data…");
  await field(page, "Data").fill('a,b\n1,"x');
  await button(page, "Continue").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("line 2 opens a quote");
  await expect(field(page, "Data")).toHaveValue('a,b\n1,"x');
});

function fruitRow(_, at) {
  const grams = at === 4 ? "NA" : [10, 200, 50][at % 3];
  return `${["fig", "pear", "plum"][at % 3]},${grams}`;
}

const FRUIT = ["kind,grams", ...Array.from({ length: 90 }, fruitRow)].join("\n");

test("a mean for each kind is sorted and charted in six actions, and the chart exports", async ({
  page,
}) => {
  await drop(page, "fruit.csv", FRUIT);
  await button(page, "Add to the playground").click();
  await button(page, "Then group").click();
  await field(page, "Measure 1").selectOption("mean");
  await button(page, "Then sort").click();
  await expect(node(page, "sort")).toBeVisible();
  await expect.poll(() => isAllInView(page)).toBe(true);
  await button(page, "Then chart").click();
  await expect(inspector(page).getByRole("table").getByRole("row")).toHaveText([
    /kind/,
    /pear200/,
    /plum50/,
    /fig10/,
  ]);
  const svg = (
    await downloaded(page, () => button(page, "Download the chart as SVG").click())
  ).bytes.toString();
  expect(svg).toMatch(/>pear<.*>plum<.*>fig</s);
  const whole = await downloaded(page, () => chooseFromMenu(page, "Export", "Picture as SVG"));
  expect(whole.bytes.toString()).toMatch(/>pear<.*>plum<.*>fig</s);
});

test("what a node sends shows in a grid that counts blanks and sorts", async ({ page }) => {
  await drop(page, "fruit.csv", FRUIT);
  await button(page, "Add to the playground").click();
  await expect(inspector(page)).toContainText("90 items");
  const heading = inspector(page).getByRole("columnheader", { name: /grams/ });
  await expect(heading).toContainText("1 blank");
  await heading.getByRole("button").click();
  await heading.getByRole("button").click();
  await expect(inspector(page).getByRole("row").nth(1)).toHaveText(/pear\s*200/);
});

test("tagged JSON dropped on a lesson becomes a playground of its own, with a visitor", async ({
  page,
}) => {
  await visit(page, "./#lesson=collisions");
  await expect(node(page, "collide")).toBeVisible();
  await drop(
    page,
    "events.json",
    readFileSync(new URL("../src/formats/data/fixtures/events.json", import.meta.url)),
  );
  await page.getByRole("button", { name: /with a visitor/ }).click();
  await expect(field(page, "Title")).toHaveValue("events.json");
  await expect(node(page, "collide")).toHaveCount(0);
  await button(page, "Run to the end").click();
  await expect(printed(page, "monitor").first()).toContainText(/^\w+\(/);
});

test("a long run can be stopped, and an error names its item's line", async ({ page }) => {
  const flow = (body) => ({
    types: [{ name: "Row", fields: [{ name: "a", type: "number" }] }],
    nodes: [
      {
        id: "rows",
        kind: "data",
        file: "rows.csv",
        type: "Row",
        reading: { form: "table", headings: 1 },
      },
      { id: "filter", kind: "filter", body },
      { id: "monitor", kind: "monitor" },
    ],
    wires: [
      { from: "rows", to: "filter" },
      { from: "filter", to: "monitor" },
    ],
  });
  const runWith = async (body) => {
    await visit(page, linkTo(flow(body)));
    await expect(node(page, "filter")).toContainText(body.slice(0, 8));
    await drop(page, "rows.csv", "a\n1\n41");
    await expect(page.locator(".notice")).toContainText("rows.csv is now");
  };
  await runWith("while (item.a > 1) {} return true;");
  await button(page, "Stop").click();
  await tab(page, "Problems").click();
  await expect(page.getByRole("tabpanel", { name: "Problems" })).toContainText("stopped");
  await runWith('if (item.a > 1) throw new Error("big"); return true;');
  await tab(page, "Problems").click();
  await expect(page.getByRole("tabpanel", { name: "Problems" })).toContainText(/big.*line 3.*41/s);
});
