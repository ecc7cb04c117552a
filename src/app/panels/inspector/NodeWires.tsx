// Wires a node's inputs by choosing from lists. These keep their size, whereas the ports shrink as
// the canvas zooms out.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { GraphNode } from "../../../compiler/graph";
import { removeNodesAndWires } from "../../../document/flow-edits";
import { distinctTitleOf } from "../../../nodes";
import { connect } from "../../state/canvas/wiring";
import { edit, useEditor } from "../../state/editor";
import { IconButton, Labelled } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";

function outputLabel({ node }: GraphNode, port: string): string {
  const name = distinctTitleOf(node);
  return port === "out" ? name : `${name}, ${port}`;
}

export function NodeWires({ id }: { id: string }): ReactNode {
  const graph = useEditor((state) => state.compiled.graph);
  const own = graph.nodes.get(id);
  if (!own?.inputs.length) return null;
  const outputs = [...graph.nodes.values()]
    .filter((other) => other !== own && other.node.in === own.node.in)
    .flatMap((other) =>
      other.outputs.map(({ name }) => ({
        node: other.node.id,
        port: name,
        label: outputLabel(other, name),
      })),
    );
  return (
    <Section title="Wires in">
      {own.inputs.map(({ name }) => (
        <Labelled key={name} label={name}>
          {own.incoming
            .filter(({ toPort }) => toPort === name)
            .map(({ index, from, fromPort }) => (
              <div className="row" key={index}>
                <span className="grow clipped" translate="no">
                  {outputLabel(from, fromPort)}
                </span>
                <IconButton
                  icon={X}
                  label={`Unwire ${name} from ${outputLabel(from, fromPort)}`}
                  onClick={() => edit(removeNodesAndWires([], [index]))}
                />
              </div>
            ))}
          <select
            className="control"
            aria-label={`Add a wire to ${name}`}
            value=""
            onChange={({ target }) =>
              connect(
                { ...outputs[Number(target.value)]!, side: "output" },
                { node: id, port: name, side: "input" },
              )
            }
          >
            <option value="">Add a wire from…</option>
            {outputs.map(({ label }, at) => (
              <option key={at} value={at} translate="no">
                {label}
              </option>
            ))}
          </select>
        </Labelled>
      ))}
    </Section>
  );
}
