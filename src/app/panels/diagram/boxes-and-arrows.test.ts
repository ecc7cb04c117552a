import { expect, test } from "vitest";
import { operation, SHAPES, type } from "../../../compiler/testing/shorthand";
import { classDiagram } from "./boxes-and-arrows";

function boxesOf(types, operations = []) {
  const { boxes } = classDiagram({ types, operations }, []);
  return Object.fromEntries(boxes.map((box) => [box.type.name, box]));
}

test("a parent lies above its child, which does not repeat its fields", () => {
  const { Pet, Pup } = boxesOf([type("Pet", { age: 1 }), type("Pup: Pet", { age: 0, toy: "" })]);
  expect(Pet.position.y + Pet.height).toBeLessThan(Pup.position.y);
  expect([Pet.fields, Pup.fields]).toEqual([["age: number"], ["toy: string"]]);
});

test.each([
  ["virtual", "hit(Shape)"],
  ["multimethod", "hit(Circle, Shape)"],
])("under %s, the first parameter's box lists a method as %s", (mechanism, text) => {
  const methods = { "Circle × Shape": "" };
  const hit = operation("hit", { a: "Shape", b: "Shape" }, "void", methods, { mechanism });
  const { Circle, Shape } = boxesOf(SHAPES, [hit]);
  expect([Circle.methods, Shape.methods]).toEqual([[{ text, operation: "hit", method: 0 }], []]);
});

test("an arrow to an interface realizes it, and an unknown parent gets none", () => {
  const types = [type("interface Named"), type("Pet"), type("Pup: Pet & Named & Gone")];
  const { arrows } = classDiagram({ types, operations: [] }, []);
  expect(arrows.map(({ parent, realizes }) => [parent, realizes])).toEqual([
    ["Pet", false],
    ["Named", true],
  ]);
});
