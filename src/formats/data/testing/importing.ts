// What the tests of importing share.
import { expect } from "vitest";
import { compile } from "../../../compiler";
import { playground, runTraced, typeErrors } from "../../../compiler/testing/harness";
import { loadPlayground } from "../../../document/load";
import { dataEdit } from "../data-edit";
import { inferShape } from "../infer";
import { readItems } from "../read-items";

export const shapeOf = (text, choices = {}, before = playground({})) =>
  inferShape(text, "Row", before, choices);
export const read = (text, choices = {}) => readItems(text, shapeOf(text, choices), []).values;
export const fields = (text) =>
  shapeOf(text).types.map((type) => type.fields.map(({ name, type }) => `${name}: ${type}`));
export const notes = (text) => shapeOf(text).notes.map((note) => note.text);

/** Each class as `Name < Parent { field: type }`. */
export const classes = (text, choices) =>
  shapeOf(text, choices).types.map(
    ({ name, parents, fields }) =>
      `${[name, ...parents].join(" < ")} { ${fields.map((field) => `${field.name}: ${field.type}`).join(", ")} }`,
  );

export function withImport(text, more = {}, before = playground({})) {
  const shape = shapeOf(text, more.choices, before);
  const { values } = readItems(text, shape, before.types);
  const after = dataEdit({ shape, values, label: "", ...more }, before).edit(before);
  return compile(loadPlayground(JSON.parse(JSON.stringify(after))));
}

/** What the flow prints. It must print the same with the data inline and in a file. */
export async function imported(text, more = {}, before = playground({})) {
  const [inline, inFile] = [undefined, "rows.txt"].map((file) =>
    withImport(text, { file, ...more }, before),
  );
  expect([...inline.problems, ...inFile.problems]).toEqual([]);
  expect(typeErrors([inline.program.text, inFile.program.text])).toEqual([]);
  const { lines } = await runTraced(inline);
  expect(await runTraced(inFile, { files: new Map([["rows.txt", text]]) })).toEqual({ lines });
  return lines.map((line) => line.replace(/ +/g, " "));
}
