// A wire: its line, its static type, and the item that travels along it.
import { BaseEdge, EdgeLabelRenderer, getBezierPath, getSmoothStepPath } from "@xyflow/react";
import type { Edge, EdgeProps } from "@xyflow/react";
import { memo } from "react";
import type { ReactNode } from "react";
import type { Point } from "../../../document/flow-edits";
import { snapshotText } from "../../../sandbox/trace";
import { select, useEditor } from "../../state/editor";
import { clearLane } from "../../state/layout/placing";
import { currentStep, durationOf, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";
import { RunTimeType, TypeLabel, TypeTag } from "../../ui/pictures/TypeLabels";
import { useIsFarOut } from "./sketching";

export type WireData = {
  index: number;
  type: string | undefined;
  fits: boolean;
  /** Another wire enters the same port. */
  sharesPort: boolean;
  /** Which of its target's inputs it enters, and how far below the target's top that lies. */
  entry: { row: number; belowTop: number };
};
export type WireEdgeType = Edge<WireData, "wire">;

function TravellingItem({
  wire,
  path,
  type,
}: {
  wire: number;
  path: string;
  type: string | undefined;
}): ReactNode {
  const step = usePlayback((state) => {
    const current = currentStep(state);
    return current?.kind === "wire" && current.items.some((item) => item.wire === wire)
      ? current
      : undefined;
  });
  const duration = usePlayback(
    ({ isPlaying, speed }) => step && (isPlaying ? durationOf(step) / speed : undefined),
  );
  if (!step) return null;
  const { value } = step.items.find((item) => item.wire === wire)!;
  return (
    <>
      <path className="wire-glow" d={path} />
      <EdgeLabelRenderer>
        <div
          key={step.index}
          className="travelling-item"
          data-type={value.type}
          style={{ offsetPath: `path("${path}")`, animationDuration: `${duration ?? 600}ms` }}
        >
          {value.parts ? (
            <RunTimeType type={value.type} before={type} />
          ) : (
            <TypeLabel type={value.type}>{snapshotText(value, 14)}</TypeLabel>
          )}
        </div>
      </EdgeLabelRenderer>
    </>
  );
}

/** How far a wire keeps from a node that it goes around. */
const CLEARANCE = 16;
/** How far a wire keeps from the wire beside it. */
const LANE = 8;
/** Among more nodes than this, a wire does not look for a way around them. */
const MOST_TO_AVOID = 40;

/** A wire that goes back to the start of a lower row runs between the rows, not behind nodes. */
function usePath(
  ends: Parameters<typeof getBezierPath>[0] & { target: string },
  { row, belowTop }: WireData["entry"],
): ReturnType<typeof getBezierPath> {
  const apart = CLEARANCE + LANE * Math.min(row, 3);
  const overTarget = ends.targetY - belowTop - apart;
  const goesBack = ends.targetX < ends.sourceX + 2 * apart && overTarget > ends.sourceY + CLEARANCE;
  const lane = useEditor(({ compiled, playground }) =>
    goesBack && playground.nodes.length <= MOST_TO_AVOID
      ? clearLane(
          compiled,
          playground,
          ends.target,
          [ends.targetX - apart, ends.sourceX + apart],
          overTarget,
          apart,
        )
      : overTarget,
  );
  const centerY = lane > ends.sourceY + CLEARANCE ? lane : overTarget;
  return goesBack
    ? getSmoothStepPath({ ...ends, centerY, borderRadius: 14, offset: apart + 4 })
    : getBezierPath(ends);
}

/**
 * A label goes where its wire runs alone. That is at its target, unless other wires enter there;
 * then at its source, unless others leave there; and then in its middle.
 */
function labelTransform(
  { sourceX, sourceY, targetX, targetY }: Parameters<typeof getBezierPath>[0],
  middle: Point,
  shares: { source: boolean; target: boolean },
): string {
  if (!shares.target) return `translate(${targetX - 8}px, ${targetY}px) translate(-100%, -50%)`;
  if (!shares.source) return `translate(${sourceX + 8}px, ${sourceY}px) translate(0, -50%)`;
  return `translate(${middle.x}px, ${middle.y}px) translate(-50%, -50%)`;
}

export const WireEdge = memo(function WireEdge({
  data,
  selected,
  ...ends
}: EdgeProps<WireEdgeType>): ReactNode {
  const { index, type, sharesPort, entry } = data!;
  // While a question waits, a wire that does not fit would give the answer away.
  const fits = useView(({ hidesAnswer }) => hidesAnswer) || data!.fits;
  const isPointed = useView(({ pointed }) => pointed?.wire === index);
  const isFarOut = useIsFarOut();
  const fansOut = useEditor(({ compiled }) => {
    const wire = sharesPort ? compiled.graph.wires.find((each) => each.index === index) : undefined;
    return wire?.from.outgoing.some((other) => other !== wire && other.fromPort === wire.fromPort);
  });
  const [path, x, y] = usePath(ends, entry);
  const transform = labelTransform(
    ends,
    { x, y },
    { source: fansOut === true, target: sharesPort },
  );
  return (
    <>
      <BaseEdge path={path} className="wire" data-fits={fits} />
      <TravellingItem wire={index} path={path} type={type} />
      {type !== undefined && !isFarOut && (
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
