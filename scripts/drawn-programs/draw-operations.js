// The signatures of a program's operations and methods, in an order in which a body may call only
// later ones.
import { flawsOf, inheritedOverloads, isVirtual, membersOf } from "./members.js";
import { attempt } from "./random.js";
import { argumentOf, filled, headOf, isPrimitive } from "./type-names.js";

const PARAM_NAMES = ["a", "b", "c"];

function operation(name, mechanism, params, returns, signatures, bound) {
  const distinct = [...new Map(signatures.map((on) => [on.join(), on])).values()];
  const named = params.map((param, at) => ({ name: PARAM_NAMES[at], ...param }));
  return {
    name,
    mechanism,
    params: named,
    returns,
    bound,
    methods: distinct.map((on) => ({ on })),
  };
}

const typesOf = (params) => params.map(({ type }) => type);
const textOrVoid = ({ random }) => (random.chance(0.75) ? "string" : "void");
const wideShape = ({ random }) => random.pick(["A", "A", "I"]);

function drawParam(world) {
  const { random } = world;
  const type = random.weighted([
    [7, "Object"],
    [3, wideShape(world)],
    [1, random.pick(["number", "boolean"])],
  ]);
  const mayBeNull = !isPrimitive(type) && random.chance(0.5);
  return {
    type,
    mayBeNull,
    isMarkedNullable: mayBeNull && type !== "Object" && random.chance(0.6),
  };
}

function drawResult(world) {
  return world.random.chance(0.25)
    ? world.random.pick(["Object", "A", "A", "I"])
    : textOrVoid(world);
}

/**
 * Overloads that differ only in a type argument would clash, so there is one instance of each
 * generic type at most.
 */
function narrowerTypes({ random, hierarchy, shapes, crates }, type) {
  const genericParents = hierarchy.supertypes(random.pick(shapes)).filter(argumentOf);
  const all = [...shapes, "string", random.pick(crates), ...genericParents, "Object"];
  return isPrimitive(type) ? [type] : all.filter((each) => hierarchy.isSubtype(each, type));
}

function drawSignatures(world, params, least, most) {
  const choices = params.map(({ type }) => [type, ...narrowerTypes(world, type)]);
  return world.random.several(least, most, () => choices.map((types) => world.random.pick(types)));
}

function drawOverloaded(world, name) {
  const { random } = world;
  const params = random.several(1, random.pick([1, 2, 3]), () => drawParam(world));
  const widest = random.chance(0.75) ? [typesOf(params)] : [];
  const signatures = random.shuffled([...widest, ...drawSignatures(world, params, 2, 4)]);
  return operation(name, "overload", params, drawResult(world), signatures);
}

function drawVirtual(world, name, owners = world.shapes) {
  const { random, hierarchy } = world;
  const root = random.weighted([
    [5, "A"],
    [4, "I"],
    [1, "Object"],
  ]);
  const others = random.several(0, random.pick([1, 1, 2]), () => drawParam(world));
  const receivers = owners.filter((type) => hierarchy.isSubtype(type, root));
  const widest = random.chance(0.88) ? [typesOf(others)] : [];
  const overloads = [...widest, ...drawSignatures(world, others, 1, 2)];
  const atRoot = root !== "Object" && random.chance(0.75) ? [[root, ...overloads[0]]] : [];
  const below = overloads.flatMap((on) =>
    random.some(receivers, 1, 2).map((receiver) => [receiver, ...on]),
  );
  const params = [{ name: "self", type: root }, ...others];
  return operation(
    name,
    "virtual",
    params,
    drawResult(world),
    random.shuffled([...atRoot, ...below]),
  );
}

/** The last operation takes anything, so that every other body has something to call. */
function drawLast(world) {
  const params = [{ type: "Object", mayBeNull: true }];
  return operation("tag", "overload", params, "string", [
    ["Object"],
    ...drawSignatures(world, params, 3, 6),
  ]);
}

function drawVisitor(world) {
  const { random, hierarchy } = world;
  const [root, returns] = [wideShape(world), textOrVoid(world)];
  const parts = random.some(hierarchy.subtypes(root), 2, 3);
  const visits = parts.map((part) => [
    random.pick(["Visitor", "Printer", "Printer", "Counter"]),
    part,
  ]);
  const visitParams = [
    { name: "self", type: "Visitor" },
    { name: "part", type: root },
  ];
  const acceptParams = [
    { name: "self", type: root },
    { name: "visitor", type: "Visitor" },
  ];
  const accepts = parts.map((part) => [part, "Visitor"]);
  return [
    { ...operation("accept", "virtual", acceptParams, returns, accepts), forwardsTo: "visit" },
    operation("visit", "virtual", visitParams, returns, visits),
  ];
}

/**
 * The classes that fill in a generic parent, and some of their subclasses, each with the type
 * argument.
 */
function drawImplementers({ random, hierarchy }, parent) {
  const isDirect = (name) => hierarchy.parents(name).some((each) => headOf(each) === parent);
  return hierarchy.names
    .filter((name) => isDirect(name) || (hierarchy.seenAs(name, parent) && random.chance(0.4)))
    .map((name) => [name, hierarchy.argumentFor(name, parent)]);
}

function drawRanked(world) {
  const { random, hierarchy } = world;
  const overrides = drawImplementers(world, "Ranked");
  const extras = random
    .some(overrides, 1, 2)
    .map(([name, type]) => [name, random.pick(hierarchy.subtypes(type))]);
  const general = random.chance(0.4)
    ? [["Ranked<T>", "T"], ...random.some(overrides, 1, 3)]
    : overrides;
  const params = [
    { name: "self", type: "Ranked<T>" },
    { name: "other", type: "T" },
  ];
  return [
    operation("compareTo", "virtual", params, textOrVoid(world), [...general, ...extras], "Object"),
  ];
}

function drawMaker(world) {
  const signatures = drawImplementers(world, "Maker").map(([name]) => [name]);
  return [
    operation("make", "virtual", [{ name: "self", type: "Maker<T>" }], "T", signatures, "Object"),
  ];
}

const drawBound = ({ random }) => random.pick(["Object", "A", "I"]);

function genericFunction(name, types, bound) {
  return operation(
    name,
    "overload",
    types.map((type) => ({ type })),
    "T",
    [types],
    bound,
  );
}

function drawGenericFunctions(world) {
  const all = [
    genericFunction("id", ["T"], drawBound(world)),
    genericFunction("pick", ["T", "T"], drawBound(world)),
    genericFunction(
      "unpack",
      ["Crate<T>"],
      world.hierarchy.get("Crate").params[0].bound ?? "Object",
    ),
  ];
  return world.random.some(all, 2, 3);
}

function drawGenericBesideOverloads(world) {
  const bound = drawBound(world);
  const plain = drawSignatures(world, [{ type: bound }], 2, 3).filter(([type]) => type !== bound);
  const signatures = world.random.shuffled([["T"], ...plain]);
  return [operation("describe", "overload", [{ type: "T" }], textOrVoid(world), signatures, bound)];
}

function drawPrimitiveOverloads({ random }) {
  const types = random.some(
    ["number", "number?", "boolean", "string", "Object", "Object", "A"],
    3,
    5,
  );
  const show = operation(
    "show",
    "overload",
    [{ type: "Object", mayBeNull: true }],
    "string",
    types.map((type) => [type]),
  );
  return [{ ...show, takesPrimitives: true }];
}

function drawWithoutParams(world) {
  return [
    operation("fresh", "overload", [], world.random.pick(["string", "void", "A", "I"]), [[]]),
  ];
}

const FAMILIES = {
  visitor: drawVisitor,
  ranked: drawRanked,
  maker: drawMaker,
  genericFunctions: drawGenericFunctions,
  genericBesideOverloads: drawGenericBesideOverloads,
  primitives: drawPrimitiveOverloads,
  withoutParams: drawWithoutParams,
};

export const TOPICS = Object.keys(FAMILIES);

/** Adds methods to an operation until Java would accept its declarations. */
function mended(hierarchy, flawed) {
  const [flaw] = isVirtual(flawed) ? flawsOf(hierarchy, flawed) : [];
  return flaw
    ? mended(hierarchy, { ...flawed, methods: [...flawed.methods, { on: flaw.on }] })
    : flawed;
}

function drawFlawed(world, kind) {
  const owners = world.shapes.filter(
    (type) => kind !== "conflict" || world.hierarchy.isInterface(type),
  );
  return attempt(60, () => {
    const drawn = { ...drawVirtual(world, "broken", owners), returns: "string" };
    const flaws = flawsOf(world.hierarchy, drawn);
    return flaws.length > 0 && flaws.every((flaw) => flaw.kind === kind) && drawn;
  });
}

function overriddenResult(hierarchy, settled, [receiver, ...others]) {
  const overloads = inheritedOverloads(hierarchy, settled, receiver).flat();
  return overloads.find(({ takes }) => takes.join() === others.join())?.result;
}

/**
 * A method's `result` is its type in Java, and `returns` is what the playground says. An
 * interface's default method keeps the declared type.
 */
function withResult({ random, hierarchy, shapes }, drawn, { on }, settled) {
  const overrides = isVirtual(drawn);
  const declared = overrides
    ? filled(drawn.returns, hierarchy.argumentFor(on[0], drawn.params[0].type))
    : drawn.returns;
  const widest = (overrides && overriddenResult(hierarchy, settled, on)) || declared;
  const mayNarrow = !(overrides && hierarchy.isInterface(on[0])) && random.chance(0.6);
  const narrower = shapes.filter((type) => hierarchy.isSubtype(type, widest));
  const result = (mayNarrow && random.pick(narrower)) || widest;
  const isWritten = result !== declared || (result !== drawn.returns && random.chance(0.5));
  return { on, result, returns: isWritten ? result : undefined };
}

function withResults(world, drawn) {
  const rank = ({ on }) => world.hierarchy.names.indexOf(on[0]);
  const settled = [];
  for (const method of drawn.methods.toSorted((a, b) => rank(a) - rank(b))) {
    settled.push(withResult(world, drawn, method, settled));
  }
  const methods = drawn.methods.map(({ on }) => settled.find((method) => method.on === on));
  return { ...drawn, methods, members: membersOf(world.hierarchy, { ...drawn, methods }) };
}

/**
 * With a `flaw`, one operation is left with that kind of refused declaration, if the hierarchy
 * allows it.
 */
export function drawOperations(world, topics, flaw) {
  const { random, hierarchy } = world;
  const families = random.shuffled([
    ...random.several(1, 2, (at) => [drawVirtual(world, `act${at}`)]),
    [drawOverloaded(world, "choose")],
    ...topics.map((topic) => FAMILIES[topic](world)),
  ]);
  const sound = [...families.flat(), drawLast(world)].map((each) => mended(hierarchy, each));
  return [flaw && drawFlawed(world, flaw), ...sound]
    .filter(Boolean)
    .map((each) => withResults(world, each));
}
