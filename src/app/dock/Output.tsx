// Everything that the run printed. A line leads to the step that printed it.
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { counted, shortened } from "../../types/wording";
import { countUpTo } from "../playback/tallies";
import { goTo, usePlayback } from "../store/playback";
import { useView } from "../store/view";
import { bringIntoView } from "../ui/scrolling";
import { ProblemList } from "./ProblemList";

/** How many lines are drawn on each side of the latest. */
const WINDOW = 300;

function whenPrinted(line: number, printed: number): "earlier" | "now" | "later" {
  if (line >= printed) return "later";
  return line === printed - 1 ? "now" : "earlier";
}

export function Output(): ReactNode {
  const run = usePlayback((state) => state.run);
  const printed = usePlayback((state) => countUpTo(run?.output ?? [], state.index));
  const hidesLater = useView((state) => state.hidesLaterLines);
  const isAtStart = usePlayback((state) => state.index === 0);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => bringIntoView(box.current?.querySelector("[data-when=now]")), [printed]);
  if (!run) return null;
  const first = Math.max(0, printed - WINDOW);
  const lines = run.output.slice(first, printed + (hidesLater ? 0 : WINDOW));
  const after = run.result.printedLines - first - lines.length;
  return (
    <div className="dock-page output" ref={box} tabIndex={0} role="region" aria-label="Output">
      {first > 0 && <p className="printed muted">{counted(first, "earlier line")}</p>}
      {lines.map(({ text, step }, offset) => (
        <div
          key={first + offset}
          className="printed mono"
          translate="no"
          data-when={whenPrinted(first + offset, printed)}
          onClick={() => goTo(step)}
        >
          {shortened(text, 2_000) || " "}
        </div>
      ))}
      {after > 0 && <p className="printed muted">{counted(after, "more line")}</p>}
      {run.output.length === 0 && !run.failure && (
        <p className="printed muted">Nothing is printed. Wire something to a monitor, or call console.log.</p>
      )}
      <ProblemList problems={run.failure && !(hidesLater && isAtStart) ? [run.failure] : []} />
    </div>
  );
}
