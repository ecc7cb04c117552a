// What a node has printed: the lines around the latest.
import { useLayoutEffect, useRef } from "react";
import type { ReactNode } from "react";
import type { OutputLine } from "../../../replay/steps";
import { countUpTo } from "../../../replay/tallies";
import { shortened } from "../../../types/wording";
import { goToCauseOf, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";

const NO_LINES: OutputLine[] = [];
const WINDOW = 8;

/** As cards.css has them. */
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

/** Lines still to come show in italics, so that an edit's effect is seen without waiting for playback. */
export function PrintedLines({ node, prefix = "", empty, isShort }: Props): ReactNode {
  const lines = usePlayback(({ run }) => run?.outputAt.get(node) ?? NO_LINES);
  const printed = usePlayback(({ index }) => countUpTo(lines, index));
  const isFresh = usePlayback(
    ({ run, index }) => lines[printed - 1]?.step === index && run?.steps[index]?.kind === "print",
  );
  const hidesLater = useView((state) => state.hidesLaterLines);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const latest = box.current!.querySelector<HTMLElement>("[data-latest=true]");
    box.current!.scrollTop = latest
      ? latest.offsetTop -
        box.current!.offsetTop +
        latest.offsetHeight +
        10 -
        box.current!.clientHeight
      : 0;
  }, [lines, printed]);
  const first = Math.max(0, printed - WINDOW);
  return (
    <div className="monitor-lines" data-short={isShort} ref={box}>
      {lines.slice(first, printed + (hidesLater ? 0 : WINDOW)).map((line, offset) => {
        const [{ text }, at] = [line, first + offset];
        return (
          <div
            key={at}
            className="printed"
            translate="no"
            onClick={() => goToCauseOf(line)}
            data-latest={at === printed - 1}
            data-when={at >= printed ? "later" : isFresh && at === printed - 1 ? "now" : "earlier"}
          >
            {shortened(text.startsWith(prefix) ? text.slice(prefix.length) : text, 160)}
          </div>
        );
      })}
      {(hidesLater ? printed : lines.length) === 0 && <div className="printed muted">{empty}</div>}
    </div>
  );
}
