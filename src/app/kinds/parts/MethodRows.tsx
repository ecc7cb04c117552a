// An operation's methods on a card: a glimpse of each body, and how the latest call judged it.
import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { traitsOf } from "../../../mechanisms";
import { explainVerdict } from "../../../mechanisms/explain";
import type { Operation } from "../../../mechanisms/operation";
import { stageOf } from "../../../replay/navigation";
import type { Stage } from "../../../replay/navigation";
import type { Frame, Step } from "../../../replay/steps";
import { VOID } from "../../../types/expression";
import type { Problem } from "../../../types/problem";
import { useEditor } from "../../state/editor";
import type { Size } from "../../state/layout/measure";
import { useProblems } from "../../state/use-problems";
import { useChecked } from "../../ui/contexts";
import { methodLook } from "../../ui/method-states";
import type { MethodLook } from "../../ui/method-states";
import { Signature } from "../../ui/pictures/TypeLabels";
import { MOST_ROWS, ROW, rowsSize, stacked, textWidth } from "./card-sizes";
import { glimpseOf } from "./glimpse";
import { Hops } from "./Hops";
import { PRINTED_SIZES, PrintedLines } from "./PrintedLines";
import { Row, Rows } from "./Rows";

const TALL_ROW = 41;
/** The width for a glimpse and a verdict such as "less specific". */
const NOTE_ROOM = 150;

/** Several types leave no room beside them, so the glimpse goes underneath. */
const isTall = ({ params }: Operation): boolean => params.length > 1;

export function methodRowsSize(operation: Operation | undefined, runs: boolean): Size {
  if (!operation) return rowsSize([]);
  const { methods, params, mechanism, returns } = operation;
  const widths = methods
    .slice(0, MOST_ROWS + 1)
    .map(({ on }) => textWidth(on.join(", ")) + 20 * on.length + 26);
  const rows = isTall(operation)
    ? rowsSize(widths, TALL_ROW)
    : rowsSize(widths.map((width) => width + NOTE_ROOM));
  return stacked(
    rows,
    traitsOf({ mechanism }).hops === true && { width: 256, height: 3 + ROW * params.length },
    returns === VOID && runs && PRINTED_SIZES.short,
  );
}

/** The call of this operation that a step is in, if any. */
function frameAt(step: Step | undefined, operation: Operation): Frame | undefined {
  if (operation.javaMechanism) return step?.frame?.outermost;
  // The latest run may be of an older version of the operation, with other methods.
  return step?.frame?.stack.findLast(
    ({ call }) =>
      call.operation.name === operation.name &&
      call.operation.methods.length === operation.methods.length,
  );
}

/** A method's index among a call's verdicts. A Java call leaves some methods out, which get -1. */
function indexInCall({ call }: Frame, operation: Operation, method: number): number {
  if (!operation.javaMechanism) return method;
  return call.operation.methods.findIndex(
    ({ label }) => label === operation.methods[method]!.label,
  );
}

/** How a method looks at this step of a call and, once the choice is made, why. */
function lookInCall(
  operation: Operation,
  method: number,
  frame: Frame,
  stage: Stage,
): (MethodLook & { reason: string | undefined }) | undefined {
  const index = indexInCall(frame, operation, method);
  const verdict = frame.selection.verdicts[index];
  if (!verdict) return undefined;
  const reason =
    stage === "choice" ? explainVerdict(frame.call, frame.selection, index) : undefined;
  return { ...methodLook(verdict, stage), reason };
}

function ProblemMark({ problem: { severity } }: { problem: Problem }): ReactNode {
  return (
    <span data-severity={severity} className="row">
      {severity === "error" ? <CircleAlert /> : <TriangleAlert />}
    </span>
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
  const frame = frameAt(step, operation);
  const stage = frame && stageOf(step!, frame);
  return (
    <>
      <Rows count={operation.methods.length} around={frame?.method} empty="No methods yet">
        {(method) => {
          const { on, body } = operation.methods[method]!;
          const look = frame && lookInCall(operation, method, frame, stage!);
          const problem = problems.find(
            (each) => each.operation === name && each.method === method,
          );
          const note = (problem ?? look?.note) && (
            <>
              {look?.note}
              {problem && <ProblemMark problem={problem} />}
            </>
          );
          return (
            <Row
              key={method}
              place={{ node, operation: name, method }}
              isTall={isTall(operation)}
              state={look?.state}
              title={problem?.message ?? look?.reason}
              note={note}
            >
              <Signature on={on} marked={look?.marked} />
              <code className="glimpse clipped" translate="no">
                {glimpseOf(body)}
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
