import { expect, test } from "vitest";
import { methodSignature } from "../mechanisms/typed-bodies";
import { callHelpAt, completable, operationsAfterDot } from "./body-help";
import { shadowOf } from "./body-shadow";
import { compiled, fixture, typeErrors } from "./testing/harness";
import { thinned } from "./testing/thinning";

function contextIn(doc, name, method) {
  const { definitions } = compiled(doc);
  return {
    signature: methodSignature(definitions.operations.get(name), method, definitions.hierarchy),
    callables: definitions,
  };
}

/** In accept(Bell, Inspector), whose parameters are self and v. */
const context = contextIn(JSON.parse(fixture("bodies/visitor-by-hand.json")), "accept", 1);

test.each([
  ["v.|", ["visit"]],
  ["return this.ac|;", ["accept"]],
  ["console.log(new Chain().|", ["accept"]],
  ["if (true) {\nsuper.|", ["accept"]],
  ["'text'.|", []],
])("after the dot in %j, completion offers %j", (marked, names) => {
  const end = marked.indexOf("|");
  const start = marked.lastIndexOf(".", end) + 1;
  const text = completable(marked.replace("|", ""), { start, end });
  expect(operationsAfterDot(context, text, start).map(({ name }) => name)).toEqual(names);
});

test("a hover names a call's overload, and where an argument has its static type from", () => {
  const text = "const part: Part = this;\nreturn v.visit(this) + visit(v, part);";
  const at = (word) => callHelpAt(context, text, text.lastIndexOf(word) + 1);
  expect(at("visit(this")).toMatchObject({
    heading: "visit(Inspector, Bell): string",
    sentences: [
      "`v` is an Inspector here, as this method declares it.",
      "`this` is a Bell here, in a method on Bell.",
      "It is bound to the overload visit(Bell) of Inspector. In the run, the receiver's class picks the override.",
    ],
  });
  expect(at("part").sentences).toEqual([
    "`part` is declared a Part.",
    expect.stringContaining("overload visit(Part)"),
  ]);
  expect(at("const")).toBeUndefined();
});

test("the shadow of a correct body passes strict tsc, in every drawn program", () => {
  const shadows = JSON.parse(fixture("drawn-programs.json"))
    .filter(({ prints }) => prints)
    .slice(0, 12)
    .flatMap(({ doc }) =>
      doc.operations.flatMap(({ name, methods }) =>
        methods.map(({ body }, at) => shadowOf(contextIn(doc, name, at), body).text),
      ),
    );
  expect(shadows.length).toBeGreaterThan(100);
  expect(typeErrors(thinned(shadows, 7))).toEqual([]);
});

test("offsets lead from the body to its shadow and back", () => {
  const text = "const said = v.visit(this);\nreturn said.lenght + this.nothing;";
  const shadow = shadowOf(context, text);
  for (const word of ["said", "lenght", "nothing"]) {
    const inShadow = shadow.toShadow(text.indexOf(word));
    expect([shadow.text.startsWith(word, inShadow), shadow.toBody(inShadow)]).toEqual([
      true,
      text.indexOf(word),
    ]);
  }
  expect(shadow.toBody(0)).toBeUndefined();
});
