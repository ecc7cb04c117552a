import { describe, expect, test } from "vitest";
import { compiled, outcome } from "../compiler/testing/harness";
import {
  call,
  chain,
  operation,
  script,
  SHAPES,
  source,
  type,
  value,
  wires,
} from "../compiler/testing/shorthand";
import { MECHANISM_NAMES, MECHANISMS } from "./index";

const EXPRESSIONS = [
  type("abstract Expression"),
  type("Constant: Expression", { value: 0 }),
  type("Sum: Expression", { left: ["Expression"], right: ["Expression"] }),
];
const sum = (left, right) => value("Sum", { left, right });
const constant = (number) => value("Constant", { value: number });

const PETS = [
  type("Pet", { name: "pet" }),
  type("Pup: Pet", { friend: ["Pet?"] }),
  type("Runt: Pup"),
];
const tag = operation(
  "tag",
  { p: "Object" },
  "string",
  { Object: 'return "object";', Pet: 'return "pet";', Pup: 'return "pup";' },
  { mechanism: "overload" },
);

function withBody(body, mechanism = "multimethod") {
  return {
    types: SHAPES,
    operations: [
      operation(
        "describe",
        { shape: "Shape" },
        "string",
        { Circle: body, Shape: 'return "shape";' },
        { mechanism },
      ),
    ],
    ...chain(source("in", value("Circle")), call("go", "describe")),
  };
}

/** The lines that a script prints, and then the failure if there is one. */
async function printedBy(body, ...operations) {
  const { lines, failure, problems } = await outcome({
    types: PETS,
    operations,
    nodes: [script("main", body)],
  });
  return [
    ...lines,
    ...(failure ? [failure] : []),
    ...problems.filter(({ severity }) => severity === "error").map(({ code }) => code),
  ];
}

describe.each(MECHANISM_NAMES)("under %s a body", (mechanism) => {
  const own = (name, params, returns, methods) =>
    operation(name, params, returns, methods, { mechanism });
  const isStatic = MECHANISMS.get(mechanism).goesBy !== "run-time";
  const goesOn = mechanism !== "exact-map";

  test("keeps the line breaks of its template literals, and may hold comments, closures and type tests", async () => {
    const body =
      "// note\nconst pair = { shape };\nconst size = function () { return shape.radius; };\nconsole.log(pair.shape instanceof Rectangle, size());\nreturn `a\n  b\nc`; // end";
    expect((await outcome(withBody(body, mechanism))).lines).toEqual(["false 1", "a\n  b\nc"]);
  });

  test("may reassign its parameter", async () => {
    expect(
      (await outcome(withBody("shape = new Circle(5);\nreturn String(shape.radius);", mechanism)))
        .lines,
    ).toEqual(["5"]);
  });

  test("calls other operations, and itself, with the static types of its arguments", async () => {
    const methods = {
      Constant: "return e.value;",
      Sum: "return [e.left, e.right].map(evaluate).reduce((a, b) => a + b);",
      Expression: "return 100;",
    };
    const { lines } = await outcome({
      types: EXPRESSIONS,
      operations: [own("evaluate", { e: "Expression" }, "number", methods)],
      ...chain(
        source("in", sum(constant(1), sum(constant(2), constant(3)))),
        call("go", "evaluate"),
      ),
    });
    expect(lines).toEqual([mechanism === "overload" ? "200" : "6"]);
  });

  test("goes on with next(), which fails when nothing is left", async () => {
    const result = await outcome(withBody('return "circle, " + next();', mechanism));
    expect(result.lines.concat(result.failure ?? [])).toEqual([
      goesOn ? "circle, shape" : "no method for describe(Circle)",
    ]);
  });

  test("says this for its first parameter, even where a local has that parameter's name", async () => {
    const name = own("name", { pet: "Pet" }, "string", {
      Pup: "return [1].map((pet) => `${tag(this)} ${this.name} ${pet}`).join();",
      Pet: "return tag(this);",
    });
    expect(
      await printedBy("console.log(new Pup().name, name(new Pup()), name(new Pet()));", name, tag),
    ).toEqual(["pet pup pet 1 pet"]);
  });

  test("calls with a dot, after ?. too, and keeps the comments among the arguments", async () => {
    const greet = own("greet", { pet: "Pet", word: "string" }, "string", {
      "Pup × string": "return `${word}, pup`;",
      "Pet × string": "return `${word}, pet`;",
    });
    const body = `const pup = new Pup("a", new Pet())
      greet(pup as Pet, "no semicolon above")
      console.log(pup // the receiver
        .greet(
          "hi", // the word
        ));
      console.log(greet(/* who */ pup, "yo"), pup.friend?.greet("hey").length, new Pup().friend?.greet("no").length);`;
    expect(await printedBy(body, greet)).toEqual(["hi, pup", "yo, pup 8 undefined"]);
    const { text } = compiled({
      types: PETS,
      operations: [greet],
      nodes: [script("main", body)],
    }).program;
    for (const comment of ["// the receiver", "// the word", "/* who */"])
      expect(text).toContain(comment);
  });

  test.runIf(goesOn)(
    "passes new arguments to the same next method, with next and with super",
    async () => {
      const tick = own("tick", { pet: "Pet", n: "number" }, "string", {
        "Runt × number": 'return next(new Pup("other"), n * 2);',
        "Pup × number": "return `${this.name}: ${super.tick(n + 1)}, ${next()}, ${[0].map(next)}`;",
        "Pet × number": "return `${pet.name} ${n}`;",
      });
      expect(await printedBy("console.log(new Runt().tick(5));", tick)).toEqual([
        "other: other 11, other 10, other 10",
      ]);
    },
  );

  test.runIf(goesOn)("does not choose again by the arguments that it passes on", async () => {
    const meet = own("meet", { pet: "Pet", other: "Pet" }, "string", {
      "Runt × Pet": "return `runt, ${next(pet, new Pup())}`;",
      "Pup × Pup": 'return "two pups";',
      "Pet × Pet": "return `two pets, ${other instanceof Pup}`;",
    });
    expect(await printedBy("console.log(meet(new Runt(), new Pet()));", meet)).toEqual([
      "runt, two pets, true",
    ]);
  });

  test("calls another operation through super only if that is virtual", async () => {
    const speak = own("speak", { pet: "Pet" }, "string", {
      Pup: 'return "yip";',
      Pet: 'return "...";',
    });
    const ask = own("ask", { pet: "Pet" }, "string", {
      Pup: "return super.speak();",
      Pet: 'return "";',
    });
    const parts = {
      types: PETS,
      operations: [speak, ask],
      ...chain(source("in", value("Pup")), call("go", "ask")),
    };
    const { lines, codes } = await outcome(parts);
    expect(mechanism === "virtual" ? lines : codes[0]).toEqual(
      mechanism === "virtual" ? ["..."] : "cannot-express",
    );
  });

  test("may return nothing, and its call node then has no output", async () => {
    const wave = own("wave", { pet: "Pet" }, "void", {
      Pup: `console.log("wags");${goesOn ? "\nnext();" : ""}`,
      Pet: 'if (pet.name === "") return;\nconsole.log("waves");',
    });
    const parts = {
      types: PETS,
      operations: [wave],
      nodes: [source("in", value("Pup")), call("go", "wave")],
      wires: wires("in > go"),
    };
    expect((await outcome(parts)).lines).toEqual(goesOn ? ["wags", "waves"] : ["wags"]);
    expect(
      compiled(parts)
        .graph.nodes.get("go")
        .outputs.map(({ name }) => name),
    ).toEqual(["failed"]);
  });

  test("may have no parameters, unless it needs a receiver, and may have eight", async () => {
    const none = {
      name: "answer",
      params: [],
      returns: "number",
      mechanism,
      methods: [{ on: [], body: "return 42;" }],
    };
    const { lines, codes } = await outcome({ operations: [none], ...chain(call("go", "answer")) });
    expect([...lines, ...codes]).toEqual([mechanism === "virtual" ? "cannot-express" : "42"]);
    const params = Object.fromEntries(
      [..."abcdefgh"].map((name, at) => [name, at % 7 === 0 ? "Pet" : "number"]),
    );
    const on = (last) => ["Pet", ...Array(6).fill("number"), last].join(" × ");
    const wide = own("wide", params, "string", {
      [on("Pup")]: "return `pup ${g}`;",
      [on("Pet")]: 'return "pet";',
    });
    expect(
      await printedBy("console.log(wide(new Pet(), 1, 2, 3, 4, 5, 6, new Pup()));", wide),
    ).toEqual(["pup 6"]);
  });

  test("may narrow its result, which a call has as far as its static types make sure of that method", async () => {
    const copy = own("copy", { pet: "Pet" }, "Pet", {
      Pup: "return new Pup();",
      Runt: "return new Runt();",
      Pet: "return new Pet();",
    });
    copy.methods[0].returns = copy.methods[1].returns = "Pup";
    const body =
      "const pet: Pet = new Pup();\nconsole.log(tag(new Pup().copy()), tag(pet.copy()), [new Pup()].map(copy).map(tag)[0]);";
    expect(await printedBy(body, copy, tag)).toEqual(["pup pet pup"]);
    const flow = chain(source("in", value("Pup")), call("go", "copy"), call("name", "tag"));
    expect((await outcome({ types: PETS, operations: [copy, tag], ...flow })).lines).toEqual([
      "pup",
    ]);
  });

  test.runIf(goesOn)("gets the next method's narrower result from super", async () => {
    const copy = own("copy", { pet: "Pet" }, "Pet", {
      Runt: "return super.copy();",
      Pup: "return this;",
      Pet: "return this;",
    });
    copy.methods[0].returns = copy.methods[1].returns = "Pup";
    const { lines, problems } = await outcome({
      types: PETS,
      operations: [copy, tag],
      nodes: [script("main", "console.log(tag(new Runt().copy()));")],
    });
    expect([lines, problems]).toEqual([["pup"], []]);
  });

  test("may set a generic field, and keep this in a list", async () => {
    const box = type("Box", { item: ["T"] }, { params: [{ name: "T" }] });
    const put = {
      ...own("put", { box: "Box<T>", item: "T" }, "void", { "Box<T> × T": "this.item = item;" }),
      typeParams: [{ name: "T" }],
    };
    const pair = own("pair", { pet: "Pet" }, "Pet[]", {
      Pet: "const all = [this];\nall.push(new Pup());\nreturn all;",
    });
    const body =
      "const box = new Box<Pet>(new Pet());\nbox.put(new Pet().pair()[1]!);\nconsole.log(box.item instanceof Pup);";
    if (mechanism === "exact-map") put.methods[0].on[1] = "Pup";
    const { lines } = await outcome({
      types: [...PETS, box],
      operations: [put, pair],
      nodes: [script("main", body)],
    });
    expect(lines).toEqual(["true"]);
  });

  test("takes null for a T? beside its receiver, and gives it back", async () => {
    const or = own("or", { pet: "Pet", other: "Pet?", age: "number?" }, "Pet?", {
      "Pet × Pet? × number?": "return age === null ? other : pet;",
    });
    const body =
      'const pet = new Pet("a");\nconsole.log(or(pet, null, null), or(pet, new Pup("b"), null)?.name, or(pet, null, 1)?.name);';
    expect(await printedBy(body, or)).toEqual(["null b a"]);
  });

  test.runIf(mechanism !== "virtual")(
    "sends null to the method on the parameter's own T?",
    async () => {
      const name = own("name", { pet: "Pet?" }, "string", {
        Pup: 'return "pup";',
        "Pet?": 'return pet?.name ?? "nobody";',
      });
      const { lines, codes } = await outcome({
        types: PETS,
        operations: [name],
        ...chain(
          { ...source("in", value("Pup"), value("Pet"), null), type: "Pet?" },
          call("go", "name"),
        ),
      });
      if (mechanism === "exact-map") expect(codes).toEqual(["cannot-express"]);
      else expect(lines).toEqual([isStatic ? "pet" : "pup", "pet", "nobody"]);
    },
  );

  test.runIf(mechanism !== "virtual" && goesOn)("tells a number from null", async () => {
    const half = own("half", { n: "number?" }, "string", {
      number: "return `${n / 2}`;",
      "number?": 'return "none";',
    });
    expect(await printedBy("console.log(half(4), half(null));", half)).toEqual(["2 none"]);
  });
});

test("a variable that starts as a copy of a copy of this takes another object later", async () => {
  const body = "const a = this;\nlet b = a;\nb = new Pup();\nreturn b.name;";
  const operations = [
    operation("swap", { p: "Pet" }, "string", { Pet: body }, { mechanism: "virtual" }),
  ];
  const nodes = [script("main", "console.log(swap(new Pet()));")];
  expect((await outcome({ types: PETS, operations, nodes })).lines).toEqual(["pet"]);
});

test("an optional chain goes on past a call, whatever stands ahead of its next link", async () => {
  const name = operation("title", { pet: "Pet" }, "string", { Pet: "return pet.name;" });
  const body = `const { friend } = new Pup();
    console.log(friend?.title() // e.g. [this]
      .length);
    console.log(friend?.title() /* a.b */ [0]);
    console.log(friend?.title()!.length);`;
  expect(await printedBy(body, name)).toEqual(["undefined", "undefined", "undefined"]);
});
