// The card of the simpler node kinds: their settings in a line or two, how many items have passed,
// and the latest item.
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { FlowNode } from "../../../nodes";
import { latestValue, tallyAt, valuesUpTo, wireKey } from "../../../replay/tallies";
import { snapshotText } from "../../../sandbox/trace";
import type { Snapshot } from "../../../sandbox/trace";
import type { Hierarchy } from "../../../types/hierarchy";
import { shortened, withCommas } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { useHierarchy } from "../../ui/contexts";
import { TypeName } from "../../ui/pictures/TypeLabels";
import type { CardProps, KindView } from "../kind-view";
import { codeWidth, rowsSize, textWidth } from "./card-sizes";

export interface SummaryLine {
  text: string;
  /** Shown with its picture, before the text. */
  type?: string;
  isCode?: boolean;
}

/** A body on one line, without its `return`. */
export function glimpseOf(body: string): string {
  return shortened(
    body
      .slice(0, 200)
      .replace(/^\s*return\s+|;\s*$/g, "")
      .replace(/\s+/g, " "),
    60,
  );
}

/** The items that have reached a node so far, at most the last `most`. */
export function useArrived(id: string, most: number): Snapshot[] {
  const incoming = useEditor((state) => state.compiled.graph.nodes.get(id)?.incoming);
  return usePlayback(
    useShallow(({ run, index }) =>
      valuesUpTo(run, incoming?.map((wire) => wireKey(wire.index)) ?? [], index, most),
    ),
  );
}

/** How many items have passed, and the latest one, or the total so far. */
export function Status({ node, step }: CardProps<FlowNode>): ReactNode {
  const target = useEditor((state) => state.compiled.graph.nodes.get(node.id));
  const isSource = target?.inputs.length === 0;
  const wires = isSource ? target.outgoing.slice(0, 1) : (target?.incoming ?? []);
  const keys = wires.map(({ index }) => wireKey(index));
  const count = usePlayback(({ run, index }) =>
    keys.reduce((sum, key) => sum + tallyAt(run, key, index), 0),
  );
  const arrived = usePlayback(({ run, index }) => latestValue(run, keys, index));
  const total = step?.kind === "row" ? step.value : undefined;
  const latest = total ?? arrived;
  return (
    <div className="node-row status">
      <span className="muted">
        {withCommas(count)} {isSource ? "out" : "in"}
      </span>
      {latest && (
        <TypeName type={latest.type}>
          {(total ? "= " : "") + (latest.parts ? latest.type : snapshotText(latest, 40))}
        </TypeName>
      )}
    </div>
  );
}

function lineWidth({ text, type, isCode }: SummaryLine): number {
  return Math.min(210, (isCode ? codeWidth(text) : textWidth(text)) + (type ? 52 : 26));
}

export function summaryCard<N extends FlowNode>(
  linesOf: (node: N, hierarchy: Hierarchy) => SummaryLine[] = () => [],
): Pick<KindView<N>, "Card" | "cardSize"> {
  function Card({ node, step }: CardProps<N>): ReactNode {
    return (
      <div className="node-rows">
        {linesOf(node, useHierarchy()).map(({ text, type, isCode }, index) => (
          <div key={index} className="node-row" title={text} translate={isCode ? "no" : undefined}>
            {type === undefined ? (
              <span className={`clipped ${isCode ? "mono" : ""}`}>{text}</span>
            ) : (
              <TypeName type={type}>{text}</TypeName>
            )}
          </div>
        ))}
        <Status node={node} step={step} />
      </div>
    );
  }
  return {
    Card,
    cardSize: (node, { hierarchy }) => rowsSize([...linesOf(node, hierarchy).map(lineWidth), 140]),
  };
}

/** The form of a kind that has no settings. */
export const textOnlyForm = (text: string) => (): ReactNode => <p className="muted">{text}</p>;
