// A factory's table and how it is chosen from.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { changeNode, inTurn, renamePorts } from "../../../document/flow-edits";
import { freeKey } from "../../../library/elements";
import { keyTypeOf, portsOf, usesClass, usesKey } from "../../../nodes/factory/table";
import type { FactoryNode, Row } from "../../../nodes/factory/table";
import { OBJECT } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import { firstFree, nameFault } from "../../../types/identifiers";
import { edit, useEditor } from "../../store/editor";
import { AddButton, Check, Choice, IconButton, Labelled, TextField } from "../../ui/controls";
import { Section } from "../Section";
import { TypeSelect } from "../TypeSelect";
import { FactoryRow } from "./FactoryRow";
import { LabelField, PairingField, withSettings } from "./shared";

const BY = {
  key: "A key",
  class: "The input's run-time class",
  "key-and-class": "A key and the input's class",
  token: "A type token",
};

/** Gives each row the key and the class that the factory now goes by. */
function completed(node: FactoryNode, hierarchy: Hierarchy): FactoryNode {
  const rows: Row[] = [];
  const classes = hierarchy.runTimeTypes(node.input ?? OBJECT);
  for (const row of node.rows) {
    const fits =
      typeof row.key === keyTypeOf(node) && (node.keyType !== "character" || [...String(row.key)].length === 1);
    const key =
      !usesKey(node) || fits
        ? row.key
        : freeKey(
            node.keyType,
            row.make,
            rows.map((each) => each.key),
          );
    const on =
      node.by === "token"
        ? row.on && hierarchy.isSubtype(row.make, row.on)
          ? row.on
          : row.make
        : usesClass(node)
          ? (row.on ?? classes.find((type) => !node.rows.concat(rows).some((each) => each.on === type)) ?? classes[0])
          : row.on;
    rows.push(withSettings(row, { key, on }));
  }
  return { ...node, rows };
}

export function FactorySettings({ node }: { node: FactoryNode }): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const { rows, params = [], otherwise = "error" } = node;
  const ports = portsOf(node).map((port) => port.name);
  const firstClass = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];

  /** Wires follow their ports: a port that goes takes its wires along. */
  function set(change: Partial<FactoryNode>, renamed?: [string, string]): void {
    const changed = completed(withSettings(node, change), hierarchy);
    const kept = portsOf(changed).map((port) => port.name);
    const follow = (port = ports[0]!): string | undefined =>
      port === renamed?.[0] ? renamed[1] : kept.includes(port) ? port : undefined;
    const replace = changeNode<"factory">(node.id, ({ position }) =>
      withSettings(changed, { position: position && { ...position } }),
    );
    edit(kept.join() === ports.join() ? replace : inTurn(renamePorts([node.id], "to", follow), replace));
  }

  const keyFields = hierarchy.fields(node.input ?? OBJECT).filter(({ type }) => type === keyTypeOf(node));
  const portFault = (draft: string): string | undefined =>
    ports.includes(draft) ? `The name ${draft} is taken.` : nameFault(draft, "parameter");
  return (
    <>
      <Labelled label="Chosen by">
        <Choice
          label="Chosen by"
          value={node.by}
          options={BY}
          onChange={(by) =>
            set({
              by,
              ...(by === "token" && typeof otherwise === "object" && { otherwise: "error" }),
              ...((by === "key" || by === "token") && node.keyField === undefined && { input: undefined }),
            })
          }
        />
      </Labelled>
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
        <AddButton disabled={firstClass === undefined} onClick={() => set({ rows: [...rows, { make: firstClass! }] })}>
          Add row
        </AddButton>
        <Labelled label="Otherwise">
          <Choice
            label="Otherwise"
            value={typeof otherwise === "object" ? "default" : otherwise}
            options={{ error: "Fail with an error", skip: "Skip the item", default: "Make a default" }}
            onChange={(chosen) => set({ otherwise: chosen === "default" ? { make: firstClass ?? OBJECT } : chosen })}
          />
        </Labelled>
        {typeof otherwise === "object" && (
          <FactoryRow node={node} row={otherwise} index={rows.length} onChange={(row) => set({ otherwise: row })} />
        )}
      </Section>
      <Section title="Inputs">
        {usesKey(node) && (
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
        )}
        <Labelled label="Input">
          <TypeSelect
            className=""
            label="Input type"
            none={usesClass(node) ? undefined : "None"}
            value={node.input ?? (usesClass(node) ? OBJECT : "")}
            onChange={(input) => set({ input: input || undefined, keyField: undefined })}
          />
        </Labelled>
        {usesClass(node) && (
          <Labelled label="A row is for">
            <Choice
              label="Class match"
              value={node.match ?? "nearest"}
              options={{ nearest: "Its class and the subclasses", exact: "Exactly its class" }}
              onChange={(match) => set({ match })}
            />
          </Labelled>
        )}
        {params.map((param, at) => (
          <div className="row top" key={at}>
            <TextField
              className="grow"
              controlClass="mono"
              label={`Name of port ${param.name}`}
              value={param.name}
              validate={portFault}
              onCommit={(name) => set({ params: params.with(at, { ...param, name }) }, [param.name, name])}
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
            set({ params: [...params, { name: firstFree("size", (name) => ports.includes(name)), type: "number" }] })
          }
        >
          Add a port for a constructor argument
        </AddButton>
        {ports.length > 1 && <PairingField value={node.pairing} onChange={(pairing) => set({ pairing })} />}
      </Section>
      <Section title="Code">
        <Labelled label="Written as">
          <Choice
            label="Written as"
            value={node.style ?? "switch"}
            options={{ switch: "A switch", registry: "A registry" }}
            onChange={(style) => set({ style })}
          />
        </Labelled>
        <Check checked={node.shared} onChange={(shared) => set({ shared: shared || undefined })}>
          Each row makes one instance and shares it
        </Check>
        <LabelField node={node} />
      </Section>
    </>
  );
}
