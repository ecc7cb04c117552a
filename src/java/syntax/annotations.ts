// The annotations that we know, and where each may stand.
import { withArticle } from "../../types/wording";
import { refuse, refuseUnsupported } from "../refusal";
import type { Annotation, Member } from "./syntax-tree";

type Annotated = Member["kind"] | "variable";

const KNOWN = /^(Override|SuppressWarnings|FunctionalInterface|Deprecated|SafeVarargs)$/;

/** What an annotation belongs on, unless that is every declaration. */
const PLACES = new Map<string, Annotated[]>([
  ["Override", ["method"]],
  ["SafeVarargs", ["method", "constructor"]],
  ["FunctionalInterface", ["interface"]],
]);

export function refuseIfUnknown({ name, at }: Annotation): void {
  if (name === "override") refuse("unknown-name", "@Override starts with a capital O.", at);
  if (!KNOWN.test(name)) refuseUnsupported(`The annotation @${name}`, at);
}

export function checkAnnotations(annotations: readonly Annotation[], on: Annotated): void {
  for (const [index, { name, at }] of annotations.entries()) {
    if (annotations.findIndex((other) => other.name === name) < index)
      refuse("bad-declaration", `@${name} is there twice.`, at);
    if (PLACES.get(name)?.includes(on) === false)
      refuse("bad-declaration", `@${name} does not belong on ${withArticle(on)}.`, at);
  }
  annotations.forEach(refuseIfUnknown);
}
