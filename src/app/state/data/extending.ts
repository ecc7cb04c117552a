// One click that adds to a flow: a node after this one, or a visitor for a family of classes.
import { check } from "../../../compiler/check";
import type { GraphNode } from "../../../compiler/graph";
import type { Edit } from "../../../document/schema";
import { addFollowUp } from "../../../library/follow-ups";
import type { FollowUp } from "../../../library/follow-ups";
import { addVisitorFor } from "../../../library/visitor-starter";
import { wireKey } from "../../../replay/tallies";
import type { TypeName } from "../../../types/expression";
import { LIMITS } from "../../../types/limits";
import type { Place } from "../../../types/problem";
import { shownSubflow } from "../canvas/shown-subflow";
import { canvasSize, showLaidOut } from "../canvas/viewport";
import { edit, useEditor } from "../editor";
import { tidy } from "../layout/layout";
import { usePlayback } from "../playback";
import { useView } from "../view";

/** The flow has grown in the middle, so it is laid out anew. */
function editAndTidy(change: Edit, select: Place): void {
  useView.setState({ stageTab: "flow" });
  edit(
    (before) => {
      const after = change(before);
      return tidy(check(after), shownSubflow(), canvasSize())(after);
    },
    { select },
  );
  showLaidOut(select.node!);
}

/** Whether a field of the items at hand has few different values, going by those in the trace. */
function isCategoryAt({ outgoing }: GraphNode): (path: string) => boolean {
  const [wire] = outgoing;
  const tally = wire && usePlayback.getState().run?.tallies.get(wireKey(wire.index));
  const items = tally?.passes ?? [];
  return (path) => {
    const values = new Set(
      items.map(({ value }) => value?.parts?.find(([name]) => name === path)?.[1].text),
    );
    return values.size > 1 && values.size <= Math.min(items.length / 2, LIMITS.screenful);
  };
}

export function addNodeAfter(sender: GraphNode, kind: FollowUp): void {
  const { compiled } = useEditor.getState();
  const { id, edit: change } = addFollowUp(kind, sender, compiled, isCategoryAt(sender));
  editAndTidy(change, { node: id });
}

export function addVisitor(family: TypeName): void {
  const { edit: change, node, operation } = addVisitorFor(family, useEditor.getState().compiled);
  editAndTidy(change, { node, operation });
}
