// A type on screen: its picture, and its name in its colour.
import { useMemo } from "react";
import type { CSSProperties, ReactNode } from "react";
import { erased, hasArguments, innermost, named } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import { useHierarchy } from "../contexts";
import { pictureUrl } from "./drawings";
import { lookOf } from "./pictures";
import type { Look } from "./pictures";
import "./pictures.css";

function useLook(given: TypeName): Look {
  const type = named(given);
  const chosen = useHierarchy().get(innermost(type))?.picture;
  return useMemo(() => lookOf(type, chosen), [type, chosen]);
}

/** The variables that the class `tinted` reads. Without a hue, the colour is grey. */
export function tint(hue: number | undefined): CSSProperties {
  return { "--hue": hue ?? 270, "--chroma": hue === undefined ? 0.1 : 1 } as CSSProperties;
}

export function Picture({ type }: { type: TypeName }): ReactNode {
  const { picture, glyph, hue } = useLook(type);
  const url = useMemo(() => picture && pictureUrl(picture), [picture]);
  if (url) return <img className="picture" src={url} alt="" draggable={false} />;
  return <span className="picture glyph tinted" style={tint(hue)} data-glyph={glyph} aria-hidden />;
}

/** A run-time type, or a type in a list: picture and name. */
export function TypeLabel({ type, children }: { type: TypeName; children?: ReactNode }): ReactNode {
  return (
    <span className="type-name" translate="no">
      <Picture type={type} />
      <span className="clipped">{children ?? type}</span>
    </span>
  );
}

/**
 * An item's run-time type, with the type arguments that it has lost to erasure struck out. They are
 * taken from `before`, its type before erasure, if that has them.
 */
export function RunTimeType({
  type,
  before = "",
}: {
  type: TypeName;
  before?: TypeName;
}): ReactNode {
  const isGeneric = useHierarchy().typeParams(type).length > 0;
  const lost = hasArguments(before) && erased(before) === type ? before.slice(type.length) : "<…>";
  return (
    <TypeLabel type={type}>
      {type}
      {isGeneric && !hasArguments(type) && <s title="erased">{lost}</s>}
    </TypeLabel>
  );
}

/** A static type: the name alone, on its colour. */
export function TypeTag({ type }: { type: TypeName }): ReactNode {
  return (
    <span className="type-tag tinted" translate="no" style={tint(useLook(type).hue)}>
      {type}
    </span>
  );
}

/** A method's types. Those at `marked` positions are the ones that do not fit. */
export function Signature({
  on,
  marked = [],
}: {
  on: readonly TypeName[];
  marked?: readonly number[];
}): ReactNode {
  return (
    <span className="signature">
      {on.length === 0 && <span className="muted">no parameters</span>}
      {on.map((type, position) => (
        <TypeLabel key={position} type={type}>
          {marked.includes(position) ? <mark>{type}</mark> : type}
          {position < on.length - 1 && ", "}
        </TypeLabel>
      ))}
    </span>
  );
}
