// Why this method? The stages of the current call, with the calls that it is nested in.
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { callLabel } from "../../../mechanisms/operation";
import { latestCallStep, stageOf } from "../../../replay/navigation";
import type { Stage } from "../../../replay/navigation";
import type { Frame, Run, Step } from "../../../replay/steps";
import { goToStep, usePlayback } from "../../state/playback";
import { Verdicts } from "../../ui/Verdicts";
import { WithCode } from "../../ui/WithCode";
import { CallSite } from "./CallSite";
import "./why.css";

const STAGES: Record<Stage, string> = {
  candidates: "Candidates",
  applicable: "Which apply",
  choice: "Which wins",
};
const SHOWN_FRAMES = 6;

function frameLabel({ call, method }: Frame): string {
  const own = method === undefined ? undefined : call.operation.methods[method]!.label;
  if (own) return own;
  if (call.running.length > 0) return "next()";
  return (call.isSuper ? "super." : "") + callLabel(call.operation, call.runTimeTypes);
}

function stepOf(run: Run, frame: Frame, kind: string): Step | undefined {
  return run.steps.find((step) => step.frame === frame && step.kind === kind);
}

function CallStack({ run, frame, step }: { run: Run; frame: Frame; step: Step }): ReactNode {
  const { stack } = frame;
  return (
    <ol className="row wrap grow call-stack" aria-label="Call stack">
      {stack.length > SHOWN_FRAMES && (
        <li className="muted">{stack.length - SHOWN_FRAMES} outer calls</li>
      )}
      {stack.slice(-SHOWN_FRAMES).map((each, depth) => (
        <li key={depth} className="row">
          {(depth > 0 || stack.length > SHOWN_FRAMES) && <ChevronRight />}
          <button
            className="mono"
            translate="no"
            aria-current={each === frame}
            onClick={() => goToStep(stepOf(run, each, "choice")?.index ?? step.index)}
          >
            {frameLabel(each)}
          </button>
        </li>
      ))}
    </ol>
  );
}

function StageButtons({ run, frame, stage }: { run: Run; frame: Frame; stage: Stage }): ReactNode {
  // A call with one candidate goes straight to its choice.
  const shown = Object.entries(STAGES).flatMap(([kind, label]) => {
    const target = stepOf(run, frame, kind);
    return target ? { kind, label, target } : [];
  });
  return (
    <div className="row stages">
      {shown.map(({ kind, label, target }, index) => (
        <button
          key={kind}
          aria-current={kind === stage && "step"}
          onClick={() => goToStep(target.index)}
        >
          {shown.length > 1 && index + 1} {label}
        </button>
      ))}
    </div>
  );
}

export function Why(): ReactNode {
  const run = usePlayback((state) => state.run);
  const step = usePlayback((state) => latestCallStep(state.run, state.index));
  const frame = step?.frame;
  if (step?.kind === "remark")
    return (
      <p
        className="dock-page why call-site"
        tabIndex={0}
        role="region"
        aria-label="Why this happens"
      >
        <WithCode text={step.text} />
      </p>
    );
  if (!run || !step || !frame)
    return <p className="empty">When a call is made, this tab shows why its method was chosen.</p>;
  const stage = stageOf(step, frame);
  return (
    <div className="dock-page why" tabIndex={0} role="region" aria-label="Why this method">
      <div className="row wrap why-heading">
        <CallStack run={run} frame={frame} step={step} />
        <StageButtons run={run} frame={frame} stage={stage} />
      </div>
      {frame.site && <CallSite site={frame.site} call={frame.call} />}
      <Verdicts call={frame.call} selection={frame.selection} stage={stage} />
    </div>
  );
}
