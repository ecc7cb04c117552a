// Where a teacher writes steps and an exercise. They become part of the playground, and so of its link.
import { useState } from "react";
import type { ReactNode } from "react";
import { Segments } from "../../ui/choices";
import "../../ui/forms/forms.css";
import { Modal } from "../../ui/Modal";
import { ExerciseEditor } from "./ExerciseEditor";
import { StepsEditor } from "./StepsEditor";
import "./teaching.css";

const PARTS = { steps: "Steps", exercise: "Exercise" };

export default function TeachDialog(): ReactNode {
  const [part, setPart] = useState<keyof typeof PARTS>("steps");
  return (
    <Modal title="Teach with this playground" width={660}>
      <div className="row">
        <Segments label="What to write" value={part} options={PARTS} onChange={setPart} />
        <span className="muted">Text is Markdown. It all travels in the link that Share gives.</span>
      </div>
      <div className="stack authoring">{part === "steps" ? <StepsEditor /> : <ExerciseEditor />}</div>
    </Modal>
  );
}
