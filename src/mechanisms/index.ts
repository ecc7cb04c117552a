// The list of mechanisms.
import * as z from "zod/mini";
import { exactMap } from "./exact-map";
import { instanceofLadder } from "./instanceof";
import type { Mechanism } from "./mechanism";
import { multimethod } from "./multimethod";
import { operationShape } from "./operation";
import type { Operation } from "./operation";
import { ordered } from "./ordered";
import { overload } from "./overload";
import { taggedSwitch } from "./switch";
import { virtual } from "./virtual";
import { visitor } from "./visitor";
import { walkingMap } from "./walking-map";
import { withGenerics } from "./with-generics";

const LIST = {
  overload,
  virtual,
  instanceof: instanceofLadder,
  visitor,
  "exact-map": exactMap,
  "walking-map": walkingMap,
  multimethod,
  ordered,
  switch: taggedSwitch,
};

export const MECHANISMS: ReadonlyMap<string, Mechanism> = new Map(
  Object.entries(LIST).map(([name, mechanism]) => [name, withGenerics(mechanism)]),
);

export const MECHANISM_NAMES: readonly string[] = [...MECHANISMS.keys()];

export const operationSchema = z.strictObject({
  ...operationShape,
  mechanism: z._default(z.enum(MECHANISM_NAMES), "multimethod"),
});

export function mechanismOf(operation: Operation): Mechanism {
  return operation.javaMechanism ?? MECHANISMS.get(operation.mechanism)!;
}

/**
 * The traits of the mechanism that an operation names. Unlike `mechanismOf`, this ignores
 * `javaMechanism`, with which an operation from Java chooses by Java's rules.
 */
export function traitsOf({
  mechanism,
}: Pick<Operation, "mechanism">): Pick<Mechanism, "goesBy" | "hops" | "rule"> {
  return MECHANISMS.get(mechanism)!;
}
