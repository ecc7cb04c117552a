// Programs about each of Java's own rules. A topic gives `classes`, `setup` lines for main, and
// `probes`: statements that print something, and that javac may refuse.
import { BOXES, condition, literal, number, PRIMITIVES, variable, variables } from "./values.js";

/** With the box's class, since `1` and `1L` print alike. */
const SHOW =
  "static void show(Object value) { " +
  'System.out.println(value.getClass().getSimpleName() + " " + ' +
  "(value instanceof Character c ? (Object) (int) c : value)); }";

const guarded = (statement) =>
  `try { ${statement} } catch (RuntimeException e) { System.out.println(e.getClass().getName()); }`;

function arithmetic(random) {
  const probe = () => {
    const value = random.chance(0.8) ? number(random, random.between(1, 3)) : condition(random, 1);
    return guarded(`show(${value});`);
  };
  const assignment = () => {
    const type = random.pick([...PRIMITIVES, ...BOXES, "Object", "Number"]);
    return guarded(`${type} v = ${number(random, random.between(0, 1))}; show(v);`);
  };
  return {
    members: [SHOW],
    setup: variables(random),
    probes: [...random.several(22, 22, probe), ...random.several(8, 8, assignment)],
  };
}

const PARAMS = [
  ...PRIMITIVES,
  "int",
  "long",
  "double",
  ...BOXES,
  "Object",
  "Object",
  "Number",
  "String",
  "Comparable<?>",
];

const OTHER_ARGUMENTS = [
  "null",
  '"text"',
  "new int[0]",
  "new Integer[0]",
  "new Object()",
  "anBoolean",
];

function overloads(random) {
  const signature = () => {
    const types = random.several(1, random.chance(0.6) ? 1 : 2, () => random.pick(PARAMS));
    return random.chance(0.25) ? types.with(-1, `${types.at(-1)}...`) : types;
  };
  const distinct = new Map(random.several(3, 8, signature).map((types) => [types.join(), types]));
  const members = [...distinct].map(([name, types]) => {
    const params = types.map((type, at) => `${type} p${at}`).join(", ");
    return `static String pick(${params}) { return "${name}"; }`;
  });
  const argument = () =>
    random.weighted([
      [6, () => variable(random)],
      [3, () => literal(random, random.pick(PRIMITIVES))],
      [1, () => random.pick(OTHER_ARGUMENTS)],
      [1, () => number(random, 1)],
    ])();
  const probes = random.several(24, 24, () => {
    const args = random.several(random.chance(0.1) ? 0 : 1, 2, argument);
    return guarded(`System.out.println(pick(${args.join(", ")}));`);
  });
  return { members, setup: variables(random), probes };
}

const CHAIN = ["A", "B", "C", "D"];

const ACCESS_LEVELS = ["private ", "", "protected ", "public "];

/** An expression that prints which part of a class has run, and gives `value`. */
const noteIn = (name, what, value) => `Main.note("${name} ${what}", ${value})`;

/** `access` holds each method's level in the classes above, since an override may only widen it. */
function chainMembers(random, name, parent, access) {
  const note = (what, value) => noteIn(name, what, value);
  const visible = (method) => {
    access[method] = Math.max(access[method] ?? 0, random.chance(0.5) ? 0 : random.between(0, 3));
    return ACCESS_LEVELS[access[method]];
  };
  const field = (what, modifiers) => {
    const text = `"${name}.${what}"`;
    return `${random.pick(modifiers)}String ${what} = ${random.pick([text, note(what, text)])};`;
  };
  const meet = () => {
    const type = random.pick(CHAIN);
    const asked = parent && random.chance(0.5) ? "super" : "other";
    return `String meet(${type} other) { return "${name}.meet " + ${asked}.ask(); }`;
  };
  // Every class has the members that are functions, and they are drawn after the shuffle.
  const isAlways = (member) => typeof member === "function";
  const members = [
    field("field", ["", "", "private ", "final "]),
    `static ${field("shared", ["", "final "])}`,
    `static { ${note("static block", '""')}; }`,
    `{ ${note("block", "who()")}; }`,
    () => `${visible("who")}String who() { return "${name}.who " + own${name}; }`,
    () => `${visible("kind")}static String kind() { return "${name}.kind"; }`,
    `String ask() { return "${name}.ask " + who() + " " + kind(); }`,
    meet(),
  ].filter((member) => !parent || isAlways(member) || random.chance(0.6));
  return random.shuffled(members).map((member) => (isAlways(member) ? member() : member));
}

function chainClass(random, name, parent, access) {
  const note = (what, value) => noteIn(name, what, value);
  const members = chainMembers(random, name, parent, access);
  const superCalls = ["", "super();", `super(${note("argument", '"x"')}.length());`];
  const superCall = parent ? random.pick(superCalls) : "";
  const firstCall = random.chance(0.3) ? "this(2);" : superCall;
  const constructors = [
    `${name}() { ${firstCall} ${note("()", random.pick(["who()", '""']))}; }`,
    `${name}(int n) { ${superCall} ${note("(int)", '"" + n')}; }`,
  ];
  return [
    `class ${name}${parent ? ` extends ${parent}` : ""} {`,
    `int own${name} = ${random.between(1, 9)};`,
    ...members,
    ...constructors,
    "}",
  ];
}

function hierarchy(random) {
  const access = {};
  const classes = CHAIN.flatMap((name, at) => chainClass(random, name, CHAIN[at - 1], access));
  const made = () =>
    `((${random.pick(CHAIN)}) new ${random.pick(CHAIN)}(${random.pick(["", "1"])}))`;
  const use = () =>
    random.pick([
      () => `${made()}.${random.pick(["field", "shared", "who()", "kind()", "ask()"])}`,
      () => `${made()}.meet(${made()})`,
      () => `${random.pick(CHAIN)}.${random.pick(["shared", "kind()", "who()"])}`,
    ])();
  const members = [
    "static String note(String what, String value) { " +
      'System.out.println(what + ": " + value); return value; }',
  ];
  return {
    classes,
    members,
    probes: random.several(10, 10, () => guarded(`System.out.println(${use()});`)),
  };
}

function decimal(random) {
  const digits = random.several(1, random.pick([2, 5, 17]), () => random.between(0, 9)).join("");
  const powerOfTwo = () => `(1L << ${random.between(0, 62)})`;
  return random.pick([
    () => `${random.pick(["", "-"])}${random.between(1, 9)}.${digits}e${random.between(-12, 24)}`,
    () => `${random.between(1, 9)}.${digits}e${random.between(-300, 300)}`,
    () => `${random.between(0, 999)}.${digits}`,
    () => `(${random.between(1, 999)}.0 / ${random.between(1, 64)})`,
    () => `((double) ${powerOfTwo()} ${random.pick(["*", "/"])} ${powerOfTwo()})`,
  ])();
}

function formatting(random) {
  const width = () => random.pick(["", "", "9", "-12", "014"]);
  const precision = () => random.pick(["", ".0", ".1", ".2", ".12"]);
  const oneOf = (...choices) => random.pick(choices);
  const formatted = () =>
    random.pick([
      () => [`%${oneOf("", ",", "+", "(")}${width()}${precision()}f`, decimal(random)],
      () => [`%${oneOf("", ".2", ".0", "15.4")}${oneOf("e", "E")}`, decimal(random)],
      () => [`%${oneOf("", ",", "+")}${width()}d`, number(random, 0)],
      () => [`%${width()}${oneOf("x", "X", "o")}`, number(random, 0)],
      () => [`%${oneOf("", "8", "-8", ".2")}${oneOf("s", "S", "b")}`, number(random, 0)],
    ])();
  const conversions = 'd + " " + (float) d + " " + (long) d + " " + (float) (long) d';
  const print = () => `{ double d = ${decimal(random)}; System.out.println(${conversions}); }`;
  const printf = () => {
    const [pattern, value] = formatted();
    return guarded(`System.out.printf("[${pattern}]%n", ${value});`);
  };
  return {
    setup: variables(random),
    probes: [...random.several(20, 20, print), ...random.several(20, 20, printf)],
  };
}

function tables(random) {
  const isText = random.chance(0.5);
  const key = () =>
    isText
      ? `"${random.between(0, 60).toString(36)}k${random.between(0, 2)}"`
      : String(random.between(-20, 40) * random.pick([1, 1, 16, 65_537]));
  const kind = random.pick(["HashMap", "HashMap", "LinkedHashMap", "TreeMap"]);
  const capacity = kind === "HashMap" ? random.pick(["", "", "1", "5", "100"]) : "";
  const type = isText ? "String" : "Integer";
  const change = () =>
    random.weighted([
      [5, `map.put(${key()}, 1);`],
      [2, `map.merge(${key()}, 1, Integer::sum);`],
      [2, `map.computeIfAbsent(${key()}, k -> 2);`],
      [2, `map.remove(${key()});`],
    ]);
  const shown = () =>
    random.pick([
      "map",
      "new java.util.HashSet<>(map.keySet())",
      "new java.util.HashMap<>(map)",
      "new java.util.PriorityQueue<>(map.keySet())",
    ]);
  const probes = random.several(
    10,
    10,
    () => `${random.several(2, 8, change).join(" ")} System.out.println(${shown()});`,
  );
  return {
    setup: [`java.util.Map<${type}, Integer> map = new java.util.${kind}<>(${capacity});`],
    probes,
  };
}

export const TOPICS = { arithmetic, overloads, hierarchy, formatting, tables };
