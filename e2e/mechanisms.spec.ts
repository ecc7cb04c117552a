// The views that explain a choice of method: Why, Table, Compare and Types.
import {
  call,
  chain,
  monitor,
  operation,
  SHAPES,
  source,
  type,
  value,
  wires,
} from "../src/compiler/testing/shorthand";
import {
  button,
  centre,
  code,
  commit,
  drag,
  expect,
  field,
  inspector,
  linkTo,
  node,
  printed,
  sentence,
  stepUntil,
  tab,
  test,
  visit,
  why,
} from "./page";

const bodies = (...signatures) =>
  Object.fromEntries(signatures.map((on) => [on, `return "${on}";`]));

/** A link to a flow that collides each pair of the items, at the step of the first choice. */
function pairs(types, signatures, items) {
  const operations = [
    operation("collide", { a: "Shape", b: "Shape" }, "string", bodies(...signatures)),
  ];
  const nodes = [
    { ...source("in", ...items.map((each) => value(each))), type: "Shape" },
    call("go", "collide", "all"),
    monitor("out"),
  ];
  const flow = { nodes, wires: wires("in > go.a", "in > go.b", "go > out") };
  return `${linkTo({ types, operations, ...flow })}&step=4`;
}

test("a tie shows its rivals, and one click settles it", async ({ page }) => {
  await visit(
    page,
    pairs(SHAPES, ["Shape × Shape", "Circle × Shape", "Shape × Circle"], ["Circle"]),
  );
  await expect(sentence(page)).toContainText("collide(Circle, Circle) is ambiguous");
  await expect(why(page).locator("[data-state=tied]")).toHaveCount(2);
  await why(page).getByRole("button", { name: "Add collide(Circle, Circle)" }).click();
  await expect(printed(page, "out")).toHaveText(["collide(Circle, Circle)"]);
});

test("a gap shows the nearest misses with the offending argument marked", async ({ page }) => {
  await visit(page, pairs(SHAPES, ["Square × Square", "Circle × Rectangle"], ["Circle"]));
  await expect(why(page).locator(".verdicts li").first()).toContainText(
    "b is a Circle, so (Circle, Rectangle) does not apply.",
  );
  await expect(why(page).locator("mark")).toHaveText(["Rectangle", "Square", "Square"]);
});

test("the call stack shows nested calls and next()", async ({ page }) => {
  const inner = operation("inner", { shape: "Shape" }, "string", {
    Shape: 'return "shape";',
    Square: "return next();",
  });
  const outer = operation("outer", { shape: "Shape" }, "string", { Shape: "return inner(shape);" });
  const flow = chain(source("in", value("Square")), call("go", "outer"));
  await visit(page, `${linkTo({ types: SHAPES, operations: [inner, outer], ...flow })}&step=1`);
  await expect(sentence(page)).toContainText("travels");
  await stepUntil(page, "next() chooses again without (Square)");
  await expect(page.getByRole("list", { name: "Call stack" }).getByRole("button")).toHaveText([
    "outer(Square)",
    "inner(Square)",
    "next()",
  ]);
});

test("the table marks gaps, ties and the running cell, explains a cell and adds its method", async ({
  page,
}) => {
  await visit(page, pairs(SHAPES, ["Circle × Shape", "Shape × Circle"], ["Circle"]));
  await tab(page, "Table").click();
  await expect(page.locator("td[aria-current]")).toHaveAccessibleName("Circle, Circle: ambiguous");
  await page.getByRole("gridcell", { name: "Square, Square: no method" }).click();
  await page
    .locator(".call-details")
    .getByRole("button", { name: "Add collide(Square, Square)" })
    .click();
  await expect(
    page.getByRole("gridcell", { name: "Square, Square: (Square, Square)" }),
  ).toBeVisible();
  await field(page, "Static type of a").selectOption("Rectangle");
  await expect(page.getByRole("rowheader")).toHaveText(["Rectangle", "Square"]);
});

test("the table works at 50 by 50, headings in sight", async ({ page }) => {
  const names = Array.from({ length: 50 }, (_, at) => `Kind${at}`);
  await visit(
    page,
    pairs(
      [type("abstract Shape"), ...names.map((name) => type(`${name}: Shape`))],
      ["Shape × Shape", ...names.map((name) => `${name} × ${name}`)],
      ["Kind0"],
    ),
  );
  await tab(page, "Table").click();
  await expect(page.locator("td")).toHaveCount(2500);
  await page.locator("td").last().click();
  await expect(page.locator(".call-details")).toContainText(
    "(Kind49, Kind49) is more specific than (Shape, Shape)",
  );
  await expect(page.locator("th[scope=col]").last()).toBeInViewport();
});

test("the table goes back to a page that exists when a static type narrows", async ({ page }) => {
  const kinds = (parent) =>
    Array.from({ length: 65 }, (_, at) => type(`${parent}${at}: ${parent}`));
  const types = [
    type("abstract Shape"),
    type("abstract Flat: Shape"),
    type("abstract Solid: Shape"),
  ];
  const operations = [operation("name", { a: "Shape" }, "string", bodies("Shape"))];
  await visit(page, linkTo({ types: [...types, ...kinds("Flat"), ...kinds("Solid")], operations }));
  await tab(page, "Table").click();
  await field(page, "Page of a").selectOption("2");
  await field(page, "Static type of a").selectOption("Flat");
  await expect(page.getByRole("gridcell")).toHaveCount(60);
});

test("Compare marks the answers that differ, and diffs real code", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=0");
  await tab(page, "Compare").click();
  await expect(page.locator(".comparison tbody tr").first().locator("td")).toHaveText([
    "3 Circle, Circle",
    "≠ 1 Shape, Shape",
    "≠ 2 Circle, Shape",
  ]);
  await button(page, "Code").click();
  await expect(page.locator(".monaco-diff-editor .line-insert").first()).toBeAttached();
  await button(page, "What if I add an operation?").click();
  await expect(page.getByRole("row", { name: /^virtual/ }).locator(".touched")).toHaveText([
    "Shape",
    "Circle",
    "Rectangle",
    "Triangle",
  ]);
  await expect(page.getByRole("row", { name: /^visitor/ })).toContainText("nothing");
});

test("the class diagram shows the climb, and edits the hierarchy", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=10");
  await tab(page, "Types").click();
  await expect(node(page, "Rectangle").locator(".visits")).toHaveText("b 1");
  await expect(node(page, "Shape").locator(".visits [data-state=chosen]")).toHaveText("b 2");
  const inherit = (child, parent) =>
    drag(page, node(page, child).locator(".inherit"), node(page, parent));
  await inherit("Shape", "Circle");
  await expect(page.locator(".notice")).toContainText("that would be a cycle");
  await inherit("Triangle", "Circle");
  await expect(page.locator(".notice")).toContainText("a class has only one superclass");
  await button(page, "Dismiss").click();
  await button(page, "New type").click();
  await commit(field(page, "Type name"), "Ring");
  await inherit("Ring", "Circle");
  await expect(inspector(page)).toContainText("Inherits radius.");
  await node(page, "Circle").locator(".class-heading").click();
  await commit(field(page, "Type name"), "Disc");
  await expect(code(page)).toContainText("[Disc, Disc]");
  await centre(button(page, "Lock Disc"));
  await button(page, "Lock Disc").click();
  await tab(page, "Flow").click();
  await field(page, "Mechanism of collide").selectOption("virtual");
  await tab(page, "Problems").click();
  await expect(page.locator(".dock-page")).toContainText(
    "it would have to add a method to Disc, which is locked",
  );
});

test("a problem is marked on the canvas and in the code, and leads to its place", async ({
  page,
}) => {
  await visit(page, "./#lesson=collisions&step=0");
  await field(page, "Mechanism of collide").selectOption("instanceof");
  await expect(page.locator(".code-host .squiggly-warning").first()).toBeVisible();
  await node(page, "collide").locator(".node-problem").click();
  await page.locator(".dock-page .problem").first().click();
  await expect(inspector(page).getByRole("button", { expanded: true })).toHaveText("Circle, Shape");
});
