// An entry's picture and name, in the palette and in the quick pick.
import type { ReactNode } from "react";
import { viewOf } from "../nodes";
import { Picture } from "../pictures/TypeChip";
import type { Entry } from "./entries";

export function EntryFace({ entry: { element, type } }: { entry: Entry }): ReactNode {
  const { icon: Icon } = viewOf(element);
  return (
    <>
      {type ? <Picture type={type.name} /> : <Icon />}
      <span className="clipped" translate="no" data-abstract={type !== undefined && type.kind !== "class"}>
        {element.name}
      </span>
    </>
  );
}
