// Where a teacher writes steps and an exercise, beside the canvas. They become part of the
// playground, and so of its link.
import { useState } from "react";
import type { ReactNode } from "react";
import { useEditor } from "../../state/editor";
import { stopAuthoring, useAuthoringFaults } from "../../state/teaching/authoring";
import { Segments } from "../../ui/choices";
import { Warnings } from "../../ui/Warnings";
import { ExerciseEditor } from "./ExerciseEditor";
import { GuideStepsEditor } from "./GuideStepsEditor";
import "./teaching.css";

const PARTS = { steps: "Steps", exercise: "Exercise" };

export default function TeachPanel(): ReactNode {
  const hasExercise = useEditor((state) => state.playground.exercise !== undefined);
  const [part, setPart] = useState<keyof typeof PARTS>(hasExercise ? "exercise" : "steps");
  const faults = useAuthoringFaults();
  return (
    <section className="pane teach-panel nokey" aria-label="Teach with this playground">
      <div className="row teach-bar">
        <Segments label="What to write" value={part} options={PARTS} onChange={setPart} />
        <span className="muted grow clipped">Text is Markdown.</span>
        <button className="button small" onClick={stopAuthoring}>
          Done
        </button>
      </div>
      <Warnings messages={faults} />
      <div className="stack fill authoring">
        {part === "steps" ? <GuideStepsEditor /> : <ExerciseEditor />}
      </div>
    </section>
  );
}
