// A cast node: whether the latest item passed.
import { ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { TypeName } from "../pictures/TypeChip";
import { Row } from "./Rows";
import type { BodyProps, NodeView } from "./view";

function Body({ node, step }: BodyProps<NodeOf<"cast">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  return (
    <div className="node-rows">
      <Row state={fired === 0 ? "chosen" : undefined} note={fired === 0 && "passes"}>
        <TypeName type={node.type} />
      </Row>
      <Row state={fired === 1 ? "failed" : undefined} note={fired === 1 && "fails"}>
        <span className="muted">anything else</span>
      </Row>
    </div>
  );
}

export const castView: NodeView<NodeOf<"cast">> = { icon: ScanSearch, Body };
