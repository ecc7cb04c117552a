// An operation's methods on a card, each with a glimpse of its body, as the latest call judged them.
import { ArrowRight, CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { traitsOf } from "../../../mechanisms";
import { explainVerdict } from "../../../mechanisms/explain";
import type { Operation } from "../../../mechanisms/operation";
import { stageOf } from "../../../replay/navigation";
import type { Frame, Hop, Step } from "../../../replay/steps";
import { VOID } from "../../../types/expression";
import { useEditor } from "../../state/editor";
import type { Size } from "../../state/layout/measure";
import { useProblems } from "../../state/problems";
import { useChecked } from "../../ui/host";
import { methodLook } from "../../ui/method-states";
import { Signature } from "../../ui/pictures/TypeChip";
import { MOST_ROWS, ROW, rowsSize, stacked, textWidth } from "./card-sizes";
import { PRINTED_SIZES, PrintedLines } from "./PrintedLines";
import { Row, Rows } from "./Rows";
import { glimpseOf } from "./summary";

const TALL_ROW = 41;
/** For a glimpse and a verdict such as "less specific". */
const NOTE_ROOM = 150;

/** Several types leave no room beside them, so the glimpse goes underneath. */
const isTall = ({ params }: Operation): boolean => params.length > 1;

export function methodRowsSize(operation: Operation | undefined, runs: boolean): Size {
  if (!operation) return rowsSize([]);
  const { methods, params, mechanism, returns } = operation;
  const widths = methods
    .slice(0, MOST_ROWS + 1)
    .map(({ on }) => textWidth(on.join(", ")) + 20 * on.length + 26);
  return stacked(
    isTall(operation)
      ? rowsSize(widths, TALL_ROW)
      : rowsSize(widths.map((width) => width + NOTE_ROOM)),
    traitsOf({ mechanism }).hops === true && { width: 256, height: 3 + ROW * params.length },
    returns === VOID && runs && PRINTED_SIZES.short,
  );
}

/** One line for each argument: the `accept` that ran, and the visit method that it called. */
function Hops({
  operation,
  frame,
  step,
}: {
  operation: Operation;
  frame: Frame | undefined;
  step: Step | undefined;
}): ReactNode {
  const first = frame?.stack.findLast(
    ({ call }) => call.operation === frame.call.operation && call.running.length === 0,
  );
  const isUnderWay =
    step !== undefined &&
    step.frame === first &&
    ["hop", "candidates", "applicable"].includes(step.kind);
  const made =
    first?.hops.slice(0, isUnderWay ? (step.kind === "hop" ? step.count : 0) : undefined) ?? [];
  const pairs: Hop[][] = [];
  for (const hop of made) {
    if (hop.hop === "accept" || pairs.length === 0) pairs.push([hop]);
    else pairs.at(-1)![1] = hop;
  }
  const chip = (hop: Hop | undefined, waiting: string): ReactNode => (
    <span
      className={`hop clipped ${hop ? "" : "muted"}`}
      data-current={
        isUnderWay && hop !== undefined && hop === made.at(-1) && pairs.at(-1)!.includes(hop)
      }
    >
      {hop?.name ?? waiting}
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

export function MethodRows({
  node,
  name,
  step,
}: {
  node: string;
  name: string;
  step: Step | undefined;
}): ReactNode {
  const operation = useChecked().definitions.operations.get(name);
  const problems = useProblems();
  const runs = useEditor((state) => state.compiled.graph.nodes.get(node)?.runs);
  if (!operation) return <Rows count={0} empty="No such operation" children={() => null} />;
  // The latest run may be of an older version of the operation, whose methods are numbered otherwise.
  const isCurrent = ({ call }: Frame): boolean =>
    call.operation.name === name && call.operation.methods.length === operation.methods.length;
  const frame = operation.own ? step?.frame?.outermost : step?.frame?.stack.findLast(isCurrent);
  const stage = frame && stageOf(step!, frame);
  // A call in Java lists only the methods that had a part in it.
  const placeInCall = (method: number): number =>
    operation.own
      ? (frame?.call.operation.methods.findIndex(
          ({ label }) => label === operation.methods[method]!.label,
        ) ?? -1)
      : method;
  return (
    <>
      <Rows count={operation.methods.length} around={frame?.method} empty="No methods yet">
        {(method) => {
          const verdict = frame?.selection.verdicts[placeInCall(method)];
          const look = verdict && methodLook(verdict, stage!);
          const problem = problems.find(
            (each) => each.operation === name && each.method === method,
          );
          const mark = problem && (
            <span data-severity={problem.severity} className="row">
              {problem.severity === "error" ? <CircleAlert /> : <TriangleAlert />}
            </span>
          );
          const reason =
            frame && verdict && stage === "choice"
              ? explainVerdict(frame.call, frame.selection, placeInCall(method))
              : undefined;
          return (
            <Row
              key={method}
              place={{ node, operation: name, method }}
              isTall={isTall(operation)}
              state={look?.state}
              title={problem?.message ?? reason}
              note={
                (mark ?? look?.note) && (
                  <>
                    {look?.note}
                    {mark}
                  </>
                )
              }
            >
              <Signature on={operation.methods[method]!.on} marked={look?.marked} />
              <code className="glimpse clipped" translate="no">
                {glimpseOf(operation.methods[method]!.body)}
              </code>
            </Row>
          );
        }}
      </Rows>
      {traitsOf(operation).hops && <Hops operation={operation} frame={frame} step={step} />}
      {operation.returns === VOID && runs && (
        <PrintedLines node={node} empty="Nothing is printed yet." isShort />
      )}
    </>
  );
}
