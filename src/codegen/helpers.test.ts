import { expect, test } from "vitest";
import { Body } from "../bodies/body";
import { nameFault } from "../types/identifiers";
import { Helpers } from "./helpers";
import { print } from "./print";

const SOURCES = import.meta.glob(["./runtime/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const NAMES = Object.values(SOURCES).flatMap((source) =>
  [...source.matchAll(/^export (?:function\*?|interface|type) (\w+)/gm)].map(([, name]) => name),
);

/** Some helpers, in a program whose user has taken every name. */
function copied(names) {
  const helpers = new Helpers(
    (name) => `${name}_2`,
    (name) => `globalThis.${name}`,
  );
  for (const name of names) helpers.use(name);
  return print(helpers.declarations().map((each) => [each, "\n"]));
}

test("a helper brings along those that it needs, under their new names", () => {
  const { declarations, text } = copied(["superclassOf"]);
  expect(declarations.map(({ name }) => name)).toEqual(["superclassOf_2", "Type_2"]);
  expect(text).toContain("function superclassOf_2(type: Type_2): Type_2[]");
});

test("no helper relies on a built-in name that a user's type or operation could hide", () => {
  const body = Body.of(copied(NAMES).text);
  expect(body.syntaxFault).toBeUndefined();
  const exposed = body.outsideNames.filter(
    ({ name }) => !name.endsWith("_2") && nameFault(name, "operation") === undefined,
  );
  expect([...new Set(exposed.map(({ name }) => name))]).toEqual([]);
});
