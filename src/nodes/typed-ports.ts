// What split-by-type and the bus share: output ports that each take one type.
import * as z from "zod/mini";
import { OBJECT } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { typeNameSchema } from "../types/type-schemas";
import { typeTestFault } from "../types/run-time-checks";
import type { Arriving } from "./kind";

export const typedPortShape = { name: z.string(), type: typeNameSchema };

export function portNameFault(name: string, taken: readonly string[]): string | undefined {
  if (name === "" || name.includes(".")) return "A port needs a name, without a dot.";
  return taken.includes(name) ? `The name ${name} is taken.` : undefined;
}

/** `other` names the node's port for everything else, which no typed port may be called. */
export function typedPortProblems(
  node: string,
  ports: readonly { name: string; type: string }[],
  other: string,
  hierarchy: Hierarchy,
  [arriving = OBJECT]: Arriving,
): Problem[] {
  return ports.flatMap(({ name, type }, row) => {
    const fault =
      portNameFault(name, [other, ...ports.slice(0, row).map((port) => port.name)]) ??
      typeTestFault(arriving, type, hierarchy);
    return fault === undefined
      ? []
      : [error("bad-port", `The port ${name}: ${fault}`, { node, row })];
  });
}
