// Changes a factory's settings, and keeps its rows and its wires in step with them.
import { changeNode, inTurn, renamePorts } from "../../../document/flow-edits";
import type { Edit } from "../../../document/schema";
import { freeKey } from "../../../library/elements";
import { keyTypeOf, portsOf, usesClass, usesKey } from "../../../nodes/factory/factory-schema";
import type { FactoryNode, Row } from "../../../nodes/factory/factory-schema";
import { OBJECT } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import { withChanges } from "../../ui/forms/with-changes";

export type RenamedPort = [from: string, to: string];

/** The row's own key if it is of the factory's key type, and otherwise one that is free. */
function keyFor(row: Row, earlier: readonly Row[], node: FactoryNode): Row["key"] {
  const fits =
    typeof row.key === keyTypeOf(node) &&
    (node.keyType !== "character" || [...String(row.key)].length === 1);
  if (fits || !usesKey(node)) return row.key;
  const taken = earlier.map(({ key }) => key);
  return freeKey(node.keyType, row.make, taken);
}

/** The class that picks the row: its own if that will do, and otherwise a likely one. */
function classFor(
  row: Row,
  earlier: readonly Row[],
  node: FactoryNode,
  hierarchy: Hierarchy,
): Row["on"] {
  if (node.by === "token")
    return row.on && hierarchy.isSubtype(row.make, row.on) ? row.on : row.make;
  if (row.on !== undefined || !usesClass(node)) return row.on;
  const classes = hierarchy.runTimeTypes(node.input ?? OBJECT);
  const taken = [...node.rows, ...earlier].map(({ on }) => on);
  return classes.find((type) => !taken.includes(type)) ?? classes[0];
}

/** Gives each row the key and the class that the factory goes by, where it lacks them. */
function withCompleteRows(node: FactoryNode, hierarchy: Hierarchy): FactoryNode {
  const rows: Row[] = [];
  for (const row of node.rows)
    rows.push(
      withChanges(row, { key: keyFor(row, rows, node), on: classFor(row, rows, node, hierarchy) }),
    );
  return { ...node, rows };
}

/** Wires follow a port that is renamed, and go with a port that is removed. */
export function changeFactory(
  node: FactoryNode,
  changes: Partial<FactoryNode>,
  hierarchy: Hierarchy,
  renamed?: RenamedPort,
): Edit {
  const changed = withCompleteRows(withChanges(node, changes), hierarchy);
  const portsBefore = portsOf(node).map(({ name }) => name);
  const portsAfter = portsOf(changed).map(({ name }) => name);
  const replace = changeNode<"factory">(node.id, ({ position }) =>
    withChanges(changed, { position: position && { ...position } }),
  );
  if (portsAfter.join() === portsBefore.join()) return replace;
  const follow = (port = portsBefore[0]!): string | undefined => {
    if (port === renamed?.[0]) return renamed[1];
    return portsAfter.includes(port) ? port : undefined;
  };
  return inTurn(renamePorts([node.id], "to", follow), replace);
}
