// A script: its first lines, and what it has printed.
import { SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { shortened } from "../../types/wording";
import { codeWidth, rowsSize, stacked } from "./parts/card-sizes";
import { LabelSetting } from "./parts/settings";
import { NodeBody } from "./parts/NodeBody";
import { PRINTED_SIZES, PrintedLines } from "./parts/PrintedLines";
import type { CardProps, KindView } from "./kind-view";

const MOST_LINES = 4;

/** A script's first lines, for its card. */
function scriptLines(body: string): string[] {
  const lines = body.split("\n").flatMap((line) => line.trim() || []);
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), "…"] : lines;
  return shown.length === 0 ? [""] : shown.map((line) => shortened(line, 80));
}

function Card({ node }: CardProps<NodeOf<"script">>): ReactNode {
  return (
    <>
      <div className="node-rows">
        {scriptLines(node.body).map((line, index) => (
          <div key={index} className="node-row" title={line}>
            <span className="clipped mono" translate="no">
              {line}
            </span>
          </div>
        ))}
      </div>
      <PrintedLines node={node.id} empty="Nothing is printed yet." isShort />
    </>
  );
}

function Form({ node }: { node: NodeOf<"script"> }): ReactNode {
  return (
    <>
      <p className="muted">
        Runs once, as a main method does. Make objects with new, call operations, and print with
        console.log.
      </p>
      <NodeBody node={node} />
      <LabelSetting node={node} />
    </>
  );
}

export const scriptView: KindView<NodeOf<"script">> = {
  icon: SquareTerminal,
  Card,
  cardSize: ({ body }) =>
    stacked(rowsSize(scriptLines(body).map((line) => codeWidth(line) + 28)), PRINTED_SIZES.short),
  Form,
};
