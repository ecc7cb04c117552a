// A monitor: what it has printed, without its label.
import { Monitor } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { DownloadResults } from "./parts/DownloadResults";
import { LabelSetting, TypeSetting } from "./parts/settings";
import { PRINTED_SIZES, PrintedLines } from "./parts/PrintedLines";
import type { CardProps, KindView } from "./kind-view";

function Card({ node }: CardProps<NodeOf<"monitor">>): ReactNode {
  return (
    <PrintedLines
      node={node.id}
      prefix={node.label ? `${node.label}: ` : ""}
      empty="Nothing has arrived."
    />
  );
}

function Form({ node }: { node: NodeOf<"monitor"> }): ReactNode {
  return (
    <>
      <LabelSetting node={node} />
      <TypeSetting node={node} setting="type" label="Takes" none="Anything" />
      <DownloadResults node={node.id} />
      <p className="muted">
        Lines that playback has yet to reach are in italics. Click one to go to the call that made
        it.
      </p>
    </>
  );
}

export const monitorView: KindView<NodeOf<"monitor">> = {
  icon: Monitor,
  Card,
  cardSize: () => PRINTED_SIZES.tall,
  Form,
};
