import { expect, test } from "vitest";
import { treeOf } from "./lower";

test.each([
  ["{ let a; }\na;", ["a"]],
  ["{ var a; }\na;", []],
  ["() => { var a; };\na;", ["a"]],
  ["f();\nfunction f() {}", []],
  ["type A = B;\nA;", ["B", "A"]],
  ["class A {}\nconst a: A = new A();", []],
  ["const { a: b, [c]: d = e } = f.g;", ["c", "e", "f"]],
  ["outer: for (const a of b) break outer;", ["b"]],
  ["try {} catch (a) { a; }\na;", ["a"]],
])("%j takes %j from outside", (text, names) => {
  const outside = treeOf(text).names.filter(({ local }) => !local);
  expect(outside.map(({ name }) => name)).toEqual(names);
});

test("this is the body's own in an arrow, but not in a function or a class", () => {
  const { selves } = treeOf("() => this;\n(function () { this; });\nclass A { a = this; }");
  expect(selves).toEqual([{ kind: "this", start: 6, end: 10 }]);
});

test.each([
  ["if (a) return; else throw b;", true],
  ["if (a) return;", false],
  ["try { return; } catch {}", false],
  ["switch (a) { case 1: default: return; }", true],
  ["switch (a) { case 1: break; default: return; }", false],
  ["switch (a) { case 1: return; }", false],
])("that %j always exits is %s", (text, exits) =>
  expect(treeOf(text).root.alwaysExits).toBe(exits),
);
