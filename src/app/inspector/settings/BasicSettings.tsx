// The settings of sources, calls, monitors, casts and notes.
import type { ReactNode } from "react";
import { changeNode } from "../../../document/flow-edits";
import type { NodeOf } from "../../../nodes";
import { isBuiltIn, NULL, OBJECT } from "../../../types/expression";
import { runTimeTypeOf, valueFault } from "../../../types/values";
import { DownloadResults } from "../../data/DownloadResults";
import { TypeName } from "../../pictures/TypeChip";
import { edit, select, useEditor, useHierarchy } from "../../store/editor";
import { LabelledChoice } from "../../ui/choices";
import { Labelled, TextArea } from "../../ui/controls";
import { OperationInspector } from "../OperationInspector";
import { Section } from "../Section";
import { ListEditor } from "../ValueEditor";
import { LabelSetting, PairingSetting, setter, TypeSetting } from "./fields";

export function SourceSettings({ node }: { node: NodeOf<"source"> }): ReactNode {
  const hierarchy = useHierarchy();
  const set = setter(node);
  const sample = node.items.slice(0, 50);
  const classes = [...new Set(sample.map(runTimeTypeOf))].filter((type) => !isBuiltIn(type));
  const holdsAll = (type: string): boolean =>
    sample.every((item) => (item === null ? hierarchy.fits(NULL, type) : !valueFault(item, type, hierarchy, "")));
  return (
    <>
      <Section title="Items">
        <ListEditor label="item" type={node.type ?? OBJECT} value={node.items} onChange={(items) => set({ items })} />
      </Section>
      <TypeSetting
        node={node}
        setting="type"
        label="Static type"
        none="The nearest common supertype"
        allow={holdsAll}
      />
      <LabelSetting node={node} />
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
      <LabelledChoice
        label="Operation"
        value={node.operation}
        options={[...operations.keys()]}
        onChange={(name) => set({ operation: name })}
      />
    );
  }
  return (
    <>
      <OperationInspector operation={operation} node={node.id} />
      {operation.params.length > 1 && (
        <Section title="This node">
          <PairingSetting node={node} />
        </Section>
      )}
    </>
  );
}

export function MonitorSettings({ node }: { node: NodeOf<"monitor" | "table"> }): ReactNode {
  return (
    <>
      <LabelSetting node={node} />
      {node.kind === "monitor" && <TypeSetting node={node} setting="type" label="Takes" none="Anything" />}
      <DownloadResults node={node.id} />
      {node.kind === "monitor" && <p className="muted">Lines that playback has yet to reach are in italics.</p>}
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
      <LabelSetting node={node} />
    </>
  );
}
