import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { SHAPES, type, value } from "../../../compiler/testing/shorthand";
import { classChoices, converted, typeGroups } from "./type-choices";

const types = [
  ...SHAPES,
  type("Banner", { width: "wide", height: 1 }),
  type("Box", {}, { params: [{ name: "T", bound: "Rectangle" }] }),
];
const { hierarchy } = compiled({ types }).definitions;

test("a generic type is offered with the arguments that are within its bound", () => {
  expect(typeGroups(hierarchy).Generic).toEqual(["Box<Rectangle>", "Box<Square>"]);
});

test("a value may have any concrete class of its static type", () => {
  expect(classChoices("Shape", hierarchy)).toEqual(["Circle", "Rectangle", "Square"]);
});

test("a value that changes its class keeps only the fields that fit the new one", () => {
  const square = value("Square", { width: 5, height: 6 });
  expect(converted(square, "Banner", hierarchy)).toEqual(value("Banner", { height: 6 }));
  expect(converted(square, "null", hierarchy)).toBeNull();
});
