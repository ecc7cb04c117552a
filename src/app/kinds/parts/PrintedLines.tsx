// What a node has printed: the lines around the latest.
import { useLayoutEffect, useRef } from "react";
import type { ReactNode } from "react";
import type { OutputLine } from "../../../replay/steps";
import { countUpTo } from "../../../replay/tallies";
import { shortened } from "../../../types/wording";
import { goToCauseOf, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";

const NO_LINES: OutputLine[] = [];
/** How many lines are drawn on each side of the latest. */
const WINDOW = 8;
const FADE_HEIGHT = 10;

/** The heights are those of `.monitor-lines` in cards.css. */
export const PRINTED_SIZES = {
  tall: { width: 186, height: 159 },
  short: { width: 204, height: 100 },
};

interface Props {
  node: string;
  /** Left off each line that starts with it. */
  prefix?: string;
  empty: string;
  /** For a node that has other things to show too. */
  isShort?: boolean;
}

/** Puts the latest line at the bottom, just above where the box fades out. */
function scrollToLatest(box: HTMLElement): void {
  const latest = box.querySelector<HTMLElement>("[data-latest=true]");
  const bottom = latest && latest.offsetTop - box.offsetTop + latest.offsetHeight;
  box.scrollTop = bottom === null ? 0 : bottom + FADE_HEIGHT - box.clientHeight;
}

/** Lines still to come show in italics, so that an edit's effect is seen without playback. */
export function PrintedLines({ node, prefix = "", empty, isShort }: Props): ReactNode {
  const lines = usePlayback(({ run }) => run?.outputAt.get(node) ?? NO_LINES);
  const printed = usePlayback(({ index }) => countUpTo(lines, index));
  const isJustPrinted = usePlayback(
    ({ run, index }) => lines[printed - 1]?.step === index && run?.steps[index]?.kind === "print",
  );
  const hidesLater = useView((state) => state.hidesLaterLines);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scrollToLatest(box.current!), [lines, printed]);
  const first = Math.max(0, printed - WINDOW);
  function whenPrinted(at: number): "earlier" | "now" | "later" {
    if (at >= printed) return "later";
    return isJustPrinted && at === printed - 1 ? "now" : "earlier";
  }
  return (
    <div className="monitor-lines" data-short={isShort} ref={box}>
      {lines.slice(first, printed + (hidesLater ? 0 : WINDOW)).map((line, offset) => {
        const { text } = line;
        const at = first + offset;
        return (
          <div
            key={at}
            className="printed"
            translate="no"
            onClick={() => goToCauseOf(line)}
            data-latest={at === printed - 1}
            data-when={whenPrinted(at)}
          >
            {shortened(text.startsWith(prefix) ? text.slice(prefix.length) : text, 160)}
          </div>
        );
      })}
      {(hidesLater ? printed : lines.length) === 0 && <div className="printed muted">{empty}</div>}
    </div>
  );
}
