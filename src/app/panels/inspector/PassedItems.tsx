// What passed at the selected wire or node, in a grid.
import { Maximize2 } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import type { ReactNode } from "react";
import { counted, withCommas } from "../../../types/wording";
import { usePassed } from "../../state/data/passed";
import type { Passed } from "../../state/data/passed";
import { useView } from "../../state/view";
import { IconButton } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";
import { Modal } from "../../ui/Modal";

const DataGrid = lazy(() => import("../../ui/grid/DataGrid"));

function summaryOf({ rows, count, isCutShort }: Passed): string {
  const shown =
    rows.length < count ? `, of which the first ${withCommas(rows.length)} are shown` : "";
  return `${counted(count, "item")}${isCutShort ? " before the run stopped" : ""}${shown}`;
}

interface Props {
  title: string;
  place: { node?: string; wire?: number };
}

function Grid({ title, place }: Props): ReactNode {
  const passed = usePassed(place);
  const [isLarge, setLarge] = useState(false);
  const grid = passed && passed.rows.length > 0 && (
    <Suspense children={<DataGrid label={title} rows={passed.rows} />} />
  );
  return (
    <Section title={title}>
      <div className="row">
        <span className="muted grow">{passed ? summaryOf(passed) : "Running…"}</span>
        {grid && (
          <IconButton
            icon={Maximize2}
            className="small"
            label="Enlarge the grid"
            onClick={() => setLarge(true)}
          />
        )}
      </div>
      {grid}
      {isLarge && passed && (
        <Modal
          title={`${title}: ${summaryOf(passed)}`}
          width={1400}
          onClose={() => setLarge(false)}
        >
          <div className="large-grid">{grid}</div>
        </Modal>
      )}
    </Section>
  );
}

/** Shows nothing while a question about the run is open, since it would give the answer away. */
export function PassedItems(props: Props): ReactNode {
  return !useView((state) => state.hidesLaterLines) && <Grid {...props} />;
}
