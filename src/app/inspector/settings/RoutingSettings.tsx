// The settings of the nodes that send items different ways: split by type, the bus, and the packet parser.
import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { variableFor } from "../../../codegen/names";
import { changeNode, inTurn, renamePorts } from "../../../document/flow-edits";
import type { NodeOf } from "../../../nodes";
import { entryOf } from "../../../nodes/factory/table";
import { READABLE_TYPES } from "../../../nodes/packets";
import type { PacketRow, Slot } from "../../../nodes/packets";
import { portNameFault } from "../../../nodes/routing";
import { OBJECT } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import { edit, useEditor } from "../../store/editor";
import { AddButton, Check, Choice, IconButton, Labelled, TextField } from "../../ui/controls";
import { Section } from "../Section";
import { GenericsChoice } from "../TypeParams";
import { TypeSelect } from "../TypeSelect";
import { Note, NumberSetting, wholeNumberFault } from "./fields";
import { setter, withSettings } from "./shared";

type TypedPort = NodeOf<"bus">["subscribers"][number];

function TypedPorts({ node, noun }: { node: NodeOf<"bus" | "split-by-type">; noun: string }): ReactNode {
  const { definitions, graph } = useEditor((state) => state.compiled);
  const ports: TypedPort[] = node.kind === "bus" ? node.subscribers : node.cases;
  const target = graph.nodes.get(node.id);
  const names = target?.outputs.map(({ name }) => name) ?? [];
  const candidates = definitions.hierarchy.runTimeTypes(target?.arriving[0] ?? OBJECT);
  const freeName = (type: string): string => firstFree(variableFor(type), (name) => names.includes(name));

  /** Replaces one port, or with nothing removes it. Its wires follow. */
  function put(at: number, port?: TypedPort): void {
    const changed = port ? ports.toSpliced(at, 1, port) : ports.toSpliced(at, 1);
    const follow = renamePorts([node.id], "from", (name = names[0]) => (name === ports[at]?.name ? port?.name : name));
    edit(
      inTurn(
        follow,
        changeNode(
          node.id,
          (draft) => void Object.assign(draft, { [node.kind === "bus" ? "subscribers" : "cases"]: changed }),
        ),
      ),
    );
  }
  const retype = (at: number, port: TypedPort, type: string): void =>
    put(at, { ...port, type, name: port.name === variableFor(port.type) ? freeName(type) : port.name });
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
            <Check
              checked={port.exact}
              onChange={(exact) => put(at, withSettings(port, { exact: exact || undefined }))}
            >
              exact
            </Check>
          )}
          <IconButton icon={X} label={`Remove ${noun} ${at + 1}`} onClick={() => put(at)} />
        </div>
      ))}
      <AddButton onClick={() => put(ports.length, { name: freeName(unused), type: unused })}>Add {noun}</AddButton>
    </Section>
  );
}

export function SplitByTypeSettings({ node }: { node: NodeOf<"split-by-type"> }): ReactNode {
  return (
    <>
      <TypedPorts node={node} noun="case" />
      <Note>An item leaves by the first port whose type it has.</Note>
    </>
  );
}

export function BusSettings({ node }: { node: NodeOf<"bus"> }): ReactNode {
  return (
    <>
      <TypedPorts node={node} noun="subscriber" />
      <Labelled label="Delivers to">
        <Choice
          label="Delivers to"
          value={node.delivery ?? "all"}
          options={{ all: "All who listen", first: "The first who listens" }}
          onChange={(delivery) => setter(node)({ delivery })}
        />
      </Labelled>
      <Labelled label="Generics">
        <GenericsChoice value={node.generics} onChange={(generics) => setter(node)({ generics })} />
      </Labelled>
      <Note>Every wire into the bus publishes. A subscriber listens once its port has a wire.</Note>
    </>
  );
}

function Slots({ row, onChange }: { row: PacketRow; onChange(row: PacketRow): void }): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const end = Math.max(1, ...Object.values(row.fields ?? {}).map(({ offset, width }) => offset + width));
  return (
    <div className="value-parts">
      {hierarchy
        .fields(row.make)
        .filter(({ type }) => READABLE_TYPES.includes(type))
        .map(({ name, type }) => {
          const slot = entryOf(row.fields, name);
          const put = (changed: Slot | undefined): void =>
            onChange({ ...row, fields: withSettings(row.fields ?? {}, { [name]: changed }) });
          const number = (key: "offset" | "width", least: number, most: number): ReactNode => (
            <span className="value-field">
              <span className="muted">{key}</span>
              <TextField
                label={`${key} of ${row.make}.${name}`}
                value={String(slot![key])}
                validate={wholeNumberFault(least, most)}
                onCommit={(draft) => put({ ...slot!, [key]: Number(draft) })}
              />
            </span>
          );
          return (
            <div className="row" key={name}>
              <Check
                checked={slot !== undefined}
                onChange={(isRead) => put(isRead ? { offset: end, width: 1 } : undefined)}
              >
                <code>{name}</code>
              </Check>
              {slot && number("offset", 0, 65_535)}
              {slot && number("width", 1, 4_096)}
              {slot && type === "number" && (
                <Check
                  checked={slot.signed}
                  onChange={(signed) => put(withSettings(slot, { signed: signed || undefined }))}
                >
                  signed
                </Check>
              )}
            </div>
          );
        })}
    </div>
  );
}

export function PacketsSettings({ node }: { node: NodeOf<"packets"> }): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const { rows } = node;
  const set = setter(node);
  const make = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];
  const freeTag = [...Array(256).keys()]
    .map((at) => (at + 1) % 256)
    .find((tag) => !rows.some((row) => row.tag === tag));
  return (
    <>
      <Section title="Kinds, by tag">
        {rows.map((row, at) => (
          <div className="value" key={at}>
            <div className="row top">
              <TextField
                className="grow"
                label={`Tag of kind ${at + 1}`}
                value={String(row.tag)}
                validate={wholeNumberFault(0, 255)}
                onCommit={(tag) => set({ rows: rows.with(at, { ...row, tag: Number(tag) }) })}
              />
              <ArrowRight className="muted arrow" />
              <TypeSelect
                label={`Class of kind ${at + 1}`}
                value={row.make}
                allow={(type) => hierarchy.isConcrete(type)}
                onChange={(type) => set({ rows: rows.with(at, { tag: row.tag, make: type }) })}
              />
              <IconButton
                icon={X}
                label={`Remove kind ${at + 1}`}
                onClick={() => set({ rows: rows.toSpliced(at, 1) })}
              />
            </div>
            <Slots row={row} onChange={(changed) => set({ rows: rows.with(at, changed) })} />
          </div>
        ))}
        <AddButton
          disabled={make === undefined || freeTag === undefined}
          onClick={() => set({ rows: [...rows, { tag: freeTag!, make: make! }] })}
        >
          Add kind
        </AddButton>
      </Section>
      <NumberSetting node={node} setting="length" label="Length" validate={wholeNumberFault(1, 65_536)} />
      <NumberSetting node={node} setting="tagOffset" label="Tag offset" validate={wholeNumberFault(0, 65_535)} />
      <Labelled label="Byte order">
        <Choice
          label="Byte order"
          value={node.endian ?? "big"}
          options={{ big: "Big-endian", little: "Little-endian" }}
          onChange={(endian) => set({ endian })}
        />
      </Labelled>
    </>
  );
}
