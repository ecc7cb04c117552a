// Random expressions over Java's primitives and their boxes. Many are ill-typed on purpose, for
// javac to refuse.

export const PRIMITIVES = ["byte", "short", "char", "int", "long", "float", "double", "boolean"];
export const BOXES = [
  "Byte",
  "Short",
  "Character",
  "Integer",
  "Long",
  "Float",
  "Double",
  "Boolean",
];

const NUMERIC = PRIMITIVES.filter((type) => type !== "boolean");
const NUMERIC_BOXES = BOXES.filter((box) => box !== "Boolean");

const LITERALS = {
  byte: ["(byte) 0", "(byte) 7", "(byte) -128", "(byte) 127"],
  short: ["(short) 3", "(short) -300", "Short.MAX_VALUE"],
  char: ["'a'", "'Z'", "'0'", "'~'"],
  int: [
    "0",
    "1",
    "-1",
    "7",
    "33",
    "127",
    "128",
    "1_000_003",
    "0x7fffffff",
    "Integer.MIN_VALUE",
    "017",
    "0b101",
  ],
  long: [
    "0L",
    "5L",
    "-1L",
    "65L",
    "123456789012L",
    "Long.MAX_VALUE",
    "Long.MIN_VALUE",
    "9007199254740993L",
  ],
  float: ["0f", "0.1f", "-2.5f", "16777217f", "1e10f", "3.4e38f", "1.0e-5f"],
  double: [
    "0.0",
    "-0.0",
    "0.1",
    "2.5",
    "-7.75",
    "1e7",
    "1e-3",
    "2e23",
    "1.0e300",
    "123456.789",
    "Double.NaN",
  ],
  boolean: ["true", "false"],
};

const OPERATORS = ["+", "+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];

export function literal(random, type) {
  return random.pick(LITERALS[type]);
}

/** A variable of each primitive type, such as `anint`, and one of each box. */
export function variables(random) {
  const declare = (type, primitive) => `${type} an${type} = ${literal(random, primitive)};`;
  return [
    ...PRIMITIVES.map((type) => declare(type, type)),
    ...BOXES.map((box, at) => declare(box, PRIMITIVES[at])),
  ];
}

/** A numeric variable, twice as often a primitive as a box. */
export function variable(random) {
  return `an${random.pick([...NUMERIC, ...NUMERIC, ...NUMERIC_BOXES])}`;
}

export function number(random, depth) {
  const inner = () => number(random, depth - 1);
  if (depth === 0)
    return random.chance(0.6) ? variable(random) : literal(random, random.pick(NUMERIC));
  return random.weighted([
    [8, () => `(${inner()} ${random.pick(OPERATORS)} ${inner()})`],
    [3, () => `((${random.pick(NUMERIC)}) ${inner()})`],
    [1, () => `(${random.pick(["-", "~", "+"])} ${inner()})`],
    [2, () => `(${condition(random, depth - 1)} ? ${inner()} : ${inner()})`],
    [2, () => `(${variable(random)} ${random.pick(["", ...OPERATORS])}= ${inner()})`],
    [1, () => random.pick([`${variable(random)}++`, `--${variable(random)}`])],
    [1, () => `Math.${random.pick(["abs", "round", "floor"])}(${inner()})`],
    [1, () => `Math.${random.pick(["max", "min"])}(${inner()}, ${inner()})`],
    [2, inner],
  ])();
}

export function condition(random, depth) {
  const left = number(random, depth);
  const compared = `${left} ${random.pick(["<", ">=", "==", "!="])} ${number(random, depth)}`;
  if (random.chance(0.7)) return compared;
  const operator = random.pick(["&&", "||", "&", "|", "^", "=="]);
  return `(${compared}) ${operator} an${random.pick(["boolean", "Boolean"])}`;
}
