// Everything that the run printed. A line leads to the call that made it.
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import type { Run } from "../../../replay/steps";
import { countUpTo } from "../../../replay/tallies";
import { counted, shortened } from "../../../types/wording";
import { currentStep, goToCauseOf, usePlayback } from "../../state/playback";
import { useFailure } from "../../state/use-problems";
import { showPanel, useView } from "../../state/view";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/bring-into-view";
import "./output.css";
import { linesAround, LONGEST_LINE } from "./printed-lines";
import { SideBySide } from "./SideBySide";

function whenPrinted(line: number, printed: number): "earlier" | "now" | "later" {
  if (line >= printed) return "later";
  return line === printed - 1 ? "now" : "earlier";
}

function moveAmongLines({ key, currentTarget }: React.KeyboardEvent): void {
  const next = {
    ArrowUp: currentTarget.previousElementSibling,
    ArrowDown: currentTarget.nextElementSibling,
  }[key];
  if (next instanceof HTMLButtonElement) next.focus();
}

function whyNothingIsPrinted({ compiled }: Run): string {
  const { java } = compiled.definitions;
  if (!java) return "Nothing is printed. Wire something to a monitor, or call console.log.";
  return java.isSound ? "Nothing is printed." : "The Java does not compile, so nothing runs.";
}

export function Output(): ReactNode {
  const run = usePlayback((state) => state.run);
  const printed = usePlayback((state) => countUpTo(run?.output ?? [], state.index));
  const hidesLater = useView((state) => state.hidesLaterLines === true);
  const failure = useFailure();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => bringIntoView(box.current?.querySelector("[data-when=now]")), [printed]);
  if (!run) return null;
  const { java } = run.compiled.definitions;
  if (java?.families.some(({ isTried }) => isTried) && !hidesLater) return <SideBySide run={run} />;
  const { lines, before, after } = linesAround(run, printed, hidesLater);
  return (
    <div className="dock-page output" ref={box} tabIndex={0} role="region" aria-label="Output">
      {before > 0 && <p className="printed muted">{counted(before, "earlier line")}</p>}
      {lines.map((line, offset) => (
        <button
          key={before + offset}
          className="printed mono"
          translate="no"
          tabIndex={before + offset === Math.max(0, printed - 1) ? 0 : -1}
          data-error={line.isError}
          data-when={whenPrinted(before + offset, printed)}
          onClick={() => {
            goToCauseOf(line);
            if (currentStep(usePlayback.getState())?.frame) showPanel("why");
          }}
          onKeyDown={moveAmongLines}
        >
          {shortened(line.text, LONGEST_LINE) || " "}
        </button>
      ))}
      {after > 0 && <p className="printed muted">{counted(after, "more line")}</p>}
      {run.output.length === 0 && !run.failure && (
        <p className="printed muted">{whyNothingIsPrinted(run)}</p>
      )}
      <ProblemList problems={[failure ?? [], run.warnings].flat()} />
    </div>
  );
}
