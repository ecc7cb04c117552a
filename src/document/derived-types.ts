// The classes that nodes such as Group make for their results. They follow from the wires, and are
// never stored.
import type { Callables } from "../mechanisms/binding";
import { kindOf } from "../nodes";
import type { Arriving, Derivation } from "../nodes/kind";
import type { TypeName } from "../types/expression";
import { firstFree, nameFault } from "../types/identifiers";
import type { TypeDeclaration } from "../types/type-schemas";
import type { Playground } from "./schema";

function declarationOf(node: string, name: string, { fields }: Derivation): TypeDeclaration {
  const origins = fields.flatMap((field) =>
    field.origin ? [[field.name, field.origin] as const] : [],
  );
  return {
    name,
    kind: "class",
    parents: [],
    fields: fields.map((field) => ({ name: field.name, type: field.type })),
    derived: { node, origins: new Map(origins) },
  };
}

/** One round of deriving. A node's class may depend on those upstream, so see `untilSettled`. */
export function derivedTypes(
  { nodes, types, operations }: Playground,
  arrivingAt: (node: string) => Arriving,
  known: Callables,
): TypeDeclaration[] {
  const javaTypes = known.hierarchy.types.filter(({ java }) => java);
  const taken = new Set([...types, ...operations, ...javaTypes].map(({ name }) => name));
  const isKnown = (type: TypeName | undefined): type is TypeName =>
    type !== undefined && !known.hierarchy.typeFault(type);
  return nodes.flatMap((node) => {
    const { derives } = kindOf(node);
    if (!derives) return [];
    const arriving = arrivingAt(node.id);
    if (arriving.length === 0 || !arriving.every(isKnown)) return [];
    const derivation = derives(node, known, arriving);
    if (!derivation) return [];
    const preferred = nameFault(derivation.name, "type") ? "Result" : derivation.name;
    const name = firstFree(preferred, (each) => taken.has(each));
    taken.add(name);
    return [declarationOf(node.id, name, derivation)];
  });
}

/**
 * `attempt` is given the derived types so far, and returns its result and the derived types that it
 * found. It is called again until those stay the same, and its last result is returned.
 */
export function untilSettled<T>(
  playground: Playground,
  attempt: (derived: TypeDeclaration[]) => [T, TypeDeclaration[]],
): T {
  const derivingNodes = playground.nodes.filter((node) => kindOf(node).derives).length;
  for (let round = 0, derived: TypeDeclaration[] = []; ; round++) {
    const [result, found] = attempt(derived);
    // Each node may need two rounds: one for its class, and one if an earlier node takes its name.
    if (round >= 2 * derivingNodes || JSON.stringify(found) === JSON.stringify(derived))
      return result;
    derived = found;
  }
}
