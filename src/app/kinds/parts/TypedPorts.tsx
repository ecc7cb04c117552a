// Edits the ports of a node that sends items different ways by their types.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { variableFor } from "../../../codegen/names";
import { changeNode, inTurn, renamePorts } from "../../../document/flow-edits";
import type { Edit } from "../../../document/schema";
import type { NodeOf } from "../../../nodes";
import { portNameFault } from "../../../nodes/typed-ports";
import { OBJECT } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import { edit, useEditor } from "../../state/editor";
import { AddButton, Checkbox, IconButton, TextField } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { withChanges } from "../../ui/forms/with-changes";

type TypedPort = NodeOf<"bus">["subscribers"][number];
type NodeWithTypedPorts = NodeOf<"bus" | "split-by-type">;

function typedPortsOf(node: NodeWithTypedPorts): TypedPort[] {
  return node.kind === "bus" ? node.subscribers : node.cases;
}

/**
 * Puts `port` at an index, or without `port` removes the one that is there. Wires follow their
 * port; a wire that names no port is on `firstOutput`.
 */
function putPort(
  node: NodeWithTypedPorts,
  firstOutput: string | undefined,
  at: number,
  port?: TypedPort,
): Edit {
  const ports = typedPortsOf(node);
  const changed = port ? ports.toSpliced(at, 1, port) : ports.toSpliced(at, 1);
  const follow = renamePorts([node.id], "from", (name = firstOutput) =>
    name === ports[at]?.name ? port?.name : name,
  );
  const setting = node.kind === "bus" ? "subscribers" : "cases";
  const replace = changeNode(node.id, (draft) => void Object.assign(draft, { [setting]: changed }));
  return inTurn(follow, replace);
}

export function TypedPorts({ node, noun }: { node: NodeWithTypedPorts; noun: string }): ReactNode {
  const { definitions, graph } = useEditor((state) => state.compiled);
  const ports = typedPortsOf(node);
  const target = graph.nodes.get(node.id);
  const names = target?.outputs.map(({ name }) => name) ?? [];
  const candidates = definitions.hierarchy.runTimeTypes(target?.arriving[0] ?? OBJECT);
  const freeName = (type: string): string =>
    firstFree(variableFor(type), (name) => names.includes(name));
  const put = (at: number, port?: TypedPort): void => edit(putPort(node, names[0], at, port));
  /** A port that is named after its type is renamed with it. */
  function retype(at: number, port: TypedPort, type: string): void {
    const name = port.name === variableFor(port.type) ? freeName(type) : port.name;
    put(at, { ...port, type, name });
  }
  const unused = candidates.find((type) => !ports.some((port) => port.type === type)) ?? OBJECT;
  return (
    <Section title={`${noun}s`}>
      {ports.map((port, at) => (
        <div className="row top" key={at}>
          <TextField
            className="grow"
            controlClass="mono"
            label={`Name of ${noun} ${at + 1}`}
            value={port.name}
            validate={(draft) => portNameFault(draft, names)}
            onCommit={(name) => put(at, { ...port, name })}
          />
          <TypeSelect
            label={`Type of ${noun} ${at + 1}`}
            value={port.type}
            onChange={(type) => retype(at, port, type)}
          />
          {node.kind === "bus" && (
            <Checkbox
              checked={port.exact}
              onChange={(exact) => put(at, withChanges(port, { exact: exact || undefined }))}
            >
              exact
            </Checkbox>
          )}
          <IconButton icon={X} label={`Remove ${noun} ${at + 1}`} onClick={() => put(at)} />
        </div>
      ))}
      <AddButton onClick={() => put(ports.length, { name: freeName(unused), type: unused })}>
        Add {noun}
      </AddButton>
    </Section>
  );
}
