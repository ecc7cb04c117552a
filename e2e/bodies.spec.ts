// Bodies as typed code: built in the inspector, helped by the editor, and explained by Why.
import { operation, script, type } from "../src/compiler/testing/shorthand";
import {
  button,
  commit,
  entry,
  expect,
  field,
  inspector,
  linkTo,
  litLines,
  node,
  nodes,
  printed,
  sentence,
  stepUntil,
  tab,
  test,
  visit,
  why,
  WITH_TYPESCRIPT,
  writeBody,
} from "./page";

const squiggles = (page) =>
  page.locator(".editable-code .squiggly-error, .editable-code .squiggly-warning");

async function addType(page, name, parent) {
  await button(inspector(page), "Add type").click();
  await commit(field(page, "Type name"), name);
  if (parent) await field(page, "Add a parent").selectOption(parent);
  await button(page, "Back to the overview").click();
}

/**
 * A virtual, void operation. `methods` gives each one's body by the type that it is on, at
 * `varied`.
 */
async function addOperation(page, name, params, varied, methods) {
  await button(page, "Add operation").click();
  await commit(field(page, "Operation name"), name);
  await inspector(page).getByLabel(`Mechanism of ${name}`).selectOption("virtual");
  await field(page, "Returns").selectOption("void");
  await button(page, "Add parameter").click();
  for (const [at, [param, paramType]] of Object.entries(params).entries()) {
    await commit(field(page, `Name of parameter ${at + 1}`), param);
    await field(page, `Type of parameter ${at + 1}`).selectOption(paramType);
  }
  for (const [at, [on, body]] of Object.entries(methods).entries()) {
    await (at === 0 ? page.locator(".method-summary") : button(page, "Add method")).click();
    for (const [param, paramType] of Object.entries(params))
      await field(page, `Type of ${param} in this method`).selectOption(
        param === varied ? on : paramType,
      );
    await writeBody(page, body);
  }
  await button(page, "Back to the overview").click();
}

test(
  "a visitor is built by hand, driven from a script, and explained",
  WITH_TYPESCRIPT,
  async ({ page }) => {
    await visit(page, linkTo({}));
    await button(page, "Types and operations").click();
    await addType(page, "Inspector");
    await addType(page, "Part");
    await addType(page, "Bell", "Part");
    const visits = { Part: 'console.log("some part");', Bell: 'console.log("a bell");' };
    await addOperation(page, "visit", { self: "Inspector", part: "Part" }, "part", visits);
    await addOperation(page, "accept", { self: "Part", v: "Inspector" }, "self", {
      Part: "v.visit(this);",
      Bell: "v.visit(this);",
    });
    await entry(page, "Script").click();
    await writeBody(page, "const part: Part = new Bell();\npart.accept(new Inspector());");
    await expect(printed(page, "script")).toHaveText(["a bell"]);

    await field(page, "Position in the run").fill("0");
    await stepUntil(page, "picks the overload accept(Inspector); in the run part is a Bell");
    await expect(why(page)).toContainText("part is declared a Part. In the run it is a Bell.");
    await stepUntil(page, "(Bell, Inspector) is the nearest override");
    await stepUntil(page, "picks the overload visit(Bell)");
    await expect(why(page)).toContainText("this is a Bell here");
    await stepUntil(page, "The compiler picked visit(Bell)");
    await stepUntil(page, "prints “a bell”");
    await expect.poll(() => litLines(page, "line-running")).toContain('console.log("a bell")');

    await nodes(page)
      .filter({ hasText: /^accept/ })
      .locator(".node-row", { hasText: "Bell" })
      .click();
    await button(page, "Delete method").click();
    await expect(printed(page, "script")).toHaveText(["some part"]);
    await field(page, "Position in the run").fill("0");
    await stepUntil(page, "picks the overload visit(Part)");
    await expect(why(page)).toContainText(
      "this is a Part here, in a method on Part. In the run it is a Bell.",
    );
    await button(page, "Step").click();
    await expect(sentence(page)).toContainText(
      "this has the static type Part, so (Inspector, Bell) does not apply",
    );
  },
);

const ANIMALS = {
  types: [type("Animal", { name: "Rex" }), type("Dog: Animal", { friend: ["Animal?"] })],
  operations: [
    operation("speak", { a: "Animal" }, "string", {
      Animal: 'return "...";',
      Dog: 'return "woof";',
    }),
    operation(
      "greet",
      { a: "Animal" },
      "string",
      { Animal: 'return "hello";', Dog: 'return "good dog";' },
      { mechanism: "overload" },
    ),
  ],
  nodes: [script("main", "")],
};

test(
  "the editor completes, underlines and explains as the compiler does",
  WITH_TYPESCRIPT,
  async ({ page }) => {
    await visit(page, linkTo(ANIMALS));
    await node(page, "main").click();
    await writeBody(
      page,
      "const pet: Animal = new Dog();\nconst o: Object = null;\nconsole.log(pet.greet(), greet(null), pet.speak().lenght, o);",
    );
    await expect(squiggles(page)).toHaveCount(1);
    const word = (text) =>
      page.locator(".editable-code .view-line span span", { hasText: text }).first();
    const [mark, typo] = [await squiggles(page).boundingBox(), await word("lenght").boundingBox()];
    expect(Math.abs(mark.y - typo.y)).toBeLessThan(5);

    await writeBody(page, "const pet: Animal = new Dog();\ngreet(pet);");
    await expect(squiggles(page)).toHaveCount(0);
    await word("greet").hover({ position: { x: 10, y: 8 } });
    const hover = page.locator(".monaco-hover:visible");
    await expect(hover).toContainText("greet(Animal): string");
    await expect(hover).toContainText("pet is declared an Animal.");
    await expect(hover).toContainText("It is bound to greet(Animal)");

    await page.mouse.move(700, 20);
    await page.keyboard.type("\npet.");
    await expect(page.locator(".suggest-widget .monaco-list-row .label-name")).toHaveText([
      "greet",
      "name",
      "speak",
    ]);
  },
);

test("the warning for too wide an argument puts in the cast", async ({ page }) => {
  await visit(
    page,
    linkTo({
      ...ANIMALS,
      nodes: [script("main", "const o: Object = new Dog();\nconsole.log(greet(o));")],
    }),
  );
  await tab(page, /Problems/).click();
  await button(page, "Cast to Animal").first().click();
  await expect(node(page, "main")).toContainText("greet(o as Animal)");
  await expect(printed(page, "main")).toHaveText(["hello"]);
});

test("null, a narrower result and no parameters show in the inspector, the table and the diagram", async ({
  page,
}) => {
  const operations = [
    operation("clone", { a: "Animal?" }, "Animal", {
      "Animal?": "return new Animal();",
      Dog: "return new Dog();",
    }),
    {
      name: "ring",
      params: [],
      returns: "void",
      methods: [{ on: [], body: 'console.log("ring");' }],
    },
  ];
  const calls = operations.map(({ name }) => ({ id: name, kind: "call", operation: name }));
  await visit(page, linkTo({ types: ANIMALS.types, operations, nodes: calls }));
  await expect(printed(page, "ring")).toHaveText(["ring"]);
  await node(page, "clone").locator(".node-row", { hasText: "Dog" }).click();
  await field(page, "Result of this method").selectOption("Dog");
  await tab(page, "Table").click();
  await expect(page.getByRole("gridcell", { name: /^null: .*Animal\?/ })).toBeVisible();
  await field(page, "Operation").selectOption("ring");
  await page.getByRole("gridcell").click();
  await expect(page.locator(".call-details")).toContainText("ring has no parameters");
  await tab(page, "Types").click();
  await expect(page.getByText("clone(Dog): Dog")).toBeVisible();
});
