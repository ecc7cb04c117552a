import { expect, test } from "vitest";
import { inProcessSandbox } from "../compiler/testing/harness";
import { call, monitor, source, wires } from "../compiler/testing/shorthand";
import { fixEdit } from "../document/fixes";
import { inTurn } from "../document/flow-edits";
import { moveMethod, setBody } from "../document/method-edits";
import { changeOperation, setMechanism } from "../document/operation-edits";
import catalog from "./catalog.json";
import { grade } from "./grading";
import { loadLesson } from "./lessons";

const method = (name, on, body) =>
  changeOperation(name, ({ methods }) => methods.push({ on: on.split(" "), body }));
const flow =
  (nodes, ...chains) =>
  (playground) => ({
    ...playground,
    nodes: [...playground.nodes, ...nodes],
    wires: wires(...chains),
  });
const tiles = (otherwise) =>
  flow(
    [
      { id: "each", kind: "split" },
      {
        id: "make",
        kind: "factory",
        by: "key",
        otherwise,
        rows: [
          ["#", "Wall"],
          [".", "Grass"],
          ["+", "Door"],
        ].map(([key, make]) => ({ key, make })),
      },
    ],
    "map > each > make > out",
  );
const summing = (body) =>
  flow(
    [
      { id: "by", kind: "split-by-type", cases: [{ name: "c", type: "Circle" }] },
      { id: "sum", kind: "fold", type: "number", start: 0, body },
    ],
    "shapes > by",
    "by.c > sum > out",
  );
const byMethods = inTurn(
  setBody("name", 0, 'return "some shape";'),
  method("name", "Square", 'return "a square";'),
  method("name", "Rectangle", 'return "a rectangle";'),
);
const winning = (...pairs) => inTurn(...pairs.map((on) => method("beats", on, "return true;")));
const kitchen = method("route", "Crate<Tomato>", 'return "to the kitchen";');

/** Takes pairs of what to find and what to put. */
const java =
  (...pairs) =>
  (playground) => {
    const [{ name, text }] = playground.java;
    const changed = pairs.reduce(
      (all, find, at) => (at % 2 ? all : all.replace(find, pairs[at + 1])),
      text,
    );
    return { ...playground, java: [{ name, text: changed }] };
  };
const overridingEquals = java(
  "Card other) {\n    return",
  "Object o) { return o instanceof Card other &&",
);
const accepting = java(
  ...[
    /implements Expression \{\}/g,
    "implements Expression { public String accept(Printer p) { return p.visit(this); } }",
  ],
  ...["interface Expression {}", "interface Expression { String accept(Printer p); }"],
  ...["return visit(e);", "return e.accept(this);"],
);

/** For each exercise: a plausible wrong answer, then its solutions. */
const ANSWERS = {
  "first-wires": [
    flow([source("typed", "woof", "meow", "neigh"), monitor("out")], "typed > out"),
    flow([call("go", "speak"), monitor("m")], "animals > go > m"),
  ],
  "a-puppy-yips": [
    method("speak", "Puppy", 'return "Pip says woof and yip";'),
    method("speak", "Puppy", 'return next() + " and yip";'),
  ],
  "revive-the-branches": [
    moveMethod("name", 0, 3),
    inTurn(moveMethod("name", 0, 3), moveMethod("name", 1, 0)),
    setMechanism("name", "virtual"),
  ],
  "lose-the-ladder": [
    byMethods,
    inTurn(byMethods, setMechanism("name", "virtual")),
    inTurn(byMethods, setMechanism("name", "multimethod")),
  ],
  "settle-the-tie": [
    setMechanism("collide", "ordered"),
    method("collide", "Circle Circle", 'return "bounce";'),
  ],
  "rock-paper-scissors": [
    winning("Scissors Rock", "Rock Paper", "Paper Scissors"),
    winning("Rock Scissors", "Paper Rock", "Scissors Paper"),
  ],
  "mend-the-visitor": [
    setBody("speak", 0, 'return "yip";'),
    fixEdit({ kind: "visitor-options", operation: "speak", options: { forgetsAccept: [] } }),
  ],
  "read-the-map": [tiles("error"), tiles("skip")],
  "sum-the-circles": [
    summing("return 7;"),
    summing("console.log('a stray line');\nreturn total + item.radius;"),
  ],
  "sort-the-crates": [kitchen, inTurn(kitchen, fixEdit({ kind: "reify", operation: "route" }))],
  "java-ladder": [
    java('return "unknown";', 'return "area 7";'),
    java(
      ...["Shape {}", "Shape { abstract int area(); }"],
      ...["int width, height;", "$& int area() { return width * height; }"],
      ...["int base, height;", "$& int area() { return base * height / 2; }"],
      ...[/if \(shape[^]*"unknown";/, 'return "area " + shape.area();'],
    ),
  ],
  "java-equals": [
    overridingEquals,
    inTurn(overridingEquals, java("final int rank;", "$& public int hashCode() { return rank; }")),
  ],
  "java-visitor": [accepting, inTurn(accepting, java(/visit\(s\./g, "print(s."))],
};

test("every exercise is tested", () => {
  expect(catalog.filter(({ group }) => group === "Exercises").map(({ slug }) => slug)).toEqual(
    Object.keys(ANSWERS),
  );
});

test.each(Object.entries(ANSWERS))(
  "%s: its start and a wrong answer fail, and its solutions pass",
  async (slug, [wrong, ...solutions]) => {
    const start = await loadLesson(slug);
    const faults = async (answer) =>
      (await grade(start.exercise.checks, answer, inProcessSandbox())).flatMap(
        ({ fault }) => fault ?? [],
      );
    expect(await faults(start)).not.toEqual([]);
    expect(await faults(wrong(start))).not.toEqual([]);
    for (const solve of solutions) expect(await faults(solve(start))).toEqual([]);
  },
);

test("trying another mechanism on the Java solves nothing", async () => {
  const start = await loadLesson("java-visitor");
  const results = await grade(
    start.exercise.checks,
    setMechanism("visit", "multimethod")(start),
    inProcessSandbox(),
  );
  expect(results[0].fault).toContain("“?”");
});
