// The card and the setting that the get and set nodes share.
import type { ReactNode } from "react";
import type { NodeOf } from "../../../nodes";
import { TextSetting } from "./settings";
import { summaryCard } from "./summary";

type PointerNode = NodeOf<"get" | "set">;

export const POINTER_CARD = summaryCard<PointerNode>(({ pointer }) => [
  { text: pointer || '"" (the whole item)', isCode: true },
]);

export function PointerSetting({ node }: { node: PointerNode }): ReactNode {
  return (
    <>
      <TextSetting node={node} setting="pointer" label="Pointer" />
      <p className="muted">
        A JSON Pointer, such as /items/0/name. Write ~1 for a slash inside a key, ~0 for a tilde,
        and - to add to a list.
      </p>
    </>
  );
}
