// The hops of a visitor's call on a card.
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Operation } from "../../../mechanisms/operation";
import type { Frame, Hop, Step } from "../../../replay/steps";

interface Props {
  operation: Operation;
  frame: Frame | undefined;
  step: Step | undefined;
}

/** The hops that a call has made by this step, and whether it is still choosing its method. */
function hopsSoFar(
  frame: Frame | undefined,
  step: Step | undefined,
): { hops: Hop[]; isUnderWay: boolean } {
  // A call by `next` makes no hops, so those of the call that it continues are shown.
  const first = frame?.stack.findLast(
    ({ call }) => call.operation === frame.call.operation && call.running.length === 0,
  );
  const hops = first?.hops ?? [];
  const isUnderWay =
    step !== undefined &&
    step.frame === first &&
    ["hop", "candidates", "applicable"].includes(step.kind);
  if (!isUnderWay) return { hops, isUnderWay };
  return { hops: step.kind === "hop" ? hops.slice(0, step.count) : [], isUnderWay };
}

/** Each `accept` with the last visit method that follows it. */
function inPairs(hops: readonly Hop[]): Hop[][] {
  const pairs: Hop[][] = [];
  for (const hop of hops) {
    if (hop.hop === "accept" || pairs.length === 0) pairs.push([hop]);
    else pairs.at(-1)![1] = hop;
  }
  return pairs;
}

/** One line for each argument: the `accept` that ran, and the visit method that it called. */
export function Hops({ operation, frame, step }: Props): ReactNode {
  const { hops, isUnderWay } = hopsSoFar(frame, step);
  const pairs = inPairs(hops);
  const chip = (hop: Hop | undefined, placeholder: string): ReactNode => (
    <span
      className={`hop clipped ${hop ? "" : "muted"}`}
      data-current={isUnderWay && hop !== undefined && hop === hops.at(-1)}
    >
      {hop?.name ?? placeholder}
    </span>
  );
  return (
    <div className="hops" translate="no">
      {operation.params.map(({ name }, at) => (
        <div className="node-row" key={at}>
          {chip(pairs[at]?.[0], `${name}.accept`)}
          <ArrowRight />
          {chip(pairs[at]?.[1], "visit…")}
        </div>
      ))}
    </div>
  );
}
