// A note: its text, as Markdown.
import { StickyNote } from "lucide-react";
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import type { BodyProps, NodeView } from "./view";

const Markdown = lazy(() => import("../teaching/Markdown"));

function Body({ node }: BodyProps<NodeOf<"note">>): ReactNode {
  return (
    <div className="note">
      <Suspense fallback={node.text}>
        <Markdown text={node.text} />
      </Suspense>
    </div>
  );
}

export const noteView: NodeView<NodeOf<"note">> = { icon: StickyNote, Body };
