// A note: its text, as Markdown.
import { StickyNote } from "lucide-react";
import type { ReactNode } from "react";
import { changeNode } from "../../document/flow-edits";
import type { NodeOf } from "../../nodes";
import { edit } from "../state/editor";
import type { Size } from "../state/layout/measure";
import { TextArea } from "../ui/controls";
import Markdown from "../ui/Markdown";
import { LabelSetting } from "./parts/settings";
import type { CardProps, KindView } from "./kind-view";

const WIDTH = 240;
const LETTERS_IN_A_LINE = 34;
const LINE_HEIGHT = 19;
const MOST_LINES = 50;

function Card({ node }: CardProps<NodeOf<"note">>): ReactNode {
  return (
    <div className="note">
      <Markdown text={node.text} />
    </div>
  );
}

function cardSize({ text }: NodeOf<"note">): Size {
  const lines = text.length / LETTERS_IN_A_LINE + text.split("\n").length;
  return { width: WIDTH, height: 10 + LINE_HEIGHT * Math.min(MOST_LINES, Math.ceil(lines)) };
}

function Form({ node }: { node: NodeOf<"note"> }): ReactNode {
  const write = (text: string): void =>
    edit(
      changeNode<"note">(node.id, (draft) => void (draft.text = text)),
      { gesture: `note ${node.id}` },
    );
  return (
    <>
      <TextArea label="Text of the note" value={node.text} onChange={write} />
      <LabelSetting node={node} />
    </>
  );
}

export const noteView: KindView<NodeOf<"note">> = { icon: StickyNote, Card, cardSize, Form };
