// What javac accepts and refuses of generics.
import { describe, expect, test } from "vitest";
import { RULES, TYPES, withTypes } from "./testing/generic-types";
import { compiled, fixture, runInNode, typeErrors } from "./testing/harness";

const javac = JSON.parse(fixture("java-generics.json"));
describe("as javac does", () => {
  test("subtyping", () => {
    const { hierarchy, problems } = compiled({ types: TYPES }).definitions;
    const { types, accepted } = javac.subtyping;
    expect(problems).toEqual([]);
    expect(
      Object.fromEntries(
        types.map((sub) => [sub, types.filter((sup) => hierarchy.isSubtype(sub, sup))]),
      ),
    ).toEqual(accepted);
  });

  test.each(Object.entries(javac.rules))("%s", (name, { outcome: expected }) => {
    const { problems, program } = compiled(withTypes(RULES[name]));
    const errors = typeErrors([program.text]);
    // The one rule that is left to TypeScript, since it is about a body.
    if (name.includes("through the declared type"))
      return expect([expected, errors[0]]).toEqual([
        "refused",
        expect.stringContaining("'bites' does not exist"),
      ]);
    expect(errors).toEqual([]);
    const { lines, failure } = runInNode(program.text);
    const ran = [
      ...lines,
      ...(failure
        ? [failure.replace(/^cannot cast.*|.* should be of type .*/, "cannot cast")]
        : []),
    ];
    expect(problems.some(({ severity }) => severity === "error") ? "refused" : ran).toEqual(
      expected,
    );
  });
});
