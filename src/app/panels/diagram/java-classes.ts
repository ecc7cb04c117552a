// The boxes of the classes that are written in Java.
import type { JavaClassView } from "../../../java/api";
import { unplacedBox } from "./boxes-and-arrows";
import type { ClassBox } from "./boxes-and-arrows";

const MOST_LINES = 12;

export function javaBoxes(classes: readonly JavaClassView[]): Omit<ClassBox, "position">[] {
  return classes.map(({ type, title, fields, methods, source }) => ({
    ...unplacedBox(type, title, fields, methods, MOST_LINES),
    source,
  }));
}
