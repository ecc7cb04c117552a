import { expect, test } from "vitest";
import { checkProgram } from "../check";
import { familiesOf } from "./families";

function families(text, taken = []) {
  return familiesOf(checkProgram([{ name: "Main.java", text }]), taken).map(
    ({ name, inJava, methods }) => `${name} ${inJava} ${methods.map(({ owner }) => owner.name)}`,
  );
}

test("a class that inherits two methods joins them, and an unrelated class stays apart", () => {
  const java = `interface I { void f(); } class A { public void f() {} }
    class B extends A implements I {} class C { void f() {} }`;
  expect(families(java)).toEqual(["I.f virtual I,A", "C.f virtual C"]);
});

test("a family of static or private methods is closest to overload", () => {
  const java = "class A { static void f() {} private void g() {} }";
  expect(families(java)).toEqual(["f overload A", "g overload A"]);
});

test("a name that is taken gains the class, and then the arity", () => {
  const java = "class A { void f() {} void g() {} void g(int n) {} }";
  expect(families(java, ["f"])).toEqual(["A.f virtual A", "A.g virtual A", "A.g/1 virtual A"]);
});
