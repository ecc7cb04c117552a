// The frame of every node: its heading, its ports and its problem mark. The kind's own view fills in the rest.
import { useUpdateNodeInternals } from "@xyflow/react";
import type { NodeProps } from "@xyflow/react";
import { CircleAlert, TriangleAlert } from "lucide-react";
import { memo, useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { showsBodyCalls } from "../../../compiler/graph";
import type { GraphNode } from "../../../compiler/graph";
import { changeNode } from "../../../document/flow-edits";
import { isReified } from "../../../mechanisms/lowering";
import { kindOf, titleOf } from "../../../nodes";
import type { FlowNode } from "../../../nodes";
import { latestStepAt } from "../../../replay/navigation";
import type { Step } from "../../../replay/steps";
import { rowKey, tallyAt } from "../../../replay/tallies";
import { erased } from "../../../types/expression";
import { shortened, withCommas } from "../../../types/wording";
import { viewOf } from "../../kinds";
import { hasPortRows, pairsItems, portLabel, sizeOf } from "../../kinds/sizes";
import { edit, hover, useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { useProblemsOfNode } from "../../state/problems";
import { showPanel, useView } from "../../state/view";
import { Choice } from "../../ui/controls";
import { RunTimeType } from "../../ui/pictures/TypeChip";
import { Port } from "./Port";
import { useDetail } from "./sketching";
import type { Detail } from "./sketching";

/** A sketch cuts its title to fit, since clipping is costly to paint. */
const SKETCH_LETTER = 19;

/** The items that are at the node's inputs, where the step says. */
function itemsAt(step: Step | undefined, { node }: GraphNode): { type: string; before: string }[] {
  const operation = node.kind === "call" ? node.operation : undefined;
  const frame = step?.frame?.stack.findLast(({ call }) => call.operation.name === operation);
  return (
    frame?.args.map(({ type }) => ({
      type: isReified(frame.call.operation) ? type : erased(type),
      before: type,
    })) ?? []
  );
}

function Taken({ node, row }: { node: string; row: number }): ReactNode {
  const count = usePlayback(({ run, index }) => tallyAt(run, rowKey(node, row), index));
  return count > 0 && <span className="count">{withCommas(count)}</span>;
}

function PortRows({ target, step }: { target: GraphNode; step: Step | undefined }): ReactNode {
  const { node, inputs, outputs } = target;
  const title = titleOf(node);
  const items = itemsAt(step, target);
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
            {items[position] && <RunTimeType {...items[position]} />}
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
            {rowsArePorts && <Taken node={node.id} row={row} />}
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

/** It is not told its position, so moving a node draws nothing anew. */
const Card = memo(function Card({
  target,
  detail,
}: {
  target: GraphNode;
  detail: Detail;
}): ReactNode {
  const { node, inputs, outputs } = target;
  const { id } = node;
  const { icon: Icon, Card: KindCard, heading } = viewOf(node);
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
  const severity = problems[0]?.severity;
  const title = titleOf(node);

  // React Flow measures ports when a node changes size, but ports can change while the size stays.
  const remeasure = useUpdateNodeInternals();
  const portNames = JSON.stringify([inputs, outputs].map((ports) => ports.map(({ name }) => name)));
  const measured = useRef(portNames);
  useEffect(() => {
    if (measured.current !== portNames) remeasure(id);
    measured.current = portNames;
  }, [id, portNames, remeasure]);

  const isSketch = detail !== "full";
  const inRows = hasPortRows(target);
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
      data-severity={severity}
      onPointerEnter={() => hover({ node: id })}
      onPointerLeave={() => hover(undefined)}
    >
      <div className="node-heading" translate="no">
        {!inRows && inputs[0] && (
          <Port node={id} port={inputs[0].name} side="input" title={title} />
        )}
        {isSketch ? (
          <strong>{shortened(title, Math.floor(width / SKETCH_LETTER))}</strong>
        ) : (
          <>
            <Icon />
            <strong className="clipped grow" title={title}>
              {title}
            </strong>
            {heading && <heading.Control node={node} />}
          </>
        )}
        {!inRows && outputs[0] && (
          <Port node={id} port={outputs[0].name} side="output" title={title} />
        )}
      </div>
      {inRows && <PortRows target={target} step={step} />}
      {!isSketch && pairsItems(target) && <Pairing node={node} />}
      {!isSketch && <KindCard node={node} step={step} />}
      {severity && (
        <button
          className="node-problem"
          aria-label={`${severity}: ${problems[0]!.message}`}
          title={problems.map(({ message }) => message).join("\n")}
          onClick={() => showPanel("problems")}
        >
          {severity === "error" ? <CircleAlert /> : <TriangleAlert />}
        </button>
      )}
    </div>
  );
});

export function NodeCard(props: NodeProps): ReactNode {
  const target = useEditor((state) => state.compiled.graph.nodes.get(props.id));
  const detail = useDetail(props);
  return target && <Card target={target} detail={detail} />;
}
