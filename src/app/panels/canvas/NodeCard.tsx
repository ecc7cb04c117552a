// The frame of every node: its heading, its ports and its problem mark. The kind's own view fills
// in the rest.
import { useUpdateNodeInternals } from "@xyflow/react";
import type { NodeProps } from "@xyflow/react";
import { CircleAlert, TriangleAlert } from "lucide-react";
import { memo, useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { showsBodyCalls } from "../../../compiler/graph";
import type { GraphNode } from "../../../compiler/graph";
import { changeNode } from "../../../document/flow-edits";
import { isReified } from "../../../mechanisms/lowered-operation";
import { kindOf, titleOf } from "../../../nodes";
import type { FlowNode } from "../../../nodes";
import { latestStepAt } from "../../../replay/navigation";
import type { Step } from "../../../replay/steps";
import { rowKey, tallyAt } from "../../../replay/tallies";
import { erased } from "../../../types/expression";
import type { Problem } from "../../../types/problem";
import { shortened, withCommas } from "../../../types/wording";
import { viewOf } from "../../kinds";
import { hasPortRows, pairsItems, portLabel, sizeOf } from "../../kinds/sizes";
import { edit, hover, useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { useProblemsOfNode } from "../../state/use-problems";
import { showPanel, useView } from "../../state/view";
import { Choice } from "../../ui/controls";
import { RunTimeType } from "../../ui/pictures/TypeLabels";
import { Port } from "./Port";
import { useDetail } from "./sketching";
import type { Detail } from "./sketching";

/** A sketch cuts its title to fit by this estimate, since clipping is costly to paint. */
const SKETCH_LETTER_WIDTH = 19;

/**
 * The types of the arguments that a call node has at a step: as the operation sees each, and as it
 * was before any erasure. Other nodes have none.
 */
function argumentsAt(
  step: Step | undefined,
  { node }: GraphNode,
): { type: string; before: string }[] {
  const operation = node.kind === "call" ? node.operation : undefined;
  const frame = step?.frame?.stack.findLast(({ call }) => call.operation.name === operation);
  return (
    frame?.args.map(({ type }) => ({
      type: isReified(frame.call.operation) ? type : erased(type),
      before: type,
    })) ?? []
  );
}

/** How many items have left by one of a node's rows. */
function RowCount({ node, row }: { node: string; row: number }): ReactNode {
  const count = usePlayback(({ run, index }) => tallyAt(run, rowKey(node, row), index));
  return count > 0 && <span className="count">{withCommas(count)}</span>;
}

function PortRows({ target, step }: { target: GraphNode; step: Step | undefined }): ReactNode {
  const { node, inputs, outputs } = target;
  const title = titleOf(node);
  const args = argumentsAt(step, target);
  const { rowsArePorts } = viewOf(node);
  return (
    <div className="ports" translate="no">
      <div className="grow">
        {inputs.map(({ name, type }, position) => (
          <div className="port-row" key={name}>
            <Port node={node.id} port={name} side="input" title={title} />
            <span className="mono clipped" translate="no" title={`${name}: ${type}`}>
              {name}
              <span className="muted">{portLabel(target, inputs[position]!)}</span>
            </span>
            {args[position] && <RunTimeType {...args[position]} />}
          </div>
        ))}
      </div>
      <div>
        {outputs.map(({ name }, row) => (
          <div
            className="port-row output"
            key={name}
            data-fired={rowsArePorts && step?.kind === "row" && step.row === row}
          >
            {rowsArePorts && <RowCount node={node.id} row={row} />}
            <span className="muted clipped">{name}</span>
            <Port node={node.id} port={name} side="output" title={title} />
          </div>
        ))}
      </div>
    </div>
  );
}

const PAIRINGS = { zip: "first with first", all: "every combination" };

function Pairing({ node }: { node: FlowNode }): ReactNode {
  return (
    <div className="row pairing">
      <span className="muted">Pairs</span>
      <Choice
        className="quiet nodrag"
        label={`How ${titleOf(node)} pairs its items`}
        value={kindOf(node).pairing!(node)}
        options={PAIRINGS}
        onChange={(pairing) =>
          edit(changeNode<"call">(node.id, (draft) => void (draft.pairing = pairing)))
        }
      />
    </div>
  );
}

/** React Flow measures ports when a node changes size, but they can change while the size stays. */
function useRemeasuredPorts({ node: { id }, inputs, outputs }: GraphNode): void {
  const remeasure = useUpdateNodeInternals();
  const portNames = JSON.stringify([inputs, outputs].map((ports) => ports.map(({ name }) => name)));
  const measured = useRef(portNames);
  useEffect(() => {
    if (measured.current !== portNames) remeasure(id);
    measured.current = portNames;
  }, [id, portNames, remeasure]);
}

/** A node without rows of ports has its ports at the ends of its heading. */
function Heading({
  target,
  width,
  isSketch,
}: {
  target: GraphNode;
  width: number;
  isSketch: boolean;
}): ReactNode {
  const { node, inputs, outputs } = target;
  const { icon: Icon, heading } = viewOf(node);
  const title = titleOf(node);
  const [input, output] = hasPortRows(target) ? [] : [inputs[0], outputs[0]];
  return (
    <div className="node-heading" translate="no">
      {input && <Port node={node.id} port={input.name} side="input" title={title} />}
      {isSketch ? (
        <strong>{shortened(title, Math.floor(width / SKETCH_LETTER_WIDTH))}</strong>
      ) : (
        <>
          <Icon />
          <strong className="clipped grow" title={title}>
            {title}
          </strong>
          {heading && <heading.Control node={node} />}
        </>
      )}
      {output && <Port node={node.id} port={output.name} side="output" title={title} />}
    </div>
  );
}

function ProblemMark({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { severity, message } = problems[0]!;
  return (
    <button
      className="node-problem"
      aria-label={`${severity}: ${message}`}
      title={problems.map((problem) => problem.message).join("\n")}
      onClick={() => showPanel("problems")}
    >
      {severity === "error" ? <CircleAlert /> : <TriangleAlert />}
    </button>
  );
}

/** The position is not among its props, so moving a node does not draw its card again. */
const Card = memo(function Card({
  target,
  detail,
}: {
  target: GraphNode;
  detail: Detail;
}): ReactNode {
  const { node } = target;
  const { id } = node;
  const { Card: KindCard } = viewOf(node);
  const definitions = useEditor((state) => state.compiled.definitions);
  const isHovered = useEditor(
    ({ hovered }) =>
      hovered?.node === id ||
      (node.kind === "call" && !hovered?.node && hovered?.operation === node.operation),
  );
  const step = usePlayback(({ run, index }) => latestStepAt(run, id, index));
  const isActive = usePlayback(({ index }) => step?.index === index && step.kind !== "wire");
  const isPointed = useView(
    ({ pointed }) =>
      pointed?.node === id && pointed.row === undefined && pointed.method === undefined,
  );
  const problems = useProblemsOfNode(node);
  useRemeasuredPorts(target);

  const isSketch = detail !== "full";
  const { width, height } = sizeOf(target, definitions);
  return (
    <div
      className="node"
      style={{ width, height: isSketch ? height : undefined }}
      data-detail={detail}
      data-kind={node.kind}
      data-pointed={isPointed}
      data-active={isActive}
      data-hovered={isHovered}
      data-idle={!target.runs && !showsBodyCalls(target, definitions)}
      data-severity={problems[0]?.severity}
      onPointerEnter={() => hover({ node: id })}
      onPointerLeave={() => hover(undefined)}
    >
      <Heading target={target} width={width} isSketch={isSketch} />
      {hasPortRows(target) && <PortRows target={target} step={step} />}
      {!isSketch && pairsItems(target) && <Pairing node={node} />}
      {!isSketch && <KindCard node={node} step={step} />}
      {problems.length > 0 && <ProblemMark problems={problems} />}
    </div>
  );
});

export function NodeCard(props: NodeProps): ReactNode {
  const target = useEditor((state) => state.compiled.graph.nodes.get(props.id));
  const detail = useDetail(props);
  return target && <Card target={target} detail={detail} />;
}
