// The ways in which a visitor can be written, the mistaken ones too.
import type { ReactNode } from "react";
import { changeOperation } from "../../../document/operation-edits";
import type { Operation, VisitorOptions as Options } from "../../../mechanisms/operation";
import { edit } from "../../state/editor";
import { CheckList, LabelledChoice } from "../../ui/choices";
import { Checkbox, Labelled } from "../../ui/controls";
import { Section } from "../../ui/forms/Section";
import { useHierarchy } from "../../ui/contexts";

export function VisitorOptions({ operation }: { operation: Operation }): ReactNode {
  const hierarchy = useHierarchy();
  const {
    names = "distinct",
    acceptIn = "each",
    forgetsAccept = [],
    defaultVisit,
    wrappers,
  } = operation.visitor ?? {};
  const set = (change: Options): void =>
    edit(
      changeOperation(operation.name, (draft) => (draft.visitor = { ...draft.visitor, ...change })),
    );
  const classes = [
    ...new Set([
      ...operation.params.flatMap(({ type }) => hierarchy.concreteClasses(type)),
      ...forgetsAccept,
    ]),
  ];
  return (
    <Section title="Visitor">
      <LabelledChoice
        label="Visit names"
        value={names}
        options={{ distinct: "Distinct: visitCircle(c)", overloaded: "Overloaded: visit(c)" }}
        onChange={(chosen) => set({ names: chosen })}
      />
      <LabelledChoice
        label="accept is in"
        value={acceptIn}
        options={{ each: "Each class", base: "The base only" }}
        onChange={(chosen) => set({ acceptIn: chosen })}
      />
      {acceptIn === "each" && (
        <Labelled label="Forgets it">
          <CheckList
            label="Classes that forget accept"
            options={classes}
            checked={forgetsAccept}
            onChange={(checked) => set({ forgetsAccept: checked })}
          />
        </Labelled>
      )}
      <Checkbox checked={defaultVisit} onChange={(checked) => set({ defaultVisit: checked })}>
        A default visit method
      </Checkbox>
      <Checkbox checked={wrappers} onChange={(checked) => set({ wrappers: checked })}>
        Wrappers for locked classes and primitives
      </Checkbox>
    </Section>
  );
}
