// A factory node: its rows, and the one that fired.
import { ArrowRight, Factory } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { usesKey } from "../../nodes/factory/table";
import { TypeName } from "../pictures/TypeChip";
import { Row, Rows } from "./Rows";
import type { BodyProps, NodeView } from "./view";

function Body({ node, step }: BodyProps<NodeOf<"factory">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  const { otherwise = "error" } = node;
  return (
    <Rows count={node.rows.length + 1} around={fired}>
      {(index) => {
        const row = node.rows[index];
        const make = row?.make ?? (typeof otherwise === "object" ? otherwise.make : undefined);
        const state = index !== fired ? undefined : make === undefined && otherwise === "error" ? "failed" : "chosen";
        return (
          <Row key={index} place={{ node: node.id, row: index }} state={state} note={state && "fired"}>
            {!row && <span className="muted">otherwise</span>}
            {row && usesKey(node) && (
              <code translate="no" className="clipped">
                {JSON.stringify(row.key ?? "")}
              </code>
            )}
            {row && node.by !== "key" && <TypeName type={row.on ?? "?"} />}
            <ArrowRight />
            {make === undefined ? <span className="muted">{String(otherwise)}</span> : <TypeName type={make} />}
          </Row>
        );
      }}
    </Rows>
  );
}

export const factoryView: NodeView<NodeOf<"factory">> = { icon: Factory, Body };
