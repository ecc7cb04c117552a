// A table: the latest items, with a column for each field.
import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { tallyAt, wireKey } from "../../replay/tallies";
import { useEditor } from "../state/editor";
import { usePlayback } from "../state/playback";
import { rowsSize } from "./parts/card-sizes";
import { DownloadResults } from "./parts/DownloadResults";
import { LabelSetting } from "./parts/settings";
import { ItemTable } from "./parts/ItemTable";
import { Status, useArrived } from "./parts/summary";
import type { CardProps, KindView } from "./kind-view";

const SHOWN_ITEMS = 5;

/** Whether playback has gone past the last item in the trace, which ends early in a long run. */
function useIsPastTrace(id: string): boolean {
  const incoming = useEditor((state) => state.compiled.graph.nodes.get(id)?.incoming);
  return usePlayback(({ run, index }) =>
    (incoming ?? [])
      .map((wire) => wireKey(wire.index))
      .some((key) => tallyAt(run, key, index) > (run?.tallies.get(key)?.passes.length ?? 0)),
  );
}

/** Stands in for the latest items: the heading and the first rows that the table printed. */
function FirstLines({ id }: { id: string }): ReactNode {
  const lines = usePlayback(({ run }) => run?.outputAt.get(id))?.slice(0, SHOWN_ITEMS + 1);
  if (!lines?.length) return <p className="muted">Select this node to see its items.</p>;
  return (
    <pre className="mono" translate="no">
      {lines.map(({ text }) => text).join("\n")}
    </pre>
  );
}

function Card({ node, step }: CardProps<NodeOf<"table">>): ReactNode {
  const items = useArrived(node.id, SHOWN_ITEMS);
  const isPastTrace = useIsPastTrace(node.id);
  return (
    <div className="node-rows">
      <div className="table-window">
        {isPastTrace ? <FirstLines id={node.id} /> : <ItemTable items={items} />}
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
