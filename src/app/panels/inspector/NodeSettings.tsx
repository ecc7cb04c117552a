// A node's own form, with the nodes that could follow it and the items that passed.
import type { ReactNode } from "react";
import type { GraphNode } from "../../../compiler/graph";
import { tappedPort } from "../../../compiler/tapping";
import { FOLLOW_UPS, senderAt } from "../../../library/follow-ups";
import type { FlowNode } from "../../../nodes";
import { LIMITS } from "../../../types/limits";
import { capitalized } from "../../../types/wording";
import { viewOf } from "../../kinds";
import { useArrived } from "../../kinds/parts/summary";
import { addNodeAfter } from "../../state/data/extending";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { hasManyItems } from "../../state/runner";
import { Section } from "../../ui/forms/Section";
import { ValueTrees } from "../../ui/forms/ValueTree";
import { PassedItems } from "./PassedItems";

/** The items that playback has brought to the node so far, as trees. */
function Arrived({ node }: { node: FlowNode }): ReactNode {
  return (
    <Section title="Items that have arrived">
      <ValueTrees values={useArrived(node.id, LIMITS.screenful)} />
    </Section>
  );
}

function FollowUps({ sender }: { sender: GraphNode }): ReactNode {
  return (
    <div className="row wrap" role="group" aria-label="Add a next node">
      <span className="muted">Then</span>
      {FOLLOW_UPS.map((kind) => (
        <button
          key={kind}
          className="button small"
          aria-label={`Then ${kind}`}
          onClick={() => addNodeAfter(sender, kind)}
        >
          {capitalized(kind)}
        </button>
      ))}
    </div>
  );
}

export function NodeSettings({ node }: { node: FlowNode }): ReactNode {
  const { Form, holdsRows } = viewOf(node);
  const target = useEditor((state) => state.compiled.graph.nodes.get(node.id));
  const isRestricted = useEditor((state) => state.playground.exercise?.palette !== undefined);
  const hasMany = usePlayback(({ run }) => run !== undefined && hasManyItems(run));
  // An import gives its source a label.
  const isImported = node.kind === "data" || (node.kind === "source" && node.label !== undefined);
  const sender = target && !isRestricted ? senderAt(target) : undefined;
  const isFed = Boolean(target?.incoming.length);
  const sends = target !== undefined && tappedPort(target) !== undefined;
  const followUps = sender && <FollowUps sender={sender} />;
  const grid = target?.runs && (isFed || sends) && (
    <PassedItems title={sends ? "What it sends" : "What reaches it"} place={{ node: node.id }} />
  );
  // The form of imported data is long, so the follow-ups and the grid come before it.
  const hasFollowUpsFirst = isImported || holdsRows;
  const hasGridFirst = isImported || node.kind === "table";
  return (
    <>
      {hasFollowUpsFirst && followUps}
      {hasGridFirst && grid}
      <Form node={node} />
      {!hasFollowUpsFirst && followUps}
      {!hasGridFirst && grid}
      {isFed && !hasMany && !holdsRows && <Arrived node={node} />}
    </>
  );
}
