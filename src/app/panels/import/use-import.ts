// The state of one import: what the user has chosen, and what the file then reads as.
import { useMemo, useState } from "react";
import type { Playground } from "../../../document/schema";
import { mainClass } from "../../../formats/data/data-edit";
import { inferShape, nounFor } from "../../../formats/data/infer";
import { readItems } from "../../../formats/data/read-items";
import type { ReadItems } from "../../../formats/data/read-items";
import type { DataShape, ImportChoices } from "../../../formats/data/shape";
import { renamedIn } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Field } from "../../../types/type-schemas";
import { messageOf } from "../../../types/wording";
import type { Arrival } from "../../state/data/arrival";

export interface ImportState {
  /** Where the data is to go. */
  playground: Playground;
  choices: ImportChoices;
  choose(changes: ImportChoices): void;
  /** Absent while the choices make no sense of the file. */
  shape: DataShape | undefined;
  items: ReadItems | undefined;
  fault: string | undefined;
  renameMain(name: string): void;
  setFields(fields: Field[]): void;
}

/** The readers throw, as they must in a generated program. A form wants the reason as a value. */
function attempt<T>(read: () => T): { value?: T; fault?: string } {
  try {
    return { value: read() };
  } catch (thrown) {
    return { fault: messageOf(thrown).replace(/\.$/, "") };
  }
}

/**
 * The shape with the user's name for the main class, and their changes to its fields. Those are
 * kept by column, so that they outlast a change of the other choices.
 */
function edited(
  shape: DataShape,
  name: string | undefined,
  fieldEdits: ReadonlyMap<string, Partial<Field>>,
): DataShape {
  const renamed = (type: TypeName): TypeName =>
    name ? renamedIn(type, shape.itemType, name) : type;
  const types = shape.types.map((type) => ({
    ...type,
    name: renamed(type.name),
    parents: type.parents.map(renamed),
    fields: type.fields.map((field) => ({
      ...field,
      type: renamed(field.type),
      ...(type.name === shape.itemType && fieldEdits.get(field.column!)),
    })),
  }));
  return { ...shape, itemType: renamed(shape.itemType), types };
}

export function useImport({ text, name: fileName }: Arrival, playground: Playground): ImportState {
  const [choices, setChoices] = useState<ImportChoices>({});
  const [name, renameMain] = useState<string>();
  const [fieldEdits, setFieldEdits] = useState<ReadonlyMap<string, Partial<Field>>>(new Map());
  const inferred = useMemo(
    () => attempt(() => inferShape(text, nounFor(fileName), playground, choices)),
    [text, fileName, playground, choices],
  );
  const shape = useMemo(
    () => inferred.value && edited(inferred.value, name, fieldEdits),
    [inferred, name, fieldEdits],
  );
  const read = useMemo(
    () => shape && attempt(() => readItems(text, shape, playground.types)),
    [text, shape, playground],
  );
  function setFields(fields: Field[]): void {
    const before = mainClass(shape!)!.fields;
    const change = (field: Field, at: number): Partial<Field> => ({
      ...fieldEdits.get(field.column!),
      ...(field.name !== before[at]!.name && { name: field.name }),
      ...(field.type !== before[at]!.type && { type: field.type }),
    });
    setFieldEdits(new Map(fields.map((field, at) => [field.column!, change(field, at)])));
  }
  function choose(changes: ImportChoices): void {
    if ("rows" in changes || "ignoresTags" in changes) renameMain(undefined);
    setChoices({ ...choices, ...changes });
  }
  return {
    playground,
    choices,
    choose,
    shape,
    items: read?.value,
    fault: inferred.fault ?? read?.fault,
    renameMain,
    setFields,
  };
}
