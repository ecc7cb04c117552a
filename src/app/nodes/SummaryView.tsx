// The body of the simpler node kinds: their settings in a line or two, how many items have passed, and the latest.
import type { ReactNode } from "react";
import type { FlowNode } from "../../nodes";
import { snapshotText } from "../../sandbox/trace";
import { TypeName } from "../pictures/TypeChip";
import { latestValue, tallyAt, wireKey } from "../playback/tallies";
import { useEditor, useHierarchy } from "../store/editor";
import { usePlayback } from "../store/playback";
import { summaryLines } from "./summaries";
import type { BodyProps } from "./view";

export function Status({ node, step }: BodyProps<FlowNode>): ReactNode {
  const target = useEditor((state) => state.compiled.graph.nodes.get(node.id));
  const isSource = target?.inputs.length === 0;
  const keys = (isSource ? target.outgoing.slice(0, 1) : (target?.incoming ?? [])).map(({ index }) => wireKey(index));
  const count = usePlayback(({ run, index }) => keys.reduce((sum, key) => sum + tallyAt(run, key, index), 0));
  const arrived = usePlayback(({ run, index }) => latestValue(run, keys, index));
  const total = step?.kind === "row" ? step.value : undefined;
  const latest = total ?? arrived;
  return (
    <div className="node-row status">
      <span className="muted">
        {count.toLocaleString("en")} {isSource ? "out" : "in"}
      </span>
      {latest && (
        <TypeName type={latest.type}>
          {(total ? "= " : "") + (latest.parts ? latest.type : snapshotText(latest, 40))}
        </TypeName>
      )}
    </div>
  );
}

export function SummaryBody({ node, step }: BodyProps<FlowNode>): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <div className="node-rows">
      {summaryLines(node, hierarchy).map(({ text, type, isCode }, index) => (
        <div key={index} className="node-row" title={text}>
          {type === undefined ? (
            <span className={`clipped ${isCode ? "mono" : ""}`} translate={isCode ? "no" : undefined}>
              {text}
            </span>
          ) : (
            <TypeName type={type}>{text}</TypeName>
          )}
        </div>
      ))}
      <Status node={node} step={step} />
    </div>
  );
}
