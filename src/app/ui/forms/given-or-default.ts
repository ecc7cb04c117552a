import type { Field, Value } from "../../../types/type-schemas";
import { defaultOf } from "../../../types/values";

/** The value that a field has. A given `null` is a value, so `??` would be wrong here. */
export function givenOrDefault(given: Value | undefined, field: Field): Value | undefined {
  return given === undefined ? defaultOf(field) : given;
}
