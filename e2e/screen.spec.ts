// Room and readability: on a laptop, a tablet, a phone and a projector.
import { lessons } from "./guide";
import {
  LONG,
  button,
  centre,
  commit,
  expect,
  field,
  inspector,
  node,
  nodes,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

/** The smallest text in sight, in pixels of the screen. */
const smallestText = (locator) =>
  locator.evaluate((root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    let least = { size: Infinity };
    while (walker.nextNode()) {
      const { parentElement: element, data } = walker.currentNode;
      if (!data.trim() || !element.checkVisibility() || element.closest(".unseen")) continue;
      const viewport = element.closest(".react-flow__viewport");
      const zoom = viewport ? new DOMMatrix(getComputedStyle(viewport).transform).a : 1;
      const size = parseFloat(getComputedStyle(element).fontSize) * zoom;
      if (size < least.size) least = { size, data };
    }
    return least;
  });

test("a first visit gives the canvas 40% of the window and the code its full height, with things to drag", async ({
  page,
}) => {
  await visit(page, "./");
  const [canvas, code] = await Promise.all(
    [".canvas", ".side"].map((each) => page.locator(each).boundingBox()),
  );
  expect((canvas.width * canvas.height) / (1366 * 768)).toBeGreaterThan(0.4);
  expect(code.y + code.height).toBe(768);
  await expect(inspector(page)).toHaveCount(0);
  for (const name of ["Circle", "Dog", "Apple"])
    await expect(button(page, `Add ${name}`)).toBeInViewport();
  await expect(node(page, "collide")).toContainText("compare bounding boxes");
  await node(page, "result").locator("strong").click();
  await expect(inspector(page)).toBeVisible();
  await button(page, "Close the inspector").click();
  await expect(inspector(page)).toHaveCount(0);
});

for (const [name, viewport] of Object.entries({
  laptop: { width: 1366, height: 768 },
  tablet: { width: 768, height: 1024 },
})) {
  test(`on a ${name}, every lesson's canvas can be read`, LONG, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize(viewport);
    const sizes = {};
    for (const { slug, title } of lessons) {
      await visit(page, `./#lesson=${slug}&step=0`);
      await expect(field(page, "Title")).toHaveValue(title);
      await centre(nodes(page).first());
      sizes[slug] = (await smallestText(page.locator(".canvas"))).size;
    }
    expect(Object.entries(sizes).filter(([, size]) => size < 11)).toEqual([]);
    expect(Object.values(sizes).filter((size) => size >= 12).length).toBeGreaterThan(
      0.7 * lessons.length,
    );
    await expect(page.locator(".save-status")).toBeEmpty();
  });
}

test("presenting has the canvas beside coloured code, every tab, and no text under 20 px", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await visit(page, "./#lesson=collisions&present&step=10");
  await expect(page.locator(".why .verdicts")).toBeVisible();
  await expect(page.locator(".plain-code .line-running .code-type").first()).toBeInViewport();
  for (const name of [
    "Flow",
    "Types",
    "Calls",
    "Objects",
    "Table",
    "Compare",
    "Output",
    "Problems",
  ]) {
    await tab(page, name).first().click();
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await expect
      .poll(async () => (await smallestText(page.locator("body"))).size, name)
      .toBeGreaterThanOrEqual(20);
  }
});

for (const [name, viewport] of Object.entries({
  "a phone": { width: 390, height: 780 },
  "200% zoom": { width: 683, height: 384 },
})) {
  test(`at the size of ${name}, an exercise can be done in sheets`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await visit(page, "./#lesson=a-puppy-yips");
    await button(page, "Add").click();
    await expect(field(page, "Search the palette")).toBeInViewport();
    await button(page, "Close the palette").click();
    await button(page, "Fit to view").click();
    await centre(node(page, "speak"));
    await node(page, "speak").locator("strong").click();
    await button(page, "Add method").click();
    await field(page, "Type of animal in this method").selectOption("Puppy");
    await page.locator(".method-details").locator("textarea.control, .view-lines").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText('return next() + " and yip";');
    await expect(node(page, "out")).toContainText("woof and yip");
    await button(page, "Close the inspector").click();
    await button(page, "Check").click();
    await expect(page.getByText("Solved.")).toBeVisible();
  });
}

test("where a flow cannot fit, the view follows the action", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 640 });
  await visit(page, "./#lesson=collisions&step=0");
  await expect(page.getByText("The run starts.").first()).toBeVisible();
  // A box that is wholly in view measures 0.9999998 at this zoom.
  const whole = { ratio: 0.9999 };
  await expect(node(page, "result")).not.toBeInViewport(whole);
  await field(page, "Position in the run").fill("6");
  await expect(node(page, "result")).toBeInViewport(whole);
});

test("six types, an operation with four methods and a flow take at most 35 clicks and entries", async ({
  page,
}) => {
  await visit(page, "./#new");
  let actions = 0;
  const click = (locator) => (actions++, locator.click());
  const enter = async (text, label) => {
    actions++;
    await expect(field(page, label)).toBeFocused();
    await commit(field(page, label), text);
  };
  const writeOpenBody = async (text) => {
    actions++;
    await expect(page.locator(".method-details :focus")).toHaveCount(1);
    await page.keyboard.insertText(text);
  };
  const LINE = "Add a field, a type or an operation";
  await click(button(page, "New type"));
  await enter("abstract Vehicle", "Type name");
  for (const line of [
    "Car extends Vehicle",
    "seats: number = 4",
    "Truck extends Vehicle",
    "int axles = 3;",
    "Bus extends Vehicle",
    "interface Electric",
    "Tram extends Vehicle implements Electric",
    "toll(v: Vehicle): number",
  ])
    await enter(line, LINE);
  await writeOpenBody("return 1;");
  for (const body of ["return v.seats;", "return v.axles * 10;", "return 7;"]) {
    await click(button(page, "Add method"));
    await writeOpenBody(body);
  }
  const palette = page.getByRole("navigation", { name: "Palette" });
  await click(button(palette, "Vehicle"));
  await click(button(palette, "Monitor"));
  for (const name of [
    "Source, output out",
    "toll, input v",
    "toll, output out",
    "Monitor, input in",
  ]) {
    const port = page.getByRole("button", { name });
    await centre(port);
    await click(port);
  }
  await expect(node(page, "monitor").locator(".printed")).toHaveText(["4", "30", "7", "1"]);
  expect(actions).toBeLessThanOrEqual(35);
  const lefts = await Promise.all(
    ["vehicle", "toll", "monitor"].map(async (id) => (await node(page, id).boundingBox()).x),
  );
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test("a new operation takes its whole signature in its name, and keeps nothing of its first name", async ({
  page,
}) => {
  await visit(page, "./#lesson=overriding");
  await button(page, "New operation").click();
  await expect(field(page, "Operation name")).toBeFocused();
  await commit(field(page, "Operation name"), "void meet(Animal host, Animal guest)");
  await expect(node(page, "meet")).toContainText('console.log("meet(Animal, Animal)")');
  await field(page, "How meet pairs its items").selectOption("all");
  await tab(page, "Types").click();
  await node(page, "Cat").hover();
  await button(page, "Add a method to Cat").click();
  await expect(field(page, "Type of host in this method")).toHaveValue("Cat");
  await tab(page, "Pipe text").click();
  await expect(page.locator("body")).not.toContainText("newOperation");
});
