// The lessons' generated code, as it would stand on a slide.
import { addingType, impactOf } from "../compiler/impact";
import { expect, test } from "vitest";
import { compile } from "../compiler";
import { MECHANISMS } from "../mechanisms";
import { withJavaLoaded } from "../compiler/load-java";
import { LESSON_SLUGS, loadLesson } from "./lessons";

const withoutHelpers = (text) => text.replace(/\/\/#region[^]*?\/\/#endregion/g, "");
const codeOf = async (slug) => compile(await withJavaLoaded(await loadLesson(slug))).program.text;

test.each(LESSON_SLUGS)(
  "%s keeps to 80 columns and numbers no name, under every mechanism",
  async (slug) => {
    const lesson = await withJavaLoaded(await loadLesson(slug));
    const under = (mechanism) => ({
      ...lesson,
      operations: lesson.operations.map((each) => ({ ...each, mechanism })),
    });
    for (const playground of [
      lesson,
      ...(lesson.operations.length > 0 ? [...MECHANISMS.keys()].map(under) : []),
    ]) {
      const own = withoutHelpers(compile(playground).program.text);
      expect(own.split("\n").filter((line) => line.length > 80)).toEqual([]);
      expect(own.replace(/"[^"]*"/g, "").match(/\b[a-z]+[A-Za-z]*\d\b/g)).toBeNull();
    }
  },
);

test("one item on each port gives a plain call", async () => {
  expect(await codeOf("receiver-or-argument")).toMatch(
    /^const host: Animal = new Dog\(\);$[^]*^console\.log\(host\.meetCat\(guest\)\);$/m,
  );
  expect(withoutHelpers(await codeOf("ambiguity"))).not.toMatch(/for \(|zip/);
});

test("a multimethod on classes alone needs no helper for interfaces or for next", async () => {
  expect(await codeOf("collisions")).not.toMatch(/lineage|interfaces|\bnext\b/);
});

test.each([
  ["no-overload-fits", "area(shape: Shape)\n// There is no method for area(Shape)."],
  ["garage", "weigh(crate: Crate<Apple>)\n// weigh takes a Crate<Fruit>"],
  ["locked-classes", "draw(shape: Shape)\n// draw has an error, and is left out."],
])("the call that %s refuses stays as a comment, with the reason", async (slug, comment) => {
  expect(compile(await loadLesson(slug)).program.text).toContain(`// Refused: ${comment}`);
});

test("a type token is one item, so it needs no loop", async () => {
  const { text } = compile(await loadLesson("logger-by-type")).program;
  expect(text).toContain("const token: ClassOf<FileLogger> = FileLogger;");
  expect(text.split("//#region")[0]).not.toContain("for (");
});

test.each(["multimethod", "ordered", "exact-map", "walking-map"])(
  "under %s a new type edits no method, however the lines are broken",
  async (mechanism) => {
    const lesson = await loadLesson("collisions");
    const { hierarchy } = compile(lesson).definitions;
    const change = addingType(lesson, lesson.operations[0], hierarchy, true);
    expect(impactOf(lesson, change, mechanism).changed).toEqual([]);
  },
);
