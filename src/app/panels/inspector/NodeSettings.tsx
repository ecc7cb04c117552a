// A node's own form, and under it the items that have arrived.
import type { ReactNode } from "react";
import type { FlowNode } from "../../../nodes";
import { viewOf } from "../../kinds";
import { ItemTable } from "../../kinds/parts/ItemTable";
import { useArrived } from "../../kinds/parts/summary";
import { useEditor } from "../../state/editor";
import { Section } from "../../ui/forms/Section";
import { ValueTrees } from "../../ui/forms/ValueTree";

const MOST_ITEMS = 50;

function Arrived({ node }: { node: FlowNode }): ReactNode {
  const items = useArrived(node.id, MOST_ITEMS);
  return (
    <Section title={items.length < MOST_ITEMS ? "Items that have arrived" : `The last ${MOST_ITEMS} traced items`}>
      {node.kind === "table" && items.length > 0 ? (
        <ItemTable items={items} mostColumns={8} />
      ) : (
        <ValueTrees values={items} />
      )}
    </Section>
  );
}

export function NodeSettings({ node }: { node: FlowNode }): ReactNode {
  const { Form } = viewOf(node);
  const isFed = useEditor((state) => Boolean(state.compiled.graph.nodes.get(node.id)?.incoming.length));
  return (
    <>
      <Form node={node} />
      {isFed && <Arrived node={node} />}
    </>
  );
}
