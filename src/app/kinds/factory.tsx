// A factory: its rows, and the one that fired.
import { ArrowRight, Factory } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { rowLabel, usesKey } from "../../nodes/factory/factory-schema";
import { TypeName } from "../ui/pictures/TypeLabels";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { FactoryForm } from "./parts/FactoryForm";
import { Row, Rows } from "./parts/Rows";
import type { CardProps, KindView } from "./kind-view";

function Card({ node, step }: CardProps<NodeOf<"factory">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  const { otherwise = "error" } = node;
  return (
    <Rows count={node.rows.length + 1} around={fired}>
      {(index) => {
        const row = node.rows[index];
        const make = row?.make ?? (typeof otherwise === "object" ? otherwise.make : undefined);
        const fails = make === undefined && otherwise === "error";
        const firedState = fails ? "failed" : "chosen";
        const state = index === fired ? firedState : undefined;
        return (
          <Row
            key={index}
            place={{ node: node.id, row: index }}
            state={state}
            note={state && "fired"}
          >
            {!row && <span className="muted">otherwise</span>}
            {row && usesKey(node) && (
              <code translate="no" className="clipped">
                {JSON.stringify(row.key ?? "")}
              </code>
            )}
            {row && node.by !== "key" && <TypeName type={row.on ?? "?"} />}
            <ArrowRight />
            {make === undefined ? (
              <span className="muted">{String(otherwise)}</span>
            ) : (
              <TypeName type={make} />
            )}
          </Row>
        );
      }}
    </Rows>
  );
}

export const factoryView: KindView<NodeOf<"factory">> = {
  icon: Factory,
  Card,
  cardSize: (node) =>
    rowsSize([
      ...node.rows
        .slice(0, MOST_ROWS)
        .map((row) => textWidth(rowLabel(row, node) + row.make) + 130),
      190,
    ]),
  Form: FactoryForm,
};
