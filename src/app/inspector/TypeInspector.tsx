// Edits a type: its name, kind, parents and fields.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { inTurn } from "../../document/flow-edits";
import { changeTypeParam } from "../../document/generic-edits";
import {
  addParent,
  changeType,
  newNameFault,
  removeField,
  removeParent,
  renameField,
  renameType,
  setFieldType,
  setLocked,
  setTypeKind,
} from "../../document/type-edits";
import { addElement, elementId, typeElement } from "../../library/elements";
import { parentFault } from "../../types/check";
import { erased } from "../../types/expression";
import { firstFree, nameFault } from "../../types/identifiers";
import type { Field, TypeDeclaration } from "../../types/schema";
import { defaultOf, sampleValue } from "../../types/values";
import { listed } from "../../types/wording";
import { reveal } from "../canvas/viewport";
import { PICTURE_NAMES } from "../pictures/drawings";
import { defaultPicture } from "../pictures/pictures";
import { TypeName } from "../pictures/TypeChip";
import { edit, useEditor } from "../store/editor";
import { notify, useView } from "../store/view";
import { AddButton, Check, Choice, IconButton, Labelled, TextField } from "../ui/controls";
import { Section } from "./Section";
import { TypeParams } from "./TypeParams";
import { TypeSelect, TypeVariables } from "./TypeSelect";
import { ValueEditor } from "./ValueEditor";

const KINDS = { class: "class", abstract: "abstract class", interface: "interface" };

/** Adds the parent, or says why it cannot be one. */
export function inherit(type: TypeDeclaration, parent: string): void {
  const fault = parentFault(type, parent, useEditor.getState().compiled.definitions.hierarchy);
  notify(fault === undefined ? undefined : { tone: "error", message: fault });
  if (fault === undefined) edit(addParent(type.name, parent), { select: { type: type.name } });
}

function rename({ name, picture }: TypeDeclaration, to: string): void {
  const kept = picture ?? (defaultPicture(to) ? undefined : defaultPicture(name));
  const keepPicture = changeType(to, (type) => kept !== undefined && (type.picture = kept));
  edit(inTurn(renameType(name, to), keepPicture), { select: { type: to } });
}

function FieldRow({
  type,
  field,
  taken,
}: {
  type: TypeDeclaration;
  field: Field;
  taken: readonly string[];
}): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const value = defaultOf(field);
  const setDefault = (changed: Field["default"]): void =>
    edit(changeType(type.name, ({ fields }) => (fields.find(({ name }) => name === field.name)!.default = changed)));
  const validate = (draft: string): string | undefined =>
    taken.includes(draft) ? `There is already a field called ${draft}.` : nameFault(draft, "field");
  const sample = sampleValue(field.type, hierarchy);
  return (
    <div className="field-row" data-wide={typeof value === "object"}>
      <TextField
        controlClass="mono"
        label={`Name of field ${field.name}`}
        value={field.name}
        validate={validate}
        onCommit={(to) =>
          edit(
            renameField(
              type.name,
              field.name,
              to,
              (id) => useEditor.getState().compiled.graph.nodes.get(id)?.arriving ?? [],
            ),
          )
        }
      />
      <TypeSelect
        label={`Type of field ${field.name}`}
        value={field.type}
        onChange={(to) => edit(setFieldType(type.name, field.name, to))}
      />
      {value === undefined ? (
        <AddButton disabled={sample === undefined} onClick={() => setDefault(sample)}>
          Default
        </AddButton>
      ) : (
        <ValueEditor label={`Default of ${field.name}`} type={field.type} value={value} onChange={setDefault} />
      )}
      <IconButton
        icon={X}
        className="small"
        label={`Remove field ${field.name}`}
        onClick={() => edit(removeField(type.name, field.name))}
      />
    </div>
  );
}

function addSource(name: string): void {
  const element = typeElement(name);
  const id = elementId(element, useEditor.getState().playground);
  useView.setState({ stageTab: "flow", inside: undefined });
  edit(addElement(element, id), { select: { node: id } });
  reveal(id);
}

export function TypeInspector({ type }: { type: TypeDeclaration }): ReactNode {
  const playground = useEditor((state) => state.playground);
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const { name } = type;
  const inherited = [...new Set(type.parents.flatMap((parent) => hierarchy.fields(parent)).map((field) => field.name))];
  const taken = [
    ...inherited,
    ...[type, ...hierarchy.types.filter((each) => hierarchy.isSubtype(each.name, name))].flatMap(({ fields }) =>
      fields.map((field) => field.name),
    ),
  ];
  const addField = changeType(name, ({ fields }) =>
    fields.push({ name: firstFree("field", (each) => taken.includes(each)), type: "number", default: 0 }),
  );
  const others = hierarchy.types
    .map((each) => each.name)
    .filter((each) => each !== name && !type.parents.includes(each));
  const replaceParent = (at: number, parent: string): void =>
    edit(changeType(name, ({ parents }) => (parents[at] = parent)));
  const flag = (key: "final" | "forbidsNameless") => (isOn: boolean) =>
    edit(changeType(name, (draft) => (isOn ? (draft[key] = true) : delete draft[key])));
  return (
    <TypeVariables value={type.params}>
      <div className="row top">
        <TextField
          className="grow name-field"
          controlClass="mono"
          label="Type name"
          value={name}
          validate={(draft) => newNameFault(playground, draft, "type")}
          onCommit={(to) => rename(type, to)}
        />
        <Choice label="Kind" value={type.kind} options={KINDS} onChange={(kind) => edit(setTypeKind(name, kind))} />
      </div>
      <Labelled label="Parents">
        <div className="row wrap">
          {type.parents.map((parent, at) => (
            <span className="chip" key={parent}>
              {hierarchy.typeParams(parent).length > 0 ? (
                <TypeSelect
                  className="quiet"
                  label={`Type arguments of parent ${at + 1}`}
                  value={parent}
                  allow={(each) => erased(each) === erased(parent)}
                  onChange={(chosen) => replaceParent(at, chosen)}
                />
              ) : (
                <TypeName type={parent} />
              )}
              <IconButton
                icon={X}
                className="small"
                label={`Remove parent ${parent}`}
                onClick={() => edit(removeParent(name, parent))}
              />
            </span>
          ))}
          <Choice
            label="Add a parent"
            value=""
            options={Object.fromEntries([["", "Add a parent…"], ...others.map((each) => [each, each])])}
            onChange={(parent) => inherit(type, parent)}
          />
        </div>
      </Labelled>
      <Section title="Fields">
        {inherited.length > 0 && <p className="muted">Inherits {listed(inherited)}.</p>}
        {type.fields.map((field, index) => (
          <FieldRow key={index} type={type} field={field} taken={taken} />
        ))}
        <AddButton onClick={() => edit(addField)}>Add field</AddButton>
      </Section>
      <Section title="Generics">
        <TypeParams
          params={type.params ?? []}
          hasVariance
          onChange={(before, after) => edit(changeTypeParam(name, before, after))}
        />
      </Section>
      <Check checked={type.final} onChange={flag("final")}>
        Final: nothing may inherit from it
      </Check>
      <Check checked={type.forbidsNameless} onChange={flag("forbidsNameless")}>
        Subclasses must have names
      </Check>
      <Labelled label="Picture">
        <Choice
          label="Picture"
          value={type.picture ?? ""}
          options={Object.fromEntries([["", "By its name"], ...PICTURE_NAMES.map((each) => [each, each])])}
          onChange={(picture) =>
            edit(changeType(name, (draft) => (picture === "" ? delete draft.picture : (draft.picture = picture))))
          }
        />
      </Labelled>
      <Check checked={type.locked} onChange={(locked) => edit(setLocked(name, locked))}>
        Locked: not ours to edit, so no mechanism may add methods to it
      </Check>
      <AddButton onClick={() => addSource(name)}>Put a source of {name} on the canvas</AddButton>
    </TypeVariables>
  );
}
