// A source node: its items.
import { PackageOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { runTimeTypeOf } from "../../types/values";
import { TypeName } from "../pictures/TypeChip";
import { useHierarchy } from "../store/editor";
import { Row, Rows } from "./Rows";
import { valueSummary } from "./value-summary";
import type { BodyProps, NodeView } from "./view";

function Body({ node }: BodyProps<NodeOf<"source">>): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <Rows count={node.items.length} empty="No items">
      {(row) => {
        const item = node.items[row]!;
        const [main, detail] = valueSummary(item, hierarchy);
        return (
          <Row key={row} place={{ node: node.id, row }}>
            <TypeName type={runTimeTypeOf(item)}>{main}</TypeName>
            <span className="detail clipped" translate="no">
              {detail}
            </span>
          </Row>
        );
      }}
    </Rows>
  );
}

export const sourceView: NodeView<NodeOf<"source">> = { icon: PackageOpen, Body };
