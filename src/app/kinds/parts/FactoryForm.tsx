// A factory's form: how a row is chosen, the rows, the inputs, and how the code is written.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { keyTypeOf, portsOf, usesClass, usesKey } from "../../../nodes/factory/factory-schema";
import type { FactoryNode } from "../../../nodes/factory/factory-schema";
import { OBJECT } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import { edit } from "../../state/editor";
import { LabelledChoice } from "../../ui/choices";
import { AddButton, Checkbox, Choice, IconButton, Labelled, TextField } from "../../ui/controls";
import { freeNameFault } from "../../ui/faults";
import { Section } from "../../ui/forms/Section";
import { LabelledTypeSelect, TypeSelect } from "../../ui/forms/TypeSelect";
import { useHierarchy } from "../../ui/contexts";
import { changeFactory } from "./factory-edits";
import type { RenamedPort } from "./factory-edits";
import { FactoryRow } from "./FactoryRow";
import { LabelSetting, PairingSetting } from "./settings";

const CHOSEN_BY = {
  key: "A key",
  class: "The input's run-time class",
  "key-and-class": "A key and the input's class",
  token: "A type token",
};

interface PartProps {
  node: FactoryNode;
  set(changes: Partial<FactoryNode>, renamed?: RenamedPort): void;
}

function RowsSection({ node, set }: PartProps): ReactNode {
  const hierarchy = useHierarchy();
  const { rows, otherwise = "error" } = node;
  const newRowClass = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];
  return (
    <Section title="Rows">
      {rows.map((row, index) => (
        <FactoryRow
          key={index}
          node={node}
          row={row}
          index={index}
          onChange={(changed) => set({ rows: rows.with(index, changed) })}
          onRemove={() => set({ rows: rows.toSpliced(index, 1) })}
        />
      ))}
      <AddButton
        disabled={newRowClass === undefined}
        onClick={() => set({ rows: [...rows, { make: newRowClass! }] })}
      >
        Add row
      </AddButton>
      <LabelledChoice
        label="Otherwise"
        value={typeof otherwise === "object" ? "default" : otherwise}
        options={{
          error: "Fail with an error",
          skip: "Skip the item",
          default: "Make a default",
        }}
        onChange={(chosen) =>
          set({ otherwise: chosen === "default" ? { make: newRowClass ?? OBJECT } : chosen })
        }
      />
      {typeof otherwise === "object" && (
        <FactoryRow
          node={node}
          row={otherwise}
          index={rows.length}
          onChange={(row) => set({ otherwise: row })}
        />
      )}
    </Section>
  );
}

function KeySetting({ node, set }: PartProps): ReactNode {
  const keyFields = useHierarchy()
    .fields(node.input ?? OBJECT)
    .filter(({ type }) => type === keyTypeOf(node));
  return (
    <Labelled label="Key">
      <div className="row">
        <Choice
          className="grow"
          label="Key type"
          value={node.keyType ?? "string"}
          options={["string", "character", "number"]}
          onChange={(keyType) => set({ keyType })}
        />
        <Choice
          className="grow"
          label="Key source"
          value={node.keyField ?? ""}
          options={Object.fromEntries([
            ["", "from its own port"],
            ...keyFields.map(({ name }) => [name, `from input.${name}`]),
          ])}
          onChange={(keyField) => set({ keyField: keyField || undefined })}
        />
      </div>
    </Labelled>
  );
}

/** The extra ports, whose items become constructor arguments. */
function ArgumentPorts({ node, set }: PartProps): ReactNode {
  const { params = [] } = node;
  const isTaken = (name: string): boolean => portsOf(node).some((port) => port.name === name);
  return (
    <>
      {params.map((param, at) => (
        <div className="row top" key={at}>
          <TextField
            className="grow"
            controlClass="mono"
            label={`Name of port ${param.name}`}
            value={param.name}
            validate={freeNameFault("parameter", isTaken)}
            onCommit={(name) =>
              set({ params: params.with(at, { ...param, name }) }, [param.name, name])
            }
          />
          <TypeSelect
            label={`Type of port ${param.name}`}
            value={param.type}
            onChange={(type) => set({ params: params.with(at, { ...param, type }) })}
          />
          <IconButton
            icon={X}
            label={`Remove port ${param.name}`}
            onClick={() => set({ params: params.toSpliced(at, 1) })}
          />
        </div>
      ))}
      <AddButton
        onClick={() =>
          set({ params: [...params, { name: firstFree("size", isTaken), type: "number" }] })
        }
      >
        Add a port for a constructor argument
      </AddButton>
    </>
  );
}

function InputsSection({ node, set }: PartProps): ReactNode {
  return (
    <Section title="Inputs">
      {usesKey(node) && <KeySetting node={node} set={set} />}
      <LabelledTypeSelect
        caption="Input"
        label="Input type"
        none={usesClass(node) ? undefined : "None"}
        value={node.input ?? (usesClass(node) ? OBJECT : "")}
        onChange={(input) => set({ input: input || undefined, keyField: undefined })}
      />
      {usesClass(node) && (
        <LabelledChoice
          caption="A row is for"
          label="Class match"
          value={node.match ?? "nearest"}
          options={{ nearest: "Its class and the subclasses", exact: "Exactly its class" }}
          onChange={(match) => set({ match })}
        />
      )}
      <ArgumentPorts node={node} set={set} />
      {portsOf(node).length > 1 && <PairingSetting node={node} />}
    </Section>
  );
}

export function FactoryForm({ node }: { node: FactoryNode }): ReactNode {
  const hierarchy = useHierarchy();
  const set: PartProps["set"] = (changes, renamed) =>
    edit(changeFactory(node, changes, hierarchy, renamed));
  /** Also drops the settings that the new way of choosing cannot use. */
  function chooseBy(by: FactoryNode["by"]): void {
    const dropsDefault = by === "token" && typeof node.otherwise === "object";
    const dropsInput = (by === "key" || by === "token") && node.keyField === undefined;
    set({
      by,
      ...(dropsDefault && { otherwise: "error" }),
      ...(dropsInput && { input: undefined }),
    });
  }
  return (
    <>
      <LabelledChoice label="Chosen by" value={node.by} options={CHOSEN_BY} onChange={chooseBy} />
      <RowsSection node={node} set={set} />
      <InputsSection node={node} set={set} />
      <Section title="Code">
        <LabelledChoice
          label="Written as"
          value={node.style ?? "switch"}
          options={{ switch: "A switch", registry: "A registry" }}
          onChange={(style) => set({ style })}
        />
        <Checkbox checked={node.shared} onChange={(shared) => set({ shared: shared || undefined })}>
          Each row makes one instance and shares it
        </Checkbox>
        <LabelSetting node={node} />
      </Section>
    </>
  );
}
