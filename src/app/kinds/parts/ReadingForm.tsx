// The settings for reading a table. The import dialog and the data node share them.
import type { ReactNode } from "react";
import { rowsIn } from "../../../codegen/runtime/delimited";
import { lineOrText } from "../../../formats/data/shape";
import type { Decimal, ImportChoices } from "../../../formats/data/shape";
import { LabelledChoice } from "../../ui/choices";
import { Checkbox, Labelled, TextField } from "../../ui/controls";
import { wholeNumberFault } from "../../ui/faults";

type Settings = Pick<ImportChoices, "headings" | "blanks" | "leaveOut" | "decimal">;

const DECIMALS = { "": "As the numbers show", ".": "Point: 1,234.5", ",": "Comma: 1.234,5" };

/** Reads a typed list as one row of CSV, so that a part in quotes may hold a comma. */
function partsOfList(text: string): string[] | undefined {
  const parts = [...rowsIn([text], ",")][0]?.cells.filter(Boolean);
  return parts?.length ? parts : undefined;
}

function quotedIfNeeded(part: string): string {
  return /[,"]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part;
}

function listText(parts: readonly (string | number)[] = []): string {
  return parts.map(String).map(quotedIfNeeded).join(", ");
}

function quoteFault(text: string): string | undefined {
  return text.split('"').length % 2 === 0 ? "A quote is not closed." : undefined;
}

export function DecimalSetting({
  value,
  onChange,
}: {
  value: Settings["decimal"];
  onChange(changes: Settings): void;
}): ReactNode {
  return (
    <LabelledChoice<Decimal | "">
      label="Decimal mark"
      value={value ?? ""}
      options={DECIMALS}
      onChange={(mark) => onChange({ decimal: mark || undefined })}
    />
  );
}

export function TableSettings({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange(changes: Settings): void;
}): ReactNode {
  const { headings = 1, blanks, leaveOut } = settings;
  return (
    <>
      <Labelled label="Headings">
        <div className="row">
          <Checkbox
            checked={headings === "none"}
            onChange={(hasNone) => onChange({ headings: hasNone ? "none" : 1 })}
          >
            None
          </Checkbox>
          {headings !== "none" && "or on line"}
          {headings !== "none" && (
            <TextField
              className="narrow-field"
              label="Line of the headings"
              value={String(headings)}
              validate={wholeNumberFault(1, 1e6)}
              onCommit={(line) => onChange({ headings: Number(line) })}
            />
          )}
        </div>
      </Labelled>
      <DecimalSetting value={settings.decimal} onChange={onChange} />
      <Labelled label="Also blank">
        <TextField
          label="Cells that mean blank"
          placeholder="Such as ?, -999"
          value={listText(blanks)}
          validate={quoteFault}
          onCommit={(text) => onChange({ blanks: partsOfList(text) })}
        />
      </Labelled>
      <Labelled label="Leave out">
        <TextField
          label="Rows to leave out"
          placeholder="Lines or first cells: 7, Total"
          value={listText(leaveOut)}
          validate={quoteFault}
          onCommit={(text) => onChange({ leaveOut: partsOfList(text)?.map(lineOrText) })}
        />
      </Labelled>
    </>
  );
}
