// What ten times the playground costs.
import {
  call,
  compile,
  loadJava,
  loadPlayground,
  monitor,
  operation,
  source,
  type,
  value,
  wires,
} from "./dist/core.js";
import { againstTarget, note, sideBySide } from "./measure.js";

/** Rows of a source, two maps and a monitor. */
export function manyNodes(count) {
  const rows = Array.from({ length: count / 4 }, (_, row) => row);
  const stage = (id, body) => ({ id, kind: "map", returns: "number", body });
  return {
    nodes: rows.flatMap((row) =>
      [
        source(`s${row}`, row, row + 1),
        stage(`a${row}`, `return item + ${row};`),
        stage(`b${row}`, `return item * ${row};`),
        monitor(`m${row}`),
      ].map((node, column) => ({
        ...node,
        position: { x: (row % 5) * 1400 + column * 340, y: Math.floor(row / 5) * 170 },
      })),
    ),
    wires: wires(...rows.map((row) => `s${row} > a${row} > b${row} > m${row}`)),
  };
}

/**
 * Two arguments over a fifth as many classes as methods, so that the combinations grow a
 * hundredfold.
 */
export function manyMethods(count) {
  const classes = Array.from({ length: count / 5 }, (_, at) => `Kind${at}`);
  const methods = Array.from({ length: count }, (_, at) => {
    const [first, lap] = [at % classes.length, Math.floor(at / classes.length)];
    return [
      `${classes[first]} × ${lap === 0 ? "Thing" : classes[(first + lap) % classes.length]}`,
      `return ${at};`,
    ];
  });
  return {
    types: [type("abstract Thing"), ...classes.map((name) => type(`${name}: Thing`))],
    operations: [
      operation("meet", { a: "Thing", b: "Thing" }, "number", Object.fromEntries(methods)),
    ],
    nodes: [
      { ...source("things", value("Kind0")), type: "Thing" },
      call("meet", "meet"),
      monitor("out"),
    ],
    wires: wires("things > meet.a", "things > meet.b > out"),
  };
}

/** Families of a shape, a subclass and a visitor, at twenty lines each. */
export function manyLinesOfJava(count) {
  const family = (n) => `interface Shape${n} { double area(); String accept(Namer${n} namer); }
class Box${n} implements Shape${n} {
    private final double side;
    Box${n}(double side) { this.side = side; }
    public double area() { return side * side; }
    public String accept(Namer${n} namer) { return namer.name(this); }
}
class Cube${n} extends Box${n} {
    Cube${n}() { super(${n}); }
    @Override public double area() { return 6 * super.area(); }
}
class Namer${n} {
    String name(Shape${n} shape) { return "shape"; }
    String name(Box${n} box) { return "box of " + box.area(); }
    static void show() {
        java.util.List<Shape${n}> all = java.util.List.of(new Box${n}(2), new Cube${n}());
        all.forEach(shape -> System.out.println(shape.accept(new Namer${n}())));
    }
}
`;
  const numbers = Array.from({ length: count / 20 }, (_, n) => n);
  return {
    java: [
      {
        name: "Main.java",
        text: numbers.map(family).join("") + numbers.map((n) => `Namer${n}.show();\n`).join(""),
      },
    ],
  };
}

async function tenfold(label, [small, large], make, work, atMost) {
  const contenders = [small, large].map((count) => {
    const playground = loadPlayground({ format: 1, ...make(count) });
    return [count, () => work(playground)];
  });
  const times = await sideBySide(Object.fromEntries(contenders), { rounds: 21, checks: false });
  againstTarget(`${label}: ${large} against ${small}`, times[large] / times[small], { atMost });
  note(label, times, "ms");
}

export default async function scaling() {
  await tenfold("compiling nodes", [200, 2000], manyNodes, compile, 15);
  await tenfold("loading nodes", [200, 2000], manyNodes, loadPlayground, 15);
  await loadJava();
  await tenfold("compiling lines of Java", [200, 2000], manyLinesOfJava, compile, 15);
  await tenfold("analysing methods", [50, 500], manyMethods, compile, 100);
}
