// A call node: its mechanism, and its methods as the latest call judged them.
import { ArrowRight, CircleAlert, SquareFunction, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { setMechanism } from "../../document/operation-edits";
import { MECHANISM_NAMES } from "../../mechanisms";
import { explainVerdict } from "../../mechanisms/explain";
import type { Operation } from "../../mechanisms/operation";
import type { NodeOf } from "../../nodes";
import { VOID } from "../../types/expression";
import { Signature } from "../pictures/TypeChip";
import type { Frame, Hop, Step } from "../playback/steps";
import { edit, useEditor } from "../store/editor";
import { useProblems } from "../store/problems";
import { Choice } from "../ui/controls";
import { methodLook, stageOf } from "./method-states";
import { PrintedLines } from "./PrintedLines";
import { Row, Rows } from "./Rows";
import type { BodyProps, NodeView } from "./view";

type CallNode = NodeOf<"call">;

function useOperation(name: string): Operation | undefined {
  return useEditor((state) => state.compiled.definitions.operations.get(name));
}

export function MechanismChoice({ operation }: { operation: Operation }): ReactNode {
  const { name, mechanism } = operation;
  return (
    <Choice
      className="nodrag"
      label={`Mechanism of ${name}`}
      value={mechanism}
      options={MECHANISM_NAMES}
      onChange={(chosen) => edit(setMechanism(name, chosen))}
    />
  );
}

function Heading({ node }: { node: CallNode }): ReactNode {
  const operation = useOperation(node.operation);
  return operation && <MechanismChoice operation={operation} />;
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
    step !== undefined && step.frame === first && ["hop", "candidates", "applicable"].includes(step.kind);
  const made = first?.hops.slice(0, isUnderWay ? (step.kind === "hop" ? step.count : 0) : undefined) ?? [];
  const pairs: Hop[][] = [];
  for (const hop of made) {
    if (hop.hop === "accept" || pairs.length === 0) pairs.push([hop]);
    else pairs.at(-1)![1] = hop;
  }
  const chip = (hop: Hop | undefined, waiting: string): ReactNode => (
    <span
      className={`hop clipped ${hop ? "" : "muted"}`}
      data-current={isUnderWay && hop !== undefined && hop === made.at(-1) && pairs.at(-1)!.includes(hop)}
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

export function MethodRows({ node, name, step }: { node: string; name: string; step: Step | undefined }): ReactNode {
  const operation = useOperation(name);
  const problems = useProblems();
  const runs = useEditor((state) => state.compiled.graph.nodes.get(node)?.runs);
  if (!operation) return <Rows count={0} empty="No such operation" children={() => null} />;
  // The latest run may be of an older version of the operation, whose methods are numbered otherwise.
  const isCurrent = ({ call }: Frame): boolean =>
    call.operation.name === name && call.operation.methods.length === operation.methods.length;
  const frame = step?.frame?.stack.findLast(isCurrent);
  const stage = frame && stageOf(step!, frame);
  return (
    <>
      <Rows count={operation.methods.length} around={frame?.method} empty="No methods yet">
        {(method) => {
          const look = frame && methodLook(frame.selection.verdicts[method]!, stage!);
          const problem = problems.find((each) => each.operation === name && each.method === method);
          const mark = problem && (
            <span data-severity={problem.severity} className="row">
              {problem.severity === "error" ? <CircleAlert /> : <TriangleAlert />}
            </span>
          );
          const reason = frame && stage === "choice" ? explainVerdict(frame.call, frame.selection, method) : undefined;
          return (
            <Row
              key={method}
              place={{ node, operation: name, method }}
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
            </Row>
          );
        }}
      </Rows>
      {operation.mechanism === "visitor" && <Hops operation={operation} frame={frame} step={step} />}
      {operation.returns === VOID && runs && <PrintedLines node={node} empty="Nothing is printed yet." isShort />}
    </>
  );
}

function Body({ node, step }: BodyProps<CallNode>): ReactNode {
  return <MethodRows node={node.id} name={node.operation} step={step} />;
}

export const callView: NodeView<CallNode> = { icon: SquareFunction, Heading, Body };
