// The sequence diagram, the objects, and the ways to move through a run.
import { operation, script, type } from "../src/compiler/testing/shorthand";
import { downloaded } from "./download";
import {
  button,
  expect,
  field,
  linkTo,
  node,
  nodes,
  sentence,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const arrows = (page) => page.getByRole("list", { name: "Calls, in order" }).getByRole("button");

test("the visitor's hops are arrows, which follow playback, lead to their step and export", async ({
  page,
}) => {
  await visit(page, "./#lesson=collisions&step=0");
  await field(page, "Mechanism of collide").selectOption("visitor");
  await tab(page, "Calls").click();
  await expect(arrows(page).nth(1)).toHaveAccessibleName(
    "Circle #1 calls visitCircle(this) on CollideVisitor",
  );
  await arrows(page).nth(2).click();
  await expect(sentence(page)).toContainText("A virtual call finds Circle.accept");
  await button(page, "Step").click();
  await expect(arrows(page).nth(3)).toHaveAttribute("aria-current", "step");
  const exported = async (name) => {
    await button(page, "Export the diagram").click();
    return (await downloaded(page, () => page.getByRole("menuitem", { name }).click())).bytes;
  };
  expect(String(await exported("Calls as Mermaid text"))).toContain(
    "participant p2 as Circle #35;1",
  );
  expect(String(await exported("Picture as SVG"))).toMatch(/<image [^]*Triangle #3/);
  expect(String((await exported("Picture as PNG")).subarray(1, 4))).toBe("PNG");
});

test("a long class name is cut before its object's number, here and in a picture", async ({
  page,
}) => {
  const name = "ExceedinglyPatientCounter";
  await visit(
    page,
    linkTo({
      types: [type(name)],
      operations: [operation("greet", { c: name }, "number", { [name]: "return 1;" })],
      nodes: [script("main", `greet(new ${name}());\ngreet(new ${name}());`)],
    }),
  );
  await tab(page, "Calls").click();
  const head = page.getByTitle(`${name} #2`).first();
  await expect(head.getByText("#2", { exact: true })).toBeInViewport({ ratio: 1 });
  await button(page, "Export the diagram").click();
  const picture = await downloaded(page, () =>
    page.getByRole("menuitem", { name: "Picture as SVG" }).click(),
  );
  expect(String(picture.bytes)).toContain("ExceedinglyPatie… #2");
});

const COUNTING = (body) => ({
  types: [type("Counter", { count: 0 })],
  operations: [
    operation("bump", { c: "Counter", n: "number" }, "void", {
      "Counter × number": "c.count++;\nif (n > 1) bump(c, n - 1);",
    }),
  ],
  nodes: [script("main", body)],
});

test("deep calls fold, and a full trace draws only the rows in sight", async ({ page }) => {
  await visit(
    page,
    linkTo(COUNTING("for (let i = 0; i < 500; i++) bump(new Counter(), 10);")) + "&step=0",
  );
  await tab(page, "Calls").click();
  const fold = arrows(page).nth(4);
  await expect(fold).toHaveText("6 deeper calls");
  await fold.click();
  await expect(arrows(page).nth(8)).toHaveText("2 deeper calls");
  await field(page, "Position in the run").fill("6000");
  await expect(page.locator(".arrow-message[aria-current=step]").first()).toBeInViewport();
  expect(await arrows(page).count()).toBeLessThan(80);
  expect(await page.locator(".lifeline-heads > *").count()).toBeLessThan(7);
});

test("objects show a changed field, and stepping over and out skips what is inside", async ({
  page,
}) => {
  await visit(page, linkTo(COUNTING("bump(new Counter(), 2);")) + "&step=2");
  await tab(page, "Objects").click();
  await expect(nodes(page).first()).toHaveAccessibleName("Counter #1, c of static type Counter");
  await button(page, "Step over").click();
  await expect(sentence(page)).toContainText("is done");
  await expect(page.locator("[data-changed=true]")).toHaveText("count: 2 was 0");
  await field(page, "Position in the run").fill("3");
  await button(page, "Step out").click();
  await expect(field(page, "Position in the run")).toHaveValue("5");
});

test("an expression tree is drawn as one, with the visited part lit", async ({ page }) => {
  await visit(page, "./#lesson=expression-tree&step=9");
  await tab(page, "Objects").click();
  await expect(page.locator("[data-visit=current]")).toContainText("Product #2");
  const [root, left, right] = await Promise.all(
    ["1", "2", "5"].map((id) => node(page, id).boundingBox()),
  );
  expect([left.y > root.y, right.y > root.y, left.x < right.x]).toEqual([true, true, true]);
});

test("a printed line leads to the call that made it", async ({ page }) => {
  await visit(page, "./#lesson=collisions&step=0");
  await tab(page, "Output").click();
  await button(page, "overlap within 6").click();
  await expect(page.locator(".why .call-stack")).toHaveText("collide(Rectangle, Rectangle)");
  await expect(sentence(page)).toContainText("so it runs");
});

test("the class diagram shows a visitor as it is generated", async ({ page }) => {
  await visit(page, "./#lesson=visitor");
  await tab(page, "Types").click();
  await button(page, "As generated").click();
  await expect(node(page, "Dog")).toContainText("accept(AnimalVisitor<R>): R");
  await expect(node(page, "AnimalVisitor")).toContainText("«interface»");
  await expect(page.getByLabel("SpeakVisitor inherits from AnimalVisitor")).toBeAttached();
});
