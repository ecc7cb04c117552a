// Each step of a lesson has one state, and keeps its answer to itself.
import { catalog, guess, guide, hasRun, lessons, next, previous } from "./guide";
import {
  LONG,
  button,
  expect,
  field,
  node,
  reload,
  tab,
  test,
  visit,
  WITHOUT_MONACO,
  writeBody,
} from "./page";

test.describe(() => {
  test.use(WITHOUT_MONACO);

  test("a later step's switch is not kept, and a reload keeps the place", async ({ page }) => {
    await visit(page, "./#lesson=overloads-are-static");
    for (let step = 0; step < 3; step++) await next(page);
    await guess(page, "a number");
    await expect(guide(page)).toContainText("Right.");
    await reload(page);
    await expect(guide(page)).toContainText("Step 4 of 4");
    await expect(page.locator(".why")).toContainText("(number) is more specific");
    await previous(page);
    await previous(page);
    await guess(page, "some object");
    await expect(guide(page)).toContainText("Right.");
    expect(page.url()).toContain("#lesson=overloads-are-static");
    await expect(button(page, "Undo")).toBeDisabled();
  });

  test("an exercise reopens with its saved attempt on offer", async ({ page }) => {
    await visit(page, "./#lesson=revive-the-branches");
    await field(page, "Mechanism of name").first().selectOption("virtual");
    await expect(page.locator(".save-status")).toContainText("Saved");
    await page.goto("about:blank");
    await visit(page, "./#lesson=revive-the-branches");
    await button(page, "Continue that attempt").click();
    await expect(field(page, "Mechanism of name").first()).toHaveValue("virtual");
  });

  test("a lesson that was done under its former title stays done", async ({ page }) => {
    await page.addInitScript(() =>
      localStorage.setItem("dispatch-playground:progress", '["Overloads are static"]'),
    );
    await visit(page, "./");
    await button(page, "Lessons").click();
    await expect(page.getByText(`1 of ${catalog.length} done`)).toBeVisible();
  });

  test("puzzles follow one another, explain themselves, and print with a key", async ({ page }) => {
    await visit(page, "./#lesson=puzzle-2-0");
    await page.locator(".choice").last().click();
    await expect(guide(page)).toContainText("Not this time");
    await page.locator(".reasons summary").click();
    await expect(page.locator(".reasons li").first()).toContainText("The compiler binds");
    const answer = await page.locator(".choice[data-state=chosen] .message").innerText();
    await button(page, "Next puzzle").click();
    await expect(field(page, "Title")).toHaveValue("Puzzle 2-1");
    await button(page, "Lessons").click();
    await button(page, "Print a sheet…").click();
    const dialog = page.getByRole("dialog");
    await field(dialog, "Level").selectOption("2");
    await field(dialog, "First seed").fill("0");
    await field(dialog, "First seed").press("Enter");
    await expect(page.locator(".sheet-key h4").first()).toContainText(answer);
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".sheet-puzzles article")).toHaveCount(6);
    await expect(page.locator(".header")).toBeHidden();
  });
});

test("the learner's edit outlasts every step, a reload, and undo from another step", async ({
  page,
}) => {
  await visit(page, "./#lesson=overloads-are-static&guide=4");
  await node(page, "describe").locator(".node-row", { hasText: "some object" }).click();
  await writeBody(page, 'return "mine";');
  await expect(page.locator(".save-status")).toContainText("Saved");
  await previous(page);
  const expectState = async (mechanism, body) => {
    await expect(field(page, "Mechanism of describe").first()).toHaveValue(mechanism);
    await expect(node(page, "describe")).toContainText(body);
  };
  await expectState("overload", "mine");
  await button(page, "Undo").click();
  await expect(field(page, "Mechanism of describe").first()).toHaveValue("overload");
  await button(page, "Redo").click();
  await next(page);
  await reload(page);
  await expectState("multimethod", "mine");
  await previous(page);
  await expectState("overload", "mine");
});

/** Whatever could give the answer to a question away. */
const SPOILERS = [
  ".node-problem",
  "[data-severity]",
  "[data-fits=false]",
  ".printed[data-when]",
  ".count",
  ".why",
  ".squiggly-error",
  ".squiggly-warning",
  ".java-problems",
  "[data-state=chosen]",
  ".messages li",
  ".line-running",
  ".sentence span",
].join(", ");

for (const half of [0, 1])
  test(
    `no question shows its answer, after all the steps before it (${half + 1} of 2)`,
    LONG,
    async ({ page }) => {
      test.setTimeout(300_000);
      for (const { slug, title, steps } of lessons.filter((_, at) => at % 2 === half)) {
        await visit(page, `./#lesson=${slug}`);
        await expect(field(page, "Title")).toHaveValue(title);
        for (const [at, { question }] of steps.entries()) {
          if (question) {
            await hasRun(page);
            await expect(
              page.locator(SPOILERS).filter({ visible: true }),
              `${slug} ${at + 1}`,
            ).toHaveCount(0);
            await expect(page.locator(".side")).not.toContainText(
              /picks|Never reached|Refused|left out|visited as|Nobody/,
            );
            await tab(page, "Table").click();
            await expect(page.locator(".side")).toContainText("Predict first.");
            await page.locator(".choice").first().click();
            await expect(page.locator(".choice[data-state=chosen]")).toHaveCount(1);
          }
          await next(page);
        }
        await expect(guide(page)).toContainText("You predicted");
      }
    },
  );
