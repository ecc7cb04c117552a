// What javac accepts and refuses of generics.
import {
  TYPES,
  crate,
  generic,
  nameless,
  map,
  className,
  pairCall,
  events,
  withTypes,
} from "./testing/generic-types";
import { describe, expect, test } from "vitest";
import { compiled, fixture, runInNode, typeErrors } from "./testing/harness";
import { call, chain, operation, source, type, value } from "./testing/shorthand";

const javac = JSON.parse(fixture("java-generics.json"));
const RULES = {
  "overloads with one erasure": {
    operations: [
      operation(
        "f",
        { c: "Object" },
        "Object",
        { "Crate<Apple>": "return 1;", "Crate<Tomato>": "return 2;" },
        { mechanism: "overload" },
      ),
    ],
  },
  "an overload on T and one on its bound": {
    operations: [
      operation(
        "f",
        { x: "T" },
        "Object",
        { T: "return 1;", Fruit: "return 2;" },
        { mechanism: "overload", ...generic("Fruit") },
      ),
    ],
  },
  "a subclass method with the erasure of its parent's": {
    operations: [
      operation(
        "f",
        { v: "Car", c: "Crate<Apple>" },
        "Object",
        { "Car × Crate<Apple>": "return 1;", "Racer × Crate<Tomato>": "return 2;" },
        { mechanism: "virtual" },
      ),
    ],
  },
  "one generic interface twice": { types: [type("Both: Eater<Apple> & Eater<Tomato>")] },
  "one generic interface again in a subclass": { types: [type("Kid: Goat & Eater<Apple>")] },
  "one generic interface again with the same argument": {
    types: [type("Kid: Goat & Eater<Fruit>")],
  },
  "an argument outside its bound": { types: [type("Holder", { c: ["Crate<Stone>"] })] },
  "a self type that names another class": { types: [type("Odd: Vehicle<Apple>")] },
  "a subclass as a self type": { types: [type("Holder", { v: ["Vehicle<Racer>"] })] },
  "a test for type arguments": chain(
    { ...source("in", 1), type: "Object" },
    { id: "cast", kind: "cast", type: "Crate<Apple>" },
  ),
  "two inputs widen to a common T": pairCall(
    operation("f", { a: "T", b: "T" }, "T", { "T × T": "return a;" }, generic("Fruit")),
    value("Apple"),
    value("Tomato"),
  ),
  "T flows from input to output": {
    operations: [
      operation(
        "f",
        { c: "Crate<T>" },
        "T",
        { "Crate<T>": "const item: T = c.item;\nreturn item;" },
        generic("Fruit"),
      ),
      operation("eat", { a: "Apple" }, "Apple", { Apple: "return a;" }),
    ],
    ...chain(source("in", crate("Apple")), call("go", "f"), call("eat", "eat"), className),
  },
  "a crate fixes T": pairCall(
    operation(
      "f",
      { a: "Crate<T>", b: "T" },
      "T",
      { "Crate<T> × T": "return b;" },
      generic("Fruit"),
    ),
    crate("Apple"),
    value("Tomato"),
  ),
  "self types must agree": pairCall(
    operation("f", { a: "T", b: "T" }, "T", { "T × T": "return a;" }, generic("Vehicle<T>")),
    value("Car"),
    value("Train"),
  ),
  "a subclass agrees with its self type": pairCall(
    operation("f", { a: "T", b: "T" }, "T", { "T × T": "return a;" }, generic("Vehicle<T>")),
    value("Racer"),
    value("Racer"),
  ),
  "an overload called through T": {
    operations: [
      operation(
        "g",
        { x: "Object" },
        "string",
        { Object: 'return "Object";', Fruit: 'return "Fruit";', Apple: 'return "Apple";' },
        { mechanism: "overload" },
      ),
      operation("f", { x: "T" }, "string", { T: "return g(x);" }, generic("Fruit")),
    ],
    ...chain(source("in", value("Apple")), call("go", "f")),
  },
  "a result that is not the T it claims": {
    operations: [
      operation("f", { x: "T" }, "T", { T: "return new Tomato() as T;" }, generic("Fruit")),
    ],
    ...chain(source("in", value("Apple")), call("go", "f")),
  },
  "a wrong payload fails when it is read": events("erased"),
  "a subclass of a final class": { types: [type("Sprout: Seed")] },
  "a nameless subclass of a final class": chain(source("in", nameless("Seed"))),
  "a nameless subclass's field through the declared type": chain(
    source("in", nameless("Apple", { bites: 1 })),
    map("read", "return item.bites;"),
  ),
  "a nameless subclass's class is not its parent": chain(
    source("in", nameless("Apple")),
    map("ask", "console.log(item instanceof Apple);\nreturn item.constructor === Apple;"),
  ),
};
describe("as javac does", () => {
  test("subtyping", () => {
    const { hierarchy, problems } = compiled({ types: TYPES }).definitions;
    const { types, accepted } = javac.subtyping;
    expect(problems).toEqual([]);
    expect(
      Object.fromEntries(
        types.map((sub) => [sub, types.filter((sup) => hierarchy.isSubtype(sub, sup))]),
      ),
    ).toEqual(accepted);
  });

  test.each(Object.entries(javac.rules))("%s", (name, { outcome: expected }) => {
    const { problems, program } = compiled(withTypes(RULES[name]));
    const errors = typeErrors([program.text]);
    // The one rule that is left to TypeScript, since it is about a body.
    if (name.includes("through the declared type"))
      return expect([expected, errors[0]]).toEqual([
        "refused",
        expect.stringContaining("'bites' does not exist"),
      ]);
    expect(errors).toEqual([]);
    const { lines, failure } = runInNode(program.text);
    const ran = [
      ...lines,
      ...(failure
        ? [failure.replace(/^cannot cast.*|.* should be of type .*/, "cannot cast")]
        : []),
    ];
    expect(problems.some(({ severity }) => severity === "error") ? "refused" : ran).toEqual(
      expected,
    );
  });
});
