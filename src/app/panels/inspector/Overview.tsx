// What the inspector shows when nothing is selected: the playground's types and operations.
import { SquareFunction } from "lucide-react";
import type { ReactNode } from "react";
import { select, useEditor } from "../../state/editor";
import { createOperation, createType } from "../../state/palette/adding";
import { AddButton } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";
import { TypeLabel } from "../../ui/pictures/TypeLabels";

export function Overview(): ReactNode {
  const types = useEditor((state) => state.playground.types);
  const operations = useEditor((state) => state.playground.operations);
  return (
    <>
      <p className="muted">Select a node, a wire or a line of code to edit it here.</p>
      <Section title="Types">
        <div className="row wrap">
          {types.map(({ name }, index) => (
            <button key={index} className="button" onClick={() => select({ type: name })}>
              <TypeLabel type={name} />
            </button>
          ))}
          <AddButton onClick={createType}>Add type</AddButton>
        </div>
      </Section>
      <Section title="Operations">
        <div className="row wrap">
          {operations.map(({ name }, index) => (
            <button
              key={index}
              className="button"
              translate="no"
              onClick={() => select({ operation: name })}
            >
              <SquareFunction />
              {name}
            </button>
          ))}
          <AddButton onClick={createOperation}>Add operation</AddButton>
        </div>
      </Section>
    </>
  );
}
