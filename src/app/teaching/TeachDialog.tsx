// Where a teacher writes steps and an exercise. They become part of the playground, and so of its link.
import { useState } from "react";
import type { ReactNode } from "react";
import "../inspector/inspector.css";
import { Modal } from "../ui/Modal";
import { ExerciseEditor } from "./ExerciseEditor";
import { StepsEditor } from "./StepsEditor";
import "./teaching.css";

export default function TeachDialog(): ReactNode {
  const [part, setPart] = useState("Steps");
  return (
    <Modal title="Teach with this playground" width={660}>
      <div className="row">
        <div className="row segments" role="group" aria-label="What to write">
          {["Steps", "Exercise"].map((name) => (
            <button key={name} aria-pressed={name === part} onClick={() => setPart(name)}>
              {name}
            </button>
          ))}
        </div>
        <span className="muted">Text is Markdown. It all travels in the link that Share gives.</span>
      </div>
      <div className="stack authoring">{part === "Steps" ? <StepsEditor /> : <ExerciseEditor />}</div>
    </Modal>
  );
}
