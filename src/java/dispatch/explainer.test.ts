// Why each method ran, what would run under another mechanism, and Java's methods in a flow.
import { describe, expect, test } from "vitest";
import { typeErrors } from "../../compiler/testing/harness";
import { MECHANISM_NAMES, mechanismOf, traitsOf } from "../../mechanisms";
import { explainVerdict } from "../../mechanisms/explain";
import { callTree } from "../../replay/call-tree";
import { messageSentence, messagesOf } from "../../replay/messages";
import { narrate } from "../../replay/narration";
import { objectsAt } from "../../replay/objects";
import { compiledJava, ran } from "../testing/java";

async function sentences(java) {
  const run = await ran(compiledJava(java));
  const frames = [...new Set(run.steps.flatMap(({ frame }) => frame ?? []))];
  const verdicts = frames.flatMap(({ call, selection }) =>
    selection.verdicts.map((_, at) => explainVerdict(call, selection, at)),
  );
  return [...run.steps.map((step) => narrate(step, run)), ...verdicts];
}

test("Objects marks a field that a method changed, and none that construction set", async () => {
  const java = `class A { int x = 1; A() {} } class B extends A { int y = 2; B() {} void f() { x = 3; } }
    B b = new B(); b.f();`;
  const run = await ran(compiledJava(java));
  const returned = run.steps.findLast(
    ({ kind, frame }) => kind === "return" && frame.call.operation.name === "f",
  );
  const [{ fields }] = objectsAt(run, returned.index).boxes;
  expect(fields.map(({ name, was }) => [name, was])).toEqual([
    ["x", "1"],
    ["y", undefined],
  ]);
});

describe("Why", () => {
  test("names the phase, and what each other overload lacks", async () => {
    const java =
      "void f(long n) {} void f(double n) {} void f(Integer n) {} void f(int... n) {} void f(char c) {} int i = 1; f(i);";
    expect(await sentences(java)).toEqual(
      expect.arrayContaining([
        "The compiler binds f(long) in phase 1, which allows subtypes and widening: int widens to long. It is more specific than f(double).",
        "f(Integer) would need boxing or unboxing, which only phase 2 allows, and phase 1 has found a method already.",
        "f(int...) would need varargs, which only phase 3 allows, and phase 1 has found a method already.",
        "i has the static type int, so f(char) does not apply.",
      ]),
    );
  });

  test("tells overriding from overloading, hiding and private methods", async () => {
    const java = `class A { String name = "a"; void f(A x) { p(); } static void s() {} private void p() {} }
      class B extends A { String name = "b"; void f(A x) { super.f(x); } void f(B x) {} static void s() {} void p() {} }
      A a = new B(); a.f(new B()); a.s(); String name = a.name;`;
    expect(await sentences(java)).toEqual(
      expect.arrayContaining([
        "In the run a is a B, which overrides A.f(A), so B.f(A) runs.",
        "B.f(B) overloads and does not override, and the compiler cannot see it on an A.",
        "With super the object's own class has no say, so A.f(A) runs.",
        "B.p() is another method of the same name, since a private one cannot be overridden.",
        "B.s() only hides it: a static method goes by the static type.",
        expect.stringMatching(
          /^a has the static type A\. So a\.name is A's field, even where the object is a B/,
        ),
      ]),
    );
  });

  test("does not say that the library called a lambda which the program calls itself", async () => {
    const said = await sentences('Supplier<String> word = () -> "x"; word.get();');
    expect(said).toContain(
      "The lambda on line 1 implements Supplier.get(), so it runs when that is called.",
    );
    expect(said.join()).not.toContain("library");
  });

  test("keeps the case of a variable that starts a sentence", async () => {
    const java =
      "class A { static void f(int n) {} } class B extends A { void f() {} } A a = new A(); a.f(1);";
    expect(await sentences(java)).toContain("a is not a B, so B.f() is out of the question.");
  });

  test("follows a constructor chain into an override", async () => {
    const run = await ran(
      compiledJava(
        "class A { A() { f(); } void f() {} } class B extends A { int n = 1; B() { this(2); } B(int m) {} void f() {} } new B();",
      ),
    );
    expect(
      [...callTree(run)]
        .filter((line) => line.includes("because:"))
        .map((line) => line.replace(/ +because: +/, "")),
    ).toEqual([
      "The program starts in Main.main(String[]).",
      "new runs B(), which starts by constructing its A part.",
      "this(...) hands over to B(int) first, and the fields' initializers run only there.",
      "No super(...) is written, so the compiler's own super() runs A(). The A part is built first, while the subclass's fields are still 0, false or null.",
      "In the run this is a B, which overrides A.f(), so B.f() runs.",
    ]);
  });

  test("explains a call that the library answers, and one that it makes", async () => {
    const java =
      'class P { boolean equals(P p) { return true; } public String toString() { return "p"; } } Object o = new P(); System.out.println(o.equals(new P()) + "" + o);';
    expect(await sentences(java)).toEqual(
      expect.arrayContaining([
        "In the run o is a P, which inherits Object.equals(Object) and does not override it, so that runs.",
        "P.equals(P) overloads and does not override, and the compiler cannot see it on an Object.",
        "Java's library calls toString on a P, so P.toString() runs.",
      ]),
    );
  });
});

const VISITOR = `interface Shape { String accept(Namer namer); }
class Circle implements Shape { int size; Circle(int size) { this.size = size; } public String accept(Namer namer) { return namer.name(this); } }
class Disc extends Circle { Disc() { super(9); } }
class Namer {
  String name(Shape shape) { return "shape"; }
  String name(Circle circle) { return "circle " + circle.size; }
}`;
const DRIVER =
  "\nfor (Shape shape : new Shape[] { new Circle(1), new Disc() }) System.out.println(new Namer().name(shape));";

test("each step has its line of Java and of TypeScript, and the diagram has each call", async () => {
  const run = await ran(
    compiledJava(`${VISITOR}\nSystem.out.print(new Circle(2).accept(new Namer()));`),
  );
  const code = run.compiled.program.text.split("\n");
  const choices = run.steps.filter(({ kind }) => kind === "choice").slice(2);
  expect(choices.map(({ source, line }) => [source.line, code[line - 1].trim()])).toEqual([
    [2, "accept(namer: Namer): string {"],
    [6, "nameCircle(circle: Circle): string {"],
  ]);
  expect(
    messagesOf(run, () => true)
      .filter(({ kind }) => kind === "call")
      .map(messageSentence),
  ).toEqual([
    "Main calls new Circle(int) on Circle #1: runs Circle(int)",
    "Main calls Circle.accept(Namer) on Circle #1 with Namer #2: runs Circle.accept(Namer)",
    "Circle #1 calls Namer.name(Circle) on Namer #2 with Circle #1: runs Namer.name(Circle)",
  ]);
});

describe("under another mechanism", () => {
  const tried = (java, mechanisms) => compiledJava(java, { javaRun: { mechanisms } });

  test("a verdict names the family's own position, though a primitive has no say", () => {
    const java = `class A {} class B extends A {}
      class M { static void f(int n, A a) {} static void f(int n, B b) {} }`;
    const { operations, hierarchy } = tried(java, { f: "multimethod" }).definitions;
    const operation = operations.get("f");
    const types = ["number", "A"];
    const call = { operation, hierarchy, staticTypes: types, runTimeTypes: types, running: [] };
    expect(mechanismOf(operation).select(call).verdicts).toEqual([
      { kind: "chosen" },
      { kind: "no-fit", positions: [1] },
    ]);
  });
  const byClass = ["circle 1", "circle 9"];
  const PRINTS = {
    overload: ["shape", "shape"],
    virtual: ["shape", "shape"],
    instanceof: ["shape", "shape"],
    "exact-map": ["circle 1"],
  };

  const withRules = MECHANISM_NAMES.filter((mechanism) => traitsOf({ mechanism }).rule);

  test.each(withRules)("%s runs what the core's own mechanism chooses", async (mechanism) => {
    const compiled = tried(VISITOR + DRIVER, { name: mechanism });
    const run = await ran(compiled);
    expect([run.lines, typeErrors([compiled.program.text])]).toEqual([
      PRINTS[mechanism] ?? byClass,
      [],
    ]);
    expect(run.failure?.message).toBe(
      mechanism === "exact-map" ? "There is no method for name(Namer, Disc)." : undefined,
    );
    for (const { frame } of run.steps.filter(({ kind }) => kind === "choice"))
      expect(frame.selection.outcome).toEqual({ kind: "method", method: frame.method });
  });

  test("the equals trap goes, and the run says that it is not Java's", async () => {
    const compiled = tried(
      'class P { boolean equals(P p) { return true; } } Object a = new P(), b = new P(); System.out.println(a.equals(b) + " " + a.equals(1));',
      { equals: "multimethod" },
    );
    expect([(await ran(compiled)).printed, compiled.problems.map(({ code }) => code)]).toEqual([
      "true false\n",
      ["what-if"],
    ]);
  });

  test("what it cannot express is refused by name, with no warning about a run", () => {
    const compiled = tried("interface F { void f(Object o); } F f = o -> {}; f.f(1);", {
      f: "multimethod",
    });
    expect(compiled.problems).toMatchObject([
      { code: "cannot-express", message: expect.stringContaining("a lambda") },
    ]);
  });
});

test("the table goes by Java's rules, or by the mechanism that is tried", () => {
  const winner = (mechanisms, staticType) => {
    const { operations, hierarchy } = compiledJava(VISITOR, {
      javaRun: { mechanisms },
    }).definitions;
    const operation = operations.get("name");
    const call = {
      operation,
      hierarchy,
      staticTypes: ["Namer", staticType],
      runTimeTypes: ["Namer", "Disc"],
      running: [],
    };
    return operation.methods[mechanismOf(operation).select(call).outcome.method].label;
  };
  expect([
    winner({}, "Shape"),
    winner({}, "Circle"),
    winner({ name: "multimethod" }, "Shape"),
  ]).toEqual(["Namer.name(Shape)", "Namer.name(Circle)", "Namer.name(Circle)"]);
});

test("a flow makes Java's objects, and calls its methods by the wire's static type", async () => {
  const flow = (type, size) =>
    compiledJava(VISITOR, {
      nodes: [
        { id: "namer", kind: "source", items: [{ $type: "Namer" }] },
        { id: "shapes", kind: "source", type, items: [{ $type: "Circle", size }] },
        { id: "name", kind: "call", operation: "name" },
        { id: "out", kind: "monitor" },
      ],
      wires: [
        { from: "namer", to: "name.self" },
        { from: "shapes", to: "name.shape" },
        { from: "name", to: "out" },
      ],
    });
  const runs = await Promise.all(
    [flow("Shape", 3), flow("Circle", 3), flow("Circle", 3.5)].map((each) => ran(each)),
  );
  expect(runs.map(({ lines, failure }) => lines[0] ?? failure.message)).toEqual([
    "shape",
    "circle 3",
    expect.stringContaining("whole number"),
  ]);
  expect(runs[1].stepsAt.get("name").some(({ kind }) => kind === "choice")).toBe(true);
  expect(typeErrors([runs[1].compiled.program.text])).toEqual([]);
});
