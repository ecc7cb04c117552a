import { expect, test } from "vitest";
import { samples } from "../compiler/testing/arbitraries";
import { playground } from "../compiler/testing/harness";
import { type } from "../compiler/testing/shorthand";
import { checkTypes } from "./declaration-problems";

const checked = (types) => checkTypes(playground({ types }).types);

/** Three plain types and three generic ones, whose parents pass their parameter up or fix it. */
function randomHierarchy(roll) {
  const plain = [
    type("interface A"),
    type(`interface B${roll.chance(70) ? ": A" : ""}`),
    type(`interface C: ${roll.pick(["A", "B"])}`),
  ];
  const generic = ["F", "G", "H"].map((name, at) => {
    const parent =
      at > 0 && roll.chance(75)
        ? `: ${roll.pick(["F", "G"].slice(0, at))}<${roll.pick(["T", "T", "A", "B"])}>`
        : "";
    const variance = roll.pick(["in", "out", undefined]);
    return type(
      `interface ${name}${parent}`,
      {},
      { params: [{ name: "T", ...(variance && { variance }) }] },
    );
  });
  return [...plain, ...generic];
}

/** The least relation that the rules allow, found by applying them until nothing changes. */
function bruteForce(types, universe) {
  const below = new Set(universe.flatMap((each) => [`${each} ${each}`, `${each} Object`]));
  const has = (sub, sup) => below.has(`${sub} ${sup}`);
  const parts = new Map(universe.map((each) => [each, /^(\w+)(?:<(.*)>)?$/.exec(each).slice(1)]));
  const follows = (sub, sup) => {
    const [[name, arg], [otherName, otherArg]] = [parts.get(sub), parts.get(sup)];
    const { parents = [], params: [{ variance } = {}] = [] } =
      types.find((each) => each.name === name) ?? {};
    if (parents.some((parent) => parent.replace("<T>", `<${arg}>`) === sup)) return true;
    if (
      name === otherName &&
      (variance === "out" ? has(arg, otherArg) : variance === "in" && has(otherArg, arg))
    )
      return true;
    return universe.some((middle) => has(sub, middle) && has(middle, sup));
  };
  for (let size = 0; size !== below.size;) {
    size = below.size;
    for (const sub of universe)
      for (const sup of universe)
        if (!has(sub, sup) && follows(sub, sup)) below.add(`${sub} ${sup}`);
  }
  return has;
}

test("subtyping is reflexive and transitive, and agrees with a brute-force model", () => {
  const wrapped = (inner) => [
    ...new Set([
      ...inner,
      ...["F", "G", "H"].flatMap((name) => inner.map((arg) => `${name}<${arg}>`)),
    ]),
  ];
  const universe = wrapped(wrapped(["Object", "A", "B", "C"]));
  const sound = samples(60, randomHierarchy).filter(
    (types) => checked(types).problems.length === 0,
  );
  expect(sound.length).toBeGreaterThan(15);
  for (const types of sound.slice(0, 20)) {
    const { hierarchy } = checked(types);
    const model = bruteForce(types, universe);
    const above = new Map(
      universe.map((sub) => [sub, universe.filter((sup) => hierarchy.isSubtype(sub, sup))]),
    );
    for (const [sub, sups] of above) {
      expect(sups, sub).toEqual(universe.filter((sup) => model(sub, sup)));
      expect(sups).toContain(sub);
      expect(
        sups.flatMap((middle) => above.get(middle)).filter((sup) => !sups.includes(sup)),
      ).toEqual([]);
    }
  }
});

test("subtyping ends even where the question leads back to itself, or grows for ever", () => {
  const params = (variance) => ({ params: [{ name: "T", ...(variance && { variance }) }] });
  const { hierarchy, problems } = checked([
    type("interface N", {}, params("in")),
    type("C: N<N<C>>"),
    type("D: N<N<D<D<T>>>>", {}, params()),
  ]);
  expect(problems).toEqual([]);
  expect([
    hierarchy.isSubtype("C", "N<C>"),
    hierarchy.isSubtype("D<string>", "N<D<string>>"),
  ]).toEqual([false, false]);
});

test("parents whose arguments double at every level are refused by the limit", () => {
  const one = { params: [{ name: "T" }] };
  const levels = Array.from({ length: 60 }, (_, at) =>
    type(`L${at + 1}: L${at}<Pair<T, T>>`, {}, one),
  );
  const { problems } = checked([
    type("Pair", {}, { params: [{ name: "A" }, { name: "B" }] }),
    type("L0", {}, one),
    ...levels,
  ]);
  expect(problems[0].message).toContain("grow past the limits");
});

test.each([
  [[type("A: B"), type("B: A")], "cycle"],
  [[type("A"), type("B"), type("C: A & B")], "only one superclass"],
  [[type("interface I"), type("A"), type("C: I & A")], "must list its superclass A first"],
  [[type("A", { b: ["Bee"] }), type("Bea")], "Did you mean Bea?"],
  [[type("A", { b: ["A<"] })], "is not a type"],
  [[type("A", { b: ["A<string>"] })], "takes 0 type arguments"],
  [[type("A: T", {}, { params: [{ name: "T" }] })], "its type parameter"],
  [
    [
      type(
        "A",
        {},
        {
          params: [
            { name: "T", bound: "U" },
            { name: "U", bound: "T" },
          ],
        },
      ),
    ],
    "its own bound",
  ],
])("a bad declaration is explained (%#)", (types, words) => {
  expect(checked(types).problems[0].message).toContain(words);
});

test("an intersection overlaps what each of its parts does, on either side", () => {
  const types = [type("interface I"), type("interface J"), type("A"), type("B")];
  const { hierarchy } = checked(types);
  const bothWays = (one, other) => [hierarchy.overlaps(one, other), hierarchy.overlaps(other, one)];
  expect(bothWays("A", "(I & J)")).toEqual([true, true]);
  expect(bothWays("A", "(B & I)")).toEqual([false, false]);
});
