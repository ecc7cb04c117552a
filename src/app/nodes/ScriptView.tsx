// A script: its first lines, and what it has printed.
import { SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { PrintedLines } from "./PrintedLines";
import { scriptLines } from "./summaries";
import type { BodyProps, NodeView } from "./view";

function Body({ node }: BodyProps<NodeOf<"script">>): ReactNode {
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

export const scriptView: NodeView<NodeOf<"script">> = { icon: SquareTerminal, Body };
