// A playground with Java, in the page and on the command line.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { cli, scratch } from "./cli";
import { paste, upload } from "./incoming";
import {
  button,
  chooseFromMenu,
  expect,
  field,
  linkTo,
  node,
  printed,
  reload,
  sentence,
  stepUntil,
  tab,
  test,
  visit,
} from "./page";

const VISITOR = `interface Shape {}
class Circle implements Shape {}
class Namer {
    String name(Shape shape) { return "some shape"; }
    String name(Circle circle) { return "a circle"; }
}
Shape shape = new Circle();
System.out.println(new Namer().name(shape));
`;
const javaLink = (text, more = {}) => linkTo({ java: [{ name: "Main.java", text }], ...more });
const output = (page) => page.getByRole("region", { name: "Output" });
const editor = (page) => page.locator(".java-pane .view-lines");

test("pasted Java loads the front end only then, runs, and explains itself in every view", async ({
  page,
}) => {
  const fetched = [];
  page.on(
    "request",
    (request) => /assets\/java/i.test(request.url()) && fetched.push(request.url()),
  );
  await visit(page, "./");
  await expect(printed(page, "result").first()).toBeVisible();
  expect(fetched).toEqual([]);
  await paste(page.locator("body"), VISITOR);
  await expect(output(page)).toHaveText("some shape");
  await expect(page.locator(".sequence")).toContainText("runs Namer.name(Shape)");
  await button(page, "Back to the start").click();
  await stepUntil(page, "so its own name(Shape) runs");
  await expect(page.locator(".java-typescript")).toContainText("nameShape(shape: Shape): string {");
  await tab(page, "Why").click();
  await expect(page.locator(".why")).toContainText(
    "shape has the static type Shape, so name(Circle) does not apply.",
  );
  await tab(page, /^Types$/).click();
  await expect(node(page, "Namer").locator("[data-running=true]")).toHaveText(
    "~ name(Shape): String",
  );
  await expect(editor(page)).toBeVisible();
  expect(
    (await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations,
  ).toEqual([]);
  await tab(page, "Table").click();
  await expect(page.locator(".table-box")).toContainText("Namer.name(Shape)");
});

test("typing runs again, an error has its line and its fix, and undo and a reload lose nothing", async ({
  page,
}) => {
  await visit(page, javaLink(VISITOR));
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("System.out.println(“typed”);");
  await expect(page.locator(".java-problems")).toContainText("Main.java:9 This has curly quotes");
  await button(page, "Straighten the quotes and dashes").click();
  await expect(output(page)).toContainText("typed");
  await button(page, "Undo").click();
  await expect(editor(page)).toContainText("“typed”");
  await button(page, "Redo").click();
  await expect(page.locator(".save-status")).toContainText("Saved");
  await reload(page);
  await expect(output(page)).toContainText("typed");
});

test("another mechanism's output stands beside Java's, and the link keeps it", async ({ page }) => {
  await visit(page, javaLink(VISITOR));
  await field(page, "Mechanism of name").selectOption("multimethod");
  const row = output(page).getByRole("row").last().getByRole("cell");
  await expect(row).toHaveText(["some shape", "a circle"]);
  await expect(output(page)).toContainText("With name by multimethod: 1 line changed");
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  expect(cli(["run", link])).toMatchObject({
    stdout: "a circle\n",
    stderr: expect.stringContaining("This run is not Java's"),
  });
});

test("the table opens on the family that was chosen over the Java", async ({ page }) => {
  const more = "class Dog { void bark() {} }\nclass Puppy extends Dog { void bark() {} }\n";
  await visit(page, javaLink(more + VISITOR));
  for (const family of ["name", "bark"]) {
    await tab(page, /^Java$/).click();
    await field(page, "Family of methods").selectOption(family);
    await tab(page, "Table").click();
    await expect(field(page, "Operation")).toHaveValue(family);
  }
});

test("a folder with packages, old encodings and two mains opens, here and on the command line", async ({
  page,
}) => {
  const folder = join(scratch(), "zoo");
  mkdirSync(join(folder, "cats"), { recursive: true });
  const main = (text) => `public static void main(String[] args) { System.out.print(${text}); }`;
  writeFileSync(
    join(folder, "cats", "Cat.java"),
    Buffer.from(
      `package cats; public class Cat { public static String name = "Zoé"; ${main('"cat"')} }`,
      "latin1",
    ),
  );
  writeFileSync(
    join(folder, "Main.java"),
    Buffer.from(`\ufeffclass Main { ${main("cats.Cat.name")} }`, "utf16le"),
  );
  expect(cli(["run", folder])).toMatchObject({ status: 0, stdout: "Zoé" });
  expect(cli(["run", folder, "--main", "Cat"]).stdout).toBe("cat");
  await visit(page, "./#new");
  await upload(page, () => chooseFromMenu(page, "File", "Open a folder of Java…"), folder);
  await expect(output(page)).toHaveText("Zoé");
  await field(page, "Class whose main runs").selectOption("cats.Cat");
  await expect(output(page)).toHaveText("cat");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["class Bird {}"], "Bird.java"));
    transfer.items.add(new File(["a,b"], "birds.csv"));
    return transfer;
  });
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("Only the Java was opened, and not birds.csv.")).toBeVisible();
});

test("Java's classes and methods can be wired", async ({ page }) => {
  await visit(page, javaLink(VISITOR));
  await tab(page, "Flow").click();
  await button(page, "Add Namer").click();
  await button(page, "Add Circle").click();
  await button(page, "More").click();
  await page
    .getByRole("navigation", { name: "Palette" })
    .getByRole("button", { name: "name", exact: true })
    .click();
  await field(page, "Add a wire to self").selectOption({ index: 1 });
  await field(page, "Add a wire to shape").selectOption({ index: 2 });
  await button(page, "Run to the end").click();
  await expect(node(page, "name").locator("[data-state=chosen]")).toContainText("Circle");
});

test("on a phone, a question about Java is answered from the run", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  const question = { monitor: "System.out", choices: ["a circle", "some shape"] };
  await visit(page, javaLink(VISITOR, { steps: [{ text: "What is printed?", question }] }));
  await expect(page.getByRole("region", { name: "Java in Main.java" })).toContainText(
    "class Namer",
  );
  await page.getByRole("button", { name: /a circle/ }).click();
  await expect(page.getByRole("button", { name: /some shape/ })).toHaveAttribute(
    "data-state",
    "chosen",
  );
  await expect(sentence(page)).toBeVisible();
});

test("the command line prints what java prints, names an uncaught exception, and places problems", () => {
  const file = "src/java/fixtures/cases/throws/unboxing-missing-key";
  expect(cli(["run", `${file}.java`])).toEqual({
    status: 1,
    stdout: readFileSync(`${file}.out`, "utf8"),
    stderr: expect.stringMatching(
      /\.java:\d+: Exception in thread "main" java\.lang\.NullPointerException/,
    ),
  });
  const { status, stdout } = cli([
    "check",
    "src/java/fixtures/cases/refuse/private-access.java",
    "--json",
  ]);
  const line = Number(readFileSync("src/java/fixtures/cases/refuse/private-access.line", "utf8"));
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    [{ severity: "error", code: "access", file: "private-access.java", line }],
  ]);
  expect(cli(["explain", "-"], VISITOR).stdout).toContain(
    "The compiler binds name(Shape) in phase 1",
  );
});
