// The packet parser: the class for each tag, and the bytes for each field.
import { ArrowRight, Binary, X } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { entryOf } from "../../nodes/factory/settings";
import { packetRowOf, READABLE_TYPES } from "../../nodes/packets";
import type { PacketRow, Slot } from "../../nodes/packets";
import { OBJECT } from "../../types/expression";
import { LabelledChoice } from "../ui/choices";
import { AddButton, Check, IconButton, TextField } from "../ui/controls";
import { wholeNumberFault } from "../ui/faults";
import { Section } from "../ui/forms/Section";
import { TypeSelect } from "../ui/forms/TypeSelect";
import { withChanges } from "../ui/forms/with-changes";
import { useHierarchy } from "../ui/host";
import { TypeName } from "../ui/pictures/TypeChip";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { NumberSetting, setter } from "./parts/fields";
import { Row, Rows } from "./parts/Rows";
import type { CardProps, KindView } from "./view";

function Card({ node, step }: CardProps<NodeOf<"packets">>): ReactNode {
  const fired = step?.kind === "row" ? packetRowOf(node, step.row) : undefined;
  return (
    <Rows
      count={node.rows.length}
      around={fired?.row && node.rows.indexOf(fired.row)}
      empty="No kinds yet"
    >
      {(index) => {
        const row = node.rows[index]!;
        const isFired = fired?.row === row;
        return (
          <Row
            key={index}
            place={{ node: node.id, row: index }}
            state={isFired ? (fired.isSkipped ? "tied" : "chosen") : undefined}
            note={isFired && (fired.isSkipped ? "skipped" : "built")}
          >
            <code translate="no">{row.tag}</code>
            <ArrowRight />
            <TypeName type={row.make} />
          </Row>
        );
      }}
    </Rows>
  );
}

function Slots({ row, onChange }: { row: PacketRow; onChange(row: PacketRow): void }): ReactNode {
  const hierarchy = useHierarchy();
  const end = Math.max(
    1,
    ...Object.values(row.fields ?? {}).map(({ offset, width }) => offset + width),
  );
  return (
    <div className="value-parts">
      {hierarchy
        .fields(row.make)
        .filter(({ type }) => READABLE_TYPES.includes(type))
        .map(({ name, type }) => {
          const slot = entryOf(row.fields, name);
          const put = (changed: Slot | undefined): void =>
            onChange({ ...row, fields: withChanges(row.fields ?? {}, { [name]: changed }) });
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
                <code translate="no">{name}</code>
              </Check>
              {slot && number("offset", 0, 65_535)}
              {slot && number("width", 1, 4_096)}
              {slot && type === "number" && (
                <Check
                  checked={slot.signed}
                  onChange={(signed) => put(withChanges(slot, { signed: signed || undefined }))}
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

function Form({ node }: { node: NodeOf<"packets"> }): ReactNode {
  const hierarchy = useHierarchy();
  const { rows } = node;
  const set = setter(node);
  const make = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];
  // Tag 0 is tried last.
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
      <NumberSetting
        node={node}
        setting="length"
        label="Length"
        validate={wholeNumberFault(1, 65_536)}
      />
      <NumberSetting
        node={node}
        setting="tagOffset"
        label="Tag offset"
        validate={wholeNumberFault(0, 65_535)}
      />
      <LabelledChoice
        label="Byte order"
        value={node.endian ?? "big"}
        options={{ big: "Big-endian", little: "Little-endian" }}
        onChange={(endian) => set({ endian })}
      />
    </>
  );
}

export const packetsView: KindView<NodeOf<"packets">> = {
  icon: Binary,
  Card,
  cardSize: ({ rows }) =>
    rowsSize(rows.slice(0, MOST_ROWS + 1).map((row) => textWidth(row.make) + 146)),
  Form,
};
