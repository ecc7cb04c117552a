// Play, step and scrub, with the current step's sentence.
import type { CSSProperties, ReactNode } from "react";
import { narrate } from "../../replay/narration";
import { currentStep, goToStep, lastIndex, SPEEDS, usePlayback } from "../state/playback";
import { Prose } from "../ui/Prose";
import { CommandButton } from "./commands/CommandButton";
import "./playback.css";
import { RunProgress } from "./RunProgress";

function Sentence(): ReactNode {
  const run = usePlayback((state) => state.run);
  const step = usePlayback(currentStep);
  const isPlaying = usePlayback((state) => state.isPlaying);
  const sentence = run && step ? narrate(step, run) : "Starting…";
  const hasFailed = step?.kind === "throw" || (step?.kind === "end" && run?.failure !== undefined);
  // A screen reader could not keep up with playback, so steps are announced while it is paused.
  return (
    <p
      className="sentence"
      data-failed={hasFailed}
      role="status"
      aria-live={isPlaying ? "off" : "polite"}
      title={sentence}
    >
      <Prose text={sentence} subjects={step?.frame?.call.written} />
      {step?.cause !== undefined && (
        <button className="button small" onClick={() => goToStep(step.cause!)}>
          Back to the delivery
        </button>
      )}
    </p>
  );
}

/** `tabs` go at the right end of the bar. */
export function PlaybackBar({ tabs }: { tabs?: ReactNode }): ReactNode {
  const index = usePlayback((state) => state.index);
  const last = usePlayback(lastIndex);
  const speed = usePlayback((state) => state.speed);
  const isPlaying = usePlayback((state) => state.isPlaying);
  const isStale = usePlayback((state) => state.isStale);
  return (
    <section className="playback" aria-label="Playback" aria-busy={isStale}>
      <RunProgress>
        <Sentence />
      </RunProgress>
      <div className="row transport">
        <CommandButton id="rewind" />
        <CommandButton id="step-back" />
        <CommandButton id={isPlaying ? "pause" : "play"} className="primary round" />
        <CommandButton id="step" />
        <CommandButton id="step-over" />
        <CommandButton id="step-out" />
        <CommandButton id="finish" />
        <input
          className="grow"
          type="range"
          style={{ "--done": `${(100 * index) / (last || 1)}%` } as CSSProperties}
          aria-label="Position in the run"
          min={0}
          max={last}
          value={index}
          onChange={(event) => goToStep(event.target.valueAsNumber)}
        />
        <span className="position muted">
          {index} / {last}
        </span>
        <select
          className="control quiet"
          aria-label="Speed"
          value={speed}
          onChange={(event) => usePlayback.setState({ speed: Number(event.target.value) })}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
        {tabs}
      </div>
    </section>
  );
}
