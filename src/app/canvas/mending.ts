// The buttons under a refused wire.
import { fixEdit, fixLabel } from "../../document/fixes";
import { addWire } from "../../document/flow-edits";
import type { Fix } from "../../types/problem";
import { edit } from "../store/editor";
import type { Notice } from "../store/view";
import { connectionBetween } from "./wiring";
import type { PortEnd } from "./wiring";

export function waysToMend(fixes: readonly Fix[], one: PortEnd, other: PortEnd): Notice["actions"] {
  // A cast or a converter brings its own wires. Any other fix only makes the wire possible.
  const mend = (fix: Fix): void => {
    edit(fixEdit(fix), { gesture: "mend" });
    const { wire } = "from" in fix ? {} : connectionBetween(one, other);
    if (wire) edit(addWire(wire), { gesture: "mend" });
  };
  return fixes.map((fix) => ({ label: fixLabel(fix), perform: () => mend(fix) }));
}
