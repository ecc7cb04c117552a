// The settings of sources, calls, monitors and casts.
import type { ReactNode } from "react";
import { changeNode } from "../../../document/flow-edits";
import type { NodeOf } from "../../../nodes";
import { isBuiltIn, OBJECT } from "../../../types/expression";
import { runTimeTypeOf, valueFault } from "../../../types/values";
import { DownloadResults } from "../../data/DownloadResults";
import { TypeName } from "../../pictures/TypeChip";
import { edit, select, useEditor } from "../../store/editor";
import { Choice, Labelled, TextArea } from "../../ui/controls";
import { OperationInspector } from "../OperationInspector";
import { Section } from "../Section";
import { TypeSelect } from "../TypeSelect";
import { ListEditor } from "../ValueEditor";
import { Note, TypeSetting } from "./fields";
import { LabelField, PairingField, setter } from "./shared";

export function SourceSettings({ node }: { node: NodeOf<"source"> }): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const set = setter(node);
  const sample = node.items.slice(0, 50);
  const classes = [...new Set(sample.map(runTimeTypeOf))].filter((type) => !isBuiltIn(type));
  const holdsAll = (type: string): boolean => sample.every((item) => !valueFault(item, type, hierarchy, ""));
  return (
    <>
      <Section title="Items">
        <ListEditor label="item" type={node.type ?? OBJECT} value={node.items} onChange={(items) => set({ items })} />
      </Section>
      <Labelled label="Static type">
        <TypeSelect
          className=""
          label="Static type"
          none="The nearest common supertype"
          value={node.type ?? ""}
          allow={holdsAll}
          onChange={(type) => set({ type: type || undefined })}
        />
      </Labelled>
      <LabelField node={node} />
      {classes.length > 0 && (
        <Labelled label="Edit a type">
          <div className="row wrap">
            {classes.map((type) => (
              <button key={type} className="button" onClick={() => select({ type })}>
                <TypeName type={type} />
              </button>
            ))}
          </div>
        </Labelled>
      )}
    </>
  );
}

export function CallSettings({ node }: { node: NodeOf<"call"> }): ReactNode {
  const operations = useEditor((state) => state.compiled.definitions.operations);
  const operation = operations.get(node.operation);
  const set = setter(node);
  if (!operation) {
    return (
      <Labelled label="Operation">
        <Choice
          label="Operation"
          value={node.operation}
          options={[...operations.keys()]}
          onChange={(name) => set({ operation: name })}
        />
      </Labelled>
    );
  }
  return (
    <>
      <OperationInspector operation={operation} node={node.id} />
      {operation.params.length > 1 && (
        <Section title="This node">
          <PairingField value={node.pairing} onChange={(pairing) => set({ pairing })} />
        </Section>
      )}
    </>
  );
}

export function MonitorSettings({ node }: { node: NodeOf<"monitor" | "table"> }): ReactNode {
  return (
    <>
      <LabelField node={node} />
      {node.kind === "monitor" && <TypeSetting node={node} setting="type" label="Takes" none="Anything" />}
      <DownloadResults node={node.id} />
      {node.kind === "monitor" && <Note>Lines that playback has yet to reach are in italics.</Note>}
    </>
  );
}

export function CastSettings({ node }: { node: NodeOf<"cast"> }): ReactNode {
  return (
    <>
      <TypeSetting node={node} setting="type" label="Cast to" />
      <p className="muted">
        An item of another type goes to the port “failed”. If that has no wire, the run stops there.
      </p>
    </>
  );
}

export function NoteSettings({ node }: { node: NodeOf<"note"> }): ReactNode {
  const write = (text: string): void =>
    edit(
      changeNode<"note">(node.id, (draft) => void (draft.text = text)),
      { gesture: `note ${node.id}` },
    );
  return (
    <>
      <TextArea label="Text of the note" value={node.text} onChange={write} />
      <LabelField node={node} />
    </>
  );
}
