// Reads the rows of a CSV or JSON file.
import { FileSpreadsheet } from "lucide-react";
import type { ReactNode } from "react";
import type { ImportChoices } from "../../formats/data/shape";
import type { NodeOf } from "../../nodes";
import { Labelled, TextField } from "../ui/controls";
import { withChanges } from "../ui/forms/with-changes";
import { setter, TypeSetting } from "./parts/settings";
import { FILE_CARD, FileForm } from "./parts/FileForm";
import { DecimalSetting, TableSettings } from "./parts/ReadingForm";
import type { KindView } from "./kind-view";

type Changes = Omit<ImportChoices, "ignoresTags" | "rows"> & { rows?: string | undefined };

function Form({ node }: { node: NodeOf<"data"> }): ReactNode {
  const { reading, decimal } = node;
  /** The node holds its decimal mark itself, and all else in its `reading`. */
  function change({ decimal: mark, ...others }: Changes): void {
    const changesReading = Object.keys(others).length > 0;
    setter(node)(changesReading ? { reading: withChanges(reading!, others) } : { decimal: mark });
  }
  return (
    <FileForm node={node}>
      <TypeSetting node={node} setting="type" label="Each row is" />
      {!reading && <DecimalSetting value={decimal} onChange={change} />}
      {reading?.form === "table" && (
        <TableSettings settings={{ ...reading, decimal }} onChange={change} />
      )}
      {reading?.rows !== undefined && (
        <Labelled label="Items at">
          <TextField
            controlClass="mono"
            label="JSON Pointer to the items"
            placeholder="The top"
            value={reading.rows}
            onCommit={(rows) => change({ rows })}
          />
        </Labelled>
      )}
    </FileForm>
  );
}

export const dataView: KindView<NodeOf<"data">> = { icon: FileSpreadsheet, ...FILE_CARD, Form };
