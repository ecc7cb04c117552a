// The inferred type, to confirm or change, and where the data is to be kept.
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { limitPassed } from "../../../document/limits";
import { newNameFault } from "../../../document/type-edits";
import { dataEdit, inlineFault, keyFields, mainClass } from "../../../formats/data/adding";
import type { DataShape } from "../../../formats/data/infer";
import { readValues } from "../../../formats/data/read";
import type { Decimal } from "../../../formats/data/read";
import { fileNameFault } from "../../../nodes/files";
import { firstFree } from "../../../types/identifiers";
import type { TypeDeclaration } from "../../../types/schema";
import { capitalized, counted } from "../../../types/wording";
import { fitView } from "../../state/canvas/viewport";
import type { Arrival } from "../../state/data/arrival";
import { edit, useEditor } from "../../state/editor";
import { putFile, useFiles } from "../../state/files";
import { notify, showDialog, useView } from "../../state/view";
import { LabelledChoice } from "../../ui/choices";
import { Choice, Labelled, TextField } from "../../ui/controls";
import { attempt } from "./attempt";
import { FieldTable } from "./FieldTable";

/** Past this many items a file is proposed, to keep the link short. */
const SHORT_LIST = 100;
const DECIMALS = { "": "As the numbers show", ".": "Point: 1,234.5", ",": "Comma: 1.234,5" };
const PLACES = { inline: "In the playground and its link", file: "In a file that the playground reads" };
const LEGACY = "This file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.";

/** A name that replaces no other file. */
function fileNameFor({ name, text }: Arrival, { form }: DataShape): string {
  const { files } = useFiles.getState();
  const usable = name !== undefined && !fileNameFault(name) && !name.startsWith("@");
  const standIn = form === "table" ? "data.csv" : "data.json";
  const [, stem, ending = ""] = /^(.+?)(\.\w+)?$/s.exec(usable ? name : standIn)!;
  return firstFree(stem!, (each) => (files.get(each + ending) ?? text) !== text) + ending;
}

export function ImportForm({ data, proposed }: { data: Arrival; proposed: DataShape }): ReactNode {
  const playground = useEditor((state) => state.playground);
  const [shape, setShape] = useState(proposed);
  const [decimal, setDecimal] = useState<Decimal>();
  const [chosenKey, setKey] = useState("");
  const [chosenPlace, setPlace] = useState<string>();
  const { value: values, fault } = useMemo(
    () => attempt(() => readValues(data.text, shape, playground.types, decimal)),
    [data, shape, playground.types, decimal],
  );
  const keys = useMemo(() => (values ? keyFields(shape, values) : []), [shape, values]);
  const needsFile = useMemo(() => values && inlineFault(shape, values), [shape, values]);
  const proposedPlace = values && values.length > SHORT_LIST ? "file" : "inline";
  const place = needsFile ? "file" : (chosenPlace ?? proposedPlace);
  const keyField = keys.includes(chosenKey) ? chosenKey : "";
  const file = fileNameFor(data, shape);
  const main = mainClass(shape);
  const nested = shape.types.filter((type) => type !== main);

  const changeMain = (type: TypeDeclaration): void =>
    setShape({ ...shape, itemType: type.name, types: [type, ...nested] });
  const typeNameFault = (name: string): string | undefined =>
    newNameFault({ ...playground, types: [...playground.types, ...nested] }, name, "type");

  function confirm(): void {
    const label = data.name ?? "Pasted data";
    const added = dataEdit(
      { shape, values: values!, label, file: place === "file" ? file : undefined, decimal, keyField },
      playground,
    );
    const limit = limitPassed(added.edit(playground));
    showDialog(undefined);
    if (limit !== undefined) return notify({ tone: "error", message: limit });
    if (place === "file") putFile(file, data.text);
    useView.setState({ stageTab: "flow" });
    edit(added.edit, { select: { node: added.ids[0] } });
    // The new nodes have to be drawn before they can be fitted.
    setTimeout(fitView, 60);
  }

  return (
    <>
      {main ? (
        <>
          <Labelled label="Type">
            <TextField
              label="Type name"
              controlClass="mono"
              value={main.name}
              validate={typeNameFault}
              onCommit={(name) => changeMain({ ...main, name })}
            />
          </Labelled>
          <FieldTable
            fields={main.fields}
            samples={values?.slice(0, 3) ?? []}
            canRetype={shape.form === "table"}
            onChange={(fields) => changeMain({ ...main, fields })}
          />
        </>
      ) : (
        <p>
          {shape.form === "saved" ? "These items name their own classes." : `Each item is of type ${shape.itemType}.`}
        </p>
      )}
      {nested.length > 0 && (
        <Labelled label="Nested types">
          <ul className="data-nested mono message">
            {nested.map(({ name, fields }) => (
              <li key={name}>{`${name} { ${fields.map((field) => `${field.name}: ${field.type}`).join(", ")} }`}</li>
            ))}
          </ul>
        </Labelled>
      )}
      {shape.form === "table" && (
        <LabelledChoice<Decimal | "">
          label="Decimal mark"
          value={decimal ?? ""}
          options={DECIMALS}
          onChange={(mark) => setDecimal(mark || undefined)}
        />
      )}
      {keys.length > 0 && (
        <LabelledChoice<string>
          label="Key column"
          value={keyField}
          options={{
            "": "None: all rows are of one class",
            ...Object.fromEntries(keys.map((key) => [key, `${key}: a factory makes a class for each value`])),
          }}
          onChange={setKey}
        />
      )}
      <Labelled label="Keep the data">
        <Choice<string>
          label="Keep the data"
          value={place}
          options={needsFile ? { file: PLACES.file } : PLACES}
          onChange={setPlace}
        />
        {place === "file" && (
          <span className="muted">
            {needsFile} The link will only name {file}, so send that file along with it.
          </span>
        )}
      </Labelled>
      {[...(data.isLegacy ? [LEGACY] : []), ...shape.notes].map((note) => (
        <p key={note} className="data-note" data-severity="warning">
          {note}
        </p>
      ))}
      {fault !== undefined && (
        <p className="data-note" data-severity="error" role="alert">
          {capitalized(fault)}.
        </p>
      )}
      <div className="row">
        <span className="grow muted">{values && counted(values.length, "item")}</span>
        <button className="button" onClick={() => showDialog(undefined)}>
          Cancel
        </button>
        <button className="button primary" disabled={!values} onClick={confirm}>
          Add to the playground
        </button>
      </div>
    </>
  );
}
