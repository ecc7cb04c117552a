// Edits to a node that makes a class of its own, such as a group.
import { inTurn } from "../document/flow-edits";
import type { Edit } from "../document/schema";
import { renameField } from "../document/type-edits";
import { kindOf } from "../nodes";
import type { TypeName } from "../types/expression";
import type { Checked } from "./check";
import { arrivingIn } from "./graph";

/** Where `change` renames a field of the node's class, the nodes downstream follow. */
export function followingDerivedFields(id: string, change: Edit, checked: Checked): Edit {
  const { playground, definitions, graph } = checked;
  const owner = definitions.derived.get(id);
  if (owner === undefined) return change;
  const arriving = arrivingIn(graph);
  // What arrives is known, since the node has a class, and its own settings do not change that.
  const changed = change(playground).nodes.find((node) => node.id === id)!;
  const derivation = kindOf(changed).derives!(changed, definitions, arriving(id) as TypeName[]);
  const before = definitions.hierarchy.fields(owner).map(({ name }) => name);
  const after = derivation?.fields.map(({ name }) => name) ?? [];
  const isRenamed = (name: string, at: number): boolean =>
    before.length === after.length && !after.includes(name) && !before.includes(after[at]!);
  return inTurn(
    ...before.flatMap((name, at) =>
      isRenamed(name, at) ? renameField(owner, name, after[at]!, arriving) : [],
    ),
    change,
  );
}
