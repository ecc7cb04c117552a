// A table: the latest items, with a column for each field.
import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { rowsSize } from "./parts/card-sizes";
import { DownloadResults } from "./parts/DownloadResults";
import { LabelSetting } from "./parts/fields";
import { ItemTable } from "./parts/ItemTable";
import { Status, useArrived } from "./parts/summary";
import type { CardProps, KindView } from "./view";

const SHOWN_ITEMS = 5;

function Card({ node, step }: CardProps<NodeOf<"table">>): ReactNode {
  return (
    <div className="node-rows">
      <div className="table-window">
        <ItemTable items={useArrived(node.id, SHOWN_ITEMS)} mostColumns={4} />
      </div>
      <Status node={node} step={step} />
    </div>
  );
}

function Form({ node }: { node: NodeOf<"table"> }): ReactNode {
  return (
    <>
      <LabelSetting node={node} />
      <DownloadResults node={node.id} />
    </>
  );
}

export const tableView: KindView<NodeOf<"table">> = {
  icon: Table2,
  holdsRows: true,
  Card,
  cardSize: () => rowsSize(Array<number>(SHOWN_ITEMS + 1).fill(260)),
  Form,
};
