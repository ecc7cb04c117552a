// Edits a playground's exercise: its goal, hints, palette and checks.
import type { ReactNode } from "react";
import type { Exercise } from "../../../document/teaching";
import { LIMITS } from "../../../types/limits";
import { edit, useEditor } from "../../state/editor";
import { useAllSections } from "../../state/palette/use-sections";
import { CheckList } from "../../ui/choices";
import { AddButton, Checkbox, Labelled, TextArea } from "../../ui/controls";
import { withChanges } from "../../ui/forms/with-changes";
import { ChecksEditor } from "./ChecksEditor";

export function ExerciseEditor(): ReactNode {
  const { exercise } = useEditor((state) => state.playground);
  const names = useAllSections().flatMap(({ entries }) =>
    entries.map(({ element }) => element.name),
  );
  const put = (changed: Exercise | undefined, gesture?: string): void =>
    edit((playground) => withChanges(playground, { exercise: changed }), { gesture });
  if (!exercise)
    return (
      <AddButton onClick={() => put({ goal: "", hints: [], checks: [] })}>
        Make this an exercise
      </AddButton>
    );

  const { goal, hints, palette, checks } = exercise;
  const set = (changes: Partial<Exercise>, gesture?: string): void =>
    put(withChanges(exercise, changes), gesture);
  return (
    <>
      <p className="muted">
        Build a solution and record its run. Then take away what learners should add, and share the
        link.
      </p>
      <Labelled label="Goal">
        <TextArea label="Goal" value={goal} onChange={(text) => set({ goal: text }, "goal")} />
      </Labelled>
      <Labelled label="Hints">
        <TextArea
          label="Hints, one a line"
          placeholder="One a line"
          value={hints.join("\n")}
          onChange={(text) =>
            set({ hints: text === "" ? [] : text.split("\n").slice(0, LIMITS.hints) }, "hints")
          }
        />
      </Labelled>
      <Checkbox
        checked={palette !== undefined}
        onChange={(isRestricted) => set({ palette: isRestricted ? ["Monitor"] : undefined })}
      >
        Restrict the palette
      </Checkbox>
      {palette && (
        <CheckList
          label="Palette entries on offer"
          options={names}
          checked={palette}
          onChange={(offered) => set({ palette: offered })}
        />
      )}
      <ChecksEditor checks={checks} />
      <button className="button link small" onClick={() => put(undefined)}>
        Remove the exercise
      </button>
    </>
  );
}
