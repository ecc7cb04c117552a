// What is done for speed, tested without a clock.
import { monitor, source } from "../src/compiler/testing/shorthand";
import { downloaded } from "./download";
import {
  button,
  centre,
  chooseFromMenu,
  drawnWires,
  expect,
  linkTo,
  node,
  placeOf,
  port,
  printed,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";
import { at } from "./samples";

test.use(WITHOUT_MONACO);

test("Race charts every mechanism, and runs no body outside the sandbox", async ({ page }) => {
  await page.addInitScript(() => {
    const create = URL.createObjectURL;
    window.blobs = [];
    URL.createObjectURL = (blob) => (window.blobs.push(blob), create(blob));
  });
  await visit(page, "./#lesson=collisions");
  await tab(page, "Compare").click();
  await button(page, "Race").click();
  const race = page.getByRole("region", { name: "Race" });
  await expect(race.locator(".race-bar")).toHaveCount(8);
  await expect(race.getByRole("row", { name: /^multimethod/ })).toHaveText(/^multimethod[\d.]+$/);
  await expect(race.getByRole("row", { name: /^overload/ })).toContainText("runs other methods");
  await expect(race.getByRole("row", { name: /^exact-map/ })).toContainText("It fails on collide(");
  const source = (
    await page.evaluate(() => Promise.all(window.blobs.map((blob) => blob.text())))
  ).join();
  expect(source).toContain("class Circle");
  expect(source).not.toMatch(/bounding|radius/);
});

test("a gap that takes a long search is found by a worker", async ({ page }) => {
  const names = Array.from({ length: 60 }, (_, at) => `Kind${at}`);
  const on = [
    ...names.slice(0, -1).map((name) => [name, "Thing"]),
    ...names.slice(0, -1).map((name) => ["Kind59", name]),
  ];
  const worker = page.waitForEvent("worker", (each) => each.url().includes("analysis"));
  await visit(
    page,
    linkTo({
      types: [
        { name: "Thing", kind: "abstract" },
        ...names.map((name) => ({ name, parents: ["Thing"] })),
      ],
      operations: [
        {
          name: "meet",
          params: ["a", "b"].map((name) => ({ name, type: "Thing" })),
          methods: on.map((types) => ({ on: types, body: "return 1;" })),
        },
      ],
    }),
  );
  await worker;
  await tab(page, /Problems/).click();
  const details = page.getByRole("region", { name: "Run details" });
  await expect(details).toContainText("has no method for (Kind59, Kind59)");
  await expect(details).not.toContainText("too many combinations");
});

test("a panel that cannot be fetched is reported, and the rest goes on working", async ({
  page,
}) => {
  await page.route("**/Calls-*.js", (route) => route.abort());
  await visit(page, "./");
  await tab(page, "Calls").click();
  await expect(page.getByText("This panel stopped working")).toBeVisible();
  await tab(page, "Flow").click();
  await expect(printed(page, "result").first()).toHaveText("touch within 4");
});

test("a crowded canvas draws in full only what can be read, and exports all of it", async ({
  page,
}) => {
  const rows = Array.from({ length: 60 }, (_, row) => row);
  const crowd = {
    nodes: rows.flatMap((row) => [
      at(0, row * 60, source(`s${row}`, 1000 + row)),
      at(400, row * 60, monitor(`m${row}`)),
    ]),
    wires: rows.map((row) => ({ from: `s${row}`, to: `m${row}` })),
  };
  await visit(page, `${linkTo(crowd)}&step=0`);
  await expect(node(page, "s30")).toHaveText("Source");
  const { bytes } = await downloaded(page, () => chooseFromMenu(page, "Export", "Picture as SVG"));
  for (const text of [">1000<", ">1059<", ">number<"]) expect(bytes.toString()).toContain(text);

  for (let notch = 0; notch < 9; notch++) {
    await page.keyboard.press("+");
    await centre(node(page, "s30"));
  }
  await expect(node(page, "s30").getByText("1030")).toBeVisible();
  await expect(port(page, "s0", "out")).toBeHidden();
  await node(page, "s0").focus();
  await expect(node(page, "s0").getByText("1000")).toBeInViewport();
  await expect
    .poll(async () => (await drawnWires(page)).filter((wire) => wire.includes("?")))
    .toEqual([]);
});

test("in a crowd, a problem leads to a readable node, and undoing a tidy leaves nodes in view", async ({
  page,
}) => {
  const sources = Array.from({ length: 120 }, (_, row) =>
    at(9000 + (row % 12) * 200, 9000 + row * 12, source(`s${row}`, row)),
  );
  await visit(page, linkTo({ nodes: [...sources, at(9000, 8700, monitor("alone"))] }));
  await tab(page, /Problems/).click();
  await page
    .getByRole("region", { name: "Run details" })
    .getByRole("button", { name: /Monitor/ })
    .click();
  await expect(node(page, "alone").getByText("Nothing has arrived.")).toBeInViewport();
  await button(page, "Tidy the layout").click();
  await expect(node(page, "s60")).toBeInViewport();
  await centre(node(page, "s60"));
  await button(page, "Undo").click();
  await expect.poll(() => placeOf(page, "s60")).toContain("9000px");
  await expect(node(page, "s60")).toBeInViewport();
});

test("a link opened in a background tab, which gets no frames, loads and names its tab", async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(document, "hidden", { value: true });
    window.requestAnimationFrame = () => 0;
  });
  await page.goto("./#lesson=collisions");
  await expect(page).toHaveTitle(/^Colliding shapes/);
});
