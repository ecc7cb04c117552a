// Generic types and flows that several tests are made of.
import { call, chain, monitor, operation, source, type, value, wires } from "./shorthand";

export const T = (bound, variance) => ({
  params: [{ name: "T", ...(bound && { bound }), ...(variance && { variance }) }],
});

/** The same declarations that javac was given. */
export const TYPES = [
  type("abstract Fruit"),
  type("Apple: Fruit"),
  type("Tomato: Fruit"),
  type("Stone"),
  type("Seed", {}, { final: true }),
  type("Crate", { item: ["T"] }, T("Fruit")),
  type("AppleCrate: Crate<Apple>"),
  type("Basket", { item: ["T"] }, T(undefined, "out")),
  type("interface Eater", {}, T(undefined, "in")),
  type("Goat: Eater<Fruit>"),
  type("Hamper: Basket<Crate<T>>", {}, T("Fruit")),
  type("abstract Vehicle", {}, T("Vehicle<T>")),
  type("Car: Vehicle<Car>"),
  type("Racer: Car"),
  type("Train: Vehicle<Train>"),
  type("Changed", { value: ["T"] }, T()),
];
export const crate = (fruit) => value(`Crate<${fruit}>`, { item: value(fruit) });
export const generic = (bound) => ({ typeParams: [{ name: "T", bound }] });
export const nameless = (name, extras = {}) => value(name, { $nameless: true, ...extras });
export const map = (id, body) => ({ id, kind: "map", body });
export const className = map("name", "return item.constructor.name;");

function pairCall(f, a, b) {
  return {
    operations: [f],
    nodes: [source("a", a), source("b", b), call("go", "f"), className, monitor("out")],
    wires: wires("a > go.a", "b > go.b", "go > name > out"),
  };
}

export function events(generics) {
  const bus = {
    id: "bus",
    kind: "bus",
    generics,
    subscribers: [{ name: "texts", type: "Changed<string>" }],
  };
  const nodes = [
    source("in", value("Changed<string>", { value: "hi" }), value("Changed<number>", { value: 1 })),
    bus,
    map("hear", 'console.log("heard");\nreturn item.value;'),
    monitor("out"),
  ];
  return { nodes, wires: wires("in > bus", "bus.texts > hear > out") };
}

export const withTypes = (parts) => ({ ...parts, types: [...TYPES, ...(parts.types ?? [])] });

export const RULES = {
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
