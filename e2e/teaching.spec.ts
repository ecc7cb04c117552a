// Lessons, the gallery and exercises, as a student takes them.
import { cards, catalog, guess, guide, hasRun, lessons, next, previous, wire } from "./guide";
import {
  LONG,
  button,
  drag,
  entry,
  expect,
  field,
  heading,
  linkTo,
  node,
  onCanvas,
  printed,
  reload,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

test("a lesson points at what it discusses, waits for a prediction, and is remembered as done", async ({
  page,
}) => {
  await visit(page, "./#lesson=overriding");
  await expect(page.locator('.wire-label[data-pointed="true"]')).toHaveText("Animal");
  await next(page);
  await expect(node(page, "speak").locator(".node")).toHaveAttribute("data-pointed", "true");
  await hasRun(page);
  await expect(printed(page, "out")).toHaveCount(0);

  await guess(page, "silence");
  await expect(guide(page)).toContainText(
    "Not this time: it is B. The wire does say Animal, but that only allows the call.",
  );
  await expect(page.locator(".why [data-state=chosen]")).toContainText(
    "(Dog) is the nearest override",
  );
  await expect(button(page, "Play")).toBeVisible();

  await next(page);
  await expect(page.locator('.diagram [data-pointed="true"]')).toContainText("Puppy");
  await next(page);
  await expect(page.locator('.node-row[data-pointed="true"]')).toContainText("Cat");
  await guess(page, "silence, then meow");
  await next(page);
  await expect(guide(page)).toContainText("You predicted 1 of 2.");
  await button(page, "Next lesson: Three overloads").click();
  await expect(guide(page)).toContainText("Step 1 of 4");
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
  await expect(guide(page)).toContainText(
    "Not this time: it is A. For the lesson as it was before your changes",
  );
});

test("no mark gives a failure away, and an answer outlasts the next step's edit", async ({
  page,
}) => {
  await visit(page, "./#lesson=ambiguity");
  await expect(guide(page)).toContainText("Predict, and it runs.");
  await hasRun(page);
  const mark = node(page, "collide").locator(".node-problem");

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

  await previous(page);
  await previous(page);
  await expect(guide(page)).toContainText("Step 1 of 5");
  await expect(guide(page)).toContainText("Right.");
  await expect(field(page, "Mechanism of collide").first()).toHaveValue("multimethod");
});

test("the gallery has every lesson in order with its pictures, and searches them", async ({
  page,
}) => {
  await visit(page, "./#lesson=ambiguity");
  await next(page);
  await button(page, "Lessons").click();
  await expect(cards(page).locator("strong")).toHaveText(
    catalog.map(({ title }, at) => `${at + 1}. ${title}`),
  );
  await expect(cards(page).locator(".picture")).toHaveCount(2 * catalog.length);
  await field(page, "Search the lessons").fill("zebra");
  await expect(cards(page)).toHaveCount(0);
  await field(page, "Search the lessons").fill("LACKS visitor");
  await cards(page).click();
  await expect(field(page, "Title")).toHaveValue("A forgotten accept");
  await expect(guide(page)).toContainText("Step 1 of 3");
});

test(
  "every lesson opens large enough to read, with no node or label on another",
  LONG,
  async ({ page }) => {
    test.slow();
    const faults = () =>
      page.locator(".react-flow").evaluate((canvas) => {
        const parts = [...canvas.querySelectorAll(".react-flow__node, .wire-label")];
        const overlaps = parts.flatMap((one, at) =>
          parts.slice(at + 1).flatMap((other) => {
            const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
            const isApart =
              a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
            return isApart ? [] : `${one.textContent} lies on ${other.textContent}`;
          }),
        );
        const zoom = new DOMMatrix(canvas.querySelector(".react-flow__viewport").style.transform).a;
        return [
          ...overlaps,
          ...(zoom < 0.6 ? [`zoom ${zoom}`] : []),
          ...(parts.length < 3 ? ["not drawn"] : []),
        ];
      });
    for (const { slug, title } of lessons.filter(({ nodes }) => nodes)) {
      await visit(page, `./#lesson=${slug}`);
      await expect(field(page, "Title")).toHaveValue(title);
      await expect(guide(page)).toContainText("Step 1");
      await tab(page, "Flow").click();
      await expect(page.locator(".wire-label").first()).toBeVisible();
      await expect.poll(faults, { message: slug }).toEqual([]);
    }
  },
);

test("sources stand in the order of the ports that they feed", async ({ page }) => {
  await visit(page, "./#lesson=receiver-or-argument");
  await expect(node(page, "guests")).toBeVisible();
  expect((await node(page, "hosts").boundingBox()).y).toBeLessThan(
    (await node(page, "guests").boundingBox()).y,
  );
});

test("an exercise fails at first, gives hints, and is solved from its restricted palette", async ({
  page,
}) => {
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

test("HTML in Markdown stays text, and its images and script links are not followed", async ({
  page,
}) => {
  const text =
    'A <b id="raw">tag</b>, ![a picture](http://school.test/a.png) and [a link](javascript:void(0)).';
  await visit(
    page,
    linkTo({
      nodes: [{ id: "note", kind: "note", text }],
      steps: [{ text }],
      exercise: { goal: text, hints: [], checks: [] },
    }),
  );
  await expect(page.locator(".markdown")).toHaveText(
    Array(3).fill('A <b id="raw">tag</b>, a picture and a link.'),
  );
  await expect(page.locator('#raw, .markdown img, .markdown a[href^="javascript"]')).toHaveCount(0);
});
