// The classes that nodes such as Group make for their results. They follow from the wires, and are
// never stored.
import type { Callables } from "../mechanisms/binding";
import { kindOf } from "../nodes";
import type { Arriving } from "../nodes/kind";
import type { TypeName } from "../types/expression";
import { firstFree, nameFault } from "../types/identifiers";
import type { TypeDeclaration } from "../types/type-schemas";
import type { Playground } from "./schema";

/** One round of deriving. A node's class may depend on those upstream, so see `untilSettled`. */
export function derivedTypes(
  { nodes, types, operations }: Playground,
  arrivingAt: (node: string) => Arriving,
  known: Callables,
): TypeDeclaration[] {
  const taken = new Set(
    [...types, ...operations, ...known.hierarchy.types.filter(({ java }) => java)].map(
      ({ name }) => name,
    ),
  );
  return nodes.flatMap((node): TypeDeclaration[] => {
    const { derives } = kindOf(node);
    const arriving = derives ? arrivingAt(node.id) : [];
    const isFed =
      arriving.length > 0 &&
      arriving.every((type) => type !== undefined && !known.hierarchy.typeFault(type));
    const derivation = isFed ? derives!(node, known, arriving as TypeName[]) : undefined;
    if (!derivation) return [];
    const name = firstFree(
      nameFault(derivation.name, "type") ? "Result" : derivation.name,
      (each) => taken.has(each),
    );
    taken.add(name);
    const origins = new Map(
      derivation.fields.flatMap(({ name: field, origin }) =>
        origin ? [[field, origin] as const] : [],
      ),
    );
    return [
      {
        name,
        kind: "class",
        parents: [],
        fields: derivation.fields.map(({ name: field, type }) => ({ name: field, type })),
        derived: { node: node.id, origins },
      },
    ];
  });
}

/** Calls `attempt` with more and more of the derived types, until it finds no others. */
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
