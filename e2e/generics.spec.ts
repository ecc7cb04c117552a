// Type parameters and erasure, in the inspector and on the wires.
import { readFileSync } from "node:fs";
import {
  button,
  commit,
  expect,
  field,
  heading,
  linkTo,
  printed,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const CRATES = JSON.parse(
  readFileSync(new URL("../src/compiler/fixtures/generics.json", import.meta.url), "utf8"),
);

test("a type gets a parameter with a bound and a variance", async ({ page }) => {
  await visit(page, linkTo({ types: CRATES.types.slice(0, 3) }));
  await button(page, "New type").click();
  await button(page, "Add type parameter").click();
  await field(page, "Bound of T").selectOption("Fruit");
  await field(page, "Variance of T").selectOption("out");
  await commit(field(page, "Add a field, a type or an operation"), "field: T");
  await tab(page, "Problems").click();
  await expect(page.getByText("No problems.")).toBeVisible();
  await field(page, "Variance of T").selectOption("in");
  await expect(page.locator(".dock-page .problem")).toContainText("never gives a T out");
});

test("erasing an operation's generics makes its methods clash", async ({ page }) => {
  await visit(page, `${linkTo(CRATES)}&step=1`);
  await expect(printed(page, "result")).toHaveText(["to the kitchen", "to the press"]);
  await expect(page.locator(".travelling-item")).toContainText("Tomato");
  await heading(page, "sorter").click();
  await field(page, "Generics").selectOption("erased");
  await tab(page, "Problems").click();
  await expect(page.locator(".dock-page .problem").first()).toContainText(/eras/i);
});

test("an erased item strikes out the type argument that its wire still shows", async ({ page }) => {
  const nodes = [{ ...CRATES.nodes[0], items: CRATES.nodes[0].items.slice(0, 1) }, CRATES.nodes[2]];
  await visit(
    page,
    `${linkTo({ types: CRATES.types, nodes, wires: [{ from: "crates", to: "result" }] })}&step=1`,
  );
  await expect(page.locator(".wire-label")).toHaveText("Crate<Tomato>");
  await expect(page.locator(".travelling-item s")).toHaveText("<Tomato>");
});
