// The boxes of the classes that are written in Java.
import type { JavaClassView } from "../../../java/api";
import { MOST_LINES_FROM_CODE, unplacedBox } from "./boxes-and-arrows";
import type { UnplacedBox } from "./boxes-and-arrows";

export function javaBoxes(classes: readonly JavaClassView[]): UnplacedBox[] {
  return classes.map(({ type, title, fields, methods, source }) => ({
    ...unplacedBox(type, title, fields, methods, MOST_LINES_FROM_CODE),
    source,
  }));
}
