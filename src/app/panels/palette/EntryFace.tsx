// An entry's picture and name, in the palette and in the quick pick.
import type { ReactNode } from "react";
import { viewOf } from "../../kinds";
import type { Entry } from "../../state/palette/entries";
import { Picture } from "../../ui/pictures/TypeLabels";

export function EntryFace({ entry: { element, type } }: { entry: Entry }): ReactNode {
  const { icon: Icon } = viewOf(element);
  return (
    <>
      {type ? <Picture type={type.name} /> : <Icon />}
      <span
        className="clipped"
        translate="no"
        data-abstract={type !== undefined && type.kind !== "class"}
      >
        {element.name}
      </span>
    </>
  );
}
