// An event bus.
import { RadioTower } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { LabelledChoice } from "../ui/choices";
import { Labelled } from "../ui/controls";
import { GenericsChoice } from "../ui/forms/TypeParams";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import { TypedPorts } from "./parts/TypedPorts";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"bus"> }): ReactNode {
  return (
    <>
      <TypedPorts node={node} noun="subscriber" />
      <LabelledChoice
        label="Delivers to"
        value={node.delivery ?? "all"}
        options={{ all: "All who listen", first: "The first who listens" }}
        onChange={(delivery) => setter(node)({ delivery })}
      />
      <Labelled label="Generics">
        <GenericsChoice value={node.generics} onChange={(generics) => setter(node)({ generics })} />
      </Labelled>
      <p className="muted">
        Every wire into the bus publishes. A subscriber listens once its port has a wire.
      </p>
    </>
  );
}

export const busView: KindView<NodeOf<"bus">> = {
  icon: RadioTower,
  rowsArePorts: true,
  ...summaryCard(({ delivery }) => [
    { text: delivery === "first" ? "to the first who listens" : "to all who listen" },
  ]),
  Form,
};
