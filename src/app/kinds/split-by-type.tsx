// Sends each item out by the port for its type.
import { Split } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { summaryCard } from "./parts/summary";
import { TypedPorts } from "./parts/TypedPorts";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"split-by-type"> }): ReactNode {
  return (
    <>
      <TypedPorts node={node} noun="case" />
      <p className="muted">An item leaves by the first port whose type it has.</p>
    </>
  );
}

export const splitByTypeView: KindView<NodeOf<"split-by-type">> = {
  icon: Split,
  rowsArePorts: true,
  ...summaryCard(),
  Form,
};
