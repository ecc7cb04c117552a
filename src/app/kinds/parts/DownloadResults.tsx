// Buttons that download every item that reaches a monitor or a table.
import { Download } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { messageOf } from "../../../types/wording";
import type { ResultForm } from "../../state/data/download-results";
import { notify } from "../../state/view";

export function DownloadResults({ node }: { node: string }): ReactNode {
  const [isRunning, setRunning] = useState(false);
  function start(form: ResultForm): void {
    setRunning(true);
    import("../../state/data/download-results")
      .then(({ downloadResults }) => downloadResults(node, form))
      .catch((thrown: unknown) =>
        notify({ tone: "error", message: `Nothing was downloaded. ${messageOf(thrown)}` }),
      )
      .finally(() => setRunning(false));
  }
  return (
    <div className="row wrap">
      {(["CSV", "JSON", "JSON with classes"] as const).map((form) => (
        <button
          key={form}
          className="button small"
          aria-label={`Download results as ${form}`}
          disabled={isRunning}
          onClick={() => start(form)}
        >
          <Download /> {form}
        </button>
      ))}
      <span className="muted" role="status">
        {isRunning && "Running to the end…"}
      </span>
    </div>
  );
}
