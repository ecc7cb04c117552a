// Lessons, the gallery and exercises, as a student takes them and as a teacher writes them.
import { readFileSync } from "node:fs";
import {
  button,
  centre,
  commit,
  drag,
  drawnWires,
  entry,
  expect,
  field,
  heading,
  linkTo,
  node,
  onCanvas,
  openPalette,
  port,
  printed,
  reload,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const catalog = JSON.parse(readFileSync("src/library/catalog.json", "utf8"));
const guide = (page) => page.getByRole("region", { name: "Guide" });
const next = (page) => button(page, "Next step of the lesson").click();
const guess = (page, choice) => guide(page).getByRole("button", { name: choice, exact: true }).click();
const cards = (page) => page.locator(".lesson-card");
const hasRun = (page) => expect(page.getByRole("region", { name: "Playback" })).toHaveAttribute("aria-busy", "false");

async function wire(page, from, to) {
  await centre(port(page, ...to));
  await port(page, ...from).click();
  await port(page, ...to).click();
  await expect.poll(() => drawnWires(page)).toContain(`${from.join(".")} > ${to.join(".")}`);
}

async function teach(page) {
  await button(page, "File").click();
  await page.getByRole("menuitem", { name: "Write steps or an exercise…" }).click();
}

async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

const GREETING = {
  title: "Greeting",
  nodes: [
    { id: "words", kind: "source", items: ["hello", "world"] },
    { id: "out", kind: "monitor" },
  ],
  wires: [{ from: "words", to: "out" }],
};

test("a lesson points at what it discusses, waits for a prediction, and is remembered as done", async ({ page }) => {
  await visit(page, "./#lesson=overriding");
  await expect(page.locator('.wire-label[data-pointed="true"]')).toHaveText("Animal");
  await next(page);
  await expect(node(page, "speak").locator(".node")).toHaveAttribute("data-pointed", "true");
  await hasRun(page);
  await expect(printed(page, "out")).toHaveCount(0);

  await guess(page, "silence");
  await expect(guide(page)).toContainText("Not this time. The run says: woof");
  await expect(printed(page, "out").first()).toHaveAttribute("data-when", /now|earlier/);
  await expect(printed(page, "out").first()).toHaveText("woof");

  await next(page);
  await expect(page.locator('.diagram [data-pointed="true"]')).toContainText("Puppy");
  await next(page);
  await expect(page.locator('.node-row[data-pointed="true"]')).toContainText("Cat");

  await reload(page);
  await button(page, "Lessons").click();
  await expect(page.getByText(`1 of ${catalog.length} done`)).toBeVisible();
  await button(page, "Start over").click();
  await expect(page.getByText(`0 of ${catalog.length} done`)).toBeVisible();
});

test("the answer comes from the playground as it stands", async ({ page }) => {
  await visit(page, "./#lesson=overloads-are-static");
  await next(page);
  await field(page, "Mechanism of describe").selectOption("multimethod");
  await guess(page, "some object");
  await expect(guide(page)).toContainText("Not this time. The run says: a ");
});

test("no mark gives a failure away, and a verdict outlasts the next step's edit", async ({ page }) => {
  await visit(page, "./#lesson=ambiguity");
  await expect(guide(page)).toContainText("Predict, and it runs.");
  await hasRun(page);
  const mark = node(page, "collide").locator(".node-problem");
  await expect(mark).toBeAttached();
  await expect(mark).toBeHidden();
  await drag(page, heading(page, "collide"), await onCanvas(page, 0.5, 0.15));
  await expect(button(page, "Undo")).toBeEnabled();
  await expect(mark).toBeHidden();
  await guess(page, "The run fails");
  await expect(guide(page)).toContainText("Right.");
  await expect(mark).toBeVisible();

  await next(page);
  await expect(tab(page, "Table")).toHaveAttribute("aria-selected", "true");
  await next(page);
  await guess(page, "circle first");
  await expect(guide(page)).toContainText("Right.");
  await expect(field(page, "Mechanism of collide").first()).toHaveValue("ordered");

  await button(page, "Previous step of the lesson").click();
  await button(page, "Previous step of the lesson").click();
  await expect(guide(page)).toContainText("Step 1 of 4");
  await expect(guide(page)).toContainText("Right.");
});

test("the gallery has every lesson in order with its pictures, and searches them", async ({ page }) => {
  await visit(page, "./#lesson=ambiguity");
  await next(page);
  await button(page, "Lessons").click();
  await expect(cards(page).locator("strong")).toHaveText(catalog.map(({ title }, at) => `${at + 1}. ${title}`));
  await expect(cards(page).locator(".picture")).toHaveCount(2 * catalog.length);
  await field(page, "Search the lessons").fill("zebra");
  await expect(cards(page)).toHaveCount(0);
  await field(page, "Search the lessons").fill("SILENT visitor");
  await cards(page).click();
  await expect(field(page, "Title")).toHaveValue("A forgotten accept");
  await expect(guide(page)).toContainText("Step 1 of 4");
});

test("every lesson opens large enough to read, with no node or label on another", async ({ page }) => {
  test.slow();
  const faults = () =>
    page.locator(".react-flow").evaluate((canvas) => {
      const parts = [...canvas.querySelectorAll(".react-flow__node, .wire-label")];
      const overlaps = parts.flatMap((one, at) =>
        parts.slice(at + 1).flatMap((other) => {
          const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
          const isApart = a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
          return isApart ? [] : `${one.textContent} lies on ${other.textContent}`;
        }),
      );
      const zoom = new DOMMatrix(canvas.querySelector(".react-flow__viewport").style.transform).a;
      return [...overlaps, ...(zoom < 0.6 ? [`zoom ${zoom}`] : []), ...(parts.length < 3 ? ["not drawn"] : [])];
    });
  for (const { slug, title } of catalog.filter(({ group }) => group !== "Exercises")) {
    await visit(page, `./#lesson=${slug}`);
    await expect(field(page, "Title")).toHaveValue(title);
    await expect(guide(page)).toContainText("Step 1");
    await tab(page, "Flow").click();
    await expect(page.locator(".wire-label").first()).toBeVisible();
    await expect.poll(faults, { message: slug }).toEqual([]);
  }
});

test("sources stand in the order of the ports that they feed", async ({ page }) => {
  await visit(page, "./#lesson=equals-trap");
  await expect(node(page, "blue")).toBeVisible();
  expect((await node(page, "red").boundingBox()).y).toBeLessThan((await node(page, "blue").boundingBox()).y);
});

test("an exercise fails at first, gives hints, and is solved from its restricted palette", async ({ page }) => {
  await visit(page, "./#lesson=first-wires");
  await expect(page.locator(".palette .entry")).toHaveText(["Monitor", "speak"]);
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("0 of 2 checks pass.");
  await expect(guide(page)).toContainText("Line 1 should be “woof”, but nothing is printed.");
  await button(page, "Hint").click();
  await expect(page.locator(".hint")).toHaveText(["Add speak and a Monitor from the palette."]);
  await button(page, "Another hint").click();
  await expect(page.locator(".hint")).toHaveCount(2);

  await entry(page, "speak").click();
  await entry(page, "Monitor").click();
  await wire(page, ["animals", "out"], ["speak", "animal"]);
  await wire(page, ["speak", "out"], ["monitor", "in"]);
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("Solved.");
  await button(page, "Lessons").click();
  await expect(page.getByText(`1 of ${catalog.length} done`)).toBeVisible();
});

test("a teacher writes a step, a question and a note, and a student gets them by link", async ({ page }) => {
  await visit(page, linkTo(GREETING));
  await openPalette(page);
  await entry(page, "Note").click();
  await field(page, "Text of the note").fill("Mind the *order*.");
  await hasRun(page);
  await teach(page);
  await button(page, "Add step").click();
  await field(page, "Text of step 1").fill("What comes **second**?");
  await field(page, "Points at").selectOption({ label: "The node Source (words)" });
  await page.getByLabel("Asks what a monitor will print").check();
  await commit(field(page, "Line that step 1 asks about"), "2");
  await field(page, "Choices of step 1").fill("hello\nworld\n");
  await page.keyboard.press("Escape");
  const link = await sharedLink(page);

  await page.goto("about:blank");
  await visit(page, link);
  await expect(guide(page).locator(".markdown strong")).toHaveText("second");
  await expect(node(page, "note").locator("em")).toHaveText("order");
  await expect(node(page, "words").locator(".node")).toHaveAttribute("data-pointed", "true");
  await expect(page.locator(".choice")).toHaveText(["hello", "world"]);
  await guess(page, "world");
  await expect(guide(page)).toContainText("Right.");
});

test("a check that is added while a run is being recorded is kept", async ({ page }) => {
  await visit(page, linkTo(GREETING));
  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Make this an exercise").click();
  const buttons = await Promise.all(
    ["Record this run", "Forbid a word"].map((name) => button(page, name).elementHandle()),
  );
  await page.evaluate((both) => both.forEach((each) => each.click()), buttons);
  await expect(page.getByLabel(/^Title of check/)).toHaveCount(2);
});

test("a teacher records a good run, takes a wire away, and a student puts it back", async ({ page }) => {
  await visit(page, linkTo(GREETING));
  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Make this an exercise").click();
  await field(page, "Goal").fill("Print the words.");
  await field(page, "Hints, one a line").fill("Use a wire.\n");
  await page.getByLabel("Restrict the palette").check();
  await button(page, "Record this run").click();
  await expect(field(page, "Lines that check 1 expects")).toHaveValue("hello\nworld");
  await button(page, "Require no problems").click();
  await expect(field(page, "Title of check 2")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.locator(".wire-label").click();
  await page.keyboard.press("Delete");

  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Record again").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("This run cannot be recorded.");
  await page.keyboard.press("Escape");
  const link = await sharedLink(page);

  await page.goto("about:blank");
  await visit(page, link);
  await expect(page.locator(".palette .entry")).toHaveText(["Monitor"]);
  await button(page, "Hint").click();
  await expect(button(page, "Another hint")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("Line 1 should be “hello”");
  await wire(page, ["words", "out"], ["out", "in"]);
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("Solved.");
});

test("a teacher records a call and forbids a word", async ({ page }) => {
  await visit(page, "./#lesson=instanceof-order");
  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Make this an exercise").click();
  await button(page, "Record a call").click();
  await expect(field(page, "Result that check 1 expects")).toHaveValue("some shape");
  await button(page, "Forbid a word").click();
  await expect(field(page, "Word that check 2 forbids")).toHaveValue("instanceof");
  await page.keyboard.press("Escape");
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("The code still says instanceof.");
  await field(page, "Mechanism of name").selectOption("virtual");
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("Solved.");
});

test("HTML in Markdown stays text, and its images and script links are not followed", async ({ page }) => {
  const text = 'A <b id="raw">tag</b>, ![a picture](http://school.test/a.png) and [a link](javascript:void(0)).';
  await visit(
    page,
    linkTo({
      nodes: [{ id: "note", kind: "note", text }],
      steps: [{ text }],
      exercise: { goal: text, hints: [], checks: [] },
    }),
  );
  await expect(page.locator(".markdown")).toHaveText(Array(3).fill('A <b id="raw">tag</b>, a picture and a link.'));
  await expect(page.locator('#raw, .markdown img, .markdown a[href^="javascript"]')).toHaveCount(0);
});
