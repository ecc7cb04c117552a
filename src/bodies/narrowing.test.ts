import { expect, test } from "vitest";
import { checked } from "./testing/checked";

test.each([
  ["if (pet instanceof Dog) see(pet);", "Pet", "Dog"],
  ["if (this instanceof Swimmer) see(pet);", "Pet", "(Pet & Swimmer)"],
  ["if (!(pet instanceof Dog)) return;\nsee(pet);", "Pet", "Dog"],
  ["if (pet instanceof Dog) {}\nsee(pet);", "Pet", "Pet"],
  ["pet instanceof Dog && see(pet);", "Pet", "Dog"],
  ["pet instanceof Dog || see(pet);", "Pet", "Pet"],
  ["if (pet instanceof Dog) { pet = new Fish(); see(pet); }", "Pet", "Pet"],
  ["if (null !== pet.age) see(pet.age);", "number?", "number"],
  ["if (pet.age !== null) { pet = new Dog(); see(pet.age); }", "number?", "number?"],
  ["const age: number | null = 1;\nsee(age);", "number?", "number"],
  ["const it: unknown = pet;\nif (typeof it === 'string') see(it);", "Object", "string"],
  ["if (pet instanceof Dog) [1].map(() => see(pet));", "Pet", "Dog"],
  ["if (pet.age !== null) [1].map(() => see(pet.age));", "number?", "number?"],
])("in %j the argument stays %s, and is known to be %s", (text, type, narrowed) => {
  const [{ args }] = checked(text).calls.values();
  expect(args[0]).toMatchObject({ type, narrowed });
});
