// What to do next, once a wire has been started by a tap or by Enter.
import { useConnection } from "@xyflow/react";
import type { ReactNode } from "react";
import { pullFrom, usePulling } from "../../state/canvas/wiring";
import { openQuickPick } from "../../state/palette/quick-add";

export function PullingHint(): ReactNode {
  const side = usePulling((state) => state.from?.side);
  const isDragged = useConnection((connection) => connection.inProgress);
  return (
    <div role="status">
      {side && !isDragged && (
        <div className="row pulling-hint">
          Choose an {side === "output" ? "input" : "output"} for the wire, or
          <button className="button small" onClick={openQuickPick}>
            Add a node <kbd translate="no">/</kbd>
          </button>
          <button className="button small" onClick={() => pullFrom(undefined)}>
            Cancel <kbd translate="no">Esc</kbd>
          </button>
        </div>
      )}
    </div>
  );
}
