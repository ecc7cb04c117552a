// The packet parser: the class for each tag, and the bytes for each field.
import { ArrowRight, Binary, X } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { entryOf } from "../../nodes/factory/factory-schema";
import { packetRowOf, READABLE_TYPES } from "../../nodes/packets";
import type { PacketRow, Slot } from "../../nodes/packets";
import { OBJECT } from "../../types/expression";
import type { Field } from "../../types/type-schemas";
import { LabelledChoice } from "../ui/choices";
import { AddButton, Checkbox, IconButton, TextField } from "../ui/controls";
import { wholeNumberFault } from "../ui/faults";
import { Section } from "../ui/forms/Section";
import { TypeSelect } from "../ui/forms/TypeSelect";
import { withChanges } from "../ui/forms/with-changes";
import { useHierarchy } from "../ui/contexts";
import { TypeLabel } from "../ui/pictures/TypeLabels";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { Row, Rows } from "./parts/Rows";
import { NumberSetting, setter } from "./parts/settings";
import type { CardProps, KindView } from "./kind-view";

const BUILT = { state: "chosen", note: "built" } as const;
const SKIPPED = { state: "tied", note: "skipped" } as const;

function Card({ node, step }: CardProps<NodeOf<"packets">>): ReactNode {
  const fired = step?.kind === "row" ? packetRowOf(node, step.row) : undefined;
  const firedLook = fired?.isSkipped ? SKIPPED : BUILT;
  return (
    <Rows
      count={node.rows.length}
      around={fired?.row && node.rows.indexOf(fired.row)}
      empty="No kinds yet"
    >
      {(index) => {
        const row = node.rows[index]!;
        const look = fired?.row === row ? firedLook : undefined;
        return (
          <Row
            key={index}
            place={{ node: node.id, row: index }}
            state={look?.state}
            note={look?.note}
          >
            <code translate="no">{row.tag}</code>
            <ArrowRight />
            <TypeLabel type={row.make} />
          </Row>
        );
      }}
    </Rows>
  );
}

interface SlotProps {
  /** The class that has the field. */
  owner: string;
  field: Field;
  /** Undefined if the field is not read. */
  slot: Slot | undefined;
  /** Where a new slot starts. */
  freeOffset: number;
  onChange(slot: Slot | undefined): void;
}

/** Which bytes of a packet one field is read from. */
function SlotSettings({ owner, field, slot, freeOffset, onChange }: SlotProps): ReactNode {
  const numberField = (key: "offset" | "width", least: number, most: number): ReactNode => (
    <span className="value-field">
      <span className="muted">{key}</span>
      <TextField
        label={`${key} of ${owner}.${field.name}`}
        value={String(slot![key])}
        validate={wholeNumberFault(least, most)}
        onCommit={(draft) => onChange({ ...slot!, [key]: Number(draft) })}
      />
    </span>
  );
  return (
    <div className="row">
      <Checkbox
        checked={slot !== undefined}
        onChange={(isRead) => onChange(isRead ? { offset: freeOffset, width: 1 } : undefined)}
      >
        <code translate="no">{field.name}</code>
      </Checkbox>
      {slot && numberField("offset", 0, 65_535)}
      {slot && numberField("width", 1, 4_096)}
      {slot && field.type === "number" && (
        <Checkbox
          checked={slot.signed}
          onChange={(signed) => onChange(withChanges(slot, { signed: signed || undefined }))}
        >
          signed
        </Checkbox>
      )}
    </div>
  );
}

interface KindProps {
  row: PacketRow;
  /** The row's place in the list, from 1. */
  number: number;
  onChange(row: PacketRow): void;
  onRemove(): void;
}

/** One kind of packet: its tag, its class and its slots. */
function KindSettings({ row, number, onChange, onRemove }: KindProps): ReactNode {
  const hierarchy = useHierarchy();
  const slots = row.fields ?? {};
  const freeOffset = Math.max(
    1,
    ...Object.values(slots).map(({ offset, width }) => offset + width),
  );
  const readable = hierarchy.fields(row.make).filter(({ type }) => READABLE_TYPES.includes(type));
  return (
    <div className="value">
      <div className="row top">
        <TextField
          className="grow"
          label={`Tag of kind ${number}`}
          value={String(row.tag)}
          validate={wholeNumberFault(0, 255)}
          onCommit={(tag) => onChange({ ...row, tag: Number(tag) })}
        />
        <ArrowRight className="muted arrow" />
        <TypeSelect
          label={`Class of kind ${number}`}
          value={row.make}
          allow={(type) => hierarchy.isConcrete(type)}
          onChange={(make) => onChange({ tag: row.tag, make })}
        />
        <IconButton icon={X} label={`Remove kind ${number}`} onClick={onRemove} />
      </div>
      <div className="value-parts">
        {readable.map((field) => (
          <SlotSettings
            key={field.name}
            owner={row.make}
            field={field}
            slot={entryOf(slots, field.name)}
            freeOffset={freeOffset}
            onChange={(slot) =>
              onChange({ ...row, fields: withChanges(slots, { [field.name]: slot }) })
            }
          />
        ))}
      </div>
    </div>
  );
}

/** Every tag, in the order in which new kinds get them: 1 to 255, and then 0. */
const TAGS = Array.from({ length: 256 }, (_, at) => (at + 1) % 256);

function Form({ node }: { node: NodeOf<"packets"> }): ReactNode {
  const hierarchy = useHierarchy();
  const { rows } = node;
  const set = setter(node);
  const make = rows.at(-1)?.make ?? hierarchy.concreteClasses(OBJECT)[0];
  const freeTag = TAGS.find((tag) => !rows.some((row) => row.tag === tag));
  return (
    <>
      <Section title="Kinds, by tag">
        {rows.map((row, at) => (
          <KindSettings
            key={at}
            row={row}
            number={at + 1}
            onChange={(changed) => set({ rows: rows.with(at, changed) })}
            onRemove={() => set({ rows: rows.toSpliced(at, 1) })}
          />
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
