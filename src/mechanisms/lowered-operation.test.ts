import { expect, test } from "vitest";
import { Hierarchy } from "../types/hierarchy";
import { typeSchema } from "../types/type-schemas";
import { MECHANISMS, operationSchema } from "./index";
import { lowered } from "./lowered-operation";

const hierarchy = new Hierarchy([typeSchema.parse({ name: "Crate", params: [{ name: "T" }] })]);
const on = ["Crate<string>", "Crate<number>"];
const pack = operationSchema.parse({
  name: "pack",
  params: ["a", "b"].map((name) => ({ name, type: "Crate" })),
  methods: [{ on, body: "" }],
});
const under = (name, operation = pack) => lowered(operation, MECHANISMS.get(name), hierarchy);

test("each mechanism erases what it chooses by at run time, whichever was asked before", () =>
  expect(["overload", "virtual", "multimethod"].map((name) => under(name).methods[0].on)).toEqual([
    on,
    ["Crate", "Crate<number>"],
    ["Crate", "Crate"],
  ]));

test("a reified operation keeps its type arguments only where the mechanism can use them", () => {
  const reified = { ...pack, generics: "reified" };
  expect(under("multimethod", reified)).toBe(reified);
  expect(under("visitor", reified).methods[0].on).toEqual(["Crate", "Crate"]);
});

test("asking again gives the same object", () => expect(under("virtual")).toBe(under("virtual")));
