// The full editor. Its stage is drawn first, among empty panels, and then moves into the workbench as it is.
import { useCallback, useRef, useState } from "react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { Stage, useHasGuide } from "./Stage";
import { useTools } from "./store/tools";

export const SIZES = { palette: 176, guide: 232, dock: 190, side: "31%", leastSide: 250 };

export const isWide = (): boolean => innerWidth >= 1000;

export function usePaletteWidth(): number {
  return useHasGuide() && isWide() ? SIZES.guide : SIZES.palette;
}

/** Gives the stage the room that it will have in the workbench. */
function EmptyPanels({ stage }: { stage: ReactNode }): ReactNode {
  const gridTemplateColumns = `${usePaletteWidth()}px minmax(0, 1fr) max(${SIZES.side}, ${SIZES.leastSide}px)`;
  const gridTemplateRows = `auto minmax(0, 1fr) ${SIZES.dock}px`;
  return (
    <div className="empty-panels" style={{ gridTemplateColumns, gridTemplateRows }}>
      <div className="header" />
      {stage}
    </div>
  );
}

export function FullEditor(): ReactNode {
  const tools = useTools();
  const [home] = useState(() => Object.assign(document.createElement("div"), { className: "pane" }));
  const focused = useRef<HTMLElement>(null);
  const takeIn = useCallback(
    (slot: HTMLDivElement) => {
      slot.append(home);
      focused.current?.focus({ preventScroll: true });
      return () => void (focused.current = home.querySelector<HTMLElement>(":focus"));
    },
    [home],
  );
  const stage = <div className="pane" ref={takeIn} />;
  return (
    <>
      {tools ? <tools.Workbench stage={stage} /> : <EmptyPanels stage={stage} />}
      {createPortal(<Stage />, home)}
    </>
  );
}
