// Generic types and flows that several tests are made of.
import { call, monitor, source, type, value, wires } from "./shorthand";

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

export function pairCall(f, a, b) {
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
