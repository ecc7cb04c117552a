// The bar over the Java: which file shows, which main runs, and which family of methods is tried
// under another mechanism.
import { FilePlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import {
  putJavaFile,
  removeJavaFile,
  renameJavaFile,
  setJavaMain,
  setJavaMechanism,
} from "../../../document/java-sources";
import type { JavaFile } from "../../../document/java-sources";
import type { JavaProgram } from "../../../java/api";
import { MECHANISM_NAMES } from "../../../mechanisms";
import { firstFree } from "../../../types/identifiers";
import { edit } from "../../state/editor";
import { useView } from "../../state/view";
import { Choice, IconButton, TextField } from "../../ui/controls";

function showFile(file: string): void {
  useView.setState({ javaPlace: { file } });
}

function addFile(files: readonly JavaFile[]): void {
  const name = firstFree("Other", (each) => files.some((file) => file.name === `${each}.java`));
  edit(putJavaFile({ name: `${name}.java`, text: `class ${name} {\n}\n` }));
  showFile(`${name}.java`);
}

/** Shows only while there is one file, so the new name cannot be taken. */
function FileNameField({ name }: { name: string }): ReactNode {
  function rename(to: string): void {
    edit(renameJavaFile(name, to));
    showFile(to);
  }
  return (
    <TextField
      controlClass="quiet mono"
      label="Name of the Java file"
      value={name}
      validate={(draft) => (draft.trim() === "" ? "A file needs a name." : undefined)}
      onCommit={rename}
    />
  );
}

export function FileControls({
  files,
  shown,
  isEditing,
}: {
  files: readonly JavaFile[];
  shown: string;
  isEditing: boolean;
}): ReactNode {
  const names = files.map(({ name }) => name);
  return (
    <div className="row java-file">
      {files.length > 1 ? (
        <Choice
          className="mono"
          label="Java file"
          value={shown}
          options={names}
          onChange={showFile}
        />
      ) : (
        isEditing && <FileNameField name={shown} />
      )}
      {isEditing && (
        <IconButton
          icon={FilePlus}
          className="small"
          label="Add a Java file"
          onClick={() => addFile(files)}
        />
      )}
      {isEditing && files.length > 1 && (
        <IconButton
          icon={Trash2}
          className="small"
          label={`Remove ${shown}`}
          onClick={() => edit(removeJavaFile(shown))}
        />
      )}
    </div>
  );
}

export function MainChoice({ java: { mains, main } }: { java: JavaProgram }): ReactNode {
  return (
    mains.length > 1 && (
      <div className="row">
        <span className="muted">Run</span>
        <Choice
          className="mono"
          label="Class whose main runs"
          value={main!}
          options={mains}
          onChange={(name) => edit(setJavaMain(name))}
        />
      </div>
    )
  );
}

export function WhatIfChoice({ java: { families } }: { java: JavaProgram }): ReactNode {
  const chosen = useView((state) => state.javaFamily);
  const choose = (name: string): void => useView.setState({ javaFamily: name });
  // Until the reader chooses, show a family that is being tried, or that with the most overloads.
  const ranked = families.toSorted(
    (a, b) => Number(b.isTried) - Number(a.isTried) || b.overloads - a.overloads,
  );
  const family = ranked.find(({ name }) => name === chosen) ?? ranked[0];
  if (!family) return null;
  const options = Object.fromEntries(
    MECHANISM_NAMES.map((name) => [name, name === family.inJava ? `${name} (Java's)` : name]),
  );
  return (
    <div className="row java-what-if" data-tried={family.isTried}>
      <span className="muted">Dispatch</span>
      <Choice
        className="mono"
        label="Family of methods"
        value={family.name}
        options={families.map(({ name }) => name)}
        onChange={choose}
      />
      <span className="muted">by</span>
      <Choice
        label={`Mechanism of ${family.name}`}
        value={family.mechanism}
        options={options}
        onChange={(mechanism) => {
          choose(family.name);
          edit(setJavaMechanism(family.name, mechanism));
          useView.setState({ dockTab: "output" });
        }}
      />
    </div>
  );
}
