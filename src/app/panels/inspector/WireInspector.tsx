// A wire's static type, which can be widened.
import type { ReactNode } from "react";
import type { GraphWire } from "../../../compiler/graph";
import { widenWire } from "../../../document/flow-edits";
import { titleOf } from "../../../nodes";
import { edit } from "../../state/editor";
import { LabelledTypeSelect } from "../../ui/forms/TypeSelect";
import { useHierarchy } from "../../ui/contexts";
import { Prose } from "../../ui/Prose";
import { PassedItems } from "./PassedItems";

export function WireInspector({
  wire: { wire, index, from, fromPort, to, toPort },
}: {
  wire: GraphWire;
}): ReactNode {
  const hierarchy = useHierarchy();
  const carried = from.outputs.find(({ name }) => name === fromPort)?.types ?? [];
  const wanted = to.inputs.find(({ name }) => name === toPort)!.type;
  const isBetween = (type: string): boolean =>
    carried.some((each) => hierarchy.isSubtype(each, type)) && hierarchy.isSubtype(type, wanted);
  return (
    <>
      <p>
        <Prose text={`From ${titleOf(from.node)} to ${titleOf(to.node)}`} />, port{" "}
        <code translate="no">{toPort}</code>.
      </p>
      {from.runs && to.runs && <PassedItems title="What passed" place={{ wire: index }} />}
      <LabelledTypeSelect
        caption="Static type"
        label="Static type of the wire"
        none={`As it comes: ${carried.join(" & ")}`}
        value={wire.as ?? ""}
        allow={isBetween}
        onChange={(type) => edit(widenWire(index, type || undefined))}
      />
      <p className="muted">
        Widening changes what the compiler knows, and not the items. It matters to overload and
        virtual, which choose by static types.
      </p>
    </>
  );
}
