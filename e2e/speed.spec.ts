// What is done for speed, tested without a clock.
import { button, expect, linkTo, tab, test } from "./page";

test("Race charts every mechanism, and runs no body outside the sandbox", async ({ page }) => {
  await page.addInitScript(() => {
    const create = URL.createObjectURL;
    window.blobs = [];
    URL.createObjectURL = (blob) => (window.blobs.push(blob), create(blob));
  });
  await page.goto("./#lesson=collisions");
  await tab(page, "Compare").click();
  await button(page, "Race").click();
  const race = page.getByRole("region", { name: "Race" });
  await expect(race.locator(".race-bar")).toHaveCount(8);
  await expect(race.getByRole("row", { name: /^multimethod/ })).toHaveText(/^multimethod[\d.]+$/);
  await expect(race.getByRole("row", { name: /^overload/ })).toContainText("runs other methods");
  await expect(race.getByRole("row", { name: /^exact-map/ })).toContainText("It fails on collide(");
  const source = (await page.evaluate(() => Promise.all(window.blobs.map((blob) => blob.text())))).join();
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
  await page.goto(
    linkTo({
      types: [{ name: "Thing", kind: "abstract" }, ...names.map((name) => ({ name, parents: ["Thing"] }))],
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
