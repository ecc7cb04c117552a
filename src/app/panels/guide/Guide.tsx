// What the playground's author has to say: steps, an exercise, or both.
import type { ReactNode } from "react";
import { useEditor } from "../../state/editor";
import { ExercisePanel } from "./ExercisePanel";
import { Steps } from "./Steps";
import "./teaching.css";

export function Guide(): ReactNode {
  const steps = useEditor((state) => state.playground.steps);
  const exercise = useEditor((state) => state.playground.exercise);
  const openings = useEditor((state) => state.openings);
  return (
    <section className="stack guide" aria-label="Guide" key={openings} tabIndex={0}>
      {steps && steps.length > 0 && <Steps steps={steps} />}
      {exercise && <ExercisePanel exercise={exercise} />}
    </section>
  );
}
