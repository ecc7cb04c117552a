// Edits to a node that makes a class of its own, such as a group.
import { inTurn } from "../document/flow-edits";
import type { Edit } from "../document/schema";
import { renameField } from "../document/type-edits";
import type { Arriving } from "../nodes/kind";
import { check } from "./check";
import type { Checked } from "./check";

function fieldsMadeBy(node: string, { definitions: { derived, hierarchy } }: Checked): string[] {
  return derived.has(node) ? hierarchy.fields(derived.get(node)!).map(({ name }) => name) : [];
}

/** Where `change` gives a field of the node's class another name, the nodes downstream follow. */
export function followingDerivedFields(node: string, change: Edit, checked: Checked): Edit {
  const owner = checked.definitions.derived.get(node);
  if (owner === undefined) return change;
  const [before, after] = [checked, check(change(checked.playground))].map((each) =>
    fieldsMadeBy(node, each),
  ) as [string[], string[]];
  const isRenamed = (name: string, at: number): boolean =>
    before.length === after.length && !after.includes(name) && !before.includes(after[at]!);
  const arriving = (id: string): Arriving => checked.graph.nodes.get(id)?.arriving ?? [];
  return inTurn(
    ...before.flatMap((name, at) =>
      isRenamed(name, at) ? renameField(owner, name, after[at]!, arriving) : [],
    ),
    change,
  );
}
