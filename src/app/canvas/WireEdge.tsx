// A wire: its line, its static type, and the token that travels along it.
import { BaseEdge, EdgeLabelRenderer, getBezierPath } from "@xyflow/react";
import type { Edge, EdgeProps } from "@xyflow/react";
import { memo } from "react";
import type { ReactNode } from "react";
import { snapshotText } from "../../sandbox/trace";
import { RunTimeType, TypeName, TypeTag } from "../pictures/TypeChip";
import { select } from "../store/editor";
import { currentStep, durationOf, usePlayback } from "../store/playback";
import { useView } from "../store/view";

export type WireData = { index: number; type: string | undefined; fits: boolean; sharesPort: boolean };
export type WireEdgeType = Edge<WireData, "wire">;

function TravellingToken({ wire, path, type }: { wire: number; path: string; type: string | undefined }): ReactNode {
  const step = usePlayback((state) => {
    const current = currentStep(state);
    return current?.kind === "wire" && current.tokens.some((token) => token.wire === wire) ? current : undefined;
  });
  const duration = usePlayback(({ isPlaying, speed }) => step && (isPlaying ? durationOf(step) / speed : undefined));
  if (!step) return null;
  const { value } = step.tokens.find((token) => token.wire === wire)!;
  return (
    <>
      <path className="wire-glow" d={path} />
      <EdgeLabelRenderer>
        <div
          key={step.index}
          className="token"

          data-type={value.type}
          style={{ offsetPath: `path("${path}")`, animationDuration: `${duration ?? 350}ms` }}
        >
          {value.parts ? (
            <RunTimeType type={value.type} before={type} />
          ) : (
            <TypeName type={value.type}>{snapshotText(value, 14)}</TypeName>
          )}
        </div>
      </EdgeLabelRenderer>
    </>
  );
}

export const WireEdge = memo(function WireEdge({ data, selected, ...ends }: EdgeProps<WireEdgeType>): ReactNode {
  const { index, type, fits, sharesPort } = data!;
  const isPointed = useView(({ pointed }) => pointed?.wire === index);
  const [path, middleX, middleY] = getBezierPath(ends);
  // Wires from one output lie on top of each other at first, so the label waits at the end, unless that is shared too.
  const transform = sharesPort
    ? `translate(${middleX}px, ${middleY}px) translate(-50%, -50%)`
    : `translate(${ends.targetX - 8}px, ${ends.targetY}px) translate(-100%, -50%)`;
  return (
    <>
      <BaseEdge path={path} className="wire" data-fits={fits} />
      <TravellingToken wire={index} path={path} type={type} />
      {type !== undefined && (
        <EdgeLabelRenderer>
          <div
            className="wire-label nopan"
            data-wire={index}
            data-pointed={isPointed}
            data-selected={selected}
            data-fits={fits}
            style={{ transform }}
            onClick={() => select({ wire: index })}
          >
            <TypeTag type={type} />
          </div>
        </EdgeLabelRenderer>
      )}
    </>
  );
});
