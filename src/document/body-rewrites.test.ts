import { expect, test } from "vitest";
import { playground } from "../compiler/testing/harness";
import { operation, script, type } from "../compiler/testing/shorthand";
import { renameOperation } from "./operation-edits";
import { renameField, renameType } from "./type-edits";

const TYPES = [
  type("Pet"),
  type("Pup: Pet", { size: 1 }),
  type("Box", { size: 2, pup: ["Pup"], pups: ["Pup[]"] }),
];
const OPERATIONS = [operation("grow", { pet: "Pet" }, "Pup", { Pet: "return new Pup();" })];

/** `text` marks with « » what must change. */
function expectRenamed(edit, to, text) {
  const before = playground({
    types: TYPES,
    operations: OPERATIONS,
    nodes: [script("main", text.replace(/[«»]/g, ""))],
  });
  expect(edit(before).nodes[0].body).toBe(text.replace(/«.*?»/g, to));
}

test.each([
  "const pup = new Pup(); const box = new Box(); pup.«size» + box.size;",
  "new Pup().«size»; new Box().size; new Box().pup.«size»; new Box().pups[0]?.«size»;",
  "const pet: Pet = new Pup(); (pet as Pup).«size»; if (pet instanceof Pup) pet.«size»++;",
  "for (const each of new Box().pups) each.«size» = 1; new Box().pups.map((each) => each.«size»);",
  "grow(new Pup()).«size»; new Pup().grow().«size»; new Pup()['«size»'];",
  "const { «size»: a } = new Pup(); const { size: b } = new Box(); const { pup: { «size»: c } } = new Box();",
  "const own = { size: 1 }; own.size; new Map().size; new Set([new Pup()]).size; 'size'; // .size",
  "JSON.parse('{}').size;",
])("renaming Pup's field follows %s", (text) =>
  expectRenamed(renameField("Pup", "size", "weight"), "weight", text),
);

test("a field that is taken apart keeps its variable", () => {
  expectRenamed(
    renameField("Pup", "size", "weight"),
    "weight: size",
    "const { «size» = 1 } = new Pup(); size;",
  );
});

test("renaming an operation follows each form of its call, and nothing else", () => {
  const text =
    "«grow»(new Pup()); new Pup().«grow»(); [new Pup()].map(«grow»); ({ grow: () => 1 }).grow(); { const grow = 1; grow; }";
  expectRenamed(renameOperation("grow", "age"), "age", text);
});

test("renaming a type follows annotations, casts and tests", () => {
  const text =
    "const a: «Pup»[] = [new «Pup»()]; (a[0] as «Pup» | null) instanceof «Pup»; new Map<string, «Pup»>(); ({ Pup: 1 }).Pup;";
  expectRenamed(renameType("Pup", "Dog"), "Dog", text);
});
