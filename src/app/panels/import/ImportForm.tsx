// Shows the data as it will be read, with the settings for reading it and for where it is kept.
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { limitPassed } from "../../../document/limit-checks";
import type { Playground } from "../../../document/schema";
import { dataEdit, inlineFault, keyFields } from "../../../formats/data/data-edit";
import type { DataImport } from "../../../formats/data/data-edit";
import type { DataShape, ImportNote } from "../../../formats/data/shape";
import { fileNameFault } from "../../../nodes/save-and-load";
import { firstFree } from "../../../types/identifiers";
import type { TypeDeclaration } from "../../../types/type-schemas";
import { capitalized, counted } from "../../../types/wording";
import { TableSettings } from "../../kinds/parts/ReadingForm";
import { fitView } from "../../state/canvas/viewport";
import type { Arrival } from "../../state/data/arrival";
import { addVisitor } from "../../state/data/extending";
import { edit, useEditor } from "../../state/editor";
import { putFile, useFiles } from "../../state/files";
import { openAsNew } from "../../state/opening";
import { notify, showDialog, useView } from "../../state/view";
import { LabelledChoice } from "../../ui/choices";
import { Checkbox, Choice, Labelled } from "../../ui/controls";
import { FirstLines, Preview } from "./Preview";
import { TypesForm } from "./TypesForm";
import type { ImportState } from "./use-import";

/** Past this many items, or characters, a file is proposed, to keep the link short. */
const SHORT_LIST = 100;
const SHORT_TEXT = 50_000;
/** The option for reading a JSON file as one item. The others are JSON pointers. */
const WHOLE = "(whole)";
const PLACES = {
  inline: "In the playground and its link",
  file: "In a file that the playground reads",
};
const NOT_UNICODE =
  "This file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.";

/** A name that replaces no other file. */
function fileNameFor({ name, text }: Arrival, { reading }: DataShape): string {
  const { files } = useFiles.getState();
  const usable = name !== undefined && !fileNameFault(name) && !name.startsWith("@");
  const standIn = reading?.form === "table" ? "data.csv" : "data.json";
  const [, stem, ending = ""] = /^(.+?)(\.\w+)?$/s.exec(usable ? name : standIn)!;
  return firstFree(stem!, (each) => (files.get(each + ending) ?? text) !== text) + ending;
}

function JsonSettings({
  shape,
  choices,
  choose,
}: Pick<ImportState, "choices" | "choose"> & { shape: DataShape }): ReactNode {
  const lists = (shape.lists ?? [])
    .slice(0, 50)
    .map(({ pointer, count }) => [pointer, `${pointer || "The top"}: ${counted(count, "item")}`]);
  return (
    <>
      {lists.length > 0 && (
        <LabelledChoice<string>
          label="Items"
          value={shape.reading?.rows ?? WHOLE}
          options={Object.fromEntries([...lists, [WHOLE, "The whole file, as one item"]])}
          onChange={(rows) => choose({ rows: rows === WHOLE ? null : rows })}
        />
      )}
      {(choices.ignoresTags || shape.types.some(({ tag }) => tag)) && (
        <Checkbox
          checked={!choices.ignoresTags}
          onChange={(isOn) => choose({ ignoresTags: !isOn })}
        >
          A class for each tag
        </Checkbox>
      )}
    </>
  );
}

function Notes({
  notes,
  choose,
}: {
  notes: readonly ImportNote[];
  choose: ImportState["choose"];
}): ReactNode {
  return notes.map(({ text, offer }) => (
    <p key={text} className="row data-note" data-severity="warning">
      <span className="grow">{text}</span>
      {offer && (
        <button className="button small" onClick={() => choose(offer.choices)}>
          {offer.label}
        </button>
      )}
    </p>
  ));
}

/** The abstract type to offer a visitor for: the items' own, or else that with most children. */
function mainFamily({ types, itemType }: DataShape): string | undefined {
  const size = ({ name }: TypeDeclaration): number =>
    name === itemType ? Infinity : types.filter(({ parents }) => parents[0] === name).length;
  return types.filter(({ kind }) => kind === "abstract").sort((a, b) => size(b) - size(a))[0]?.name;
}

function KeyChoice({
  keys,
  value,
  onChange,
}: {
  keys: readonly string[];
  value: string;
  onChange(key: string): void;
}): ReactNode {
  const options = Object.fromEntries([
    ["", "None: all rows are of one class"],
    ...keys.map((key) => [key, `${key}: a factory makes a class for each value`]),
  ]);
  return <LabelledChoice<string> label="Key column" {...{ value, options, onChange }} />;
}

interface PlaceProps {
  place: string;
  /** The name of the file, if the data is to go in one. */
  file: string | undefined;
  /** Why the data cannot be kept in the playground, if it cannot. */
  needsFile: string | undefined;
  onChange(place: string): void;
}

function PlaceChoice({ place, file, needsFile, onChange }: PlaceProps): ReactNode {
  const advice = `The link will only name ${file}, so send that file along with it.`;
  return (
    <Labelled label="Keep the data">
      <Choice<string>
        label="Keep the data"
        value={place}
        options={needsFile ? { file: PLACES.file } : PLACES}
        onChange={onChange}
      />
      {file !== undefined && <span className="muted">{`${needsFile ?? ""} ${advice}`}</span>}
    </Labelled>
  );
}

function Buttons({
  state: { shape, items },
  isFresh,
  onAdd,
}: {
  state: ImportState;
  isFresh: boolean;
  onAdd(visited?: string): void;
}): ReactNode {
  const family = shape && mainFamily(shape);
  return (
    <div className="row wrap">
      <span className="grow muted">{items && counted(items.values.length, "item")}</span>
      <button className="button" onClick={() => showDialog(undefined)}>
        Cancel
      </button>
      {family !== undefined && (
        <button className="button" disabled={!items} onClick={() => onAdd(family)}>
          Add, with a visitor for <bdi translate="no">{family}</bdi>
        </button>
      )}
      <button className="button primary" disabled={!items} onClick={() => onAdd()}>
        {isFresh ? "Add to a new playground" : "Add to the playground"}
      </button>
    </div>
  );
}

/** Adds the data to the open playground, with a visitor for the type `visited` if one is given. */
function addData(added: DataImport, text: string, visited?: string): void {
  const { playground } = useEditor.getState();
  const { edit: addition, ids } = dataEdit(added, playground);
  const limit = limitPassed(addition(playground));
  showDialog(undefined);
  if (limit !== undefined) return notify({ tone: "error", message: limit });
  if (added.file !== undefined) putFile(added.file, text);
  useView.setState({ stageTab: "flow", isPaletteOpen: false });
  edit(addition, { select: { node: ids[0] } });
  if (visited !== undefined) addVisitor(visited);
  // The new nodes have to be drawn before they can be fitted.
  else setTimeout(fitView, 60);
}

interface Props {
  data: Arrival;
  state: ImportState;
  /** A playground to begin with the data. Without one, the data joins the open one. */
  fresh: Playground | undefined;
}

export function ImportForm({ data, state, fresh }: Props): ReactNode {
  const { choices, choose, shape, items, fault } = state;
  const values = items?.values;
  const [chosenKey, setKey] = useState("");
  const [chosenPlace, setPlace] = useState<string>();
  const keys = useMemo(() => (values ? keyFields(shape!, values) : []), [shape, values]);
  const needsFile = useMemo(() => values && inlineFault(shape!, values), [shape, values]);
  const isLong = (values?.length ?? 0) > SHORT_LIST || data.text.length > SHORT_TEXT;
  const proposedPlace = isLong ? "file" : "inline";
  const place = needsFile ? "file" : (chosenPlace ?? proposedPlace);
  const keyField = keys.includes(chosenKey) ? chosenKey : "";
  const file = shape && place === "file" ? fileNameFor(data, shape) : undefined;

  async function confirm(visited?: string): Promise<void> {
    if (fresh) await openAsNew(fresh);
    const label = data.name ?? "Pasted data";
    addData({ shape: shape!, values: values!, label, file, keyField }, data.text, visited);
  }

  return (
    <>
      {items ? <Preview items={items} /> : <FirstLines text={data.text} />}
      <div className="stack data-settings">
        <Notes
          notes={[...(data.isLegacy ? [{ text: NOT_UNICODE }] : []), ...(shape?.notes ?? [])]}
          choose={choose}
        />
        {fault !== undefined && (
          <p className="data-note" data-severity="error" role="alert">
            {capitalized(fault)}.
          </p>
        )}
        <div className="data-columns">
          {shape ? <TypesForm {...state} shape={shape} /> : <div />}
          <div className="stack">
            {shape?.reading?.form === "json" && <JsonSettings {...{ shape, choices, choose }} />}
            {(!shape || shape.reading?.form === "table") && (
              <TableSettings
                settings={{ headings: shape?.reading?.headings, ...choices }}
                onChange={choose}
              />
            )}
            {keys.length > 0 && <KeyChoice keys={keys} value={keyField} onChange={setKey} />}
            <PlaceChoice {...{ place, file, needsFile }} onChange={setPlace} />
          </div>
        </div>
      </div>
      <Buttons
        state={state}
        isFresh={fresh !== undefined}
        onAdd={(visited) => void confirm(visited)}
      />
    </>
  );
}
