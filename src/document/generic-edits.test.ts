import { expect, test } from "vitest";
import { playground } from "../compiler/testing/harness";
import { operation, type } from "../compiler/testing/shorthand";
import { changeOperationTypeParam, changeTypeParam } from "./generic-edits";

const T = { name: "T", bound: "Pet" };
const START = playground({
  types: [
    type("Pet"),
    type("Box", { item: ["T"] }, { params: [T] }),
    type("Shelf", { boxes: ["Box<Pet>[]"] }),
  ],
  operations: [operation("keep", { it: "T" }, "T", { T: "return it as T;" }, { typeParams: [T] })],
});

test.each([
  ["renamed", T, { ...T, name: "U" }, ["U", "Box<Pet>[]"]],
  ["removed", T, undefined, ["Pet", "Box[]"]],
  ["added", undefined, { name: "U" }, ["T", "Box<Pet, Object>[]"]],
])("the uses of a type follow a type parameter that is %s", (_, before, after, expected) => {
  const { types } = changeTypeParam("Box", before, after)(START);
  expect(types.flatMap(({ fields }) => fields.map((field) => field.type))).toEqual(expected);
});

test("an operation's signature, methods and bodies follow its renamed type parameter", () => {
  const { operations } = changeOperationTypeParam("keep", T, { ...T, name: "U" })(START);
  expect(operations).toMatchObject([
    { params: [{ type: "U" }], returns: "U", methods: [{ on: ["U"], body: "return it as U;" }] },
  ]);
});
