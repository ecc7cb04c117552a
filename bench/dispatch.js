// Two arguments, 8 classes under 4 parents, a method for each pair of parents.
import arrows from "@arrows/multimethod";
import { defmulti } from "@thi.ng/defmulti";
import typed from "typed-function";
import { operation, type } from "./dist/core.js";
import {
  againstTarget,
  asStatements,
  compiled,
  mapValues,
  median,
  note,
  sideBySide,
} from "./measure.js";

const PARENTS = ["A", "B", "C", "D"];
const CLASSES = PARENTS.flatMap((parent) => [`${parent}1`, `${parent}2`]);
const METHODS = PARENTS.flatMap((a, i) => PARENTS.map((b, j) => ({ a, b, result: 4 * i + j })));
const BUILDS = 9;
const CALLS = 200_000;
const picks = Array.from({ length: CALLS + 1 }, () => Math.floor(Math.random() * CLASSES.length));

/**
 * Each contender is compiled apart, with classes and a loop of its own, so that none spoils
 * another's inline caches.
 */
function contender(definitions, libraries = {}) {
  // The comment keeps V8 from reusing the code of an earlier build.
  const source = `${definitions} // ${Math.random()}
    const classes = [${CLASSES}];
    const values = picks.map((pick) => new classes[pick]());
    return () => {
      let sum = 0;
      for (let i = 0; i < ${CALLS}; i++) sum += meet(values[i], values[i + 1]);
      return sum;
    };`;
  return new Function("picks", ...Object.keys(libraries), source)(
    picks,
    ...Object.values(libraries),
  );
}

function emitted(mechanism) {
  const types = [
    type("abstract Thing"),
    ...PARENTS.map((name) => type(`abstract ${name}: Thing`)),
    ...CLASSES.map((name) => type(`${name}: ${name[0]}`)),
  ];
  const methods = Object.fromEntries(
    METHODS.map(({ a, b, result }) => [`${a} × ${b}`, `return ${result};`]),
  );
  const meet = operation("meet", { a: "Thing", b: "Thing" }, "number", methods, { mechanism });
  return contender(asStatements(compiled({ types, operations: [meet] })));
}

const each = (list, write) => list.map(write).join("\n");

function classes(members = () => "", leafMembers = () => "") {
  return `class Thing {}
    ${each(PARENTS, (name) => `class ${name} extends Thing { ${members(name)} }`)}
    ${each(CLASSES, (name) => `class ${name} extends ${name[0]} { ${leafMembers(name)} }`)}`;
}

/**
 * The pattern as the books have it: the first visitor holds the second argument, and hands on to
 * one that holds the first. `visited` are the types with an `accept` of their own. For these
 * methods the parents are enough.
 */
function handWrittenVisitor(visited) {
  const result = (a, b) => METHODS.find((method) => method.a === a && method.b === b[0]).result;
  const visitor = (a) => `class After${a} {
    constructor(first) { this.first = first; }
    ${each(visited, (b) => `visit${b}(second) { return ${result(a, b)}; }`)}
  }`;
  const accept = (name) =>
    visited.includes(name) ? `accept(visitor) { return visitor.visit${name}(this); }` : "";
  const firstVisit = (a) =>
    `visit${a}(first) { return this.second.accept(new After${a[0]}(first)); }`;
  return contender(`${classes(accept, accept)}
    ${each(PARENTS, visitor)}
    class First {
      constructor(second) { this.second = second; }
      ${each(visited, firstVisit)}
    }
    const meet = (a, b) => a.accept(new First(b));`);
}

/**
 * Two virtual calls and no visitor objects. It needs the operation inside the classes, so it is
 * only a yardstick.
 */
function bareDoubleDispatch() {
  const members = (name) => `accept(other) { return other.visit${name}(this); }
    ${each(
      METHODS.filter(({ b }) => b === name),
      ({ a, result }) => `visit${a}(a) { return ${result}; }`,
    )}`;
  return contender(`${classes(members)} const meet = (a, b) => a.accept(b);`);
}

function peers() {
  const addType = (name) =>
    `typed.addType({ name: "${name}", test: (x) => x instanceof ${name} });`;
  const signature = ({ a, b, result }) => `"${a}, ${b}": (a, b) => ${result},`;
  const method = ({ a, b, result }) => `method([${a}, ${b}], (a, b) => ${result}),`;
  return {
    "typed-function": contender(
      `${classes()}
      ${each(PARENTS, addType)}
      const meet = typed({ ${each(METHODS, signature)} });`,
      { typed: typed.create() },
    ),
    "@thi.ng/defmulti": contender(
      `${classes((name) => `get tag() { return "${name}"; }`)}
      const meet = defmulti((a, b) => a.tag + b.tag);
      ${each(METHODS, ({ a, b, result }) => `meet.add("${a}${b}", (a, b) => ${result});`)}`,
      { defmulti },
    ),
    "@arrows/multimethod": contender(
      `${classes()}
      const meet = multi(${each(METHODS, method)});`,
      { multi: arrows.multi, method: arrows.method },
    ),
  };
}

/**
 * V8's caches collide by chance, and stay so for the life of a class. So the contenders are built
 * anew several times.
 */
async function medianTimes() {
  const builds = [];
  for (let build = 0; build < BUILDS; build++) {
    const contenders = {
      ...Object.fromEntries(
        ["multimethod", "visitor", "switch"].map((name) => [name, emitted(name)]),
      ),
      "hand-written visitor": handWrittenVisitor(PARENTS),
      "the same with accept in every class": handWrittenVisitor(CLASSES),
      "bare double dispatch": bareDoubleDispatch(),
      ...peers(),
    };
    builds.push(await sideBySide(contenders, { rounds: 9 }));
  }
  return mapValues(builds[0], (_, name) => median(builds.map((times) => times[name])));
}

export default async function dispatch() {
  const times = await medianTimes();
  const fastest = Math.min(...Object.keys(peers()).map((name) => times[name]));
  againstTarget("multimethod, times as fast as the fastest library", fastest / times.multimethod, {
    atLeast: 1.3,
  });
  for (const [name, yardstick] of [
    ["visitor", "the same with accept in every class"],
    ["switch", "hand-written visitor"],
  ])
    againstTarget(`${name}, times a hand-written visitor's time`, times[name] / times[yardstick], {
      atMost: 1.15,
    });
  const nanoseconds = mapValues(times, (ms) => (ms * 1e6) / CALLS);
  note("one call", nanoseconds, "ns");
}
