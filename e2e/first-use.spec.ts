// What a newcomer does first: watch a run, build a graph, write a body and share it.
import { call, chain, operation, SHAPES, source, value } from "../src/compiler/testing/shorthand";
import {
  button,
  code,
  commit,
  drag,
  entry,
  expect,
  field,
  inspector,
  linkTo,
  litLines,
  node,
  port,
  printed,
  selectNode,
  sentence,
  stepUntil,
  tab,
  test,
  visit,
  writeBody,
  WITH_TYPESCRIPT,
} from "./page";

test("the page opens on colliding shapes, already running", WITH_TYPESCRIPT, async ({ page }) => {
  await visit(page, "./");
  await expect(field(page, "Title")).toHaveValue("Colliding shapes");
  await page.locator(".travelling-item img").first().waitFor();
  await expect(page.locator(".wire-label")).toHaveText(["Shape", "Shape", "string"]);
  await expect(
    node(page, "result").locator("[data-when=earlier], [data-when=now]").first(),
  ).toHaveText("touch within 4");
});

test("playback pauses, steps both ways, scrubs and changes speed", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=3");
  await expect(sentence(page)).toHaveText(
    "a is a Circle and b is a Circle, so (Rectangle, Rectangle) does not apply.",
  );
  await button(page, "Step").click();
  await expect(node(page, "collide").locator("[data-state=chosen]")).toHaveText(
    /^Circle, Circle.*runs$/,
  );
  await expect.poll(() => litLines(page, "line-running")).toContain("touch within");
  await button(page, "Step back").click();
  await expect(node(page, "collide").locator("[data-state=chosen]")).toHaveCount(0);
  await field(page, "Position in the run").fill("7");
  await expect(page.locator(".travelling-item")).toHaveText(["Circle", "Rectangle"]);
  await field(page, "Speed").selectOption("16");
  await button(page, "Play").click();
  await expect(sentence(page)).toHaveText("The run is over. It printed 9 lines.");
});

test("a graph is built by dragging, and a wire that does not fit is refused with the reason", async ({
  page,
}) => {
  await visit(page, linkTo({}));
  await field(page, "Search the palette").fill("dog");
  await drag(page, entry(page, "Dog"), { x: 240, y: 130 });
  await field(page, "Search the palette").fill("");
  await drag(page, entry(page, "speak"), { x: 470, y: 130 });
  await drag(page, entry(page, "area"), { x: 470, y: 350 });
  await entry(page, "Monitor").click();
  await drag(page, port(page, "dog", "out"), port(page, "area", "shape"), async () => {
    await expect(port(page, "speak", "animal")).toHaveAttribute("data-fit", "fits");
    await expect(port(page, "area", "shape")).toHaveAttribute("data-fit", "refuses");
  });
  await expect(
    page.getByRole("alert").filter({ hasText: "area takes a Shape, but this wire carries Dog" }),
  ).toBeVisible();
  await button(page, "Dismiss").click();
  await drag(page, port(page, "dog", "out"), port(page, "speak", "animal"));
  await drag(page, port(page, "speak", "out"), node(page, "monitor"));
  await expect(page.locator(".wire-label")).toHaveText(["Dog", "string"]);
  await drag(page, entry(page, "Cat"), node(page, "dog"));
  await expect(page.locator(".wire-label")).toHaveText(["Animal", "string"]);
  await expect(printed(page, "monitor")).toHaveText(["Rex says woof", "Misty says meow"]);
});

test("flipping the mechanism changes the code, the hops and the answers", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=0");
  await expect(code(page)).toContainText("multimethod<");
  await field(page, "Mechanism of collide").selectOption("visitor");
  await expect(code(page)).toContainText("a.accept(");
  await expect(field(page, "Position in the run")).toHaveAttribute("max", "91");
  await stepUntil(page, "Circle.accept");
  await stepUntil(page, "visitCircle");
  await expect(node(page, "collide").locator(".hop").first()).toHaveText("Circle.accept");
  await field(page, "Mechanism of collide").selectOption("overload");
  await tab(page, "Output").click();
  await expect(page.locator(".output .printed")).toHaveText(
    Array(9).fill("compare bounding boxes"),
  );
});

test("a factory shows the row that fired", async ({ page }) => {
  const factory = { id: "make", kind: "factory", rows: [{ key: "a", make: "Circle" }] };
  await visit(page, `${linkTo({ types: SHAPES, ...chain(source("keys", "b"), factory) })}&step=0`);
  await selectNode(page, "make");
  await button(page, "Add row").click();
  await commit(field(page, "Key of row 2"), "b");
  await field(page, "What row 2 makes").selectOption("Square");
  await expect(printed(page, "out")).toHaveText(["Square { width: 3, height: 4 }"]);
  await field(page, "Position in the run").fill("2");
  await expect(node(page, "make").locator("[data-state=chosen]")).toHaveText(
    /"b"\s*Square\s*fired/,
  );
});

test("nodes and lines of code lead to each other", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=0");
  await expect(code(page)).toContainText("const shapes");
  await node(page, "shapes").getByText("Source").hover();
  await expect.poll(() => litLines(page, "line-hovered")).toContain("const shapes: Shape[]");
  await code(page).getByText("touch").click();
  await expect(node(page, "collide")).toHaveClass(/selected/);
  await expect(inspector(page).getByRole("button", { expanded: true })).toHaveText(
    "Circle, Circle",
  );
  await expect.poll(() => litLines(page, "line-selected")).toContain("touch within");
});

test(
  "my own type and operation, with completion and type errors, undo to the start and redo to the end",
  WITH_TYPESCRIPT,
  async ({ page }) => {
    await visit(page, linkTo({ types: SHAPES.slice(0, 1) }));
    await button(page, "New type").click();
    await commit(field(page, "Type name"), "Star");
    await field(page, "Add a parent").selectOption("Shape");
    await commit(field(page, "Add a field, a type or an operation"), "points: number");
    await commit(field(page, "Default of points"), "5");
    await entry(page, "Star").click();
    await button(page, "New operation").click();
    await commit(field(page, "Operation name"), "count");
    await button(page, "Add method").click();
    await entry(page, "Monitor").click();
    await drag(page, port(page, "star", "out"), port(page, "count", "item"));
    await drag(page, port(page, "count", "out"), port(page, "monitor", "in"));
    await expect(printed(page, "monitor")).toHaveText(["count(Star)"]);

    await node(page, "count").locator(".node-row").nth(1).click();
    await writeBody(page, "return item");
    await page.keyboard.type(".po");
    await expect(page.locator(".suggest-widget")).toContainText("points");
    await page.keyboard.press("Enter");
    await expect(inspector(page)).toContainText("Type 'number' is not assignable to type 'string'");
    await expect(page.locator(".editable-code .squiggly-error")).toHaveCount(1);
    await page.keyboard.type(' + " points"');
    await expect(printed(page, "monitor")).toHaveText(["5 points"]);

    while (await button(page, "Undo").isEnabled()) await button(page, "Undo").click();
    await expect(page.locator(".react-flow__node")).toHaveCount(0);
    await expect(entry(page, "Star")).toHaveCount(0);
    while (await button(page, "Redo").isEnabled()) await button(page, "Redo").click();
    await expect(printed(page, "monitor")).toHaveText(["5 points"]);
  },
);

for (const [what, body, message] of [
  ["throws", 'const a = 1;\nthrow new Error("oops");', "act(Square), line 2: oops"],
  ["loops", "for (;;) {}", "time limit"],
  ["eats memory", "const all = [];\nfor (;;) all.push(new ArrayBuffer(1e7));", "memory limit"],
  ["hangs in a native call", "return String(new Array(2 ** 32 - 1).includes(1));", "time limit"],
]) {
  test(
    `a body that ${what} gives a message and the trace so far, and can be mended`,
    WITH_TYPESCRIPT,
    async ({ page }) => {
      const act = operation("act", { shape: "Shape" }, "string", {
        Shape: 'return "fine";',
        Square: body,
      });
      await visit(
        page,
        linkTo({
          types: SHAPES,
          operations: [act],
          ...chain(source("in", value("Circle"), value("Square")), call("go", "act")),
        }),
      );
      await tab(page, "Problems").click();
      await page.locator(".dock-page .problem").filter({ hasText: message }).click();
      await expect(printed(page, "out")).toHaveText(["fine"]);
      await writeBody(page, 'return "mended";');
      await expect(printed(page, "out")).toHaveText(["fine", "mended"]);
    },
  );
}

test("Share copies a link that reopens the playground in a clean profile", async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, "./");
  await commit(field(page, "Title"), "Mine");
  await field(page, "Mechanism of collide").selectOption("switch");
  await button(page, "Share").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  const other = await (await browser.newContext()).newPage();
  await visit(other, await page.evaluate(() => navigator.clipboard.readText()));
  await expect(field(other, "Title")).toHaveValue("Mine");
  await expect(field(other, "Mechanism of collide")).toHaveValue("switch");
  await other.close();
});

test("a link that is not valid names the place and the cause", async ({ page }) => {
  await visit(page, linkTo({ nodes: [{ id: "a", kind: "source", itmes: [] }] }));
  await expect(page.getByRole("dialog")).toContainText(
    "At nodes[0]: “itmes” is not a known key. Did you mean items?",
  );
});
