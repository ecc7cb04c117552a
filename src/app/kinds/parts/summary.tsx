// The card of the simpler node kinds: their settings in a line or two, how many items have passed,
// and the latest item.
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { FlowNode, NodeOf } from "../../../nodes";
import { latestValue, tallyAt, valuesUpTo, wireKey } from "../../../replay/tallies";
import { snapshotText } from "../../../sandbox/trace";
import type { Snapshot } from "../../../sandbox/trace";
import type { Hierarchy } from "../../../types/hierarchy";
import { withCommas } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { useHierarchy } from "../../ui/contexts";
import { TypeLabel } from "../../ui/pictures/TypeLabels";
import type { CardProps, KindView } from "../kind-view";
import { codeWidth, MOST_ROWS, rowsSize, textWidth } from "./card-sizes";
import { glimpseOf } from "./glimpse";

export interface SummaryLine {
  text: string;
  /** Shown with its picture, before the text. */
  type?: string;
  isCode?: boolean;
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
        <TypeLabel type={latest.type}>
          {(total ? "= " : "") + (latest.parts ? latest.type : snapshotText(latest, 40))}
        </TypeLabel>
      )}
    </div>
  );
}

/** A card has at most `MOST_ROWS` rows, and the last is its status. */
const MOST_LINES = MOST_ROWS - 1;
const STATUS_WIDTH = 140;

function lineWidth({ text, type, isCode }: SummaryLine): number {
  return Math.min(210, (isCode ? codeWidth(text) : textWidth(text)) + (type ? 52 : 26));
}

/** The card of a kind, and its size, from the lines that sum up a node's settings. */
export function summaryCard<N extends FlowNode>(
  linesOf: (node: N, hierarchy: Hierarchy) => SummaryLine[] = () => [],
): Pick<KindView<N>, "Card" | "cardSize"> {
  const shownLines: typeof linesOf = (node, hierarchy) =>
    linesOf(node, hierarchy).slice(0, MOST_LINES);
  function Card({ node, step }: CardProps<N>): ReactNode {
    const lines = shownLines(node, useHierarchy());
    return (
      <div className="node-rows">
        {lines.map(({ text, type, isCode }, index) => (
          <div key={index} className="node-row" title={text} translate={isCode ? "no" : undefined}>
            {type === undefined ? (
              <span className={`clipped ${isCode ? "mono" : ""}`}>{text}</span>
            ) : (
              <TypeLabel type={type}>{text}</TypeLabel>
            )}
          </div>
        ))}
        <Status node={node} step={step} />
      </div>
    );
  }
  return {
    Card,
    cardSize: (node, { hierarchy }) =>
      rowsSize([...shownLines(node, hierarchy).map(lineWidth), STATUS_WIDTH]),
  };
}

/** The card of a kind whose main setting is a body. */
export const BODY_CARD = summaryCard<NodeOf<"filter" | "fold" | "map">>(({ body }) => [
  { text: glimpseOf(body), isCode: true },
]);

/** The card of a kind whose main setting is a type. */
export const TYPE_CARD = summaryCard<NodeOf<"input" | "output" | "token">>(({ type }) => [
  { type, text: type },
]);
