// Edits a type: its name, kind, parents and fields.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { inTurn } from "../../document/flow-edits";
import { changeTypeParam } from "../../document/generic-edits";
import { changeType, newNameFault, removeParent, renameType, setLocked, setTypeKind } from "../../document/type-edits";
import { addElement, elementId, typeElement } from "../../library/elements";
import { erased } from "../../types/expression";
import type { TypeDeclaration } from "../../types/schema";
import { reveal } from "../canvas/viewport";
import { PICTURE_NAMES } from "../pictures/drawings";
import { defaultPicture } from "../pictures/pictures";
import { TypeName } from "../pictures/TypeChip";
import { edit, useEditor, useHierarchy } from "../store/editor";
import { useView } from "../store/view";
import { LabelledChoice } from "../ui/choices";
import { AddButton, Check, Choice, IconButton, Labelled, TextField } from "../ui/controls";
import { inherit } from "./inherit";
import { Section } from "./Section";
import { TypeFields } from "./TypeFields";
import { TypeParams } from "./TypeParams";
import { TypeSelect, TypeVariables } from "./TypeSelect";

const KINDS = { class: "class", abstract: "abstract class", interface: "interface" };

/** A picture that came with the old name stays, unless the new name has one of its own. */
function rename({ name, picture }: TypeDeclaration, to: string): void {
  const kept = picture ?? (defaultPicture(to) ? undefined : defaultPicture(name));
  const keepPicture = changeType(to, (type) => kept !== undefined && (type.picture = kept));
  edit(inTurn(renameType(name, to), keepPicture), { select: { type: to } });
}

function addSource(name: string): void {
  const element = typeElement(name);
  const id = elementId(element, useEditor.getState().playground);
  useView.setState({ stageTab: "flow", inside: undefined });
  edit(addElement(element, id), { select: { node: id } });
  reveal(id);
}

function Parents({ type }: { type: TypeDeclaration }): ReactNode {
  const hierarchy = useHierarchy();
  const { name } = type;
  const others = hierarchy.types
    .map((each) => each.name)
    .filter((each) => each !== name && !type.parents.includes(each));
  const replaceParent = (at: number, parent: string): void =>
    edit(changeType(name, ({ parents }) => (parents[at] = parent)));
  return (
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
  );
}

export function TypeInspector({ type }: { type: TypeDeclaration }): ReactNode {
  const playground = useEditor((state) => state.playground);
  const { name } = type;
  const set = <Key extends "final" | "forbidsNameless" | "picture">(key: Key, value: TypeDeclaration[Key]): void =>
    edit(changeType(name, (draft) => (value ? (draft[key] = value) : delete draft[key])));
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
      <Parents type={type} />
      <TypeFields type={type} />
      <Section title="Generics">
        <TypeParams
          params={type.params ?? []}
          hasVariance
          onChange={(before, after) => edit(changeTypeParam(name, before, after))}
        />
      </Section>
      <Check checked={type.final} onChange={(isOn) => set("final", isOn)}>
        Final: nothing may inherit from it
      </Check>
      <Check checked={type.forbidsNameless} onChange={(isOn) => set("forbidsNameless", isOn)}>
        Subclasses must have names
      </Check>
      <LabelledChoice
        label="Picture"
        value={type.picture ?? ""}
        options={Object.fromEntries([["", "By its name"], ...PICTURE_NAMES.map((each) => [each, each])])}
        onChange={(picture) => set("picture", picture)}
      />
      <Check checked={type.locked} onChange={(locked) => edit(setLocked(name, locked))}>
        Locked: not ours to edit, so no mechanism may add methods to it
      </Check>
      <AddButton onClick={() => addSource(name)}>
        Put a source of <bdi translate="no">{name}</bdi> on the canvas
      </AddButton>
    </TypeVariables>
  );
}
