// The class diagram of the generated code: what a mechanism has made of the playground's types.
import type { Program } from "../../../codegen/program";
import { generatedClasses } from "../../../compiler/generated-classes";
import { laidOut, MOST_LINES_FROM_CODE, unplacedBox } from "./boxes-and-arrows";
import type { ClassDiagram } from "./boxes-and-arrows";

export function generatedDiagram(program: Program): ClassDiagram {
  const classes = generatedClasses(program);
  const kinds = new Map(classes.map(({ name, kind }) => [name, kind]));
  const boxes = classes.map(({ name, title, kind, fields, methods }) => {
    const lines = methods.map(({ text, place, firstLine, lastLine }) => ({
      text,
      ...place,
      lines: [firstLine, lastLine] as const,
    }));
    const type = { name, kind, parents: [], fields: [] };
    return unplacedBox(type, title, fields, lines, MOST_LINES_FROM_CODE);
  });
  const arrows = classes.flatMap(({ name, kind, parents }) =>
    parents.flatMap((written) => {
      const parent = written.split("<")[0]!;
      const realizes = kind !== "interface" && kinds.get(parent) === "interface";
      return kinds.has(parent)
        ? { child: name, parent, realizes, written: [written], labelsBelow: 0 }
        : [];
    }),
  );
  return laidOut(boxes, arrows);
}
