// The bodies of the pipeline nodes that have more to show than a summary.
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { NodeOf } from "../../nodes";
import { packetRowOf } from "../../nodes/packets";
import { snapshotText } from "../../sandbox/trace";
import type { Snapshot } from "../../sandbox/trace";
import { enterSubflow } from "../canvas/subflows";
import { Picture, TypeName } from "../pictures/TypeChip";
import { valuesUpTo, wireKey } from "../playback/tallies";
import { useEditor } from "../store/editor";
import { usePlayback } from "../store/playback";
import { MethodRows } from "./CallView";
import { Row, Rows } from "./Rows";
import { MONITOR_LINES } from "./sizes";
import { Status, SummaryBody } from "./SummaryView";
import type { BodyProps } from "./view";

export function PacketsBody({ node, step }: BodyProps<NodeOf<"packets">>): ReactNode {
  const fired = step?.kind === "row" ? packetRowOf(node, step.row) : undefined;
  return (
    <Rows count={node.rows.length} around={fired?.row && node.rows.indexOf(fired.row)} empty="No kinds yet">
      {(index) => {
        const row = node.rows[index]!;
        const isFired = fired?.row === row;
        return (
          <Row
            key={index}
            place={{ node: node.id, row: index }}
            state={isFired ? (fired.isSkipped ? "tied" : "chosen") : undefined}
            note={isFired && (fired.isSkipped ? "skipped" : "built")}
          >
            <code translate="no">{row.tag}</code>
            <ArrowRight />
            <TypeName type={row.make} />
          </Row>
        );
      }}
    </Rows>
  );
}

export function WalkBody({ node, step }: BodyProps<NodeOf<"walk">>): ReactNode {
  return (
    <>
      <MethodRows node={node.id} name={node.operation} step={step} />
      <SummaryBody node={node} step={step} />
    </>
  );
}

export function SubflowBody({ node, step }: BodyProps<NodeOf<"subflow">>): ReactNode {
  return (
    <div className="node-rows">
      <button
        className="button link small nodrag"
        aria-label={`Look inside ${node.subflow}`}
        onClick={() => enterSubflow(node.subflow)}
      >
        Look inside
      </button>
      <Status node={node} step={step} />
    </div>
  );
}

/** The items that have reached a node so far, at most the last `most`. */
export function useArrived(id: string, most: number): Snapshot[] {
  const incoming = useEditor((state) => state.compiled.graph.nodes.get(id)?.incoming);
  return usePlayback(
    useShallow(({ run, index }) => valuesUpTo(run, incoming?.map((wire) => wireKey(wire.index)) ?? [], index, most)),
  );
}

export function ItemTable({ items, mostColumns }: { items: readonly Snapshot[]; mostColumns: number }): ReactNode {
  const cellsOf = (item: Snapshot): [string, Snapshot][] =>
    item.parts && item.type !== "Object[]" ? item.parts : [["value", item]];
  const columns = [...new Set(items.flatMap((item) => cellsOf(item).map(([name]) => name)))].slice(0, mostColumns);
  return (
    <table className="item-table" translate="no">
      <thead>
        <tr>
          <td />
          {columns.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, row) => (
          <tr key={row}>
            <td title={item.type}>
              <Picture type={item.type} />
            </td>
            {columns.map((name) => {
              const cell = cellsOf(item).find(([own]) => own === name)?.[1];
              return (
                <td key={name}>
                  {cell && (cell.type === "string" ? snapshotText(cell).slice(1, -1) : snapshotText(cell, 60))}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TableBody({ node, step }: BodyProps<NodeOf<"table">>): ReactNode {
  return (
    <div className="node-rows">
      <div className="table-window">
        <ItemTable items={useArrived(node.id, MONITOR_LINES)} mostColumns={4} />
      </div>
      <Status node={node} step={step} />
    </div>
  );
}
