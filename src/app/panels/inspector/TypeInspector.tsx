// Edits a type: its name, kind, parents and fields.
import { X } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { changeTypeParam } from "../../../document/generic-edits";
import { changeType, removeParent, setLocked, setTypeKind } from "../../../document/type-edits";
import { addElement, elementId, typeElement } from "../../../library/elements";
import { erased } from "../../../types/expression";
import type { TypeDeclaration } from "../../../types/type-schemas";
import { reveal } from "../../state/canvas/viewport";
import { addVisitor } from "../../state/data/extending";
import { carryOut, faultOf, planType } from "../../state/declaring";
import type { Plan } from "../../state/declaring";
import { edit, useEditor } from "../../state/editor";
import { addNextMethod, operationsOpenTo } from "../../state/fixing";
import { requestFocus, useFocusOnRequest } from "../../state/focus-requests";
import { inherit } from "../../state/inherit";
import { useView } from "../../state/view";
import { LabelledChoice } from "../../ui/choices";
import { AddButton, Checkbox, Choice, IconButton, Labelled, TextField } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";
import { TypeParams } from "../../ui/forms/TypeParams";
import { TypeSelect, TypeVariables } from "../../ui/forms/TypeSelect";
import { useChecked, useHierarchy } from "../../ui/contexts";
import { PICTURE_NAMES } from "../../ui/pictures/drawings";
import { defaultPicture } from "../../ui/pictures/pictures";
import { TypeLabel } from "../../ui/pictures/TypeLabels";
import { TypeFields } from "./TypeFields";

const KINDS = { class: "class", abstract: "abstract class", interface: "interface" };

/** A picture that came with the old name stays, unless the new name has one of its own. */
function planFor(text: string, type: TypeDeclaration): Plan {
  return planType(
    text,
    type,
    (to) => type.picture ?? (defaultPicture(to) ? undefined : defaultPicture(type.name)),
  );
}

function Methods({ name }: { name: string }): ReactNode {
  const { definitions } = useChecked();
  const operations = useMemo(() => operationsOpenTo(name, definitions), [name, definitions]);
  return (
    operations.length > 0 && (
      <Labelled label="Add a method">
        <div className="row wrap" translate="no">
          {operations.map((each) => (
            <AddButton
              key={each.name}
              aria-label={`Add a method of ${each.name}`}
              onClick={() => addNextMethod(each, name)}
            >
              {each.name}
            </AddButton>
          ))}
        </div>
      </Labelled>
    )
  );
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
              <TypeLabel type={parent} />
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
          options={Object.fromEntries([
            ["", "Add a parent…"],
            ...others.map((each) => [each, each]),
          ])}
          onChange={(parent) => inherit(type, parent)}
        />
      </div>
    </Labelled>
  );
}

function NameAndKind({ type }: { type: TypeDeclaration }): ReactNode {
  const { name } = type;
  return (
    <>
      <div className="row top">
        <TextField
          className="grow name-field"
          controlClass="mono"
          label="Type name"
          value={name}
          inputRef={useFocusOnRequest("name")}
          isUnfinished={(draft) => /[\s<]/.test(draft)}
          validate={(draft) => faultOf(planFor(draft, type))}
          onCommit={(text) => carryOut(planFor(text, type))}
          onEnter={() => requestFocus("line")}
        />
        <Choice
          label="Kind"
          value={type.kind}
          options={KINDS}
          onChange={(kind) => edit(setTypeKind(name, kind))}
        />
      </div>
      {/^NewType\d*$/.test(name) && (
        <p className="muted hint-line">
          Type a name, or all of it: <code translate="no">Car extends Vehicle</code>,{" "}
          <code translate="no">abstract Vehicle</code>
        </p>
      )}
    </>
  );
}

function Options({ type }: { type: TypeDeclaration }): ReactNode {
  const { name } = type;
  function set<Key extends "final" | "forbidsNameless" | "picture">(
    key: Key,
    value: TypeDeclaration[Key],
  ): void {
    edit(
      changeType(name, (draft) => {
        if (value) draft[key] = value;
        else delete draft[key];
      }),
    );
  }
  return (
    <>
      <Checkbox checked={type.final} onChange={(isOn) => set("final", isOn)}>
        Final: nothing may inherit from it
      </Checkbox>
      <Checkbox checked={type.forbidsNameless} onChange={(isOn) => set("forbidsNameless", isOn)}>
        Subclasses must have names
      </Checkbox>
      <LabelledChoice
        label="Picture"
        value={type.picture ?? ""}
        options={Object.fromEntries([
          ["", "By its name"],
          ...PICTURE_NAMES.map((each) => [each, each]),
        ])}
        onChange={(picture) => set("picture", picture)}
      />
      <Checkbox checked={type.locked} onChange={(locked) => edit(setLocked(name, locked))}>
        Locked: not ours to edit, so no mechanism may add methods to it
      </Checkbox>
    </>
  );
}

export function TypeInspector({ type }: { type: TypeDeclaration }): ReactNode {
  const { name } = type;
  const offersVisitor = useEditor(
    ({ compiled }) =>
      !type.params?.length &&
      type.kind !== "class" &&
      compiled.definitions.hierarchy.concreteClasses(name).length > 1,
  );
  return (
    <TypeVariables value={type.params}>
      <NameAndKind type={type} />
      <Parents type={type} />
      <TypeFields type={type} />
      <Methods name={name} />
      {offersVisitor && (
        <AddButton onClick={() => addVisitor(name)}>
          Add an operation with a method for each class
        </AddButton>
      )}
      <Section title="Generics">
        <TypeParams
          params={type.params ?? []}
          hasVariance
          onChange={(before, after) => edit(changeTypeParam(name, before, after))}
        />
      </Section>
      <Options type={type} />
      <AddButton onClick={() => addSource(name)}>
        Put a source of <bdi translate="no">{name}</bdi> on the canvas
      </AddButton>
    </TypeVariables>
  );
}
