// A factory: its rows, and the one that fired.
import { ArrowRight, Factory } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { recipesOf, rowLabel, usesKey } from "../../nodes/factory/factory-schema";
import type { Size } from "../state/layout/measure";
import { TypeLabel } from "../ui/pictures/TypeLabels";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { FactoryForm } from "./parts/FactoryForm";
import { Row, Rows } from "./parts/Rows";
import type { CardProps, KindView } from "./kind-view";

interface CardRowProps {
  node: NodeOf<"factory">;
  /** The index after the last row stands for "otherwise". */
  index: number;
  hasFired: boolean;
}

function CardRow({ node, index, hasFired }: CardRowProps): ReactNode {
  const { otherwise = "error" } = node;
  const row = node.rows[index];
  const make = recipesOf(node)[index]?.make;
  const firedState = !row && otherwise === "error" ? "failed" : "chosen";
  return (
    <Row
      place={{ node: node.id, row: index }}
      state={hasFired ? firedState : undefined}
      note={hasFired && "fired"}
    >
      {!row && <span className="muted">otherwise</span>}
      {row && usesKey(node) && (
        <code translate="no" className="clipped">
          {JSON.stringify(row.key ?? "")}
        </code>
      )}
      {row && node.by !== "key" && <TypeLabel type={row.on ?? "?"} />}
      <ArrowRight />
      {make === undefined ? (
        <span className="muted">{String(otherwise)}</span>
      ) : (
        <TypeLabel type={make} />
      )}
    </Row>
  );
}

function Card({ node, step }: CardProps<NodeOf<"factory">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  return (
    <Rows count={node.rows.length + 1} around={fired}>
      {(index) => <CardRow key={index} node={node} index={index} hasFired={index === fired} />}
    </Rows>
  );
}

const OTHERWISE_WIDTH = 190;

function cardSize(node: NodeOf<"factory">): Size {
  const shown = node.rows.slice(0, MOST_ROWS);
  const widths = shown.map((row) => textWidth(rowLabel(row, node) + row.make) + 130);
  return rowsSize([...widths, OTHERWISE_WIDTH]);
}

export const factoryView: KindView<NodeOf<"factory">> = {
  icon: Factory,
  Card,
  cardSize,
  Form: FactoryForm,
};
