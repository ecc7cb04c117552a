// A factory: its rows, the one that fired, and how they are chosen from.
import { ArrowRight, Factory, X } from "lucide-react";
import type { ReactNode } from "react";
import { changeNode, inTurn, renamePorts } from "../../document/flow-edits";
import { freeKey } from "../../library/elements";
import type { NodeOf } from "../../nodes";
import { keyTypeOf, portsOf, rowLabel, usesClass, usesKey } from "../../nodes/factory/settings";
import type { FactoryNode, Row } from "../../nodes/factory/settings";
import { OBJECT } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { firstFree } from "../../types/identifiers";
import { edit } from "../state/editor";
import { LabelledChoice } from "../ui/choices";
import { AddButton, Check, Choice, IconButton, Labelled, TextField } from "../ui/controls";
import { freeNameFault } from "../ui/faults";
import { Section } from "../ui/forms/Section";
import { LabelledTypeSelect, TypeSelect } from "../ui/forms/TypeSelect";
import { withChanges } from "../ui/forms/with-changes";
import { useHierarchy } from "../ui/host";
import { TypeName } from "../ui/pictures/TypeChip";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { FactoryRow } from "./parts/FactoryRow";
import { LabelSetting, PairingSetting } from "./parts/fields";
import { Row as CardRow, Rows } from "./parts/Rows";
import type { CardProps, KindView } from "./view";

function Card({ node, step }: CardProps<NodeOf<"factory">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  const { otherwise = "error" } = node;
  return (
    <Rows count={node.rows.length + 1} around={fired}>
      {(index) => {
        const row = node.rows[index];
        const make = row?.make ?? (typeof otherwise === "object" ? otherwise.make : undefined);
        const state =
          index !== fired
            ? undefined
            : make === undefined && otherwise === "error"
              ? "failed"
              : "chosen";
        return (
          <CardRow
            key={index}
            place={{ node: node.id, row: index }}
            state={state}
            note={state && "fired"}
          >
            {!row && <span className="muted">otherwise</span>}
            {row && usesKey(node) && (
              <code translate="no" className="clipped">
                {JSON.stringify(row.key ?? "")}
              </code>
            )}
            {row && node.by !== "key" && <TypeName type={row.on ?? "?"} />}
            <ArrowRight />
            {make === undefined ? (
              <span className="muted">{String(otherwise)}</span>
            ) : (
              <TypeName type={make} />
            )}
          </CardRow>
        );
      }}
    </Rows>
  );
}

const BY = {
  key: "A key",
  class: "The input's run-time class",
  "key-and-class": "A key and the input's class",
  token: "A type token",
};

function keyFor(row: Row, earlier: readonly Row[], node: FactoryNode): Row["key"] {
  const fits =
    typeof row.key === keyTypeOf(node) &&
    (node.keyType !== "character" || [...String(row.key)].length === 1);
  if (fits || !usesKey(node)) return row.key;
  const taken = earlier.map(({ key }) => key);
  return freeKey(node.keyType, row.make, taken);
}

function classFor(
  row: Row,
  earlier: readonly Row[],
  node: FactoryNode,
  hierarchy: Hierarchy,
): Row["on"] {
  if (node.by === "token")
    return row.on && hierarchy.isSubtype(row.make, row.on) ? row.on : row.make;
  if (row.on !== undefined || !usesClass(node)) return row.on;
  const classes = hierarchy.runTimeTypes(node.input ?? OBJECT);
  const taken = [...node.rows, ...earlier].map(({ on }) => on);
  return classes.find((type) => !taken.includes(type)) ?? classes[0];
}

/** Gives each row the key and the class that the factory now goes by. */
function completed(node: FactoryNode, hierarchy: Hierarchy): FactoryNode {
  const rows: Row[] = [];
  for (const row of node.rows)
    rows.push(
      withChanges(row, { key: keyFor(row, rows, node), on: classFor(row, rows, node, hierarchy) }),
    );
  return { ...node, rows };
}

interface InputsProps {
  node: FactoryNode;
  set(changes: Partial<FactoryNode>, renamedPort?: [from: string, to: string]): void;
}

function Inputs({ node, set }: InputsProps): ReactNode {
  const hierarchy = useHierarchy();
  const { params = [] } = node;
  const ports = portsOf(node).map((port) => port.name);
  const isTaken = (name: string): boolean => ports.includes(name);
  const keyFields = hierarchy
    .fields(node.input ?? OBJECT)
    .filter(({ type }) => type === keyTypeOf(node));
  return (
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
      {ports.length > 1 && <PairingSetting node={node} />}
    </Section>
  );
}

function Form({ node }: { node: FactoryNode }): ReactNode {
  const hierarchy = useHierarchy();
  const { rows, otherwise = "error" } = node;
  const ports = portsOf(node).map((port) => port.name);
  const firstClass = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];

  /** Wires follow their ports: a port that goes takes its wires along. */
  function set(change: Partial<FactoryNode>, renamed?: [string, string]): void {
    const changed = completed(withChanges(node, change), hierarchy);
    const kept = portsOf(changed).map((port) => port.name);
    const follow = (port = ports[0]!): string | undefined => {
      if (port === renamed?.[0]) return renamed[1];
      return kept.includes(port) ? port : undefined;
    };
    const replace = changeNode<"factory">(node.id, ({ position }) =>
      withChanges(changed, { position: position && { ...position } }),
    );
    edit(
      kept.join() === ports.join()
        ? replace
        : inTurn(renamePorts([node.id], "to", follow), replace),
    );
  }

  return (
    <>
      <LabelledChoice
        label="Chosen by"
        value={node.by}
        options={BY}
        onChange={(by) =>
          set({
            by,
            ...(by === "token" && typeof otherwise === "object" && { otherwise: "error" }),
            ...((by === "key" || by === "token") &&
              node.keyField === undefined && { input: undefined }),
          })
        }
      />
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
          disabled={firstClass === undefined}
          onClick={() => set({ rows: [...rows, { make: firstClass! }] })}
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
            set({ otherwise: chosen === "default" ? { make: firstClass ?? OBJECT } : chosen })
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
      <Inputs node={node} set={set} />
      <Section title="Code">
        <LabelledChoice
          label="Written as"
          value={node.style ?? "switch"}
          options={{ switch: "A switch", registry: "A registry" }}
          onChange={(style) => set({ style })}
        />
        <Check checked={node.shared} onChange={(shared) => set({ shared: shared || undefined })}>
          Each row makes one instance and shares it
        </Check>
        <LabelSetting node={node} />
      </Section>
    </>
  );
}

export const factoryView: KindView<NodeOf<"factory">> = {
  icon: Factory,
  Card,
  cardSize: (node) =>
    rowsSize([
      ...node.rows
        .slice(0, MOST_ROWS)
        .map((row) => textWidth(rowLabel(row, node) + row.make) + 130),
      190,
    ]),
  Form,
};
