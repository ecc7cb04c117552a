// The types of a program. Its `shapes` are the main hierarchy, which most parameters and arguments
// come from.
import { drawConstant, NULL } from "./constants.js";
import { Hierarchy } from "./hierarchy.js";

const INTERFACES = ["I", "J", "K"];
const CLASSES = ["A", "B", "C", "D", "E", "F", "G"];

const declared = (name, kind, parents = [], fields = []) => ({ name, kind, parents, fields });
const generic = (declaration, bound) => ({ ...declaration, params: [{ name: "T", bound }] });

function drawInterfaces(random) {
  return INTERFACES.map((name, at) =>
    declared(name, "interface", at > 0 && random.chance(0.5) ? ["I"] : []),
  );
}

/** B and C always share a superclass and an interface, so that they meet in an intersection. */
function drawClasses(random) {
  const shared = random.pick(INTERFACES);
  return CLASSES.slice(0, random.between(5, 7)).map((name, at) => {
    const isTwin = at === 1 || at === 2;
    const superclass = isTwin
      ? ["A"]
      : random.some(CLASSES.slice(0, at), random.chance(0.8) ? 1 : 0, 1);
    const interfaces = INTERFACES.filter(
      (each) => (isTwin && each === shared) || random.chance(at === 0 ? 0.08 : 0.25),
    );
    return declared(name, random.chance(at === 0 ? 0.5 : 0.15) ? "abstract" : "class", [
      ...superclass,
      ...interfaces,
    ]);
  });
}

function giveEachTypeInstances(random, interfaces, classes) {
  const isParent = (name) => classes.some(({ parents }) => parents.includes(name));
  for (const each of classes) if (!isParent(each.name)) each.kind = "class";
  for (const { name } of interfaces) if (!isParent(name)) random.pick(classes).parents.push(name);
}

/** Declares a generic parent, and lets one or two unrelated classes fill in its argument. */
function addGenericParent(random, shapes, name, drawArgument) {
  const hierarchy = new Hierarchy(shapes);
  const classes = shapes.filter(({ kind }) => kind !== "interface");
  const roots = classes.filter((each) => !hierarchy.superclass(each.name));
  const kind = roots.length > 0 && random.chance(0.35) ? "abstract" : "interface";
  const [first, second] = random.shuffled(kind === "abstract" ? roots : classes);
  const isRelated =
    second &&
    (hierarchy.isSubtype(first.name, second.name) || hierarchy.isSubtype(second.name, first.name));
  for (const child of second && !isRelated ? [first, second] : [first]) {
    const parent = `${name}<${drawArgument(child.name)}>`;
    child.parents = kind === "abstract" ? [parent, ...child.parents] : [...child.parents, parent];
  }
  return generic(declared(name, kind));
}

function addGenericParents(random, shapes, topics) {
  const names = shapes.map(({ name }) => name);
  const anyShape = () => random.pick(names);
  const mostlyItself = (child) => (random.chance(0.7) ? child : anyShape());
  return [
    topics.includes("ranked") && addGenericParent(random, shapes, "Ranked", mostlyItself),
    topics.includes("maker") && addGenericParent(random, shapes, "Maker", anyShape),
  ].filter(Boolean);
}

function drawField(random, hierarchy, name, type) {
  return { name, type, initial: drawConstant(random, hierarchy, type) };
}

function drawNullableField(random, hierarchy, name, type) {
  const field = { ...drawField(random, hierarchy, name, type), mayBeNull: true };
  return random.chance(0.7) ? { ...field, initial: NULL } : field;
}

/** A field's default is an object of an earlier class, so that making an object comes to an end. */
function addShapeFields(random, hierarchy, classes) {
  classes.forEach(({ name, fields }, at) => {
    const earlier = random.pick(classes.slice(0, at).filter(({ kind }) => kind === "class"));
    if (random.chance(0.25)) fields.push(drawField(random, hierarchy, `text${name}`, "string"));
    if (!earlier || random.chance(0.6)) return;
    const initial = drawConstant(
      random,
      new Hierarchy([{ ...earlier, parents: [] }]),
      earlier.name,
    );
    fields.push({
      name: `pal${name}`,
      type: random.pick(hierarchy.supertypes(earlier.name)),
      initial,
    });
  });
}

function drawCrate(random, hierarchy, shapes) {
  const bound = random.chance(0.5) ? random.pick(["A", "I"]) : undefined;
  const contents = random.some(bound ? hierarchy.subtypes(bound) : [...shapes, "string"], 2, 3);
  const crate = generic(declared("Crate", "class", [], [{ name: "item", type: "T" }]), bound);
  return { crate, crates: contents.map((type) => `Crate<${type}>`) };
}

function drawHolders(random, hierarchy, { shapes, crates, topics }) {
  const field = (name, type) => drawField(random, hierarchy, name, type);
  const nullable = (name, type) => drawNullableField(random, hierarchy, name, type);
  const shape = () => random.pick(shapes);
  return [
    declared("Box", "class", [], [field("item", shape()), nullable("spare", shape())]),
    declared(
      "Chest",
      "class",
      ["Box"],
      [field("items", `${shape()}[]`), field("crate", random.pick(crates))],
    ),
    topics.includes("primitives") &&
      declared("Meter", "class", [], [field("count", "number"), nullable("reading", "number?")]),
  ].filter(Boolean);
}

function drawVisitors(random) {
  return [
    declared(
      "Visitor",
      random.weighted([
        [3, "interface"],
        [2, "abstract"],
        [1, "class"],
      ]),
    ),
    declared("Printer", "class", ["Visitor"]),
    declared("Counter", "class", [random.pick(["Visitor", "Printer"])]),
  ];
}

export function drawTypes(random, topics) {
  const [interfaces, classes] = [drawInterfaces(random), drawClasses(random)];
  giveEachTypeInstances(random, interfaces, classes);
  const core = [
    ...addGenericParents(random, [...interfaces, ...classes], topics),
    ...interfaces,
    ...classes,
  ];
  const shapes = new Hierarchy(core).names;
  addShapeFields(random, new Hierarchy(core), classes);
  const { crate, crates } = drawCrate(random, new Hierarchy(core), shapes);
  const holders = drawHolders(random, new Hierarchy([...core, crate]), { shapes, crates, topics });
  const visitors = topics.includes("visitor") ? drawVisitors(random) : [];
  return { hierarchy: new Hierarchy([...core, crate, ...holders, ...visitors]), shapes, crates };
}
