// Checks a body against a few types and stand-in operations, so that no mechanism is needed.
import { Hierarchy } from "../../types/hierarchy";
import { typeSchema } from "../../types/type-schemas";
import { Body } from "../body";
import { checkBody } from "../check-body";
import type { Operations, TypedBody } from "../typed-body";

const TYPES = [
  { name: "Swimmer", kind: "interface" },
  { name: "Pet", fields: [{ name: "age", type: "number?" }] },
  { name: "Dog", parents: ["Pet", "Swimmer"], fields: [{ name: "friend", type: "Pet?" }] },
  { name: "Fish", parents: ["Pet", "Swimmer"] },
  { name: "Crate", params: [{ name: "T" }], fields: [{ name: "item", type: "T" }] },
];

const hierarchy = new Hierarchy(TYPES.map((type) => typeSchema.parse(type)));

const OPERATION_NAMES = ["see", "age", "trim"];

/** Each operation takes one Object and returns a string. */
const operations: Operations = {
  parameterTypes: (name) => (OPERATION_NAMES.includes(name) ? ["Object"] : undefined),
  bind: ({ form }) => ({
    staticTypes: ["Object"],
    origins: [],
    result: "string",
    goesOn: form === "next",
    problems: [],
  }),
};

/** The text as the body of a method `see(pet: Pet)`. */
export function checked(text: string): TypedBody {
  const body = Body.of(text);
  if (body.syntaxFault) throw new Error(body.syntaxFault.message);
  const params = [{ name: "pet", type: "Pet" }];
  const place = { operation: "see", method: 0 };
  return checkBody(body, { params, returns: undefined, hierarchy, place }, operations);
}
