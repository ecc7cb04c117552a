// Steps and exercises, as a teacher writes them.
import { GREETING, guess, guide, hasRun, next, sharedLink, teach, wire } from "./guide";
import {
  button,
  commit,
  entry,
  expect,
  field,
  linkTo,
  node,
  openPalette,
  test,
  visit,
  WITHOUT_MONACO,
} from "./page";

test.use(WITHOUT_MONACO);

const warnings = (page) => page.locator(".teach-panel > .warnings");

test("a teacher writes a step, a question and a note, and a student gets them by link", async ({
  page,
}) => {
  await visit(page, linkTo(GREETING));
  await openPalette(page);
  await entry(page, "Note").click();
  await field(page, "Text of the note").fill("Mind the *order*.");
  await hasRun(page);
  await teach(page);
  await button(page, "Add step").click();
  await field(page, "Text of step 1").fill("What comes **second**?");
  await field(page, "Points at").selectOption({ label: "The node Source (words)" });
  await expect(node(page, "words").locator(".node")).toHaveAttribute("data-pointed", "true");
  await node(page, "out").click({ trial: true });
  await field(page, "Asks").selectOption("prints");
  await commit(field(page, "Line that step 1 asks about"), "2");
  await button(page, "Remove choice C of step 1").click();
  await commit(field(page, "Text of choice B of step 1"), "World");
  await expect(warnings(page)).toContainText(
    "No choice of step 1 matches the run, which says “world”.",
  );
  await commit(field(page, "Text of choice B of step 1"), "world");
  await expect(warnings(page)).toBeEmpty();
  await field(page, "Feedback on choice B of step 1").fill("Items keep their order.");
  await button(page, "Done").click();
  const link = await sharedLink(page);

  await page.goto("about:blank");
  await visit(page, link);
  await expect(guide(page).locator(".markdown strong")).toHaveText("second");
  await expect(node(page, "note").locator("em")).toHaveText("order");
  await expect(node(page, "words").locator(".node")).toHaveAttribute("data-pointed", "true");
  await expect(page.locator(".choice")).toHaveText(["Ahello", "Bworld"]);
  await guess(page, "world");
  await expect(guide(page)).toContainText("Right. Items keep their order.");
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

test("a teacher records a good run, takes a wire away, and a student puts it back", async ({
  page,
}) => {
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
  await button(page, "Done").click();
  await page.locator(".wire-label").click();
  await page.keyboard.press("Delete");

  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Record again").click();
  await expect(page.locator(".teach-panel").getByRole("alert")).toContainText(
    "This run cannot be recorded.",
  );
  await button(page, "Done").click();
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
  await button(page, "Done").click();
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("The code still says instanceof.");
  await field(page, "Mechanism of name").selectOption("virtual");
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("Solved.");
});

test("a stale result and a solved exercise are warned of, and what bodies print is recorded", async ({
  page,
}) => {
  const nodes = [
    ...GREETING.nodes,
    { id: "loud", kind: "map", body: 'console.log("saw", item);\nreturn item;' },
  ];
  const wires = [
    { from: "words", to: "loud" },
    { from: "loud", to: "out" },
  ];
  await visit(page, linkTo({ ...GREETING, nodes, wires }));
  await teach(page);
  await button(page, "Exercise").click();
  await button(page, "Make this an exercise").click();
  await button(page, "Record this run").click();
  await expect(field(page, "Lines that check 1 expects")).toHaveValue(
    "saw hello\nhello\nsaw world\nworld",
  );
  await expect(warnings(page)).toContainText("already solved");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("already solved");
  await page.keyboard.press("Escape");
  await page.getByLabel("With other items").check();
  await commit(
    page
      .locator(".teach-panel")
      .getByRole("textbox", { name: /check 1 item/ })
      .first(),
    "bye",
  );
  await expect(warnings(page)).toContainText("Check 1 is stale");
  await expect(page.locator(".authored .warnings")).toContainText("now gives “saw bye");
  await button(page, "Record again").click();
  await expect(warnings(page)).not.toContainText("stale");
});

test("a step changes the Java and asks which method runs, and the link holds the Java as it was", async ({
  page,
}) => {
  const text = "static void f(long n) {}\nstatic void f(Object n) {}\nf(1);\n";
  await visit(page, linkTo({ java: [{ name: "Main.java", text }], steps: [{ text: "Look." }] }));
  await teach(page);
  await button(page, "Add step").click();
  await field(page, "Then tries").last().selectOption({ label: "A change to Main.java" });
  await expect(warnings(page)).toContainText("What step 2 tries changes nothing.");
  await field(page, "Java that step 2 replaces").fill("f(1)");
  await field(page, "Java that step 2 puts in").fill('f("1")');
  await field(page, "Asks").last().selectOption("method");
  await expect(warnings(page)).toBeEmpty();
  const link = await sharedLink(page);
  await page.goto("about:blank");
  await visit(page, link);
  await expect(page.locator(".java-pane")).toContainText("f(1);");
  await next(page);
  await expect(page.locator(".java-pane")).toContainText('f("1");');
  await guess(page, "Main.f(Object)");
  await expect(guide(page)).toContainText("Right.");
});
