// Programs about each of Java's own rules. A topic gives `classes`, `setup` lines for main, and
// `trials`, which javac may refuse.
import { BOXES, condition, literal, number, PRIMITIVES, variable, variables } from "./values.js";

/** With the box's class, since `1` and `1L` print alike. */
const SHOW = `static void show(Object value) { System.out.println(value.getClass().getSimpleName() + " " + (value instanceof Character c ? (Object) (int) c : value)); }`;

const guarded = (statement) =>
  `try { ${statement} } catch (RuntimeException e) { System.out.println(e.getClass().getName()); }`;

function arithmetic(random) {
  const trial = () =>
    guarded(
      `show(${random.chance(0.8) ? number(random, random.between(1, 3)) : condition(random, 1)});`,
    );
  const assignment = () =>
    guarded(
      `${random.pick([...PRIMITIVES, ...BOXES, "Object", "Number"])} v = ${number(random, random.between(0, 1))}; show(v);`,
    );
  return {
    members: [SHOW],
    setup: variables(random),
    trials: [...random.several(22, 22, trial), ...random.several(8, 8, assignment)],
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

function overloads(random) {
  const signature = () => {
    const types = random.several(1, random.chance(0.6) ? 1 : 2, () => random.pick(PARAMS));
    return random.chance(0.25) ? types.with(-1, `${types.at(-1)}...`) : types;
  };
  const distinct = new Map(random.several(3, 8, signature).map((types) => [types.join(), types]));
  const members = [...distinct].map(
    ([name, types]) =>
      `static String pick(${types.map((type, at) => `${type} p${at}`).join(", ")}) { return "${name}"; }`,
  );
  const argument = () =>
    random.weighted([
      [6, () => variable(random)],
      [3, () => literal(random, random.pick(PRIMITIVES))],
      [
        1,
        () =>
          random.pick([
            "null",
            '"text"',
            "new int[0]",
            "new Integer[0]",
            "new Object()",
            "anBoolean",
          ]),
      ],
      [1, () => number(random, 1)],
    ])();
  const trials = random.several(24, 24, () =>
    guarded(
      `System.out.println(pick(${random.several(random.chance(0.1) ? 0 : 1, 2, argument).join(", ")}));`,
    ),
  );
  return { members, setup: variables(random), trials };
}

const CHAIN = ["A", "B", "C", "D"];

/** `access` is what each method has been so far: an override may only widen it. */
function chainClass(random, name, parent, access) {
  const note = (what, value) => `Main.note("${name} ${what}", ${value})`;
  const visible = (method) => {
    const levels = ["private ", "", "protected ", "public "];
    access[method] = Math.max(access[method] ?? 0, random.chance(0.5) ? 0 : random.between(0, 3));
    return levels[access[method]];
  };
  const optional = [
    `${random.pick(["", "", "private ", "final "])}String field = ${random.pick([`"${name}.field"`, note("field", `"${name}.field"`)])};`,
    `static ${random.pick(["", "final "])}String shared = ${random.pick([`"${name}.shared"`, note("shared", `"${name}.shared"`)])};`,
    `static { ${note("static block", '""')}; }`,
    `{ ${note("block", "who()")}; }`,
    () => `${visible("who")}String who() { return "${name}.who " + own${name}; }`,
    () => `${visible("kind")}static String kind() { return "${name}.kind"; }`,
    `String ask() { return "${name}.ask " + who() + " " + kind(); }`,
    `String meet(${random.pick(CHAIN)} other) { return "${name}.meet " + ${parent && random.chance(0.5) ? "super.ask()" : "other.ask()"}; }`,
  ].filter((_, at) => !parent || at === 4 || at === 5 || random.chance(0.6));
  const members = random
    .shuffled(optional)
    .map((member) => (typeof member === "function" ? member() : member));
  const up = parent && random.pick(["", "super();", `super(${note("argument", '"x"')}.length());`]);
  const constructors = [
    `${name}() { ${random.chance(0.3) ? "this(2);" : up || ""} ${note("()", random.pick(["who()", '""']))}; }`,
    `${name}(int n) { ${up || ""} ${note("(int)", '"" + n')}; }`,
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
    'static String note(String what, String value) { System.out.println(what + ": " + value); return value; }',
  ];
  return {
    classes,
    members,
    trials: random.several(10, 10, () => guarded(`System.out.println(${use()});`)),
  };
}

function decimal(random) {
  const digits = random.several(1, random.pick([2, 5, 17]), () => random.between(0, 9)).join("");
  return random.pick([
    () => `${random.pick(["", "-"])}${random.between(1, 9)}.${digits}e${random.between(-12, 24)}`,
    () => `${random.between(1, 9)}.${digits}e${random.between(-300, 300)}`,
    () => `${random.between(0, 999)}.${digits}`,
    () => `(${random.between(1, 999)}.0 / ${random.between(1, 64)})`,
    () =>
      `((double) (1L << ${random.between(0, 62)}) ${random.pick(["*", "/"])} (1L << ${random.between(0, 62)}))`,
  ])();
}

function formatting(random) {
  const width = () => random.pick(["", "", "9", "-12", "014"]);
  const formatted = () =>
    random.pick([
      () => [
        `%${random.pick(["", ",", "+", "("])}${width()}${random.pick(["", ".0", ".1", ".2", ".12"])}f`,
        decimal(random),
      ],
      () => [
        `%${random.pick(["", ".2", ".0", "15.4"])}${random.pick(["e", "E"])}`,
        decimal(random),
      ],
      () => [`%${random.pick(["", ",", "+"])}${width()}d`, number(random, 0)],
      () => [`%${width()}${random.pick(["x", "X", "o"])}`, number(random, 0)],
      () => [
        `%${random.pick(["", "8", "-8", ".2"])}${random.pick(["s", "S", "b"])}`,
        number(random, 0),
      ],
    ])();
  const print = () =>
    `{ double d = ${decimal(random)}; System.out.println(d + " " + (float) d + " " + (long) d + " " + (float) (long) d); }`;
  const printf = ([pattern, value] = formatted()) =>
    guarded(`System.out.printf("[${pattern}]%n", ${value});`);
  return {
    setup: variables(random),
    trials: [...random.several(20, 20, print), ...random.several(20, 20, () => printf())],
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
  const trials = random.several(
    10,
    10,
    () => `${random.several(2, 8, change).join(" ")} System.out.println(${shown()});`,
  );
  return {
    setup: [`java.util.Map<${type}, Integer> map = new java.util.${kind}<>(${capacity});`],
    trials,
  };
}

export const TOPICS = { arithmetic, overloads, hierarchy, formatting, tables };
