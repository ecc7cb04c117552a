// A small playground with fixed positions, for tests that point at things.
import { operation, source, value } from "../src/compiler/testing/shorthand";

export const at = (x, y, node) => ({ ...node, position: { x, y } });

export const PETS = {
  title: "Pets",
  types: [
    { name: "Pet", kind: "abstract" },
    { name: "Newt", parents: ["Pet"] },
    { name: "Unused" },
  ],
  operations: [operation("greet", { pet: "Pet" }, "string", { Newt: 'return "hello";' })],
  nodes: [
    at(0, 0, source("pets", value("Newt"))),
    at(280, 0, { id: "greet", kind: "call", operation: "greet" }),
    at(620, 0, { id: "out", kind: "monitor" }),
  ],
  wires: [
    { from: "pets", to: "greet.pet" },
    { from: "greet", to: "out" },
  ],
};

export const PET_WIRES = ["pets.out > greet.pet", "greet.out > out.in"];
