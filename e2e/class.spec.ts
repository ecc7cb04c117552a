// Handing in, and grading a class in the page.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { cli, scratch } from "./cli";
import { downloaded } from "./download";
import { guess, guide, next } from "./guide";
import { upload } from "./incoming";
import { button, chooseFromMenu, expect, field, linkTo, test, visit, WITHOUT_MONACO } from "./page";

test.use(WITHOUT_MONACO);

const EXERCISE = JSON.parse(readFileSync("src/library/exercises/revive-the-branches.json", "utf8"));
const rows = (page) => page.locator(".class-table tbody tr");

async function handIn(page, name) {
  await button(page, "Hand in").click();
  await page.getByLabel("Your name").fill(name);
  return field(page, "Link").inputValue();
}

async function gradeAClass(page, slug) {
  await page.goto("about:blank");
  await visit(page, `./#lesson=${slug}`);
  await chooseFromMenu(page, "File", "Grade a class…");
}

test("links, files and a list are graded by the teacher's checks, as the command line grades them", async ({
  page,
}) => {
  await visit(page, "./#lesson=revive-the-branches");
  await field(page, "Mechanism of name").first().selectOption("virtual");
  const solved = await handIn(page, "=Zoë");
  const folder = scratch();
  const cheat = {
    ...EXERCISE,
    exercise: { ...EXERCISE.exercise, checks: [{ kind: "avoids", title: "Easy", word: "zzz" }] },
  };
  writeFileSync(
    join(folder, "cheat.json"),
    JSON.stringify({ ...cheat, handIn: { name: "B", predictions: [] } }),
  );
  writeFileSync(
    join(folder, "class.csv"),
    `Name,Answer\n,${solved}\nSecond,cheat.json\nThird,\nFourth,${solved.slice(0, -9)}\n`,
  );

  await gradeAClass(page, "revive-the-branches");
  const files = ["class.csv", "cheat.json"].map((name) => join(folder, name));
  await upload(page, () => button(page, "Choose files…").click(), files);
  const total = EXERCISE.exercise.checks.length;
  await expect(rows(page)).toHaveText([
    new RegExp(`=Zoë${total}/${total}`),
    /Second1\//,
    /Third.*no link/,
    /Fourth.*incomplete/,
  ]);
  await expect(page.getByRole("dialog")).toContainText("by 1 of 2.");
  expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);
  const csv = String(
    (await downloaded(page, () => button(page, "Download the CSV").click())).bytes,
  );
  expect(csv).toBe(
    cli(["grade", "#lesson=revive-the-branches", join(folder, "class.csv"), "--csv"]).stdout,
  );
  expect(csv).toContain("'=Zoë");

  await button(page, "Second").click();
  await expect(guide(page)).toContainText(`1 of ${total} checks pass.`);
  await button(page, "Back to the class").click();
  await expect(rows(page)).toHaveCount(4);

  await page.keyboard.press("Escape");
  await visit(page, linkTo({ ...cheat, handIn: { name: "B", predictions: [] } }));
  await expect(guide(page)).toContainText("Handed in by B");
  await expect(button(page, "Check")).toBeDisabled();
  await visit(page, linkTo(cheat));
  await button(page, "Check").click();
  await expect(guide(page)).toContainText("this copy lacks checks");
});

test("a lesson's predictions are handed in, and counted by the teacher's run", async ({ page }) => {
  await visit(page, "./#lesson=overloads-are-static");
  await next(page);
  await guess(page, "a string");
  await next(page);
  await next(page);
  await guess(page, "a number");
  await next(page);
  const link = await handIn(page, "First");
  await gradeAClass(page, "overloads-are-static");
  await field(page, "Links, or a class list").fill(link);
  await button(page, "Grade these").click();
  await expect(rows(page)).toHaveText(["First1/2"]);
  expect(cli(["grade", "#lesson=overloads-are-static", link]).stdout).toMatch(/First .* 1\/2/);
  await button(page, "First").click();
  await expect(guide(page)).toContainText("The answer of First");
  await next(page);
  await expect(guide(page)).toContainText("Not this time: it is B.");
});
