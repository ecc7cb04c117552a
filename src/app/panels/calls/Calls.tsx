// The Calls tab: the run as a sequence diagram. Only the rows in sight are drawn, so a long run
// costs no more than a short one.
import { useEffect, useMemo, useRef, useState } from "react";
import type { CSSProperties, ReactNode, RefObject } from "react";
import { foldAround, messagesOf } from "../../../replay/messages";
import { lastAbove, SEQUENCE_SIZES, sequenceOf } from "../../../replay/sequence";
import type { Sequence, SequenceRow, ColumnTurn } from "../../../replay/sequence";
import type { Frame, Run } from "../../../replay/steps";
import { countUpTo } from "../../../replay/tallies";
import { clamp } from "../../../types/numbers";
import { currentStep, goToStep, usePlayback } from "../../state/playback";
import { textScale, useView } from "../../state/view";
import "./calls.css";
import { LifelineHead, MessageRow } from "./MessageRow";
import type { When } from "./MessageRow";

/** Drawn beyond each edge of the view, so that a quick scroll or Tab finds its rows ready. */
const MARGIN = 400;
/** For the labels to the right of the last lifeline. */
const LABEL_ROOM = 90;
/** The columns share the width that there is, within these bounds. */
const LANE = { least: 128, most: 230 };

/**
 * The diagram, and a function that opens a fold of it. The folds around the current step open by
 * themselves, except during playback.
 */
function useSequence(run: Run): [Sequence, (frame: Frame) => void] {
  const [opened, setOpened] = useState<ReadonlySet<Frame>>(new Set());
  const around = usePlayback((state) =>
    state.isPlaying ? undefined : foldAround(currentStep(state)?.frame),
  );
  const needed = around && !opened.has(around) ? around.stack : [];
  if (needed.length > 0) setOpened(new Set([...opened, ...needed]));
  const sequence = useMemo(
    () => sequenceOf(messagesOf(run, (frame) => opened.has(frame))),
    [run, opened],
  );
  return [sequence, (frame) => setOpened(new Set([...opened, frame]))];
}

function useVisibleSpan(scroller: RefObject<HTMLDivElement | null>): {
  top: number;
  bottom: number;
  width: number;
} {
  const [span, setSpan] = useState({ top: 0, bottom: 800, width: 800 });
  useEffect(() => {
    const element = scroller.current!;
    const measure = (): void =>
      setSpan({
        top: element.scrollTop / textScale(),
        bottom: (element.scrollTop + element.clientHeight) / textScale(),
        width: element.clientWidth / textScale(),
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scroller]);
  return span;
}

/** Scrolls just far enough to show a row and both ends of its arrow. */
function scrollToRow(scroller: HTMLElement, row: SequenceRow | undefined, lane: number): void {
  const { head } = SEQUENCE_SIZES;
  const { top = 0, from = 0, to = 0 } = row ?? {};
  const scale = textScale();
  const [above, below] = [(top - head) * scale, (top + 3 * head) * scale];
  const left = Math.min(from, to) * lane * scale;
  const right = (Math.max(from, to) + 1) * lane * scale;
  scroller.scrollTop = Math.min(above, Math.max(scroller.scrollTop, below - scroller.clientHeight));
  scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, right - scroller.clientWidth));
}

function NoCalls({ run }: { run: Run }): ReactNode {
  return (
    <p className="empty">
      {run.compiled.definitions.java
        ? "This run calls none of your methods."
        : "This run makes no call. Wire a source to an operation, or call one from a script."}
    </p>
  );
}

function SequenceDiagram({ run }: { run: Run }): ReactNode {
  const [{ columns, rows, height }, unfold] = useSequence(run);
  const index = usePlayback((state) => state.index);
  const hidesLater = useView((state) => state.hidesLaterLines);
  const scroller = useRef<HTMLDivElement>(null);
  const { top, bottom, width } = useVisibleSpan(scroller);
  const lane = Math.floor(clamp((width - LABEL_ROOM) / columns.length, LANE.least, LANE.most));
  const reached = countUpTo(rows, index);
  const current = rows[reached - 1];
  useEffect(() => scrollToRow(scroller.current!, current, lane), [current, lane]);

  const first = lastAbove(rows, top - MARGIN);
  const end = lastAbove(rows, bottom + MARGIN) + 1;
  const shown = rows.slice(first, hidesLater ? Math.min(end, reached) : end);
  function whenOf({ step }: SequenceRow): When {
    if (step > index) return "later";
    return step === current?.step ? "now" : "earlier";
  }
  const sizes = {
    "--between": lane,
    "--width": columns.length * lane + LABEL_ROOM,
    "--height": height,
  } as CSSProperties;
  const headAt = (turns: ColumnTurn[]): ColumnTurn =>
    turns[lastAbove(turns, top - SEQUENCE_SIZES.head / 2)]!;
  return (
    <div
      className="sequence"
      ref={scroller}
      style={sizes}
      tabIndex={0}
      role="region"
      aria-label="Sequence diagram"
    >
      <div className="lifeline-heads" aria-hidden>
        {columns.map((turns, at) => (
          <LifelineHead key={at} turn={headAt(turns)} />
        ))}
      </div>
      <ol className="messages" aria-label="Calls, in order">
        {shown.map((row, offset) => (
          <MessageRow
            key={first + offset}
            row={row}
            position={first + offset + 1}
            count={rows.length}
            when={whenOf(row)}
            showsWinner={!hidesLater || row.message.target <= index}
            onClick={() =>
              row.message.kind === "fold"
                ? unfold(row.message.frame!)
                : goToStep(row.message.target)
            }
          />
        ))}
      </ol>
      <div className="lifelines" aria-hidden>
        {columns.map((_, at) => (
          <span key={at} />
        ))}
      </div>
      {rows.length === 0 && <NoCalls run={run} />}
    </div>
  );
}

export default function Calls(): ReactNode {
  const run = usePlayback((state) => state.run);
  return run ? <SequenceDiagram run={run} /> : <p className="empty">Starting…</p>;
}
