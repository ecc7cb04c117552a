// Random playgrounds for property tests.
import fc from "fast-check";
import { MECHANISM_NAMES } from "../../mechanisms";
import { checkTypes } from "../../types/declaration-problems";
import { sampleValue } from "../../types/values";
import { playground } from "./harness";

export const SEED = 20_261_220;

/** Draws from fast-check's stream, for generators that are easier to write step by step. */
export const dice = fc.infiniteStream(fc.noBias(fc.nat(1_000_000))).map((stream) => {
  const below = (count) => stream.next().value % count;
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (list) => list[below(list.length)],
    times: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
  };
});

export function randomTypes(roll, { locked = 0 } = {}) {
  const types = [];
  roll.times(2, 7, (index) => {
    const kind = roll.pick(["class", "class", "class", "abstract", "interface"]);
    const classes = types.filter((type) => type.kind !== "interface");
    const superclass =
      kind !== "interface" && classes.length > 0 && roll.chance(80)
        ? [roll.pick(classes).name]
        : [];
    const interfaces = types
      .filter((type) => type.kind === "interface" && roll.chance(45))
      .map((type) => type.name);
    const fields = roll.chance(40)
      ? [
          {
            name: roll.pick(["size", "kind", "length", `f${index}`]),
            type: "number",
            default: index,
          },
        ]
      : [];
    types.push({
      name: `T${index}`,
      kind,
      parents: [...superclass, ...interfaces],
      fields,
      ...(roll.chance(locked) && { locked: true }),
    });
  });
  return types;
}

/** Each body prints its method's types, so a result does not depend on the order of the methods. */
function randomBody(roll, on, params, hierarchy) {
  const label = JSON.stringify(on.join("+"));
  const position = roll.below(on.length);
  const field = hierarchy.fields(on[position])[0];
  const name = params[position].name;
  const read = field
    ? ` + ${name}.${field.name}`
    : on[position] === "string" || on[position].endsWith("[]")
      ? ` + ${name}.length`
      : "";
  return roll.pick([
    `return ${label}${read};`,
    `return ${label}${read};`,
    `return ${label} + ">" + next();`,
    `const text = [1].map(() => ${label}${read});\nif (text.length > 0) return text.join();\nelse return "";`,
    `// a comment\nconst label = ${label};\nreturn label${read}; // another`,
  ]);
}

export function randomOperation(roll, types, { builtIn = true } = {}) {
  const { hierarchy } = checkTypes(playground({ types }).types);
  const names = types.map((type) => type.name);
  const others = builtIn ? ["Object", "string", "number", "boolean", "Object[]"] : [];
  const params = roll.times(1, roll.pick([1, 2, 2, 2, 3, 4]), (position) => ({
    name: "abcd"[position],
    type: roll.pick([
      names[0],
      names[0],
      roll.pick(names),
      builtIn && roll.chance(15) ? roll.pick(others) : "Object",
    ]),
  }));
  const signatures = roll.times(0, 6, () =>
    params.map(({ type }) =>
      roll.chance(25)
        ? type
        : roll.pick([
            type,
            ...[...names, ...names, ...others].filter((other) => hierarchy.overlaps(other, type)),
          ]),
    ),
  );
  if (roll.chance(60)) signatures.push(params.map(({ type }) => type));
  const methods = [...new Map(signatures.map((on) => [on.join(), on])).values()].map((on) => ({
    on,
    body: randomBody(roll, on, params, hierarchy),
  }));
  return { name: "pick", params, returns: "string", methods };
}

/** Calls the operation on combinations of run-time types, and prints each result or failure. */
export function exercising(types, operation) {
  const { hierarchy } = checkTypes(playground({ types }).types);
  const sample = (type) =>
    ({ Object: { $type: "Object" }, string: "text" })[type] ?? sampleValue(type, hierarchy);
  const most = [12, 12, 5, 3][operation.params.length - 1];
  const sources = operation.params.map(({ name, type }) => {
    const all = hierarchy.runTimeTypes(type);
    return {
      id: name,
      kind: "source",
      type,
      items: all.filter((_, at) => at % Math.ceil(all.length / most) === 0).map(sample),
    };
  });
  return {
    types,
    operations: [operation],
    nodes: [
      ...sources,
      { id: "call", kind: "call", operation: operation.name, pairing: "all" },
      { id: "out", kind: "monitor" },
    ],
    wires: [
      ...sources.map(({ id }) => ({ from: id, to: `call.${id}` })),
      { from: "call", to: "out" },
      { from: "call.failed", to: "out" },
    ],
  };
}

export function randomMechanism(roll, types) {
  const visitor = {
    names: roll.pick(["distinct", "overloaded"]),
    defaultVisit: roll.chance(40),
    acceptIn: roll.chance(20) ? "base" : "each",
    forgetsAccept: types.filter(() => roll.chance(12)).map((type) => type.name),
    wrappers: roll.chance(60),
  };
  return { mechanism: roll.pick([...MECHANISM_NAMES, "visitor", "visitor", "virtual"]), visitor };
}

export function samples(count, make) {
  return fc.sample(dice, { seed: SEED, numRuns: count }).map(make);
}
