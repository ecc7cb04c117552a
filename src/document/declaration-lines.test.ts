import { expect, test } from "vitest";
import { compiled } from "../compiler/testing/harness";
import { call, monitor, operation, type, wires } from "../compiler/testing/shorthand";
import { withField, withOperation, withSignature, withType } from "./declaration-edits";
import { readDeclarationLine } from "./declaration-lines";

const read = (line) => readDeclarationLine(line, () => false);

test.each([
  [
    "Car extends Vehicle",
    { kind: "type", name: "Car", extended: ["Vehicle"], typeKind: undefined },
  ],
  [
    "public abstract class A extends B implements C, D<E> {",
    { typeKind: "abstract", implemented: ["C", "D<E>"] },
  ],
  [
    "interface Box<T extends Pet> { item: T; n = 2 }",
    { params: [{ name: "T", bound: "Pet" }], fields: [{ type: "T" }, { default: 2 }] },
  ],
  ["seats: number", { field: { name: "seats", type: "number" } }],
  ['private String name = "a (b)";', { field: { name: "name", type: "string", default: "a (b)" } }],
  ["List<Long> ids", { field: { type: "number[]" } }],
  ["List<Integer> sizes", { field: { type: "number[]" } }],
  ["friend: Pet | null", { field: { type: "Pet?" } }],
  [
    "toll(v: Vehicle, n: number): number",
    { kind: "operation", returns: "number", params: [{ name: "v" }, { name: "n" }] },
  ],
  [
    "void meet(Dog a, Cat b) {",
    { name: "meet", returns: "void", params: [{ type: "Dog" }, { type: "Cat" }] },
  ],
  ["meet(Dog, Dog)", { namesParams: false, params: [{ name: "dog" }, { name: "dog2" }] }],
])("%s", (line, expected) => expect(read(line)).toMatchObject(expected));

test.each(["", "a b c d", "x = new Y()", "3: number"])("%j is no declaration", (line) =>
  expect(read(line)).toBeUndefined(),
);

const { playground: START } = compiled({
  types: [type("Pet")],
  operations: [
    operation("newOperation", { item: "Pet" }, "string", { Pet: 'return "newOperation(Pet)";' }),
  ],
  nodes: [call("newOperation", "newOperation"), monitor("out")],
  wires: wires("newOperation > out"),
});

test("a type brings the parents that it names, and a faulty line changes nothing", () => {
  const { types } = withType(START, read("Seal extends Mammal implements Swimmer"));
  expect(types.map(({ name, kind, parents }) => `${kind} ${name} ${parents}`).slice(1)).toEqual([
    "class Mammal ",
    "interface Swimmer ",
    "class Seal Mammal,Swimmer",
  ]);
  expect(withType(START, read("Pet"))).toContain("already");
  expect(withType(START, read("Pup extends Pup"))).toContain("Pup");
  expect(withField(START, "Pet", read("age: Yeers").field)).toContain("Yeers");
  expect(withOperation(START, read("feed(p: Pat)"))).toContain("Pat");
});

test("a signature replaces every trace of the first name", () => {
  const line = read("meet(host: Pet, guest: Pet): string");
  const changed = withSignature(START, START.operations[0], { name: "meet", line });
  expect(JSON.stringify(changed)).not.toContain("newOperation");
  expect(changed.operations[0].methods).toEqual([
    { on: ["Pet", "Pet"], body: 'return "meet(Pet, Pet)";' },
  ]);
  expect(changed.wires).toEqual([{ from: "meet", to: "out" }]);
});
